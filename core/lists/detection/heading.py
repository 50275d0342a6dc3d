"""What stands above the data: titles and the header. A row in doubt counts as data, so that it is not lost."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...point_text.system_names import without_mentions
from ...reading.overrides import column_named
from ...reading.rows import BLANKS, Row, squeezed
from ..cells import is_like_coordinate, is_number
from ..places import SQUARE, Place
from .column_names import POSITION, label_of, named_pairs
from .sample import Sample

_MOST_TITLES_LIKE_DATA, _LONGEST_TITLE = 2, 1000
_ONE_NAME = re.compile(r"(?i).* [(\[].*[)\]]|(point|punkti|pisteen) (no|nr|nro|id|number|numero)\.?")
_YEAR = re.compile(r"(19|20)\d\d")
_VALUE = re.compile(r"\s*(?:[NSEW(]|POINT ?Z? ?\()?\s*[-+−]?\s*\d")


class Header(NamedTuple):
    row: Row | None = None
    """None if the list has none, or if its format gives the names."""
    names: tuple[str, ...] = ()
    is_in_step: bool = True
    """Whether each name stands over its column."""

    def name(self, column: int) -> str:
        return self.names[column] if self.is_in_step and column < len(self.names) else ""


def _has_values(row: Row) -> bool:
    cells = [cell for cell in row.cells if _VALUE.match(cell) and label_of(cell).axis is None]
    return not row.is_comment and (len(cells) > 1 or any(len(re.findall(r"\d{2,}", cell)) > 1 for cell in cells))


def _words(sample: Sample, row: Row) -> list[str]:
    """A header's cells, without a comment sign, and with the likes of 'X (m)' and 'Point no' in one cell."""
    cells = [cell.strip() for cell in row.cells]
    if sample.table.separator not in BLANKS:
        return cells
    joined: list[str] = []
    for cell in cells[1:] if cells[0] in ("#", "//") else cells:
        if joined and _ONE_NAME.fullmatch(f"{joined[-1]} {cell}"):
            joined[-1] += f" {cell}"
        elif cell != "±":
            joined.append(cell)
    return joined


def _header(sample: Sample, row: Row) -> Header:
    """With the gaps filled from the upper row of a two-row header, whose headings also tell equal names apart."""
    names, by_blanks = _words(sample, row), sample.table.separator in BLANKS
    upper = next((one for one in sample.rows if one.line == row.line - 1), None)
    if upper and upper.filled > 1 and not by_blanks and not _has_values(upper):
        lower, heading = names + [""] * (len(upper.cells) - len(names)), ""
        names = []
        for column, name in enumerate(lower):
            heading = upper.cell(column) or heading
            is_repeated = bool(name) and lower.count(name) > 1
            names.append(f"{heading} {name}".strip() if is_repeated else name or upper.cell(column) * (not lower[0]))
    widths = {len(one.cells) for one in sample.rows if one.line > row.line and _has_values(one)}
    # In the plugin's own lists, only a row with a problem has the last cell.
    is_in_step = bool({len(names), len(names) - (names[-1:] == ["problem"])} & widths) or not widths
    is_in_step = (
        is_in_step or not sample.table.separator or (not by_blanks and len(names) > min(widths) and max(widths) > 1)
    )
    return Header(row, tuple(names), is_in_step)


def named_header(sample: Sample) -> Header:
    """The row that names the coordinates, if one does: the last before the values that it stands over."""
    overrides, known = sample.overrides, sample.table.columns
    if known or overrides.has_header is False:
        return Header(names=known.names if known else ())
    given = [name for name in (overrides.north_column, overrides.east_column) if re.search(r"[^\d+]", name)]
    header, rows_of_values = Header(), 0
    for row in sample.rows if overrides.title_lines is None else sample.rows[:1]:
        words = _words(sample, row)
        is_given = bool(given) and all(column_named(name, words, 0) is not None for name in given)
        # N and E may be hemispheres, and a header may have years in it.
        numbers = sum(is_number(word) and not _YEAR.fullmatch(word) for word in words if _VALUE.match(word))
        is_data = numbers > 1 or any(map(is_like_coordinate, words))
        if is_data or (_has_values(row) and not (is_given or named_pairs(words))):
            rows_of_values += 1
            if header.row or rows_of_values > _MOST_TITLES_LIKE_DATA:
                break
        elif is_given or named_pairs(words) or (not header.row and _names_a_point(sample, row, words)):
            header = _header(sample, row)
    return header


