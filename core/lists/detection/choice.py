"""Which reading is the right one: by the user's word or the format's, then by the names, and only then by magnitudes.

Each step only narrows the readings down. If several remain, ``refusals`` looks at them.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...diagnosis.candidates import look_like_degrees
from ...errors import InputError
from ...language import tr
from ...reading.overrides import columns_named
from ..cells import is_year
from ..places import Place
from .column_names import is_own_name, named_pairs
from .heading import Header
from .readings import Reading, Search
from .sample import Sample

_HIGHEST_GROUND_M = 1400


def _best(readings: list[Reading], *tests: Callable[[Reading], float]) -> list[Reading]:
    """Those that do best in the first test, of them those that do best in the second, and so on."""
    for test in tests:
        if len(readings) > 1:
            marks = list(map(test, readings))
            readings = [reading for reading, mark in zip(readings, marks) if mark == max(marks)]
    return readings


def _without_beaten(readings: list[Reading], beats: Callable[[Reading, Reading], bool]) -> list[Reading]:
    return [one for one in readings if not any(beats(other, one) for other in readings if other is not one)]


def _overlap(one: Reading, other: Reading) -> bool:
    return not set(one.columns).isdisjoint(other.columns)


def _fullest(readings: list[Reading]) -> list[Reading]:
    """Degrees with their minutes go before the degrees alone, and squares before the same cells as metres."""

    def beats(one: Reading, other: Reading) -> bool:
        if one.places == other.places:
            return one.is_unit_inferred and one.fit > other.fit
        is_longer = one.sample.is_geographic and len(one.columns) > len(other.columns)
        return is_longer and _overlap(one, other) and one.fit >= other.fit and 2 * len(one.rows) >= len(other.rows)

    return _without_beaten(readings, beats)


def _is_right_kind(reading: Reading) -> bool:
    """Degrees where degrees are wanted, and metres where metres are."""
    if reading.sample.is_geographic:
        return all(np.median(np.abs(axis)) <= 360 for axis in reading.values)
    return not look_like_degrees(*reading.values)


def _rank_of_names(reading: Reading) -> int:
    return min(label.rank_for(reading.sample.system) for label in reading.labels)


def _is_plainer(one: Reading, other: Reading) -> bool:
    """N and E go before words that also mean a thing's width and length."""
    return all(a.rest == b.rest and b.is_size and not a.is_size for a, b in zip(one.labels, other.labels))


def _by_names(readings: list[Reading]) -> list[Reading]:
    readings = _best(
        _fullest(readings),
        _is_right_kind,
        lambda one: one.sample.is_geographic or one.fits,
        _rank_of_names,
        lambda one: min(label.centrality for label in one.labels) >= 0,
        lambda one: not one.is_unit_inferred,
        lambda one: min(label.centrality for label in one.labels),
        lambda one: one.is_at_home,
    )
    return _without_beaten(readings, _is_plainer)


def _counts_rows(reading: Reading, side: int) -> bool:
    """Beside a coordinate with decimals."""
    steps = np.diff(reading.values[side])
    is_whole = not reading.decimals[side] and len(reading.places[side].columns) == 1
    return bool(is_whole and reading.decimals[1 - side] and len(steps) and (steps == 1).mean() > 0.7)


def _is_id_or_year(reading: Reading, side: int) -> bool:
    return _counts_rows(reading, side) or (not reading.decimals[side] and bool(is_year(reading.values[side]).all()))


def _habits(reading: Reading) -> tuple[bool, bool, bool]:
    """Coordinates are larger or finer than other numbers, are written alike, and don't rise down the rows as IDs do."""
    is_in_parts, steps = len(reading.columns) > 2, np.diff(reading.values[0])
    is_telling = all(reading.decimals) or is_in_parts if reading.sample.is_geographic else reading.is_large
    is_alike = bool(reading.decimals[0]) == bool(reading.decimals[1]) or is_in_parts
    rises = len(steps) > 0 and (steps > 0).all() and (len(steps) > 2 or steps.max() <= 10)
    return is_telling, is_alike, is_in_parts or not (reading.columns[0] == 0 and rises and not reading.decimals[0])


def _has_better_habits(one: Reading, other: Reading) -> bool:
    return _habits(one) != _habits(other) and all(a >= b for a, b in zip(_habits(one), _habits(other)))


