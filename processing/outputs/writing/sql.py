"""SQL, with users' names and texts quoted."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from typing import Any

from osgeo import gdal

# Older releases of SQLite take no more values in one statement.
_MOST_VALUES = 999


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


def insert_rows(database: sqlite3.Connection, into: str, columns: Sequence[Sequence[Any]]) -> None:
    """Many rows a statement, which is twice as quick as one."""
    width, values = len(columns), [None] * (len(columns) * len(columns[0]))
    for index, column in enumerate(columns):
        values[index::width] = column
    step = max(_MOST_VALUES // width, 1) * width
    row = f"({','.join('?' * width)})"
    for start in range(0, len(values), step):
        some = values[start : start + step]
        database.execute(f"INSERT INTO {into} VALUES {','.join([row] * (len(some) // width))}", some)  # nosec
