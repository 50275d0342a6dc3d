"""The one decision: list the readings, score them, and take the best if no other comes within the margin."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..notices import Notice
from ..systems.system import System
from .codes import Doubt, Refusal
from .evidence import CLEAR_LEAD, Field, cut_row, evidence_for
from .heading import Header, named_header, worded_header
from .hypotheses import Hypotheses
from .overrides import Overrides
from .reading import Reading
from .rows import Rows, TooManyCells
from .sample import Sample
from .values import SCALES, unclear_mark

_MARGIN = 1
_TWO_NUMBERS = re.compile(r"\d\D+\d")


class Attempt(NamedTuple):
    """A list as one of its sheets, or as split in one way."""

    sample: Sample
    header: Header
    readings: list[Reading]
    """The best first."""
    names_axes: bool = False
    """Whether the split puts a header of axes over the rows. It is then the right one, even if no row has a point."""

    @property
    def best(self) -> Reading | None:
        return self.readings[0] if self.readings else None


def attempt(sample: Sample) -> Attempt:
    header = named_header(sample)
    readings = list(scores(Hypotheses(sample, header).readings()))
    if readings and not header.names:
        # A header that names no axes shows only by standing over the coordinates, but it may tell what is an ID.
        worded = worded_header(sample, sorted({place.main for place in readings[0].places}), readings[0].rows[0])
        if worded.row:
            return Attempt(sample, worded, list(scores(Hypotheses(sample, worded).readings())))
    names_axes = bool(header.row) and header.is_in_step and len(header.names) > 1 and not sample.is_one_row
    return Attempt(sample, header, readings, names_axes)


def best_attempt(tables: Sequence[Rows], system: System | None, overrides: Overrides) -> Attempt:
    """The one with the best reading, together with the readings of the others."""
    attempts, too_wide = list[Attempt](), list[TooManyCells]()
    for look_further in False, True:
        attempts = []
        for table in tables:
            try:
                attempts.append(attempt(Sample(table, system, overrides, look_further)))
            except TooManyCells as error:
                too_wide.append(error)
                continue
            attempts = [one for one in attempts if one.names_axes] or attempts
            if attempts[-1].best and _is_settled(attempts[-1].best):
                return _pooled(attempts)
        if not any(one.sample.has_more and one.sample.width > 1 for one in attempts):
            break
    if too_wide and not any(one.readings for one in attempts):
        raise too_wide[0]
    return _pooled(attempts)


def _pooled(attempts: list[Attempt]) -> Attempt:
    readings = list(scores([reading for one in attempts for reading in one.readings])) if attempts[1:] else []
    if not readings:
        return max(attempts, key=lambda one: one.sample.width > 1)
    return Attempt(readings[0].sample, readings[0].header, readings)


def scores(readings: Sequence[Reading]) -> dict[Reading, int]:
    """The best first. Of equals, the one of more rows goes first, then the earlier sample's, then the leftmost."""
    if len(readings) < 2:
        return dict.fromkeys(readings, 0)
    most_rows, has_cut = max(len(one.rows) for one in readings), any(one.sample.table.cut for one in readings)
    field = Field(most_rows, any(one.is_national for one in readings), has_cut)
    samples = list(dict.fromkeys(one.sample for one in readings))
    found = {one: sum(evidence_for(one, field).values()) for one in readings}
    order = sorted(found, key=lambda one: (-found[one], -len(one.rows), samples.index(one.sample), one.columns))
    return {one: found[one] for one in order}


def _covers_the_list(reading: Reading) -> bool:
    """Whether most of the rows with numbers give points. A title may have a separator of its own."""
    numeric = sum(_TWO_NUMBERS.search(" ".join(row.cells)) is not None for row in reading.sample.rows)
    return 2 * len(reading.rows) >= numeric


def _is_settled(reading: Reading) -> bool:
    """Whether other ways to split the list need not be tried."""
    table = reading.sample.table
    is_placed = (reading.is_at_home and reading.is_convincing) or (reading.fits and table.separator in ("\t", ";", "|"))
    is_found = is_placed and _covers_the_list(reading) and not table.sheet
    is_sound = reading.is_right_kind and not cut_row(reading) and not reading.sample.is_one_row
    return is_sound and (is_found or (reading.is_at_home and reading.is_named))


