"""What a fit to control points says about itself: its warnings and its report."""

from __future__ import annotations

import math
from datetime import datetime

import numpy as np

from ....core.arrays import Array
from ....core.fitting.fit import Fit
from ....core.language import spaced, tr
from ....core.notation import format_angle
from ....core.reduction.lines import ppm_of
from ...crs.conversion import Conversion
from ...framework.choice_words import option_title
from ...framework.pages import Page
from .fit_plot import residual_plot

_MOST_NAMED = 20


def listed(names: list[str], chosen: Array) -> str:
    some = [name for name, is_chosen in zip(names, chosen) if is_chosen]
    return ", ".join(some[:_MOST_NAMED]) + " …" * (len(some) > _MOST_NAMED)


def summary(fit: Fit) -> str:
    lines = [
        tr("Model: {model}. Control points: {count}.", model=option_title("MODEL", fit.model), count=len(fit.source)),
        tr("RMS of the residuals: {rms} m.", rms=f"{fit.rms_m:.3f}"),
    ]
    if fit.leave_one_out_rms_m is None:
        lines.append(tr("Accuracy: unknown. The RMS is no measure of it."))
        return "\n".join(lines)
    if fit.model == "triangles":
        lines.append(
            tr("Triangles pass through every control point, so only the leave-one-out error shows their accuracy.")
        )
    rms = f"{fit.leave_one_out_rms_m:.3f}"
    if fit.blunders.any():
        lines.append(tr("Leave-one-out error: {rms} m. Near a blunder the error may be far larger.", rms=rms))
    else:
        lines.append(tr("Leave-one-out error: {rms} m. Expect that between the control points.", rms=rms))
    errors, hidden = np.abs(fit.leave_one_out), fit.least_blunders_found
    lines[-1] += " " + tr(
        "The largest is {size} m, at {name}.", size=f"{errors.max():.3f}", name=fit.names[errors.argmax()]
    )
    if np.isfinite(hidden).all() and not fit.blunders.any():
        lines.append(
            tr(
                "No blunder was found. One of up to {size} m could pass unnoticed, at {name}.",
                size=spaced(hidden.max(), 2),
                name=fit.names[hidden.argmax()],
            )
        )
    return "\n".join(lines)


def warnings(fit: Fit) -> list[str]:
    found = []
    if fit.unchecked.all():
        found.append(tr("There is no spare control point, so nothing checks the fit, and its accuracy is unknown."))
    elif fit.unchecked.any():
        found.append(
            tr(
                "Nothing checks these control points: {names}. They lie far from the others, or off their line, so an "
                "error of any size in them goes into the result unseen. The accuracy is unknown until you add a "
                "control point near each.",
                names=listed(fit.names, fit.unchecked),
            )
        )
    if len(fit.source) < fit.points_to_find_a_blunder:
        found.append(
            tr(
                "There are too few control points to find a blunder. This model needs at least {needed} for that.",
                needed=fit.points_to_find_a_blunder,
            )
        )
    if fit.blunders.any():
        names = listed(fit.names, fit.blunders)
        found.append(
            tr("These points may be blunders: {names}. They are still in the fit: check or remove them.", names=names)
        )
    if fit.is_mirrored:
        found.append(tr("The control points are mirrored. North and east are probably swapped in one pair of fields."))
    if folded := fit.folded_triangles:
        found.append(tr("{count} of the triangles fold over, so two places land on one.", count=folded))
    return found


def pipeline(fit: Fit, route: Conversion | None) -> str | None:
    """The published route, if there is one, and then the fit."""
    start = route.proj_pipeline if route else "+proj=pipeline"
    return f"{start} +step {fit.proj_step}" if start and fit.proj_step else None


class _PageWithPlot(Page):
    def plot(self, fit: Fit) -> None:
        self._parts.append(residual_plot(fit))


def report_page(fit: Fit, route: Conversion | None, target: str, inputs: list[str], notices: list[str]) -> Page:
    """``inputs`` are lines that say what was read."""
    page = _PageWithPlot(tr("Fit to control points in {system}", system=target))
    page.paragraph("\n".join([tr("Date: {date}", date=f"{datetime.now():%Y-%m-%d %H:%M}"), *inputs]))
    page.paragraph(summary(fit))
    for notice in notices:
        page.warning(notice)
    page.heading(tr("Leave-one-out errors") if fit.model == "triangles" else tr("Residuals"))
    page.plot(fit)
    if route:
        page.heading(tr("The published route, which the fit corrects"))
        page.paragraph(route.description)
    page.heading(tr("Parameters of the affine part") if fit.model == "triangles" else tr("Parameters"))
    page.code(tr("east′ = xoff + s11 · east + s12 · north\nnorth′ = yoff + s21 · east + s22 · north"))
    rows = [(name, spaced(value, 4) if "off" in name else f"{value:.12f}") for name, value in fit.parameters.items()]
    shift = tr("Correction at the centroid") if route else tr("Shift at the centroid")
    rows += [
        (tr("Centroid of the control points"), _position(fit.centroid)),
        (shift, _position(fit.shift_at_centroid, "Δ")),
        (tr("Scale factor"), f"{fit.scale:.9f} ({ppm_of(fit.scale):+.2f} ppm)"),
        (tr("Rotation, clockwise"), format_angle(fit.rotation_deg, "dms", 2)),
    ]
    page.table([tr("Parameter"), tr("Value")], rows)
    _add_points(page, fit)
    if text := pipeline(fit, route):
        page.heading(tr("PROJ pipeline, east first"))
        page.code(text)
    return page


def _position(point: complex, prefix: str = "") -> str:
    return f"{prefix}X {spaced(point.imag, 3)} m, {prefix}Y {spaced(point.real, 3)} m"


def _add_points(page: Page, fit: Fit) -> None:
    page.heading(tr("Residuals, from the fitted point to the true one (m)"))
    columns = (
        fit.target.imag,
        fit.target.real,
        fit.residuals.imag,
        fit.residuals.real,
        abs(fit.residuals),
        abs(fit.leave_one_out),
    )
    remarks = np.select([fit.blunders, fit.unchecked], [tr("Suspected blunder"), tr("Not checked")], "").tolist()
    header = [tr("Point"), tr("X (north)"), tr("Y (east)"), "ΔX", "ΔY", tr("Residual"), tr("Leave-one-out")]
    rows = [
        [name, *("–" if math.isnan(value) else spaced(value, 3) for value in values), *[remark] * any(remarks)]
        for name, values, remark in zip(fit.names, np.column_stack(columns).tolist(), remarks)
    ]
    page.table(header + [""] * any(remarks), rows, marked=np.flatnonzero(fit.blunders | fit.unchecked).tolist())
