"""SQL, with users' names and texts quoted."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from osgeo import gdal

from .library_errors import class_of_sqlite

# Older releases of SQLite take no more values in one statement.
_MOST_VALUES = 999


@contextmanager
def sqlite_errors() -> Iterator[None]:
    try:
        yield
    except (sqlite3.Error, OverflowError, UnicodeError) as error:
        raise class_of_sqlite(error)(f"SQLite: {error}") from None


def name(text: str) -> str:
    return '"{}"'.format(text.replace('"', '""'))


def folded(text: str) -> str:
    """SQLite ignores the case of a name, but only in A to Z."""
    return text.encode(errors="surrogatepass").lower().decode(errors="surrogatepass")


def literal(text: str) -> str:
    return "'{}'".format(text.replace("'", "''").replace("\0", ""))


def rows_of(dataset: gdal.Dataset, statement: str) -> list[list[Any]]:
    result = dataset.ExecuteSQL(statement)
    if result is None:
        return []
    try:
        return [[row.GetField(index) for index in range(row.GetFieldCount())] for row in result]
    finally:
        dataset.ReleaseResultSet(result)


def unique_fields_query(database: str, table: str) -> str:
    """Where SQLite has ICU, GDAL doesn't see the unique fields of a table named Jõed."""
    return (
        f"SELECT min(part.name) FROM pragma_index_list({literal(table)}, {literal(database)}) AS whole, "  # nosec
        f"pragma_index_info(whole.name, {literal(database)}) AS part "
        'WHERE whole."unique" AND NOT whole.partial GROUP BY whole.name HAVING count(*) = 1'
    )


def drop_triggers(database: sqlite3.Connection, table: str) -> list[str]:
    """The answer is the statements that make them again."""
    query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
    triggers = database.execute(query, [table]).fetchall()
    for trigger, _ in triggers:
        database.execute(f"DROP TRIGGER {name(trigger)}")
    return [creation for _, creation in triggers]


def insert_rows(database: sqlite3.Connection, before: str, columns: Sequence[Sequence[Any]], after: str = "") -> int:
    """The rows stand as VALUES between two pieces of SQL. Many rows a statement is twice as quick as one.

    The answer is how many were inserted.
    """
    width, values = len(columns), [None] * (len(columns) * len(columns[0]))
    for index, column in enumerate(columns):
        values[index::width] = column
    step = max(_MOST_VALUES // width, 1) * width
    row = f"({','.join('?' * width)})"
    count = 0
    for start in range(0, len(values), step):
        some = values[start : start + step]
        count += database.execute(f"{before} VALUES {','.join([row] * (len(some) // width))} {after}", some).rowcount
    return count
