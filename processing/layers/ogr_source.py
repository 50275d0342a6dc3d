"""What GDAL knows of a layer's file, and QGIS does not pass on."""

from __future__ import annotations

import itertools
from array import array
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from functools import cached_property
from typing import Any

import numpy as np
from osgeo import ogr
from qgis.core import Qgis, QgsFeature, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime, Qt

from ...core import InputError
from .fields import is_null
from .gdal_datasets import open_vectors
from .geometry import geometry_from
from .rasters import gdal_errors
from .values import Kind, as_json, kind_of

# GDAL numbers a time zone in quarters of an hour from UTC, which is 100. 0 and 1 say that there is none.
_UTC, _QUARTER_S = 100, 900
_KEEPS_ZONES = 3_44_00
_COLLECTION = ogr.wkbGeometryCollection
PROJECTS_TABLE = "qgis_projects"
QGIS_TABLES = ("layer_styles", PROJECTS_TABLE)
SQLITE_FORMATS = ("GPKG", "SQLite")


@contextmanager
def ogr_dataset(layer: QgsVectorLayer) -> Iterator[tuple[Any, Any]]:
    """The file and the table behind a layer, in a connection of its own and without the layer's filter. Or None."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    dataset = table = None
    if layer.providerType() == "ogr":
        with suppress(InputError), gdal_errors():
            dataset = open_vectors(gdal_name(parts), options=parts.get("openOptions") or [])
            table = dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
    yield dataset, table
    del table, dataset


@contextmanager
def ogr_layer(layer: QgsVectorLayer) -> Iterator[Any]:
    with ogr_dataset(layer) as (_, table):
        yield table


def layers_in_file(layer: QgsVectorLayer) -> list[str]:
    """If the layer names only a file, the layers that it could mean. QGIS takes the first."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    # A GeoJSON holds one layer, and would be read whole.
    if layer.providerType() != "ogr" or layer.storageType() == "GeoJSON" or "|layer" in layer.source():
        return []
    names = []
    with suppress(InputError), gdal_errors():
        dataset = open_vectors(gdal_name(parts))
        names = [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]
    return [name for name in names if name not in QGIS_TABLES]


def is_query(filter_text: str) -> bool:
    """A file's filter may be a whole statement, with other rows and fields than its table has."""
    return filter_text.lstrip().lower().startswith("select ")


def gdal_name(parts: dict[str, object]) -> str:
    return "".join(str(parts.get(key) or "") for key in ("vsiPrefix", "path", "vsiSuffix"))


def declares_one_geometry_type(layer: QgsVectorLayer) -> bool:
    if layer.providerType() != "ogr" or layer.storageType() == "ESRI Shapefile":
        return True
    with ogr_layer(layer) as table:
        return table is not None and ogr.GT_Flatten(table.GetGeomType()) != ogr.wkbUnknown


class TimeZones:
    """Older releases of QGIS, 3.22 among them, read 12:00+02:00 as 12:00 in no zone."""

    def __init__(self, indexes: list[int], ids: array[int], zones: bytearray) -> None:
        order = np.argsort(ids)
        self._indexes, self._ids = indexes, np.array(ids)[order]
        self._zones = np.array(zones).reshape(-1, len(indexes))[order]

    @classmethod
    def dropped_from(cls, layer: QgsVectorLayer, check_cancelled: Callable[[], None]) -> TimeZones | None:
        names = [field.name() for field in layer.fields() if kind_of(field) == Kind.MOMENT]
        if not names or layer.providerType() != "ogr" or Qgis.QGIS_VERSION_INT >= _KEEPS_ZONES:
            return None
        ids, zones = array("q"), bytearray()
        with ogr_layer(layer) as table, suppress(InputError), gdal_errors():
            names = [name for name in names if table is not None and table.GetLayerDefn().GetFieldIndex(name) >= 0]
            for feature in table if names else ():
                check_cancelled()
                found = [feature.GetFieldAsDateTime(n)[6] if feature.IsFieldSetAndNotNull(n) else 0 for n in names]
                if max(found) > 1:
                    ids.append(feature.GetFID())
                    zones.extend(found)
        return cls([layer.fields().indexOf(name) for name in names], ids, zones) if ids else None

    def restore(self, feature: QgsFeature) -> None:
        at = int(np.searchsorted(self._ids, feature.id()))
        if at == len(self._ids) or self._ids[at] != feature.id():
            return
        for index, zone in zip(self._indexes, self._zones[at].tolist()):
            moment = feature[index]
            if zone > 1 and isinstance(moment, QDateTime) and moment.timeSpec() == Qt.TimeSpec.LocalTime:
                offset_s = (zone - _UTC) * _QUARTER_S
                feature[index] = QDateTime(moment.date(), moment.time(), Qt.TimeSpec.OffsetFromUTC, offset_s)


