"""What a column's name says, in Estonian, Finnish, Swedish, Russian, English or Darwin Core."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ...diagnosis.axis_order import AXIS_OF_WORD, HEIGHT, X, Y
from ...notation import EAST, NORTH
from ...point_text.system_names import Mention, every_mention, without_mentions
from ...systems.system import System
from .statements import HEIGHT_WORDS, UNIT_WORDS, height_systems_in, unit_in

POSITION = "position"
_PARTNERS = ((NORTH, EAST), (X, Y))
_LONGEST_NAME = 100


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_POSITIONS = _words(
    "wkt geom geometry coordinates coords coordinate location position latlon latlong latlng xy koordinaadid asukoht "
    "koht koordinaatit sijainti paikka ruutu square koordinater координаты"
)
_CENTRES = _words("center centre centroid mid keskpunkt keskipiste keskikohta mittpunkt центр decimal")
_CORNERS = _words("min max minimum maximum corner bbox sw ne nw se nurk kulma hörn угол verbatim")
# A GNSS receiver exports its base station beside each point, and a drawing each block's scale.
_BESIDE_THE_POINT = _words("base tukiasema baasjaam scale")
# These make a column something else than its axis: a precision, a difference, or the height of a thing.
_OTHER_THINGS = re.compile(
    r"rms|sd|std|stdev|sigma|σ|dop|delta|δ|diff|err|error|acc|prec|precision|accuracy|uncertainty|residual|offset"
    r"|ant|antenn\w*|instr\w*|prism\w*|rod|pole|geoid\w*|undulation|ecef|geocentric|cartesian"
    r"|tree|canopy|plant|crown|stem|building|tower|mast|täpsus|viga|vahe|puu|puun|puuston|hoone|torni|tarkkuus|virhe"
    r"|keskivirhe|ero|kojeen|tähyksen|rakennuksen|noggrannhet|fel|träd|точность|ско|ошибка|антенн\w*|дерев\w*|здания"
)
_NOT_IN_HEIGHTS = _words("target cm mm ft feet")
_TREE_COLUMN = re.compile(
    r"(?i)\b(dbh|d13|diameter|\w*diameeter|läbimõõt|puuliik|\w*läpimitta|lpm|puulaji|trädslag|диаметр)\b"
)
_SIZES = _words("h height ht kõrgus korgus korkeus höjd hojd высота pikkus laius pituus leveys")
_OF_THE_GROUND = _words(
    "m metres meters metre meter in point pt ortho orthometric normal ground abs absolute above sea level msl asl mpy "
    "grid local coord coordinate koord koordinaat koordinaatti new punkti maapinna absoluutne pisteen maanpinnan "
    "м абс точки ö h"
)
_PARTS_OF_ANGLES = _words(
    "m s min sec sek minutes seconds minutid sekundid minuutit sekunnit мин сек ns ew n e w hem hemisphere"
)
_SIGN_NAME = re.compile(r"(?i)[-+±/]+|.*\b(sign|märk|etumerkki|merkki|tecken|знак)\b.*")
_ID_NAME = re.compile(
    r"(?i)(id|nr|nro|no|number|name|point|pt|punkt|nimi|piste|tunnus|numero|namn|nummer|номер|пункт|точка"
    r"|occurrenceid|catalognumber)(\b|_)|№"
)
_SYSTEM_COLUMN = re.compile(r"(?i)(geodetic ?)?datum|crs|srs|epsg|koordinaatisto|koordinaatsüsteem|coordinate ?system")
_OWN_NAME = re.compile(r"(north|east|latitude|longitude|height)_[\w-]+")


class Label(NamedTuple):
    axis: str | None = None
    """An axis, ``HEIGHT`` or ``POSITION``."""
    rest: tuple[str, ...] = ()
    """The other words. They are the same for the two columns of a pair."""
    mentions: tuple[Mention, ...] = ()
    unit: str = ""
    height_system: str = ""
    is_size: bool = False
    """Whether the word for the axis may also mean how tall, long or wide a thing is."""
    is_letter: bool = False
    """Whether the axis is only a letter, which may also stand for a count."""

    def rank_for(self, system: System | None) -> int:
        """2 if it names the system, 1 if it allows it, 0 if it names none, and -1 if it names another."""
        if system is None or not self.mentions:
            return 0
        if not any(mention.allows(system) for mention in self.mentions):
            return -1
        return 1 + any(mention.systems == (system,) for mention in self.mentions)

    @property
    def centrality(self) -> int:
        """1 for a centre, -1 for a corner of a box or another pair than the point's own."""
        return bool(_CENTRES.intersection(self.rest)) - bool((_CORNERS | _BESIDE_THE_POINT).intersection(self.rest))

    @property
    def is_of_the_ground(self) -> bool:
        return _OF_THE_GROUND.issuperset(self.rest)


