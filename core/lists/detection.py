"""A list's layout, built around its best pair of columns."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable

from ..diagnosis.axis_order import HEIGHT, X, Y, axis_of_label, north_is_first
from ..errors import InputError
from ..language import tr
from ..notation import EAST, NORTH
from .ambiguity import check_ambiguity
from .cells import OTHER_MARK, has_decimals, is_like_coordinate, is_number, read_metres, unclear_mark
from .heading import first_data_line, header_names, labels
from .layout import NO_COLUMN, Layout, RowShape, column_named
from .pairs import ID_LABEL, Pair, named_column
from .sample import Sample
from .text_rows import BLANKS, SPACES, Row

_HIGHEST_GROUND_M = 2000
_WORKBOOK_SEPARATOR = ";"


def detect_layout(sample: Sample, pairs: list[Pair]) -> Layout:
    best, header = pairs[0], pairs[0].header
    if header and header.line >= best.data[-1].line:
        raise InputError(tr("The list has a header, but no rows with coordinates."))
    first_line = header.line + 1 if header else first_data_line(sample, best.columns, best.data[0])
    names = header_names(sample, header, best.columns, best.span) if header else []
    shape = _shape(sample, best, len(names))
    names += [""] * (_width(sample, best, shape, len(names)) - len(names))
    decimal_mark = best.decimal_mark or sample.mark_of_other_numbers()
    layout = Layout(
        separator=sample.separator or sample.overrides.separator or _WORKBOOK_SEPARATOR,
        decimal_mark=decimal_mark,
        marks_thousands=bool(sample.overrides.decimal_mark) or _marks_thousands(best, decimal_mark),
        titles=[row for row in sample.start if row.line < (header.line if header else first_line)],
        header=header,
        names=[name or f"column_{number}" for number, name in enumerate(names, 1)],
        first_line=first_line,
        shape=shape,
        north=best.columns[0],
        east=best.columns[1],
        span=best.span,
    )
    check_ambiguity(sample, layout, pairs)
    if not _north_is_first(sample, layout, best):
        layout.north, layout.east = layout.east, layout.north
    layout.height = _chosen(layout, sample.overrides.height_column, _height_columns(layout, best))
    if layout.height in layout.coordinate_columns:
        raise InputError(
            tr("'{column}' can't be both a coordinate and the height.", column=sample.overrides.height_column)
        )
    layout.identifier = _chosen(layout, sample.overrides.id_column, _id_columns(layout))
    return layout


def _shape(sample: Sample, pair: Pair, header_width: int) -> RowShape:
    widths = Counter(len(row.cells) for row in pair.data)
    # Between blanks a row more often lacks a cell, and between other separators it more often has one too many.
    width = max(sorted(widths, reverse=sample.separator in BLANKS), key=widths.__getitem__)
    if pair.is_labelled and width > header_width and header_width in widths:
        width = header_width

    def mostly(test: Callable[[str], bool], rows: list[Row]) -> frozenset[int]:
        counts = Counter(column for row in rows for column, cell in enumerate(row.cells) if test(cell))
        return frozenset(column for column, count in counts.items() if 2 * count > len(rows))

    numbers = mostly(is_number, [row for row in pair.data if len(row.cells) == width])
    return RowShape(
        width=width,
        numbers=numbers,
        decimals=mostly(has_decimals, pair.data),
        like_coordinates=mostly(is_like_coordinate, pair.data),
        text_start=max({*numbers, pair.columns[1] + pair.span - 1}) + 1,
    )


def _width(sample: Sample, pair: Pair, shape: RowShape, header_width: int) -> int:
    if not sample.separator:
        return sample.width
    widest = max(len(row.cells) for row in pair.data)
    if sample.separator == SPACES:
        # The words of a remark at the end share one column.
        return max(header_width, min(widest, shape.text_start + 1))
    is_header_whole = pair.is_labelled and sample.separator not in BLANKS
    return header_width if is_header_whole else max(header_width, widest)


def _marks_thousands(pair: Pair, decimal_mark: str) -> bool:
    """By a cell that leaves no doubt, or because the points only fit that way."""
    other = OTHER_MARK[decimal_mark]
    cells = [row.cell(column) for row in pair.data for column in pair.columns]
    is_proved = any(other in cell and cell.count(other) + cell.count(decimal_mark) > 1 for cell in cells)
    return is_proved or (any(unclear_mark(cell) for cell in cells) and not any(decimal_mark in cell for cell in cells))


def _north_is_first(sample: Sample, layout: Layout, pair: Pair) -> bool:
    overrides, first_columns = sample.overrides, range(pair.columns[0], pair.columns[0] + pair.span)
    north, east = (named_column(sample, pair.header, name) for name in (overrides.north_column, overrides.east_column))
    if overrides.north_column and overrides.east_column and (north in first_columns) == (east in first_columns):
        raise InputError(tr("NORTH_COLUMN and EAST_COLUMN name the same column."))
    by_size = north_is_first(sample.system, *pair.values)
    layout.is_order_sure = by_size is not None
    if overrides.north_column or overrides.east_column:
        return north in first_columns if overrides.north_column else east not in first_columns
    axes = labels(layout.names, pair.columns, pair.span)
    said = [
        first == NORTH or second == EAST for first, second in (pair.letters, axes) if {NORTH, EAST} & {first, second}
    ]
    by_habit = axes[0] != Y and axes[1] != X
    north_first = by_size if by_size is not None else said[0] if said else by_habit
    name = layout.names[pair.columns[0 if north_first else 1]]
    if by_size is None and not said:
        layout.warnings.append(
            tr(
                "Neither the magnitudes nor the header tell which axis is which. '{column}' is taken as north, by "
                "the national habit that X is north and comes first. If it is not, name the right column "
                "(NORTH_COLUMN).",
                column=name,
            )
        )
    elif said and said[0] != north_first:
        layout.warnings.append(tr("By its magnitudes '{column}' is north, against its label.", column=name))
    return north_first


def _height_columns(layout: Layout, pair: Pair) -> list[int]:
    def heights(column: int) -> list[float]:
        """None unless most of the filled cells are numbers."""
        cells = [cell for row in pair.data if (cell := row.cell(column))]
        numbers = [abs(read_metres(cell)) for cell in cells if is_number(cell)]
        return numbers if 2 * len(numbers) > len(cells) else []

    coordinates = layout.coordinate_columns
    if layout.header:
        named = [c for c, name in enumerate(layout.names) if axis_of_label(name) == HEIGHT and c not in coordinates]
        # "H" is likelier the point's height than "building height" is.
        return sorted(filter(heights, named), key=lambda column: len(re.findall(r"[^\W\d_]{2,}", layout.names[column])))
    following = coordinates[-1] + 1
    found = heights(following)
    is_code = pair.columns[0] in layout.shape.decimals and not any(has_decimals(r.cell(following)) for r in pair.data)
    return [following] if 2 * len(found) > len(pair.data) and max(found) < _HIGHEST_GROUND_M and not is_code else []


def _id_columns(layout: Layout) -> list[int]:
    taken = {*layout.coordinate_columns, layout.height}
    labelled = [column for column, name in enumerate(layout.names) if ID_LABEL.match(name)]
    return [column for column in (*labelled, 0) if column not in taken]


def _chosen(layout: Layout, name: str, detected: list[int]) -> int | None:
    if not name:
        return detected[0] if detected else None
    if name.casefold() == NO_COLUMN:
        return None
    column = column_named(name, layout.names, len(layout.names))
    if column is None:
        raise InputError(
            tr("The list has no column '{name}'. It has: {names}.", name=name, names=", ".join(layout.names))
        )
    return column
