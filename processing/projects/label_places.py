"""Converting the places and the angles of labels that were placed by hand, in the new project's own files."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np

from ...core.arrays import Array
from ...core.language import spaced, tr
from ..framework.job import Job
from ..layers.fields import as_float
from ..layers.sql import drop_triggers, name, sqlite_errors
from .conversions import Conversions
from .label_fields import LabelFields

# A smaller turn can't be seen in a label.
_LEAST_TURN_DEG = 0.05


def move_labels(job: Job, fields: LabelFields, file: Path, conversions: Conversions) -> str:
    """``file`` is the GeoPackage or the auxiliary storage. The answer says what has changed, for the report."""
    where = (fields.holder.name, fields.holder.key) if fields.holder else (fields.layer.id, "rowid")
    with sqlite_errors(), closing(sqlite3.connect(file)) as database:
        # The file is flushed when the whole project is.
        database.execute("PRAGMA synchronous = OFF")
        stored = _Numbers(database, *where, {*fields.angles, *(one for pair in fields.pairs for one in pair)})
        new, places, failed_count = _new_places(stored, fields, conversions)
        is_placed = np.isfinite(places[0])
        new |= _new_angles(stored, fields, places, conversions)
        job.check_cancelled()
        stored.update(new)
    if failed_count:
        job.warn(tr("{count} of its labels' places could not be converted.", count=spaced(failed_count)))
    changed = [column for column, values in new.items() if np.isfinite(values).any()]
    texts = [tr("Labels that were placed by hand and have moved: {count}.", count=spaced(int(is_placed.sum())))]
    texts += [tr("They are in these fields: {names}.", names=", ".join(changed))] if fields.holder else []
    return " ".join(texts) if changed else ""


class _Numbers:
    """Some columns of a table. NaN stands for any value that is no number."""

    def __init__(self, database: sqlite3.Connection, table: str, key: str, wanted: set[str]) -> None:
        self._database, self._table, self._key = database, table, key
        types = {row[1]: row[2].upper() for row in database.execute(f"PRAGMA table_info({name(table)})")}
        names = sorted(wanted & set(types))
        query = f"SELECT {', '.join(map(name, [key, *names]))} FROM {name(table)}"  # nosec
        self.keys, *cells = list(zip(*(database.execute(query) if names else ()))) or [()]
        self.columns = {column: np.array(list(map(as_float, values))) for column, values in zip(names, cells)}
        self.whole = {column for column in names if "INT" in types[column]}
        """The columns of whole numbers."""

    def update(self, new: dict[str, Array]) -> None:
        """NaN leaves a value as it is."""
        if not new:
            return
        values = np.column_stack([one.round() if column in self.whole else one for column, one in new.items()])
        has_change = np.isfinite(values).any(axis=1)
        rows = zip(values[has_change].tolist(), np.array(self.keys)[has_change].tolist())
        # SQLite takes NaN as NULL, and a whole real number as an integer where the column is for those.
        changes = ", ".join(f"{name(column)} = coalesce(?, {name(column)})" for column in new)
        statement = f"UPDATE {name(self._table)} SET {changes} WHERE {name(self._key)} = ?"  # nosec
        # A GeoPackage's triggers call functions that only GDAL has. They concern the geometry and the key alone.
        with self._database as database:
            triggers = drop_triggers(database, self._table)
            database.executemany(statement, ((*numbers, key) for numbers, key in rows))
            for creation in triggers:
                database.execute(creation)


def _new_places(stored: _Numbers, fields: LabelFields, conversions: Conversions) -> tuple[dict[str, Array], Array, int]:
    """The new columns, a place of each row or NaN, and how many rows have a place that can't be converted."""
    conversion, is_in_degrees = fields.labelled.conversion, conversions.target.is_geographic
    new: dict[str, Array] = {}
    places, failed = np.full((2, len(stored.keys)), np.nan), np.zeros(len(stored.keys), bool)
    for x, y in sorted(fields.pairs):
        if conversion is None or not {x, y} <= set(stored.columns):
            continue
        east, north = stored.columns[x], stored.columns[y]
        moved = np.array(conversion(east, north))
        if is_in_degrees and stored.whole & {x, y}:
            moved[:] = np.nan
        if not conversion.changes_nothing:
            new[x], new[y] = moved.round(10 if is_in_degrees else 4)
        places = np.where(np.isfinite(moved), moved, places)
        failed |= np.isfinite(east + north) & np.isnan(moved[0])
    return new, places, int(failed.sum())


def _new_angles(stored: _Numbers, fields: LabelFields, places: Array, conversions: Conversions) -> dict[str, Array]:
    """They are clockwise, on the project's map."""
    angles, table = sorted(fields.angles & set(stored.columns)), fields.labelled
    if not angles or table.conversion is None or table.place is None:
        return {}
    # A label that is only turned lies near its layer, and the turn changes slowly from place to place.
    east, north = np.where(np.isfinite(places), places, table.conversion(*np.array([*table.place.center()])[:, None]))
    turn = conversions.map_turn_deg((east, north))
    turn[abs(turn) < _LEAST_TURN_DEG] = np.nan
    return {angle: ((stored.columns[angle] - turn) % 360).round(3) for angle in angles}
