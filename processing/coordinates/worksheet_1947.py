"""The 1947 computation sheet for one point."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterString

from ...core import SYSTEMS
from ...core.language import tr, translatable
from ...core.systems.datums import ESTONIA_1937
from ..framework import parameters, reports
from ..framework.algorithm import COORDINATES, Algorithm, Results
from ..framework.job import Job


class Worksheet1947(Algorithm):
    ID = "worksheet1947"
    TITLE = translatable("Computation sheet of 1947")
    GROUP = COORDINATES
    TAGS = "muischneek gauss-krüger archive worksheet series"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Fills in H. Muischneek's numbered computation sheet for one point, from Gauss-Lambert to Gauss-Krüger "
                "or back, so that an old sheet can be checked line by line. Each line is rounded as it was by hand, "
                "with the unrounded value beside it, and angles are in degrees and gon. The exact result is at the top."
            ),
            tr(
                "Example: north −32 800.92 and east −4 759.72, from the north zone to the meridian 24°, give the "
                "paper's X 6 520 682.59 and Y 53 031.19."
            ),
        ]

    def declare(self) -> None:
        names = [system.name for system in SYSTEMS if system.datum == ESTONIA_1937 and not system.is_geographic]
        self.add(
            parameters.number("NORTH", tr("X (north)")),
            parameters.number("EAST", tr("Y (east)")),
            parameters.choice("SOURCE", tr("Source system"), names),
            parameters.choice("TARGET", tr("Target system"), names),
            QgsProcessingParameterString("POINT_NAME", tr("Name of the point"), optional=True),
            reports.report(optional=False),
        )
        self.add(*reports.signature_lines(), advanced=True)
        self.addOutput(QgsProcessingOutputNumber("TARGET_NORTH", tr("X (north)")))
        self.addOutput(QgsProcessingOutputNumber("TARGET_EAST", tr("Y (east)")))

    def execute(self, job: Job) -> Results:
        from ...core.worksheet_1947 import worksheet
        from .worksheet_page import worksheet_page

        sheet = worksheet(job.system("SOURCE"), job.system("TARGET"), job.number("EAST"), job.number("NORTH"))
        for caution in sheet.cautions:
            job.warn(tr("The point: {caution}.", caution=caution))
        reports.write_report(job, worksheet_page(sheet, job.text("POINT_NAME"), reports.signature_of(job)))
        return {"TARGET_EAST": sheet.by_series[0], "TARGET_NORTH": sheet.by_series[1]}
