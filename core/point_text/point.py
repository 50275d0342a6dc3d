"""One point from a text.

Every way to cut the text into two or three values is tried, and the one that makes sense is taken. If two do, that is
an error, not a guess.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..diagnosis.axis_order import AXIS_OF_WORD, HEIGHT, X, Y, axis_of_label, north_is_first, plausibility
from ..diagnosis.candidates import look_like_degrees
from ..errors import InputError
from ..language import tr
from ..notation import EAST, NORTH, parse_angle, parse_number, plain, unpacked, with_hemisphere_letters
from ..routes.heights import ELLIPSOIDAL
from ..sheets import Sheet, find_sheet
from ..sheets.misfits import SheetNameError
from ..systems.catalogue import SYSTEMS, get_system
from ..systems.system import System
from .cuts import SURE_CUT, WKT_POINT, ways_to_cut
from .map_links import is_link, point_in_link
from .system_names import mentions, without_mentions

_LONGEST_TEXT, _LONGEST_LINK = 200, 2000
_BEYOND_HEIGHTS_M = 2000
_LABEL = re.compile(r"([^\W\d_]{1,20})'?\s*(?:\([^\W\d]+\))?\s*([:=]?)\s*(?=[-+.\d])")
_AXIS_LETTERS = {"N": NORTH, "P": NORTH, "E": EAST, "I": EAST}
_BOTH_LABELS = re.compile(r"(?i)\b(x|y|b|n|e|lat|lon)[ ,/]*(x|y|l|n|e|lat|lon|lng)(?:[ ,/]*[hz])?\s*[:=]\s*")
_UTM_ZONE = re.compile(r"(?i)^(?:utm )?(3[456]) ?[nvw]\b(?=[ ,;]+\d{6})")
_FIRST_CELL = re.compile(r"([^;\t|]+?)\s*[;\t|]\s*|(\w[^\s,]*(?: +[^\W\d][\w.-]+(?=[ ,]))*)(?:, *| +)")
_LAST_WORDS = re.compile(r"(?<=\d)[\s;,|]+([^\W\d][^;\t|]*)$")
# A whole number before two with decimals may be a coordinate, its thousands, or an ID.
_ID_AND_PAIR = re.compile(r"\d+(?:(?:[ ;\t|]+|, *)[-+]?\d+[.,]\d+){2}")
_PACKED = re.compile(r"([NSEW]?) ?(\d{4,7})([.,]\d+)? ?([NSEW]?)")
_LIKE_A_SHEET = re.compile(r"[A-Za-z]\d\w*|\d+ ?: ?\d+|\d\d[.-]\d{2,3}(\.\d)?|\d{2,6}[A-Za-z]?\d?|\d{4} \d\d.*")


@dataclass(frozen=True)
class ParsedPoint:
    system: System
    """The given system, unless the text shows that it is in degrees, or names another system or a sheet."""
    east: float
    north: float
    height: float | None
    note: str
    """How the text was read."""
    is_guess: bool = False
    """Whether the order of the axes is only the national habit."""
    sheet: Sheet | None = None
    name: str = ""
    """The ID of a pasted row."""
    names_system: bool = False
    """Whether the text itself gave the system."""
    height_system: str = ""
    """What the height's label says that it is, if anything."""


class _Value(NamedTuple):
    number: float
    axis: str | None
    parts: int
    """As in ``Angle``, and 0 for a plain number."""
    label: str = ""


def _value(text: str) -> _Value:
    label = _LABEL.match(text)
    axis = axis_of_label(label[1]) if label else None
    if label and axis:
        text = text[label.end() :]
    text = text.strip()
    letter = None if axis else _AXIS_LETTERS.get(text[-1:].upper())
    try:
        number = text[:-1] if letter else re.sub(r"(?<=[\d ])m$", "", text)
        return _Value(parse_number(number), axis or letter, 0, label[1] if label and axis else "")
    except InputError:
        degrees, hemisphere, parts = parse_angle(text)
        return _Value(degrees, hemisphere or axis, parts)


