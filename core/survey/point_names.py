"""The names of points, which are all that ties a field book to its control points."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from ..notation import plain

_WITH_DECIMALS = re.compile(r"(\d+)[.,](\d+)")


def tidy_names(names: Iterable[str]) -> dict[str, str]:
    """Each name without what can't be seen, and without the ``.0`` that a spreadsheet gives a number.

    >>> tidy_names([" 007", "101.0"]), tidy_names(["4.0", "4.1"])
    ({' 007': '007', '101.0': '101'}, {'4.0': '4.0', '4.1': '4.1'})
    """
    tidy = {name: " ".join(unicodedata.normalize("NFC", plain(name)).split()) for name in names}
    numbers = {name: match for name, text in tidy.items() if (match := _WITH_DECIMALS.fullmatch(text))}
    if any(int(match[2]) for match in numbers.values()):
        return tidy
    return {**tidy, **{name: match[1] for name, match in numbers.items()}}


def loose_name(name: str) -> str:
    """What is left of a name after instruments and spreadsheets have changed its letter case and its zeros.

    >>> loose_name("007"), loose_name("101.0"), loose_name("Pp1"), loose_name("000")
    ('7', '101', 'pp1', '0')
    """
    return re.sub(r"^0+(?=.)|(?<=\d)[.,]0+$", "", name.casefold())
