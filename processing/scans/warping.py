"""Writing a raster in another system, a tile at a time, so that it lands where a vector layer would."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...core import System
from ...core.arrays import Array
from ...core.language import tr
from ..crs.matching import wkt_for
from ..framework.job import Job
from ..layers import rasters
from ..layers.gdal_datasets import settings
from .bands import Bands
from .cells import OPAQUE, Cells, Window, bands_of
from .cuts import Clip, Spots
from .footprint import Footprint
from .jpeg import QUALITY, obstacle_to_jpeg, with_void_filled
from .overviews import Pyramid, halved
from .raster_algorithm import JPEG
from .resampling import Resampler
from .scan import READ_PERCENT, Scan, stage
from .target_grid import TargetGrid

_TILE_BYTES = 4 * 1024**2
# Beyond this many of the input's cells across one of the output's, an even sample of them is blended.
_MOST_BLENDED = 64
_SURVEYED_PERCENT = READ_PERCENT + 5


@dataclass(frozen=True)
class Warp:
    job: Job
    scan: Scan
    footprint: Footprint
    grid: TargetGrid
    compression: str
    clip: Clip | None = None
    overlaps: bool = False
    """Whether a cell of an overview is filled if any part of it is."""

    def write(self, target: System, path: Path) -> None:
        method = self._method(self.scan.dataset)
        shrink = [along * self.grid.resolution for along in self.footprint.pixels_a_unit]
        step = 1 if method == "nearest" else math.ceil(max(shrink) / _MOST_BLENDED)
        cells = self.scan.cells if step == 1 else self.scan.sample(step)
        is_jpeg = self.compression == JPEG and self._suits_jpeg(cells, method)
        bands = Bands(self.job, self.scan.layer, cells, stage(self.job, READ_PERCENT, _SURVEYED_PERCENT), is_jpeg)
        resampler = Resampler(cells, bands, self._locate, method, (shrink[0], shrink[1]), self.job.feedback)
        # Black and white have no shade between them, so their mean would lose the thin lines.
        blends = not (method == "mode" or bands.has_palette or cells.is_signed_byte or cells.bits == 1)
        try:
            self._write_tiles(path, wkt_for(target), bands, resampler, blends)
        finally:
            # GDAL reports a cancel as a failure.
            self.job.check_cancelled()
        bands.write_sidecar(path)
        self.job.progress(1, 1)

    def _method(self, source: gdal.Dataset) -> str:
        method, band = self.job.choice("RESAMPLING"), source.GetRasterBand(1)
        if method in ("nearest", "mode"):
            return method
        if band.GetColorTable():
            self.job.warn(tr("The colours of a palette can't be blended, so each cell takes the nearest pixel."))
            return "nearest"
        if band.GetCategoryNames() or (
            band.GetDefaultRAT() and band.GetDefaultRAT().GetTableType() == gdal.GRTT_THEMATIC
        ):
            self.job.warn(
                tr("The raster's values are classes, and blending makes up new ones. Resample by the nearest pixel.")
            )
        return method

    def _suits_jpeg(self, cells: Cells, method: str) -> bool:
        obstacle = obstacle_to_jpeg(cells, method, stage(self.job, READ_PERCENT, READ_PERCENT))
        if obstacle:
            self.job.info(tr("The output is lossless and not JPEG, because {reason}.", reason=obstacle))
        else:
            text = tr(
                "The output is JPEG of quality {quality}, which is lossy: its colours differ a little from the "
                "input's. Keep the original.",
                quality=QUALITY,
            )
            self.job.info(text)
        return obstacle is None

    def _locate(self, pixels: Array) -> tuple[Array, Array]:
        in_target = self.grid.coordinates(pixels)
        in_source = self.footprint.back(*in_target)
        found = self.footprint.placement.to_pixels(*in_source)
        return found, np.isfinite(found) & (self.clip(Spots(in_target, in_source, found)) if self.clip else True)

    def _write_tiles(self, path: Path, wkt: str, bands: Bands, resampler: Resampler, blends: bool) -> None:
        grid = self.grid
        side = 2 ** min(max(int(math.log2(_TILE_BYTES / bands.empty.nbytes) / 2), 5), 10)
        block = min(side // 2, rasters.TILE)
        options = [f"BLOCKXSIZE={block}", f"BLOCKYSIZE={block}", *bands.creation_options]
        options += [option for option in rasters.GEOTIFF_OPTIONS if not option.startswith(("BLOCK", "COMPRESS"))]
        total, done = math.ceil(grid.columns / side) * math.ceil(grid.rows / side), itertools.count()

        def draw(tile: Window) -> Array:
            stage(self.job, _SURVEYED_PERCENT, 100)(next(done) / total)
            return bands.for_file(resampler.tile(tile))

        with (
            settings(GDAL_TIFF_INTERNAL_MASK="YES", GDAL_TIFF_OVR_BLOCKSIZE=str(max(block, 64))),
            rasters.new_geotiff(path, grid.columns, grid.rows, bands.in_file, bands.file_type, options) as output,
        ):
            with rasters.writing():
                output.SetGeoTransform(grid.geotransform)
                output.SetProjection(wkt)
                bands.describe(output)
                if grid.overviews:
                    output.BuildOverviews("NONE", [2 << level for level in range(grid.overviews)])
            halve = partial(halved, bands=bands, blends=blends, grows=self.overlaps)
            Pyramid(draw, halve, partial(_store, output, bands), side).write(grid.columns, grid.rows, grid.overviews)


def _store(output: gdal.Dataset, bands: Bands, level: int, tile: Window, values: Array) -> None:
    """A tile is whole blocks of the file, so each block is compressed once."""
    with rasters.writing():
        in_file = [band.GetOverview(level - 1) if level else band for band in bands_of(output)]
        planes = list(values)
        if bands.is_jpeg:
            is_filled = values[-1] > OPAQUE // 2
            colours = with_void_filled(values[:-1], is_filled, in_file[0].GetBlockSize()[0])
            planes, in_file = [*colours, is_filled * np.uint8(OPAQUE)], [*in_file, in_file[0].GetMaskBand()]
        for band, plane in zip(in_file, planes):
            band.WriteRaster(*tile, plane.tobytes(), buf_type=bands.gdal_type)
        for band in in_file:
            band.FlushCache()
