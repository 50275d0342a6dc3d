"""Reproject a scanned map or a DEM."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterRasterLayer

from ...core.language import spaced, tr, translatable
from ..crs.area_checks import any_inside, refuse_outside
from ..crs.conversion import layer_conversion, warn_if_without_crs
from ..crs.drawing import warn_if_misdrawn
from ..crs.matching import crs_name
from ..framework import parameters
from ..framework.algorithm import Results
from ..framework.job import Job
from ..layers import rasters
from .raster_algorithm import RasterAlgorithm, report_fit, resampling_choice, resolution_number

if TYPE_CHECKING:
    from ...core.scans.image_points import ImageFit

_MOST_LISTED = 50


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
        from ...core.scans.image_points import ImageFit
        from .footprint import Footprint, image_probes, is_in_degrees
        from .placement import ControlPoints, Placement, georeferencing_of
        from .target_grid import TargetGrid, asked_resolution
        from .warping import Warp

        layer, target = job.raster("INPUT"), job.system("TARGET")
        dataset = rasters.open_image(layer)
        given, crs, extent = georeferencing_of(layer, dataset)
        conversion = layer_conversion(job, crs, extent, target, job.choice("METHOD"))
        source, size = conversion.operation.source, (dataset.RasterXSize, dataset.RasterYSize)
        degrees = source if is_in_degrees(conversion) else None
        unit_m = source.projection.unit_m
        placement: Placement = ImageFit(*given, size, degrees, unit_m) if isinstance(given, ControlPoints) else given
        probes = image_probes(placement, *size)
        if not any_inside(job, conversion, *probes):
            refuse_outside(job, conversion, *probes)
        footprint = Footprint(job, conversion, placement, probes)
        resolution = asked_resolution(job, footprint.box, target) or float(f"{footprint.cell_size:.3g}")
        grid = TargetGrid.covering(footprint.box, resolution)

        way = f"{crs.authid() or crs_name(crs) if conversion.foreign else source.title} → {target.title}"
        if isinstance(placement, ImageFit):
            results = report_fit(job, conversion, way, placement)
            _list_residuals(job, placement)
        else:
            conversion.report(job)
            results = {**conversion.results, "RMS_M": None}
        warn_if_without_crs(job, target)
        warn_if_misdrawn(job, layer.crs(), extent, conversion)
        Warp(job, layer, footprint, grid).write(dataset, target, self.output_file(job, layer, way))
        return results


def _list_residuals(job: Job, fit: ImageFit) -> None:
    if fit.misfit_m is None:
        return
    sizes = abs(fit.residuals_px)
    for index in sorted((-sizes).argsort(kind="stable")[:_MOST_LISTED].tolist()):
        job.info(
            tr(
                "Control point {number}: the residual is {metres} m ({pixels} pixels).",
                number=index + 1,
                metres=spaced(sizes[index] * fit.pixel_size_m, 2),
                pixels=spaced(sizes[index], 1),
            )
        )
    if len(sizes) > _MOST_LISTED:
        job.info(tr("The other {count} residuals are smaller.", count=spaced(len(sizes) - _MOST_LISTED)))
