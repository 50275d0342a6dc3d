"""JPEG inside a GeoTIFF: what may be stored so, and how its edge is kept clean."""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from ...core.arrays import Array
from ...core.language import tr
from .cells import Cells, Progress, bands_of, windows

QUALITY = 80
RGB = [gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand]
# The paper of a scan alone has more shades than this.
_MOST_CLASSES = 32
# Every fourth cell tells the colours near an edge well enough.
_SAMPLE = 4


def obstacle_to_jpeg(cells: Cells, resampling: str, progress: Progress) -> str | None:
    """Why a raster has to stay lossless, if it is no plain picture."""
    bands = bands_of(cells.dataset)[: -1 if cells.has_alpha else None]
    first = bands[0]
    if cells.bits == 1:
        return tr("it has only black and white, which JPEG would blur")
    if first.GetColorTable():
        return tr("it has a palette, which JPEG can't hold")
    is_measured = first.GetUnitType() or (first.GetScale() or 1, first.GetOffset() or 0) != (1, 0)
    if cells.dtype != np.uint8 or is_measured or cells.bits:
        return tr("its values are not those of an 8-bit picture, and JPEG would change them")
    if len(bands) > 1:
        is_colour = [band.GetColorInterpretation() for band in bands] == RGB
        return None if is_colour else tr("its bands are not red, green and blue")
    if resampling == "mode" or first.GetCategoryNames() or first.GetDefaultRAT() or _has_few_values(cells, progress):
        return tr("its values seem to be classes, and JPEG would make up new ones")
    return None


def _has_few_values(cells: Cells, progress: Progress) -> bool:
    is_used = np.zeros(256, bool)
    for piece in cells.read_all(progress):
        is_used[piece[0]] = True
        if is_used.sum() > _MOST_CLASSES:
            return False
    return True


def jpeg_options(is_colour: bool) -> list[str]:
    return ["COMPRESS=JPEG", f"JPEG_QUALITY={QUALITY}", f"PHOTOMETRIC={'YCBCR' if is_colour else 'MINISBLACK'}"]


def with_void_filled(colours: Array, is_filled: Array, block: int) -> Array:
    """JPEG would smear the black of the empty cells into the map's edge, so they get the colours that are near them.

    Each block of the file is compressed by itself, so only those that the edge runs through matter.
    """
    if is_filled.all():
        return colours
    result = colours.copy()
    for left, top, columns, rows in windows(is_filled.shape[1], is_filled.shape[0], block, block):
        part = np.s_[..., top : top + rows, left : left + columns]
        filled = is_filled[part]
        if filled.any() and not filled.all():
            step = _SAMPLE if filled[::_SAMPLE, ::_SAMPLE].any() else 1
            sums, counts = (np.zeros((count, block // step, block // step), np.float32) for count in (len(colours), 1))
            known = filled[::step, ::step]
            counts[:, : len(known), : known.shape[1]] = known
            sums[:, : len(known), : known.shape[1]] = colours[part][:, ::step, ::step] * known
            means = _spread(sums, counts).repeat(step, axis=2).repeat(step, axis=1)
            np.copyto(result[part], means[:, :rows, :columns], where=~filled)
    return result


def _spread(sums: Array, counts: Array) -> Array:
    """Each cell's mean, or else that of the smallest square round it that has one. Flat squares cost JPEG little."""
    means: Array = (sums / np.maximum(counts, 1) + 0.5).astype(np.uint8)
    if counts.all():
        return means
    coarse = _spread(_summed(sums), _summed(counts))
    return np.where(counts > 0, means, coarse.repeat(2, axis=-1).repeat(2, axis=-2))


def _summed(values: Array) -> Array:
    rows = values[..., ::2, :] + values[..., 1::2, :]
    squares: Array = rows[..., ::2] + rows[..., 1::2]
    return squares
