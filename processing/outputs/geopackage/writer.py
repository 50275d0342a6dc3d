"""A GeoPackage's table, filled by whole columns. GDAL makes the table, and Python's own SQLite adds the rows.

Through GDAL each value would cost a call from Python. Only a draft is written in this way, and no one else has it open.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ....core.arrays import Array
from ...layers.gdal_datasets import close, close_quietly, open_vectors
from ...layers.rasters import gdal_errors
from ...layers.source_table import SourceTable, changed_meanwhile
from ...layers.sql import drop_triggers, insert_rows, name, sqlite_errors
from ...layers.values import Column, Kind
from ..formats import GEOPACKAGE
from ..writing.datasets import create_dataset
from ..writing.schema import Schema, stored_definition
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
        with sqlite_errors():
            self._take_over(path)

    def _take_over(self, path: Path) -> None:
        self._database = sqlite3.connect(path)
        # A draft that fails is thrown away, and one that is whole is flushed before it is published.
        self._query("PRAGMA journal_mode = OFF")
        self._query("PRAGMA synchronous = OFF")
        # The triggers keep the index and the count one row at a time. They come back when both are filled.
        self._triggers = drop_triggers(self._database, self.table)
        if self._schema.source:
            self._schema.source.attach_to(self._database)
        if self._has_geometry:
            [[self._srs_id]] = self._query("SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = ?", self.table)
            self._index = PackedIndex(self._database, f"rtree_{self.table}_{self._geometry_column}")

    def _query(self, statement: str, *values: Any) -> list[Any]:
        if self._database is None:
            return super()._query(statement)
        return list(self._database.execute(statement, values))

    def _definition(self, index: int, field_name: str) -> ogr.FieldDefn:
        source = self._schema.source
        is_passed = source is not None and index < len(source.columns) and field_name != self.old_key_name
        definition = stored_definition(source, self._schema.names[index], field_name) if source and is_passed else None
        if source is None or definition is None:
            return super()._definition(index, field_name)
        domain = definition.GetDomainName() if hasattr(definition, "GetDomainName") else ""
        if domain and source.dataset and self._dataset.GetFieldDomain(domain) is None:
            if (stored := source.dataset.GetFieldDomain(domain)) is None:
                definition.SetDomainName("")
            else:
                self._dataset.AddFieldDomain(stored)
        return definition

    def _add_field(self, index: int, field_name: str) -> None:
        if self._database is None:
            super()._add_field(index, field_name)
        else:
            kind = "REAL" if self._schema.kinds[index] == Kind.REAL else "INTEGER"
            self._query(f"ALTER TABLE {name(self.table)} ADD COLUMN {name(field_name)} {kind}")
            self.stored_names[index] = field_name

    def _insert(self, columns: Sequence[Column], geometries: Sequence[bytes], headers: set[bytes]) -> None:
        with sqlite_errors(), self._database as database:
            stored = self._keys_and_geometries(columns, geometries, headers)
            stored |= self._by_stored_names(columns, 0)
            insert_rows(database, f"INSERT INTO main.{name(self.table)} ({_listed(stored)})", list(stored.values()))

    def copy(
        self, source: SourceTable, ids: Sequence[int], added: Sequence[Column], geometries: Sequence[bytes]
    ) -> None:
        """Rows of the input, whose attributes go from table to table within SQLite."""
        headers = {wkb[:5] for wkb in geometries}
        self._headers |= headers
        columns: list[Column] = [*[()] * len(source.columns), *added]
        if self._key_index is not None and self._key_index < len(source.columns):
            key = source.columns[self._key_index]
            columns[self._key_index] = ids if key == source.key else source.values(ids, [key])[0]
        with sqlite_errors(), self._database as database:
            given = self._keys_and_geometries(columns, geometries, headers)
            given |= self._by_stored_names(added, len(source.columns))
            copied = {
                field: column
                for field, column in zip(self.stored_names, source.columns)
                if field and field not in given
            }
            # SQLite names the columns of VALUES so, and the first holds the input's numbers.
            values = [*(f"new.column{number}" for number in range(2, len(given) + 2)), *copied.values()]
            count = insert_rows(
                database,
                f"INSERT INTO main.{name(self.table)} ({_listed([*given, *copied])}) SELECT {', '.join(values)} FROM (",  # nosec
                [ids, *given.values()],
                f") AS new CROSS JOIN {source.clause} ON {source.key} = new.column1",
            )
        if count < len(ids):
            raise changed_meanwhile()

    def _keys_and_geometries(
        self, columns: Sequence[Column], geometries: Sequence[bytes], headers: set[bytes]
    ) -> dict[str, Column]:
        keys = self._keys(columns)
        if keys is None:
            keys = range(self._highest_key + 1, self._highest_key + 1 + len(geometries))
            self._highest_key = keys[-1]
        self._count += len(geometries)
        if not self._has_geometry:
            return {self._key: keys}
        blobs, boxes = encoded(geometries, headers, self._declared, self._srs_id)
        self._note_boxes(np.array(keys, np.int64), boxes)
        return {self._key: keys, self._geometry_column: blobs}

    def _by_stored_names(self, columns: Sequence[Column], first: int) -> dict[str, Column]:
        """``first`` is the index of the first column's field."""
        return {
            field: list(map(_with_milliseconds, values)) if kind == Kind.MOMENT else values
            for field, kind, values in zip(self.stored_names[first:], self._schema.kinds[first:], columns)
            if field is not None and field != self._key
        }

    def _note_boxes(self, keys: Array, boxes: Array) -> None:
        has_place = np.isfinite(boxes).all(axis=1)
        if has_place.any():
            boxes = boxes[has_place]
            self._index.add(keys[has_place], boxes)
            self._extent[::2] = np.fmin(self._extent[::2], [boxes[:, 0].min(), boxes[:, 2].min()])
            self._extent[1::2] = np.fmax(self._extent[1::2], [boxes[:, 1].max(), boxes[:, 3].max()])

    def finish(self) -> None:
        with sqlite_errors(), self._database:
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
            if self._has_geometry and not all(ogr.GT_IsSubClassOf(kind, self._declared) for kind in stored):
                self._declare_any_geometry()
            for trigger in self._triggers:
                self._query(trigger)
        self.close()

    def _declare_any_geometry(self) -> None:
        """A layer of polygons may hold multipolygons too. A column's type is changed by making its table anew."""
        [[old]] = self._query("SELECT geometry_type_name FROM gpkg_geometry_columns WHERE table_name = ?", self.table)
        [[creation]] = self._query("SELECT sql FROM sqlite_master WHERE type = 'table' AND name = ?", self.table)
        self._query("UPDATE gpkg_geometry_columns SET geometry_type_name = 'GEOMETRY' WHERE table_name = ?", self.table)
        table, column = name(self.table), name(self._geometry_column)
        self._query(f"ALTER TABLE main.{table} RENAME TO gpkg_too_narrow")
        self._query(creation.replace(f"{column} {old}", f"{column} GEOMETRY", 1))
        self._query(f"INSERT INTO main.{table} SELECT * FROM gpkg_too_narrow")  # nosec
        self._query("DROP TABLE gpkg_too_narrow")

    def _register_curves(self, stored: set[int]) -> None:
        for curve in {curve for kind in stored for curve in _CURVE_TYPES.get(kind, ())}:
            self._query(
                "INSERT OR IGNORE INTO gpkg_extensions VALUES (?, ?, ?, ?, 'read-write')",
                *(self.table, self._geometry_column, f"gpkg_geom_{curve}", _CURVES_DEFINED_AT),
            )

    def close(self) -> None:
        if self._database is not None:
            self._database.close()


def _listed(fields: Iterable[str]) -> str:
    return ", ".join(map(name, fields))


def _with_milliseconds(moment: str | None) -> str | None:
    """The standard's spelling."""
    return moment if moment is None or "." in moment or len(moment) < 19 else f"{moment[:19]}.000{moment[19:]}"
