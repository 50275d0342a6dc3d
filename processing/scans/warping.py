"""Writing a raster in another system, a tile at a time, so that it lands where a vector layer would."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...core import System
from ...core.arrays import Array
from ...core.language import tr
from ..crs.matching import wkt_for
from ..framework.job import Job
from ..layers import rasters
from .bands import Bands
from .cells import Cells, Progress, windows
from .footprint import Footprint
from .overviews import Overviews
from .resampling import Resampler
from .target_grid import TargetGrid

_TILE_BYTES = 4 * 1024**2
# Beyond this many of the input's cells across one of the output's, an even sample of them is blended.
_MOST_BLENDED = 64


@dataclass(frozen=True)
class Warp:
    job: Job
    layer: QgsRasterLayer
    footprint: Footprint
    grid: TargetGrid
    clip: Callable[[Array, Array], Array] | None = None
    """Which points of the input's system to keep."""

    def write(self, source: gdal.Dataset, target: System, path: Path) -> None:
        with closing(Cells(source)) as cells:
            method = self._method(source)
            shrink = [along * self.grid.resolution for along in self.footprint.pixels_a_unit]
            step = 1 if method == "nearest" else math.ceil(max(shrink) / _MOST_BLENDED)
            cells.prepare(self._stage(0, 15), step)
            bands = Bands(self.job, self.layer, cells, self._stage(15, 20))
            resampler = Resampler(cells, bands, self._locate, method, (shrink[0], shrink[1]), self.job.feedback)
            blends = not (method == "mode" or bands.has_palette or cells.is_signed_byte)
            try:
                self._write_tiles(path, target, bands, resampler, blends)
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

    def _stage(self, start: float, end: float) -> Progress:
        return lambda share: self.job.progress(start + share * (end - start), 100)

    def _locate(self, pixels: Array) -> tuple[Array, Array]:
        east, north = self.footprint.back(*self.grid.coordinates(pixels))
        found = self.footprint.placement.to_pixels(east, north)
        return found, np.isfinite(found) & (self.clip(east, north) if self.clip else True)

    def _write_tiles(self, path: Path, target: System, bands: Bands, resampler: Resampler, blends: bool) -> None:
        grid = self.grid
        side = 2 ** min(max(int(math.log2(_TILE_BYTES / bands.empty.nbytes) / 2), 5), 10)
        block = min(side // 2, rasters.TILE)
        options = [
            f"BLOCKXSIZE={block}",
            f"BLOCKYSIZE={block}",
            "ZLEVEL=1",
            "NUM_THREADS=ALL_CPUS",
            *bands.creation_options,
        ]
        options += [option for option in rasters.GEOTIFF_OPTIONS if not option.startswith("BLOCK")]
        tiles, end = windows(grid.columns, grid.rows, side, side), 95 if grid.overviews else 100
        with rasters.new_geotiff(path, grid.columns, grid.rows, bands.count, bands.file_type, options) as output:
            with rasters.writing():
                output.SetGeoTransform(grid.geotransform)
                output.SetProjection(wkt_for(target))
                bands.describe(output)
                overviews = Overviews(output, bands, grid.overviews, side, blends)
            for done, tile in enumerate(tiles):
                self._stage(20, end)(done / len(tiles))
                values = bands.for_file(resampler.tile(tile))
                with rasters.writing():
                    output.WriteRaster(*tile, values.tobytes(), buf_type=bands.gdal_type)
                    overviews.add(tile, values)
                    output.FlushCache()
            with rasters.writing():
                overviews.finish(self._stage(end, 100))
