"""Fit a transformation to control points, and apply it to a layer."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsProcessingFeatureSource,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsWkbTypes,
)

from ...core import InputError, System, wkb
from ...core.diagnosis.candidates import look_like_degrees
from ...core.diagnosis.likely_causes import outside_report
from ...core.fitting.fit import MODELS, Fit
from ...core.language import spaced, tr, translatable
from ..crs.conversion import Conversion, layer_conversion
from ..crs.matching import crs_for
from ..framework import parameters
from ..framework.algorithm import COORDINATES, Algorithm, Results
from ..framework.job import Job
from ..layers import styles
from ..layers.batches import features_of, whereabouts
from ..layers.fields import attribute_rows, is_null, make_fields, numbers_in
from . import fit_report
from .moved_layer import Moved, layer_to_move, write_moved

NO_SOURCE = "none"
_BEYOND_ANY_GRID_M = 1e12
_COORDINATE_FIELDS = ("FROM_EAST", "FROM_NORTH", "TO_EAST", "TO_NORTH")
_RESIDUAL_FIELDS = {"d_north": float, "d_east": float, "residual_m": float, "loo_m": float, "blunder": int}


class FitControlPoints(Algorithm):
    ID = "fitcontrolpoints"
    TITLE = translatable("Fit to control points")
    GROUP = COORDINATES
    TAGS = "helmert similarity affine least squares local grid residuals rubber sheet"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "From points known in both systems, fits a shift, a similarity or an affine transformation by least "
                "squares, or goes by triangles, and applies it to a layer. Z, M and curves are kept."
            ),
            tr(
                "With a source system, the published route runs first and the fit corrects what it leaves. With "
                "'none', as for a local town grid, the fit does everything."
            ),
            tr(
                "The leave-one-out error is how far each control point is from a fit to the others: the accuracy to "
                "expect. Suspected blunders are reported, but stay in the fit."
            ),
            tr(
                "Example: from Gauss-Lambert-North to L-EST97, four old survey marks and 'similarity' remove the local "
                "error of the 5 m datum shift."
            ),
        ]

    def declare(self) -> None:
        labels = {
            "FROM_NORTH": tr("Old X (north)"),
            "FROM_EAST": tr("Old Y (east)"),
            "TO_NORTH": tr("New X (north)"),
            "TO_EAST": tr("New Y (east)"),
        }
        sources = (NO_SOURCE, parameters.LAYER, *parameters.SOURCE_SYSTEMS)
        self.add(
            parameters.input_layer(parameters.ANY_GEOMETRY),
            QgsProcessingParameterFeatureSource("CONTROL", tr("Control points"), [parameters.TABLE]),
            *(
                QgsProcessingParameterField(name, label, parentLayerParameterName="CONTROL")
                for name, label in labels.items()
            ),
            parameters.choice("MODEL", tr("Model"), MODELS, "similarity"),
            parameters.choice("SOURCE", tr("Source system ('none': a local grid)"), sources, NO_SOURCE),
            parameters.target_system(parameters.PROJECTED_SYSTEMS),
            parameters.output_layer(tr("Fitted")),
            QgsProcessingParameterFeatureSink("RESIDUALS", tr("Residuals"), parameters.LINES, optional=True),
            parameters.rejected_layer(),
            parameters.report(),
        )
        self.addOutput(QgsProcessingOutputNumber("RMS_M", tr("RMS (m)")))
        self.addOutput(QgsProcessingOutputNumber("LEAVE_ONE_OUT_M", tr("Leave-one-out error (m)")))
        self.addOutput(QgsProcessingOutputString("PIPELINE", tr("PROJ pipeline, east first")))
        self.addOutput(parameters.rejected_count_output())

    def execute(self, job: Job) -> Results:
        source, control, target = layer_to_move(job), job.source("CONTROL"), job.system("TARGET")
        route = None
        if job.choice("SOURCE") != NO_SOURCE:
            route = layer_conversion(job, source.sourceCrs(), whereabouts(source), target)
            route.report(job)
        points, fit, notices = _fit(job, control, route, target)
        job.info(fit_report.summary(fit))
        outside = 0

        def move(vertices: wkb.Vertices) -> Moved:
            nonlocal outside
            east, north = given = vertices.east, vertices.north
            if route:
                east, north = route.watched(*given)
            outside += len(np.unique(vertices.owner[fit.outside_hull(east, north)]))
            new_east, new_north = fit(east, north)
            not_finite = tr("a coordinate is not a finite number")
            return Moved(
                new_east,
                new_north,
                None,
                lambda at: route.failures(given[0][at], given[1][at]) if route else [not_finite] * len(at),
            )

        rejected_count = write_moved(job, source, target, move)
        job.warn_of_points(route.cautions if route else {})
        if outside:
            notices.append(
                tr(
                    "{count} of the features reach outside the hull of the control points, where the fit is "
                    "extrapolated and may be far worse.",
                    count=spaced(outside),
                )
            )
        for notice in notices:
            job.warn(notice)
        _write_residuals(job, control, points, fit, target)
        if report := job.outputs.optional_file("REPORT"):
            report.write_text(str(fit_report.report_page(fit, route, target.name, notices)), encoding="utf-8")
        return {
            "RMS_M": fit.rms_m,
            "LEAVE_ONE_OUT_M": fit.leave_one_out_rms_m,
            "PIPELINE": fit_report.pipeline(fit, route),
            "REJECTED_COUNT": rejected_count,
        }


def _fit(
    job: Job, control: QgsProcessingFeatureSource, route: Conversion | None, target: System
) -> tuple[list[QgsFeature], Fit, list[str]]:
    """The control points that are used, the fit, and what to warn of."""
    fields = [job.field(name, control) for name in _COORDINATE_FIELDS]
    if None in fields or len(set(fields)) < len(fields):
        raise InputError(tr("Choose four different fields for the coordinates of the control points."))
    points = list(features_of(control))
    table = np.array([numbers_in(points, field or 0) for field in fields])
    texts = [n for n, field in enumerate(control.fields()) if n not in fields and not field.isNumeric()]
    names = np.array(
        [str(n if not texts or is_null(p[texts[0]]) else p[texts[0]]) for n, p in enumerate(points, 1)], object
    )
    if route:
        if np.isfinite(table[:2]).all(axis=0).any() and not route.is_expected(table[0], table[1]).any():
            raise InputError(route.outside_report(table[0], table[1], tr("Swap the two fields.")))
        table[:2] = route(table[0], table[1])
    elif look_like_degrees(table[0], table[1]):
        raise InputError(tr("They look like degrees, not metres: choose a geographic source, such as WGS84."))
    usable = (np.abs(table) < _BEYOND_ANY_GRID_M).all(axis=0)
    notices = []
    if not usable.all():
        notices.append(
            tr("Control points left out, as a coordinate is missing or bad: {names}.", names=", ".join(names[~usable]))
        )
    old_east, old_north, east, north = table[:, usable]
    try:
        fit = Fit(job.choice("MODEL"), (old_east, old_north), (east, north), list(names[usable]))
    except InputError as error:
        raise InputError(" ".join([str(error), *notices])) from error
    if not target.lies_in(target.area, east, north).any():
        notices.append(outside_report(target, target.area, east, north, tr("Swap the two fields.")))
    return [point for point, used in zip(points, usable) if used], fit, notices + fit_report.warnings(fit)


def _write_residuals(
    job: Job, control: QgsProcessingFeatureSource, points: list[QgsFeature], fit: Fit, target: System
) -> None:
    """Triangles leave no residuals, so their arrows are the leave-one-out errors."""
    arrows = np.nan_to_num(fit.leave_one_out) if fit.model == "triangles" else fit.residuals
    fields = make_fields(_RESIDUAL_FIELDS, control.fields(), job.info)
    spread, longest = np.abs(fit.target - fit.target.mean()).max(), np.abs(arrows).max()
    wanted = max(spread / 4 / max(longest, 1e-4), 1)
    power = 10 ** math.floor(math.log10(wanted))
    exaggeration = max(step * power for step in (1, 2, 5) if step * power <= wanted)
    sink = job.outputs.optional_sink(
        "RESIDUALS",
        fields,
        QgsWkbTypes.Type.LineString,
        crs_for(target),
        style=lambda layer: styles.arrows(layer, exaggeration, fields.names()[-1]),
    )
    if sink:
        values = attribute_rows(
            fit.residuals.imag, fit.residuals.real, np.abs(fit.residuals), np.abs(fit.leave_one_out)
        )
        rows = [[*point.attributes(), *row, int(blunder)] for point, row, blunder in zip(points, values, fit.blunders)]
        ends = np.column_stack([fit.target - arrows, fit.target])
        sink.add_rows(rows, wkb.lines(ends.real, ends.imag))
