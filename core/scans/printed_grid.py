"""A scan's placement, checked by the grid that is printed on it.

The frame and its corners predict where the lines of each round spacing lie. They are looked for there, and if they
are not found, anywhere in the frame. Only lines are seen: a plan that has crosses alone is not checked.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import Enum

import numpy as np

from ..arrays import Array
from ..notices import Notice
from ..sheets.model import Sheet
from . import grid_rivals
from .codes import GridFinding
from .grey_image import GreyImage
from .grid_match import Match, match_grid
from .grid_search import PrintedLines, search_grid
from .predicted_grid import PredictedGrid, ToPixels
from .sheet_frame import Frame
from .thin_lines import ThinLines

# By what share an outer frame is larger than the inner: 3 to 30 mm on each side of a sheet.
_OUTER_FRAME = 0.015, 0.15


class Verdict(Enum):
    AGREES = "agrees"
    DISAGREES = "disagrees"
    NOT_CHECKED = "not checked"
    """No grid is printed, or none can be predicted."""


@dataclass(frozen=True)
class GridCheck:
    verdict: Verdict
    distance_m: float | None
    """From the predicted lines to the printed ones: the root mean square over the sheet, of east and north together.

    One line looks like the next, so where the grid disagrees it is a least value: the sheet may be off by any number
    of whole squares more. It is None if no grid was seen.
    """
    finding: Notice
    unproven: Notice | None = None
    """What an agreeing grid can't tell."""
    lines: list[Array] = field(default_factory=list)
    """The predicted lines as pixels, to be drawn."""
    alike_turns: tuple[int, ...] = ()
    """The quarter turns of the scan with which the grid would agree too."""


def check_grid(image: GreyImage, frame: Frame, to_pixels: ToPixels, sheet: Sheet | None) -> GridCheck:
    """``to_pixels`` takes east and north in the frame's system."""
    return check_lines(ThinLines(image), PredictedGrid(frame, to_pixels), sheet)


def check_lines(lines: ThinLines, grid: PredictedGrid, sheet: Sheet | None) -> GridCheck:
    match = _finest_match(lines, grid)
    if match and (check := _by_match(lines, grid, sheet, match)):
        return check
    printed = search_grid(lines, grid) if grid.spacings else None
    if printed:
        return _by_search(grid, printed, match)
    if match:
        return _partly_off(grid, match)
    usual = min(grid.spacings, key=lambda one: abs(one - grid_rivals.KILOMETRE), default=None)
    return GridCheck(Verdict.NOT_CHECKED, None, GridFinding.NO_GRID(), lines=grid.lines(usual) if usual else [])


def agreement(lines: ThinLines, grid: PredictedGrid, sheet: Sheet | None) -> GridCheck | None:
    """The check if it agrees. It is quicker than ``check_lines``, as it does not find out what is wrong."""
    match = _finest_match(lines, grid)
    check = _by_match(lines, grid, sheet, match) if match else None
    return check if check and check.verdict is Verdict.AGREES else None


def _finest_match(lines: ThinLines, grid: PredictedGrid) -> Match | None:
    return next((match for spacing in grid.spacings if (match := match_grid(lines, grid, spacing))), None)


def _by_match(lines: ThinLines, grid: PredictedGrid, sheet: Sheet | None, match: Match) -> GridCheck | None:
    """None if the lines are not close to their predictions."""
    if not match.is_close:
        return None
    distance_m, drawn = match.distance * grid.unit_m, grid.lines(match.spacing)
    spacing = _metres(match.spacing * grid.unit_m)
    for parts in (2, 3, 5):
        if finer := match_grid(lines, grid, match.spacing / parts):
            finding = GridFinding.OTHER_SPACING(spacing=_metres(finer.spacing * grid.unit_m))
            return GridCheck(Verdict.DISAGREES, distance_m, finding, lines=drawn)
    if sheet and (other := grid_rivals.likelier_scale(sheet, grid.corners, match)):
        finding = GridFinding.OTHER_SCALE(spacing=spacing, scale=other.scale)
        return GridCheck(Verdict.DISAGREES, distance_m, finding, lines=drawn)
    return GridCheck(
        Verdict.AGREES,
        distance_m,
        GridFinding.AGREES(spacing=spacing, distance=_metres(distance_m)),
        grid_rivals.unproven(sheet, grid.corners, match),
        drawn,
        grid_rivals.alike_turns(grid.corners, match),
    )


def _by_search(grid: PredictedGrid, printed: dict[complex, PrintedLines], match: Match | None) -> GridCheck:
    pitch = float(np.mean([one.pitch for one in printed.values()])) * grid.pixel
    spacing = min(grid.spacings, key=lambda one: abs(math.log(one / pitch)))
    excess = spacing / pitch - 1
    if match and match.spacing == spacing and excess < _OUTER_FRAME[0]:
        return _partly_off(grid, match)
    distances = [
        one.distance_px(grid.pixels(grid.pieces(axis, spacing).middles.ravel())) for axis, one in printed.items()
    ]
    distance_m = math.hypot(*distances) * grid.pixel * grid.unit_m
    if _OUTER_FRAME[0] <= excess <= _OUTER_FRAME[1]:
        finding = GridFinding.OUTER_FRAME(percent=f"{100 * excess:.0f}")
    elif abs(excess) > _OUTER_FRAME[1]:
        finding = GridFinding.OTHER_SPACING(spacing=_metres(pitch * grid.unit_m))
    else:
        finding = GridFinding.OFF(distance=_metres(distance_m))
    return GridCheck(Verdict.DISAGREES, distance_m, finding, lines=grid.lines(spacing))


def _partly_off(grid: PredictedGrid, match: Match) -> GridCheck:
    distance_m = match.distance * grid.unit_m
    if match.most > 2 * match.distance:
        finding = GridFinding.PARTLY_OFF(most=_metres(match.most * grid.unit_m))
    else:
        finding = GridFinding.OFF(distance=_metres(distance_m))
    return GridCheck(Verdict.DISAGREES, distance_m, finding, lines=grid.lines(match.spacing))


def _metres(length: float) -> str:
    return f"{length:.0f}" if length >= 10 else f"{length:.2g}"
