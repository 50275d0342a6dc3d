"""The layers and files that a run writes. It never overwrites an input, and leaves nothing half-written."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureSink,
    QgsFields,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...core import InputError
from ...core.language import tr
from ..crs.matching import system_of
from .layer_files import Backup, split_uri, would_overwrite
from .sink import TABLE_FORMATS, Sink
from .spatial_index import WITHOUT_INDEX, build_index

Style = Callable[[QgsMapLayer], None]
# GDAL converts these to degrees as it writes them.
_GEOGRAPHIC_FORMATS = (".kml", ".kmz", ".gpx", ".geojsonl", ".geojsons")


class _Styler(QgsProcessingLayerPostProcessorInterface):
    # QGIS calls a post-processor after the run is over, and only if Python still holds it.
    waiting: list[_Styler] = []  # noqa: RUF012

    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        self.waiting[:] = [styler for styler in self.waiting if not sip.isdeleted(styler)] + [self]

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        self._style(layer)
        layer.triggerRepaint()


class Outputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        warn: Callable[[str], None],
    ) -> None:
        self._algorithm, self._parameters, self._context, self._warn = algorithm, parameters, context, warn
        self._in_use: list[str] = []
        self._sinks: dict[str, Sink] = {}
        self._to_index: list[Path] = []
        self._backups: list[Backup] = []
        self._files: dict[str, tuple[Path, Path]] = {}
        self._crs_to_check: dict[str, QgsCoordinateReferenceSystem] = {}

    def protect(self, uri: str) -> None:
        """Note an input, or an output that is already taken."""
        self._in_use.append(uri)

    def _claim(self, uri: str) -> None:
        if any(would_overwrite(uri, other) for other in self._in_use):
            raise InputError(
                tr("{path} is an input or another output of this run. Choose another file.", path=split_uri(uri)[0])
            )
        self._in_use.append(uri)

    def destination(self, name: str) -> str:
        """Where the user asks for a layer to go."""
        value = self._parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            return str(value.sink.valueAsString(self._context.expressionContext())[0])
        return str(self._algorithm.parameterAsString(self._parameters, name, self._context))

    def optional_sink(
        self,
        name: str,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        *,
        style: Style | None = None,
        title: str = "",
        repeats_features: bool = False,
    ) -> Sink | None:
        """``repeats_features``: an input feature may be written twice, so its key can't be kept."""
        value: Any = self._parameters.get(name)
        appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        uri = self.destination(name)
        if uri and not uri.startswith("memory:") and uri != "TEMPORARY_OUTPUT":
            if ":" not in uri[2:] and not Path(uri).suffix:
                uri += "." + self._algorithm.parameterDefinition(name).defaultFileExtension()
            self._claim(uri)
            self._backups += [] if appends else [Backup(uri)]
        flags = QgsFeatureSink.SinkFlags(QgsFeatureSink.SinkFlag.RegeneratePrimaryKey if repeats_features else 0)
        is_own_package = uri.lower().endswith(".gpkg") and not appends and wkb_type != QgsWkbTypes.Type.NoGeometry
        sink, destination = self._algorithm.parameterAsSink(
            self._parameters,
            name,
            self._context,
            fields,
            wkb_type,
            crs,
            flags,
            {},
            [],
            WITHOUT_INDEX if is_own_package else [],
        )
        if sink is None:
            return None
        self._sinks[name] = Sink(sink, destination, fields, appends)
        self._to_index += [Path(uri)] if is_own_package else []
        in_memory = self._context.temporaryLayerStore().mapLayer(destination)
        if in_memory is not None and not crs.isValid():
            # A temporary layer that is given no CRS would claim to be in WGS 84.
            in_memory.setCrs(crs)
        if crs.isValid() and not crs.authid().startswith("EPSG:"):
            self._crs_to_check[destination] = crs
        self._present(destination, style, title)
        return self._sinks[name]

    def sink(self, name: str, *shape: Any, **options: Any) -> Sink:
        sink = self.optional_sink(name, *shape, **options)
        if sink is None:
            raise InputError(self._algorithm.invalidSinkError(self._parameters, name))
        return sink

    def optional_file(self, name: str) -> Path | None:
        """A draft to write to. It takes the file's place when the run succeeds."""
        return self._draft(name, self._algorithm.parameterAsFileOutput(self._parameters, name, self._context))

    def file(self, name: str) -> Path:
        return self._required(name, self.optional_file(name))

    def geotiff(self, name: str, style: Style | None = None, title: str = "") -> Path:
        destination = self._algorithm.parameterAsOutputLayer(self._parameters, name, self._context)
        if destination and Path(destination).suffix.lower() not in (".tif", ".tiff"):
            raise InputError(tr("The output is a GeoTIFF, so {path} must end in .tif.", path=destination))
        self._present(destination, style, title)
        return self._required(name, self._draft(name, destination))

    def _required(self, name: str, draft: Path | None) -> Path:
        if draft is None:
            raise InputError(tr("Choose a file for {name}.", name=name))
        return draft

    def _draft(self, name: str, destination: str) -> Path | None:
        if not destination:
            return None
        self._claim(destination)
        path = Path(destination)
        if path.is_dir() or not path.name:
            raise InputError(tr("Choose a file for {name}.", name=name))
        draft = path.with_name(f"{path.name}.part")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(b"")
        except OSError as error:
            raise InputError(tr("{path} can't be written: {cause}", path=path, cause=error.strerror)) from error
        self._files[name] = draft, path
        return draft

    def _present(self, destination: str, style: Style | None, title: str) -> None:
        if self._context.willLoadLayerOnCompletion(destination):
            details = self._context.layerToLoadOnCompletionDetails(destination)
            details.name = title or details.name
            if style:
                details.setPostProcessor(_Styler(style))

    def close(self, is_cancelled: Callable[[], bool]) -> None:
        """Complete the layers. They can still be discarded."""
        for sink in self._sinks.values():
            sink.finish()
        for path in self._to_index:
            build_index(path, is_cancelled)

    def keep(self) -> dict[str, str]:
        """Put the outputs in their places for good, and say where those are."""
        for draft, path in self._files.values():
            draft.replace(path)
            # GDAL would trust the statistics and overviews of the file that was there.
            for stale in (".aux.xml", ".ovr"):
                path.with_name(path.name + stale).unlink(missing_ok=True)
        while self._backups:
            self._backups.pop().drop()
        for destination, crs in self._crs_to_check.items():
            self._warn_if_crs_is_lost(destination, crs)
        return {
            **{name: sink.destination for name, sink in self._sinks.items()},
            **{name: str(path) for name, (_, path) in self._files.items()},
        }

    def _warn_if_crs_is_lost(self, destination: str, crs: QgsCoordinateReferenceSystem) -> None:
        path, _ = split_uri(destination)
        if not path.is_file() or path.suffix.lower() in _GEOGRAPHIC_FORMATS + TABLE_FORMATS:
            return
        if system_of(QgsVectorLayer(destination, "", "ogr").crs()) != system_of(crs):
            self._warn(
                tr(
                    "The format of {path} can't store this CRS, so the layer will open in the wrong place. "
                    "Write a GeoPackage or a shapefile.",
                    path=path,
                )
            )

    def discard(self) -> None:
        to_load = self._context.layersToLoadOnCompletion()
        for sink in self._sinks.values():
            to_load.pop(sink.destination, None)
            if not sink.delete() and self._context.temporaryLayerStore().mapLayer(sink.destination) is None:
                self._warn(tr("{destination} is incomplete.", destination=sink.destination))
        for backup in self._backups:
            backup.restore()
        for draft, path in self._files.values():
            to_load.pop(str(path), None)
            draft.unlink(missing_ok=True)
        if len(to_load) != len(self._context.layersToLoadOnCompletion()):
            self._context.setLayersToLoadOnCompletion(to_load)
