"""The ways to cut a text into values. Spaces and commas both part coordinates and occur inside them."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator

Span = tuple[int, int]
SURE_CUT = r"\s*[;\t\r\n|/]\s*|\s*,\s+|\s+,\s*|(?<=\d{3}) ?: ?(?=\d{3})"
WKT_POINT = re.compile(r"(?i)(?:srid=\d+;)?point ?(?P<kind>z?m?) ?\(\s*(\S+) +(\S+?)(?: +(\S+?))?(?: +\S+?)?\s*\)")
"""Well-known text, which is east first. The groups 2 to 4 are the numbers."""
_CUT = re.compile(rf"(?P<sure>{SURE_CUT})| +|,|(?<=[NS])(?=[\dEW])|(?<=[\d\"'°])(?=[EWXY]=?\d)", re.IGNORECASE)
_MOST_CUTS = 24


def ways_to_cut(text: str, count: int) -> Iterator[list[Span]]:
    """Where each of ``count`` values would start and end.

    >>> list(ways_to_cut("1 2, 3", 2))
    [[(0, 3), (5, 6)]]
    """
    cuts = list(_CUT.finditer(text))
    sure = {cut for cut in cuts if cut["sure"]}
    for chosen in itertools.combinations(cuts, count - 1) if len(cuts) <= _MOST_CUTS else ():
        if sure <= set(chosen):
            edges = [0, *(edge for cut in chosen for edge in cut.span()), len(text)]
            yield list(zip(edges[::2], edges[1::2]))
