"""Reproject a scanned map or a DEM."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterRasterLayer

from ...core.language import tr, translatable
from ..crs.conversion import layer_conversion, warn_if_without_crs
from ..crs.drawing import warn_if_misdrawn
from ..framework import parameters
from ..framework.algorithm import Results
from ..framework.job import Job
from ..layers.rasters import open_image
from .given_frame import name_parameters, sheets_meant
from .raster_algorithm import (
    RasterAlgorithm,
    compression_choice,
    compression_help,
    resampling_choice,
    resolution_number,
)


class ReprojectRaster(RasterAlgorithm):
    ID = "reprojectraster"
    TITLE = translatable("Reproject raster")
    TAGS = "warp scan dem geotiff transform gcp mapinfo tab oziexplorer points clip margins jpeg"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Warps a georeferenced scan or a DEM by the same operation as 'Convert a layer to another system', so "
                "that rasters and vectors stay on top of each other. The palette, nodata and alpha are kept, and the "
                "values of a DEM are not changed to another height system."
            ),
            tr(
                "It also takes a raster that is held by control points, in a GeoTIFF or in a file of MapInfo, "
                "OziExplorer or QGIS's Georeferencer, and reports their residuals."
            ),
            tr(
                "It can cut a map sheet's margins away: at the frame that the sheet's name gives, or else at the "
                "border in its OziExplorer file, or else at the frame that is found in the image. A sheet that is "
                "known by its name is also checked by its printed grid."
            ),
            tr(
                "For maps with a palette and for classes, resample by the nearest pixel. For photos and DEMs, bilinear "
                "and cubic are smoother."
            ),
            compression_help(),
            tr("Example: a pre-war sheet with a world file, from the south zone of Gauss-Lambert to L-EST97."),
        ]

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterRasterLayer("INPUT", tr("Input layer")),
            parameters.source_system(),
            parameters.target_system(),
            resampling_choice(),
        )
        sheet, division = name_parameters()
        self.add(
            parameters.method(),
            resolution_number(),
            parameters.allow_outside(),
            QgsProcessingParameterBoolean("CLIP", tr("Cut the margins away"), False, optional=True),
            sheet,
            parameters.optional(division),
            compression_choice(),
            advanced=True,
        )
        self.add_results(tr("Reprojected"))

    def execute(self, job: Job) -> Results:
        # Not at the top, so that QGIS starts quickly.
        from .file_plan import plan_by_file
        from .georeferenced import Georeferenced
        from .placement import georeferencing_of
        from .scan import Scan
        from .sheet_placing import place_by_file
        from .target_grid import asked_resolution

        layer, target, method = job.raster("INPUT"), job.system("TARGET"), job.choice("METHOD")
        dataset = open_image(layer)
        found = georeferencing_of(layer, dataset, by_points_file=True)
        conversion = layer_conversion(job, found.crs, found.extent, target, method)
        if job.flag("CLIP"):
            with Scan.of_run(job, dataset, layer) as scan:
                plan = plan_by_file(job, scan, found, sheets_meant(job, dataset.GetDescription()), conversion)
                path = self.output_file(job, layer, plan.raster.working.title)
                results = place_by_file(job, scan, plan, path).results
        else:
            if job.text("SHEET").strip():
                job.warn(tr("The sheet's name (SHEET) is used only when the margins are cut (CLIP)."))
            raster = Georeferenced(job, layer, dataset, found, conversion)
            grid = raster.grid(asked_resolution(job, raster.footprint.box, target))
            results = raster.working.report(job)
            raster.list_residuals(job)
            raster.write(grid, self.output_file(job, layer, raster.working.title), job.choice("COMPRESSION"))
        warn_if_without_crs(job, target)
        warn_if_misdrawn(job, layer.crs(), found.extent, conversion)
        return results
