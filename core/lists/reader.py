"""A coordinate list, read a block of rows at a time. No row is dropped, and no cell."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..language import tr
from ..reading.overrides import Overrides
from ..reading.rows import Row, TooManyCells
from ..systems.system import System
from .cells import ANGLE_UNITS, DEGREES, METRES
from .detection.choice import likeliest_readings
from .detection.detect import detect_layout
from .detection.heading import Header, named_header, worded_header
from .detection.readings import Reading
from .detection.refusals import doubtful_numbers, no_coordinates, rivalry, squares_in_other_system
from .detection.sample import Sample
from .formats.delimited import separator_name
from .formats.recognition import OpenSheets, open_tables
from .formats.table import Table
from .layout import Layout
from .places import Place
from .points import Block, Point, PointReader

_BLOCK_CELLS = 100_000
_TWO_NUMBERS = re.compile(r"\d\D+\d")


class UnreadList(InputError):
    """A refusal, with the list's first rows as far as they could be told apart."""

    def __init__(self, message: str, names: tuple[str, ...], rows: list[Row]) -> None:
        super().__init__(message)
        self.names, self.rows = names, rows


class _Attempt(NamedTuple):
    """The list as one of its sheets, or as split by one separator."""

    sample: Sample
    header: Header
    readings: list[Reading]
    names_axes: bool = False

    @property
    def covers_the_list(self) -> bool:
        """Whether most of the rows with numbers give points. A title may have a separator of its own."""
        numeric = sum(_TWO_NUMBERS.search(" ".join(row.cells)) is not None for row in self.sample.rows)
        return 2 * len({row.line for reading in self.readings for row in reading.rows}) >= max(numeric, 1)

    @property
    def is_convincing(self) -> bool:
        best = self.readings[0] if self.readings else None
        if best is None or not best.fits:
            return False
        is_parted_surely = self.sample.table.separator in ("\t", ";", "|")
        return (best.is_at_home and best.is_named) or (self.covers_the_list and (best.is_at_home or is_parted_surely))

    @property
    def rank(self) -> tuple[bool, ...]:
        """A separator that makes a header of axes over the rows is the right one, even if no row has a point."""
        has_names = self.names_axes and len(self.header.names) > 1
        if not self.readings:
            return has_names, False, False, False, self.sample.width > 1
        best = self.readings[0]
        return has_names, True, self.is_convincing, best.is_at_home, self.covers_the_list, best.fits


def _attempt(sample: Sample) -> _Attempt:
    header = named_header(sample)
    readings = likeliest_readings(sample, header)
    if readings and not header.names:
        # A header that names no axes shows only by standing over the coordinates, but it may tell what is an ID.
        worded = worded_header(sample, sorted({place.main for place in readings[0].places}), readings[0].rows[0])
        if worded.row:
            return _Attempt(sample, worded, likeliest_readings(sample, worded))
    return _Attempt(sample, header, readings, names_axes=header.row is not None and header.is_in_step)


def _best_attempt(tables: list[Table], system: System | None, overrides: Overrides) -> _Attempt:
    """The first that convinces, or else the best."""
    best, too_wide = None, None
    for look_further in False, True:
        for table in tables:
            try:
                sample = Sample(table, system, overrides, look_further)
            except TooManyCells as error:
                too_wide = too_wide or error
                continue
            attempt = _attempt(sample)
            if best is None or attempt.rank > best.rank:
                best = attempt
            if best is attempt and best.is_convincing and (not table.sheet or best.readings[0].is_named):
                return best
        if best is None or best.is_convincing or not best.sample.has_more:
            break
    if too_wide and not (best and best.readings):
        raise too_wide
    return best or _Attempt(Sample(tables[0], system, overrides), Header(), [])


class CoordinateList:
    def __init__(
        self,
        path: Path,
        system: System | None,
        overrides: Overrides | None = None,
        keep_going: Callable[[], None] = lambda: None,
        open_sheets: OpenSheets | None = None,
        *,
        table: Table | None = None,
    ) -> None:
        """With no ``system``, the coordinates are metres in any grid. A ``table`` is read in place of the file.

        ``keep_going`` is called now and then, and may raise to stop the work.
        """
        self.system, overrides = system, overrides or Overrides()
        _check_unit(overrides.unit, system)
        tables, doubts = ([table], []) if table else open_tables(path, system, overrides, keep_going, open_sheets)
        sample, header, readings, _ = _best_attempt(tables, system, overrides)
        self.table = sample.table
        try:
            self.layout = _layout(path, sample, header, readings)
        except InputError as error:
            rows = [row for row in sample.rows if not header.row or row.line > header.row.line]
            raise UnreadList(str(error), header.names, rows) from error
        self.layout.doubts += map(str, doubts)
        self.is_named = readings[0].is_named

    @property
    def doubts(self) -> list[str]:
        return [*filter(None, [self.layout.order_doubt]), *self.layout.doubts]

    @property
    def description(self) -> str:
        """What was detected, a line each."""
        layout, table, nothing = self.layout, self.table, tr("none")

        def columns(place: Place | None) -> str:
            return " + ".join(f"'{layout.names[one]}' ({one + 1})" for one in place.columns) if place else nothing

        facts = {tr("Format"): tr(table.title), tr("Sheet"): table.sheet}
        if table.file:
            facts[tr("Encoding")] = table.file.encoding
            facts[tr("Line ends")] = table.file.line_end.replace("\r", "CR").replace("\n", "LF")
        if not table.columns:
            facts |= {
                tr("Separator"): table.separator and separator_name(table.separator),
                tr("Decimal mark"): tr("comma") if layout.decimal_mark == "," else tr("point"),
                tr("Title lines"): str(len(layout.titles)),
                tr("Header"): tr("line {line}", line=layout.header.line) if layout.header else nothing,
            }
        facts |= {
            tr("Unit"): "" if layout.notation.unit in (METRES, DEGREES) else layout.notation.unit,
            tr("North"): columns(layout.north),
            tr("East"): columns(layout.east),
            tr("Height"): columns(layout.height),
            "ID": columns(None if layout.identifier is None else Place((layout.identifier,))),
        }
        return "\n".join(f"{name}: {value}" for name, value in facts.items() if value)

    def blocks(self) -> Iterator[Block]:
        reader = PointReader(self.layout, self.system, self.table)
        for batch in self.table.batches():
            yield from map(reader.block, batch.parts(_BLOCK_CELLS // len(self.layout.names)))

    def __iter__(self) -> Iterator[Point]:
        return (point for block in self.blocks() for point in block.points())


def _check_unit(unit: str, system: System | None) -> None:
    if unit and system and (unit in ANGLE_UNITS) != system.is_geographic:
        raise InputError(
            tr("The unit '{unit}' (UNIT) doesn't suit the source system {system}.", unit=unit, system=system.title)
        )


def _layout(path: Path, sample: Sample, header: Header, readings: list[Reading]) -> Layout:
    best = readings[0] if readings else None
    is_sound = best and best.fits and (best.is_large or best.is_named) and best.places[0].part is None
    if not is_sound and (squares := squares_in_other_system(sample)):
        raise squares
    if best is None:
        raise no_coordinates(path, sample, header)
    rival = rivalry(readings)
    if error := next(filter(None, map(doubtful_numbers, readings)), None) or (rival if best.fits else None):
        raise error
    layout = detect_layout(best)
    # Points that lie outside their area are refused for that, which is the likelier cause.
    layout.doubts += [str(rival)] if rival else []
    return layout
