"""Labels, their callouts and diagrams that were placed by hand.

Their places are numbers in fields, in the layer's CRS: in its own table, a joined one, or the auxiliary storage.
"""

from __future__ import annotations

import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsExpression

from ...core.arrays import Array
from ...core.language import spaced, tr
from ..framework.job import Job
from ..layers.fields import as_float
from ..layers.sql import name, sqlite_errors
from .conversions import Conversions
from .elements import Element, option_values, options_of
from .old_project import OldLayer
from .vector_layers import Table

_PAIRS = (
    ("PositionX", "PositionY"),
    ("positionX", "positionY"),
    ("OriginX", "OriginY"),
    ("DestinationX", "DestinationY"),
)
_ANGLE = "LabelRotation"
_PLACING = {*(one for pair in _PAIRS for one in pair), "PositionPoint", _ANGLE}
_AUXILIARY = "auxiliary_storage_"
_BY_FIELD, _BY_EXPRESSION = "2", "3"
# A smaller turn can't be seen in a label.
_LEAST_TURN_DEG = 0.05


class Store(NamedTuple):
    file: Path
    table: str


@dataclass
class _Columns:
    """Of one store. ``table`` is that of the layer which is labelled."""

    table: Table
    layer: OldLayer
    pairs: set[tuple[str, str]] = field(default_factory=set)
    angles: set[str] = field(default_factory=set)


class LabelPlaces:
    def __init__(self, job: Job, root: Element, tables: list[Table], package: Path, auxiliary: Path | None) -> None:
        """It finds the fields in every style of the layers, and warns of places that are not plain fields."""
        self._job, self._package, self._auxiliary = job, package, auxiliary
        self._tables = {layer.id: (table, layer) for table in tables for layer in table.layers}
        self._found: dict[Store, _Columns] = {}
        overrides = defaultdict(list)
        for style in root.iter("LayerStyle"):
            overrides[style.get("layerid")].append(style)
        for table, layer in self._tables.values():
            if table.conversion:
                with job.log.about(layer.name):
                    self._find(table, layer, [layer.element, *overrides[layer.id]])

    def fields_of(self, table: Table) -> set[str]:
        columns = self._found.get(Store(self._package, table.name))
        return {one for pair in columns.pairs for one in pair} if columns else set()

    def _find(self, table: Table, layer: OldLayer, styles: list[Element]) -> None:
        doubtful: dict[str, None] = {}
        for texts in (texts for style in styles for texts in _placing_properties(style)):
            places = {key: self._column(layer, text) for key, text in texts.items()}
            for x, y in _PAIRS:
                if (east := places.get(x)) and (north := places.get(y)) and east[0] == north[0]:
                    self._found.setdefault(east[0], _Columns(table, layer)).pairs.add((east[1], north[1]))
                    del texts[x], texts[y]
            if angle := places.get(_ANGLE):
                self._found.setdefault(angle[0], _Columns(table, layer)).angles.add(angle[1])
                del texts[_ANGLE]
            doubtful.update({text: None for text in texts.values() if _stored_columns(layer, text)})
        if doubtful and table.conversion and not table.conversion.changes_nothing:
            text = tr(
                "Its labels are placed or turned by these expressions, whose fields still hold the old values: {texts}",
                texts="; ".join(doubtful),
            )
            self._job.warn(text)

    def _column(self, layer: OldLayer, text: str) -> tuple[Store, str] | None:
        """Where the one field that an expression reads is stored, if its value is used as it is."""
        expression = QgsExpression(text)
        columns = sorted(expression.referencedColumns())
        # QGIS puts a hand-placed value before an expression that was there.
        if text.startswith(f'coalesce("{_AUXILIARY}') or (expression.isField() and columns[0].startswith(_AUXILIARY)):
            column = next(one for one in columns if one.startswith(_AUXILIARY)).removeprefix(_AUXILIARY)
            return (Store(self._auxiliary, layer.id), column) if self._auxiliary else None
        for table, prefix in self._tables_read_by(layer) if expression.isField() else ():
            fields = table.source.fields()
            if columns[0].startswith(prefix) and (index := fields.lookupField(columns[0].removeprefix(prefix))) >= 0:
                return Store(self._package, table.name), fields[index].name()
        return None

    def _tables_read_by(self, layer: OldLayer) -> Iterator[tuple[Table, str]]:
        """Each with the prefix that its fields have in the layer."""
        yield self._tables[layer.id][0], ""
        for join in layer.element.iterfind("vectorjoins/join"):
            if joined := self._tables.get(join.get("joinLayerId", "")):
                has_own_prefix = join.get("hasCustomPrefix") == "1"
                yield joined[0], join.get("customPrefix", "") if has_own_prefix else f"{joined[1].name}_"

    def move(self, conversions: Conversions) -> dict[Table, int]:
        """The answer is how many places of each labelled table have moved."""
        counts: dict[Table, int] = defaultdict(int)
        for store, columns in self._found.items():
            self._job.check_cancelled()
            with sqlite_errors(), closing(sqlite3.connect(store.file)) as database, database:
                moved, failed = _move_in(database, store.table, columns, conversions)
            counts[columns.table] += moved
            if failed:
                with self._job.log.about(columns.layer.name):
                    text = tr("{count} of its labels' places could not be converted.", count=spaced(failed))
                    self._job.warn(text)
        return counts


