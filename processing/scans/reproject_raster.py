"""Reproject a scanned map or a DEM."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterRasterLayer

from ...core.language import tr, translatable
from ..crs.conversion import layer_conversion, warn_if_without_crs
from ..crs.drawing import warn_if_misdrawn
from ..framework import parameters
from ..framework.algorithm import Results
from ..framework.job import Job
from ..layers.rasters import open_image
from .raster_algorithm import RasterAlgorithm, resampling_choice, resolution_number


class ReprojectRaster(RasterAlgorithm):
    ID = "reprojectraster"
    TITLE = translatable("Reproject raster")
    TAGS = "warp scan dem geotiff transform gcp mapinfo tab oziexplorer"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Warps a georeferenced scan or a DEM by the same operation as 'Convert a layer to another system', so "
                "that rasters and vectors stay on top of each other. The palette, nodata and alpha are kept, and the "
                "values of a DEM are not changed to another height system."
            ),
            tr(
                "It also takes a raster that is held by control points, in a GeoTIFF or in a MapInfo or OziExplorer "
                "file, and reports their residuals."
            ),
            tr(
                "For maps with a palette and for classes, resample by the nearest pixel. For photos and DEMs, bilinear "
                "and cubic are smoother."
            ),
            tr("Example: a pre-war sheet with a world file, from the south zone of Gauss-Lambert to L-EST97."),
        ]

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterRasterLayer("INPUT", tr("Input layer")),
            parameters.source_system(),
            parameters.target_system(),
            resampling_choice(),
        )
        self.add(parameters.method(), resolution_number(), parameters.allow_outside(), advanced=True)
        self.add_results(tr("Reprojected"))

    def execute(self, job: Job) -> Results:
        # Not at the top, so that QGIS starts quickly.
        from .georeferenced import Georeferenced
        from .placement import georeferencing_of
        from .target_grid import asked_resolution

        layer, target, method = job.raster("INPUT"), job.system("TARGET"), job.choice("METHOD")
        dataset = open_image(layer)
        found = georeferencing_of(layer, dataset)
        raster = Georeferenced(
            job, layer, dataset, found, layer_conversion(job, found.crs, found.extent, target, method)
        )
        grid = raster.grid(asked_resolution(job, raster.footprint.box, target))
        results = raster.report()
        warn_if_without_crs(job, target)
        warn_if_misdrawn(job, layer.crs(), found.extent, raster.conversion)
        raster.write(grid, self.output_file(job, layer, raster.way))
        return results
