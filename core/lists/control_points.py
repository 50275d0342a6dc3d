"""A list of control points: each row has a point in the old system and in the new."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..diagnosis.axis_order import X, Y
from ..errors import InputError
from ..language import tr, translatable
from ..reading.overrides import NO_COLUMN, Overrides, column_named
from ..reading.rows import Batch, Row, batched
from ..systems.system import System
from .cells import METRES
from .detection.column_names import label_of, named_pairs
from .detection.heading import named_header
from .detection.sample import Sample
from .formats import georeferencer
from .formats.recognition import OpenSheets, open_tables
from .formats.table import Table
from .points import Point
from .reader import CoordinateList, UnreadList

_OLD = re.compile(r"old|from|source|src|local|pixel|vana\w*|kohalik\w*|vanha\w*|lähtö\w*|gammal|gamla|стар\w*|мест\w*")
_NEW = re.compile(r"new|to|target|dst|map|uus\w*|uue|kohde\w*|ny|nya|нов\w*")
_DETECT = ("", "", "", "")
_MOST_POINTS, _MOST_NAMED = 100_000, 20
_MISSING = translatable("Control points left out, as a coordinate is missing or bad: {names}.")
_ZERO = translatable("Control points left out, as 0, 0 stands for unknown coordinates: {names}.")
_SWITCHED_OFF = translatable("Control points left out, as they are switched off: {names}.")


@dataclass(frozen=True)
class ControlPoints:
    """The usable points of a list."""

    names: list[str]
    """The ID, or else the row's number."""
    old_east: Array
    old_north: Array
    new_east: Array
    new_north: Array
    header: list[str]
    cells: list[list[str]]
    rows: list[int]
    """The index of each among all the rows."""
    columns: tuple[str, ...]
    """The names of the old east and north, and the new east and north."""
    left_out: list[str]
    """A sentence for each reason why rows are not among them."""
    description: str
    doubts: list[str]


