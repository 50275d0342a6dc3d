"""A new xlsx workbook, through GDAL.

GDAL gives a whole column one type, but a list has titles and a header over its numbers, and a "?" among them. So GDAL
writes each column as what most of it is, and the other cells are then changed as in any workbook that is rewritten.
"""

from __future__ import annotations

import tempfile
import uuid
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from osgeo import gdal, ogr

from ....core.lists.formats.xlsx import Workbook
from ....core.lists.formats.xlsx_writing import Cell, changed_copy, needs_escapes
from ...layers.gdal_datasets import close, close_quietly
from ...layers.rasters import gdal_errors

Misfits = dict[int, dict[int, Cell]]
"""The cells that their columns can't hold, by line and column."""


def write_workbook(path: Path, rows: list[list[Cell]], keep_going: Callable[[], None]) -> None:
    # GDAL doesn't always report a full disk, so it writes to memory, and Python to the disk.
    in_memory = f"/vsimem/{uuid.uuid4().hex}.xlsx"
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        by_columns = Path(folder, "by_columns.xlsx")
        try:
            misfits = _write_by_columns(in_memory, rows, keep_going)
            by_columns.write_bytes(_content(in_memory))
        finally:
            with suppress(RuntimeError):
                gdal.Unlink(in_memory)
        with changed_copy(Workbook(by_columns, keep_going).sheets[0], path) as change:
            for line, cells in misfits.items():
                change(line, cells)


def _numeric_columns(rows: list[list[Cell]]) -> list[bool]:
    lead_of_numbers = Counter[int]()
    for row in rows:
        for column, cell in enumerate(row):
            if cell != "":
                lead_of_numbers[column] += -1 if isinstance(cell, str) else 1
    return [lead_of_numbers[column] > 0 for column in range(max(map(len, rows), default=1))]


def _write_by_columns(name: str, rows: list[list[Cell]], keep_going: Callable[[], None]) -> Misfits:
    are_numeric, misfits = _numeric_columns(rows), Misfits()
    with gdal_errors():
        dataset = gdal.GetDriverByName("XLSX").Create(name, 0, 0, 0, gdal.GDT_Unknown)
    try:
        with gdal_errors():
            layer = dataset.CreateLayer("List", geom_type=ogr.wkbNone)
            # With these names GDAL writes no header of its own.
            for number, is_numeric in enumerate(are_numeric, 1):
                layer.CreateField(ogr.FieldDefn(f"Field{number}", ogr.OFTReal if is_numeric else ogr.OFTString))
            for line, row in enumerate(rows, 1):
                keep_going()
                feature = ogr.Feature(layer.GetLayerDefn())
                if others := _fill(feature, row, are_numeric):
                    misfits[line] = others
                layer.CreateFeature(feature)
        close(dataset)
    finally:
        close_quietly(dataset)
    return misfits


def _fill(feature: ogr.Feature, row: list[Cell], are_numeric: list[bool]) -> dict[int, Cell]:
    """The answer is the cells that don't fit. A zero keeps the place of each."""
    misfits = {}
    for column, cell in enumerate(row):
        fits = not (are_numeric[column] or needs_escapes(cell)) if isinstance(cell, str) else are_numeric[column]
        if cell != "":
            feature.SetField(column, cell if fits else 0)
            if not fits:
                misfits[column] = cell
    return misfits


def _content(name: str) -> bytes:
    stream = gdal.VSIFOpenL(name, "rb")
    try:
        return bytes(gdal.VSIFReadL(1, gdal.VSIStatL(name).size, stream))
    finally:
        gdal.VSIFCloseL(stream)