def properties_in(style: Element) -> Iterator[dict[str, str]]:
    """Each set of settings that come from the data, as expressions by the settings' names. Those that are off too."""
    for collection in style.iterfind(".//Option[@name='properties']"):
        texts = {}
        for key, option in options_of(collection).items():
            values = option_values(option)
            if values.get("type") == _BY_FIELD:
                texts[key] = QgsExpression.quotedColumnRef(values.get("field", ""))
            elif values.get("type") == _BY_EXPRESSION:
                texts[key] = values.get("expression", "")
        yield texts


def _placing_properties(style: Element) -> Iterator[dict[str, str]]:
    return ({key: text for key, text in texts.items() if key in _PLACING} for texts in properties_in(style))


def _stored_columns(layer: OldLayer, text: str) -> set[str]:
    """A virtual field is computed anew."""
    virtual = {one.get("name") for one in layer.element.iterfind("expressionfields/field")}
    return set(QgsExpression(text).referencedColumns()) - virtual


def _move_in(database: sqlite3.Connection, table: str, columns: _Columns, conversions: Conversions) -> tuple[int, int]:
    """How many rows have a place that has moved, and how many one that could not."""
    types = {row[1]: row[2].upper() for row in database.execute(f"PRAGMA table_info({name(table)})")}
    pairs = [pair for pair in sorted(columns.pairs) if set(pair) <= set(types)]
    angles, conversion = sorted(columns.angles & set(types)), columns.table.conversion
    names = sorted({*(one for pair in pairs for one in pair), *angles})
    rows = database.execute(f"SELECT {', '.join(['rowid', *map(name, names)])} FROM {name(table)}") if names else []  # nosec
    ids, *cells = list(zip(*rows)) or [()]
    if not ids or conversion is None:
        return 0, 0
    old = {column: np.array(list(map(as_float, values))) for column, values in zip(names, cells)}
    new: dict[str, Array] = {}
    # A label that is only turned lies near its layer, and the turn changes slowly from place to place.
    middle = columns.table.place.center() if columns.table.place else (np.nan, np.nan)
    where = np.repeat(conversion(*np.array([*middle])[:, None]), len(ids), axis=1)
    moved, failed = np.zeros((2, len(ids)), bool)
    for x, y in () if conversion.changes_nothing else pairs:
        place = np.array(conversion(old[x], old[y]))
        # A field of whole numbers can't hold degrees.
        place[:] = np.nan if conversions.target.is_geographic and "INT" in types[x] + types[y] else place
        new[x], new[y] = place.round(10 if conversions.target.is_geographic else 4)
        has_moved = np.isfinite(new[x])
        where[:, has_moved] = place[:, has_moved]
        moved |= has_moved
        failed |= np.isfinite(old[x] + old[y]) & ~has_moved
    turn = conversions.map_turn_deg((where[0], where[1]))
    for angle in angles:
        new[angle] = np.where(abs(turn) < _LEAST_TURN_DEG, np.nan, old[angle] - turn).round(3)
    _update(database, table, np.array(ids), new, types)
    return int(moved.sum()), int(failed.sum())


def _update(database: sqlite3.Connection, table: str, ids: Array, new: dict[str, Array], types: dict[str, str]) -> None:
    """NaN leaves a value as it is."""
    # A GeoPackage's triggers call functions that only GDAL has. They concern the geometry and the key alone.
    query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
    triggers = database.execute(query, [table]).fetchall()
    for trigger, _ in triggers:
        database.execute(f"DROP TRIGGER {name(trigger)}")
    for column, values in new.items():
        known = np.isfinite(values)
        numbers: Any = values[known].round().astype(int) if "INT" in types[column] else values[known]
        statement = f"UPDATE {name(table)} SET {name(column)} = ? WHERE rowid = ?"  # nosec
        database.executemany(statement, zip(numbers.tolist(), ids[known].tolist()))
    for _, creation in triggers:
        database.execute(creation)
