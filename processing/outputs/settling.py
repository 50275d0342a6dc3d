"""Before any work: where each output really goes, and whether that would harm anything."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProcessingDestinationParameter

from ...core import InputError
from ...core.language import tr
from ..layers.dependencies import Place, is_same_file, places_in
from .formats import GEOPACKAGE, GEOTIFF, OTHER_FILE
from .publishing import destinations
from .publishing.destinations import Destination
from .requests import Request
from .run_log import RunLog


class Claims:
    """The places that a run reads, and those that its outputs have taken."""

    def __init__(self, inputs: Iterable[Place], edited: Mapping[str, list[Place]], log: RunLog) -> None:
        """``edited`` has the places of the layers that are being edited, by their names."""
        self._taken, self._edited, self._log = list(inputs), edited, log

    def settle(self, definition: QgsProcessingDestinationParameter, request: Request) -> Destination | None:
        """The output's file. None if it is not wanted, or is written without a draft."""
        if not request.text:
            return None
        destination = _file_for(definition, request)
        if destination is not None:
            return self._claim_file(destination)
        if not request.is_temporary:
            self._claim_tables(list(places_in(*address_of(request.text))))
        return None

    def _claim_file(self, wanted: Destination) -> Destination:
        if any(map(wanted.would_replace, self._taken)):
            raise _clash(wanted.uri)
        self._taken.append(Place(str(wanted.path), wanted.table))
        destination = destinations.sparing_other_tables(wanted)
        for layer, places in self._edited.items():
            if any(map(destination.would_replace, places)):
                raise InputError(
                    tr(
                        "The layer '{layer}' is being edited, and the output would replace it. Stop editing, or "
                        "choose another file.",
                        layer=layer,
                    )
                )
        destinations.check_replaceable(destination)
        if destination != wanted:
            text = tr(
                "{path} holds more than just one layer, so it is not replaced. The result goes into it as the layer "
                "'{table}', and all else stays.",
                path=destination.path,
                table=destination.table,
            )
            self._log.warn(text)
        return destination

    def _claim_tables(self, tables: list[Place]) -> None:
        for ours in tables:
            for theirs in self._taken:
                is_same_table = not (ours.table and theirs.table) or ours.table.casefold() == theirs.table.casefold()
                if is_same_table and is_same_file(ours.store, theirs.store):
                    raise _clash(f"{ours.store} {ours.table}".strip())
        self._taken += tables


def _file_for(definition: QgsProcessingDestinationParameter, request: Request) -> Destination | None:
    if definition.type() == "sink":
        provider, uri = destinations.provider_of(request.text)
        if request.is_temporary or request.appends or provider != "ogr" or uri.startswith("/vsi"):
            return None
        return destinations.layer_destination(uri, definition.defaultFileExtension(), request.table)
    text = definition.generateTemporaryDestination() if request.is_temporary else request.text
    if definition.type() == "vectorDestination":
        text = str(Path(text).with_suffix(".gpkg")) if request.is_temporary else text
        package = destinations.layer_destination(text, "gpkg")
        if package.format != GEOPACKAGE or package.table:
            raise InputError(tr("The output is a whole GeoPackage, so {path} must end in .gpkg.", path=text))
        return replace(package, keeps_other_tables=True)
    path = destinations.file_path(text)
    if definition.type() != "rasterDestination":
        return Destination(path, OTHER_FILE)
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise InputError(tr("The output is a GeoTIFF, so {path} must end in .tif.", path=text))
    return Destination(path, GEOTIFF)


def address_of(text: str) -> tuple[str, str]:
    """A destination as the provider and the source that open it."""
    provider, uri = destinations.provider_of(text)
    return provider, destinations.layer_destination(uri, "gpkg").uri if provider == "ogr" else uri


def _clash(where: str) -> InputError:
    return InputError(
        tr(
            "{path} is read by this run, or is another output of it, and would be overwritten. Choose another file.",
            path=where,
        )
    )
