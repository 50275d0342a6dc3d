"""A layer's rows as a table of SQLite, from which an output takes the attributes just as they are stored.

A GeoPackage is read where it lies. A shapefile is first copied into one by GDAL, which is still far quicker than any
call from Python for each feature.
"""

from __future__ import annotations

import codecs
import shutil
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from operator import methodcaller
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsProcessingUtils, QgsProviderRegistry, QgsVectorLayer

from ...core import InputError
from ...core.language import tr
from .gdal_datasets import close, close_quietly, open_vectors, settings
from .rasters import gdal_errors
from .sql import name, sqlite_errors, unique_fields_query
from .values import Column

_MOST_ROWS, _BYTES_A_BATCH = 8192, 1_500_000
# QGIS gives these as other types.
_SURFACES = (ogr.wkbPolyhedralSurface, ogr.wkbTIN, ogr.wkbTriangle)
# Where the well-known binary starts in a GeoPackage's geometry, by its fourth byte (OGC 12-128, clause 2.1.3).
_WKB_START = {
    flags: 8 + size for box, size in enumerate((0, 32, 48, 48, 64)) for flags in range(256) if flags >> 1 & 7 == box
}
# GDAL can always read this encoding, and it keeps every byte.
_BYTES_AS_LETTERS = "ISO-8859-1"


