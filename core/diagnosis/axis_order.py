"""Which of two coordinates is north: by their labels, or by their magnitudes."""

from __future__ import annotations

import re

from ..arrays import Numbers, broadcast
from ..notation import EAST, NORTH
from ..systems.areas import COUNTRIES
from ..systems.system import System
from .likely_causes import share_inside

HEIGHT, X, Y = "height", "x", "y"
AXIS_PAIRS = ({NORTH, EAST}, {X, Y})
_LABELS = {
    NORTH: "n north northing lat latitude b φ p põhi põhja pohi laius laiuskraad pohjoinen pohjois pohjoiskoordinaatti "
    "leveys leveysaste широта",
    EAST: "e east easting lon long lng longitude l λ i ida pikkus pikkuskraad itä ita itäinen itäkoordinaatti pituus "
    "pituusaste долгота",
    HEIGHT: "h z height elevation elev alt altitude kõrgus korgus korkeus высота",
    X: "x х xcoord xkoord xkoordinaat xkoordinaatti",
    Y: "y у ycoord ykoord ykoordinaat ykoordinaatti",
}
_AXIS_OF = {label: axis for axis, labels in _LABELS.items() for label in labels.split()}
# These hold words and letters that would pass for an axis.
_SYSTEM_NAME = re.compile(r"l[-_ ]?est|lambert[-_ ]north")
_HEIGHT_SYSTEM = re.compile(r"(n2000|n60|n43|eh2000|bk77)\b")


def axis_of_label(label: str) -> str | None:
    """``NORTH``, ``EAST`` or ``HEIGHT``; or ``X`` or ``Y``, which may be either axis.

    >>> [axis_of_label(text) for text in ("X (m)", "X_north", "Kõrgus", "N2000", "name")]
    ['x', 'north', 'height', 'height', None]
    """
    text = _HEIGHT_SYSTEM.sub("h", _SYSTEM_NAME.sub("", label.casefold()))
    words = re.findall(r"[^\W\d_]+", text)
    named = [(word, _AXIS_OF[word]) for word in words if word in _AXIS_OF]
    # A word outweighs a letter.
    return max(named, key=lambda pair: len(pair[0]) > 1)[1] if named else None


def plausibility(system: System, east: Numbers, north: Numbers) -> float:
    """From 0 to 1: the share of the points in the system's countries. Elsewhere in its area counts a little."""
    east, north = (axis.ravel() for axis in broadcast(east, north))
    at_home = min(sum(share_inside(system, country, east, north) for country in system.countries), 1)
    return at_home if system.area in COUNTRIES else max(at_home, 0.3 * share_inside(system, system.area, east, north))


def north_is_first(system: System, first: Numbers, second: Numbers) -> bool | None:
    """What the magnitudes say, if they say anything."""
    as_north, as_east = plausibility(system, second, first), plausibility(system, first, second)
    return None if min(as_north, as_east) * 2 >= max(as_north, as_east) else as_north > as_east
