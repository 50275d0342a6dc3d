"""Numbers and angles as people write them, read and written."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from .errors import InputError
from .language import tr

ANGLE_FORMATS = ("degrees", "dm", "dms", "gon")
NORTH, EAST = "north", "east"

_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("\u00a0\u2009\u202f\u2007", " "),
        **dict.fromkeys("−–—‑‒", "-"),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("′’‘´`", "'"),
        **dict.fromkeys("″”“", '"'),
        "ᵍ": "g",
        # Soft hyphens, spaces of no width and the marks of text direction come along when text is copied.
        **dict.fromkeys("\ufeff\u00ad\u200b\u200c\u200d\u200e\u200f\u2060"),
        **dict.fromkeys("\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"),
    }
)
_PLAIN = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"([-+]?[1-9]\d{0,2}(?P<mark>[ '.,])\d{3}(?:(?P=mark)\d{3})*)(?:(?!(?P=mark))[.,](\d*))?")

_PART = r"\d+(?:[.,]\d+)?"
# P and I are north and east in both Estonian and Finnish.
_HEMISPHERES = {
    "N": (NORTH, 1),
    "P": (NORTH, 1),
    "S": (NORTH, -1),
    "E": (EAST, 1),
    "I": (EAST, 1),
    "W": (EAST, -1),
}
_HEMISPHERE_WORDS = {
    "N": r"north|p\.? ?l|põhjalaius\w*|pohjoista leveyttä|pohj\.? ?lev|с\.? ?ш|северной широты",
    "S": r"south|l\.? ?l|lõunalaius\w*|eteläistä leveyttä|et\.? ?lev|ю\.? ?ш|южной широты",
    "E": r"east|i\.? ?p|idapikkus\w*|itäistä pituutta|it(?:äist)?\.? ?pit|в\.? ?д|восточной долготы",
    "W": r"west|l\.? ?p|läänepikkus\w*|läntistä pituutta|länt\.? ?pit|з\.? ?д|западной долготы",
}
# These two are slow to compile, so that is left until they are first used.
_HEMISPHERE_WORD = r"(?i)(?<![^\W\d])(?:{})(?![^\W\d])(?:\.(?!\d))?".format(
    "|".join(f"(?P<{letter}>{words})" for letter, words in _HEMISPHERE_WORDS.items())
)
_ANGLE = rf"""(?ix)(?P<before>[NPSEIW])?\s*(?P<sign>[-+])?\s*
    (?:(?P<gon>{_PART})\s*(?:gon|grad|g)
      |(?P<degrees>{_PART})
       (?:(?:\s*[°d:]\s*|\s+)(?P<minutes>{_PART})
          (?:(?:\s*['m:]\s*|\s+)(?P<seconds>{_PART})\s*(?:"|''|(?-i:s))?|\s*['m])?
        |\s*(?:°|deg|d))?
    )\s*(?P<after>[NPSEIW])?"""


def plain(text: str) -> str:
    """Text with typographic spaces, signs and primes as their ASCII kin."""
    return (text if text.isascii() else text.translate(_LOOKALIKES)).strip()


def parse_number(text: str, decimal_mark: str | None = None) -> float:
    """A number with either decimal mark, and any mark between the thousands.

    ``1,234`` is a fraction unless ``decimal_mark`` says that it is the point.

    >>> parse_number("6 473 836,21"), parse_number("659,464", ".")
    (6473836.21, 659464.0)
    """
    text = plain(text)
    if text[:2] in ("- ", "+ "):
        text = text[0] + text[1:].lstrip()
    is_plain = _PLAIN.fullmatch(text)
    other_mark = {".": ",", ",": "."}.get(decimal_mark or "")
    grouped = _GROUPED.fullmatch(text) if not is_plain or (other_mark and other_mark in text) else None
    if grouped:
        return float(f"{grouped[1].replace(grouped['mark'], '')}.{grouped[3] or 0}")
    if is_plain and math.isfinite(number := float(text.replace(",", "."))):
        return number
    raise InputError(tr("'{text}' is not a number", text=text[:40]))


class Angle(NamedTuple):
    degrees: float
    axis: str | None
    """``NORTH`` or ``EAST``, if a letter says so."""
    parts: int
    """1 for degrees or gon, 2 with minutes, 3 with seconds."""


def with_hemisphere_letters(text: str) -> str:
    """Estonian, Finnish, Russian and English words for the hemispheres as N, S, E and W.

    >>> with_hemisphere_letters("58° pl, 26° в. д.")
    '58° N, 26° E'
    """
    return re.sub(_HEMISPHERE_WORD, lambda word: str(word.lastgroup), text)


def parse_angle(text: str) -> Angle:
    """Degrees, degrees and minutes, those and seconds, or gon, with a sign or a hemisphere.

    >>> parse_angle("26°45′00″E"), parse_angle("65 gon").degrees
    (Angle(degrees=26.75, axis='east', parts=3), 58.5)
    """
    text = plain(text)
    match = re.fullmatch(_ANGLE, with_hemisphere_letters(text))
    letter = match and (match["before"] or match["after"])
    if not match or (match["before"] and match["after"]) or (letter and match["sign"] == "-"):
        raise InputError(tr("'{text}' is not an angle", text=text[:40]))
    written = [match[name] for name in ("gon", "degrees", "minutes", "seconds") if match[name]]
    values = [float(part.replace(",", ".")) for part in written]
    # Programs that round without carrying write 60.000 in the last part.
    if any(value >= 60 for value in values[1:-1]) or (values[1:] and values[-1] > 60):
        raise InputError(tr("minutes and seconds must be under 60 in '{text}'", text=text))
    if not all(part.isdigit() for part in written[:-1]):
        raise InputError(tr("only the last part of '{text}' may have decimals", text=text))
    size = values[0] * 9 / 10 if match["gon"] else sum(value / 60**place for place, value in enumerate(values))
    axis, sign = _HEMISPHERES[letter.upper()] if letter else (None, -1 if match["sign"] == "-" else 1)
    return Angle(sign * size, axis, len(values))


def unpacked(number: float, parts: int) -> float:
    """Degrees from the digits DDMMSS.s, which are three parts, or DDMM.m, which are two.

    >>> unpacked(582230, 3), unpacked(5822.5, 2)
    (58.375, 58.375)
    """
    rest, degrees = round(abs(number), 8), 0.0
    for place in range(parts - 1):
        rest, part = divmod(rest, 100)
        if part > 60 or (place and part == 60):
            raise InputError(tr("minutes and seconds must be under 60 in '{text}'", text=f"{number:.12g}"))
        degrees = (degrees + part) / 60
    return math.copysign(rest + degrees, number)


def decimals_for(accuracy_m: float) -> int:
    """The decimals of a metre that make sense: one beyond the accuracy, and millimetres at most.

    >>> [decimals_for(accuracy) for accuracy in (0, 0.1, 2, 10)]
    [3, 2, 1, 0]
    """
    return 3 if accuracy_m <= 0 else min(max(1 - math.floor(math.log10(accuracy_m)), 0), 3)


def format_number(value: float, decimals: int, *, signed: bool = False) -> str:
    """Never as minus zero."""
    return f"{round(value, decimals) + 0:{'+' if signed else ''}.{decimals}f}"


def format_angle(degrees: float, angle_format: str, decimals: int) -> str:
    """An angle, with ``decimals`` on its last part.

    >>> format_angle(-6.9999999, "dms", 1), format_angle(58.375, "dm", 1)
    ('-7°00′00.0″', '58°22.5′')
    """
    if angle_format == "degrees":
        return format_number(degrees, decimals) + "°"
    if angle_format == "gon":
        return format_number(degrees / 0.9, decimals) + " gon"
    marks = "′″" if angle_format == "dms" else "′"
    # Rounding comes first, so that it carries into the minutes and the degrees.
    units = round(abs(degrees) * 60 ** len(marks) * 10**decimals)
    rest, fraction = divmod(units, 10**decimals)
    text, tail = "", f".{fraction:0{decimals}d}" if decimals else ""
    for mark in reversed(marks):
        rest, part = divmod(rest, 60)
        text, tail = f"{part:02d}{tail}{mark}{text}", ""
    return f"{'-' if degrees < 0 and units else ''}{rest}°{text}"


def format_position_angle(degrees: float, angle_format: str, metre_decimals: int) -> str:
    """A latitude or longitude, as fine as metres with that many decimals."""
    extra = {"degrees": 5, "gon": 5, "dm": 3, "dms": 2}[angle_format]
    return format_angle(degrees, angle_format, metre_decimals + extra)
