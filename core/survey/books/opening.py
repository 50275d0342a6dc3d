"""From a file, or a layer's attributes, to a field book that can be had in any unit of angles."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path

from ...errors import InputError
from ...language import tr
from ...lists.control_points import InMemory
from ...lists.formats.codes import FormatCode
from ...lists.formats.recognition import OpenSheets, open_tables
from ...lists.formats.table import Table
from ...reading.overrides import Overrides
from ..field_book import FieldBook
from .book_table import find_book, only_coordinates
from .table_book import table_book

BookIn = Callable[[str], FieldBook]
"""From one of ``ANGLE_UNITS`` to the book. It raises if an angle is impossible in that unit."""


def open_field_book(
    path: Path,
    keep_going: Callable[[], None] = lambda: None,
    open_sheets: OpenSheets | None = None,
    overrides: Overrides | None = None,
) -> BookIn:
    """Of the ``overrides``, the sheet and the encoding count."""
    tables, notices = open_tables(path, None, overrides or Overrides(), keep_going, open_sheets)
    if tables[0].columns:
        raise only_coordinates()
    return _book_among(tables, [str(notice) for notice in notices if notice.code is not FormatCode.OTHER_SHEETS])


def field_book_in(header: Sequence[str], rows: Sequence[Sequence[str]]) -> BookIn:
    """A table in memory. Its header is row 1, as in a file."""
    return _book_among([InMemory(header, rows)], [])


def _book_among(tables: list[Table], doubts: list[str]) -> BookIn:
    if all(table.is_empty() for table in tables):
        raise InputError(tr("The field book is empty."))
    table, other_sheets = find_book(tables)
    if other_sheets:
        text = tr(
            "Only the sheet '{name}' is read. These hold field books too: {names}. Choose one with SHEET.",
            name=table.sheet,
            names=", ".join(other_sheets),
        )
        doubts = [*doubts, text]
    return lru_cache(None)(lambda unit: table_book(table, unit, doubts))
