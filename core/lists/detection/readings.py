"""The ways in which a sample can be read: two places in its rows, and a notation."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...diagnosis.axis_order import AXIS_PAIRS
from ...notation import EAST, NORTH
from ...point_text.cuts import WKT_POINT
from ...point_text.system_names import has_squares
from ...reading.rows import BLANKS, Row
from ...systems.areas import Box
from ..cells import (
    ANGLE_UNITS,
    DDMM,
    DDMMSS,
    DEGREES,
    LENGTH_UNITS,
    METRES,
    OTHER_MARK,
    SQUARES,
    YKJ_DIGITS,
    Notation,
    decimals_in,
    is_number,
    shown_mark,
    unclear_mark,
)
from ..places import SIGN, Place
from .column_names import POSITION, Label, continues_angle, is_id_name, is_own_name, is_sign_name, label_of, named_pairs
from .heading import Header, titles_of
from .sample import Sample, text_at, value_of
from .statements import unit_in

ABOVE_HEIGHTS_M = 1000
_MOST_COLUMNS, _PROBES = 12, 3
_LONGEST_ANGLE = len(("degrees", "minutes", "seconds", "hemisphere"))
_PARTED = re.compile(r"\d\D*?(?:[;/|]|, | ,|[°′″'\"NS] ?,? )\D*\d|\d[.,]\d+ ?, ?-?\d+[.,]\d|\d{3} ?: ?\d{3}|\d,-")
_DIGIT = re.compile(r"\d")


@dataclass(frozen=True, eq=False)
class Reading:
    sample: Sample
    header: Header
    places: tuple[Place, Place]
    """From left to right."""
    notation: Notation
    has_point: Array
    """For each of the sample's rows."""
    values: tuple[Array, Array]
    """Of the rows that have a point, apart from zeros, which stand in for unknown coordinates."""
    is_unit_inferred: bool = False
    overruled_unit: str = ""
    """One that the file names, and in which the points don't fit."""

    @cached_property
    def rows(self) -> list[Row]:
        return list(itertools.compress(self.sample.rows, self.has_point))

    def texts(self, place: Place) -> list[str]:
        return list(itertools.compress(self.sample.texts(place), self.has_point))

    @property
    def columns(self) -> list[int]:
        return sorted({column for place in self.places for column in place.columns})

    @cached_property
    def fit(self) -> float:
        return self.sample.fit(*self.values)

    @property
    def fits(self) -> bool:
        return self.fit >= 0.15

    @property
    def is_at_home(self) -> bool:
        return self.fit >= 0.5

    @property
    def labels(self) -> list[Label]:
        return [label_of(self.header.name(place.main)) for place in self.places]

    @cached_property
    def letters(self) -> list[str | None]:
        """The axes by the cells themselves, as in 58°N."""
        if WKT_POINT.fullmatch(self.rows[0].cell(self.places[0].main)):
            return [EAST, NORTH]
        return [self.notation.read(self.texts(place)[0])[1] for place in self.places]

    @property
    def is_named_by_header(self) -> bool:
        return {label.axis for label in self.labels} in (*AXIS_PAIRS, {POSITION})

    @property
    def is_named(self) -> bool:
        return self.is_named_by_header or set(self.letters) in AXIS_PAIRS

    @cached_property
    def decimals(self) -> list[int]:
        return [max(map(decimals_in, self.texts(place))) for place in self.places]

    @cached_property
    def is_large(self) -> bool:
        return all(np.median(np.abs(axis)) > ABOVE_HEIGHTS_M for axis in self.values)


