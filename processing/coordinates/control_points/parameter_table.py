"""A fit's formula and parameters as its report prints them, with X north."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from ....core.fitting.fit import Fit
from ....core.language import spaced, tr
from ....core.notation import format_angle
from ....core.reduction.lines import ppm_of
from ...framework.pages import Page

# Each formula, and the key in ``Fit.north_first`` of each of its letters.
_FOUR = "X = a + c·x − d·y\nY = b + d·x + c·y", dict(zip("abcd", "abce"))
_SIX = "X = a + c·x + d·y\nY = b + e·x + f·y", dict(zip("abcdef", "abcdef"))
_HELD_FIXED = {"shift": ("c", "e", "scale", "rotation_deg"), "rigid": ("scale",)}
# A coordinate with its zone's number is under 10⁸ m, so the rounding of a factor moves it by under 0.05 mm.
_FACTOR_DECIMALS, _METRE_DECIMALS = 12, 4


def add_parameters(page: Page, fit: Fit, angle_unit: str, *, has_route: bool) -> None:
    has_six = fit.model in ("affine", "triangles")
    formula, letters = _SIX if has_six else _FOUR
    page.heading(tr("Parameters of the affine part") if fit.model == "triangles" else tr("Parameters"))
    page.paragraph(
        tr("x (north) and y (east) are the old coordinates after the published route. X and Y are the fitted ones.")
        if has_route
        else tr("x (north) and y (east) are the old coordinates. X and Y are the fitted ones.")
    )
    page.code(formula)

    def row(name: str, key: str, value: float, text: Callable[[float], str]) -> tuple[str, str, str]:
        if key in _HELD_FIXED.get(fit.model, ()):
            return name, text(value), tr("held fixed")
        return name, text(value), text(fit.standard_errors[key]) if fit.standard_errors else "–"

    angle = partial(format_angle, angle_format=angle_unit, decimals=3 if angle_unit == "dms" else 7)
    shift = tr("Correction at the centroid") if has_route else tr("Shift at the centroid")
    scale = row(tr("Scale factor"), "scale", fit.scale, partial(spaced, decimals=9))
    rows = [
        *(row(name, key, fit.north_first[key], _metres if key in "ab" else _factor) for name, key in letters.items()),
        (f"{scale[0]} ({spaced(ppm_of(fit.scale), 2)} ppm)", *scale[1:]),
        row(tr("Rotation, clockwise"), "rotation_deg", fit.rotation_deg, angle),
        row(f"{shift}, X", "shift_north", fit.shift_at_centroid.imag, _metres),
        row(f"{shift}, Y", "shift_east", fit.shift_at_centroid.real, _metres),
    ]
    page.table([tr("Parameter"), tr("Value"), tr("Standard error")], rows)
    notes = [
        tr(
            "The centroid of the new coordinates is X {north}, Y {east}. The standard errors of a and b hold at "
            "x = y = 0, which may be far from the points.",
            north=_metres(fit.centroid.imag),
            east=_metres(fit.centroid.real),
        )
    ]
    if has_six:
        notes.append(tr("The scale and the rotation are those of the nearest similarity."))
    page.paragraph(" ".join(notes))


def _metres(length: float) -> str:
    return f"{spaced(length, _METRE_DECIMALS)} m".replace(" ", "\N{NO-BREAK SPACE}")


def _factor(factor: float) -> str:
    return spaced(factor, _FACTOR_DECIMALS)