class _InMemory(Table):
    title = translatable("table")

    def __init__(self, header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
        self._rows = [header, *rows]

    def batches(self) -> Iterator[Batch]:
        return batched((Row(line, list(cells)), 0) for line, cells in enumerate(self._rows, 1))


def read_control_points(
    path: Path,
    target: System,
    source: System | None = None,
    columns: Sequence[str] = _DETECT,
    keep_going: Callable[[], None] = lambda: None,
    open_sheets: OpenSheets | None = None,
) -> ControlPoints:
    """``columns`` are the old east and north and the new east and north, each a name, a number or empty to detect it.

    With no ``source``, the old coordinates are in a local grid.
    """
    tables, doubts = open_tables(path, None, Overrides(), keep_going, open_sheets)
    refusal = None
    for table in tables:
        try:
            return _control_points(path, table, target, source, columns, list(map(str, doubts)))
        except InputError as error:
            refusal = refusal or error
    raise refusal or InputError(tr("{path} is empty.", path=path))


def control_points_in(
    header: Sequence[str],
    rows: Sequence[Sequence[str]],
    target: System,
    source: System | None = None,
    columns: Sequence[str] = _DETECT,
) -> ControlPoints:
    """The same for a table in memory, such as a layer's attributes."""
    if not any(any(row) for row in rows):
        raise InputError(tr("The list has a header, but no rows with coordinates."))
    return _control_points(Path(tr("Control points")), _InMemory(header, rows), target, source, columns, [])


def _worded(names: Sequence[str], words: re.Pattern[str]) -> set[int]:
    """The columns of the pairs whose names have one of some words."""
    pairs = [pair for pair in named_pairs(names) if any(map(words.fullmatch, label_of(names[pair[0]]).rest))]
    return {column for pair in pairs for column in pair}


def _pair(
    path: Path, table: Table, system: System | None, given: Sequence[str], others: set[int], prefix: str
) -> CoordinateList:
    """One of the two pairs. ``prefix`` is that of its parameters."""
    is_in_memory = isinstance(table, _InMemory)
    overrides = Overrides(
        east_column=given[0],
        north_column=given[1],
        height_column=NO_COLUMN,
        # A local grid's unit is that of the layer to move, whatever it is called.
        unit="" if system else METRES,
        other_columns=frozenset(others),
        title_lines=0 if is_in_memory else None,
        has_header=is_in_memory or None,
    )
    try:
        return CoordinateList(path, system, overrides, table=table)
    except UnreadList as error:
        raise InputError(_in_own_terms(str(error), prefix)) from error


def _in_own_terms(text: str, prefix: str) -> str:
    return re.sub(r"(NORTH|EAST)_COLUMN", rf"{prefix}_\1", text).replace(
        "(SOURCE)", "(TARGET)" if prefix == "TO" else "(SOURCE)"
    )


def _control_points(
    path: Path, table: Table, target: System, source: System | None, given: Sequence[str], doubts: list[str]
) -> ControlPoints:
    sample = Sample(table, None, Overrides())
    names = named_header(sample).names
    is_georeferencer = georeferencer.HEADER.match(",".join(names)) is not None
    if is_georeferencer and not any(given):
        given = ("3", "4", "1", "2")
    given_old = {column for name in given[:2] if (column := column_named(name, names, sample.width)) is not None}
    given_new = {column for name in given[2:] if (column := column_named(name, names, sample.width)) is not None}
    not_new = given_old or (_worded(names, _OLD) - given_new)
    if not not_new and (worded := _worded(names, _NEW)):
        not_new = set(range(sample.width)) - worded
    new = _pair(path, table, target, given[2:], not_new, "TO")
    try:
        old = _pair(path, table, source, given[:2], set(new.layout.coordinate_columns), "FROM")
    except InputError as error:
        if any(given[:2]) or "FROM_NORTH" in str(error):
            raise
        needs_four = tr("Control points need two pairs of coordinates. Name the old pair (FROM_NORTH and FROM_EAST).")
        raise InputError(needs_four) from error
    doubts = doubts + [_in_own_terms(doubt, "TO") for doubt in new.doubts]
    if old.layout.order_doubt and new.layout.is_order_sure:
        _order_like(old, new)
    # A title speaks of one of the two systems, and it can't be told of which.
    doubts = [doubt for doubt in doubts if "(TARGET)" not in doubt or is_georeferencer]
    doubts += [_in_own_terms(old.layout.order_doubt, "FROM")] if old.layout.order_doubt else []
    return _usable(old, new, is_georeferencer, doubts)


def _order_like(old: CoordinateList, new: CoordinateList) -> None:
    """A list has both its pairs in the same order, or has X for the same axis in both."""
    layouts = old.layout, new.layout
    axes = [label_of(layout.names[layout.north.main]).axis for layout in layouts]
    is_by_letter = {*axes} <= {X, Y}
    if not is_by_letter and axes[0] in (X, Y):
        return
    is_first = [layout.north < layout.east for layout in layouts]
    if axes[0] != axes[1] if is_by_letter else is_first[0] != is_first[1]:
        old.layout.north, old.layout.east = old.layout.east, old.layout.north
    old.layout.order_doubt = ""


def _usable(old: CoordinateList, new: CoordinateList, has_switch: bool, doubts: list[str]) -> ControlPoints:
    layout, is_in_memory = new.layout, isinstance(new.table, _InMemory)
    olds, news = ({point.line: point for point in _limited(points)} for points in (old, new))
    taken = {*old.layout.coordinate_columns, *layout.coordinate_columns}
    identifier = None if has_switch or layout.identifier in taken else layout.identifier
    lines = sorted({*olds, *news})
    is_origin = old.system is None and sum(point.east == point.north == 0 for point in olds.values()) == 1
    kept: list[tuple[int, str, Point, Point]] = []
    left_out: dict[str, list[str]] = {}
    for number, line in enumerate(lines):
        index, pair = line - 2 if is_in_memory else number, [points[line] for points in (olds, news) if line in points]
        name = (identifier is not None and pair[-1].cells[identifier].strip()) or str(index + 1)
        if has_switch and georeferencer.is_switched_off(pair[-1].cells):
            reason = _SWITCHED_OFF
        elif len(pair) < 2 or any(math.isnan(point.east) for point in pair):
            reason = _MISSING
        elif any(point.east == point.north == 0 for point in pair[is_origin:]):
            reason = _ZERO
        else:
            kept.append((index, name, pair[0], pair[1]))
            if pair[0].east == pair[0].north == 0 and not has_switch:
                doubts.append(
                    tr("The control point {name} is at 0, 0. It is taken as the old grid's origin.", name=name)
                )
            continue
        left_out.setdefault(reason, []).append(name)
    old_east, old_north, new_east, new_north = (
        np.array([(a.east, a.north, b.east, b.north) for _, _, a, b in kept]).reshape(-1, 4).T
    )
    columns = tuple(one.names[place.main] for one in (old.layout, layout) for place in (one.east, one.north))
    return ControlPoints(
        names=[name for _, name, _, _ in kept],
        old_east=old_east,
        old_north=old_north,
        new_east=new_east,
        new_north=new_north,
        header=layout.names,
        cells=[point.cells for *_, point in kept],
        rows=[index for index, *_ in kept],
        columns=columns,
        left_out=[
            tr(reason, names=", ".join(names[:_MOST_NAMED] + ["…"] * (len(names) > _MOST_NAMED)))
            for reason, names in left_out.items()
        ],
        description=tr(
            "Old north and east: {old}. New north and east: {new}.",
            old=f"'{columns[1]}', '{columns[0]}'",
            new=f"'{columns[3]}', '{columns[2]}'",
        ),
        doubts=doubts,
    )


def _limited(points: CoordinateList) -> Iterator[Point]:
    for count, point in enumerate(points):
        if count >= _MOST_POINTS:
            raise InputError(tr("The list has over {count} rows, too many for control points.", count=_MOST_POINTS))
        yield point
