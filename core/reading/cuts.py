"""The ways to cut a text into one point. Blanks and commas both part values and occur inside them.

    point = [name] value value [height] [remark] | "POINT" ["Z"] "(" east north [height] ")"

A height with a label may stand anywhere among the values.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from ..errors import InputError
from ..notation import plain
from .codes import BadValue
from .values import BOTH_LABELS, Value, is_like_coordinate, read_value
from .vocabulary import AXIS_OF_WORD, DEGREES, HEIGHT, METRES, UTM_ZONE

Span = tuple[int, int]
LONGEST_POINT, _MOST_GAPS = 200, 30
WKT_POINT = re.compile(r"(?i)(?:srid=\d+;)?point ?(?P<kind>z?m?) ?\(\s*(\S+) +(\S+?)(?: +(\S+?))?(?: +\S+?)?\s*\)")
SQUARE = re.compile(r"(\d{2,6}) ?: ?(\d{2,6})")
SURE_GAP = r"\s*[;\t\r\n|/]\s*|\s*,\s+|\s+,\s*|(?<=\d) ?: ?(?=\d{3})"
_END = r"[\d\"'°′″]"
_GAP = re.compile(
    rf"(?i)(?<!{_END})(?<!{_END} )(?P<label>{BOTH_LABELS})|(?P<sure>{SURE_GAP})|\s+|,"
    rf"|(?<=[NS])(?=[\dEW])|(?<={_END})(?=[EWXY]=?\d)"
)
_NAME = re.compile(r"([^;\t|]+?)\s*(?:[;\t|]| / )\s*|(\w[^\s,]*(?: +[^\W\d][\w.-]+(?=[ ,]))*)(?:, *|\s+)")
_REMARK = re.compile(rf"(?:(?<={_END})|(?<=[\d\"'″ ][mgsNSEW]))[\s;,|/]+(?=([^\W\d][^;\t|]*)$)")
_EDGES = "()[]{} \u00a0,;:"


class Cut(NamedTuple):
    """Where the parts are in the text."""

    first: Span
    second: Span
    height: Span | None = None
    name: Span | None = None
    remark: Span | None = None
    is_east_first: bool = False
    """Well-known text says so."""

    @property
    def spans(self) -> list[Span]:
        return sorted(filter(None, (self.first, self.second, self.height, self.name, self.remark)))


@lru_cache(4096)
def value_in(text: str) -> Value | None:
    with suppress(InputError):
        return read_value(text)
    return None


def _is_point(first: Value, second: Value, height: Value | None = None) -> bool:
    units, axes = {first.unit, second.unit}, [first.axis, second.axis]
    is_pair = HEIGHT not in axes and (first.axis is None or first.axis != second.axis) and first.parts == second.parts
    is_one_kind = DEGREES not in units or (METRES not in units and max(abs(first.number), abs(second.number)) <= 360)
    return is_pair and is_one_kind and (height is None or (height.unit != DEGREES and height.axis in (HEIGHT, None)))


def _cuts_between(text: str, start: int, end: int) -> Iterator[Cut]:
    gaps = [gap for gap in _GAP.finditer(text, start, end) if not gap["label"]]
    sure = {gap for gap in gaps if gap["sure"]}
    ways = (way for count in (1, 2) for way in itertools.combinations(gaps, count) if sure <= set(way))
    for way in ways if len(gaps) <= _MOST_GAPS else ():
        edges = [start, *(edge for gap in way for edge in gap.span()), end]
        found = [(span, value) for span in zip(edges[::2], edges[1::2]) if (value := value_in(text[slice(*span)]))]
        found.sort(key=lambda one: one[1].axis == HEIGHT)
        # Where another gap parts the coordinates, a comma between whole numbers stands before decimals.
        is_decimal = way[0][0] != "," and re.fullmatch(r"[^.,]*\d,\d+", text[edges[2] : end])
        if (
            len(found) > len(way)
            and not (way[1:] and way[1][0] == "," and is_decimal)
            and _is_point(*(value for _, value in found))
        ):
            yield Cut(found[0][0], found[1][0], found[2][0] if found[2:] else None)


def _is_part_of_value(word: str) -> bool:
    return word.casefold() in (*AXIS_OF_WORD, "s", "w", "m", "g", "gon", "km")


@lru_cache(1024)
def ways_to_cut(text: str) -> list[Cut]:
    """Here they are a pair, and a name with a pair:

    >>> [cut.spans for cut in ways_to_cut("1 100.5; 2")]
    [[(0, 7), (9, 10)], [(0, 1), (2, 7), (9, 10)]]
    """
    if wkt := WKT_POINT.fullmatch(text):
        height = wkt.span(4) if wkt[4] and wkt["kind"].upper() != "M" else None
        return [Cut(wkt.span(2), wkt.span(3), height, is_east_first=True)]
    start, end = len(text) - len(text.lstrip(_EDGES)), len(text.rstrip(_EDGES))
    starts: dict[int, Span | None] = {start: None}
    ends: dict[int, Span | None] = {end: None}
    for remark in _REMARK.finditer(text, start, end):
        if not _is_part_of_value(re.split(r"[\W\d]", remark[1])[0]):
            ends[remark.start()] = remark.span(1)
    name = _NAME.match(text, start, end)
    # A name of several words may end after any of them.
    for gap in re.compile(r"\s*(?:[;\t|]| / )\s*|, *|\s+").finditer(text, start, name.end()) if name else ():
        word = plain(text[start : gap.start()])
        is_whole = name and (name[2] or gap.end() == name.end())
        if is_whole and not _is_part_of_value(word.strip(" :=")) and not re.search(r"^[-+]|[°'\"=]|\d[.,]\d", word):
            starts[gap.end()] = start, gap.start()
    edges = itertools.product(starts, ends) if len(text) <= LONGEST_POINT else ()
    return [cut._replace(name=starts[a], remark=ends[b]) for a, b in edges for cut in _cuts_between(text, a, b)]


@lru_cache(1024)
def cut_of_cell(cell: str) -> Cut:
    """The one way in which a cell holds a whole point. Its only name may be a UTM zone."""

    def preference(cut: Cut) -> tuple[bool, int]:
        """Two values go before three, and numbers before angles in parts."""
        return cut.height is not None, read_value(cell[slice(*cut.first)]).parts

    def is_whole(cut: Cut) -> bool:
        is_named = cut.name and not re.fullmatch(UTM_ZONE, cell[slice(*cut.name)], re.IGNORECASE)
        # Three short numbers are a date.
        pair = (cell[slice(*span)] for span in (cut.first, cut.second))
        is_date = cut.height and not cut.is_east_first and not all(len(t) > 4 or is_like_coordinate(t) for t in pair)
        return not (is_named or cut.remark or is_date)

    if square := SQUARE.fullmatch(cell):
        return Cut(square.span(1), square.span(2))
    # The likes of 62,25 and 58 22,5 are one value.
    cuts = [] if value_in(cell.strip(_EDGES)) else list(filter(is_whole, ways_to_cut(cell)))
    best = cuts if len(cuts) < 2 else [cut for cut in cuts if preference(cut) == min(map(preference, cuts))]
    if len(best) != 1:
        raise InputError(BadValue.NOT_A_PAIR(text=cell[:40]))
    return best[0]
