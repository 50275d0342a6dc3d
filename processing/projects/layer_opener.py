"""Opening the data of a project's layers, without touching its files. It runs on the main thread."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import (
    QgsDataProvider,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core import InputError
from ...core.language import tr
from ..crs.matching import is_defined, wkt_of
from ..crs.stated_crs import layer_crs
from ..layers.dependencies import DATABASES, places_in, virtual_definition
from ..layers.ogr_source import is_query, ogr_layer
from .elements import child
from .old_layer import LayerKind, OldLayer, is_on_the_web

_COPIED = ("ogr", "delimitedtext", "gpx", "memory", "spatialite", "virtual", *DATABASES)
_MOST_TRIES = 50


class LayerOpener:
    def __init__(self, context: QgsProcessingContext, project: QgsProject | None) -> None:
        """``project`` has the features of the temporary layers."""
        self._store, self._project = context.temporaryLayerStore(), project
        self._shared: dict[tuple[str, ...], QgsMapLayer] = {}

    def open(self, layer: OldLayer) -> LayerKind:
        """It gives the layer its data, if that is of a kind which is converted."""
        kind = layer.element.get("type")
        if layer.element.get("embedded") == "1":
            return LayerKind.EMBEDDED
        if kind in ("annotation", "group"):
            return LayerKind.ANNOTATIONS if kind == "annotation" else LayerKind.GROUP
        if is_on_the_web(layer.provider, layer.source):
            return LayerKind.WEB
        if layer.provider == "virtual" and _reads_the_project(layer.source):
            return LayerKind.VIRTUAL
        if kind == "vector" and layer.provider in _COPIED:
            return self._open_vectors(layer)
        return self._open_raster(layer) if layer.provider == "gdal" else LayerKind.OTHER

    def _open_raster(self, layer: OldLayer) -> LayerKind:
        options = QgsRasterLayer.LayerOptions(False)
        options.skipCrsValidation = True
        # Opened at once, it would be given a style, for which GDAL writes statistics beside the user's file.
        raster = QgsRasterLayer(layer.source, layer.name, "", options)
        raster.setDataProvider("gdal", QgsDataProvider.ProviderOptions())
        if not raster.isValid():
            return LayerKind.MISSING
        layer.data = self._keep(layer, raster, "")
        return LayerKind.RASTER

    def _open_vectors(self, layer: OldLayer) -> LayerKind:
        shown = self._table(layer, layer.source)
        if not shown.isValid():
            return LayerKind.MISSING
        if layer.provider == "memory" and self._project:
            shown.setSubsetString(self._project.mapLayer(layer.id).subsetString())
        layer.filter, whole = shown.subsetString(), shown
        if layer.filter and not layer.is_query:
            layer.filtered, whole = self._store.addMapLayer(shown), self._without_filter(layer)
        layer.data = self._keep(layer, whole, whole.dataProvider().encoding())
        return LayerKind.VECTOR

    def _without_filter(self, layer: OldLayer) -> QgsVectorLayer:
        """To change the filter of a file, QGIS 3.22 would open that for writing."""
        if layer.provider == "ogr":
            registry = QgsProviderRegistry.instance()
            parts = registry.decodeUri("ogr", layer.source)
            parts.pop("subset", None)
            return self._table(layer, registry.encodeUri("ogr", parts))
        table = self._table(layer, layer.source)
        table.setSubsetString("")
        return table

    def _table(self, layer: OldLayer, source: str) -> QgsVectorLayer:
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = options.forceReadOnly = True
        tried = [QgsVectorLayer(source, layer.name, layer.provider, options)]
        # QGIS 3.22 shares its connections to a GeoPackage, and they go blind once it has opened the file for writing.
        # While a layer holds one of those, the next layer gets another.
        while _lacks_fields(tried[-1]):
            if len(tried) == _MOST_TRIES:
                raise InputError(tr("QGIS can't read the fields of '{layer}'. Start QGIS again.", layer=layer.name))
            tried.append(QgsVectorLayer(source, layer.name, layer.provider, options))
        table, encoding = tried[-1], child(layer.element, "provider").get("encoding")
        if table.isValid() and encoding:
            table.setProviderEncoding(encoding)
        if layer.provider == "memory" and self._project:
            table.dataProvider().handlePostCloneOperations(self._project.mapLayer(layer.id).dataProvider())
        return table

    def _keep(self, layer: OldLayer, data: QgsMapLayer, encoding: str) -> QgsMapLayer:
        """The project's CRS for the layer comes before the data's own."""
        # A temporary layer without a CRS would claim to be in WGS 84.
        if not is_defined(layer.crs) and layer.provider != "memory":
            layer.crs = layer_crs(data)
        data.setCrs(layer.crs)
        key = layer.provider, _address(layer, data), encoding, wkt_of(layer.crs)
        if key not in self._shared:
            self._shared[key] = self._store.addMapLayer(data)
        return self._shared[key]


def _lacks_fields(table: QgsVectorLayer) -> bool:
    if not table.isValid() or table.storageType() != "GPKG" or is_query(table.subsetString()):
        return False
    with ogr_layer(table) as stored:
        return stored is not None and not {field.name for field in stored.schema} <= set(table.fields().names())


def _address(layer: OldLayer, data: QgsMapLayer) -> str:
    """The same for the same data, however a source spells it."""
    if layer.provider != "ogr":
        return layer.id if layer.provider == "memory" else str(data.source())
    parts = QgsProviderRegistry.instance().decodeUri("ogr", data.source())
    if data.storageType() in ("GPKG", "ESRI Shapefile") and Path(parts["path"]).suffix.lower() in (".gpkg", ".shp"):
        table = next(places_in("ogr", data.source())).table if data.storageType() == "GPKG" else ""
        parts |= {"path": os.path.realpath(parts["path"]), "layerName": table, "layerId": 0}
    return str(sorted((key, str(value)) for key, value in parts.items() if value))


def _reads_the_project(source: str) -> bool:
    """Whether a virtual layer does. Else it opens its own files, and is copied like a table."""
    sources = virtual_definition(source).sourceLayers()
    return not sources or any(one.isReferenced() for one in sources)
