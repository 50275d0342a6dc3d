"""What the user says of a list."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

NO_COLUMN = "none"


@dataclass(frozen=True)
class Overrides:
    """A column is given by its name, or by its number from 1. A coordinate in several columns is like ``2+3``."""

    format: str = ""
    encoding: str = ""
    separator: str = ""
    decimal_mark: str = ""
    unit: str = ""
    title_lines: int | None = None
    has_header: bool | None = None
    north_column: str = ""
    east_column: str = ""
    height_column: str = ""
    id_column: str = ""
    sheet: str = ""
    height_system: str = ""
    """The system of the heights that are wanted, if they are to be converted."""
    other_columns: frozenset[int] = frozenset()
    """From 0, the columns that are known not to hold the coordinates."""
    is_pasted: bool = False
    """Whether it is one pasted point, whose columns the user can't name."""
    takes_first_pair: bool = True
    """Whether two pairs that fit equally well give the first and a doubt, and not a refusal."""


def column_named(name: str, names: Sequence[str], width: int) -> int | None:
    """A number is a column's place, unless the list is not that wide.

    >>> [column_named(name, ["id", "2020", "X"], 3) for name in ("x", "1", "2020", "column_2", "Y")]
    [2, 0, 1, 1, None]
    """
    wanted, known = name.strip().casefold(), [one.strip().casefold() for one in names]
    if wanted in known and not wanted.isdecimal():
        return known.index(wanted)
    place = re.fullmatch(r"(?:column_)?(\d{1,9})", wanted)
    if place and 0 < int(place[1]) <= width:
        return int(place[1]) - 1
    return known.index(wanted) if wanted in known else None


def columns_named(name: str, names: Sequence[str], width: int) -> tuple[int, ...]:
    """None at all if one of them is not in the list."""
    for parts in ([name], name.split("+")) if name else ():
        columns = [column for part in parts if (column := column_named(part, names, width)) is not None]
        if len(columns) == len(parts):
            return tuple(columns)
    return ()
