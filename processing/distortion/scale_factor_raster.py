"""A raster of a grid's distortion."""

from __future__ import annotations

import itertools
import math

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterExtent,
    QgsProcessingParameterRasterDestination,
    QgsRasterLayer,
)

from ...core import InputError, System
from ...core.arrays import Array
from ...core.language import tr, translatable
from ...core.notation import format_number
from ...core.reduction.lines import height_factor_at, ppm_of
from ...core.systems.areas import Box
from ..crs.conversion import warn_if_without_crs
from ..crs.extents import extent_in
from ..crs.matching import crs_for, wkt_of
from ..framework import parameters
from ..framework.algorithm import DISTORTION, Algorithm, Results
from ..framework.job import Job
from ..layers import rasters, styles
from .ground_height import Ground, geoid_parameters, height_parameters, heights_help

# Each quantity's value where there is no distortion, and its unit.
QUANTITIES = {"scale": (1, ""), "ppm": (0, " ppm"), "area-ppm": (0, " ppm"), "convergence": (0, "°")}
# Below any real value: −1 000 000 ppm would be a scale of zero.
NODATA = -9_999_999
_BLOCK_COLUMNS = 4 * rasters.TILE


class ScaleFactorRaster(Algorithm):
    ID = "scalefactorraster"
    TITLE = translatable("Scale factor raster")
    GROUP = DISTORTION
    TAGS = "distortion ppm convergence combined dem"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Maps how much a grid distorts, at the centre of each cell: the scale factor, the same in ppm (mm per "
                "km), the distortion of areas in ppm, or the meridian convergence in degrees."
            ),
            tr(
                "With a height or a DEM it is the combined factor, from the ground to the grid. The extent defaults to "
                "the system's country."
            ),
            heights_help(),
            tr(
                "Example: L-EST97, a resolution of 1000 m and 'ppm' show central Estonia at −68 ppm: 1 km is 68 mm "
                "short."
            ),
        ]

    def declare(self) -> None:
        self.add(
            parameters.choice("SYSTEM", tr("Grid"), parameters.PROJECTED_SYSTEMS),
            QgsProcessingParameterExtent("EXTENT", tr("Extent (empty: the country)"), optional=True),
            parameters.number("RESOLUTION", tr("Resolution (m)"), 1000),
            parameters.choice("QUANTITY", tr("Quantity"), QUANTITIES, "scale"),
        )
        self.add(*height_parameters(), *geoid_parameters(), advanced=True)
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Scale factor")))
        self.addOutput(QgsProcessingOutputNumber("MINIMUM", tr("Minimum")))
        self.addOutput(QgsProcessingOutputNumber("MAXIMUM", tr("Maximum")))

    def execute(self, job: Job) -> Results:
        system, quantity = job.system("SYSTEM"), job.choice("QUANTITY")
        if quantity in ("scale", "ppm") and not system.projection.conformal:
            raise InputError(system.why_no_scale + " " + tr("Choose the quantity 'area-ppm'."))
        resolution = rasters.positive_resolution(job.number("RESOLUTION"))
        box = extent_in(job, system) or _snapped(system.country_extent(), resolution)
        rasters.check_cell_count(box.east - box.west, box.north - box.south, resolution)
        columns, rows = (rasters.cell_count(side, resolution) for side in (box.east - box.west, box.north - box.south))
        ground = Ground(job, system)
        warn_if_without_crs(job, system)
        if not any(system.lies_in(country, *box.lattice(201)).any() for country in system.countries):
            job.warn(tr("The extent lies outside the country where {system} is used.", system=system.name))
        low, high = math.inf, -math.inf
        path = job.outputs.geotiff("OUTPUT", lambda layer: _style(layer, quantity, low, high))

        options = [*rasters.GEOTIFF_OPTIONS, "PREDICTOR=3", "ZLEVEL=1", "NUM_THREADS=ALL_CPUS"]
        blocks = list(itertools.product(range(0, rows, rasters.TILE), range(0, columns, _BLOCK_COLUMNS)))
        with rasters.gdal_errors():
            dataset = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, gdal.GDT_Float64, options)
        try:
            with rasters.gdal_errors():
                dataset.SetGeoTransform((box.west, resolution, 0, box.north, 0, -resolution))
                dataset.SetProjection(wkt_of(crs_for(system)))
                dataset.GetRasterBand(1).SetNoDataValue(NODATA)
                dataset.GetRasterBand(1).SetDescription(quantity)
            for done, (top, left) in enumerate(blocks):
                job.progress(done, len(blocks))
                east, north = np.meshgrid(
                    box.west + (np.arange(left, min(left + _BLOCK_COLUMNS, columns)) + 0.5) * resolution,
                    box.north - (np.arange(top, min(top + rasters.TILE, rows)) + 0.5) * resolution,
                )
                values = _values(system, quantity, ground, east.ravel(), north.ravel())
                low, high = np.fmin.reduce(values, initial=low), np.fmax.reduce(values, initial=high)
                values[np.isnan(values)] = NODATA
                with rasters.gdal_errors():
                    dataset.WriteRaster(left, top, east.shape[1], east.shape[0], values.tobytes())
                    dataset.FlushCache()
        finally:
            # Windows can't move or delete a file that is open.
            del dataset
        if low > high:
            raise InputError(
                tr("No cell has a value: the extent lies off the DEM or the geoid, or beyond the projection.")
            )
        job.progress(1, 1)
        job.info(tr("The grid is {system}.", system=system.name))
        if quantity != "convergence":
            ground.report()
        return {"MINIMUM": float(low), "MAXIMUM": float(high)}


def _snapped(box: Box, step: float) -> Box:
    return Box(*(rounded(edge / step) * step for rounded, edge in zip((math.floor,) * 2 + (math.ceil,) * 2, box)))


def _values(system: System, quantity: str, ground: Ground, east: Array, north: Array) -> Array:
    factors = system.factors(east, north)
    values: Array = factors.convergence_deg
    if quantity != "convergence":
        lowering = height_factor_at(system, east, north, ground(east, north)) if ground.is_given else 1
        values = factors.area_scale * lowering**2 if quantity == "area-ppm" else factors.scale * lowering
    return ppm_of(values) if quantity.endswith("ppm") else values


def _style(layer: QgsRasterLayer, quantity: str, low: float, high: float) -> None:
    centre, unit = QUANTITIES[quantity]
    reach = max(abs(low - centre), abs(high - centre), 1e-9 if quantity == "scale" else 1e-3)
    decimals = max(2 - math.floor(math.log10(reach)), 0)

    def label(value: float) -> str:
        if quantity == "scale":
            return f"{value:.{decimals}f} ({ppm_of(value):+.{max(decimals - 6, 0)}f} ppm)"
        return format_number(value, decimals, signed=bool(value)) + unit

    styles.diverging(layer, centre, reach, label)
