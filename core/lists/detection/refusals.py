"""Why a list is not read: it can be read in two ways, or in none."""

from __future__ import annotations

import math
import re
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...language import tr
from ...notation import plain
from ...point_text.system_names import has_squares
from ...reading.rows import BLANKS, SPACES, Row
from ..cells import DD_MMSS, DEGREES, METRES, SCALES, Notation, unclear_mark, unclear_mark_error
from ..places import SQUARE
from .column_names import named_pairs
from .heading import Header
from .readings import Reading
from .sample import Sample, value_of

# Decimal degrees pass for minutes and seconds so many times by a chance of less than one in a million.
_ENOUGH_MINUTES = 15


def _row_that_differs(one: Reading, other: Reading) -> int | None:
    """A row of the sample in which two readings give different points, by more than their last digits."""
    sample, (a, b), (c, d) = one.sample, *(_all_values(reading) for reading in (one, other))
    step = max(SCALES.get(each.notation.unit, 1) * 10.0 ** -min(each.decimals) for each in (one, other))
    step = 0.99 * min(step, 1e-4 if sample.is_geographic else 1)
    is_same = (np.abs(a - c) <= step) & (np.abs(b - d) <= step)
    if one.places != other.places and set(one.columns) != set(other.columns):
        is_same |= (np.abs(a - d) <= step) & (np.abs(b - c) <= step)
    common = one.has_point & other.has_point
    # Between blanks, the same coordinates are in other columns where a name is longer.
    if not common.any() and sample.table.separator not in BLANKS:
        return int(np.argmax(one.has_point))
    different = np.flatnonzero(common & ~is_same)
    return int(different[0]) if len(different) else None


def _all_values(reading: Reading) -> list[Array]:
    return [reading.sample.values(place, reading.notation) for place in reading.places]


def _shown(reading: Reading, index: int) -> str:
    names = (
        "+".join(reading.header.name(column) or str(column + 1) for column in one.columns) for one in reading.places
    )
    at = index if reading.has_point[index] else int(np.argmax(reading.has_point))
    values = ", ".join(f"{axis[at]:.12g}" for axis in _all_values(reading))
    return "{} ({})".format(" & ".join(f"'{name}'" for name in dict.fromkeys(names)), values)


def rivalry(readings: list[Reading]) -> InputError | None:
    """Why the first of some readings can't be taken for the right one."""
    best = readings[0]
    for other in readings[1:]:
        index = _row_that_differs(best, other)
        if index is None:
            continue
        if other.places == best.places and other.notation.unit == best.notation.unit:
            return unclear_mark_error(next(filter(unclear_mark, (t for one in best.places for t in best.texts(one)))))
        row = best.sample.rows[index]
        return InputError(
            tr(
                "The coordinates may be in the columns {one} or in {other}, as on line {line}: {row}. Name the right "
                "ones (NORTH_COLUMN and EAST_COLUMN).",
                one=_shown(best, index),
                other=_shown(other, index),
                line=row.line,
                row=(best.sample.table.separator or ";").join(row.cells)[:200],
            )
        )
    return None


def _unreadable_axes(sample: Sample, header: Header) -> InputError | None:
    """Why the columns that a header names as coordinates gave none."""
    notation = Notation(DEGREES if sample.is_geographic else METRES)
    for row in sample.rows:
        for column in (column for pair in named_pairs(header.names) for column in pair):
            cell = row.cell(column)
            if header.row and row.line > header.row.line and cell and math.isnan(value_of(cell, notation)):
                return InputError(
                    tr(
                        "On line {line}, '{value}' in the column '{column}' is not a coordinate. If the coordinates "
                        "are in other columns, name them (NORTH_COLUMN and EAST_COLUMN).",
                        line=row.line,
                        value=cell[:40],
                        column=header.names[column],
                    )
                )
    return None


