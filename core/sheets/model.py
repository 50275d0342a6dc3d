"""One model of a nested sheet division. The countries are data, in ``divisions``.

A sheet is a zone, a column and a row, counted from the division's origin at its level. Sides are whole
metres and the arithmetic is on integers, so a point on an edge belongs to the sheet north or east of it and
to no other.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Numbers, Pair, broadcast
from ..errors import InputError
from ..language import tr
from ..systems.areas import Box
from ..systems.system import System

# Between vertices this far apart, an edge strays under 0.1 m when it is drawn in degrees.
VERTEX_SPACING_M = 1000
# Rounded to this, a point on a sheet's edge survives a trip through degrees.
EDGE_DECIMALS = 6


class Suffixes(NamedTuple):
    """A sheet is named after its parent, with a suffix for its place in it."""

    rows: tuple[tuple[str, ...], ...]
    """From south to north, each from west to east."""
    separator: str = ""


class Coordinates(NamedTuple):
    """A sheet is named by its row and column."""

    template: str
    """With ``{row}`` and ``{column}``, and ``{zone}`` if there are several."""
    first_row: int = 0
    first_column: int = 0
    digits: int = 1
    row_letters: str = ""


@dataclass(frozen=True)
class Level:
    scale: str
    width: int
    height: int
    naming: Suffixes | Coordinates
    parent: Level | None = field(default=None, repr=False)
    listed: bool = True
    """Whether it is one of the division's scales."""

    def split(self, scale: str, rows: Sequence[Sequence[str]], separator: str = "", *, listed: bool = True) -> Level:
        """The level that divides this one's sheets."""
        naming = Suffixes(tuple(map(tuple, rows)), separator)
        return Level(scale, self.width // len(rows[0]), self.height // len(rows), naming, self, listed)

    def in_parent(self, column: Numbers, row: Numbers) -> tuple[Numbers, Numbers]:
        parent = self.parent or self
        return column * self.width // parent.width, row * self.height // parent.height

    def names(self, zone: int, column: Array, row: Array) -> Array:
        """An array of ``str`` objects."""
        naming = self.naming
        if isinstance(naming, Suffixes) and self.parent:
            table = np.array([[naming.separator + suffix for suffix in line] for line in naming.rows], object)
            names: Array = self.parent.names(zone, *self.in_parent(column, row))
            names += table[row % len(table), column % table.shape[1]]
            return names
        if isinstance(naming, Suffixes):
            raise TypeError(f"{self.scale} has no parent to be named after")

        def labels(indexes: Array, first: int, letters: str, before: str, after: str) -> Array:
            distinct, place = np.unique(indexes, return_inverse=True)
            texts = [letters[n] if letters else f"{n + first:0{naming.digits}d}" for n in distinct.tolist()]
            chosen: Array = np.array([before + text + after for text in texts], object)[place]
            return chosen

        start, rest = naming.template.replace("{zone}", str(zone)).split("{row}")
        names = labels(row, naming.first_row, naming.row_letters, start, rest.replace("{column}", ""))
        return names + labels(column, naming.first_column, "", "", "") if "{column}" in rest else names


class Zone(NamedTuple):
    system: System
    east_origin: int
    meridians_deg: tuple[float, float] = (-180, 180)
    """The strip that it serves."""


@dataclass(frozen=True)
class Division:
    name: str
    system: System
    """The system in which a layer of its sheets is written."""
    zones: tuple[Zone, ...] = field(repr=False)
    north_origin: int = field(repr=False)
    coverage: Box = field(repr=False)
    """The part that has sheets, in the first zone's coordinates."""
    levels: tuple[Level, ...] = field(repr=False)
    spellings: tuple[tuple[str, str], ...] = field(default=(), repr=False)
    """Patterns of other ways to write a name, each with its proper form. The first that fits is taken."""
    refusals: tuple[tuple[str, str], ...] = field(default=(), repr=False)
    """Patterns of names that exist but can't be placed, each with the reason."""

    @property
    def scales(self) -> list[str]:
        return [level.scale for level in self.levels if level.listed]

    def level(self, scale: str) -> Level:
        wanted = "".join(str(scale).split()).casefold()
        for level in self.levels:
            if level.listed and wanted in (level.scale.replace(" ", ""), level.scale.removeprefix("1:")):
                return level
        raise InputError(
            tr(
                "The division {division} has no scale {scale}. It has: {scales}.",
                division=self.name,
                scale=scale,
                scales=", ".join(self.scales),
            )
        )

    def zone_at(self, longitude: Numbers) -> Numbers:
        return np.searchsorted([zone.meridians_deg[1] for zone in self.zones[:-1]], longitude, side="right")

    def span(self, level: Level, box: Box | None = None) -> tuple[range, range]:
        """The columns and rows of the sheets that overlap the coverage, and a box of the first zone."""

        def indexes(axis: int, origin: int, side: int) -> range:
            low, high = self.coverage[axis], self.coverage[axis + 2]
            first, stop = int((low - origin) // side), -int((origin - high) // side)
            if box is None:
                return range(first, stop)
            own_first = int((box[axis] - origin) // side)
            return range(max(first, own_first), min(stop, max(-int((origin - box[axis + 2]) // side), own_first + 1)))

        return indexes(0, self.zones[0].east_origin, level.width), indexes(1, self.north_origin, level.height)

    def in_cells(self, level: Level, zone: int, east: Array, north: Array) -> Pair:
        """Grid coordinates in units of a sheet."""
        return (east - self.zones[zone].east_origin) / level.width, (north - self.north_origin) / level.height

    def cells(self, level: Level, zone: int, east: Numbers, north: Numbers) -> tuple[Array, Array, Array]:
        """The column and row that hold points of a zone, and whether the division has that sheet."""
        columns, rows = self.span(level)
        east, north = (
            np.floor(np.fmin(np.fmax(axis, -1e15), 1e15)).astype(np.int64) for axis in broadcast(east, north)
        )
        column, row = (east - self.zones[zone].east_origin) // level.width, (north - self.north_origin) // level.height
        return (
            column,
            row,
            (column >= columns.start) & (column < columns.stop) & (row >= rows.start) & (row < rows.stop),
        )

    def sheet_at(self, scale: str, east: float, north: float, zone: int = 0) -> Sheet | None:
        """The sheet that holds a point in a zone's coordinates."""
        level = self.level(scale)
        column, row, exists = self.cells(level, zone, east, north)
        return Sheet(self, level, zone, int(column), int(row)) if exists else None

    def sheets_at(self, east: float, north: float) -> list[Sheet]:
        """The sheets at every scale that hold a point of ``system``."""
        zone = 0
        if len(self.zones) > 1:
            longitude, latitude = self.system.to_geographic(east, north)
            zone = int(self.zone_at(longitude))
            east, north = np.round(self.zones[zone].system.from_geographic(longitude, latitude), EDGE_DECIMALS)
        return [sheet for scale in self.scales if (sheet := self.sheet_at(scale, east, north, zone))]

    def corners(self, level: Level, zone: int, column: Numbers, row: Numbers) -> tuple[Numbers, ...]:
        """West, south, east and north."""
        west, south = self.zones[zone].east_origin + column * level.width, self.north_origin + row * level.height
        return west, south, west + level.width, south + level.height

    def outlines(self, level: Level, zone: int, column: Array, row: Array) -> Pair:
        """A closed ring for each sheet, anticlockwise from the south-west corner."""
        across, up = (
            np.linspace(0, side, math.ceil(side / VERTEX_SPACING_M) + 1) for side in (level.width, level.height)
        )
        east = np.concatenate([across[:-1], np.full(len(up) - 1, level.width), across[:0:-1], np.zeros(len(up))])
        north = np.concatenate([np.zeros(len(across) - 1), up[:-1], np.full(len(across) - 1, level.height), up[::-1]])
        west, south, _, _ = self.corners(level, zone, column, row)
        return west[:, None] + east, south[:, None] + north


@dataclass(frozen=True, repr=False)
class Sheet:
    division: Division
    level: Level
    zone: int
    column: int
    row: int

    def __repr__(self) -> str:
        return f"<{self.division.name} {self.scale} {self.name}>"

    @cached_property
    def name(self) -> str:
        return str(self.level.names(self.zone, np.array([self.column]), np.array([self.row]))[0])

    @property
    def file_name(self) -> str:
        return file_name(self.name)

    @property
    def scale(self) -> str:
        return self.level.scale

    @property
    def system(self) -> System:
        """The system of ``bounds`` and ``outline``."""
        return self.division.zones[self.zone].system

    @property
    def bounds(self) -> Box:
        return Box(*self.division.corners(self.level, self.zone, self.column, self.row))

    @property
    def outline(self) -> Pair:
        east, north = self.division.outlines(self.level, self.zone, np.array([self.column]), np.array([self.row]))
        return east[0], north[0]

    @property
    def is_covered(self) -> bool:
        columns, rows = self.division.span(self.level)
        return self.column in columns and self.row in rows

    @property
    def parent(self) -> Sheet | None:
        level = self.level.parent
        if level is None or not level.listed:
            return None
        return Sheet(self.division, level, self.zone, *self.level.in_parent(self.column, self.row))

    def children(self, scale: str | None = None) -> list[Sheet]:
        """The sheets that tile this one: by default, at the first scale that has it as parent."""
        below = [level for level in self.division.levels if level.listed and level.parent == self.level]
        if scale is None and not below:
            return []
        level = self.division.level(scale) if scale else below[0]
        if self.level.width % level.width or self.level.height % level.height:
            raise InputError(tr("Sheets of {scale} don't tile the sheet {name}.", scale=level.scale, name=self.name))
        across, up = self.level.width // level.width, self.level.height // level.height
        return [
            Sheet(self.division, level, self.zone, self.column * across + column, self.row * up + row)
            for row in range(up)
            for column in range(across)
        ]

    def neighbours(self) -> list[Sheet]:
        """The sheets of its zone around it, from the south-west, row by row."""
        steps = [(east, north) for north in (-1, 0, 1) for east in (-1, 0, 1) if east or north]
        around = (Sheet(self.division, self.level, self.zone, self.column + e, self.row + n) for e, n in steps)
        return [sheet for sheet in around if sheet.is_covered]


def file_name(name: str) -> str:
    """A name that Windows takes as a file's."""
    return name.replace(".", "-").replace(":", "-").replace(" ", "")
