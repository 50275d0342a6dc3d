"""What every run does with its control points: the fit, the warnings and the report."""

from __future__ import annotations

from collections.abc import Sequence

from ....core import InputError, System
from ....core.fitting.fit import Fit
from ....core.language import tr
from ...crs.conversion import Conversion
from ...crs.matching import crs_name
from ...framework import reports
from ...framework.job import Job
from . import fit_report
from .control_checks import check_guessed_fields
from .control_input import Control
from .control_parameter import COORDINATE_FIELDS
from .point_names import as_typed, listed


def fit_control(job: Job, control: Control) -> Fit:
    """Fit ``MODEL`` to the used points, and say in the log how that went."""
    job.info(control.description)
    old_east, old_north, east, north = control.table[:, control.is_used]
    names, left_out = [one.name for one in control.points if one.is_used], fit_report.left_out_line(control.points)
    try:
        fit = Fit(job.choice("MODEL"), (old_east, old_north), (east, north), names, keep_going=job.check_cancelled)
    except InputError as error:
        raise InputError(" ".join(filter(None, [str(error), left_out, *control.notices]))) from error
    if not all(map(job.text, COORDINATE_FIELDS)):
        check_guessed_fields(fit, control.description)
    job.info(fit_report.summary(fit))
    job.info(left_out)
    return fit


def warn(job: Job, fit: Fit, notices: Sequence[str]) -> None:
    """The notices, and then the advice that is only for the toolbox."""
    for notice in notices:
        job.warn(notice)
    if fit.blunders.any():
        names = listed(map(as_typed, fit.names), fit.blunders)
        job.warn(tr("To fit without a blunder, add its name to 'Points to leave out' (EXCLUDE): {names}", names=names))


def write_fit_report(
    job: Job,
    fit: Fit,
    control: Control,
    route: Conversion | None,
    target: System,
    notices: Sequence[str],
    inputs: Sequence[str] = (),
    title: str = "",
) -> None:
    """For an algorithm that declares the report, its signature and its unit of angles."""
    if not reports.is_wanted(job):
        return
    source: System | str | None = None
    if route:
        source = crs_name(route.foreign.crs) if route.foreign else route.operation.source
    page = fit_report.report_page(
        fit,
        control.points,
        target,
        source=source,
        route_description=route.description if route else "",
        pipeline=fit_report.pipeline(fit, route),
        inputs=[*inputs, tr("Control points: {name}", name=job.input_name("CONTROL")), control.description],
        notices=notices,
        signature=reports.signature_of(job),
        angle_unit=job.choice("ANGLE_UNIT"),
        left_out_errors=control.left_out_errors(fit),
        title=title,
        keep_going=job.check_cancelled,
    )
    reports.write_report(job, page)
