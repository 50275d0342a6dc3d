"""What stands above the data: titles and the header. A row in doubt counts as data, so that it is not lost."""

from __future__ import annotations

import re
from typing import NamedTuple

from .cuts import SQUARE, value_in
from .labels import label_of, named_pairs
from .overrides import column_named
from .rows import Row
from .sample import Place, Sample
from .system_names import split_mentions
from .values import is_like_coordinate, is_number
from .vocabulary import AXIS_OF_WORD, IN_A_ROW_OF_UNITS, POSITION

_MOST_TITLES_LIKE_DATA, _LONGEST_TITLE = 2, 1000
_ONE_NAME = re.compile(r"(?i).* [(\[].*[)\]]|(point|punkti|pisteen) (no|nr|nro|id|number|numero)\.?")
_VALUE = re.compile(r"\s*(?:[NSEW(]|POINT ?Z? ?\()?\s*[-+−]?\s*\d")
_YEAR_OR_ID = re.compile(r"(19|20)\d\d|[NSEW]\d+")
_UNIT = re.compile(rf"(?i)[(\[]?(?:{IN_A_ROW_OF_UNITS})[)\]]?")
_RULED_LINE = re.compile(r"[-=_+|*~:─━═┼ ]*[-=_*~─━═]{3}[-=_+|*~:─━═┼ ]*")


class Header(NamedTuple):
    row: Row | None = None
    """None if the list has none, or if its format gives the names."""
    names: tuple[str, ...] = ()
    is_in_step: bool = True
    """Whether each name stands over its column."""

    def name(self, column: int) -> str:
        return self.names[column] if self.is_in_step and column < len(self.names) else ""


def is_decoration(row: Row) -> bool:
    """A ruled line, or a row of units. Like a blank line, it is no row of the list."""
    units = sum(_UNIT.fullmatch(cell.strip()) is not None for cell in row.cells)
    return not row.digits and (units > 1 or _RULED_LINE.fullmatch("".join(row.cells)) is not None)


def _has_values(row: Row) -> bool:
    cells = [cell for cell in row.cells if _VALUE.match(cell) and label_of(cell).role not in AXIS_OF_WORD.values()]
    return not row.is_comment and (len(cells) > 1 or any(len(re.findall(r"\d{2,}", cell)) > 1 for cell in cells))


def _words(sample: Sample, row: Row) -> list[str]:
    """A header's cells, without a comment sign, and with the likes of 'X (m)' and 'Point no' in one cell."""
    cells = [cell.strip() for cell in row.cells]
    if not sample.by_blanks:
        return cells
    joined: list[str] = []
    for cell in cells[1:] if cells[0] in ("#", "//") else cells:
        if joined and _ONE_NAME.fullmatch(f"{joined[-1]} {cell}"):
            joined[-1] += f" {cell}"
        elif cell != "±":
            joined.append(cell)
    return joined


def _with_upper_row(names: list[str], upper: Row) -> list[str]:
    """A two-row header's upper row fills the gaps, and its headings tell equal names apart."""
    lower, heading, full = names + [""] * (len(upper.cells) - len(names)), "", []
    for column, name in enumerate(lower):
        heading = upper.cell(column) or heading
        if name and lower.count(name) > 1:
            full.append(f"{heading} {name}".strip())
        else:
            full.append(name if name or lower[0] else upper.cell(column))
    return full


def _header(sample: Sample, row: Row) -> Header:
    names = _words(sample, row)
    upper = next((one for one in sample.rows if one.line == row.line - 1), None)
    if upper and upper.filled > 1 and not (sample.by_blanks or _has_values(upper) or is_decoration(upper)):
        names = _with_upper_row(names, upper)
    widths = {len(one.cells) for one in sample.rows if one.line > row.line and _has_values(one)}
    # In the plugin's own lists, only a row with a problem has the last cell.
    is_as_wide = not widths or len(names) in widths or (names[-1] == "problem" and len(names) - 1 in widths)
    may_end_early = not sample.by_blanks and bool(widths) and len(names) > min(widths) and max(widths) > 1
    return Header(row, tuple(names), is_as_wide or may_end_early or not sample.table.separator)


