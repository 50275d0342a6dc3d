"""What the instruments' formats have in common: records that set a station, a backsight or a height for those after."""

from __future__ import annotations

from collections.abc import Iterable
from math import atan2, isfinite, isnan, nan, pi, remainder, tau
from typing import ClassVar

from ...errors import InputError
from ...language import shortened, spaced, tr, translatable
from ...reading.values import parse_number
from ..field_book import FieldBook, Sighting
from .angles import is_nearer_the_horizon, radians, unit_title
from .recorder import Recorder

FOOT_M, US_FOOT_M = 0.3048, 1200 / 3937
_SAME_READING = tau / 4000
"""0.1 gon. Two readings to one backsight differ by less, unless the circle has been turned."""
_DAMAGED = translatable("A record that can't be read is left out.")
_TURNED = translatable("The reading to the backsight has changed, so a new set-up starts there.")
_UNCLEAR_RISE = translatable(
    "A height difference is left out, as the file doesn't tell whether it holds the heights of the instrument and the "
    "target."
)
DELETED = translatable("Records that are deleted or switched off are not used: {count}.")
COPIES = translatable("Records that repeat other measurements as a mean or in a corrected form are not used: {count}.")
OFFSET = translatable(
    "Records of offsets are not applied: {count}. Their points are computed from the sightings as the file has them, "
    "so check that those hold the offsets."
)
UNUSED = translatable("Records of the kind {kind} are not used: {count}.")
KEYED_BEARING = translatable("A typed bearing is not used, so its set-up needs a sighting to a known point.")