def _is_laid_out_better(one: Reading, other: Reading) -> bool:
    """Of two that share a column: coordinates stand side by side, and a height comes after them, not before."""

    def is_together(reading: Reading) -> bool:
        return reading.columns[-1] - reading.columns[0] < len(reading.columns)

    if not _overlap(one, other) or not is_together(one) or (one.sample.is_loose and _habits(one) != _habits(other)):
        return False
    ends_in_heights = np.abs(other.values[1]).max() < _HIGHEST_GROUND_M and not other.is_large
    return not is_together(other) or (one.places[1] == other.places[0] and bool(ends_in_heights))


def _by_magnitudes(readings: list[Reading]) -> list[Reading]:
    readings = _best(readings, lambda one: one.fits, lambda one: one.is_named, lambda one: one.is_at_home)
    readings = _best(_fullest(readings), lambda one: not one.is_unit_inferred)
    if len(readings) > 1 and (readings[0].sample.is_loose or not readings[0].fits):
        most = max(len(one.rows) for one in readings)
        readings = _best(
            readings,
            lambda one: 2 * len(one.rows) >= most,
            _is_right_kind,
            lambda one: -_is_id_or_year(one, 0) - _is_id_or_year(one, 1),
        )
        readings = _without_beaten(readings, _has_better_habits)
    return [one for one in _without_beaten(readings, _is_laid_out_better) if not _has_only_ids_and_one_axis(one)]


def _has_only_ids_and_one_axis(reading: Reading) -> bool:
    return len(reading.rows) > 2 and reading.sample.is_loose and any(_counts_rows(reading, side) for side in (0, 1))


def _given(sample: Sample, header: Header, search: Search) -> list[Reading] | None:
    """The readings of the columns that the user or the format gives, if they give any."""
    overrides, known = sample.overrides, sample.table.columns
    names = [name for name in (overrides.north_column, overrides.east_column) if name]
    given = [columns_named(name, header.names, sample.width) for name in names]
    if known and not names:
        given = [(known.north,), (known.east,)]
    if not given or not all(given):
        return [] if given else None
    if len(given) == 1:
        column = given[0][-1]
        for readings, narrowed in (search.named(), _by_names), (search.unnamed([column]), _by_magnitudes):
            if with_it := [one for one in readings if column in one.columns]:
                return narrowed(with_it)
        return []
    first, second = sorted(given)
    if first == second:
        if readings := list(search.of_whole_cells(first[:1])):
            return _by_names(readings)
        raise InputError(tr("NORTH_COLUMN and EAST_COLUMN name the same column."))
    if len(first) == len(second) == 1:
        readings = list(search.of_pairs([(first[0], second[0])]))
        # The user would have named a doubtful column of signs.
        return _best(_by_names(readings), lambda one: one.sample.is_geographic or -len(one.columns))
    one, other = (Place(columns, has_sign=not sample.is_geographic and len(columns) > 1) for columns in (first, second))
    return _by_names(list(search.of_places(one, other)))


def likeliest_readings(sample: Sample, header: Header) -> list[Reading]:
    """Those that nothing tells apart, the one of the most rows first."""
    search = Search(sample, header)
    readings = _given(sample, header, search)
    if readings is None:
        readings = _by_names(search.named())
        # Where any numbers may fit, IDs and heights must not stand in for columns that are named as coordinates.
        is_final = bool(readings) and (_is_right_kind(readings[0]) if sample.is_loose else readings[0].fits)
        if not is_final or _is_converted(readings[0]):
            taken = {column for one in readings for column in one.columns}
            others = _by_magnitudes([one for one in search.unnamed() if taken.isdisjoint(one.columns)])
            is_named = bool(readings) or bool(header.is_in_step and named_pairs(header.names))
            if others and (not is_named or _is_convincing(others[0])):
                readings = others
    readings.sort(key=lambda one: (-len(one.rows), one.places[0].part is not None))
    # No habit tells whether 32,800 has decimals or thousands.
    return readings + [
        other
        for best in readings[:1]
        for other in search.of_places(*best.places)
        if other.notation.unit == best.notation.unit and other.notation != best.notation and other.fit >= best.fit
    ]


def _is_converted(reading: Reading) -> bool:
    """Whether the plugin itself added the columns, for another system than the one that is wanted."""
    return _rank_of_names(reading) < 0 and is_own_name(reading.header.name(reading.places[0].main))


def _is_convincing(reading: Reading) -> bool:
    return reading.fits and (not reading.sample.is_loose or (reading.is_at_home and all(_habits(reading)[:2])))
