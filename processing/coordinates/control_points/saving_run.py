"""The work of ``savesystem``, apart from the algorithm so that QGIS's start need not load it."""

from __future__ import annotations

import cmath
import math

from ....core import InputError, System, transformation
from ....core.fitting.fit import Fit
from ....core.language import spaced, tr
from ....core.reading.grid_parameters import parse_grid_parameters
from ....core.routes.operation import accuracy_text
from ....core.systems.own.definition import OwnSystem, system_of_fit
from ....core.systems.own.names import checked_name
from ....core.systems.own.route import PublishedRoute
from ...crs.conversion import Conversion
from ...crs.own_crs import drawing_warnings
from ...framework import reports
from ...framework.algorithm import Results
from ...framework.job import Job
from ...framework.pages import Page
from ...own_systems import SystemExistsError, height_lines, save_system
from . import fit_report, fit_run
from .control_input import read_control
from .control_parameter import NO_SOURCE

_MOST_NEGATIVE_M = 2e6


def make_and_save(job: Job) -> Results:
    name, target, shift_m = checked_name(job.text("NAME")), job.system("TARGET"), job.optional_number("HEIGHT_SHIFT")
    has_points = job.value("CONTROL") is not None
    if has_points == bool(job.text("PARAMETERS").strip()):
        raise InputError(tr("Give either control points (CONTROL) or parameters (PARAMETERS), and not both."))
    own, fit = (_fitted if has_points else _typed)(job, name, target, shift_m or 0.0)
    for warning in drawing_warnings(own.system):
        job.warn(warning)
    job.check_cancelled()
    try:
        path = save_system(own, replace=job.flag("REPLACE"))
    except SystemExistsError as error:
        advice = tr("Give another name, or tick '{label}' (REPLACE).", label=job.label("REPLACE"))
        raise InputError(f"{error} {advice}") from error
    job.info(tr("Saved as {path}.", path=path))
    job.info(
        tr(
            "'{name}' is now in every list of systems. In expressions and commands it is '{choice}'.",
            name=own.name,
            choice=own.choice,
        )
    )
    return {
        "SYSTEM": own.choice,
        "FILE": str(path),
        "RMS_M": fit and fit.rms_m,
        "LEAVE_ONE_OUT_M": fit and fit.leave_one_out_rms_m,
    }


def _fitted(job: Job, name: str, target: System, shift_m: float) -> tuple[OwnSystem, Fit | None]:
    if job.value("ACCURACY") is not None:
        job.warn(tr("The given accuracy is not used. That of a fit is its leave-one-out error."))
    source = None if job.choice("SOURCE") == NO_SOURCE else job.system("SOURCE")
    route = None
    if source:
        route = Conversion(transformation(source, target, PublishedRoute(source, target).method))
        job.info(route.description)
    control = read_control(job, route, target)
    fit = fit_run.fit_control(job, control)
    if fit.is_mirrored and fit.model in ("shift", "rigid", "similarity"):
        raise InputError(
            tr("The control points are mirrored, and this model can't follow that. Check the four fields.")
        )
    own = system_of_fit(name, fit, control.points, target, source, shift_m)
    notices = control.notices + fit_report.warnings(fit)
    fit_run.warn(job, fit, notices)
    fit_run.write_fit_report(job, fit, control, route, target, notices, height_lines(shift_m), _title(own))
    return own, fit


def _typed(job: Job, name: str, target: System, shift_m: float) -> tuple[OwnSystem, Fit | None]:
    if job.choice("SOURCE") != NO_SOURCE or job.text("EXCLUDE").strip():
        raise InputError(
            tr("Parameters lead straight from the local grid to the target. Leave SOURCE as none, and EXCLUDE empty.")
        )
    parameters = parse_grid_parameters(job.text("PARAMETERS"))
    own = OwnSystem(name, target, parameters, job.optional_number("ACCURACY"), height_shift_m=shift_m)
    _check_order_of_shifts(own.system)
    a, b, c, d, e, f = (parameters[letter] for letter in "abcdef")
    factor = complex(c + f, e - d) / 2
    lines = [
        tr("The parameters are read as, with x north and y east:"),
        f"X = {spaced(a, 4)} {c:+.15f}·x {d:+.15f}·y",
        f"Y = {spaced(b, 4)} {e:+.15f}·x {f:+.15f}·y",
        tr(
            "That is a scale of {scale}, and a turn of {turn} gon clockwise.",
            scale=f"{abs(factor):.9f}",
            turn=f"{math.degrees(cmath.phase(factor)) / 0.9:.6f}",
        ),
        accuracy_text(own.accuracy_m),
        *height_lines(shift_m),
    ]
    warnings = [tr("Nothing has checked these parameters. Convert a point that you know in both systems.")]
    if own.system.projection.unit_m != 1:
        warnings.append(tr("The scale is far from 1. That is right only if the grid's unit is not the metre."))
    page = Page(_title(own), reports.signature_of(job))
    page.paragraph(
        "\n".join([tr("From {source} into {target}.", source=tr("a local grid"), target=target.title), *lines])
    )
    job.info("\n".join(lines))
    for warning in warnings:
        job.warn(warning)
        page.warning(warning)
    reports.write_report(job, page)
    return own, None


def _check_order_of_shifts(system: System) -> None:
    extent = system.country_extent()
    if min(extent.east, extent.north) * system.projection.unit_m < -_MOST_NEGATIVE_M:
        raise InputError(
            tr(
                "With these parameters the whole country has coordinates thousands of kilometres below zero. Give the "
                "shift to the north before that to the east, and check the target system."
            )
        )


def _title(own: OwnSystem) -> str:
    return tr("The system {name}", name=own.name)