def named_header(sample: Sample) -> Header:
    """The row that names the coordinates, if one does: the last before the values that it stands over."""
    overrides, known = sample.overrides, sample.table.columns
    if known or sample.table.cut or overrides.has_header is False:
        return Header(names=known.names if known else ())
    given = [name for name in (overrides.north_column, overrides.east_column) if re.search(r"[^\d+]", name)]
    header, rows_of_values = Header(), 0
    for row in sample.rows if overrides.title_lines is None else sample.rows[:1]:
        words = _words(sample, row)
        # A header may have years in it.
        numbers = sum(bool(_VALUE.match(word) and value_in(word) and not _YEAR_OR_ID.fullmatch(word)) for word in words)
        is_data = numbers > 1 or any(map(is_like_coordinate, words))
        is_given = bool(given) and all(column_named(name, words, 0) is not None for name in given)
        if not is_data and (is_given or named_pairs(words)):
            header = _header(sample, row)
        elif is_data or _has_values(row):
            rows_of_values += 1
            if header.row or rows_of_values > _MOST_TITLES_LIKE_DATA:
                break
        elif not header.row and _names_a_point(sample, row, words):
            header = _header(sample, row)
    return header


def _names_a_point(sample: Sample, row: Row, words: list[str]) -> bool:
    places = [Place((column,), part=1) for column, word in enumerate(words) if label_of(word).role == POSITION]
    return any(text and one.line > row.line for place in places for one, text in zip(sample.rows, sample.texts(place)))


def worded_header(sample: Sample, columns: list[int], model: Row) -> Header:
    """A header that doesn't name the coordinates, which are in ``columns``. ``model`` is the first row with them."""
    if sample.overrides.has_header is False or sample.table.columns:
        return Header()

    def is_worded(row: Row) -> bool:
        cells = _words(sample, row)
        is_prose = sample.by_blanks and len(cells) > len(model.cells)
        if len(cells) < len(model.cells) or is_prose or any(map(is_number, cells)) or row.filled < 2:
            return False
        # A row that has P0 over P1 is a point without coordinates.
        stems = (
            (re.sub(r"\d+", "", a), re.sub(r"\d+", "", b)) for a, b in zip(cells, model.cells) if re.search(r"\d", a)
        )
        names = [cells[column] for column in columns]
        are_words = all(name[0].isalpha() for name in names if name) and bool(names[0])
        return are_words and len(set(names)) == len(names) and not any(a == b for a, b in stems)

    rows = sample.rows if sample.overrides.title_lines is None else sample.rows[:1]
    above = [row for row in rows if row.line < model.line]
    row = next(filter(is_worded, above), None)
    if row is None and sample.overrides.has_header:
        row = above[-1] if above else rows[0]
    return _header(sample, row)._replace(is_in_step=True) if row else Header()


def titles_of(sample: Sample, header: Header) -> str:
    """The format's own statement, and the lines above the header or, failing one, above the first long numbers."""
    titles = [sample.table.statement()]
    for row in () if sample.table.columns or sample.table.cut else sample.start:
        is_title = row.line <= (sample.overrides.title_lines or 0) or row.is_comment
        if row.line >= header.row.line if header.row else not is_title and is_like_data(row):
            break
        titles.append(" ".join(row.cells))
    if header.row and sample.by_blanks and not named_pairs(header.names):
        # A title with as many words as there are columns passes for a header.
        titles.append(" ".join(header.names))
    return "\n".join(title[:_LONGEST_TITLE] for title in titles)[: 10 * _LONGEST_TITLE]


def is_like_data(row: Row) -> bool:
    text = split_mentions(" ".join(row.cells)[:_LONGEST_TITLE])[1]
    return len(re.findall(r"\d[\d.,]{4,}|\d+[.,]\d+|\d+°|\d+ \d+ \d+", text)) > 1 or SQUARE.search(text) is not None
