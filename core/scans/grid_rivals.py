"""Which other sheets, and which turns of the same sheet, have the same grid. It is geometry alone."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..fitting.polynomial import rms
from ..notices import Notice
from ..sheets.model import JoinedSheets, Sheet
from .codes import Unproven
from .grid_match import Match
from .predicted_grid import corners_in, round_spacings
from .sheet_frame import Frame

KILOMETRE = 1000
# A rival that is a little beyond the tolerance can come within it on warped paper.
_MARGIN = 1.5
_MOST_NAMED = 3
# In sheets. Any grid comes round again somewhere, so only the sheets around are tried.
_FURTHEST = 4
_DOWN, _RIGHT = (np.indices((5, 5)).reshape(2, -1) + 0.5) / 5
# From four corners to points all over a sheet.
_SPREAD = np.column_stack([(1 - _RIGHT) * (1 - _DOWN), _RIGHT * (1 - _DOWN), _RIGHT * _DOWN, (1 - _RIGHT) * _DOWN])


def neighbours(sheet: Sheet) -> list[Sheet]:
    moved = (_moved(sheet, east, north) for north in (-1, 0, 1) for east in (-1, 0, 1) if east or north)
    return [one for one in moved if one]


def parent_and_quarters(sheet: Sheet) -> list[Sheet]:
    if isinstance(sheet, JoinedSheets):
        return []
    levels = [one for one in sheet.division.levels if one.listed and one.parent == sheet.level]
    quarters = [child for one in levels if 2 * one.width == sheet.level.width for child in sheet.children(one.scale)]
    return [one for one in (sheet.parent, *quarters) if one]


def alike_turns(matches: Sequence[Match], *, mirrored: bool = False) -> tuple[int, ...]:
    """The quarter turns that leave all the matched grids as they are."""

    def is_alike(match: Match, turn: int) -> bool:
        corners = -np.conjugate(match.grid.corners[[1, 0, 3, 2]]) if mirrored else match.grid.corners
        return _is_alike(match, np.roll(corners, -turn) * 1j**turn, match.spacing)

    turns = range(0 if mirrored else 1, 4)
    return tuple(turn for turn in turns if all(is_alike(match, turn) for match in matches))


def likelier_scale(sheet: Sheet, match: Match) -> Sheet | None:
    """A sheet of another scale on which the same lines are a kilometre apart, as they are on most maps.

    Without it, any sheet whose frame lies on its grid would pass under its quarter's name, as a grid of 500 m.
    """
    # Plans have a line every 10 cm, and frames of meridians are alike only by chance.
    is_plan = match.spacing <= 200 and sheet.scale == f"1:{10 * match.spacing:.0f}"
    if match.spacing == KILOMETRE or is_plan or sheet.system.is_geographic:
        return None
    return next((one for one in _other_scales(sheet) if _is_alike(match, _corners(one, match), KILOMETRE)), None)


def alike(sheets: Sequence[Sheet], matches: Sequence[Match]) -> list[str]:
    """The names of those that have all the matched grids."""

    def has_grid(rival: Sheet, match: Match) -> bool:
        corners = _corners(rival, match)
        return any(_is_alike(match, corners, spacing) for spacing in round_spacings(corners))

    return [one.name for one in sheets if all(has_grid(one, match) for match in matches)]


def unproven(sheet: Sheet | None, matches: Sequence[Match], beside: list[str], turns: Sequence[int]) -> Notice | None:
    """``beside`` and ``turns`` are the neighbours and the turns that are alike."""
    if sheet is None:
        return Unproven.EDGES()
    rivals: list[object] = [Unproven.NEIGHBOURS()] if len(beside) > _MOST_NAMED else [*beside]
    rivals += alike(_in_other_zones(sheet), matches)
    if not beside and alike(_further_off(sheet), matches):
        rivals.append(Unproven.FURTHER_OFF())
    if alike(_other_scales(sheet), matches):
        rivals.append(Unproven.OTHER_SCALE())
    if turns:
        rivals.append(Unproven.TURNED())
    if alike_turns(matches, mirrored=True):
        rivals.append(Unproven.MIRRORED())
    return Unproven.RIVALS(rivals=rivals) if rivals else None


def _corners(rival: Sheet, match: Match) -> Array:
    """In the rival's own plane, unless the match is of a grid that is printed over all zones."""
    frame, grid = Frame.of_sheet(rival), match.grid
    return frame.corners if grid.plane is grid.frame.plane else corners_in(grid.plane, frame)


def _is_alike(match: Match, corners: Array, spacing: float) -> bool:
    """Whether another frame, laid corner on corner, has its lines in the same places."""
    squares = _SPREAD @ (match.grid.corners / match.spacing - corners / spacing)
    return rms(squares - np.round(squares.mean())) * match.spacing <= _MARGIN * match.grid.tolerance


def _further_off(sheet: Sheet) -> list[Sheet]:
    steps = itertools.product(range(-_FURTHEST, _FURTHEST + 1), repeat=2)
    return [one for east, north in steps if max(abs(east), abs(north)) > 1 and (one := _moved(sheet, east, north))]


def _moved(sheet: Sheet, columns: int, rows: int) -> Sheet | None:
    parts = sheet.parts if isinstance(sheet, JoinedSheets) else (sheet,)
    moved = [replace(part, column=part.column + columns, row=part.row + rows) for part in parts]
    if not all(part.is_covered for part in moved):
        return None
    return JoinedSheets.of(moved) if len(moved) > 1 else moved[0]


def _in_other_zones(sheet: Sheet) -> list[Sheet]:
    """Where each column of the largest sheets is drawn in its own zone, the same number has the same grid in all."""
    if not sheet.division.planes:
        return []
    columns = sheet.division.levels[0].width // sheet.level.width
    return [one for way in (-1, 1) if (one := _moved(sheet, way * columns, 0))]


def _other_scales(sheet: Sheet) -> list[Sheet]:
    """Its quarters, and the sheet of each other scale at its middle."""
    west, south, east, north = sheet.bounds
    division, at_middle = sheet.division, []
    for level in (one for one in division.levels if one.listed and one != sheet.level):
        column, row, _ = division.cells(level, sheet.zone, (west + east) / 2, (south + north) / 2)
        at_middle.append(Sheet(division, level, sheet.zone, int(column), int(row)))
    return parent_and_quarters(sheet) + at_middle
