"""Installing Estonia's geoid and its grid of EH2000 − BK77, which only the user can supply."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputFolder, QgsProcessingOutputNumber

from ...core import InputError
from ...core.language import tr, translatable
from ...core.routes.grid_kinds import ESTONIAN_GRIDS
from .. import installed_grids
from ..crs.grid_parameter import GridParameter
from ..framework.algorithm import SETUP, Algorithm, Results
from ..framework.job import Job
from ..installed_grids import is_installed, save_grid


class InstallGrids(Algorithm):
    ID = "installgrids"
    TITLE = translatable("Install Estonia's geoid and height grid")
    GROUP = SETUP
    TAGS = "geoid est-geoid2017 eh2000 bk77 gravsoft maa-amet heights"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Copies Estonia's geoid, the grid of EH2000 − BK77, or both into your QGIS profile. From then on, "
                "every tool and the dock use them in Estonia, unless a run names another grid."
            ),
            tr(
                "Example: choose the text file of EST-GEOID2017 that the Estonian Land Board (Maa- ja Ruumiamet) has "
                "sent you. It is free of charge when you sign its licence."
            ),
            tr(
                "A file may be rows of latitude, longitude and value, a GRAVSOFT grid, or a raster. Its area and its "
                "values are checked. The dock's Settings tab shows what is installed, and removes it."
            ),
        ]

    def declare(self) -> None:
        self.add(*(GridParameter(kind.parameter, kind.title) for kind in ESTONIAN_GRIDS))
        self.addOutput(QgsProcessingOutputNumber("INSTALLED", tr("Number of files in place")))
        self.addOutput(QgsProcessingOutputFolder("DATA_FOLDER", tr("Folder of the installed grids")))

    def execute(self, job: Job) -> Results:
        from ...core.height_grids.plausibility import describe, example
        from ..crs.user_grids import grid_to_install, source_of

        sources = {kind: one for kind in ESTONIAN_GRIDS if (one := source_of(job, kind.parameter)) is not None}
        if not sources:
            raise InputError(tr("Choose the file of the geoid (GEOID), of the height grid (HEIGHT_GRID), or both."))
        try:
            checked = {
                kind: grid_to_install(source, kind, job.context.transformContext(), job.check_cancelled)
                for kind, source in sources.items()
            }
        except InputError as error:
            if len(sources) == 1:
                raise
            text = tr(
                "{cause} Neither grid was installed. To install the other alone, leave this one empty.", cause=error
            )
            raise InputError(text) from error
        job.check_cancelled()
        for kind, (grid, warnings) in checked.items():
            replaces = is_installed(kind)
            save_grid(kind, grid)
            job.info(tr("{grid} is installed.", grid=kind.title))
            if replaces:
                job.info(tr("It replaces the one that was installed before."))
            job.info(f"{describe(grid)}\n{example(grid)}")
            for warning in warnings:
                job.warn(warning)
        count = sum(map(is_installed, ESTONIAN_GRIDS))
        return {"INSTALLED": count, "DATA_FOLDER": str(installed_grids.grids_folder())}