def _names_a_point(sample: Sample, row: Row, words: list[str]) -> bool:
    columns = [column for column, word in enumerate(words) if label_of(word).axis == POSITION]
    return any(text and one.line > row.line for column in columns for one, text in _cells_of_points(sample, column))


def _cells_of_points(sample: Sample, column: int) -> list[tuple[Row, str]]:
    return list(zip(sample.rows, sample.texts(Place((column,), part=1))))


def worded_header(sample: Sample, columns: list[int], model: Row) -> Header:
    """A header that doesn't name the coordinates, which are in ``columns``. ``model`` is the first row with them."""
    overrides = sample.overrides
    if overrides.has_header is False or sample.table.columns:
        return Header()
    rows = sample.rows if overrides.title_lines is None else sample.rows[:1]
    above = [row for row in rows if row.line < model.line]

    def is_worded(row: Row) -> bool:
        cells = _words(sample, row)
        is_prose = sample.table.separator in BLANKS and len(cells) > len(model.cells)
        if len(cells) < len(model.cells) or is_prose or any(map(is_number, cells)):
            return False
        # As P0 is to P1.
        is_id = any(
            re.search(r"\d", a) and re.sub(r"\d+", "", a) == re.sub(r"\d+", "", b) for a, b in zip(cells, model.cells)
        )
        names = [cells[column] for column in columns]
        is_named = all(name[:1].isalpha() for name in names if name) and row.filled > 1
        return not is_id and len(set(names)) == len(names) and names[0][:1].isalpha() and is_named

    row = next(filter(is_worded, above), None) or (next(iter(above[::-1] or rows)) if overrides.has_header else None)
    return _header(sample, row)._replace(is_in_step=True) if row else Header()


def in_step(header: Header, first: Place, second: Place) -> Header:
    """A header of another width than the rows, with the names of its one pair of axes moved over the coordinates."""
    pairs, names = named_pairs(header.names), list(header.names)
    if header.is_in_step or len(pairs) != 1 or first.part is not None or pairs[0] == (first.main, second.main):
        return header._replace(is_in_step=True)
    (one, other), start = pairs[0], first.columns[0]
    moved = [
        *squeezed(names[:one], start, " "),
        *squeezed(names[one:other], second.columns[0] - start, " "),
        *squeezed([names[other]], len(second.columns), " "),
        *names[other + 1 :],
    ]
    return Header(header.row, tuple(moved))


def first_data_line(sample: Sample, columns: list[int], model: Row) -> int:
    """In a list without a header, where ``model`` is the first row with coordinates."""
    if sample.overrides.title_lines is not None or sample.table.columns:
        return (sample.overrides.title_lines or 0) + 1

    def is_bad_data(row: Row) -> bool:
        is_lone_id = row.filled == 1 and re.fullmatch(r"[^\W\d]{0,3}-?\d+", row.cell(0)) is not None
        is_as_full = row.filled > 1 and len(row.cells) == len(model.cells)
        has_number = len(row.cells) <= len(model.cells) and any(is_number(row.cell(column)) for column in columns)
        has_long_number = any(is_number(cell) and len(cell.strip()) > len("1938") for cell in row.cells)
        return not row.is_comment and (is_lone_id or is_as_full or has_number or has_long_number)

    return next(row.line for row in sample.rows if row is model or is_bad_data(row))


def titles_of(sample: Sample, header: Header) -> str:
    """The format's own statement, and the lines above the header or, failing one, above the first long number."""
    titles = [sample.table.statement()]
    for row in () if sample.table.columns else sample.start:
        text = " ".join(row.cells)
        is_title = row.line <= (sample.overrides.title_lines or 0) or row.is_comment
        if row.line >= header.row.line if header.row else not is_title and _is_like_data(row):
            break
        titles.append(text)
    if header.row and sample.table.separator in BLANKS and not named_pairs(header.names):
        # A title with as many words as there are columns passes for a header.
        titles.append(" ".join(header.names))
    return "\n".join(title[:_LONGEST_TITLE] for title in titles)[: 10 * _LONGEST_TITLE]


def _is_like_data(row: Row) -> bool:
    text = without_mentions(" ".join(row.cells)[:_LONGEST_TITLE])
    return len(re.findall(r"\d[\d.,]{4,}|\d+[.,]\d+|\d+°|\d+ \d+ \d+", text)) > 1 or SQUARE.search(text) is not None