def doubtful_numbers(reading: Reading) -> InputError | None:
    """Numbers that the separator seems to cut, or decimals that seem to be minutes and seconds."""
    sample, header = reading.sample, reading.header
    is_named_fully = header.row is not None and len(header.row.cells) >= max(len(row.cells) for row in reading.rows)
    may_be_cut = not (sample.overrides.separator or is_named_fully or sample.table.columns)
    if may_be_cut and (cut := next((row for row in reading.rows if _seems_cut(reading, row)), None)):
        return _cut_numbers(cut)
    if reading.notation.unit == DEGREES and not sample.overrides.unit and len(reading.columns) == 2:
        texts = [text for place in reading.places for text in reading.texts(place)]
        are_packed = all(re.fullmatch(r"\d+[.,][0-5]\d[0-5]\d+", text) for text in texts)
        if are_packed and len({int(abs(value) * 100) for axis in reading.values for value in axis}) >= _ENOUGH_MINUTES:
            text = texts[0]
            return InputError(
                tr(
                    "'{value}' on line {line} may be {decimal}° or, as dd.mmss, {packed}°: no row has minutes or "
                    "seconds over 59. Choose the unit (UNIT).",
                    value=text,
                    line=reading.rows[0].line,
                    decimal=f"{value_of(text, reading.notation):.6f}",
                    packed=f"{value_of(text, Notation(DD_MMSS)):.6f}",
                )
            )
    return None


def _cut_numbers(row: Row) -> InputError:
    return InputError(
        tr(
            "On line {line}, the separator seems to occur inside the numbers too, as a decimal comma or "
            "between thousands. Save the list with semicolons or, if the numbers are whole as they stand, name the "
            "separator (SEPARATOR).",
            line=row.line,
        )
    )


def _seems_cut(reading: Reading, row: Row) -> bool:
    separator, (first, second) = reading.sample.table.separator, (place.main for place in reading.places)

    def with_next(column: int) -> str:
        return plain(f"{row.cell(column)}{separator}{row.cell(column + 1)}")

    if separator == "," and len(reading.columns) == 2:
        are_halves = second - first == 2 and all(re.fullmatch(r"-?\d+,\d+", with_next(c)) for c in (first, second))
        return are_halves or (not reading.fits and " " in plain(row.cell(first)))
    if separator == SPACES and not reading.sample.is_geographic:
        starts = {first - 1, first, second - 1, second} - {-1}
        # An ID before a coordinate of three digits is no proof if other rows have longer ones.
        is_long = any(np.abs(axis).max() >= 1000 for axis in reading.values)
        return not is_long and any(re.fullmatch(r"-?\d{1,3} \d{3}([.,]\d+)?", with_next(start)) for start in starts)
    return False


def squares_in_other_system(sample: Sample) -> InputError | None:
    if sample.system is None or has_squares(sample.system):
        return None
    cells = (cell for row in sample.rows[:20] for cell in map(str.strip, row.cells))
    square = next((cell for cell in cells if SQUARE.fullmatch(cell) and re.match(r"[67]\d\d+ ?: ?3\d\d", cell)), "")
    text = tr("'{text}' looks like a YKJ square. Choose YKJ as the source system (SOURCE).", text=square)
    return InputError(text) if square else None


def no_coordinates(path: Path, sample: Sample, header: Header) -> InputError:
    overrides = sample.overrides
    if not sample.start:
        if sample.table.columns:
            return InputError(
                tr("{path} has no points in the format {format}.", path=path, format=tr(sample.table.title))
            )
        return InputError(tr("{path} is empty.", path=path))
    if not sample.rows:
        return InputError(tr("No rows are left after the title lines (TITLE_LINES)."))
    if header.row is sample.rows[-1]:
        return InputError(tr("The list has a header, but no rows with coordinates."))
    if named := ", ".join(filter(None, (overrides.north_column, overrides.east_column))):
        return InputError(tr("The columns {names} are not in the list, or hold no coordinates.", names=named))
    if error := _unreadable_axes(sample, header) if header.is_in_step else None:
        return error
    if header.row and named_pairs(header.names):
        return InputError(tr("The list has a header, but no rows with coordinates."))
    return InputError(
        tr(
            "No two columns of {path} hold coordinates. Check the separator (SEPARATOR), and that it doesn't occur "
            "inside the numbers.",
            path=path,
        )
    )
