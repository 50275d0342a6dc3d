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
from ...core.language import spaced, tr, translatable
from ...core.notation import format_number
from ...core.reduction.lines import height_factor_at, ppm_of
from ...core.systems.areas import Box
from ..crs.conversion import warn_if_without_crs
from ..crs.extents import extent_in
from ..crs.matching import wkt_for
from ..framework import parameters
from ..framework.algorithm import DISTORTION, Algorithm, Results
from ..framework.choice_words import quantity_title
from ..framework.job import Job
from ..layers import rasters, styles
from .ground_height import Ground, geoid_parameters, height_parameters, heights_help
from .measuring_grid import report_grid

# Each quantity's value where there is no distortion, and its unit.
QUANTITIES = {"scale": (1, ""), "ppm": (0, " ppm"), "area-ppm": (0, " ppm"), "convergence": (0, "°")}
# Below any real value: −1 000 000 ppm would be a scale of zero.
NODATA = -9_999_999
_BLOCK_COLUMNS = 2 * rasters.TILE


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
                "the system's country or town."
            ),
            heights_help(),
            tr("Example: the distortion of lengths in L-EST97 is −68 ppm in central Estonia: 1 km is 68 mm short."),
        ]

    def declare(self) -> None:
        self.add(
            parameters.SystemChoice("SYSTEM", tr("Grid"), parameters.PROJECTED_SYSTEMS),
            QgsProcessingParameterExtent("EXTENT", tr("Extent (empty: the country or town)"), optional=True),
            parameters.number("RESOLUTION", tr("Resolution (m)"), 1000),
            parameters.choice("QUANTITY", tr("Quantity"), QUANTITIES, "scale"),
        )
        self.add(*height_parameters(), *geoid_parameters(), advanced=True)
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Scale factor")))
        self.addOutput(QgsProcessingOutputNumber("MINIMUM", tr("Minimum")))
        self.addOutput(QgsProcessingOutputNumber("MAXIMUM", tr("Maximum")))

    def execute(self, job: Job) -> Results:
        system, quantity = job.system("SYSTEM"), job.choice("QUANTITY")
        system.require_metres()
        if quantity in ("scale", "ppm") and not system.projection.conformal:
            advice = tr("Choose the quantity '{title}' (area-ppm).", title=quantity_title("area-ppm"))
            raise InputError(system.why_no_scale + " " + advice)
        resolution = rasters.positive_resolution(job.number("RESOLUTION"))
        box = extent_in(job, system) or _snapped(system.country_extent(), resolution)
        rasters.check_cell_count(box.east - box.west, box.north - box.south, resolution)
        columns, rows = (rasters.cell_count(side, resolution) for side in (box.east - box.west, box.north - box.south))
        ground = Ground(job, system)
        warn_if_without_crs(job, system)
        if not any(system.lies_in(area, *box.lattice(201)).any() for area in system.home_areas):
            areas = ", ".join(area.name for area in system.home_areas)
            job.warn(tr("The extent lies outside where {system} is used: {areas}.", system=system.title, areas=areas))
        low, high, gaps = math.inf, -math.inf, 0
        title = _title(system, quantity, ground)
        path = job.outputs.geotiff("OUTPUT", lambda layer: _style(layer, quantity, low, high), title=title)

        options = [*rasters.GEOTIFF_OPTIONS, "PREDICTOR=3", "ZLEVEL=1", "NUM_THREADS=ALL_CPUS"]
        blocks = list(itertools.product(range(0, rows, rasters.TILE), range(0, columns, _BLOCK_COLUMNS)))
        with rasters.new_geotiff(path, columns, rows, 1, gdal.GDT_Float64, options) as dataset:
            with rasters.gdal_errors():
                dataset.SetGeoTransform((box.west, resolution, 0, box.north, 0, -resolution))
                dataset.SetProjection(wkt_for(system))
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
                is_gap = np.isnan(values)
                gaps += int(is_gap.sum())
                values[is_gap] = NODATA
                with rasters.gdal_errors():
                    dataset.WriteRaster(left, top, east.shape[1], east.shape[0], values.tobytes())
                    dataset.FlushCache()
        if low > high:
            raise InputError(
                tr("No cell has a value: the extent lies off the DEM or the geoid, or beyond the projection.")
            )
        job.progress(1, 1)
        report_grid(job, system)
        if quantity != "convergence":
            ground.report()
        if gaps:
            job.warn(
                tr(
                    "{count} of the {total} cells have no value: they lie off the DEM or the geoid, or beyond the "
                    "projection.",
                    count=spaced(gaps),
                    total=spaced(columns * rows),
                )
            )
        return {"MINIMUM": float(low), "MAXIMUM": float(high)}


def _title(system: System, quantity: str, ground: Ground) -> str:
    words = {"system": system.title, "quantity": quantity_title(quantity)}
    if ground.is_given and quantity != "convergence":
        return tr("{system}, from the ground to the grid: {quantity}", **words)
    return "{system}: {quantity}".format(**words)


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
    # Rounding noise, as in the areas of an equal-area grid, is not stretched over the colours.
    least = 1e-9 if quantity == "scale" else 1e-3

    def label(value: float, decimals: int) -> str:
        if quantity == "scale":
            ppm = ppm_of(value)
            return f"{value:.{decimals}f} ({format_number(ppm, max(decimals - 6, 0), signed=bool(ppm))} ppm)"
        return format_number(value, decimals, signed=bool(value)) + unit

    if max(high - centre, centre - low) < least:
        low, high = centre - least, centre + least
    styles.diverging(layer, centre, low, high, label)
