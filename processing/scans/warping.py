"""Warping a raster by a PROJ pipeline of ours, so that it lands where a vector layer would."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import gdal

from ...core import System
from ...core.language import tr
from ...core.systems.areas import Box
from ..crs.matching import crs_for, wkt_of
from ..framework.job import Job
from ..layers import rasters

RESAMPLINGS = {
    "nearest": "near",
    "bilinear": "bilinear",
    "cubic": "cubic",
    "lanczos": "lanczos",
    "average": "average",
    "mode": "mode",
}
_PIXEL_ERROR = 0.01
_EXTREMES = {"Int16": -(2**15), "UInt16": 2**16 - 1, "Int32": -(2**31), "UInt32": 2**32 - 1}
# GDAL orders a pipeline's axes as the CRSs at its ends do. These two are east first, like our pipelines.
_IN_DEGREES, _IN_METRES = "+proj=longlat +ellps=GRS80", "+proj=eqc +ellps=GRS80 +x_0={}"


def _margin_options(job: Job, source: gdal.Dataset) -> dict[str, Any]:
    """How to mark the corners that the turned raster leaves empty, if it has no way of its own."""
    band = source.GetRasterBand(1)
    last = source.GetRasterBand(source.RasterCount)
    if band.GetNoDataValue() is not None or last.GetColorInterpretation() == gdal.GCI_AlphaBand:
        return {}
    kind, unused = gdal.GetDataTypeName(band.DataType), None
    if kind.startswith("Float"):
        unused = float("nan")
    elif source.RasterCount == 1 and kind == "Byte":
        counts = band.GetHistogram(approx_ok=False, callback=lambda *_: not job.feedback.isCanceled()) or []
        unused = next((value for value in reversed(range(len(counts))) if not counts[value]), None)
    elif source.RasterCount == 1 and kind in _EXTREMES and _EXTREMES[kind] not in band.ComputeRasterMinMax(False):
        unused = _EXTREMES[kind]
    if unused is None:
        job.info(tr("An alpha band marks what lies outside the raster."))
        return {"dstAlpha": True}
    job.info(tr("The unused value {value} marks what lies outside the raster.", value=unused))
    return {"dstNodata": unused}


def warp(
    job: Job,
    source: gdal.Dataset,
    path: Path,
    pipeline: str,
    *,
    from_degrees: bool,
    target: System,
    box: Box,
    resolution: float,
    resampling: str,
    nodata: float | None,
) -> None:
    columns, rows = (rasters.cell_count(side, resolution) for side in (box.east - box.west, box.north - box.south))

    def progress(share: float, *_: object) -> bool:
        job.feedback.setProgress(100 * share)
        return not job.feedback.isCanceled()

    try:
        with rasters.gdal_errors():
            warped = gdal.Warp(
                str(path),
                source,
                options=gdal.WarpOptions(
                    options=["-overwrite", "-novshift"],
                    format="GTiff",
                    srcSRS=_IN_DEGREES if from_degrees else _IN_METRES.format(0),
                    dstSRS=_IN_DEGREES if target.is_geographic else _IN_METRES.format(1),
                    coordinateOperation=pipeline,
                    outputBounds=(box.west, box.north - rows * resolution, box.west + columns * resolution, box.north),
                    width=columns,
                    height=rows,
                    resampleAlg=RESAMPLINGS[resampling],
                    errorThreshold=_PIXEL_ERROR,
                    creationOptions=list(rasters.GEOTIFF_OPTIONS),
                    warpOptions=["OPTIMIZE_SIZE=YES", "WRITE_FLUSH=YES"],
                    callback=progress,
                    **(_margin_options(job, source) if nodata is None else {"srcNodata": nodata, "dstNodata": nodata}),
                ),
            )
            if warped is not None:
                warped.SetProjection(wkt_of(crs_for(target)))
            del warped
    finally:
        job.check_cancelled()
