"""The one parser of labels: a column's name, or the word before a value."""

from __future__ import annotations

import itertools
import re
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ..systems.system import System
from . import vocabulary as words
from .system_names import Mention, split_heights, split_mentions
from .vocabulary import AXIS_OF_WORD, HEIGHT, OTHER, POSITION

_LONGEST_NAME = 100
_A_VALUE = r"\d[.,]\d|\d°|^\W*\d{3}|\d{7}|\d{3} \d{3}|= ?\d|: \d\d?\b"
_UNIT = r"(?i)(?<![^\W\d_])(?:{})(?![^\W_])"


class Label(NamedTuple):
    role: str | None = None
    """One of the vocabulary's, such as ``NORTH`` or ``ID``."""
    word: str = ""
    """The one that gives the axis."""
    rest: tuple[str, ...] = ()
    """The other words. They are the same for the two columns of a pair."""
    mentions: tuple[Mention, ...] = ()
    height_system: str = ""

    @property
    def is_size(self) -> bool:
        return self.word in words.SIZES

    @property
    def is_letter(self) -> bool:
        """A letter may also stand for a count."""
        return len(self.word) == 1

    def allows(self, system: System | None) -> bool | None:
        """None if it names no system."""
        return any(mention.allows(system) for mention in self.mentions) if system and self.mentions else None


def unit_in(text: str) -> str:
    """
    >>> [unit_in(text) for text in ("B (dd.mmss)", "põhi, km", "unit: degree (gradian)", "Tee 12 km 4")]
    ['dd.mmss', 'km', 'gon', '']
    """
    return next((unit for unit, pattern in words.UNIT_WORDS.items() if re.search(_UNIT.format(pattern), text)), "")


def _parted(name: str) -> str:
    """With a space between the words of the likes of WGS84CenterPoint, and Pulkovo's 42 spelled out."""
    name = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z\d])(?=[A-Z][a-z])", " ", name)
    return re.sub(r"(?i)(?<![^\W_])([xyblху])[_ ]?(42|63)(?!\d)", r"\1 SK\2", name)


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", text.casefold())


def has_word(pattern: str, parts: Sequence[str]) -> bool:
    return re.search(rf"\b(?:{pattern})\b", " ".join(parts)) is not None


@lru_cache(4096)
def label_of(name: str) -> Label:
    """
    >>> label_of("WGS84CenterPoint.Lat(N)")[:3], label_of("H RMS").role, label_of("61.12345N").role
    (('north', 'lat', ('center', 'point')), 'other', None)
    """
    if name.casefold() in AXIS_OF_WORD:
        return Label(AXIS_OF_WORD[name.casefold()], name.casefold())
    if len(name) > _LONGEST_NAME or not re.search(r"[^\W\d_]", name) or re.search(_A_VALUE, name):
        return Label(words.SIGN if re.fullmatch("[-+±/]+", name) else words.ID if "№" in name else None)
    heights, text = split_heights(_parted(name))
    found, text = split_mentions(re.sub(_UNIT.format("|".join(words.UNIT_WORDS.values())), " ", text))
    parts = words_of(text)
    if not (found or heights) and re.fullmatch(r"\w\W?\d{2,}", name.strip()):
        return Label()
    # A word outweighs a letter.
    word = max((part for part in parts if part in AXIS_OF_WORD), key=lambda part: len(part) > 1, default="")
    rest = tuple(part for part in parts if part not in AXIS_OF_WORD and part != "m")
    is_position = words.POSITIONS.intersection(parts) or (found and not parts and not heights)
    is_height = heights or words.HINTS_OF_HEIGHT.intersection(parts)
    role = AXIS_OF_WORD.get(word) or (POSITION if is_position else HEIGHT if is_height else None)
    if role is None:
        return Label(next((role for role, pattern in words.ROLE_WORDS.items() if has_word(pattern, parts)), None))
    is_no_height = role == HEIGHT and "target" in rest
    if has_word(words.OTHER_THINGS, rest) or parts[:1] == ["d"] or is_no_height:
        return Label(OTHER)
    return Label(role, word, rest, tuple(found), "".join(heights[:1]))


def named_pairs(names: Sequence[str]) -> list[tuple[int, int]]:
    """The columns that their names make pairs of coordinates, each pair from left to right."""
    labels, pairs = [label_of(name) for name in names], list[tuple[int, int]]()
    for axes in (words.NORTH, words.EAST), (words.X, words.Y):
        groups: defaultdict[object, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for column, label in enumerate(labels):
            if label.role in axes:
                systems = tuple(mention.systems for mention in label.mentions)
                groups[label.rest, systems, label.is_size, label.is_letter][axes.index(label.role)].append(column)
        for ones, others in groups.values():
            pairs += zip(ones, others) if len(ones) == len(others) else itertools.product(ones[:3], others[:3])
        spare = [[one for group in groups.values() if not group[1 - side] for one in group[side]] for side in (0, 1)]
        if len(spare[0]) == len(spare[1]) == 1 and not all(labels[side[0]].mentions for side in spare):
            pairs.append((spare[0][0], spare[1][0]))
    return sorted((min(pair), max(pair)) for pair in pairs)


def continues_angle(name: str, degrees_name: str) -> bool:
    """Whether a column may hold the minutes, seconds or hemisphere of the degrees before it: any but another thing."""
    axis, role = label_of(degrees_name).role, label_of(name).role
    is_other = role != axis and role in (*AXIS_OF_WORD.values(), POSITION, OTHER)
    return axis not in AXIS_OF_WORD.values() or not is_other or words.PARTS_OF_ANGLES.issuperset(words_of(name))


def is_own_name(name: str) -> bool:
    """Whether it is a column that the plugin has added to a list."""
    is_shaped_so = re.fullmatch(r"(north|east|latitude|longitude|height)_([\w-]+|user:.+)", name)
    return bool(is_shaped_so and (label_of(name).mentions or label_of(name).height_system))