class Search:
    """The readings of a sample under a header."""

    def __init__(self, sample: Sample, header: Header) -> None:
        self._sample, self._header = sample, header
        first_line = header.row.line + 1 if header.row else 0
        self._is_below = np.array([row.line >= first_line for row in sample.rows], bool)
        self._plain = Notation(DEGREES if sample.is_geographic else METRES)
        self._free = [column for column in range(sample.width) if column not in sample.overrides.other_columns]
        self._known_places: dict[int, list[Place]] = {}

    def named(self) -> list[Reading]:
        """Those of the columns that the header names."""
        names = [self._header.name(column) for column in range(self._sample.width)]
        pairs = [pair for pair in named_pairs(names) if set(pair) <= set(self._free)]
        whole = [column for column in self._free if label_of(names[column]).axis == POSITION]
        return [*self.of_pairs(pairs), *self.of_whole_cells(whole)]

    def unnamed(self, needed: Iterable[int] = ()) -> list[Reading]:
        """Those of any columns, among them the ``needed`` ones."""
        numeric = [c for c in self._free if self._is_numeric(c) and not is_id_name(self._header.name(c))]
        likely = sorted({*sorted(numeric, key=self._likelihood, reverse=True)[:_MOST_COLUMNS], *needed})
        whole = [column for column in self._free if self._may_be_whole(column)]
        return [*self.of_pairs(itertools.combinations(likely, 2)), *self.of_whole_cells(whole[:_MOST_COLUMNS])]

    def of_pairs(self, pairs: Iterable[tuple[int, int]]) -> Iterator[Reading]:
        for one, other in pairs:
            for first, second in itertools.product(self.places_at(one), self.places_at(other)):
                is_alike = len(first.columns) - first.has_sign == len(second.columns) - second.has_sign
                if is_alike and not set(first.columns) & set(second.columns):
                    yield from self.of_places(first, second)

    def of_whole_cells(self, columns: Iterable[int]) -> Iterator[Reading]:
        for column in columns:
            yield from self.of_places(Place((column,), 0), Place((column,), 1))

    def of_places(self, first: Place, second: Place) -> Iterator[Reading]:
        """One for each decimal mark and unit that the cells allow."""
        sample = self._sample
        stated, overruled = self._stated_unit(first, second), ""
        if stated and not sample.overrides.unit:
            # The kilometres may be a road's length, and the gons an instrument's angles.
            known = self._is_below & np.isfinite(sample.values(first, self._plain) + sample.values(second, self._plain))
            as_stated, as_plain = (
                sample.fit(*(sample.values(one, notation)[known] for one in (first, second))) if known.any() else 0
                for notation in (Notation(stated), self._plain)
            )
            if as_stated == 0 < as_plain or (sample.is_geographic and as_stated < 0.5 <= as_plain):
                stated, overruled = self._plain.unit, stated
        for unit in [stated] if stated else [self._plain.unit, *self._inferred_units(first, second)]:
            notation = Notation(unit)
            has_point = self._is_below & np.isfinite(sample.values(first, notation) + sample.values(second, notation))
            cells = [text for place in (first, second) for text in itertools.compress(sample.texts(place), has_point)]
            for mark in self._decimal_marks(cells) if cells else ():
                notation = Notation(unit, mark)
                one, other = (sample.values(place, notation)[has_point] for place in (first, second))
                known = (one != 0) | (other != 0)
                values = (one[known], other[known]) if known.any() else (one, other)
                is_inferred = not stated and unit != self._plain.unit
                reading = Reading(
                    sample, self._header, (first, second), notation, has_point, values, is_inferred, overruled
                )
                if not is_inferred or reading.is_at_home:
                    yield reading

    def _stated_unit(self, first: Place, second: Place) -> str:
        sample, names = self._sample, [self._header.name(place.main) for place in (first, second)]
        units = [sample.overrides.unit, *(unit_in(name) for name in names)]
        if not any(map(is_own_name, names)):
            units.append(unit_in(self._titles))
        return next((unit for unit in units if unit in (ANGLE_UNITS if sample.is_geographic else LENGTH_UNITS)), "")

    @cached_property
    def _titles(self) -> str:
        return titles_of(self._sample, self._header)

    def _inferred_units(self, first: Place, second: Place) -> list[str]:
        """Packed angles and YKJ squares show themselves by their number of digits."""
        sample = self._sample
        if not sample.is_geographic and (sample.system is None or not has_squares(sample.system)):
            return []
        pairs = zip(sample.texts(first), sample.texts(second))
        if not sample.is_geographic:
            return [SQUARES] * any(a.isdigit() and b.isdigit() and 1 < len(a) == len(b) < YKJ_DIGITS for a, b in pairs)
        largest = np.fmax(*(np.abs(sample.values(place, self._plain)) for place in (first, second)))
        return [DDMMSS, DDMM] if (largest > 1000).any() and len(first.columns) < 3 else []

    def _decimal_marks(self, cells: list[str]) -> list[str]:
        """The one that the coordinates' cells show, or both if they only have the likes of 32,800."""
        sample = self._sample
        if sample.overrides.decimal_mark:
            return [sample.overrides.decimal_mark]
        # The numbers of a workbook or a known format come with a point, whatever its text cells have.
        is_fixed = sample.table.columns or not sample.table.separator
        if is_fixed and any(unclear_mark(cell) == "." for cell in cells):
            return ["."]
        clear = (cell for cell in cells if sample.is_geographic or not unclear_mark(cell))
        shown = shown_mark(itertools.islice((cell for cell in clear if "." in cell or "," in cell), 100))
        unclear = None if shown else shown_mark(cells)
        return [shown] if shown else [unclear, OTHER_MARK[unclear]] if unclear else ["."]

    def _cells(self, column: int) -> list[str]:
        """The filled ones below the header."""
        return list(filter(None, itertools.compress(self._sample.texts(Place((column,))), self._is_below)))

    def _probes(self, column: int) -> set[str]:
        """A few cells that stand for a column, since a wide table has too many to read them all."""
        cells = list(filter(_DIGIT.search, self._cells(column)))
        by_length = sorted(cells, key=len)
        return {*cells[:: len(cells) // _PROBES + 1], *cells[-1:], *by_length[-1:], *by_length[:1]}

    def _is_numeric(self, column: int) -> bool:
        return any(not math.isnan(value_of(cell, self._plain)) for cell in self._probes(column))

    def _may_be_whole(self, column: int) -> bool:
        """Where any two numbers make a point, a blank between them is not enough."""
        sample, second = self._sample, Place((0,), part=1)
        needs_mark = (sample.is_loose and not sample.is_geographic) or sample.table.separator == ","
        return any(
            not is_number(cell)
            and (";" not in cell or sample.table.separator != ",")
            and (WKT_POINT.fullmatch(cell) or _PARTED.search(cell) or not needs_mark)
            and (sample.table.separator not in BLANKS or ":" in cell or "(" in cell)
            and text_at(Row(0, [cell]), second)
            for cell in self._probes(column)
        )

    def _likelihood(self, column: int) -> tuple[bool, bool, float]:
        sample, cells = self._sample, self._probes(column)
        values = [value for cell in cells if not math.isnan(value := value_of(cell, self._plain))]
        box = self._extent
        is_in_range = box is None or any(box.west < one < box.east or box.south < one < box.north for one in values)
        if sample.is_geographic:
            return is_in_range, any(map(decimals_in, cells)), 0
        return is_in_range, max(map(abs, values)) > ABOVE_HEIGHTS_M, max(map(decimals_in, cells)) > 0

    @cached_property
    def _extent(self) -> Box | None:
        return self._sample.system.country_extent() if self._sample.system else None

    def places_at(self, column: int) -> list[Place]:
        """The ways in which a coordinate can have its number, or its degrees, in a column."""
        if column not in self._known_places:
            self._known_places[column] = self._angles(column) if self._sample.is_geographic else self._signed(column)
        return self._known_places[column]

    def _is_sign(self, column: int) -> bool:
        if column < 0 or self._sample.table.separator in BLANKS:
            return False
        cells = self._cells(column)
        return 2 * sum(SIGN.fullmatch(cell) is not None for cell in cells) > len(cells) or (
            not cells and is_sign_name(self._header.name(column))
        )

    def _signed(self, column: int) -> list[Place]:
        """A dash in the column before may be a sign, or may stand for nothing. Then both are readings."""
        bare, system, box = Place((column,)), self._sample.system, self._extent
        if system and box and min(box.west, box.south) >= 0:
            return [bare]
        start = column
        while self._is_sign(start - 1) and self._is_numeric(start - 2):
            start -= 2
        end = column + 1
        while self._is_sign(end) and self._is_numeric(end + 1):
            end += 2
        # Signs follow their numbers if a run of the two begins with a number and ends with a sign.
        follows = not self._is_sign(start - 1) and self._is_sign(end)
        beside = column + 1 if follows else column - 1
        if not self._is_sign(beside):
            return [bare]
        signed, name = Place((beside, column), has_sign=True), self._header.name(beside)
        is_one_of_two = not name and (self._is_sign(beside - 2) or self._is_sign(beside + 2))
        if "+" in self._cells(beside) or is_sign_name(name) or label_of(name).axis or is_one_of_two:
            return [signed]
        return [bare] if name else [signed, bare]

    def _angles(self, column: int) -> list[Place]:
        sample, places = self._sample, [Place((column,))]
        is_lettered = bool(cells := self._cells(column - 1)) and all(cell in "NSEW" for cell in cells)
        rows = [row for row in sample.rows if _DIGIT.search(row.cell(column))]
        is_whole = any(not decimals_in(cell) for cell in self._probes(column))
        for start, count in itertools.product(
            {column - is_lettered, column}, range(2, _LONGEST_ANGLE + 1 if is_whole else 3)
        ):
            place = Place(tuple(range(start, start + count)), has_sign=start < column)
            names = (self._header.name(part) for part in place.columns if part > column)
            if not all(continues_angle(name, self._header.name(column)) for name in names):
                continue
            if any(not math.isnan(value_of(text_at(row, place), self._plain)) for row in rows[:: len(rows) // 10 + 1]):
                places.append(place)
        return places