class Instrument:
    """Reads a file once. A subclass writes ``read_record``."""

    TITLE: ClassVar[str]

    def __init__(self, lines: list[tuple[int, str]], chosen_unit: str) -> None:
        """``lines`` are those that are not blank, with their numbers."""
        self.lines, self.recorder = lines, Recorder()
        self.unit, self.is_unit_stated = chosen_unit, False
        self.units_used: dict[str, None] = {}
        self.sightings: list[Sighting] = []
        self.station, self.setup = "", 0
        self.instrument_h = self.target_h = nan
        self.places: dict[str, tuple[float, float]] = {}
        """East and north, as the instrument had them at this point of the file."""
        self.given: dict[int, str] = {}
        """By their lines, the points whose coordinates were put into the instrument, and not computed by it."""
        self._setup_start, self._setups = 0, 0
        self._backsight: Sighting | None = None
        self._zero = nan
        """The bearing of the circle's zero."""
        self._measured: set[str] = set()
        self._skipped: dict[tuple[bool, str, str], list[int]] = {}

    def read_record(self, line: int, text: str) -> None:
        """It raises an ``InputError`` for a damaged record."""
        raise NotImplementedError

    def finish(self) -> None:
        """What needs the whole file."""

    def read(self) -> None:
        for line, text in self.lines:
            try:
                self.read_record(line, text)
            except _WrongUnit:
                raise
            except InputError:
                self.recorder.doubt_at(line, _DAMAGED, text)
        self.new_setup()
        self.finish()

    def book(self) -> FieldBook:
        for sighting in self.sightings:
            self.recorder.add(sighting)
        for (is_doubt, text, kind), lines in self._skipped.items():
            for line in lines:
                say = self.recorder.doubt_at if is_doubt else self.recorder.note_at
                say(line, text, count=spaced(len(lines)), kind=kind)
        zeniths = [one.zenith for one in self.sightings if not isnan(one.zenith)]
        if 2 * sum(map(is_nearer_the_horizon, zeniths)) > len(zeniths):
            text = tr("Most sights are steeper than 45°. Check that the instrument counts its angles from the zenith.")
            self.recorder.doubts.append(text)
        units = shortened([unit_title(unit) for unit in self.units_used or [self.unit]])
        return self.recorder.book(tr(self.TITLE), units, self.is_unit_stated)

    @property
    def has_left_out(self) -> bool:
        return bool(self._skipped) or self.recorder.has_doubts

    def skip(self, line: int, text: str, kind: str = "", *, is_doubt: bool = True) -> None:
        """Count a record that is not used."""
        self._skipped.setdefault((is_doubt, text, kind), []).append(line)

    def angle(self, line: int, text: str) -> float:
        """In radians, from the file's unit. NaN for an empty field."""
        if isnan(value := number(text)):
            return nan
        self.units_used[self.unit] = None
        try:
            angle = radians(value, self.unit)
        except InputError:
            angle = nan
        if abs(angle) <= tau:
            return angle
        problem = tr(
            "On line {line} of the field book, '{value}' is no angle in {unit}. The file names no unit, so choose the "
            "right one (ANGLE_UNIT).",
            line=line,
            value=text.strip(),
            unit=unit_title(self.unit),
        )
        raise InputError(problem) if self.is_unit_stated else _WrongUnit(problem)

    def rise(self, line: int, value: float) -> float:
        """Instruments differ in whether theirs is between the marks, or from the telescope to the prism."""
        if isnan(value) or not abs(self.instrument_h - self.target_h) > 0:
            return value
        self.recorder.doubt_at(line, _UNCLEAR_RISE)
        return nan

    @property
    def in_setup(self) -> list[Sighting]:
        return self.sightings[self._setup_start :]

    def new_setup(self) -> None:
        """A backsight's record stands for a sighting, if the set-up has others but none to that point."""
        own, backsight = self.in_setup, self._backsight
        if own and backsight and all(one.target != backsight.target or isnan(one.direction) for one in own):
            self.sightings.insert(self._setup_start, backsight)
        self._setups += 1
        self.setup, self._setup_start, self._backsight, self._zero = self._setups, len(self.sightings), None, nan

    def occupy(self, station: str) -> None:
        self.new_setup()
        if station != self.station:
            self.station, self.instrument_h = station, nan

    def orient(self, line: int, backsight: str, reading: float, bearing: float) -> None:
        """The circle may have been set anew, unless the backsight was just sighted at this very reading."""
        earlier = [one.direction for one in self.in_setup if one.target == backsight]
        if not any(abs(remainder(direction - reading, tau)) < _SAME_READING / 10 for direction in earlier):
            self.new_setup()
        if not abs(bearing) > 0 and backsight in self.places and self.station in self.places:
            # Some programs write no bearing, or 0, to a backsight that has coordinates.
            (east, north), (to_east, to_north) = self.places[self.station], self.places[backsight]
            bearing = atan2(to_east - east, to_north - north)
        self._zero = bearing - reading
        if not backsight or backsight == self.station:
            self.recorder.doubt_at(line, KEYED_BEARING)
        elif not isnan(reading):
            self._backsight = Sighting(line, self.setup, self.station, backsight, direction=reading % tau)

    def sight(self, line: int, target: str, code: str, *, is_second_face: bool = False, **values: float) -> None:
        """``values`` are fields of ``Sighting``."""
        if values.get("zenith", 0) < 0:
            raise InputError(tr(_DAMAGED))
        direction = values.pop("direction", nan)
        if is_second_face and isnan(values.get("zenith", nan)):
            direction += pi
        values = {"instrument_h": self.instrument_h, "target_h": self.target_h, **values}
        one = Sighting(line, self.setup, self.station, target, "", direction % tau, code=code, **values)
        self.sightings.append(one)
        self._measured.add(self.station)
        if one.has_distance:
            self._measured.add(target)

    def follow_backsight(self, line: int, target: str, direction: float) -> None:
        """The circle may be turned between sets, with no record but the next sighting to the backsight."""
        backsight = self._backsight
        if (
            backsight
            and backsight.target == target
            and abs(remainder(direction - backsight.direction, pi)) > _SAME_READING
        ):
            zero = self._zero - (direction - backsight.direction)
            if self.in_setup:
                self.recorder.doubt_at(line, _TURNED)
                self.new_setup()
            self._backsight, self._zero = backsight._replace(setup=self.setup, direction=direction), zero

    def sight_by_bearing(self, line: int, target: str, code: str, bearing: float, **values: float) -> None:
        """Without the backsight's bearing, bearings can't be mixed with readings, and are a set-up of their own."""
        if isnan(self._zero) and not isnan(bearing):
            self.new_setup()
            self._zero = 0
        self.sight(line, target, code, is_second_face=False, direction=bearing - self._zero, **values)

    def place(self, line: int, name: str, east: float, north: float, is_given: bool | None = None) -> None:
        """Where the record doesn't tell, coordinates were computed if the point had been measured before them."""
        if not isnan(east + north):
            self.places[name] = east, north
            if name not in self._measured if is_given is None else is_given:
                self.given[line] = name

    def state_scales(self, scales: Iterable[float], *, may_be_applied: bool) -> None:
        """For formats whose scale is for the coordinates. ``may_be_applied`` if there are reduced distances."""
        if stated := shortened([f"{scale:.8f}" for scale in dict.fromkeys(scales) if scale != 1 and not isnan(scale)]):
            text = tr(
                "The file states the scale factor {scale}. The instrument applies it to coordinates, and not to the "
                "slope distances that it records, so it is not applied twice.",
                scale=stated,
            )
            self.recorder.notes.append(text)
            if may_be_applied:
                text = tr(
                    "The file doesn't tell whether its horizontal distances hold its scale factor {scale}. They are "
                    "taken as measured on the ground. If they hold it, it is applied twice.",
                    scale=stated,
                )
                self.recorder.doubts.append(text)


class _WrongUnit(InputError):
    """It concerns the whole file."""


def number(text: str) -> float:
    """NaN for an empty field."""
    try:
        value = float(text)
    except ValueError:
        return parse_number(text) if text.strip() else nan
    return value if isfinite(value) else parse_number(text)
