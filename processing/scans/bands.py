"""The output's bands: how they mark empty cells, and what they keep of the input's."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...core.arrays import Array
from ...core.language import tr
from ..framework.job import Job
from ..layers import rasters
from ..outputs.provenance import ITEM_PREFIX
from .cells import OPAQUE, Cells, Progress, bands_of
from .jpeg import RGB, jpeg_options

_OUTDATED = ("STATISTICS_", "AREA_OR_POINT", "TIFFTAG_XRES", "TIFFTAG_YRES", "TIFFTAG_RESOLUTIONUNIT", ITEM_PREFIX)


class Bands:
    """Empty cells get the input's alpha or nodata, or else an unused value, or else a new alpha band.

    JPEG keeps no value exactly, so its arrays have an alpha channel, which the file holds as a mask.
    """

    def __init__(self, job: Job, layer: QgsRasterLayer | None, cells: Cells, progress: Progress, is_jpeg: bool) -> None:
        self._job, self._cells, self.is_jpeg = job, cells, is_jpeg
        self._bands = bands_of(cells.dataset)[: -1 if cells.has_alpha else None]
        self.source_nodata = [self._nodata_of(layer, band) for band in self._bands]
        self.nodata = [None if is_jpeg else value for value in self.source_nodata]
        self.has_alpha = cells.has_alpha or is_jpeg
        self.has_palette = self._bands[0].GetColorTable() is not None
        self.dtype, self.gdal_type = cells.dtype, cells.gdal_type
        """Of the arrays, which may be wider than the file's type."""
        self.file_type = cells.file_type
        self._options = ["PIXELTYPE=SIGNEDBYTE"] if cells.is_signed_byte and cells.file_type == gdal.GDT_Byte else []
        if not self.has_alpha and None in self.nodata:
            unused = self._unused_value(progress)
            unused = self._widen() if unused is None else unused
            if unused is None:
                job.info(tr("An alpha band marks what lies outside the raster."))
                self.has_alpha = True
            else:
                job.info(tr("The unused value {value} marks what lies outside the raster.", value=unused))
                self.nodata = [unused if value is None else value for value in self.nodata]
        self.count = len(self._bands) + self.has_alpha
        self.in_file = self.count - is_jpeg
        """How many of the arrays' channels are bands of the file."""
        is_gapless = not (cells.has_alpha or cells.has_mask) and set(self.source_nodata) == {None}
        self.adds_alpha = self.has_alpha and is_gapless
        """Whether alpha marks only what lies outside the input."""
        self.opaque = 65535 if cells.has_alpha and cells.dtype == np.uint16 else OPAQUE
        self.empty: Array = np.array([*(value or 0 for value in self.nodata), 0][: self.count], self.dtype)
        """Each band's value in an empty cell."""

    def _widen(self) -> int | None:
        """Make room for one more value, where an alpha band won't do.

        Signed bytes can't hold alpha, and QGIS would draw a palette with alpha as red and green.
        """
        if self._cells.is_signed_byte:
            self.file_type, self._options, unused = gdal.GDT_Int16, [], -(2**15)
        elif self.has_palette and self.dtype == np.uint8 and len(self._bands) == 1:
            # With all 16 bits, the palette and QGIS's legend would have 65 536 entries.
            self.dtype, self.gdal_type = np.dtype(np.uint16), gdal.GDT_UInt16
            self.file_type, self._options, unused = gdal.GDT_UInt16, ["NBITS=9"], 256
        else:
            return None
        self._job.info(tr("All 256 values of a byte are in use, so the output's cells are wider than a byte."))
        return unused

    def _nodata_of(self, layer: QgsRasterLayer | None, band: gdal.Band) -> float | None:
        """The file's own value, or else the one in the layer's properties, which GDAL doesn't see."""
        value: float | None = band.GetNoDataValue()
        spans = layer.dataProvider().userNoDataValues(band.GetBand()) if layer else []
        if len(spans) == 1 and spans[0].min() == spans[0].max() and value is None:
            value = spans[0].min()
        elif spans and band.GetBand() == 1:
            self._job.warn(
                tr("Only the file's own nodata value is kept, and not those that are set in the layer's properties.")
            )
        if value is None or self._cells.dtype.kind not in "iu":
            return value
        low, high = self._range
        # A value that no cell can hold marks nothing.
        return int(value) if low <= value <= high and value == int(value) else None

    @property
    def _range(self) -> tuple[int, int]:
        limits = np.iinfo(np.int8 if self._cells.is_signed_byte else self._cells.dtype.name)
        return int(limits.min), int(limits.max)

    def _unused_value(self, progress: Progress) -> float | None:
        """NaN, or an integer from the far end of the type's range. A colour picture gets none."""
        if self._cells.dtype.kind not in "iu":
            return math.nan
        if len(self._bands) > 1 and self._cells.dtype == np.uint8:
            return None
        low, high = self._range
        # In a byte any value may serve. In a wider type, only the last is sure to be no real one.
        unused = set(range(low, high + 1)) if high - low == 255 else {low or high}
        for piece in self._cells.read_all(progress):
            values = piece[: len(self._bands)].ravel()
            if len(unused) > 1:
                unused -= set((np.flatnonzero(np.bincount(values - low if low else values)) + low).tolist())
            elif not unused or (values == min(unused)).any():
                return None
        return (min if low else max)(unused, default=None)

    def is_filled(self, values: Array) -> Array:
        """Which cells of a window of the output have a value in every band."""
        filled: Array = values[-1] != 0 if self.has_alpha else np.ones(values.shape[1:], bool)
        for plane, nodata in zip(values, self.nodata):
            if nodata is not None:
                filled &= ~np.isnan(plane) if math.isnan(nodata) else plane != nodata
        return filled

    def for_file(self, values: Array) -> Array:
        """Signed bytes are worked on as a wider type, and have to fit a byte again."""
        if not self._cells.is_signed_byte or self.file_type == self.gdal_type:
            return values
        # Cubic resampling can overshoot, but must not land on a nodata value at the end of the range.
        values = np.where(values < -128, -127, np.where(values > 127, 126, values)).astype(self.dtype)
        return values % 256 if self.file_type == gdal.GDT_Byte else values

    @property
    def creation_options(self) -> list[str]:
        is_colour = [band.GetColorInterpretation() for band in self._bands[:3]] == RGB
        if self.is_jpeg:
            return jpeg_options(is_colour)
        options = [*self._options, "COMPRESS=DEFLATE", "ZLEVEL=1", "NUM_THREADS=ALL_CPUS"]
        if self.has_palette:
            return options
        options.append(f"PHOTOMETRIC={'RGB' if is_colour else 'MINISBLACK'}")
        # To store the difference from the cell before makes photos and heights smaller.
        if self.dtype.kind == "f":
            return [*options, "PREDICTOR=3"]
        return [*options, "PREDICTOR=2"] if self.dtype.kind in "iu" and self.dtype.itemsize <= 4 else options

    @property
    def _shares_nodata(self) -> bool:
        return len({str(value) for value in self.nodata}) == 1

    @property
    def _tiff_holds_palette(self) -> bool:
        return self.count - self.has_alpha == 1 and self._cells.dtype in (np.uint8, np.uint16)

    def describe(self, output: gdal.Dataset) -> None:
        """Give a new GeoTIFF all that it can hold of the input's facts."""
        output.SetMetadata(_lasting(self._cells.dataset.GetMetadata()))
        for old, new, nodata in zip(self._bands, bands_of(output), self.nodata):
            new.SetMetadata(_lasting(old.GetMetadata()))
            new.SetDescription(old.GetDescription())
            new.SetUnitType(old.GetUnitType())
            if (old.GetScale() or 1, old.GetOffset() or 0) != (1, 0):
                new.SetScale(old.GetScale() or 1)
                new.SetOffset(old.GetOffset() or 0)
            if nodata is not None and self._shares_nodata:
                new.SetNoDataValue(nodata)
            if _has_table(old):
                # From GDAL 3.12 it goes into the GeoTIFF, and before that into the .aux.xml file.
                new.SetDefaultRAT(old.GetDefaultRAT())
            if not old.GetColorTable():
                new.SetColorInterpretation(old.GetColorInterpretation())
            elif self._tiff_holds_palette:
                new.SetColorTable(old.GetColorTable())
        if self.is_jpeg:
            output.CreateMaskBand(gdal.GMF_PER_DATASET)
        elif self.has_alpha:
            output.GetRasterBand(self.count).SetColorInterpretation(gdal.GCI_AlphaBand)

    def write_sidecar(self, path: Path) -> None:
        """What a GeoTIFF can't hold. GDAL puts it in an .aux.xml file when the GeoTIFF is open for reading only."""
        sidecar = path.with_name(f"{path.name}.aux.xml")
        written = sidecar.read_bytes() if sidecar.is_file() else b""
        marks = {b"<SRS": tr("this CRS"), b"<GDALRasterAttributeTable": tr("the attribute table")}
        beside = [what for mark, what in marks.items() if mark in written]
        with rasters.writing():
            output = rasters.open_raster(str(path))
            try:
                for old, new, nodata in zip(self._bands, bands_of(output), self.nodata):
                    palette = old.GetColorTable()
                    if nodata is not None and not self._shares_nodata:
                        new.SetNoDataValue(nodata)
                        beside.append(tr("each band's own nodata value"))
                    if palette and (not self._tiff_holds_palette or _is_translucent(palette, nodata)):
                        new.SetColorTable(palette)
                        beside.append(tr("the whole palette"))
                    if _has_table(old) and not _has_table(new):
                        self._job.warn(tr("GDAL could not store the attribute table, so the output has none."))
                    if old.GetCategoryNames():
                        new.SetCategoryNames(old.GetCategoryNames())
                        beside.append(tr("the names of the classes"))
            finally:
                del output
        if beside:
            self._job.warn(
                tr(
                    "A GeoTIFF can't hold {what}. That is kept in the .aux.xml file beside it: copy the two together.",
                    what=", ".join(dict.fromkeys(beside)),
                )
            )


def _has_table(band: gdal.Band) -> bool:
    table = band.GetDefaultRAT()
    return bool(table and table.GetColumnCount())


def _lasting(metadata: dict[str, str]) -> dict[str, str]:
    """Without what the warp makes untrue."""
    return {key: value for key, value in metadata.items() if not key.startswith(_OUTDATED)}


def _is_translucent(palette: gdal.ColorTable, nodata: float | None) -> bool:
    return any(palette.GetColorEntry(index)[3] != OPAQUE for index in range(palette.GetCount()) if index != nodata)
