"""The coordinate systems that a text names: a title, a column's name, or a pasted point."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ..systems.catalogue import SOURCE_ONLY_SYSTEMS, SYSTEMS, get_system, system_with_code
from ..systems.system import System

CODE, NAME, FAMILY = 2, 1, 0
_CATALOGUE = (*SYSTEMS, *SOURCE_ONLY_SYSTEMS)
_GAP = "[-_ /]{0,3}"
# How people write a system, with a space for any gap or none, and a pattern of the names that it may mean.
_SPELLINGS = {
    "(?:etrs (?:89)? |euref fin )?tm 35 fin": "ETRS-TM35FIN",
    r"(?:etrs (?:89)? )?(?:u?tm|utm zone) (3[456])n?": r"ETRS-TM\1",
    r"etrs (?:89)? gk (\d\d)(?: fin)?": r"ETRS-GK\1",
    r"gk (\d\d)(?: fin)?": r".*-GK\1",
    "kkj (?:zone|kaista) ([0-5])": r"KKJ\1",
    "yhtenäiskoordinaat[a-z]*": "YKJ",
    "l est": "L-EST97",
    "etrs|euref(?: fin| est 97| 89)?": "ETRS89",
    "pulkovo|пулково|(?:sk|cs|ск) 42": "Pulkovo1942",
    "(?:sk|cs|ск) 63": "CS63-.*",
    "gauss lambert": "Gauss-Lambert-.*",
    "vvj": "Espoo-VVJ",
}
_EPSG = re.compile(r"(?i)epsg\W{0,3}(\d{4,6})(?:\+\d{4,6})?")


class Mention(NamedTuple):
    text: str
    start: int
    end: int
    systems: tuple[System, ...]
    """Those that it names. None at all for a code that is not in the catalogue."""
    weight: int
    """``CODE``, ``NAME`` or, for a datum or several systems, ``FAMILY``."""

    def allows(self, system: System) -> bool:
        """Whether coordinates in a system are what the text says that they are."""
        is_loose = self.weight == FAMILY
        return any(
            one.datum == system.datum
            and (one.projection == system.projection or (is_loose and one.is_geographic) or _is_form_of(system, one))
            for one in self.systems
        )


def _is_form_of(system: System, named: System) -> bool:
    """As KKJ2-short and KKJ-zones are of KKJ2."""
    stem, _, form = system.name.rpartition("-")
    return (form == "short" and stem == named.name) or (form == "zones" and named.name.startswith((stem, "YKJ")))


def _whole(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W_])(?:{pattern.replace(' ', _GAP)})(?![^\W_]|[.,]\d)", re.IGNORECASE)


def _key(name: str) -> str:
    return re.sub(r"[\W_]", "", name).casefold()


@cache
def _patterns() -> tuple[re.Pattern[str], dict[str, System], list[tuple[re.Pattern[str], str]]]:
    longest_first = sorted((system.name for system in _CATALOGUE), key=len, reverse=True)
    names = "|".join(" ".join(re.findall(r"[A-Za-z]+|\d+", name)) for name in longest_first)
    by_key = {_key(system.name): system for system in _CATALOGUE}
    return _whole(names), by_key, [(_whole(pattern), meant) for pattern, meant in _SPELLINGS.items()]


def _all_mentions(text: str) -> Iterator[Mention]:
    def mention(match: re.Match[str], *systems: System) -> Mention:
        weight = NAME if len(systems) == 1 and not systems[0].is_geographic else FAMILY
        return Mention(match[0], *match.span(), systems, weight)

    for match in _EPSG.finditer(text):
        system = system_with_code(f"EPSG:{match[1]}")
        yield Mention(match[0], *match.span(), (system,) if system else (), CODE)
    names, by_key, spellings = _patterns()
    for match in names.finditer(text):
        if _key(match[0]) in by_key:
            yield mention(match, by_key[_key(match[0])])
    for pattern, meant in spellings:
        for match in pattern.finditer(text):
            if systems := [system for system in _CATALOGUE if re.fullmatch(match.expand(meant), system.name)]:
                yield mention(match, *systems)


def mentions(text: str) -> list[Mention]:
    """The weightiest kind that the text has: codes, or else names, or else families.

    >>> [mention.systems[0].name for mention in mentions("Koordinaatit: EUREF-FIN, etrs gk25")]
    ['ETRS-GK25']
    """
    found = every_mention(text)
    weight = max((mention.weight for mention in found if mention.systems), default=CODE)
    return [mention for mention in found if mention.weight == weight]


def every_mention(text: str) -> list[Mention]:
    found: list[Mention] = []
    for mention in sorted(_all_mentions(text), key=lambda one: one.start - one.end):
        if all(mention.end <= other.start or other.end <= mention.start for other in found):
            found.append(mention)
    return sorted(found, key=lambda one: one.start)


def without_mentions(text: str) -> str:
    for mention in reversed(every_mention(text)):
        text = f"{text[: mention.start]} {text[mention.end :]}"
    return text


def has_squares(system: System) -> bool:
    """Whether 668:338 is a place in a system."""
    ykj = get_system("YKJ")
    return system.datum == ykj.datum and (system.projection == ykj.projection or _is_form_of(system, ykj))
