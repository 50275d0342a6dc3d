"""Lists that can be read in two ways. Where a wrong guess would move the points, they are refused."""

from __future__ import annotations

import re

from ..errors import InputError
from ..language import tr
from ..notation import plain
from .cells import unclear_mark, unclear_mark_error
from .heading import axis_columns
from .layout import Layout
from .pairs import Pair
from .sample import Sample
from .text_rows import BLANKS, SPACES, Row


def check_ambiguity(sample: Sample, layout: Layout, pairs: list[Pair]) -> None:
    best, overrides = pairs[0], sample.overrides
    rivals = [pair for pair in pairs[1:] if pair.evidence == best.evidence and not _is_shifted(sample, pair, best)]
    if best.fits and any(rival.columns == best.columns for rival in rivals):
        cells = (row.cell(column) for row in best.data for column in best.columns)
        raise unclear_mark_error(next(filter(unclear_mark, cells)))
    if not overrides.separator and (layout.header is None or len(layout.header.cells) < len(layout.names)):
        _refuse_cut_numbers(sample, max([best, *rivals], key=lambda pair: pair.size))
    if not (overrides.north_column and overrides.east_column):
        _refuse_unreadable_axes(sample, layout, best)
        if rivals:
            first, second = (layout.names[column] for column in best.columns)
            layout.warnings.append(
                tr(
                    "Several columns could be the coordinates. If '{first}' and '{second}' are not, name them "
                    "(NORTH_COLUMN and EAST_COLUMN).",
                    first=first,
                    second=second,
                )
            )
    if overrides.title_lines is None:
        layout.warnings += [
            tr(
                "Line {line} is above the header, so it is taken as a title. If it is a point, move it below.",
                line=title.line,
            )
            for title in layout.titles
            if sample.has_numbers(title, best.columns, best.span)
        ]


def _is_shifted(sample: Sample, pair: Pair, best: Pair) -> bool:
    """Whether a pair is the same coordinates, in the rows where a longer name has moved them."""
    return sample.separator in BLANKS and {row.line for row in pair.data}.isdisjoint(row.line for row in best.data)


def _refuse_unreadable_axes(sample: Sample, layout: Layout, best: Pair) -> None:
    """Otherwise IDs and heights would stand in for them, where any two small numbers make a point."""
    if best.is_labelled or (best.fits and best.is_large):
        return
    for column in sorted(set(axis_columns(layout.names)) - set(layout.coordinate_columns)):
        unreadable = (row for row in best.data if row.cell(column) and not sample.has_numbers(row, [column], 1))
        if example := next(unreadable, None):
            raise InputError(
                tr(
                    "On line {line}, '{value}' in the column '{column}' is not a coordinate. If the coordinates are in "
                    "other columns, name them (NORTH_COLUMN and EAST_COLUMN).",
                    line=example.line,
                    value=example.cell(column)[:40],
                    column=layout.names[column],
                )
            )


def _refuse_cut_numbers(sample: Sample, pair: Pair) -> None:
    if cut := next((row for row in pair.data if _seems_cut(sample, row, pair)), None):
        raise InputError(
            tr(
                "On line {line}, the separator seems to occur inside the numbers too, as a decimal comma or "
                "between thousands. Save the list with semicolons or, if the numbers are whole as they stand, name the "
                "separator (SEPARATOR).",
                line=cut.line,
            )
        )


def _seems_cut(sample: Sample, row: Row, pair: Pair) -> bool:
    first, second = pair.columns

    def with_next(column: int, gap: str) -> str:
        return plain(f"{row.cell(column)}{gap}{row.cell(column + 1)}")

    if sample.separator == ",":
        are_halves = second - first == 2 and all(re.fullmatch(r"-?\d+,\d+", with_next(c, ",")) for c in pair.columns)
        return are_halves or (not pair.fits and " " in plain(row.cell(first)))
    if sample.separator == SPACES and not sample.system.is_geographic:
        starts = {first - 1, first, second - 1, second} - {-1}
        return any(re.fullmatch(r"-?\d{1,3} \d{3}([.,]\d+)?", with_next(start, " ")) for start in starts)
    return False
