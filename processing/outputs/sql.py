"""SQL through GDAL's own connection, with users' names and texts quoted."""

from __future__ import annotations

from typing import Any

from osgeo import gdal


def name(text: str) -> str:
    return '"{}"'.format(text.replace('"', '""'))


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
