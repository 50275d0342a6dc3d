"""A plain file read by whole columns, through GDAL's Arrow stream. Through QGIS each feature costs calls from Python.

It is used only where it gives just what QGIS would. Each batch is copied into Python's own objects at once, so nothing
points into GDAL's memory afterwards.
"""

from __future__ import annotations

import codecs
import importlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from .ogr_source import ogr_layer
from .rasters import gdal_errors
from .values import Column, Kind, kind_of

# The stream of earlier releases has known faults.
_FIRST_GOOD_GDAL = 3_08_00_00
_SHAPEFILE = "ESRI Shapefile"
# The stream changes other values: it mixes up booleans, invents days for dates such as 1925-00-00, and narrows
# SMALLINT and FLOAT (seen in GDAL 3.10).
_PLAIN_KINDS = (Kind.INTEGER, Kind.LONG, Kind.REAL, Kind.TEXT)
_MOST_FEATURES, _BYTES_A_BATCH = 8192, 1_500_000


def can_read_by_columns(layer: QgsVectorLayer) -> bool:
    if int(gdal.VersionInfo()) < _FIRST_GOOD_GDAL or layer.providerType() != "ogr":
        return False
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    is_whole_file = {key for key, value in parts.items() if value} <= {"path", "layerName", "layerId"}
    return bool(
        is_whole_file
        and layer.storageType() in ("GPKG", _SHAPEFILE)
        and Path(parts["path"]).suffix.lower() in (".gpkg", ".shp")
        and not (layer.isEditable() or layer.subsetString())
        and layer.isSpatial()
        and layer.fields().count() == layer.dataProvider().fields().count()
        and all(kind_of(field) in _PLAIN_KINDS for field in layer.fields())
        and _has_codec_and_arrays(layer)
        and _has_only_plain_fields_of_its_own(layer)
    )


def _has_codec_and_arrays(layer: QgsVectorLayer) -> bool:
    try:
        codecs.lookup(_encoding(layer))
        # GDAL's array bindings break when numpy is not the version that they were built for.
        importlib.import_module("osgeo.gdal_array")
    except (LookupError, ImportError, AttributeError, ValueError):
        return False
    return True


def _has_only_plain_fields_of_its_own(layer: QgsVectorLayer) -> bool:
    with ogr_layer(layer) as table:
        if table is None or any(field.GetSubType() != ogr.OFSTNone for field in table.schema):
            return False
        names = [*filter(None, [table.GetFIDColumn()]), *(field.name for field in table.schema)]
        return bool(names == layer.fields().names() and len(set(names)) == len(names))


def _encoding(layer: QgsVectorLayer) -> str:
    return str(layer.dataProvider().encoding()) if layer.storageType() == _SHAPEFILE else "UTF-8"


def read_by_columns(layer: QgsVectorLayer) -> Iterator[tuple[list[Column], list[bytes]]]:
    """GDAL's failures are raised as ``InputError``."""
    size = Path(QgsProviderRegistry.instance().decodeUri("ogr", layer.source())["path"]).stat().st_size
    length = min(max(_BYTES_A_BATCH * layer.featureCount() // size, 1), _MOST_FEATURES)
    is_multi, encoding = QgsWkbTypes.isMultiType(layer.wkbType()), _encoding(layer)
    # As QGIS does, a shapefile's bytes are decoded here, in the encoding that the user may have chosen.
    with ogr_layer(layer, ["ENCODING="] if layer.storageType() == _SHAPEFILE else []) as table:
        with gdal_errors():
            stream = table.GetArrowStreamAsNumPy([f"MAX_FEATURES_IN_BATCH={length}"])
        with stream:
            while True:
                with gdal_errors():
                    batch = stream.GetNextRecordBatch()
                if batch is None:
                    return
                columns = [_values(batch[field.name()], kind_of(field), encoding) for field in layer.fields()]
                geometries = _geometries(batch[table.GetGeometryColumn() or "wkb_geometry"].tolist(), is_multi)
                del batch
                yield columns, geometries


def _values(array: Any, kind: Kind, encoding: str) -> Column:
    values: list[Any] = array.tolist()
    if kind == Kind.TEXT:
        return [value.decode(encoding, "replace") if type(value) is bytes else value for value in values]
    return values


def _geometries(given: list[bytes | None], is_multi: bool) -> list[bytes]:
    """As QGIS gives them: little-endian, and as a collection of one where the layer is of collections."""
    geometries = [wkb or b"" for wkb in given]
    for header in {wkb[:5] for wkb in geometries} - {b""}:
        code = int.from_bytes(header[1:], "little")
        is_straight_single = header[0] == 1 and code < 4000 and code % 1000 <= ogr.wkbPolygon
        if is_straight_single and is_multi:
            start = b"\1" + (code + 3).to_bytes(4, "little") + (1).to_bytes(4, "little")
            geometries = [start + wkb if wkb[:5] == header else wkb for wkb in geometries]
        elif header[0] != 1 or code >= 4000:
            geometries = [_little_endian(wkb) if wkb[:5] == header else wkb for wkb in geometries]
    return geometries


def _little_endian(wkb: bytes) -> bytes:
    with gdal_errors():
        return bytes(ogr.CreateGeometryFromWkb(wkb).ExportToIsoWkb(ogr.wkbNDR))
