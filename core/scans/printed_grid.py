"""A scan's placement, checked by the grid that is printed on it.

The frame and its corners predict where the lines of each round spacing lie. They are looked for there, and if they
are not found, anywhere in the frame. Many KKJ sheets have the lines of YKJ too. Those slant across the frame, and so
tell a sheet from its neighbours, which its own grid can't.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from enum import Enum

import numpy as np

from ..arrays import Array
from ..notices import Notice
from ..sheets.model import Sheet
from ..systems.lookup import get_system
from . import grid_rivals
from .codes import GridFinding
from .grey_image import GreyImage
from .grid_match import Match, finest_match, match_grid
from .grid_search import PrintedLines, search_grid
from .predicted_grid import PredictedGrid, ToPixels
from .sheet_frame import Frame
from .thin_lines import ThinLines

# How far inside an outer frame the inner one is tried. Each try reaches to the next.
_INSETS_MM = range(4, 23, 3)
_SAME_SPACING = 0.15
# Outside its own zone, YKJ slants by 1.3° or more.
_SECOND_SLANT_DEG = 0.9
_PARALLEL_DEG = 0.4


class Verdict(Enum):
    AGREES = "agrees"
    DISAGREES = "disagrees"
    NOT_CHECKED = "not checked"
    """No grid is printed, none can be predicted, or the printed one may be of another system than the frame's."""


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
    inner_corners: Array | None = None
    """If the corners are an outer frame's: the pixels at which the printed grid puts the inner one's."""
    confirms_name: bool = False
    """Whether the grid agrees, and would not on a neighbour or on the scan turned."""


def check_grid(image: GreyImage, frame: Frame, to_pixels: ToPixels, sheet: Sheet | None) -> GridCheck:
    """``to_pixels`` takes east and north in the frame's system."""
    return check_lines(ThinLines(image), PredictedGrid(frame, to_pixels), sheet)


def check_lines(lines: ThinLines, grid: PredictedGrid, sheet: Sheet | None) -> GridCheck:
    if not grid.spacings:
        return GridCheck(Verdict.NOT_CHECKED, None, GridFinding.NOT_PREDICTED())
    match = finest_match(lines, grid)
    if check := _where_predicted(lines, grid, sheet, match):
        return check
    if check := _as_outer_frame(lines, grid):
        return check
    if match:
        return _partly_off(match)
    printed = search_grid(lines, grid)
    if printed and (sheet or _runs_along_frame(grid, printed)):
        return _elsewhere(grid, printed)
    finding = GridFinding.OTHER_SYSTEM() if printed else GridFinding.NO_GRID()
    return GridCheck(Verdict.NOT_CHECKED, None, finding, lines=grid.lines(_usual(grid)))


def agreement(lines: ThinLines, grid: PredictedGrid, sheet: Sheet | None) -> GridCheck | None:
    """The check if it agrees. It is quicker than ``check_lines``, as it does not find out what is wrong."""
    check = _where_predicted(lines, grid, sheet, finest_match(lines, grid))
    return check if check and check.verdict is Verdict.AGREES else None


def _where_predicted(lines: ThinLines, grid: PredictedGrid, sheet: Sheet | None, own: Match | None) -> GridCheck | None:
    """None unless all that was found near the predictions is close to them."""
    if own and not own.is_close:
        return None
    over = _grid_over(grid)
    is_other = over and over.plane.projection != grid.plane.projection
    second = match_grid(lines, over, own.spacing if own else _usual(grid)) if over and is_other else None
    matches = [one for one in (own, second) if one and one.is_close]
    if not matches:
        return None
    match = matches[0]
    distance_m, drawn = match.distance * grid.unit_m, match.grid.lines(match.spacing)
    if objection := _other_spacing(lines, sheet, match):
        return GridCheck(Verdict.DISAGREES, distance_m, objection, lines=drawn)
    if over and not (second and second.is_close) and (printed := search_grid(lines, grid, _SECOND_SLANT_DEG)):
        return replace(_elsewhere(over, printed), finding=GridFinding.SECOND_GRID(system=over.plane.name))
    finding = GridFinding.AGREES(spacing=_metres(match.spacing * grid.unit_m), distance=_metres(distance_m))
    beside = grid_rivals.alike(grid_rivals.neighbours(sheet), matches) if sheet else []
    turns = grid_rivals.alike_turns(matches)
    unproven = grid_rivals.unproven(sheet, matches, beside, turns)
    confirms_name = sheet is not None and not (beside or turns)
    return GridCheck(Verdict.AGREES, distance_m, finding, unproven, drawn, turns, confirms_name=confirms_name)


