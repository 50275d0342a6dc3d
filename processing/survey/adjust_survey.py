"""Compute a survey: from a field book and control points to adjusted coordinates."""

from __future__ import annotations

from math import isnan

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFeatureSink, QgsProcessingParameterString

from ...core.language import tr, translatable
from ...core.survey.accuracies import REFRACTION, Accuracies
from ..distortion.ground_height import geoid_parameters
from ..framework import parameters, reports
from ..framework.algorithm import SURVEY, Algorithm, Results
from ..framework.job import Job
from . import survey_input
from .survey_input import PLANE


class AdjustSurvey(Algorithm):
    ID = "adjustsurvey"
    TITLE = translatable("Compute a survey")
    GROUP = SURVEY
    TAGS = "survey field book traverse polar free station intersection resection network adjustment least squares gsi"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes coordinates and heights from a total station's observations. One least-squares adjustment "
                "serves polar points, free stations, intersections, resections, traverses and small networks."
            ),
            tr(
                "The field book is a GSI, SDR33 or RW5 file, or a table with the columns station, target, direction, "
                "zenith, slope, instrument_h and target_h. The control points are a list or a layer, and are held "
                "fixed. The names tie the two together."
            ),
            tr(
                "Faces and repeats are averaged. Each sight is reduced for its slope, its height, the grid's scale and "
                "the arc-to-chord correction, so the instrument's scale factor should be 1."
            ),
            tr(
                "The log and the report give a traverse's misclosures, name the likeliest blunder, and say which "
                "observations nothing checks. The instrument's accuracies and your tolerances are among the advanced "
                "parameters."
            ),
        ]

    def declare(self) -> None:
        systems, words = (PLANE, *parameters.PROJECTED_SYSTEMS), {PLANE: tr("None: a local plane")}
        self.add(
            survey_input.observations_parameter(),
            survey_input.control_parameter(),
            parameters.SystemChoice("SYSTEM", tr("Coordinate system"), systems, words=words),
            reports.angle_unit(),
        )
        self._declare_numbers()
        self.add(
            QgsProcessingParameterString("EXCLUDE", tr("Rows to leave out"), optional=True),
            *geoid_parameters(),
            *survey_input.advanced_parameters(),
            *reports.signature_lines(),
            advanced=True,
        )
        self.add(
            parameters.output_layer(tr("Computed points"), parameters.POINTS),
            QgsProcessingParameterFeatureSink("RESIDUALS", tr("Sights and residuals"), parameters.LINES, optional=True),
            reports.report(label=tr("Report of the survey")),
        )
        self.addOutput(QgsProcessingOutputNumber("SIGMA0", tr("Standard error of unit weight (σ₀)")))

    def _declare_numbers(self) -> None:
        usual = Accuracies()
        with_defaults = [
            ("SD_ANGLE", tr("Accuracy of a reading (″; 1 mgon = 3.24″)"), usual.angle_arcsec),
            ("SD_DISTANCE", tr("Accuracy of a distance (mm)"), usual.distance_mm),
            ("SD_PPM", tr("Accuracy of a distance (ppm)"), usual.distance_ppm),
            ("SD_CENTRING", tr("Accuracy of centring (mm)"), usual.centring_mm),
        ]
        optional = {
            "ANGLE_TOLERANCE": tr("Tolerance in angle (″, times √n)"),
            "POSITION_TOLERANCE": tr("Tolerance in position (m)"),
            "RATIO_TOLERANCE": tr("Relative tolerance (the n of 1 : n)"),
            "INSTRUMENT_SCALE": tr("Scale applied by the instrument"),
            "HEIGHT": tr("Height of the ground (m)"),
        }
        self.add(
            *(parameters.number(name, label, default, minimum=0) for name, label, default in with_defaults),
            *(parameters.number(name, label, optional=True) for name, label in optional.items()),
            parameters.number("REFRACTION", tr("Coefficient of refraction"), REFRACTION),
            advanced=True,
        )

    def execute(self, job: Job) -> Results:
        from .survey_layers import write_points, write_sights
        from .survey_report import survey_page
        from .survey_run import run_survey

        run = run_survey(job)
        write_points(job, run)
        write_sights(job, run)
        if reports.is_wanted(job):
            reports.write_report(job, survey_page(job, run))
        sigma0 = run.survey.network.adjustment.residuals.sigma0
        return {"SIGMA0": None if isnan(sigma0) else sigma0}
