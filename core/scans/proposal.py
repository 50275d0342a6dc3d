"""The corners that a scan most likely has, and whether it may be placed by them with nobody looking."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..notices import Notice
from ..sheets.model import Sheet
from .codes import Doubt
from .frame_finding import find_frames
from .grey_image import GreyImage
from .grid_rivals import frame_of, neighbours, parent_and_quarters
from .predicted_grid import PredictedGrid
from .printed_grid import GridCheck, Verdict, agreement, check_lines
from .sheet_frame import Frame
from .sheet_frame_corners import FrameFit
from .thin_lines import ThinLines


@dataclass(frozen=True)
class Proposal:
    corners: Array | None
    """The best that there are, also with a doubt: north-west, north-east, south-east and south-west."""
    check: GridCheck | None
    """Of those corners."""
    doubt: Notice | None
    """None only if the scan may be placed unseen."""


def propose(image: GreyImage, frame: Frame | None, sheet: Sheet | None) -> Proposal:
    return choose_frame(image, find_frames(image), frame, sheet)


def choose_frame(image: GreyImage, candidates: Sequence[Array], frame: Frame | None, sheet: Sheet | None) -> Proposal:
    """``candidates`` are as ``find_frames`` gives them: the likeliest first, each from the image's top left."""
    if not candidates:
        return Proposal(None, None, Doubt.NO_FRAME())
    if frame is None:
        return Proposal(candidates[0], None, Doubt.NO_NAME())
    scan = _Scan(image, candidates)
    for turn in (0, 2, 1, 3):
        if agreeing := scan.agreeing(frame, sheet, turn):
            corners, fit, check = agreeing
            if turn:
                return Proposal(corners, check, Doubt.TURNED(degrees=180 if turn == 2 else 90))
            return Proposal(corners, check, Doubt.ODD_CORNERS(warning=fit.warnings[0]) if fit.warnings else None)
    return _without_agreement(scan, frame, sheet)


class _Scan:
    def __init__(self, image: GreyImage, candidates: Sequence[Array]) -> None:
        self.image, self.candidates, self.lines = image, candidates, ThinLines(image)

    def fits(self, frame: Frame, turn: int = 0) -> list[tuple[Array, FrameFit]]:
        """The candidates that can be this frame, if its north-west corner is so many places on from the top left."""
        fits = []
        for corners in (np.roll(candidate, -turn) for candidate in self.candidates):
            try:
                fits.append((corners, FrameFit(frame, corners, self.image.size)))
            except InputError:
                continue
        return fits

    def agreeing(self, frame: Frame, sheet: Sheet | None, turn: int = 0) -> tuple[Array, FrameFit, GridCheck] | None:
        for corners, fit in self.fits(frame, turn):
            if check := agreement(self.lines, PredictedGrid(frame, fit.to_pixels), sheet):
                return corners, fit, check
        return None

    def check(self, fit: FrameFit, sheet: Sheet | None) -> GridCheck:
        return check_lines(self.lines, PredictedGrid(fit.frame, fit.to_pixels), sheet)


def _without_agreement(scan: _Scan, frame: Frame, sheet: Sheet | None) -> Proposal:
    fits = scan.fits(frame)
    if not fits:
        return Proposal(scan.candidates[0], None, Doubt.WRONG_SHAPE())
    corners, fit = min(fits, key=lambda one: bool(one[1].warnings))
    check = scan.check(fit, sheet)
    if check.verdict is Verdict.NOT_CHECKED:
        return Proposal(corners, check, Doubt.WRONG_SHAPE() if fit.warnings else Doubt.NO_GRID())
    if sheet:
        rivals = neighbours(sheet) + parent_and_quarters(sheet)
        others = [(one, found) for one in rivals if (found := scan.agreeing(frame_of(one), one))]
        if len(others) == 1:
            other, (corners, _, _) = others[0]
            return Proposal(corners, check, Doubt.OTHER_SHEET(other=other.name, name=sheet.name))
    return Proposal(corners, check, Doubt.GRID_DISAGREES(finding=check.finding))
