"""The numbers in a list's cells, and their decimal mark."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable

from ..errors import InputError
from ..language import tr
from ..notation import EAST, NORTH, parse_angle, parse_number, plain
from ..systems.system import System

OTHER_MARK = {".": ",", ",": "."}
_THOUSANDS_OR_DECIMALS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
_LAST_MARK = re.compile(r"\d([.,])\d+[^\d.,]*$")
_LIKE_A_COORDINATE = re.compile(r"-\d[\d.,]*|\d\d+[.,]\d\d+")
_METRES = re.compile(r"(.*\d) ?m")
# Six digits, so that an ID such as N12 is no coordinate.
_LETTERED = re.compile(r"([NEXY]?)[ =:]{0,3}((?:\d ?){6}[\d .,]*?) ?m? ?([NE]?)", re.IGNORECASE)


def read_metres(text: str, decimal_mark: str | None = None) -> float:
    with_unit = text.rstrip().endswith("m") and _METRES.fullmatch(plain(text))
    return parse_number(with_unit[1] if with_unit else text, decimal_mark)


def read_coordinate(text: str, system: System, decimal_mark: str | None = None) -> tuple[float, str | None]:
    """The value, and its axis if a letter gives it."""
    if system.is_geographic:
        try:
            return parse_number(text), None
        except InputError:
            return parse_angle(text)[:2]
    try:
        return read_metres(text, decimal_mark), None
    except InputError:
        lettered = _LETTERED.fullmatch(plain(text))
        if not lettered:
            raise
        return parse_number(lettered[2], decimal_mark), {"N": NORTH, "E": EAST}.get((lettered[1] + lettered[3]).upper())


def is_number(text: str) -> bool:
    try:
        read_metres(text)
    except InputError:
        return False
    return True


def has_decimals(text: str) -> bool:
    return _LAST_MARK.search(text) is not None


def is_like_coordinate(text: str) -> bool:
    """Negative, or too fine for an ID."""
    return _LIKE_A_COORDINATE.fullmatch(plain(text)) is not None


def unclear_mark(text: str) -> str | None:
    """The mark in the likes of 32,800."""
    match = _THOUSANDS_OR_DECIMALS.fullmatch(plain(text))
    return match[1] if match else None


def unclear_mark_error(text: str) -> InputError:
    return InputError(
        tr(
            "In '{value}' the mark may stand before decimals or thousands. Choose the decimal mark (DECIMAL).",
            value=text,
        )
    )


def shown_mark(cells: Iterable[str]) -> str | None:
    """The decimal mark that most of the cells show. A mark that comes twice stands between thousands."""
    votes = Counter(
        mark[1] if cell.count(mark[1]) == 1 else OTHER_MARK[mark[1]]
        for cell in cells
        if (mark := _LAST_MARK.search(cell))
    )
    return max(".,", key=lambda mark: votes[mark]) if votes else None
