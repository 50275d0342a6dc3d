"""Reproject a scanned map or a DEM."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingParameterRasterDestination, QgsProcessingParameterRasterLayer, QgsRasterLayer

from ...core import SYSTEMS, InputError, System
from ...core.arrays import Array, Pair
from ...core.geodesy.projections import TwoZones
from ...core.language import tr, translatable
from ...core.systems.areas import Box
from ..crs.area_checks import any_inside, refuse_outside
from ..crs.conversion import Conversion, layer_conversion, warn_if_without_crs
from ..framework import parameters
from ..framework.algorithm import COORDINATES, Algorithm, Results
from ..framework.job import Job
from ..layers import rasters
from ..official_data import installed_transformation
from .warping import RESAMPLINGS, warp

_PROBES = 65


class ReprojectRaster(Algorithm):
    ID = "reprojectraster"
    TITLE = translatable("Reproject raster")
    GROUP = COORDINATES
    TAGS = "warp scan dem geotiff transform"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Warps a georeferenced scan or a DEM by the same operation as 'Reproject layer', so that rasters and "
                "vectors stay on top of each other. The palette, nodata and alpha are kept, and the values of a DEM "
                "are not changed to another height system."
            ),
            tr(
                "Choose 'nearest' for maps with a palette and for classes, and 'bilinear' or 'cubic' for photos and "
                "DEMs."
            ),
            tr("Example: a pre-war sheet with a world file, from Gauss-Lambert-South to L-EST97."),
        ]

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterRasterLayer("INPUT", tr("Input layer")),
            parameters.source_system(),
            parameters.target_system(),
            parameters.choice("RESAMPLING", tr("Resampling"), RESAMPLINGS, "nearest"),
        )
        self.add(
            parameters.method(),
            parameters.number(
                "RESOLUTION", tr("Resolution, in the target's units (empty: as the input)"), optional=True
            ),
            parameters.allow_outside(),
            advanced=True,
        )
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Reprojected")))
        self.addOutput(parameters.operation_output())
        self.addOutput(parameters.accuracy_output())

    def execute(self, job: Job) -> Results:
        layer, target, resampling = job.raster("INPUT"), job.system("TARGET"), job.choice("RESAMPLING")
        dataset = rasters.open_layer(layer)
        for file in dataset.GetFileList() or ():
            job.outputs.protect(file)
        conversion = layer_conversion(job, layer.crs(), layer.extent(), target, job.choice("METHOD"))
        cells = Box(0, 0, dataset.RasterXSize, dataset.RasterYSize).lattice(_PROBES)
        probes = rasters.apply_geotransform(dataset.GetGeoTransform(), *cells)
        if not any_inside(job, conversion, *probes):
            refuse_outside(job, conversion, *probes)
        east, north = conversion(*probes)
        _check_coverage(job, conversion, probes, np.isnan(east))
        pipeline = _in_one_zone(conversion, probes, (east, north)).proj_pipeline

        box, resolution = Box.around(east, north), job.optional_number("RESOLUTION")
        resolution = (
            _same_resolution(dataset, east, north) if resolution is None else rasters.positive_resolution(resolution)
        )
        if resolution > max(box.east - box.west, box.north - box.south) * 1.5:
            raise InputError(
                tr(
                    "The resolution {resolution} is larger than the raster. It is in the target's units, which may be "
                    "degrees.",
                    resolution=f"{resolution:g}",
                )
            )
        rasters.check_cell_count(box.east - box.west, box.north - box.south, resolution)
        if dataset.GetRasterBand(1).GetColorTable() and resampling not in ("nearest", "mode"):
            job.warn(tr("The colours of a palette can't be blended, so the resampling is 'nearest'."))
            resampling = "nearest"
        conversion.report(job)
        warn_if_without_crs(job, target)
        in_degrees = layer.crs().isGeographic() if conversion.foreign else conversion.operation.source.is_geographic
        path = job.outputs.geotiff("OUTPUT")
        warp(
            job,
            dataset,
            path,
            str(pipeline),
            from_degrees=in_degrees,
            target=target,
            box=box,
            resolution=resolution,
            resampling=resampling,
            nodata=_users_nodata(job, layer),
        )
        return conversion.results


def _users_nodata(job: Job, layer: QgsRasterLayer) -> float | None:
    """The nodata value that is set in the layer's properties, where GDAL doesn't see it."""
    spans = layer.dataProvider().userNoDataValues(1)
    if len(spans) == 1 and spans[0].min() == spans[0].max() and not layer.dataProvider().sourceHasNoDataValue(1):
        return float(spans[0].min())
    if spans:
        job.warn(tr("Only the file's own nodata value is kept, and not those that are set in the layer's properties."))
    return None


def _check_coverage(job: Job, conversion: Conversion, probes: Pair, lost: Array) -> None:
    operation, points = conversion.operation, conversion.to_source(*probes)
    shares: Counter[str] = Counter({text: int((at & ~lost).sum()) for text, at in operation.cautions(*points).items()})
    if lost.any():
        reason = operation.failures(points[0][lost][0], points[1][lost][0])[0]
        if lost.all():
            raise InputError(tr("No part of the raster can be converted: {reason}.", reason=reason))
        shares[tr("left out, because {reason}", reason=reason)] = int(lost.sum())
    for text, count in (+shares).items():
        job.warn(
            tr("About {percent} % of the raster: {caution}.", percent=math.ceil(100 * count / len(lost)), caution=text)
        )


def _in_one_zone(conversion: Conversion, *ends: Pair) -> Conversion:
    """The same conversion, with the unified form as the zone that the raster lies in. PROJ can't choose one."""

    def zone(system: System, east: Array, north: Array) -> System:
        zones = system.projection
        if not isinstance(zones, TwoZones):
            return system
        in_south = zones.in_south_zone(east, north)[np.isfinite(east)]
        if in_south.any() != in_south.all():
            raise InputError(
                tr(
                    "The raster crosses 58°36′, where {system} has a step. Clip it there, or choose "
                    "Gauss-Lambert-North-offset or Gauss-Lambert-South-offset.",
                    system=system.name,
                )
            )
        return next(one for one in SYSTEMS if one.projection == (zones.south if in_south.all() else zones.north))

    operation = conversion.operation
    source, target = zone(operation.source, *ends[0]), zone(operation.target, *ends[1])
    return Conversion(installed_transformation(source, target, operation.method), conversion.foreign)


def _same_resolution(dataset: gdal.Dataset, east: Array, north: Array) -> float:
    """The side of a square cell with the area of the input's."""
    points = (east + 1j * north).reshape(_PROBES, _PROBES)
    areas = np.abs((np.diff(points, axis=1)[:-1].conjugate() * np.diff(points, axis=0)[:, :-1]).imag)
    if np.isnan(areas).all():
        raise InputError(tr("Too little of the raster can be converted."))
    cells_each = dataset.RasterXSize * dataset.RasterYSize / (_PROBES - 1) ** 2
    return float(f"{math.sqrt(np.nanmedian(areas) / cells_each):.3g}")
