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
# In English, Estonian, Finnish, Swedish and Russian.
_LABELS = {
    NORTH: "n north northing lat latitude b φ p põhi põhja pohi laius laiuskraad põhjalaius põhjakoordinaat pohjoinen "
    "pohjois pohjoiskoordinaatti pohjoiskoord pkoord leveys leveysaste leveyspiiri norr nord nordlig nordkoordinat "
    "latitud breddgrad широта север",
    EAST: "e east easting lon long lng longitude l λ i ida pikkus pikkuskraad idapikkus idakoordinaat itä ita itäinen "
    "itäkoordinaatti itäkoord ikoord pituus pituusaste pituuspiiri ö öst öster ost östlig östkoordinat ostkoordinat "
    "longitud längdgrad долгота восток",
    HEIGHT: "h z н height ht hgt elevation elev ele alt altitude zcoord zkoord kõrgus korgus kõrgusmärk absoluutkõrgus "
    "korkeus korkeusasema korko höjd hojd высота отметка",
    X: "x х xcoord xkoord xkoordinaat xkoordinaatti xkoordinat",
    Y: "y у ycoord ykoord ykoordinaat ykoordinaatti ykoordinat",
}
AXIS_OF_WORD = {label: axis for axis, labels in _LABELS.items() for label in labels.split()}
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
    named = [(word, AXIS_OF_WORD[word]) for word in words if word in AXIS_OF_WORD]
    # A word outweighs a letter.
    return max(named, key=lambda pair: len(pair[0]) > 1)[1] if named else None


def plausibility(system: System, east: Numbers, north: Numbers) -> float:
    """From 0 to 1: the share of the points in the system's town or countries. Farther out counts a little."""
    east, north = (axis.ravel() for axis in broadcast(east, north))
    at_home = min(sum(share_inside(system, area, east, north) for area in system.home_areas), 1)
    if system.area in COUNTRIES:
        return at_home
    if system.area.part_of and at_home:
        # A town's margin must not settle the order: the next town's numbers fall in it when they are swapped.
        at_home = (at_home + float(system.area.contains(*system.to_geographic(east, north)).sum()) / len(east)) / 2
    return max(at_home, 0.3 * share_inside(system, system.area.country, east, north))


def north_is_first(system: System, first: Numbers, second: Numbers) -> bool | None:
    """What the magnitudes say, if they say anything."""
    as_north, as_east = plausibility(system, second, first), plausibility(system, first, second)
    return None if min(as_north, as_east) * 2 >= max(as_north, as_east) else as_north > as_east
