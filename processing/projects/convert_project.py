"""Convert a whole project into a new one."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterFile,
)

from ...core import SYSTEMS, GaussLambertError, InputError
from ...core.language import tr, translatable
from ..framework import parameters, reports
from ..framework.algorithm import COORDINATES, Results
from ..framework.job import Job
from ..framework.whole_file import WholeFileAlgorithm
from ..scans.raster_algorithm import resampling_choice

if TYPE_CHECKING:
    from .old_project import OldProject

_SYSTEMS_WITH_CRS = tuple(system.name for system in SYSTEMS if system.projection.proj)


class ConvertProject(WholeFileAlgorithm):
    ID = "convertproject"
    TITLE = translatable("Convert a project")
    GROUP = COORDINATES
    TAGS = "reproject transform convert project qgz qgs layers layouts labels atlas"
    _old: OldProject | str = ""
    """Or why it can't be opened."""

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Writes a new project in which only the coordinates differ. The old project and its data are not "
                "changed. The new data goes into a folder beside the new project."
            ),
            tr(
                "Each vector and raster layer is converted from its own CRS. Styles, forms, filters, joins and "
                "relations stay. Labels that were placed by hand, annotations, bookmarks and the maps of layouts move "
                "with the data."
            ),
            tr(
                "Web layers stay as they are, and database layers are copied. The report gives each layer's method and "
                "accuracy, and lists what you should look at."
            ),
        ]

    def declare(self) -> None:
        projects = tr("QGIS projects")
        label = tr("Project file (the open project if you choose none)")
        self.add(
            QgsProcessingParameterFile(
                "INPUT", label, optional=True, fileFilter=f"{projects} (*.qgz *.qgs *.QGZ *.QGS)"
            ),
            parameters.target_system(_SYSTEMS_WITH_CRS),
        )
        options = (parameters.LAYER, *parameters.SOURCE_SYSTEMS)
        label, words = tr("System of the layers that have no CRS"), {parameters.LAYER: tr("Not known")}
        resampling = resampling_choice()
        resampling.setDescription(tr("Resampling of rasters"))
        self.add(
            parameters.SystemChoice("SOURCE", label, options, parameters.LAYER, words=words),
            parameters.method(),
            resampling,
            parameters.allow_outside(),
            *reports.signature_lines(),
            advanced=True,
        )
        self.add_output(tr("New project"), f"{projects} (*.qgz)")
        self.add(reports.report())

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        """The open project may be read, and layers may be opened, only here on the main thread."""
        is_ready = super().prepareAlgorithm(parameters, context, feedback)
        if self._inputs is not None:
            from .old_project import open_project

            try:
                self._old = open_project(self.parameterAsFile(parameters, "INPUT", context), context)
            except GaussLambertError as error:
                self._old = str(error)
        return is_ready

    def convert(self, job: Job) -> Results:
        from .conversion_run import convert_project

        old, self._old = self._old, ""
        if isinstance(old, str):
            raise InputError(old)
        job.resources.callback(old.document.close)
        convert_project(job, old)
        return {}
