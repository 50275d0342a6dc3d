"""The rows of a draft table. The server itself reads each batch from JSON, by the types of the table's columns."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

from osgeo import ogr
from qgis.core import QgsField

from ....core import InputError
from ....core.errors import StorageError
from ....core.language import spaced, tr
from ...layers.fields import free_name
from ...layers.postgis import Session
from ...layers.sql import name
from ...layers.values import STRUCTURES, Column, Kind, plain_column
from ..sink import Sink
from ..writing.schema import Schema, stored_constraints
from ..writing.table_writer import ogr_types
from .destination import LONGEST_NAME, TableDestination, server_failure

_TYPES = {
    Kind.BOOLEAN: "boolean",
    Kind.INTEGER: "integer",
    Kind.LONG: "bigint",
    Kind.REAL: "double precision",
    Kind.TEXT: "varchar",
    Kind.DATE: "date",
    Kind.TIME: "time",
    Kind.MOMENT: "timestamptz",
    Kind.BYTES: "bytea",
    Kind.JSON: "json",
    Kind.INTEGERS: "integer[]",
    Kind.LONGS: "bigint[]",
    Kind.REALS: "double precision[]",
    Kind.TEXTS: "text[]",
}
# An input from PostGIS keeps these types, which QGIS takes for the ones above.
_OWN_TYPES = {"int2": Kind.INTEGER, "numeric": Kind.REAL, "text": Kind.TEXT, "uuid": Kind.TEXT, "jsonb": Kind.JSON}
_SERVERS_OWN_COLUMNS = ("tableoid", "xmin", "cmin", "xmax", "cmax", "ctid")
_ZONE = re.compile(r"(Z|[-+]\d\d(:?\d\d)?)$")


class TableSink(Sink):
    def __init__(self, session: Session, destination: TableDestination, draft: str, schema: Schema) -> None:
        """``draft`` is the quoted name of the table to make."""
        super().__init__(schema, destination.title)
        self._session, self._draft, self._wanted_key = session, draft, destination.key
        self._columns = _column_names(schema.names)
        self.geometry_column = free_name(destination.geometry_column, self._columns) if schema.has_geometry else ""
        self.key = ""
        self._headers: set[bytes] = set()
        self._zones: dict[str, set[bool]] = {}
        """For each column of times, whether they have had a zone."""
        parts = list(map(self._definition, self._columns, schema.kinds, schema.fields))
        parts += [f"{name(self.geometry_column)} geometry"] if schema.has_geometry else []
        self._run(f"SET LOCAL timezone = 'UTC'; CREATE TABLE {draft} ({', '.join(parts)})")

    def _definition(self, column: str, kind: Kind, field: QgsField) -> str:
        words = [name(column), field.typeName() if _OWN_TYPES.get(field.typeName()) == kind else _TYPES[kind]]
        if self.schema.keeps_constraints:
            is_needed, is_unique = stored_constraints(field)
            words += ["NOT NULL"] if is_needed else []
            words += ["UNIQUE"] if is_unique and column not in self._key_candidates else []
        return " ".join(words)

    @property
    def _key_candidates(self) -> list[str]:
        whole_numbers = [
            one for one, kind in zip(self._columns, self.schema.kinds) if kind in (Kind.INTEGER, Kind.LONG)
        ]
        return [one for one in (self._wanted_key, "id", "fid") if one in whole_numbers][:1]

    @property
    def geometry_types(self) -> set[int]:
        return ogr_types(self._headers)

    def _write(self, columns: Sequence[Column], geometries: Sequence[bytes]) -> None:
        values = {
            column: self._for_json(column, kind, plain_column(field, kind, given))
            for column, field, kind, given in zip(self._columns, self.schema.names, self.schema.kinds, columns)
        }
        if self.geometry_column:
            self._headers |= {wkb[:5] for wkb in geometries}
            values[self.geometry_column] = [wkb.hex() or None for wkb in geometries]
        rows = [dict(zip(values, row)) for row in zip(*values.values())] if values else [{}] * len(geometries)
        batch = self._session.text(json.dumps(rows, ensure_ascii=False))
        self._run(f"INSERT INTO {self._draft} SELECT * FROM json_populate_recordset(NULL::{self._draft}, {batch})")  # nosec

    def _for_json(self, column: str, kind: Kind, values: Column) -> Column:
        if kind == Kind.MOMENT:
            self._zones.setdefault(column, set()).update(bool(_ZONE.search(one[11:])) for one in values if one)
        if kind == Kind.BYTES:
            return [None if one is None else f"\\x{one.hex()}" for one in values]
        if kind == Kind.REAL:
            return [one if one is None or math.isfinite(one) else str(one) for one in values]
        return [one and json.loads(one) for one in values] if kind in STRUCTURES else values

    def _run(self, statement: str) -> list[Any]:
        try:
            return self._session.run(statement)
        except InputError as error:
            text = tr("{table} could not be written, and is as it was. {cause}", table=self.destination, cause=error)
            if isinstance(error, StorageError):
                raise server_failure(text) from None
            advice = tr(
                "The database refuses the table, or a field or a value in it. Change that, or write a GeoPackage."
            )
            raise InputError(f"{text}\n{advice}") from None

    def finish(self, srid: int) -> None:
        """Give the columns the types that their values have shown, add the key and the index, and count the rows."""
        changes = [f"ALTER {name(one)} TYPE timestamp" for one, zones in self._zones.items() if zones == {False}]
        changes += self._geometry_changes(srid) if self.geometry_column else []
        changes.append(self._key_change())
        self._run(f"ALTER TABLE {self._draft} {', '.join(changes)}")
        if self.geometry_column:
            self._run(f"CREATE INDEX ON {self._draft} USING gist ({name(self.geometry_column)})")
        [(count,)] = self._run(f"SELECT count(*) FROM {self._draft}")  # nosec
        if count != self.count:
            raise InputError(
                tr("{found} of its {count} features can be read.", found=spaced(count), count=spaced(self.count))
            )

    def _geometry_changes(self, srid: int) -> list[str]:
        column, types = name(self.geometry_column), self.geometry_types or {self.schema.ogr_type}
        shape, flat = f"ST_SetSRID({column}, {srid})", {ogr.GT_Flatten(kind) for kind in types}
        if len(flat) == 2 and max(flat) == ogr.GT_GetCollection(min(flat)) and min(flat) != ogr.wkbUnknown:
            shape, flat = f"ST_Multi({shape})", {max(flat)}
        dimensions = {"Z" * ogr.GT_HasZ(kind) + "M" * ogr.GT_HasM(kind) for kind in types}
        if len(dimensions) > 1:
            # No declared type holds features both with and without Z. PostGIS then knows the SRID by this constraint.
            constraint = name(f"enforce_srid_{self.geometry_column}")
            return [
                f"ALTER {column} TYPE geometry USING {shape}",
                f"ADD CONSTRAINT {constraint} CHECK (st_srid({column}) = {srid})",
            ]
        is_one_kind = len(flat) == 1 and flat != {ogr.wkbUnknown}
        kind = ogr.GeometryTypeToName(flat.pop()).replace(" ", "") if is_one_kind else "Geometry"
        return [f"ALTER {column} TYPE geometry({kind}{dimensions.pop()}, {srid}) USING {shape}"]

    def _key_change(self) -> str:
        """The input's own numbers are the key if they can be. Otherwise they stay, beside a new one."""
        for column in self._key_candidates:
            query = f"SELECT count(DISTINCT {name(column)}) = count(*), max({name(column)}) FROM {self._draft}"  # nosec
            [(is_key, highest)] = self._run(query)
            if is_key:
                self.key = column
                self._run(f"ALTER TABLE {self._draft} ADD PRIMARY KEY ({name(column)})")
                return f"ALTER {name(column)} ADD GENERATED BY DEFAULT AS IDENTITY (START {max(highest or 0, 0) + 1})"
        self.key = free_name(self._wanted_key or "id", [*self._columns, self.geometry_column])
        return f"ADD {name(self.key)} bigint GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY"

    def warnings(self) -> Iterator[str]:
        if renamed := [f"{old} → {new}" for old, new in zip(self.schema.names, self._columns) if old != new]:
            yield tr("The format renames these fields: {names}.", names=", ".join(renamed))
        if mixed := [column for column, zones in self._zones.items() if len(zones) > 1]:
            yield tr(
                "Some times in these fields have no time zone, and are taken as UTC: {names}.", names=", ".join(mixed)
            )


def _column_names(fields: list[str]) -> list[str]:
    columns: list[str] = []
    for field in fields:
        is_too_long = len(field.encode()) > LONGEST_NAME
        # Room is left for a number.
        wanted = field.encode()[: LONGEST_NAME - 4].decode(errors="ignore") if is_too_long else field
        is_taken = wanted in (*columns, *_SERVERS_OWN_COLUMNS)
        columns.append(free_name(wanted, [*columns, *fields, *_SERVERS_OWN_COLUMNS]) if is_taken else wanted)
    return columns
