"""What a fit to control points says about itself: its warnings and its report."""

from __future__ import annotations

import math

import numpy as np

from ...core.fitting.fit import Fit
from ...core.language import spaced, tr
from ...core.notation import format_angle
from ...core.reduction.lines import ppm_of
from ..crs.conversion import Conversion
from ..framework.pages import Page


def summary(fit: Fit) -> str:
    lines = [
        tr("Model: {model}. Control points: {count}.", model=fit.model, count=len(fit.source)),
        tr("RMS of the residuals: {rms} m.", rms=f"{fit.rms_m:.3f}"),
    ]
    if fit.model == "triangles":
        lines.append(
            tr("Triangles pass through every control point, so only the leave-one-out error shows their accuracy.")
        )
    if fit.leave_one_out_rms_m is not None:
        lines.append(
            tr(
                "Leave-one-out error: {rms} m. Expect that between the control points.",
                rms=f"{fit.leave_one_out_rms_m:.3f}",
            )
        )
    return "\n".join(lines)


def warnings(fit: Fit) -> list[str]:
    blunders = [name for name, is_blunder in zip(fit.names, fit.blunders) if is_blunder]
    conditions = {
        tr(
            "There is no spare control point, so nothing checks the fit, and its accuracy is unknown."
        ): fit.leave_one_out_rms_m is None,
        tr(
            "Suspected blunders: {names}. They are still in the fit: check or remove them.", names=", ".join(blunders)
        ): blunders,
        tr(
            "The control points are mirrored. North and east are probably swapped in one pair of fields."
        ): fit.is_mirrored,
        tr(
            "{count} of the triangles fold over, so two places land on one.", count=fit.folded_triangles
        ): fit.folded_triangles,
    }
    return [text for text, applies in conditions.items() if applies]


def pipeline(fit: Fit, route: Conversion | None) -> str | None:
    """The published route, if there is one, and then the fit."""
    start = route.proj_pipeline if route else "+proj=pipeline"
    return f"{start} +step {fit.proj_step}" if start and fit.proj_step else None


def report_page(fit: Fit, route: Conversion | None, target: str, notices: list[str]) -> Page:
    page = Page(tr("Fit to control points in {system}", system=target))
    page.paragraph(summary(fit))
    for notice in notices:
        page.warning(notice)
    if route:
        page.heading(tr("The published route, which the fit corrects"))
        page.paragraph(route.description)
    page.heading(tr("Parameters of the affine part") if fit.model == "triangles" else tr("Parameters"))
    page.code("east′  = xoff + s11 · east + s12 · north\nnorth′ = yoff + s21 · east + s22 · north")
    rows = [(name, spaced(value, 4) if "off" in name else f"{value:.12f}") for name, value in fit.parameters.items()]
    rows += [
        (tr("Scale factor"), f"{fit.scale:.9f} ({ppm_of(fit.scale):+.2f} ppm)"),
        (tr("Rotation, clockwise"), format_angle(fit.rotation_deg, "dms", 2)),
    ]
    page.table([tr("Parameter"), tr("Value")], rows)
    if text := pipeline(fit, route):
        page.heading(tr("PROJ pipeline, east first"))
        page.code(text)
    page.heading(tr("Residuals, from the fitted point to the true one (m)"))
    columns = (
        fit.target.imag,
        fit.target.real,
        fit.residuals.imag,
        fit.residuals.real,
        abs(fit.residuals),
        abs(fit.leave_one_out),
    )
    page.table(
        [tr("Point"), tr("X (north)"), tr("Y (east)"), "ΔX", "ΔY", tr("Residual"), tr("Leave-one-out")],
        [
            [name, *("–" if math.isnan(value) else spaced(value, 3) for value in values)]
            for name, values in zip(fit.names, np.column_stack(columns).tolist())
        ],
        marked=np.flatnonzero(fit.blunders).tolist(),
    )
    return page
