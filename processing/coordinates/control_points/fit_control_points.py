"""Fit a transformation to control points, and apply it to a layer."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterField,
    QgsWkbTypes,
)

from ....core import InputError, System, wkb
from ....core.fitting.fit import MODELS, Fit
from ....core.language import spaced, tr, translatable
from ...crs.conversion import layer_conversion
from ...crs.matching import crs_for
from ...framework import parameters, reports
from ...framework.algorithm import COORDINATES, Algorithm, Results
from ...framework.job import Job
from ...layers import styles
from ...layers.batches import whereabouts
from ...layers.fields import attribute_rows, make_fields
from .control_input import COORDINATE_FIELDS, Control, read_control
from .control_parameter import ControlParameter

if TYPE_CHECKING:
    from ..moved_layer import Moved

NO_SOURCE = "none"
_RESIDUAL_FIELDS = {
    "d_north": float,
    "d_east": float,
    "residual_m": float,
    "loo_m": float,
    "blunder": int,
    "unchecked": int,
}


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
                "The control points may be a layer, a coordinate list or a .points file of the Georeferencer. "
                "Their four coordinate fields are found from their names and numbers, and the log says which were "
                "taken. To choose them yourself, open the advanced parameters."
            ),
            tr(
                "With a source system, the published route runs first and the fit corrects what it leaves. With "
                "none, as for a local town grid, the fit does everything."
            ),
            tr(
                "The leave-one-out error is how far each control point is from a fit to the others: the accuracy to "
                "expect. Suspected blunders are reported, but stay in the fit."
            ),
            tr(
                "A point that lies far from the others, or off their line, can't be checked. It is named, and no "
                "accuracy is stated."
            ),
            tr(
                "Example: from the north zone of Gauss-Lambert to L-EST97, four old survey marks and a similarity "
                "remove the local error of the 5 m datum shift."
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
            ControlParameter(),
            parameters.choice("SOURCE", tr("Source system"), sources, NO_SOURCE),
            parameters.target_system(parameters.PROJECTED_SYSTEMS),
            parameters.choice("MODEL", tr("Model"), MODELS, "similarity"),
            parameters.output_layer(tr("Fitted")),
            QgsProcessingParameterFeatureSink("RESIDUALS", tr("Residuals"), parameters.LINES, optional=True),
            parameters.rejected_layer(),
            reports.report(),
        )
        fields = [
            QgsProcessingParameterField(name, label, parentLayerParameterName="CONTROL", optional=True)
            for name, label in labels.items()
        ]
        self.add(*fields, parameters.allow_outside(), advanced=True)
        self.addOutput(QgsProcessingOutputNumber("RMS_M", tr("RMS (m)")))
        self.addOutput(QgsProcessingOutputNumber("LEAVE_ONE_OUT_M", tr("Leave-one-out error (m)")))
        self.addOutput(QgsProcessingOutputString("PIPELINE", tr("PROJ pipeline, east first")))
        self.addOutput(parameters.rejected_count_output())

    def layers_to_copy(self, parameters: dict[str, Any], context: QgsProcessingContext) -> list[Any]:
        return [parameters.get("INPUT")]

    def execute(self, job: Job) -> Results:
        from ..moved_layer import Moved, layer_to_move, write_moved
        from . import fit_report

        source, target = layer_to_move(job), job.system("TARGET")
        route = None
        if job.choice("SOURCE") != NO_SOURCE:
            route = layer_conversion(job, source.sourceCrs(), whereabouts(source), target)
            route.report(job)
        control = read_control(job, route, target)
        job.info(control.description)
        fit = _fit(job, control)
        notices = control.notices + fit_report.warnings(fit)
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

        title = tr("{layer} (fitted to {system})", layer=job.input_name("INPUT"), system=target.title)
        rejected_count = write_moved(job, source, target, move, title)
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
        _write_residuals(job, control, fit, target)
        if report := job.outputs.optional_file("REPORT"):
            inputs = [
                tr("Layer: {name}", name=job.input_name("INPUT")),
                tr("Control points: {name}", name=job.input_name("CONTROL")),
                *control.description.splitlines(),
            ]
            report.write_text(str(fit_report.report_page(fit, route, target.title, inputs, notices)), encoding="utf-8")
        return {
            "RMS_M": fit.rms_m,
            "LEAVE_ONE_OUT_M": fit.leave_one_out_rms_m,
            "PIPELINE": fit_report.pipeline(fit, route),
            "REJECTED_COUNT": rejected_count,
        }


def _fit(job: Job, control: Control) -> Fit:
    old_east, old_north, east, north = control.table
    try:
        fit = Fit(job.choice("MODEL"), (old_east, old_north), (east, north), control.names)
    except InputError as error:
        raise InputError(" ".join([str(error), *control.notices])) from error
    if fit.is_mirrored and not all(map(job.text, COORDINATE_FIELDS)):
        advice = tr("Read so, the control points are mirrored. Choose the four fields yourself.")
        raise InputError(f"{control.description} {advice}")
    return fit


def _write_residuals(job: Job, control: Control, fit: Fit, target: System) -> None:
    from .fit_plot import round_below, shown_errors

    arrows = shown_errors(fit)
    fields = make_fields(_RESIDUAL_FIELDS, control.fields, job.info)
    spread, longest = np.abs(fit.target - fit.centroid).max(), np.abs(arrows).max()
    exaggeration = round_below(max(spread / 4 / max(longest, 1e-4), 1))
    sink = job.outputs.optional_sink(
        "RESIDUALS",
        fields,
        QgsWkbTypes.Type.LineString,
        crs_for(target),
        style=lambda layer: styles.arrows(layer, exaggeration, fields.names()[-2]),
        title=tr("{layer} (residuals)", layer=job.input_name("CONTROL")),
    )
    if sink:
        values = attribute_rows(
            fit.residuals.imag, fit.residuals.real, np.abs(fit.residuals), np.abs(fit.leave_one_out)
        )
        flags = np.column_stack([fit.blunders, fit.unchecked]).astype(int).tolist()
        rows = [[*own, *row, *marks] for own, row, marks in zip(control.attributes, values, flags)]
        ends = np.column_stack([fit.target - arrows, fit.target])
        sink.add_rows(rows, wkb.lines(ends.real, ends.imag))