def _packed_value(text: str) -> _Value:
    """The likes of 584530N. Without its letter it would be metres."""
    match = _PACKED.fullmatch(text)
    if not match or len(letter := match[1] + match[4]) != 1:
        return _value(text)
    parts = len(match[2]) // 2
    degrees = unpacked(parse_number(match[2] + (match[3] or "")), parts)
    return _Value(-degrees if letter in "SW" else degrees, NORTH if letter in "NS" else EAST, parts)


def _points(text: str, count: int, system: System) -> Iterator[ParsedPoint]:
    for read in _value, _packed_value:
        for spans in ways_to_cut(text, count):
            with suppress(InputError):
                if point := _point([read(text[start:end]) for start, end in spans], system):
                    yield point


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
    point = ParsedPoint(system, east.number, north.number, None, " ".join(notes), is_guess)
    if not heights:
        return point
    # In φ, λ, h the small letter is the height above the ellipsoid. Beside a grid's numbers it is any height.
    is_ellipsoidal = heights[0].label == "h" and system.is_geographic and not system.is_old
    return replace(point, height=heights[0].number, height_system=ELLIPSOIDAL if is_ellipsoidal else "")


def _is_plausible(point: ParsedPoint) -> bool:
    return abs(point.height or 0) < _BEYOND_HEIGHTS_M and plausibility(point.system, point.east, point.north) >= 0.5


def _is_label(word: str) -> bool:
    word = word.strip(" :=").casefold()
    return word in AXIS_OF_WORD or word in ("s", "w", "m", "g", "gon", "km")


def _points_in_row(text: str, system: System) -> Iterator[ParsedPoint]:
    """The point between a list's ID before it and code after it."""
    if (code := _LAST_WORDS.search(text)) and not _is_label(re.split(r"[\W\d]", code[1])[0]):
        text = text[: code.start()]
        yield from (point for count in (2, 3) for point in _points(text, count, system))
    cell = _FIRST_CELL.match(text)
    name = cell and (cell[1] or cell[2])
    if cell and name and not _is_label(name) and not re.search(r"^[-+]|[°'\"=]|\d[.,]\d", name):
        for count in 2, 3:
            yield from (replace(point, name=name) for point in _points(text[cell.end() :], count, system))


def _likely_points(text: str, system: System) -> tuple[list[ParsedPoint], bool]:
    """The best kind of reading that the text has, and whether those lie where the system is used."""
    pairs, triples = (list(_points(text, count, system)) for count in (2, 3))
    plausible = list(filter(_is_plausible, pairs)) or list(filter(_is_plausible, triples))
    if plausible and not _ID_AND_PAIR.fullmatch(text):
        return plausible, True
    in_row = list(filter(_is_plausible, _points_in_row(text, system)))
    if plausible:
        return plausible + in_row, True
    return ([one for one in in_row if one.height is None] or in_row, True) if in_row else (pairs or triples, False)


def _in_sheet(sheet: Sheet) -> ParsedPoint:
    west, south, east, north = sheet.bounds
    note = tr(
        "The centre of {name} ({division}, {scale}).", name=sheet.name, division=sheet.division.title, scale=sheet.scale
    )
    return ParsedPoint(sheet.system, (west + east) / 2, (south + north) / 2, None, note, sheet=sheet)


def _tidied(text: str) -> str:
    """With the axes that well-known text or the likes of 'XY:' give as labels."""
    text = text.strip(" ,;:")
    if wkt := WKT_POINT.fullmatch(text):
        return f"E={wkt[2]} N={wkt[3]} {wkt[4] or '' if wkt['kind'].upper() != 'M' else ''}".strip()
    text = _BOTH_LABELS.sub(r"\1=", re.sub(r"\(\s*\)|\[\s*]", "", text))
    return with_hemisphere_letters(text).strip("()[]{} ,;:")


