"""What a fit to control points says about itself: its warnings and its report."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ....core import System
from ....core.arrays import Array
from ....core.fitting.control_point import ControlPoint
from ....core.fitting.fit import Fit
from ....core.language import spaced, tr
from ...crs.conversion import Conversion
from ...framework.choice_words import option_title
from ...framework.pages import UNSIGNED, Page, Signature
from .fit_plot import residual_plot
from .parameter_table import add_parameters
from .point_names import listed
from .point_tables import PointTables


def summary(fit: Fit) -> str:
    lines = [
        tr("Model: {model}. Control points: {count}.", model=option_title("MODEL", fit.model), count=len(fit.source)),
        tr("RMS of the residuals: {rms} m.", rms=f"{fit.rms_m:.3f}"),
    ]
    if fit.sigma0_m is not None:
        sigma0 = {"sigma0": f"{fit.sigma0_m:.4f}", "count": fit.degrees_of_freedom}
        lines.append(
            tr("σ₀ of one coordinate, in the affine part: {sigma0} m. Degrees of freedom: {count}.", **sigma0)
            if fit.model == "triangles"
            else tr("σ₀ of one coordinate: {sigma0} m. Degrees of freedom: {count}.", **sigma0)
        )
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
    """They name no setting, since the toolbox, the window and the report all show them."""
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
        found.append(tr("These points may be blunders: {names}. They are still in the fit.", names=names))
    if fit.is_mirrored:
        found.append(tr("The control points are mirrored. North and east are probably swapped in one pair of fields."))
    if folded := fit.folded_triangles:
        found.append(tr("{count} of the triangles fold over, so two places land on one.", count=folded))
    return found


def pipeline(fit: Fit, route: Conversion | None) -> str | None:
    """The published route, if there is one, and then the fit."""
    start = route.proj_pipeline if route else "+proj=pipeline"
    return f"{start} +step {fit.proj_step}" if start and fit.proj_step else None


def left_out_line(points: Sequence[ControlPoint]) -> str:
    """Empty if all are used."""
    names = listed((one.name for one in points), (not one.is_used for one in points))
    return names and tr("Left out of the fit: {names}.", names=names)


def report_page(
    fit: Fit,
    points: Sequence[ControlPoint],
    target: System,
    *,
    source: System | str | None = None,
    route_description: str = "",
    pipeline: str | None = None,
    inputs: Sequence[str] = (),
    notices: Sequence[str] = (),
    signature: Signature = UNSIGNED,
    angle_unit: str = "gon",
    left_out_errors: Array | None = None,
    title: str = "",
    keep_going: Callable[[], None] = lambda: None,
) -> Page:
    """A report from which every figure of its tables can be computed again.

    ``points`` are all the control points, and the used ones are those of ``fit``. ``source`` is the title of a CRS that
    isn't ours, or None for a local grid. ``inputs`` are lines that say what was read, and ``notices`` are all the
    warnings to print. ``left_out_errors`` go from the fitted place of each point that is left out to its given place,
    as east + i·north. Only a local grid can do without them.
    """
    left_out = [one for one in points if not one.is_used]
    page = Page(title or tr("Fit to control points in {system}", system=target.title), signature)
    source_title = source.title if isinstance(source, System) else source or tr("a local grid")
    systems = tr("From {source} into {target}.", source=source_title, target=target.title)
    page.paragraph("\n".join([systems, *inputs]))
    page.paragraph("\n".join(filter(None, [summary(fit), left_out_line(points)])))
    for notice in notices:
        page.warning(notice)
    if route_description:
        page.heading(tr("The published route, which the fit corrects"))
        page.paragraph(route_description)
    page.heading(tr("Leave-one-out errors") if fit.model == "triangles" else tr("Residuals"))
    page.drawing(residual_plot(fit, left_out, keep_going))
    add_parameters(page, fit, angle_unit, has_route=source is not None)
    tables = PointTables(page, fit, source, keep_going)
    tables.add_used([one for one in points if one.is_used])
    tables.add_left_out(left_out, left_out_errors)
    if pipeline:
        page.heading(tr("For programs: the PROJ pipeline, east first"))
        page.paragraph(tr("Unlike the rest of this report, PROJ takes and gives east before north."))
        page.code(pipeline)
    return page
