"""A raster that has its place already, on its way to another system."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...core.language import spaced, tr
from ...core.scans.image_points import ImageFit
from ..crs.area_checks import any_inside, refuse_outside
from ..crs.conversion import Conversion
from ..crs.matching import crs_name
from ..framework.algorithm import Results
from ..framework.job import Job
from .footprint import Footprint, image_probes, is_in_degrees
from .placement import ControlPoints, Georeferencing, Placement
from .raster_algorithm import fitted_working, report_fit
from .target_grid import TargetGrid
from .warping import Warp

_MOST_LISTED = 50


class Georeferenced:
    def __init__(
        self,
        job: Job,
        layer: QgsRasterLayer,
        dataset: gdal.Dataset,
        georeferencing: Georeferencing,
        conversion: Conversion,
    ) -> None:
        """It refuses a raster that lies outside its system's area."""
        self._job, self._layer, self.dataset, self.conversion = job, layer, dataset, conversion
        given, crs, _ = georeferencing
        source, size = conversion.operation.source, (self.dataset.RasterXSize, self.dataset.RasterYSize)
        degrees = source if is_in_degrees(conversion) else None
        self.placement: Placement = (
            ImageFit(*given, size, degrees, source.projection.unit_m) if isinstance(given, ControlPoints) else given
        )
        probes = image_probes(self.placement, *size)
        if not any_inside(job, conversion, *probes):
            refuse_outside(job, conversion, *probes)
        self.footprint = Footprint(job, conversion, self.placement, probes)
        start = crs.authid() or crs_name(crs) if conversion.foreign else source.title
        self.way = f"{start} → {conversion.operation.target.title}"

    def grid(self, resolution: float | None = None) -> TargetGrid:
        """By default, its cells are as large as the raster's own."""
        return TargetGrid.covering(self.footprint.box, resolution or float(f"{self.footprint.cell_size:.3g}"))

    @property
    def fit(self) -> ImageFit | None:
        """Of its control points, if it is held by such."""
        return self.placement if isinstance(self.placement, ImageFit) else None

    @property
    def working(self) -> tuple[str, float | None]:
        """The description and the accuracy."""
        if self.fit:
            return fitted_working(self.conversion, self.way, self.fit)
        return self.conversion.description, self.conversion.accuracy_m

    def report(self) -> Results:
        if self.fit is None:
            self.conversion.report(self._job)
            return {**self.conversion.results, "RMS_M": None}
        results = report_fit(self._job, self.conversion, self.way, self.fit)
        _list_residuals(self._job, self.fit)
        return results

    def write(self, grid: TargetGrid, path: Path) -> None:
        Warp(self._job, self._layer, self.footprint, grid).write(self.dataset, self.conversion.operation.target, path)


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