def _parted(name: str) -> str:
    """With a space between the words of the likes of WGS84CenterPoint, and Pulkovo's 42 spelled out."""
    name = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z\d])(?=[A-Z][a-z])", " ", name)
    return re.sub(r"(?i)(?<![^\W_])([xyblху])[_ ]?(42|63)(?!\d)", r"\1 SK\2", name)


@lru_cache(4096)
def label_of(name: str) -> Label:
    """
    >>> label_of("WGS84CenterPoint.Lat(N)")[:2], label_of("H RMS").axis, label_of("61.12345N").axis
    (('north', ('center', 'point')), None, None)
    """
    if len(name) > _LONGEST_NAME or not re.search(r"[^\W\d_]", name) or re.search(r"\d[.,°]\d|^\W*\d{3}", name):
        return Label()
    text = _parted(name)
    heights = height_systems_in(text)
    for words in (*HEIGHT_WORDS.values(), *UNIT_WORDS.values()):
        text = words.sub(" ", text)
    is_worth_a_look = any(word in AXIS_OF_WORD or word in _POSITIONS for word in _split(text))
    found = every_mention(text) if is_worth_a_look else []
    parts = _split(without_mentions(text) if found else text)
    named = [word for word in parts if word in AXIS_OF_WORD]
    # A word outweighs a letter.
    word = max(named, key=lambda word: len(word) > 1, default="")
    axis = AXIS_OF_WORD.get(word) or (POSITION if _POSITIONS.intersection(parts) else None)
    axis = axis or (HEIGHT if heights else None)
    rest = [part for part in parts if part not in named]
    is_id = len(word) == 1 and re.fullmatch(r"\w\W?\d{2,}", name.strip()) and not found and not heights
    is_other = any(map(_OTHER_THINGS.fullmatch, rest)) or parts[:1] == ["d"]
    if axis is None or is_id or is_other or (axis == HEIGHT and _NOT_IN_HEIGHTS.intersection(rest)):
        return Label()
    rest = [part for part in rest if part != "m"]
    return Label(axis, tuple(rest), tuple(found), unit_in(name), "".join(heights[:1]), word in _SIZES, len(word) == 1)


def _split(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", text.casefold())


def named_pairs(names: Sequence[str]) -> list[tuple[int, int]]:
    """The columns that their names make pairs of coordinates, each pair from left to right."""
    labels, pairs = [label_of(name) for name in names], []
    for one, other in _PARTNERS:
        groups: defaultdict[object, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for column, label in enumerate(labels):
            if label.axis in (one, other):
                systems = tuple(mention.systems for mention in label.mentions)
                groups[label.rest, systems, label.is_size, label.is_letter][label.axis == other].append(column)
        pairs += [pair for ones, others in groups.values() for pair in zip(ones, others)]
        spare = [
            [column for group in groups.values() if not group[1 - side] for column in group[side]] for side in (0, 1)
        ]
        if len(spare[0]) == len(spare[1]) == 1 and not all(labels[side[0]].mentions for side in spare):
            pairs.append((spare[0][0], spare[1][0]))
    return sorted((min(pair), max(pair)) for pair in pairs)


def continues_angle(name: str, degrees_name: str) -> bool:
    """Whether a column may hold the minutes, seconds or hemisphere of the degrees before it: any but another thing."""
    axis, words = label_of(degrees_name).axis, _split(name)
    is_other = label_of(name).axis not in (None, axis) or any(map(_OTHER_THINGS.fullmatch, words))
    return axis is None or not is_other or _PARTS_OF_ANGLES.issuperset(words)


def is_sign_name(name: str) -> bool:
    return _SIGN_NAME.fullmatch(name) is not None


def is_id_name(name: str) -> bool:
    return _ID_NAME.match(name) is not None and label_of(name).axis is None


def is_system_name(name: str) -> bool:
    return _SYSTEM_COLUMN.fullmatch(name) is not None


def is_own_name(name: str) -> bool:
    """Whether it is a column that the plugin has added to a list."""
    label = label_of(name)
    return _OWN_NAME.fullmatch(name) is not None and bool(label.mentions or label.height_system)


def is_about_trees(names: Sequence[str]) -> bool:
    return any(_TREE_COLUMN.search(name.replace("_", " ")) for name in names)
