"""What a file says of itself in a title or a column's name: its system, its height system and its unit."""

from __future__ import annotations

import re

from ...language import tr
from ...point_text.system_names import mentions
from ...systems.system import System
from ..cells import DD_MMSS, DDMM, DDMMSS, GON, KILOMETRES, RADIANS

ELLIPSOIDAL = "ellipsoidal"
_UNITS = {
    DD_MMSS: r"[a-z]{1,3}[.,]mmss+",
    DDMMSS: r"(?:d{2,3}|kk|aa|gg)mmss(?:[.,]s+)?",
    DDMM: r"(?:d{2,3}|kk|aa|gg)mm(?:[.,]m+)?",
    GON: r"gons?|gradians?|grads|gooni\w*|gooneina|nygrader|гон",
    RADIANS: r"radians?|radiaan\w*",
    # Not so in "road 12 km 4".
    KILOMETRES: r"(?<![\d_] )(?<!\d)(?:km|км)(?! ?\d)|kilometre?[sr]|kilometers?|kilomeetrites|kilometrein[aä]",
}
UNIT_WORDS = {unit: re.compile(rf"(?i)(?<![^\W\d_])(?:{words})(?![^\W_])") for unit, words in _UNITS.items()}
_HEIGHT_SYSTEMS = {
    "N2000": "n[-_ ]?2000|(?:epsg:? ?|[+])3900",
    "N60": "n[-_ ]?60|(?:epsg:? ?|[+])5717",
    "N43": "n[-_ ]?43|(?:epsg:? ?|[+])8675",
    "EH2000": "eh[-_ ]?2000|evrf[-_ ]?2007|(?:epsg:? ?|[+])9663",
    "BK77": "bk[-_ ]?77|bhs[-_ ]?77|бсв(?:[- ]?77)?|(?:epsg:? ?|[+])5705",
    ELLIPSOIDAL: r"ellipsoid\w*?|ellips?|ellip|ell|hae|эллипсоид\w*",
}
HEIGHT_WORDS = {
    name: re.compile(rf"(?i)(?:(?<![^\W_])|(?=[+]))(?:{words})(?![^\W_]|[.,°]\d?(?<!\.)|\.\d)")
    for name, words in _HEIGHT_SYSTEMS.items()
}


def unit_in(text: str) -> str:
    """
    >>> [unit_in(text) for text in ("B (dd.mmss)", "põhi, km", "unit: degree (gradian)", "Tee 12 km 4")]
    ['dd.mmss', 'km', 'gon', '']
    """
    return next((unit for unit, words in UNIT_WORDS.items() if words.search(text)), "")


def height_systems_in(text: str) -> list[str]:
    return [name for name, words in HEIGHT_WORDS.items() if words.search(text)]


def _without_heights(text: str) -> str:
    for words in HEIGHT_WORDS.values():
        text = words.sub(" ", text)
    return text


def stated_system(text: str) -> str:
    """The catalogue's name where there is one."""
    names = (one.systems[0].name if len(one.systems) == 1 else one.text for one in mentions(_without_heights(text)))
    return ", ".join(dict.fromkeys(names))


def system_doubts(text: str, system: System | None) -> list[str]:
    """If a text names systems, and none of them is the source."""
    found = mentions(_without_heights(text))
    if system is None or not found or any(mention.allows(system) for mention in found):
        return []
    names = [
        one.text if len(one.systems) != 1 or one.text == one.systems[0].name else f"{one.text} ({one.systems[0].title})"
        for one in found
    ]
    doubt = tr(
        "The file says {stated}, but it is read as {system}. If the file is right, the points are wrong: change the "
        "source system (SOURCE).",
        stated=", ".join(dict.fromkeys(names)),
        system=system.title,
    )
    return [doubt]


def height_doubts(text: str, height_system: str) -> list[str]:
    found = [name for name in height_systems_in(text) if name != ELLIPSOIDAL]
    if not height_system or not found or height_system in found:
        return []
    doubt = tr(
        "The file says that its heights are in {stated}, but they are read as {system}. Check the source heights "
        "(SOURCE_HEIGHT).",
        stated=", ".join(found),
        system=height_system,
    )
    return [doubt]
