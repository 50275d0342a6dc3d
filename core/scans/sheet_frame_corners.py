"""A scan placed by the four corners of its frame.

The fit is bilinear from the plane of the drawing to the pixels. It meets all four corners, and lets each side of the
paper shrink by its own amount, evenly along its length. As it fits any four points, the corners are checked apart
from it: an affine fit leaves a misfit if one is off, and stretches the sheet if the frame is another one.
"""

from __future__ import annotations

import cmath
import math
import re

import numpy as np

from ..arrays import Array, Pair
from ..errors import InputError
from ..fitting.polynomial import AFFINE, BILINEAR, Polynomial, cross, rms
from ..language import tr, translatable
from ..notation import plain
from .sheet_frame import Frame

CORNER_NAMES = (
    translatable("north-west"),
    translatable("north-east"),
    translatable("south-east"),
    translatable("south-west"),
)
# Each pair is where we warn and where we refuse. Estimates: a corner that is 1.5 mm or 15 mm out of line on a sheet
# of 60 cm from corner to corner, and well over the 1 % by which paper may shrink more in one direction.
_OUT_OF_LINE = 0.0025, 0.025
_STRETCH = 0.02, 0.08
# Up to here, a corner that is out of line may come of warped paper or of a camera that was held askew.
_WARPED = 0.01
_CLICK_PX = 3
_SMALLEST_SIDE_PX = 10
# A torn or trimmed sheet may have a corner just off the image.
_BEYOND_IMAGE = 0.1
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"


def parse_corners(text: str) -> Array:
    """Pixels as complex numbers, x + iy.

    >>> parse_corners("10,20; 990.5,22; 988,700; 8,698").tolist()
    [(10+20j), (990.5+22j), (988+700j), (8+698j)]
    """
    pairs = [
        # With a space between the two numbers, a comma can be a decimal mark.
        re.fullmatch(rf"({_NUMBER})\s*[,\s]\s*({_NUMBER})", re.sub(r"^(\S+),(\d+\s+\S+),(\d+)$", r"\1.\2.\3", pair))
        for part in re.split(r"[;\n]", plain(text))
        if (pair := part.strip().strip("()").strip())
    ]
    corners = np.array([complex(float(pair[1]), float(pair[2])) for pair in pairs if pair])
    if not len(pairs) == len(corners) == 4 or not np.isfinite(corners).all():
        raise InputError(
            tr(
                "The corners can't be read from '{text}'. Give four pixels as x,y; x,y; x,y; x,y: the north-west, "
                "north-east, south-east and south-west corners of the frame.",
                text=text[:100],
            )
        )
    return corners


def corners_text(corners: Array) -> str:
    return "; ".join(f"{corner.real:.1f},{corner.imag:.1f}" for corner in corners)


