"""Running ``placescans`` until it has seen all that was accepted, with its index and mosaic on the map once."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingOutputLayerDefinition, QgsProject

from ...core import get_system
from ...processing.crs.matching import crs_for
from ...processing.scans.folder.listing import mosaic_name
from ...processing.scans.folder.records import Records
from ..widgets.algorithm_run import AlgorithmRun, Outcome
from .held_layers import HeldLayer, layers_of, raise_over


class FolderRuns:
    def __init__(self, finished: Callable[[Outcome], None], show: Callable[[QgsMapLayer], None]) -> None:
        """``finished`` is called after each run, when any next one has started. ``show`` gets a new mosaic."""
        self._show = show
        self.run, self._finished = AlgorithmRun("placescans", self._ended), finished
        self._due: tuple[Records, Mapping[str, str]] | None = None
        self._held: list[HeldLayer] = []
        self._new: tuple[Path, Path] | None = None
        """The index and the mosaic, if this run brings the mosaic to the map."""

    def ask(self, records: Records, settings: Mapping[str, str]) -> None:
        """Run now, or else once more when the running one ends."""
        if self.run.is_running:
            self._due = records, settings
            return
        project, target = QgsProject.instance(), settings["TARGET"]
        mosaic = records.output_folder / mosaic_name(target)
        index = mosaic.with_name(mosaic.stem.replace("mosaic", "index", 1) + ".gpkg")
        on_map = layers_of([index, mosaic])
        project.removeMapLayers([layer.id() for layer in _results_of(records.folder, target) if layer not in on_map])
        outputs: dict[str, Any] = {
            name: QgsProcessingOutputLayerDefinition(str(file), None if file in on_map.values() else project)
            for name, file in (("INDEX", index), ("MOSAIC", mosaic))
        }
        self._new = None if mosaic in on_map.values() else (index, mosaic)
        self._held = [HeldLayer(layer) for layer in on_map]
        self.run.start(
            {**settings, "FOLDER": str(records.folder), "OUTPUT_FOLDER": str(records.output_folder), **outputs}
        )

    def _ended(self, outcome: Outcome) -> None:
        due, self._due = self._due, None
        while self._held:
            self._held.pop().put_back()
        if self._new:
            raise_over(*self._new)
            for mosaic in layers_of(self._new[1:]):
                self._show(mosaic)
        # After a cancel or a failure, what was accepted waits in the record.
        if due and outcome.results:
            self.ask(*due)
        self._finished(outcome)

    def remove(self) -> None:
        self._due = None
        self.run.remove()


def _results_of(folder: Path, target: str) -> list[QgsMapLayer]:
    """The indexes and mosaics that runs in the toolbox have put on the map. They would stay behind, out of date."""
    crs, found = crs_for(get_system(target)), []
    for layer in QgsProject.instance().mapLayers().values():
        history = layer.metadata().history()
        is_ours = any("gausslambert:placescans" in line for line in history) and not layer.isEditable()
        if is_ours and layer.crs() == crs and any(line.endswith(str(folder)) for line in history):
            found.append(layer)
    return found
