"""Which other sheets, and which turns of the same sheet, have the same grid. It is geometry alone."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..fitting.polynomial import rms
from ..notices import Notice
from ..sheets.model import JoinedSheets, Sheet
from .codes import Unproven
from .grid_match import Match
from .predicted_grid import round_spacings
from .sheet_frame import Frame

KILOMETRE = 1000
# A rival that is a little beyond the tolerance can come within it on warped paper.
_MARGIN = 1.5
_MOST_NAMED = 3
_DOWN, _RIGHT = np.mgrid[0.1:1:0.2, 0.1:1:0.2].reshape(2, -1)
# From four corners to points all over a sheet.
_SPREAD = np.column_stack([(1 - _RIGHT) * (1 - _DOWN), _RIGHT * (1 - _DOWN), _RIGHT * _DOWN, (1 - _RIGHT) * _DOWN])


def frame_of(sheet: Sheet) -> Frame:
    return Frame.of(sheet.system, sheet.bounds)


def neighbours(sheet: Sheet) -> list[Sheet]:
    moved = (_moved(sheet, east, north) for north in (-1, 0, 1) for east in (-1, 0, 1) if east or north)
    return [one for one in moved if one]


def parent_and_quarters(sheet: Sheet) -> list[Sheet]:
    if isinstance(sheet, JoinedSheets):
        return []
    levels = [one for one in sheet.division.levels if one.listed and one.parent == sheet.level]
    quarters = [child for one in levels if 2 * one.width == sheet.level.width for child in sheet.children(one.scale)]
    return [one for one in (sheet.parent, *quarters) if one]


def alike_turns(corners: Array, match: Match) -> tuple[int, ...]:
    """The quarter turns that leave the grid as it is."""
    return tuple(turn for turn in (1, 2, 3) if _is_alike(corners, match, _turned(corners, turn), match.spacing))


def likelier_scale(sheet: Sheet, corners: Array, match: Match) -> Sheet | None:
    """A sheet of another scale on which the same lines are a kilometre apart, as they are on most maps.

    Without it, any sheet whose frame lies on its grid would pass under its quarter's name, as a grid of 500 m.
    """
    # Plans have a line every 10 cm.
    if match.spacing == KILOMETRE or (match.spacing <= 200 and sheet.scale == f"1:{10 * match.spacing:.0f}"):
        return None
    return next(
        (one for one in _other_scales(sheet) if _is_alike(corners, match, frame_of(one).corners, KILOMETRE)), None
    )


def unproven(sheet: Sheet | None, corners: Array, match: Match) -> Notice | None:
    if sheet is None:
        return Unproven.EDGES()

    def alike(sheets: list[Sheet]) -> list[Sheet]:
        others = [(one, frame_of(one).corners) for one in sheets]
        return [one for one, its in others if any(_is_alike(corners, match, its, s) for s in round_spacings(its))]

    beside = [one.name for one in alike(neighbours(sheet))]
    rivals: list[object] = [Unproven.NEIGHBOURS()] if len(beside) > _MOST_NAMED else [*beside]
    rivals += [one.name for one in alike(_in_other_zones(sheet))]
    if alike(_other_scales(sheet)):
        rivals.append(Unproven.OTHER_SCALE())
    if alike_turns(corners, match):
        rivals.append(Unproven.TURNED())
    mirrored = -np.conjugate(corners[[1, 0, 3, 2]])
    if any(_is_alike(corners, match, _turned(mirrored, turn), match.spacing) for turn in range(4)):
        rivals.append(Unproven.MIRRORED())
    return Unproven.RIVALS(rivals=rivals) if rivals else None


def _is_alike(corners: Array, match: Match, others: Array, their_spacing: float) -> bool:
    """Whether two frames, laid corner on corner, have their lines in the same places."""
    squares = _SPREAD @ (corners / match.spacing - others / their_spacing)
    return rms(squares - np.round(squares.mean())) * match.spacing <= _MARGIN * match.tolerance


def _turned(corners: Array, quarters: int) -> Array:
    turned: Array = np.roll(corners, -quarters) * 1j**quarters
    return turned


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
    scales = [scale for scale in sheet.division.scales if scale != sheet.scale]
    at_middle = (sheet.division.sheet_at(scale, (west + east) / 2, (south + north) / 2, sheet.zone) for scale in scales)
    return parent_and_quarters(sheet) + [one for one in at_middle if one]