class FrameFit:
    """It refuses corners that can't be right, and objects to the others in ``warnings``."""

    def __init__(self, frame: Frame, corners: Array, image_size: tuple[int, int]) -> None:
        self.frame, self._true = frame, frame.corners
        if not np.isfinite(self._true).all():
            raise InputError(tr("The frame lies beyond where {system} holds.", system=frame.system.title))
        self.warnings: list[str] = []
        self.turn_warning: str | None = None
        """The one of them that says that north is not at the top."""
        self._mild: list[str] = []
        self._check_in_image(corners, *image_size)
        # With y upwards, the paper and the plane turn the same way.
        self._paper = np.conjugate(corners)
        self._check_order()
        self._fit = Polynomial(BILINEAR, self._true, corners)
        self._affine = Polynomial(AFFINE, self._true, self._paper)
        self._east, self._north = (complex(slope) for slope in self._affine.slopes(self._true.mean()))
        if not self._fit.is_determined:
            raise InputError(tr("The frame is too narrow to place a scan by. Check its coordinates."))
        self.pixel_size_m = frame.plane.projection.unit_m / math.sqrt(abs((self._east.conjugate() * self._north).imag))
        self.misfit_px = rms(self._affine.residuals)
        """What the best affine fit leaves at the corners. One corner that is off by d gives d/4."""
        self.misfit_m = self.misfit_px * self.pixel_size_m
        self.stretch = _stretch(self._true, self._paper)
        """By what share the sheet is longer in one direction than in the other, against its true shape."""
        self._check_in_line()
        self._check_shape()
        self._check_upright()

    @property
    def doubts(self) -> list[str]:
        """The warnings that still count if the printed grid agrees with the corners."""
        return [text for text in self.warnings if text not in self._mild]

    def to_pixels(self, east: Array, north: Array) -> Array:
        """From the frame's system."""
        return self._fit(self.frame.on_plane(east, north))

    def from_pixels(self, pixels: Array) -> Pair:
        return self.frame.off_plane(self._fit.inverse(pixels))

    @property
    def description(self) -> str:
        return tr(
            "From pixels to {system} by the frame's four corners: a pixel is {size} m, the misfit is {metres} m "
            "({pixels} pixels), and the paper is stretched by {percent} %",
            system=self.frame.plane.title,
            size=f"{self.pixel_size_m:.3g}",
            metres=f"{self.misfit_m:.2f}",
            pixels=f"{self.misfit_px:.1f}",
            percent=f"{100 * self.stretch:.1f}",
        )

    def _object(self, text: str, size: float, limits: tuple[float, float]) -> None:
        if size > limits[1]:
            raise InputError(text)
        if size > limits[0]:
            self.warnings.append(text)

    def _check_in_image(self, corners: Array, columns: int, rows: int) -> None:
        for name, corner in zip(CORNER_NAMES, corners):
            text = tr(
                "The {corner} corner ({x}, {y}) lies outside the image of {columns} × {rows} pixels. Pixels count from "
                "the top left corner, with y downwards.",
                corner=tr(name),
                x=f"{corner.real:g}",
                y=f"{corner.imag:g}",
                columns=columns,
                rows=rows,
            )
            beyond = max(abs(corner.real / columns - 0.5), abs(corner.imag / rows - 0.5)) - 0.5
            self._object(text, beyond, (1 / max(columns, rows), _BEYOND_IMAGE))

    def _check_order(self) -> None:
        sides = np.roll(self._paper, -1) - self._paper
        turns = cross(sides, np.roll(sides, -1))
        order = tr("Give them in the order north-west, north-east, south-east, south-west.")
        if np.abs(sides).min() < _SMALLEST_SIDE_PX:
            raise InputError(tr("Two of the corners are at almost the same place.") + " " + order)
        if (turns > 0).all():
            mirrored = tr("The corners run anticlockwise, so the map would be mirrored.")
            raise InputError(f"{mirrored} {order} " + tr("If the scan itself is mirrored, flip it first."))
        if not (turns < 0).all():
            raise InputError(tr("The corners don't go round a frame: its sides cross or bend inwards.") + " " + order)

    def _check_in_line(self) -> None:
        gap = 4 * self.misfit_px
        if gap <= _CLICK_PX:
            return
        # Without the wrong corner, the other three have the frame's shape.
        stretches = np.array([_stretch(np.delete(self._true, one), np.delete(self._paper, one)) for one in range(4)])
        best, second = np.argsort(stretches)[:2]
        text = tr(
            "One corner is about {pixels} pixels ({metres} m) from where the other three put it.",
            pixels=f"{gap:.0f}",
            metres=f"{gap * self.pixel_size_m:.0f}",
        )
        if 2 * stretches[best] < stretches[second]:
            advice = tr("Check the {corner} corner first.", corner=tr(CORNER_NAMES[best]))
        else:
            advice = tr("Check all four, and that they are the corners of the inner frame.")
        text, share = f"{text} {advice}", gap / abs(self._paper[2] - self._paper[0])
        self._object(text, share, _OUT_OF_LINE)
        if share <= _WARPED:
            self._mild.append(text)

    def _check_shape(self) -> None:
        text = tr(
            "The corners don't have the frame's shape: they differ from it by {percent} %. Their width is {given} "
            "times their height, and the frame's is {true} times.",
            percent=f"{100 * self.stretch:.1f}",
            given=f"{_proportion(self._paper):.3f}",
            true=f"{_proportion(self._true):.3f}",
        )
        if _stretch(self._true, np.roll(self._paper, 1)) < min(self.stretch, _STRETCH[0]):
            advice = tr("They would fit if they were turned by one place. Start at the map's north-west corner.")
        else:
            advice = tr("Check the sheet's name or the frame's coordinates.")
        # A corner that is off explains some stretch, and has been warned of.
        explained = 4 * self.misfit_px / np.abs(self._paper - np.roll(self._paper, 1)).min()
        self._object(f"{text} {advice}", self.stretch, (_STRETCH[0] + explained, _STRETCH[1]))

    def _check_upright(self) -> None:
        turn_deg = math.degrees(cmath.phase(self._north / 1j))
        if abs(turn_deg) > 45:
            self.turn_warning = tr(
                "By these corners the map is turned by {degrees}° in the image. If north is at the top of the "
                "image, they start at the wrong corner: start at the north-west.",
                degrees=f"{abs(turn_deg):.0f}",
            )
            self.warnings.append(self.turn_warning)


def _stretch(true: Array, paper: Array) -> float:
    east, north = Polynomial(AFFINE, true, paper).slopes(true.mean())
    longest, shortest = np.linalg.svd([[east.real, north.real], [east.imag, north.imag]], compute_uv=False)
    return float(longest / shortest - 1) if shortest else math.inf


def _proportion(corners: Array) -> float:
    top, right, bottom, left = np.abs(np.roll(corners, -1) - corners)
    return float((top + bottom) / (left + right))
