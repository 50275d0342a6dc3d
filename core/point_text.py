"""One point from whatever a user pastes.

Spaces and commas both part coordinates and occur inside them. So every way to cut the text into two or three
values is tried, and the one that makes sense is taken. If two do, that is an error, not a guess.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from .diagnosis.axis_order import HEIGHT, X, Y, axis_of_label, north_is_first, plausibility
from .diagnosis.candidates import look_like_degrees
from .errors import InputError
from .language import tr
from .notation import EAST, NORTH, parse_angle, parse_number, plain
from .sheets import Sheet, find_sheet
from .systems.catalogue import get_system
from .systems.system import System

_LONGEST_TEXT = 200
_MOST_CUTS = 24
_LABEL = re.compile(r"([^\W\d_]{1,20})'?\s*(?:\([^\W\d]+\))?\s*([:=]?)\s*(?=[-+.\d])")
_SURE_CUT = r"\s*[;\t\r\n|/]\s*|\s*,\s+|\s+,\s*"
_CUT = re.compile(rf"(?P<sure>{_SURE_CUT})| +|,|(?<=[NS])(?=[\dEW])|(?<=[\d\"'°])(?=[EWXY]=?\d)", re.IGNORECASE)
_AXIS_LETTERS = {"N": NORTH, "P": NORTH, "E": EAST, "I": EAST}


@dataclass(frozen=True)
class ParsedPoint:
    system: System
    """The given system, unless the text shows that it is in degrees or names a sheet."""
    east: float
    north: float
    height: float | None
    note: str
    """How the text was read."""
    is_guess: bool = False
    """Whether the order of the axes is only the national habit."""
    sheet: Sheet | None = None


class _Value(NamedTuple):
    number: float
    axis: str | None
    parts: int
    """As in ``Angle``, and 0 for a plain number."""


def parse_degrees(text: str) -> tuple[float, str | None]:
    """A longitude or a latitude, and its axis if a letter gives it."""
    try:
        return parse_number(text), None
    except InputError:
        degrees, axis, _ = parse_angle(text)
        return degrees, axis


def _value(text: str) -> _Value:
    label = _LABEL.match(text)
    axis = axis_of_label(label[1]) if label else None
    if label and axis:
        text = text[label.end() :]
    text = text.strip()
    letter = None if axis else _AXIS_LETTERS.get(text[-1:].upper())
    try:
        number = text[:-1] if letter else re.sub(r"(?<=[\d ])m$", "", text)
        return _Value(parse_number(number), axis or letter, 0)
    except InputError:
        degrees, hemisphere, parts = parse_angle(text)
        return _Value(degrees, hemisphere or axis, parts)


def _readings(text: str, count: int) -> Iterator[list[_Value]]:
    cuts = list(_CUT.finditer(text))
    sure = {cut for cut in cuts if cut["sure"]}
    for chosen in itertools.combinations(cuts, count - 1) if len(cuts) <= _MOST_CUTS else ():
        if sure <= set(chosen):
            edges = [0, *(edge for cut in chosen for edge in cut.span()), len(text)]
            try:
                yield [_value(text[start:end]) for start, end in zip(edges[::2], edges[1::2])]
            except InputError:
                continue


def _point(values: list[_Value], system: System) -> ParsedPoint | None:
    heights = [value for value in values if value.axis == HEIGHT] or values[2:]
    pair = [value for value in values if not any(value is height for height in heights)]
    if len(pair) != 2 or any(height.parts or height.axis not in (HEIGHT, None) for height in heights):
        return None
    first, second = pair
    if (first.axis and first.axis == second.axis) or max(first.parts, 1) != max(second.parts, 1):
        return None
    if (first.parts or second.parts) and max(abs(first.number), abs(second.number)) > 360:
        return None
    notes = []
    if not system.is_geographic and (first.parts or second.parts or look_like_degrees(first.number, second.number)):
        system = get_system("ETRS89")
        notes.append(tr("Read as degrees in ETRS89."))
    by_size, is_guess = north_is_first(system, first.number, second.number), False
    if {first.axis, second.axis} & {NORTH, EAST}:
        north_first = first.axis == NORTH or second.axis == EAST
        notes.append(tr("The labels give the axes."))
    elif by_size is not None:
        north_first = by_size
        notes.append(tr("The magnitudes give the axes."))
    else:
        north_first, is_guess = first.axis != Y and second.axis != X, True
        by_letter = first.axis or second.axis
        notes.append(tr("X is taken as north.") if by_letter else tr("The first number is taken as north."))
    north, east = (first, second) if north_first else (second, first)
    return ParsedPoint(
        system, east.number, north.number, heights[0].number if heights else None, " ".join(notes), is_guess
    )


def _in_sheet(sheet: Sheet) -> ParsedPoint:
    west, south, east, north = sheet.bounds
    note = tr(
        "The centre of {name} ({division}, {scale}).", name=sheet.name, division=sheet.division.name, scale=sheet.scale
    )
    return ParsedPoint(sheet.system, (west + east) / 2, (south + north) / 2, None, note, sheet=sheet)


def parse_point(text: str, system: str | System) -> ParsedPoint:
    """Two coordinates and perhaps a height, a sheet's name, or a YKJ square.

    >>> point = parse_point("X=6 473 836,21 Y=659 464,89", "L-EST97")
    >>> point.north, point.east
    (6473836.21, 659464.89)
    """
    system, text = get_system(system), plain(text)
    if len(text) > _LONGEST_TEXT:
        raise InputError(tr("That is too long for one point. For many, run 'Convert coordinate list'."))
    # Well-known text, as QGIS copies it, is east first.
    text = re.sub(r"(?i)^point ?z? ?\(\s*(\S+) +(\S+)(.*)\)$", r"E=\1 N=\2\3", text).strip("()[]{} ,;")
    points = [[point for values in _readings(text, count) if (point := _point(values, system))] for count in (2, 3)]
    plausible = [[p for p in some if plausibility(p.system, p.east, p.north) >= 0.5] for some in points]
    try:
        sheet = find_sheet(text)
    except InputError as error:
        not_a_sheet = error
    else:
        if not any(plausible) or re.search(r"[A-Za-z]$", text):
            return _in_sheet(sheet)
    for some in (*plausible, *points):
        distinct = {(point.east, point.north, point.height): point for point in some}
        if len(distinct) > 1:
            raise InputError(tr("That can be read in more than one way. Put a semicolon between the coordinates."))
        if distinct:
            return some[0]
    if re.fullmatch(r"[A-Za-z]\d\w*|\d+ ?: ?\d+|\d\d[.-]\d{2,3}(\.\d)?|\d{2,6}[A-Za-z]?\d?|\d{4} \d\d.*", text):
        raise not_a_sheet
    raise InputError(_why_not(text))


def _why_not(text: str) -> str:
    halves = re.split(_SURE_CUT, text)
    for half in halves if len(halves) > 1 else re.split(r"(?<=[NS\"']) ", text):
        try:
            _value(half)
        except InputError as error:
            if "°" in half:
                return tr("This can't be read: {reason}.", reason=error)
    return tr("Give two coordinates, such as 6473836.21, 659464.89, or a sheet name.")
