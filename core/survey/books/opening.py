"""From a file, or a layer's attributes, to a field book that can be had in any unit of angles."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path

from ...errors import InputError
from ...language import tr
from ...lists.control_points import InMemory
from ...lists.formats.codes import FormatCode
from ...lists.formats.encoding import detect_encoding, named_encoding
from ...lists.formats.gsi import Gsi
from ...lists.formats.recognition import OpenSheets, open_tables
from ...lists.formats.rw5 import Rw5
from ...lists.formats.sdr33 import Sdr33
from ...lists.formats.table import Table, TextTable
from ...lists.formats.text_file import LINE_END, TextFile
from ...reading.overrides import Overrides
from ..field_book import FieldBook
from .book_table import find_book, only_coordinates
from .gsi_book import GsiBook
from .instrument import Instrument
from .rw5_book import Rw5Book
from .sdr_book import SdrBook
from .table_book import table_book

BookIn = Callable[[str], FieldBook]
"""From one of ``ANGLE_UNITS`` to the book. It raises if an angle is impossible in that unit."""
_INSTRUMENTS: list[tuple[type[TextTable], type[Instrument]]] = [(Sdr33, SdrBook), (Gsi, GsiBook), (Rw5, Rw5Book)]


def open_field_book(
    path: Path,
    keep_going: Callable[[], None] = lambda: None,
    open_sheets: OpenSheets | None = None,
    overrides: Overrides | None = None,
) -> BookIn:
    """Of the ``overrides``, the sheet and the encoding count."""
    overrides = overrides or Overrides()
    if reader_in := open_instrument_file(path, keep_going, overrides.encoding):
        return lru_cache(None)(lambda unit: _book_of(reader_in(unit)))
    tables, notices = open_tables(path, None, overrides, keep_going, open_sheets)
    if isinstance(tables[0], TextTable) and tables[0].columns:
        raise _other_format(tables[0])
    return _book_among(tables, [str(notice) for notice in notices if notice.code is not FormatCode.OTHER_SHEETS])


def open_instrument_file(
    path: Path, keep_going: Callable[[], None], encoding: str = ""
) -> Callable[[str], Instrument] | None:
    """From a unit of angles to a reader that has read the file. None for a file in none of the three formats."""
    try:
        name = (named_encoding(encoding) if encoding else detect_encoding(path, True, keep_going)).name
    except InputError:
        return None
    file = TextFile(path, name, keep_going)
    kind = next((kind for table, kind in _INSTRUMENTS if table.recognises(file)), None)
    if kind is None:
        return None
    lines = [(number, text) for number, line, _ in file.numbered_lines() if (text := line.rstrip(LINE_END)).strip()]

    def read(unit: str) -> Instrument:
        reader = kind(lines, unit)
        reader.read()
        return reader

    return read


def _book_of(reader: Instrument) -> FieldBook:
    if not reader.sightings and reader.places and not reader.has_left_out:
        raise only_coordinates()
    return reader.book()


def _other_format(table: TextTable) -> InputError:
    return InputError(
        tr(
            "The field book (OBSERVATIONS) is in the format {format}, from which only coordinates are read. Give it as "
            "the control points (CONTROL), or export its observations as GSI, SDR33, RW5 or a table.",
            format=tr(table.title),
        )
    )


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