class SourceTable:
    def __init__(self, path: Path, table: ogr.Layer, resources: ExitStack, encoding: str = "") -> None:
        """``encoding`` is the true one of a shapefile's texts."""
        self._path, self._encoding = path, encoding
        self.name, self._key, self._geometry = table.GetName(), table.GetFIDColumn(), table.GetGeometryColumn()
        self.columns = [
            f"decoded(old.{name(field.name)})"
            if encoding and field.type == ogr.OFTString
            else f"old.{name(field.name)}"
            for field in table.schema
        ]
        """The SQL for each field of the layer in QGIS."""
        self.dataset: gdal.Dataset | None = None
        """The GeoPackage whose fields these are, with their constraints, defaults and domains."""
        self.has_geometry_as_in_qgis = ogr.GT_Flatten(table.GetGeomType()) not in _SURFACES
        with sqlite_errors():
            self._database = resources.enter_context(closing(sqlite3.connect(":memory:")))
            self._database.text_factory = methodcaller("decode", "utf-8", "replace")
            self.attach_to(self._database)
            self._database.execute("PRAGMA query_only = ON")
            kind = self._database.execute("SELECT type FROM input.sqlite_master WHERE name = ?", [self.name]).fetchone()
        if kind != ("table",) or not self._key:
            raise InputError(tr("It is a view, whose rows have no numbers of their own."))

    def attach_to(self, database: sqlite3.Connection) -> None:
        """After this, a statement may use ``clause``, ``key`` and ``columns``."""
        database.execute("ATTACH ? AS input", [str(self._path)])
        database.create_function("decoded", 1, self._decoded)

    def _decoded(self, text: str | None) -> str | None:
        return text if not text or text.isascii() else text.encode(_BYTES_AS_LETTERS).decode(self._encoding, "replace")

    @property
    def clause(self) -> str:
        return f"input.{name(self.name)} AS old"

    @property
    def key(self) -> str:
        return f"old.{name(self._key)}"

    def unique_fields(self) -> set[str]:
        with sqlite_errors():
            return {field for (field,) in self._database.execute(unique_fields_query("input", self.name))}

    def geometries(self, as_collections: bool) -> Iterator[tuple[list[int], list[bytes]]]:
        """The rows' numbers and their well-known binary, in batches."""
        geometry, count = f"old.{name(self._geometry)}" if self._geometry else "NULL", 16
        with sqlite_errors():
            rows = self._database.execute(f"SELECT {self.key}, {geometry} FROM {self.clause} ORDER BY 1")  # nosec
            while batch := rows.fetchmany(count):
                ids, blobs = zip(*batch)
                geometries = _as_qgis_gives(self._without_headers(ids, blobs), as_collections)
                count = min(_BYTES_A_BATCH * len(ids) // (sum(map(len, geometries)) + 1) + 1, 16 * count, _MOST_ROWS)
                yield list(ids), geometries

    def _without_headers(self, ids: Sequence[int], blobs: Sequence[Any]) -> list[bytes]:
        with suppress(TypeError, LookupError):
            return [
                (blob[_WKB_START[blob[3]] :] if blob[:2] == b"GP" else self._by_gdal(number)) if blob else b""
                for number, blob in zip(ids, blobs)
            ]
        raise _not_a_geometry()

    def _by_gdal(self, number: int) -> bytes:
        """It also reads SpatiaLite's form, which an SQL function may have left in a GeoPackage."""
        with suppress(InputError), gdal_errors():
            feature = self.dataset.GetLayerByName(self.name).GetFeature(number) if self.dataset else None
            if feature is not None and feature.GetGeometryRef() is not None:
                return bytes(feature.GetGeometryRef().ExportToIsoWkb(ogr.wkbNDR))
        raise _not_a_geometry()

    def values(self, ids: Sequence[int], columns: Sequence[str]) -> list[Column]:
        """Of some ``columns``, for an output that can't take them by SQL."""
        listed = ",".join(map(str, ids))
        query = f"SELECT {', '.join([self.key, *columns])} FROM {self.clause} WHERE {self.key} IN ({listed})"  # nosec
        with sqlite_errors():
            rows = {row[0]: row for row in self._database.execute(query)}
        if len(rows) < len(ids):
            raise changed_meanwhile()
        _, *values = zip(*map(rows.__getitem__, ids))
        return [*values]


def changed_meanwhile() -> InputError:
    return InputError(tr("Features were deleted from the input while it was being read. Run again."))


def source_table(
    layer: QgsVectorLayer, is_whole: bool, resources: ExitStack, check_cancelled: Callable[[], None]
) -> SourceTable | None:
    """None unless the file holds just what the layer shows. ``resources`` lets go of the file."""
    if (
        layer.providerType() != "ogr"
        or layer.isModified()
        or layer.fields().count() != layer.dataProvider().fields().count()
    ):
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    suffix, is_query = Path(parts["path"]).suffix.lower(), "select" in layer.subsetString().lower()
    if is_query or {key for key, value in parts.items() if value} - {
        "path",
        "layerName",
        "layerId",
        "subset",
        "geometryType",
    }:
        return None
    # Whatever fails here is left to QGIS, which reads the layer or says what is wrong with it.
    with suppress(InputError, LookupError):
        if layer.storageType() == "GPKG" and suffix == ".gpkg" and not layer.isEditable():
            return _in_geopackage(layer, parts, resources)
        if layer.storageType() == "ESRI Shapefile" and suffix == ".shp" and is_whole:
            return _copy_of_shapefile(layer, parts["path"], resources, check_cancelled)
    return None


def _in_geopackage(layer: QgsVectorLayer, parts: dict[str, Any], resources: ExitStack) -> SourceTable | None:
    dataset = open_vectors(parts["path"])
    resources.callback(close_quietly, dataset)
    with gdal_errors():
        table = dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
        if table is None or [table.GetFIDColumn(), *(field.name for field in table.schema)] != layer.fields().names():
            return None
    source = SourceTable(Path(parts["path"]), table, resources)
    # QGIS shows the rows' numbers as the first field.
    source.columns.insert(0, source.key)
    source.dataset = dataset
    return source


def _copy_of_shapefile(
    layer: QgsVectorLayer, path: str, resources: ExitStack, check_cancelled: Callable[[], None]
) -> SourceTable | None:
    encoding = codecs.lookup(layer.dataProvider().encoding()).name
    copy = Path(QgsProcessingUtils.generateTempFilename("input.gpkg"))
    resources.callback(shutil.rmtree, copy.parent, ignore_errors=True)
    shapes = open_vectors(path, options=[f"ENCODING={_BYTES_AS_LETTERS}"])
    resources.callback(close_quietly, shapes)
    if shapes.GetLayer().GetGeomType() == ogr.wkbUnknown:
        return None

    def goes_on(*_: object) -> bool:
        with suppress(Exception):
            check_cancelled()
            return True
        return False

    # A field's name has at most 11 letters, so none is like these.
    names = ["SPATIAL_INDEX=NO", "FID=number_of_the_row", "GEOMETRY_NAME=shape_of_the_row"]
    options = ["-f", "GPKG", "-nln", "input", "-nlt", "GEOMETRY", "-a_srs", "NONE", "-unsetFieldWidth", "-unsetFid"]
    # The Arrow stream would make up days for a date such as 1925-00-00.
    with settings(OGR2OGR_USE_ARROW_API="NO", OGR_SQLITE_SYNCHRONOUS="OFF"), gdal_errors():
        options += ["-gt", "unlimited", *(word for option in names for word in ("-lco", option))]
        dataset = gdal.VectorTranslate(str(copy), shapes, options=options, callback=goes_on)
    if dataset is None:
        return None
    close(dataset)
    dataset = open_vectors(str(copy))
    resources.callback(close_quietly, dataset)
    source = SourceTable(copy, dataset.GetLayer(), resources, encoding)
    return source if len(source.columns) == layer.fields().count() else None


def _not_a_geometry() -> InputError:
    return InputError(tr("A geometry is not in the form of a GeoPackage."))


def _as_qgis_gives(geometries: list[bytes], as_collections: bool) -> list[bytes]:
    """Little-endian, and as a collection of one where the layer is of collections."""
    for header in {wkb[:5] for wkb in geometries} - {b""}:
        if header[0] != 1 or int.from_bytes(header[1:], "little") >= 4000:
            geometries = [_little_endian(wkb) if wkb[:5] == header else wkb for wkb in geometries]
    for header in {wkb[:5] for wkb in geometries} - {b""} if as_collections else ():
        code = int.from_bytes(header[1:], "little")
        if code % 1000 <= ogr.wkbPolygon:
            start = b"\1" + (code + 3).to_bytes(4, "little") + (1).to_bytes(4, "little")
            geometries = [start + wkb if wkb[:5] == header else wkb for wkb in geometries]
    return geometries


def _little_endian(wkb: bytes) -> bytes:
    with gdal_errors():
        geometry = ogr.CreateGeometryFromWkb(wkb)
        if geometry is None:
            raise RuntimeError(tr("A geometry is not in the form of a GeoPackage."))
        return bytes(geometry.ExportToIsoWkb(ogr.wkbNDR))
