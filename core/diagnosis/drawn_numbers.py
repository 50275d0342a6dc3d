"""What a drawing's numbers tell: its unit, its axis order, and which of its texts state coordinates or heights."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..systems.areas import Area, Box
from ..systems.system import System
from .candidates import finite_sample

_NUMBER = re.compile(r"(?<![\d.,])-?(?:\d{1,3}(?: \d{3}(?!\d))+|\d+)(?P<decimals>[.,]\d+)?")
_NEIGHBOURS = re.compile(r"\d{5,}(?:\.\d+)?")
# The x of "24 x 12" is no label.
_AXIS_LABEL = re.compile(r"(?i)(?<![^\W\d])(?:[xyneip] ?[=:]|[yneip]|(?<!\d)(?<!\d )x) ?$")
_HEIGHT = re.compile(r"(?i)^\W*\d{1,4}[.,]\d{1,3}\W*m?$|(?:(?<![^\W\d])[hz] ?[=:]? ?[-+]?|(?<!\w)\+ ?)\d{1,4}[.,]\d")
# A drawing's notes name a system in a sentence, where a list's heading has its short name.
_IN_PROSE = {
    "BK77": re.compile(
        r"(?i)\bbalti\w* (?:(?:19)?77|(?:kõrgus)?süsteem)|\bбалтийск\w+(?: систем| 1977)|\bkroonlinna null"
    ),
    "Pulkovo": re.compile(r"(?i)\b1942\.? ?(?:a\.?|aasta) (?:koordinaat\w* ?)?süsteem|\bсистем\w+ (?:координат )?1942"),
}
_LEAST_LARGE = 100_000
# In millimetres, a drawing that is nearer to 0, 0 than this would be smaller than a house.
_LEAST_MILLIMETRES = 10_000


class Misreading(NamedTuple):
    is_millimetres: bool
    is_swapped: bool
    is_doubtful: bool = False
    """The drawing may just as well lie beyond an own system's control points."""


def share_at_home(system: System, area: Area, east: Array, north: Array) -> float:
    """Of the points, in the area, or among an own system's control points."""
    return float(np.mean(system.lies_in(system.area if system.has_control_points else area, east, north)))


def misreading(system: System, area: Area, east: Array, north: Array) -> Misreading | None:
    """The mistake that would bring most points home, if most are not there. Points at the origin prove nothing."""
    is_placed = np.hypot(east, north) > 0
    east, north = finite_sample(east[is_placed], north[is_placed])
    if not len(east) or share_at_home(system, area, east, north) >= 0.5:
        return None
    may_be_beyond = system.has_control_points and bool(system.lies_in(area, east, north).mean() >= 0.5)
    if share_at_home(system, area, north, east) >= 0.5:
        # Only the control points' own outline proves it, and not the margin around that.
        is_doubtful = may_be_beyond and not system.area.contains(*system.to_geographic(north, east)).any()
        return Misreading(False, True, is_doubtful)
    if np.median(np.hypot(east, north)) < _LEAST_MILLIMETRES:
        return None
    # Where 0, 0 is at home, any drawing comes home if it is shrunk enough.
    origin = np.zeros(1)
    is_doubtful = may_be_beyond and share_at_home(system, area, origin, origin) > 0
    for is_swapped, (first, second) in (False, (east, north)), (True, (north, east)):
        if share_at_home(system, area, first / 1000, second / 1000) >= 0.5:
            return Misreading(True, is_swapped, is_doubtful)
    return None


def states_coordinate(text: str, box: Box) -> bool:
    """Whether a text has a number that is a north or an east in a box. A small one may be a point's number or a length.

    >>> box = Box(2489000, 6822000, 2490000, 6823000)
    >>> [states_coordinate(text, box) for text in ("X=6 822 100,5", "2489300.1,6822100.2", "Tel. 5512345")]
    [True, True, False]
    """

    def is_inside(value: float) -> bool:
        west, south, east, north = box
        return west <= value <= east or south <= value <= north

    for match in _NUMBER.finditer(text):
        value = float(match[0].replace(" ", "").replace(",", "."))
        is_marked = abs(value) >= _LEAST_LARGE or _AXIS_LABEL.search(text, 0, match.start())
        if is_inside(value) and (is_marked or (abs(value) >= 1000 and len(match["decimals"] or "") > 2)):
            return True
    return any(float(one) >= _LEAST_LARGE and is_inside(float(one)) for one in _NEIGHBOURS.findall(text))


def with_short_names(text: str) -> str:
    """The text, and the short names of the systems that it names in words.

    >>> with_short_names("Kõrgused Balti 1977 süsteemis")
    'Kõrgused Balti 1977 süsteemis; BK77'
    """
    return "; ".join([text, *(name for name, words in _IN_PROSE.items() if words.search(text))])


def states_height(text: str) -> bool:
    """Whether a text is a number with decimals and no more, or has one that is marked as a height.

    >>> [states_height(text) for text in ("12.35", "kansi +12,35", "H=7.2", "17", "PL 0+120.50")]
    [True, True, True, False, False]
    """
    return bool(_HEIGHT.search(text))
