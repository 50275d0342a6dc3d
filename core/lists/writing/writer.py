"""Writing rows as a new table, as text or xlsx. No cell can turn into a formula."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ...errors import InputError
from ...language import spaced
from ...reading.rows import BLANKS
from ...reading.values import OTHER_MARK
from ..formats.xlsx import MOST_ROWS
from ..formats.xlsx_package import MACRO_SUFFIX
from ..formats.xlsx_writing import Cell, typed
from ..layout import Layout
from ..reader import CoordinateList
from .codes import WritingCode

_THOUSANDS = re.compile(r"(?<=\d)[ \u00a0\u202f](?=\d{3})")
_NOTHING = "_"
"""It holds an empty cell's place between blanks."""
WriteRow = Callable[[Sequence[str]], object]
WriteWorkbook = Callable[[Path, list[list[Cell]]], None]
"""Writes a new xlsx workbook, which takes a library that ``core`` does without."""
_FORMULA_START = ("=", "+", "-", "@", "\t", "\r")
# A signed number or angle, or a dash for "unknown", has nothing for a spreadsheet to run.
_SIGNED_VALUE = re.compile(r"[-+] ?[.,]?\d[\d.,'\"°º′’″”:dms \u00a0\u202f]*([eE][-+]?\d+|g(on|rad)?|deg|[NE])?|-+|\+")
# GDAL holds a new workbook in memory whole.
MOST_WORKBOOK_CELLS = 5_000_000


def as_text(cell: str) -> str:
    """A cell that a spreadsheet won't run.

    >>> as_text("=1+1"), as_text("-32800,92"), as_text("-1+1")
    ("'=1+1", '-32800,92', "'-1+1")
    """
    is_risky = cell.lstrip(" \n").startswith(_FORMULA_START) and not _SIGNED_VALUE.fullmatch(cell.strip(" "))
    return f"'{cell}" if is_risky else cell


@contextmanager
def open_writer(path: Path, like: CoordinateList, write_workbook: WriteWorkbook) -> Iterator[WriteRow]:
    """Text is in the list's own encoding, separator and line ends."""
    if path.suffix.lower() == ".xlsx":
        yield from _gathered(path, like.layout, write_workbook)
        return
    if path.suffix.lower() == MACRO_SUFFIX:
        raise InputError(WritingCode.UNWRITTEN_KIND(suffix=MACRO_SUFFIX))
    separator, file = like.layout.separator, like.table.file
    encoding, line_end = (file.encoding, file.line_end) if file else ("utf-8-sig", "\r\n")
    by_blanks = separator in BLANKS
    # A spreadsheet may split at another separator than ours, so a cell that hides a formula is quoted too.
    needs_quotes = re.compile(rf'["\r\n]|[,;\t]\s*[=+@-]|{re.escape(separator)}' + r"|\t|^ | $" * by_blanks)

    def quoted(cell: str) -> str:
        return '"{}"'.format(cell.replace('"', '""')) if needs_quotes.search(cell) else cell

    def write(cells: Sequence[str]) -> None:
        texts = [quoted(as_text(cell)) for cell in cells]
        if by_blanks:
            while texts and not texts[-1]:
                texts.pop()
            texts = [text or _NOTHING for text in texts]
        stream.write(separator.join(texts) + line_end)

    with path.open("w", encoding=encoding, errors="replace", newline="") as stream:
        yield write


def _gathered(path: Path, layout: Layout, write_workbook: WriteWorkbook) -> Iterator[WriteRow]:
    other_mark, rows, count = OTHER_MARK[layout.decimal_mark], list[list[Cell]](), 0

    measured = {place.main for place in (layout.north, layout.east, layout.height) if place and place.part is None}

    def cell(column: int, text: str) -> Cell:
        # As numbers, the IDs 1.1 and 1.10 would be the same.
        is_text = other_mark in text or (column == layout.identifier and layout.decimal_mark in text)
        number = typed(_THOUSANDS.sub("", text.strip()) if column in measured else text.strip())
        return text if is_text or isinstance(number, str) else number

    def write(cells: Sequence[str]) -> None:
        nonlocal count
        count += len(cells)
        if len(rows) >= MOST_ROWS or count > MOST_WORKBOOK_CELLS:
            limits = {"rows": spaced(MOST_ROWS), "cells": spaced(MOST_WORKBOOK_CELLS)}
            raise InputError(WritingCode.TOO_LARGE_FOR_WORKBOOK(**limits))
        rows.append([cell(column, text) for column, text in enumerate(cells)])

    yield write
    write_workbook(path, rows)
