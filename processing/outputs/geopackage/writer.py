"""A GeoPackage's table, filled by whole columns. GDAL makes the table, and Python's own SQLite adds the rows.

Through GDAL each value would cost a call from Python. Only a draft is written in this way, and no one else has it open.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ....core import InputError
from ....core.arrays import Array
from ...layers.ogr_source import open_vectors
from ...layers.rasters import gdal_errors
from ...layers.values import Column, Kind
from ..formats import GEOPACKAGE
from ..writing.datasets import close, close_quietly, create_dataset
from ..writing.schema import Schema
from ..writing.sql import insert_rows, name
from ..writing.table_writer import TableWriter, stored_type
from .geometry import encoded
from .packed_index import PackedIndex

_CURVE_TYPES = {
    ogr.wkbCircularString: ("CIRCULARSTRING",),
    ogr.wkbCompoundCurve: ("CIRCULARSTRING", "COMPOUNDCURVE"),
    ogr.wkbCurvePolygon: ("CIRCULARSTRING", "COMPOUNDCURVE", "CURVEPOLYGON"),
    ogr.wkbMultiCurve: ("CIRCULARSTRING", "COMPOUNDCURVE", "MULTICURVE"),
    ogr.wkbMultiSurface: ("CIRCULARSTRING", "COMPOUNDCURVE", "CURVEPOLYGON", "MULTISURFACE"),
}
_CURVES_DEFINED_AT = "http://www.geopackage.org/spec120/#extension_geometry_types"


@contextmanager
def _sqlite_errors() -> Iterator[None]:
    try:
        yield
    except (sqlite3.Error, OverflowError, UnicodeError) as error:
        raise InputError(f"SQLite: {error}") from None


class PackageWriter(TableWriter):
    def __init__(self, path: Path, table: str, schema: Schema, options: Sequence[str]) -> None:
        self._database: Any = None
        """Our own connection, once GDAL has made the table and let go of the file."""
        with gdal_errors():
            dataset = open_vectors(str(path), gdal.OF_UPDATE) if path.exists() else create_dataset(path, GEOPACKAGE)
        try:
            super().__init__(dataset, GEOPACKAGE, table, schema, [*options, "SPATIAL_INDEX=YES"])
            self._geometry_column = str(self._layer.GetGeometryColumn())
            close(dataset)
        finally:
            close_quietly(dataset)
        self._extent = np.full(4, np.nan)
        self._declared, self._count = ogr.GT_Flatten(schema.ogr_type), 0
        with _sqlite_errors():
            self._take_over(path)

    def _take_over(self, path: Path) -> None:
        self._database = sqlite3.connect(path)
        # A draft that fails is thrown away, and one that is whole is flushed before it is published.
        self._query("PRAGMA journal_mode = OFF")
        self._query("PRAGMA synchronous = OFF")
        # The triggers keep the index and the count one row at a time. They come back when both are filled.
        self._triggers = self._query(
            "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", self.table
        )
        for trigger, _ in self._triggers:
            self._query(f"DROP TRIGGER {name(trigger)}")
        if self._has_geometry:
            [[self._srs_id]] = self._query("SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = ?", self.table)
            self._index = PackedIndex(self._database, f"rtree_{self.table}_{self._geometry_column}")

    def _query(self, statement: str, *values: Any) -> list[Any]:
        if self._database is None:
            return super()._query(statement)
        return list(self._database.execute(statement, values))

    def _add_field(self, index: int, field_name: str) -> None:
        if self._database is None:
            super()._add_field(index, field_name)
        else:
            self._query(f"ALTER TABLE {name(self.table)} ADD COLUMN {name(field_name)} INTEGER")
            self.stored_names[index] = field_name

    def _insert(self, columns: Sequence[Column], geometries: Sequence[bytes], headers: set[bytes]) -> None:
        with _sqlite_errors(), self._database as database:
            keys = self._keys(columns)
            if keys is None:
                keys = range(self._highest_key + 1, self._highest_key + 1 + len(geometries))
                self._highest_key = keys[-1]
            stored = {GEOPACKAGE.key: keys}
            for field, kind, values in zip(self.stored_names, self._schema.kinds, columns):
                if field is not None:
                    stored[field] = list(map(_with_milliseconds, values)) if kind == Kind.MOMENT else values
            if self._has_geometry:
                stored[self._geometry_column], boxes = encoded(geometries, headers, self._declared, self._srs_id)
                self._note_boxes(np.array(keys, np.int64), boxes)
            insert_rows(database, f"{name(self.table)} ({', '.join(map(name, stored))})", list(stored.values()))
        self._count += len(geometries)

    def _note_boxes(self, keys: Array, boxes: Array) -> None:
        has_place = np.isfinite(boxes).all(axis=1)
        if has_place.any():
            boxes = boxes[has_place]
            self._index.add(keys[has_place], boxes)
            self._extent[::2] = np.fmin(self._extent[::2], [boxes[:, 0].min(), boxes[:, 2].min()])
            self._extent[1::2] = np.fmax(self._extent[1::2], [boxes[:, 1].max(), boxes[:, 3].max()])

    def finish(self) -> None:
        with _sqlite_errors(), self._database:
            if self._has_geometry:
                self._index.finish()
                stored = {stored_type(kind, self._declared) for kind in self.geometry_types}
                self._register_curves(stored)
            self._query(
                "UPDATE gpkg_contents SET min_x = ?, max_x = ?, min_y = ?, max_y = ? WHERE table_name = ?",
                *self._extent.tolist(),
                self.table,
            )
            self._query("UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", self._count, self.table)
            for _, trigger in self._triggers:
                self._query(trigger)
            if self._has_geometry and not all(ogr.GT_IsSubClassOf(kind, self._declared) for kind in stored):
                self._declare_any_geometry()
        self.close()

    def _declare_any_geometry(self) -> None:
        """A layer of polygons may hold multipolygons too. SQLite documents this way to rename a column's type."""
        [[old]] = self._query("SELECT geometry_type_name FROM gpkg_geometry_columns WHERE table_name = ?", self.table)
        self._query("UPDATE gpkg_geometry_columns SET geometry_type_name = 'GEOMETRY' WHERE table_name = ?", self.table)
        column = name(self._geometry_column)
        self._query("PRAGMA writable_schema = ON")
        self._query(
            "UPDATE sqlite_master SET sql = replace(sql, ?, ?) WHERE type = 'table' AND name = ?",
            *(f"{column} {old}", f"{column} GEOMETRY", self.table),
        )

    def _register_curves(self, stored: set[int]) -> None:
        for curve in {curve for kind in stored for curve in _CURVE_TYPES.get(kind, ())}:
            self._query(
                "INSERT OR IGNORE INTO gpkg_extensions VALUES (?, ?, ?, ?, 'read-write')",
                *(self.table, self._geometry_column, f"gpkg_geom_{curve}", _CURVES_DEFINED_AT),
            )

    def close(self) -> None:
        if self._database is not None:
            self._database.close()


def _with_milliseconds(moment: str | None) -> str | None:
    """The standard's spelling."""
    return moment if moment is None or "." in moment else f"{moment[:19]}.000{moment[19:]}"
