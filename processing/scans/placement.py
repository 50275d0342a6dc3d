"""Where a raster's pixels lie in its own system: by a geotransform, or by control points."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple, Protocol

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRectangle

from ...core import InputError
from ...core.arrays import Array, Pair
from ...core.language import tr
from ...core.systems.areas import Box
from ..crs.stated_crs import layer_crs
from ..layers import rasters

_TAB_POINT = re.compile(r"\(\s*([-+.\deE]+)\s*,\s*([-+.\deE]+)\s*\)\s*\(\s*([-+.\deE]+)\s*,\s*([-+.\deE]+)\s*\)")
_LONGEST_SIDECAR = 1_000_000


class Placement(Protocol):
    """Pixels are complex numbers, x + iy, from the image's top left corner with y downwards."""

    def to_pixels(self, east: Array, north: Array) -> Array: ...

    def from_pixels(self, pixels: Array) -> Pair: ...


class OnGrid(NamedTuple):
    geotransform: tuple[float, ...]

    @np.errstate(all="ignore")
    def to_pixels(self, east: Array, north: Array) -> Array:
        x0, xx, xy, y0, yx, yy = self.geotransform
        east, north = east - x0, north - y0
        pixels: Array = ((yy * east - xy * north) + 1j * (xx * north - yx * east)) / (xx * yy - xy * yx)
        return pixels

    @np.errstate(all="ignore")
    def from_pixels(self, pixels: Array) -> Pair:
        return rasters.apply_geotransform(self.geotransform, pixels.real, pixels.imag)


class ControlPoints(NamedTuple):
    pixels: Array
    places: Array
    """East + i·north."""


class Georeferencing(NamedTuple):
    given: OnGrid | ControlPoints
    crs: QgsCoordinateReferenceSystem
    extent: QgsRectangle


def georeferencing_of(layer: QgsRasterLayer, dataset: gdal.Dataset) -> Georeferencing:
    """The file's own, or that of an OziExplorer or MapInfo file beside it. The layer's CRS comes before a file's."""
    found = _in_dataset(dataset) or _in_ozi_file(dataset) or _in_tab_file(dataset)
    if found is None:
        raise rasters.not_georeferenced(layer)
    given, definition = found
    crs = layer_crs(layer)
    if not crs.isValid() and definition is not None:
        crs = QgsCoordinateReferenceSystem.fromWkt(definition.ExportToWkt(["FORMAT=WKT2_2019"]))
    if isinstance(given, OnGrid):
        x, y = Box(0, 0, dataset.RasterXSize, dataset.RasterYSize).lattice(2)
        box = Box.around(*given.from_pixels(x + 1j * y))
    elif np.isfinite(given.places).all():
        box = Box.around(given.places.real, given.places.imag)
    else:
        raise InputError(tr("A control point has a coordinate that is not a finite number."))
    return Georeferencing(given, crs, QgsRectangle(*box))


class _Found(NamedTuple):
    given: OnGrid | ControlPoints
    definition: osr.SpatialReference | None


def _in_dataset(dataset: gdal.Dataset) -> _Found | None:
    geotransform, points = rasters.geotransform_of(dataset), dataset.GetGCPs()
    if geotransform:
        return _Found(OnGrid(geotransform), dataset.GetSpatialRef())
    if not points:
        return None
    pixels = np.array([complex(point.GCPPixel, point.GCPLine) for point in points])
    places = np.array([complex(point.GCPX, point.GCPY) for point in points])
    return _Found(ControlPoints(pixels, places), dataset.GetGCPSpatialRef())


def _beside(dataset: gdal.Dataset, suffix: str) -> Path | None:
    image = Path(dataset.GetDescription())
    spellings = (image.with_suffix(one) for one in (suffix, suffix.upper()) if image.is_file())
    return next((path for path in spellings if path.is_file() and path.stat().st_size < _LONGEST_SIDECAR), None)


def _in_ozi_file(dataset: gdal.Dataset) -> _Found | None:
    path = _beside(dataset, ".map")
    if path is None or b"OziExplorer" not in path.read_bytes():
        return None
    with rasters.gdal_errors():
        described = rasters.open_raster(str(path))
        is_same = (described.RasterXSize, described.RasterYSize) == (dataset.RasterXSize, dataset.RasterYSize)
        return _in_dataset(described) if is_same else None


def _in_tab_file(dataset: gdal.Dataset) -> _Found | None:
    """GDAL looks for one only beside a TIFF or a JPEG."""
    path = _beside(dataset, ".tab")
    text = path.read_text(encoding="latin-1") if path else ""
    if not re.search(r'(?i)\bType\s+"RASTER"', text):
        return None
    definition, system = None, re.search(r"(?im)^\s*(CoordSys\s+Earth.*?)\s*$", text)
    try:
        east, north, x, y = np.array(_TAB_POINT.findall(text), float).T
    except ValueError as error:
        raise rasters.damaged(str(path), tr("it has no control points")) from error
    if system:
        definition = osr.SpatialReference()
        with rasters.gdal_errors():
            definition.ImportFromMICoordSys(system[1])
        # MapInfo can give the points of a projected map in degrees.
        if re.search(r'(?im)^\s*Units\s+"degree"', text):
            definition = definition.CloneGeogCS()
    return _Found(ControlPoints(x + 1j * y, east + 1j * north), definition)
