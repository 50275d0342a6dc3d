"""The names of control points: making them distinct, listing them, and finding those that a user has typed."""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Sequence

from ....core import InputError
from ....core.language import shortened, tr

_MOST_OFFERED = 60
# What stands between two commas: a name in double quotes, with its own quotes doubled, or anything else.
_PIECE = re.compile(r'\s*"(?P<quoted>(?:[^"]|"")*)"\s*(?:,|\Z)|(?!\Z)(?P<bare>[^,]*)(?:,|\Z)')


def listed(names: Iterable[str], chosen: Iterable[bool]) -> str:
    return shortened([name for name, is_chosen in zip(names, chosen) if is_chosen])


def as_typed(name: str) -> str:
    """In the form that ``names_in`` reads as just this name."""
    return '"{}"'.format(name.replace('"', '""')) if "," in name or name.startswith('"') else name


def _key(name: str) -> str:
    """Without the differences that can't be seen."""
    return " ".join(unicodedata.normalize("NFC", name).split())


def distinct_names(names: Sequence[str]) -> list[str]:
    """A name that several points have gets a number, so that a warning or a user can tell which is meant.

    >>> distinct_names(["7", "8", "7"])
    ['7 (1)', '8', '7 (2)']
    """
    counts, numbers = Counter(map(_key, names)), Counter[str]()

    def numbered(name: str) -> str:
        while True:
            numbers[name] += 1
            if (free := f"{name} ({numbers[name]})") not in counts:
                return free

    return [name if counts[_key(name)] == 1 else numbered(_key(name)) for name in names]


def names_in(text: str, names: Collection[str]) -> set[str]:
    """Those of some distinct names that a text lists, with commas between them.

    A name that holds a comma needs double quotes only if the text could mean something else without them.
    """
    known = {_key(name): name for name in names}
    most_pieces = 1 + max((name.count(",") for name in known), default=0)
    found: set[str] = set()
    pieces, at = list(_PIECE.finditer(text)), 0
    while at < len(pieces):
        first = pieces[at]
        if first["quoted"] is None:
            ends = itertools.takewhile(lambda piece: piece["quoted"] is None, pieces[at : at + most_pieces])
            readings = [text[first.start() : last.end("bare")] for last in ends]
        else:
            readings = [first["quoted"].replace('""', '"')]
        meant = [reading for reading in readings if _key(reading) in known]
        if len(meant) > 1:
            advice = tr("'{text}' may be one name or several. Put each name in double quotes.", text=_key(meant[-1]))
            raise InputError(advice)
        if not meant and _key(readings[0]):
            offered = shortened([as_typed(name) for name in names], _MOST_OFFERED)
            raise InputError(
                tr(
                    "No control point is called '{name}'. The names are: {names}.",
                    name=_key(readings[0]),
                    names=offered,
                )
            )
        found.update(known[_key(reading)] for reading in meant)
        at += 1 + (meant[0].count(",") if meant and first["quoted"] is None else 0)
    return found