def _named_systems(text: str, given: System) -> tuple[list[System], str]:
    """The systems that a text may be in by its own word, the given one first, and the text without that word."""
    if is_link(text):
        name, text = point_in_link(text)
        return [get_system(name)], text
    text = _UTM_ZONE.sub(r"ETRS-TM\1", text)
    found = mentions(text)
    if not found:
        return [], text
    named = [system for mention in found for system in mention.systems]
    allowed = [one for one in (given, *named, *SYSTEMS) if all(mention.allows(one) for mention in found)]
    if not allowed:
        names = ", ".join(mention.text for mention in found)
        raise InputError(tr("The text names {names}, which is not one system of this plugin.", names=names))
    # Of two names for one definition, the text's own is shown.
    allowed.sort(key=lambda one: one not in named)
    return list({(one.datum, one.projection): one for one in reversed(allowed)}.values())[::-1], without_mentions(text)


def _in_named_system(text: str, systems: list[System], given: System) -> tuple[list[ParsedPoint], bool]:
    found = [(system, *_likely_points(text, system)) for system in systems]
    fitting = [(system, points) for system, points, fits in found if fits and points[0].system is system]
    own = [points for system, points in fitting if system.projection == given.projection]
    if len(fitting) > 1 and not own:
        names = "; ".join(system.title for system, _ in fitting)
        raise InputError(tr("The point fits {names}. Choose one of them as the source.", names=names))
    points = own[0] if own else fitting[0][1] if fitting else found[0][1]
    if points and points[0].system.datum != systems[0].datum:
        # Degrees beside a grid's name are on that grid's datum.
        degrees = next(one for one in SYSTEMS if one.is_geographic and one.datum == systems[0].datum)
        points = _likely_points(text, degrees)[0]
    notes = [f"{tr('The text names {system}.', system=point.system.title)} {point.note}" for point in points]
    return [replace(point, note=note, names_system=True) for point, note in zip(points, notes)], bool(fitting)


def _sheet_or_why_not(text: str) -> Sheet | SheetNameError:
    try:
        return find_sheet(text)
    except SheetNameError as error:
        return error


def parse_point(text: str, system: str | System) -> ParsedPoint:
    """Two coordinates and perhaps a height, an ID and a system's name; a map link; a sheet's name, or a YKJ square.

    >>> point = parse_point("X=6 473 836,21 Y=659 464,89", "L-EST97")
    >>> point.north, point.east
    (6473836.21, 659464.89)
    """
    system, text = get_system(system), plain(text)
    if len(text) > (_LONGEST_LINK if is_link(text) else _LONGEST_TEXT):
        raise InputError(tr("That is too long for one point. For many, run 'Convert coordinate list'."))
    sheet = _sheet_or_why_not(text)
    if isinstance(sheet, Sheet) and (sheet.system.is_geographic or re.fullmatch(r"\d+ ?: ?\d+|.*/YKJ.*", text)):
        return _in_sheet(sheet)
    named, text = _named_systems(text, system)
    text = _tidied(text)
    points, fits = _in_named_system(text, named, system) if named else _likely_points(text, system)
    if not isinstance(sheet, Sheet):
        sheet = _sheet_or_why_not(text)
    if isinstance(sheet, Sheet) and (not fits or re.search(r"[A-Za-z]$", text)):
        return _in_sheet(sheet)
    if len({(point.east, point.north, point.height) for point in (points if fits else _as_written(points))}) > 1:
        raise InputError(tr("That can be read in more than one way. Put a semicolon between the coordinates."))
    if points and (fits or not re.fullmatch(r"\d{2,6} ?: ?\d{2,6}", text)):
        return points[0]
    if isinstance(sheet, SheetNameError) and (sheet.is_meant or _LIKE_A_SHEET.fullmatch(text)):
        raise sheet
    raise InputError(_why_not(text))


def _as_written(points: list[ParsedPoint]) -> list[ParsedPoint]:
    """Numbers that fit nowhere are not taken for packed angles."""
    return [point for point in points if point.system is points[0].system]


def _why_not(text: str) -> str:
    halves = re.split(SURE_CUT, text)
    for half in halves if len(halves) > 1 else re.split(r"(?<=[NS\"']) ", text):
        try:
            _value(half)
        except InputError as error:
            if "°" in half:
                return tr("This can't be read: {reason}.", reason=error)
    return tr("Give two coordinates, such as 6473836.21, 659464.89, or a sheet name.")
