"""What is where in a list: what the user says, and what was found."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from .text_rows import Row

NO_COLUMN = "none"


@dataclass(frozen=True)
class Overrides:
    """What the user knows. A column is given by its name, or by its number from 1."""

    encoding: str = ""
    separator: str = ""
    decimal_mark: str = ""
    title_lines: int | None = None
    has_header: bool | None = None
    north_column: str = ""
    east_column: str = ""
    height_column: str = ""
    id_column: str = ""
    sheet: str = ""


@dataclass(frozen=True)
class RowShape:
    """What the list's good rows look like."""

    width: int
    numbers: frozenset[int]
    """The columns that mostly hold numbers."""
    decimals: frozenset[int]
    """Those that mostly have decimals."""
    like_coordinates: frozenset[int]
    text_start: int
    """The first column after the coordinates and all other numbers."""


@dataclass
class Layout:
    separator: str
    decimal_mark: str
    marks_thousands: bool
    """Whether the other mark is known to stand between thousands."""
    titles: list[Row]
    header: Row | None
    names: list[str]
    first_line: int
    shape: RowShape
    north: int
    east: int
    span: int
    """The columns that a coordinate takes: degrees, minutes, seconds and the hemisphere may each have their own."""
    is_order_sure: bool = False
    """Whether the magnitudes tell north from east."""
    height: int | None = None
    identifier: int | None = None
    warnings: list[str] = field(default_factory=list)

    @property
    def coordinate_columns(self) -> list[int]:
        return sorted(start + part for start in (self.north, self.east) for part in range(self.span))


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
