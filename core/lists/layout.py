"""What is where in a list."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..reading.rows import Row
from .cells import Notation
from .places import Place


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
    is_large: bool
    """Whether the coordinates are mostly larger than heights and years."""


@dataclass
class Layout:
    separator: str
    """For a workbook or a format with fixed fields, the one to write it with."""
    notation: Notation
    marks_thousands: bool
    """Whether the other mark is known to stand between thousands."""
    titles: list[Row]
    header: Row | None
    names: list[str]
    first_line: int
    shape: RowShape
    north: Place
    east: Place
    decimals: int
    """The most that the coordinates are written with."""
    statement: str
    """What the titles and the coordinates' names say."""
    is_order_sure: bool = False
    """Whether the magnitudes tell north from east."""
    order_doubt: str = ""
    """What to say if north is only told from east by the national habit."""
    height: Place | None = None
    identifier: int | None = None
    doubts: list[str] = field(default_factory=list)

    @property
    def decimal_mark(self) -> str:
        return self.notation.decimal_mark

    @property
    def coordinate_columns(self) -> list[int]:
        return sorted({*self.north.columns, *self.east.columns})