class MixedColumns:
    """GDAL types a column of 12, "12a" and 14 as JSON, and QGIS 3.22 reads all of it as NULL. It is taken as text."""

    def __init__(self, layer: QgsVectorLayer, check_cancelled: Callable[[], None]) -> None:
        self.texts: dict[int, dict[int, str]] = {}
        """The values that are neither a list nor a map, by the field's index and the feature's id."""
        names = [field.name() for field in layer.fields() if kind_of(field) == Kind.JSON]
        if not names or layer.providerType() != "ogr":
            return
        with ogr_layer(layer) as table, suppress(InputError), gdal_errors():
            names = [name for name in names if table is not None and table.GetLayerDefn().GetFieldIndex(name) >= 0]
            for feature in table if names else ():
                check_cancelled()
                for name in names:
                    text = feature.GetField(name)
                    if isinstance(text, str) and not text.lstrip().startswith(("[", "{")):
                        self.texts.setdefault(layer.fields().indexOf(name), {})[feature.GetFID()] = text

    def restore(self, feature: QgsFeature) -> None:
        for index, texts in self.texts.items():
            value = feature[index]
            if is_null(value):
                feature[index] = texts.get(feature.id())
            elif not isinstance(value, str):
                feature[index] = as_json(value)


class CollectionsWithHeights:
    """QGIS reads a geometry collection that has Z as no geometry. A drawing's block of lines and points is one."""

    def __init__(self, layer: QgsVectorLayer, check_cancelled: Callable[[], None]) -> None:
        self._layer, self._check_cancelled = layer, check_cancelled

    def restore(self, features: list[QgsFeature]) -> None:
        for feature in itertools.filterfalse(QgsFeature.hasGeometry, features):
            if wkb := self._by_id.get(feature.id()):
                feature.setGeometry(geometry_from(wkb))

    @cached_property
    def _by_id(self) -> dict[int, bytes]:
        found: dict[int, bytes] = {}
        if self._layer.providerType() != "ogr" or is_query(self._layer.subsetString()):
            return found
        with ogr_layer(self._layer) as table, reading_past_errors():
            may_have = table is not None and ogr.GT_Flatten(table.GetGeomType()) in (ogr.wkbUnknown, _COLLECTION)
            for feature in table if may_have else ():
                self._check_cancelled()
                geometry = feature.GetGeometryRef()
                if geometry is not None and ogr.GT_Flatten(geometry.GetGeometryType()) == _COLLECTION:
                    found[feature.GetFID()] = bytes(_without_surfaces(geometry).ExportToIsoWkb(ogr.wkbNDR))
        return found


def _without_surfaces(geometry: ogr.Geometry) -> ogr.Geometry:
    """QGIS 3.22 has no type for a mesh, and takes one as polygons."""
    kind = ogr.GT_Flatten(geometry.GetGeometryType())
    if kind != _COLLECTION:
        return ogr.ForceToMultiPolygon(geometry) if kind in (ogr.wkbPolyhedralSurface, ogr.wkbTIN) else geometry
    collection = ogr.Geometry(geometry.GetGeometryType())
    for part in geometry:
        collection.AddGeometry(_without_surfaces(part))
    return collection


@contextmanager
def reading_past_errors() -> Iterator[None]:
    """For a second reading, as damage is found in the first. An exception would cost the feature that follows it."""
    no_exceptions = ogr.ExceptionMgr(useExceptions=False) if hasattr(ogr, "ExceptionMgr") else nullcontext()
    with no_exceptions, gdal_errors(is_harmless=lambda _: True):
        yield