def _grid_over(grid: PredictedGrid) -> PredictedGrid | None:
    """The grid of the whole country that may be printed over a zone's own."""
    uniform = get_system("YKJ")
    if grid.plane.datum != uniform.datum or not grid.spacings:
        return None
    return PredictedGrid(grid.frame, grid.to_pixels, uniform)


def _other_spacing(lines: ThinLines, sheet: Sheet | None, match: Match) -> Notice | None:
    """Every predicted line may be printed, and the scan still be of another scale."""
    grid = match.grid
    for parts in (2, 3, 5):
        if finer := match_grid(lines, grid, match.spacing / parts):
            return GridFinding.OTHER_SPACING(spacing=_metres(finer.spacing * grid.unit_m))
    if sheet and (other := grid_rivals.likelier_scale(sheet, match)):
        return GridFinding.OTHER_SCALE(spacing=_metres(match.spacing * grid.unit_m), scale=other.scale)
    return None


def _as_outer_frame(lines: ThinLines, grid: PredictedGrid) -> GridCheck | None:
    """Whether the grid fits a frame that lies equally far inside the corners on all sides."""
    inwards = np.array([1 - 1j, -1 - 1j, -1 + 1j, 1 + 1j]) * np.exp(1j * np.angle(grid.corners[1] - grid.corners[0]))
    for inset_mm in _INSETS_MM:
        inner = grid.with_corners(grid.pixels(grid.corners + inset_mm * grid.millimetre * inwards))
        rough = finest_match(lines, inner)
        if rough is None:
            continue
        inner = grid.with_corners(inner.pixels(grid.corners + rough.corner_moves))
        match = match_grid(lines, inner, rough.spacing)
        if match is None or not match.is_close:
            continue
        insets = inset_mm * grid.millimetre + (rough.corner_moves + match.corner_moves) / inwards
        inset = float(insets.real.mean())
        if inset > grid.reach and np.abs(insets - inset).max() <= grid.reach:
            # The error grows evenly from the middle to the frame, in both directions.
            distance_m = inset * math.sqrt(2 / 3) * grid.unit_m
            finding = GridFinding.OUTER_FRAME(distance=_metres(inset * grid.unit_m))
            corners = inner.pixels(grid.corners + match.corner_moves)
            return GridCheck(
                Verdict.DISAGREES, distance_m, finding, lines=grid.lines(match.spacing), inner_corners=corners
            )
    return None


def _partly_off(match: Match) -> GridCheck:
    distance_m = match.distance * match.grid.unit_m
    if match.most > 2 * match.distance:
        finding = GridFinding.PARTLY_OFF(most=_metres(match.most * match.grid.unit_m))
    else:
        finding = GridFinding.OFF(distance=_metres(distance_m))
    return GridCheck(Verdict.DISAGREES, distance_m, finding, lines=match.grid.lines(match.spacing))


def _runs_along_frame(grid: PredictedGrid, printed: dict[complex, PrintedLines]) -> bool:
    """Only then is it surely the grid of a frame's own system. A frame in degrees may hold a grid of any system."""
    slants = [abs((one.direction / grid.direction(axis)).imag) for axis, one in printed.items()]
    return not grid.frame.system.is_geographic and min(slants) < math.radians(_PARALLEL_DEG)


def _elsewhere(grid: PredictedGrid, printed: dict[complex, PrintedLines]) -> GridCheck:
    pitch = float(np.mean([one.pitch for one in printed.values()])) * grid.pixel
    spacing = min(grid.spacings, key=lambda one: abs(math.log(one / pitch)))
    distances = [
        one.distance_px(grid.pixels(grid.pieces(axis, spacing).middles.ravel())) for axis, one in printed.items()
    ]
    distance_m = math.hypot(*distances) * grid.pixel * grid.unit_m
    if abs(spacing / pitch - 1) > _SAME_SPACING:
        finding = GridFinding.OTHER_SPACING(spacing=_metres(pitch * grid.unit_m))
    else:
        finding = GridFinding.OFF(distance=_metres(distance_m))
    return GridCheck(Verdict.DISAGREES, distance_m, finding, lines=grid.lines(spacing))


def _usual(grid: PredictedGrid) -> int:
    return min(grid.spacings, key=lambda one: abs(one - grid_rivals.KILOMETRE))


def _metres(length: float) -> str:
    return f"{length:.0f}" if length >= 10 else f"{length:.2g}"