def decide(readings: Sequence[Reading]) -> tuple[Reading, list[Notice]]:
    """The reading and the doubts about it. It raises if another that shares a column is as good."""
    score = scores(readings)
    best, doubts = next(iter(score)), list[Notice]()
    # No habit tells whether 32,800 has decimals or thousands.
    twins = [one for one in score if _differ_only_in_marks(one, best) and one.fit >= best.fit]
    if len(twins) > 1:
        value = next(filter(unclear_mark, best.texts[0] + best.texts[1]), best.texts[0][0])
        if best.fits and not best.sample.is_one_row:
            raise InputError(Refusal.UNCLEAR_MARK(value=value))
        best, doubts = min(twins, key=lambda one: one.notation.thousands), [Doubt.MARK_AS_DECIMAL(value=value)]
    for other in _rivals(best, score):
        is_tie = score[best] - score[other] < _MARGIN
        is_second_pair = not best.overlaps(other) and all(_stands_alone(one) for one in (best, other))
        is_second_pair &= best.sample.overrides.takes_first_pair
        is_other_cut = other.is_at_home and other.is_written_alike and _takes_name_for_thousands(best, other)
        if not (is_tie or is_second_pair or is_other_cut) or (row := _row_that_differs(best, other)) is None:
            continue
        if is_second_pair and not any(score[one] > score[other] and one.overlaps(other) for one in score):
            doubts.append(Doubt.SECOND_PAIR(one=_shown(best, row), other=_shown(other, row)))
        elif is_tie and not is_second_pair:
            doubts.append(_tie(best, other, row))
        elif is_other_cut:
            doubts.append(Doubt.OTHER_CUT(one=_numbers(best, row), other=_numbers(other, row)))
    # Where a separator gives one line the same values, its cells are the columns that the user expects.
    best = next((one for one in score if best.sample.table.cut and _has_same_cells(one, best)), best)
    return best, list(dict.fromkeys(doubts))[:3]


def _has_same_cells(one: Reading, cut: Reading) -> bool:
    is_same = one.places[0].part is not None or list(map(str.strip, one.rows[0].cells)) == cut.rows[0].cells
    return is_same and not one.sample.table.cut and one.texts == cut.texts and one.notation[:3] == cut.notation[:3]


def _rivals(best: Reading, score: dict[Reading, int]) -> Iterable[Reading]:
    """Two separators are no rivals, as they are tried in the order of their likelihood. Two cuts of a line are."""
    for other in score:
        is_comparable = other.sample is best.sample or (other.sample.table.cut and best.sample.table.cut)
        if not _differ_only_in_marks(other, best) and is_comparable and score[best] - score[other] < CLEAR_LEAD:
            yield other


def _differ_only_in_marks(one: Reading, other: Reading) -> bool:
    return (one.sample, one.places, one.notation.unit) == (other.sample, other.places, other.notation.unit)


def _takes_name_for_thousands(one: Reading, other: Reading) -> bool:
    """As 7 800.5 may be 7800.5, or the point 7 at 800.5."""
    name = other.sample.table.cut and other.rows[0].cells[0]
    return one.sample.is_loose and one.texts[0][0] == f"{name} {other.texts[0][0]}" and not one.notation.is_angle


def _stands_alone(reading: Reading) -> bool:
    """Whether it would be taken without a doubt if it were the only pair."""
    return reading.fits and (reading.is_named or reading.is_convincing)


def _tie(best: Reading, other: Reading, index: int) -> Notice:
    """It raises, unless the tie is better told as a doubt."""
    row, sample = best.sample.rows[index], best.sample
    text = (sample.table.separator or ";").join(row.cells)[:200]
    notice = Refusal.TWO_READINGS(one=_shown(best, index), other=_shown(other, index), line=row.line, row=text)
    if sample.table.cut:
        notice = Refusal.TWO_CUTS(one=_numbers(best, index), other=_numbers(other, index))
    if best.fits:
        raise InputError(notice)
    # Points that lie outside their area are refused for that, which is the likelier cause.
    return notice


def _row_that_differs(one: Reading, other: Reading) -> int | None:
    """A row of the sample in which two readings give different points, by more than their last digits."""
    (a, b), (c, d) = one.all_values, other.all_values
    step = max(SCALES.get(each.notation.unit, 1) * 10.0 ** -min(each.decimals) for each in (one, other))
    step = 0.99 * min(step, 1e-4 if one.sample.is_geographic else 1)
    is_same = (np.abs(a - c) <= step) & (np.abs(b - d) <= step)
    if one.columns != other.columns:
        is_same |= (np.abs(a - d) <= step) & (np.abs(b - c) <= step)
    common = one.has_point & other.has_point
    # Between blanks, the same coordinates are in other columns where a name is longer.
    if not common.any() and not one.sample.by_blanks:
        return int(np.argmax(one.has_point))
    return next(iter(np.flatnonzero(common & ~is_same).tolist()), None)


def _numbers(reading: Reading, index: int) -> str:
    at = index if reading.has_point[index] else int(np.argmax(reading.has_point))
    return "({})".format(", ".join(f"{axis[at]:.12g}" for axis in reading.all_values))


def _shown(reading: Reading, index: int) -> str:
    header = reading.header
    known = {at: header.name(at) for at in reading.columns if header.names.count(header.name(at)) == 1}
    names = ("+".join(known.get(at) or str(at + 1) for at in place.columns) for place in reading.places)
    return " & ".join(f"'{name}'" for name in dict.fromkeys(names)) + f" {_numbers(reading, index)}"
