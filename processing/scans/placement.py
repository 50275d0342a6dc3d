"""Where a raster's pixels lie in its own system: by a geotransform, or by control points."""

from __future__ import annotations

import re
from contextlib import suppress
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
from .ozi_file import read_ozi_file

_TAB_POINT = re.compile(r"\(\s*([-+.\deE]+)\s*,\s*([-+.\deE]+)\s*\)\s*\(\s*([-+.\deE]+)\s*,\s*([-+.\deE]+)\s*\)")
_LONGEST_SIDECAR = 1_000_000
# A turn, in radians, that is only rounding.
_NORTH_UP = 1e-9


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
    # GDAL hands over a plain grid for points that agree, as two or three always do, so we read those files ourselves.
    # A VRT lists the files of its sources, but has a placement of its own.
    files = () if dataset.GetDriver().ShortName == "VRT" else dataset.GetFileList() or ()
    is_by_sidecar = any(Path(name).suffix.lower() in (".map", ".tab") for name in files)
    own = _in_dataset(dataset)
    found = own if own and not is_by_sidecar else _in_ozi_file(dataset) or _in_tab_file(dataset) or own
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


def _by_points(pixels: Array, places: Array, definition: osr.SpatialReference | None) -> _Found:
    """Points that make a north-up grid were written by a program. Any two do, but that is meant only in degrees."""
    points = [gdal.GCP(place.real, place.imag, 0, pixel.real, pixel.imag) for pixel, place in zip(pixels, places)]
    if len(points) > 2 or (definition is not None and definition.IsGeographic()):
        with suppress(InputError), rasters.gdal_errors():
            grid = gdal.GCPsToGeoTransform(points, False)
            if grid and max(abs(grid[2]), abs(grid[4])) < _NORTH_UP * min(grid[1], -grid[5]):
                return _Found(OnGrid(grid), definition)
    return _Found(ControlPoints(pixels, places), definition)


def _in_ozi_file(dataset: gdal.Dataset) -> _Found | None:
    path = _beside(dataset, ".map")
    if path is None or b"OziExplorer" not in path.read_bytes():
        return None
    return _by_points(*read_ozi_file(path, (dataset.RasterXSize, dataset.RasterYSize)))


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
    return _by_points(x + 1j * y, east + 1j * north, definition)
