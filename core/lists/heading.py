"""What stands above the data: titles and the header. A row in doubt counts as data, so that it is not lost."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..diagnosis.axis_order import AXIS_PAIRS, HEIGHT, axis_of_label
from .cells import is_number
from .layout import column_named
from .sample import Sample
from .text_rows import BLANKS, Row, squeezed

_MOST_TITLES_LIKE_DATA = 2
_ONE_NAME = re.compile(r"(?i).* [(\[].*[)\]]|(point|punkti|pisteen) (no|nr|nro|id|number|numero)\.?")


def labels(cells: Sequence[str], columns: Sequence[int], span: int) -> list[str | None]:
    """The axis that a header gives each coordinate."""
    return [next(filter(None, map(axis_of_label, cells[start : start + span])), None) for start in columns]


def words(row: Row, separator: str) -> list[str]:
    """A header's cells, without a comment sign, and with the likes of 'X (m)' and 'Point no' in one cell."""
    cells = [cell.strip() for cell in row.cells]
    if separator not in BLANKS:
        return cells
    joined: list[str] = []
    for cell in cells[1:] if cells[0] in ("#", "//") else cells:
        if joined and _ONE_NAME.fullmatch(f"{joined[-1]} {cell}"):
            joined[-1] += f" {cell}"
        else:
            joined.append(cell)
    return joined


def axis_columns(cells: list[str]) -> list[int]:
    """Where a header has its two axes, if it has just two."""
    axes = {column: axis for column, axis in enumerate(map(axis_of_label, cells)) if axis not in (None, HEIGHT)}
    return list(axes) if len(axes) == 2 and set(axes.values()) in AXIS_PAIRS else []


def find_header(sample: Sample, columns: tuple[int, int], span: int, data: list[Row]) -> Row | None:
    """``data`` are the rows with coordinates in those columns."""
    overrides = sample.overrides
    if overrides.has_header is False:
        return None
    rows = sample.first_rows if overrides.title_lines is None else sample.first_rows[:1]
    above = [row for row in rows if row.line < data[0].line]
    named = [name for name in (overrides.north_column, overrides.east_column) if name and not name.isdecimal()]

    def is_labelled(row: Row) -> bool:
        cells = words(row, sample.separator)
        is_named = bool(named) and all(column_named(name, cells, 0) in columns for name in named)
        return is_named or set(labels(cells, columns, span)) in AXIS_PAIRS

    def is_labelled_elsewhere(row: Row) -> bool:
        cells = words(row, sample.separator)
        may_be_shifted = sample.separator in BLANKS or len(cells) < len(data[0].cells)
        return may_be_shifted and bool(axis_columns(cells)) and not any(map(is_number, cells))

    def is_worded(row: Row) -> bool:
        cells = words(row, sample.separator)
        if len(cells) < len(data[0].cells) or any(map(is_number, cells)):
            return False
        first, second = (cells[column] for column in columns)
        is_prose = sample.separator in BLANKS and len(cells) > len(data[0].cells)
        return first != second and first[:1].isalpha() and second[:1].isalpha() and not is_prose

    # A title such as "Sheet;4;1938" may pass for a point.
    titles_end = data[min(_MOST_TITLES_LIKE_DATA, len(data) - 1)].line
    among_data = [row for row in rows if data[0].line < row.line < titles_end and not any(map(is_number, row.cells))]
    for candidates, test in (
        (above[::-1], is_labelled),
        (above[::-1], is_labelled_elsewhere),
        (among_data, is_labelled),
        (above, is_worded),
    ):
        if header := next(filter(test, candidates), None):
            return header
    return next(iter(above[::-1] or rows), None) if overrides.has_header else None


def header_names(sample: Sample, header: Row, columns: tuple[int, int], span: int) -> list[str]:
    """Moved to stand over their columns, and with the gaps filled from the upper row of a two-row header."""
    names = words(header, sample.separator)
    axes = axis_columns(names)
    if axes and set(labels(names, columns, span)) not in AXIS_PAIRS and _is_out_of_step(sample, header, names):
        (first, second), (to_first, to_second) = axes, columns
        return [
            *squeezed(names[:first], to_first, " "),
            *squeezed(names[first:second], to_second - to_first, " "),
            *squeezed([names[second]], span, " "),
            *names[second + 1 :],
        ]
    upper = next((row for row in sample.rows if row.line == header.line - 1), None)
    if upper and upper.filled > 1 and not names[0]:
        return [header.cell(column) or upper.cell(column) for column in range(max(len(names), len(upper.cells)))]
    return names


def _is_out_of_step(sample: Sample, header: Row, names: list[str]) -> bool:
    return any(len(row.cells) != len(names) for row in sample.rows if row.line > header.line)


def first_data_line(sample: Sample, columns: tuple[int, int], model: Row) -> int:
    """In a list without a header, where ``model`` is the first row with coordinates."""
    if sample.overrides.title_lines is not None:
        return sample.overrides.title_lines + 1

    def is_bad_data(row: Row) -> bool:
        is_lone_id = row.filled == 1 and re.fullmatch(r"[^\W\d]{0,3}-?\d+", row.cell(0)) is not None
        is_as_full = row.filled > 1 and len(row.cells) == len(model.cells)
        has_number = len(row.cells) <= len(model.cells) and any(is_number(row.cell(column)) for column in columns)
        has_long_number = any(is_number(cell) and len(cell.strip()) > len("1938") for cell in row.cells)
        return not row.is_comment and (is_lone_id or is_as_full or has_number or has_long_number)

    return next((row.line for row in sample.first_rows if row is model or is_bad_data(row)), 1)
