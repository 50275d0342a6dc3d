"""Which two columns are the coordinates: each pair is read in the source system, and the evidence is weighed."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..diagnosis.axis_order import AXIS_PAIRS, axis_of_label, plausibility
from ..notation import EAST, NORTH
from .cells import read_coordinate
from .heading import find_header, labels, words
from .layout import column_named
from .sample import Sample
from .text_rows import BLANKS, Row

ID_LABEL = re.compile(r"(?i)(id|nr|no|number|name|point|pt|punkt|nimi|piste|tunnus|numero)(\b|_)")
_MOST_COLUMNS, _HEADING_ROWS = 16, 50
_LONGEST_SPAN = len(("degrees", "minutes", "seconds", "hemisphere"))
_ABOVE_MOST_HEIGHTS_M = 1000


@dataclass(frozen=True)
class Pair:
    columns: tuple[int, int]
    span: int
    decimal_mark: str
    """Empty if the coordinates show none."""
    header: Row | None
    data: list[Row]
    """The rows that have both coordinates."""
    values: tuple[Array, Array]
    letters: list[str | None]
    """The axes by the letters in the cells, as in 58°N."""
    inside: float
    """How plausibly the points lie, from 0 to 1."""
    share: float
    """Of the sample's rows, those that have both coordinates."""
    is_labelled: bool
    names_system: bool
    ids: int
    """How many of the two columns look like IDs."""
    size: float
    """Of the smaller coordinate. 0 for degrees."""

    @property
    def fits(self) -> bool:
        return self.inside >= 0.15

    @property
    def is_large(self) -> bool:
        return self.size > _ABOVE_MOST_HEIGHTS_M

    @property
    def is_convincing(self) -> bool:
        return self.fits and (self.is_labelled or (self.is_large and self.share >= 0.5))

    @property
    def _are_alike(self) -> bool:
        first, second = (bool((axis % 1).any()) for axis in self.values)
        return first == second

    @property
    def _place_and_labels(self) -> tuple[float, ...]:
        is_lettered, is_at_home = set(self.letters) == {NORTH, EAST}, self.inside >= 0.5
        return self.fits, is_lettered, self.names_system, self.is_labelled, is_at_home, self.span

    @property
    def evidence(self) -> tuple[float, ...]:
        """The weightiest first. Between pairs with the same evidence, the choice is a guess."""
        return *self._place_and_labels, -self.ids

    @property
    def rank(self) -> tuple[float, ...]:
        """The evidence, then how lists are usually laid out."""
        first, second = self.columns
        are_neighbours = second - first == self.span
        may_be_id = first == 0 and not self.is_labelled and not (self.values[0] % 1).any()
        habits = self.share >= 0.5, self.is_large, self._are_alike, are_neighbours
        return *self.evidence, *habits, min(self.size, _ABOVE_MOST_HEIGHTS_M), self.share, not may_be_id

    def separator_rank(self, separator: str) -> tuple[float, ...]:
        """Against the best pairs of other separators. Splitting at blanks hides empty cells, so it comes last."""
        is_regular = self.header is not None and len(self.header.cells) == len(self.data[0].cells)
        habits = self.is_large, self.share >= 0.5, self._are_alike, separator not in BLANKS
        return *self._place_and_labels, *habits, self.share, is_regular


def ranked_pairs(sample: Sample) -> list[Pair]:
    """The likeliest first, and of equals, the leftmost."""
    pairs = [
        pair
        for span in range(1, _LONGEST_SPAN + 1 if sample.system.is_geographic else 2)
        for first, second in itertools.combinations(_likely_columns(sample, span), 2)
        if second - first >= span
        for pair in _readings(sample, (first, second), span)
    ]
    return sorted(pairs, key=lambda pair: pair.rank, reverse=True)


def named_column(sample: Sample, header: Row | None, name: str) -> int | None:
    return column_named(name, words(header, sample.separator) if header else [], sample.width)


def _likely_columns(sample: Sample, span: int) -> list[int]:
    """A wide table has too many pairs to try them all."""
    columns = [column for column in range(sample.width) if np.isfinite(sample.values(column, span)).any()]
    if len(columns) <= _MOST_COLUMNS:
        return columns
    heading, box = sample.rows[:_HEADING_ROWS], sample.system.country_extent()
    names = filter(None, (sample.overrides.north_column, sample.overrides.east_column))
    named = {named_column(sample, row, name) for name in names for row in heading}

    def likelihood(column: int) -> tuple[bool, bool, bool, float]:
        middle = float(np.nanmedian(sample.values(column, span)))
        is_in_range = box.west < middle < box.east or box.south < middle < box.north
        is_labelled = any(axis_of_label(row.cell(column)) for row in heading)
        return column in named, is_labelled, is_in_range, min(abs(middle), _ABOVE_MOST_HEIGHTS_M)

    return sorted(sorted(columns, key=likelihood, reverse=True)[:_MOST_COLUMNS])


def _readings(sample: Sample, columns: tuple[int, int], span: int) -> Iterator[Pair]:
    """One for each decimal mark that the cells allow."""
    system, overrides = sample.system, sample.overrides
    has_both = np.isfinite(sample.values(columns[0], span) + sample.values(columns[1], span))
    if not has_both.any():
        return
    data = list(itertools.compress(sample.rows, has_both))
    header = find_header(sample, columns, span, data)
    if header and header.line < data[-1].line:
        has_both &= [row.line > header.line for row in sample.rows]
        data = [row for row in data if row.line > header.line]
    for name in filter(None, (overrides.north_column, overrides.east_column)):
        if not any(named_column(sample, header, name) in range(start, start + span) for start in columns):
            return
    names = words(header, sample.separator) if header else []
    names = names if _stands_over(names, data, sample.separator) else []
    is_labelled = set(labels(names, columns, span)) in AXIS_PAIRS
    own_names = [names[column] if column < len(names) else "" for column in columns]
    for mark in sample.decimal_marks([row.joined(column, span) for row in data for column in columns]) or [""]:
        first, second = (sample.values(column, span, mark or ".")[has_both] for column in columns)
        # Zeros stand in for unknown coordinates.
        known = (first != 0) | (second != 0)
        if known.any():
            first, second = first[known], second[known]
        yield Pair(
            columns=columns,
            span=span,
            decimal_mark=mark,
            header=header,
            data=data,
            values=(first, second),
            letters=[read_coordinate(data[0].joined(column, span), system)[1] for column in columns],
            inside=max(plausibility(system, first, second), plausibility(system, second, first)),
            share=float(has_both.mean()),
            is_labelled=is_labelled,
            names_system=is_labelled and all(name.endswith(system.name) for name in own_names),
            ids=0 if is_labelled else sum(map(_is_id, (first, second), own_names)),
            size=0 if system.is_geographic else min(float(np.median(np.abs(axis))) for axis in (first, second)),
        )


def _stands_over(names: list[str], data: list[Row], separator: str) -> bool:
    """A header of another width than the rows may have its names over the wrong columns."""
    widths = {len(row.cells) for row in data}
    return len(names) in widths or (separator not in BLANKS and len(names) > min(widths))


def _is_id(values: Array, name: str) -> bool:
    counts_rows = len(values) > 1 and not (values % 1).any() and (np.diff(values) == 1).mean() > 0.7
    return bool(counts_rows or (ID_LABEL.match(name) and not axis_of_label(name)))
