"""The layers and files that a run writes. It never overwrites an input, and leaves nothing half-written."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QByteArray

from ..core import InputError
from ..core.language import tr
from .crs import system_of

Style = Callable[[QgsMapLayer], None]
_GEOGRAPHIC_FORMATS = (".kml", ".kmz", ".gpx", ".geojsonl", ".geojsons")


def geometry_from(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(QByteArray(wkb))
    return geometry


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


class Sink:
    """A layer being written. A feature that can't be stored is an error, not a loss."""

    def __init__(self, sink: QgsFeatureSink, destination: str, fields: QgsFields, appends: bool) -> None:
        self._sink, self.destination, self.fields, self._appends = sink, destination, fields, appends

    def add(self, features: Sequence[QgsFeature]) -> None:
        if features and not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise self._write_error()

    def add_rows(self, rows: Iterable[list[Any]], geometries: Iterable[bytes]) -> None:
        feature, add, fast = QgsFeature(self.fields), self._sink.addFeature, QgsFeatureSink.Flag.FastInsert
        for row, wkb in zip(rows, geometries):
            feature.setAttributes(row)
            feature.setGeometry(geometry_from(wkb))
            if not add(feature, fast):
                raise self._write_error()

    def _write_error(self) -> InputError:
        return InputError(
            tr(
                "A feature could not be written to {destination}: {cause}",
                destination=self.destination,
                cause=self._sink.lastError(),
            )
        )

    def close(self) -> None:
        """A file is complete only once its writer is destroyed."""
        if not sip.isdeleted(self._sink):
            self._sink.flushBuffer()
            sip.delete(self._sink)

    def delete(self) -> bool:
        self.close()
        path, layer_name = _split_uri(self.destination)
        if self._appends or not path.is_file():
            return False
        if layer_name:
            container = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
            if container is not None and container.GetLayerCount() > 1:
                return bool(container.DeleteLayer(layer_name) == 0)
            del container
        if path.suffix.lower() == ".shp":
            QgsVectorFileWriter.deleteShapeFile(str(path))
        path.unlink(missing_ok=True)
        return True


def _split_uri(uri: str) -> tuple[Path, str]:
    """The file of a layer, and its name there if the file may hold others."""
    if uri.startswith("ogr:"):
        parts = QgsDataSourceUri(uri[4:])
        return Path(parts.database()), parts.table()
    provider = "delimitedtext" if uri.startswith("file:") else "ogr"
    decoded = QgsProviderRegistry.instance().decodeUri(provider, uri)
    return Path(decoded.get("path") or uri), decoded.get("layerName") or ""


def _same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return os.path.normcase(one) == os.path.normcase(other)


def _are_two_layers(path: Path, name: str, other_name: str) -> bool:
    """Whether two names mean different layers of a file. Without a name, QGIS opens the first layer."""
    if name and not other_name and path.is_file():
        container = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        other_name = container.GetLayer(0).GetName() if container and container.GetLayerCount() else ""
    return bool(name and other_name) and name.casefold() != other_name.casefold()


class Outputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        warn: Callable[[str], None],
    ) -> None:
        self._algorithm, self._parameters, self._context, self._warn = algorithm, parameters, context, warn
        self._in_use: list[tuple[Path, str]] = []
        self._sinks: dict[str, Sink] = {}
        self._files: dict[str, tuple[Path, Path]] = {}
        self._crs_to_check: dict[str, QgsCoordinateReferenceSystem] = {}

    def protect(self, uri: str) -> None:
        """Note an input, or an output that is already taken."""
        self._in_use.append(_split_uri(uri))

    def _claim(self, uri: str) -> None:
        if uri.startswith("memory:") or uri == "TEMPORARY_OUTPUT":
            return
        path, layer_name = _split_uri(uri)
        for other, other_name in self._in_use:
            if _same_file(path, other) and not _are_two_layers(path, layer_name, other_name):
                raise InputError(
                    tr("{path} is an input or another output of this run. Choose another file.", path=path)
                )
        self._in_use.append((path, layer_name))

    def optional_sink(
        self,
        name: str,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        *,
        style: Style | None = None,
        repeats_features: bool = False,
    ) -> Sink | None:
        """``repeats_features``: an input feature may be written twice, so its key can't be kept."""
        value: Any = self._parameters.get(name)
        is_definition = isinstance(value, QgsProcessingOutputLayerDefinition)
        if is_definition:
            uri = value.sink.valueAsString(self._context.expressionContext())[0]
        else:
            uri = self._algorithm.parameterAsString(self._parameters, name, self._context)
        if uri:
            self._claim(uri if ":" in uri[2:] or Path(uri).suffix or uri == "TEMPORARY_OUTPUT" else f"{uri}.gpkg")
        flags = [QgsFeatureSink.SinkFlag.RegeneratePrimaryKey] if repeats_features else []
        sink, destination = self._algorithm.parameterAsSink(
            self._parameters, name, self._context, fields, wkb_type, crs, *flags
        )
        if sink is None:
            return None
        self._sinks[name] = Sink(sink, destination, fields, is_definition and value.useRemapping())
        in_memory = self._context.temporaryLayerStore().mapLayer(destination)
        if in_memory is not None and not crs.isValid():
            # A temporary layer that is given no CRS would claim to be in WGS 84.
            in_memory.setCrs(crs)
        if crs.isValid() and not crs.authid().startswith("EPSG:"):
            self._crs_to_check[destination] = crs
        self._style(destination, style)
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

    def geotiff(self, name: str, style: Style | None = None) -> Path:
        destination = self._algorithm.parameterAsOutputLayer(self._parameters, name, self._context)
        if destination and Path(destination).suffix.lower() not in (".tif", ".tiff"):
            raise InputError(tr("The output is a GeoTIFF, so {path} must end in .tif.", path=destination))
        self._style(destination, style)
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
        draft = path.with_name(f"{path.name}.part")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(b"")
        except OSError as error:
            raise InputError(tr("{path} can't be written: {cause}", path=path, cause=error.strerror)) from error
        self._files[name] = draft, path
        return draft

    def _style(self, destination: str, style: Style | None) -> None:
        if style and self._context.willLoadLayerOnCompletion(destination):
            self._context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_Styler(style))

    def finish(self) -> dict[str, str]:
        for sink in self._sinks.values():
            sink.close()
        for draft, path in self._files.values():
            draft.replace(path)
            # GDAL would trust the statistics and overviews of the file that was there.
            for stale in (".aux.xml", ".ovr"):
                path.with_name(path.name + stale).unlink(missing_ok=True)
        for destination, crs in self._crs_to_check.items():
            self._warn_if_crs_is_lost(destination, crs)
        return {
            **{name: sink.destination for name, sink in self._sinks.items()},
            **{name: str(path) for name, (_, path) in self._files.items()},
        }

    def _warn_if_crs_is_lost(self, destination: str, crs: QgsCoordinateReferenceSystem) -> None:
        path, _ = _split_uri(destination)
        if not path.is_file() or path.suffix.lower() in _GEOGRAPHIC_FORMATS:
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
        for draft, path in self._files.values():
            to_load.pop(str(path), None)
            draft.unlink(missing_ok=True)
        if len(to_load) != len(self._context.layersToLoadOnCompletion()):
            self._context.setLayersToLoadOnCompletion(to_load)
