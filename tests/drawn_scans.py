"""Scans of map sheets that never were: drawn with PROJ alone, turned and shrunk, with marks at known places."""

from typing import NamedTuple

import numpy as np
import pyproj
from osgeo import gdal

from support import by_proj, cell_centres

_TO_ETRS89 = "+proj=pipeline +step +inv {plane} +step +proj=cart {ellipsoid} +step +proj=helmert {shift} +step +inv +proj=cart +ellps=GRS80 +step {target}"  # noqa: E501
L_EST = "+proj=lcc +lat_0=57.5175539305556 +lon_0=24 +lat_1=59.3333333333333 +lat_2=58 +x_0=500000 +y_0=6375000 +ellps=GRS80"  # noqa: E501
TM35FIN = "+proj=utm +zone=35 +ellps=GRS80"
_SHIFTS = {
    "+ellps=krass": "+x=21.53219 +y=-97.00027 +z=-60.74046 +rx=-0.99548 +ry=-0.58147 +rz=-0.2418 +s=-4.5981",
    "+ellps=intl": "+x=-96.0617 +y=-82.4278 +z=-121.7535 +rx=-4.80107 +ry=-0.34543 +rz=1.37646 +s=1.4964",
    "+ellps=bessel": "+x=372.87 +y=149.23 +z=585.29",
}
ZONE_4, ZONE_5 = (f"+proj=tmerc +lon_0={6 * zone - 3} +x_0={zone}500000 +ellps=krass" for zone in (4, 5))
KKJ_2 = "+proj=tmerc +lon_0=24 +x_0=2500000 +ellps=intl"
LAMBERT_SOUTH = "+proj=lcc +lat_1=58.1 +lat_0=58.1 +lon_0=25 +k_0=0.999975 +ellps=bessel"
MARKS = [(u, v) for u in (0.04, 0.5, 0.96) for v in (0.04, 0.5, 0.96)]


class Paper(NamedTuple):
    """A frame in a plane, and what became of the paper on its way through the scanner."""

    plane: str
    box: tuple
    """West, south, east and north: in degrees if they are small, and else in the plane."""
    pixels: int = 900
    turn_deg: float = 2.5
    shrink: tuple = (0.988, 0.997)
    taper: float = 0.002
    """How much shorter the top is than the bottom."""

    def on_plane(self, u, v):
        """From shares of the frame's width and height."""
        west, south, east, north = self.box
        x, y = west + np.asarray(u) * (east - west), south + np.asarray(v) * (north - south)
        x, y = pyproj.Proj(self.plane)(x, y) if abs(north) <= 90 else (x, y)
        return x + 1j * y

    @property
    def metres_a_pixel(self):
        return abs(self.on_plane(1, 1) - self.on_plane(0, 0)) / (0.95 * self.pixels)

    def pixel(self, u, v):
        z = (self.on_plane(u, v) - self.on_plane(0.5, 0.5)) / self.metres_a_pixel
        z = z.real * self.shrink[0] * (1 - self.taper * z.imag / (0.7 * self.pixels)) + 1j * z.imag * self.shrink[1]
        return np.conjugate(z * np.exp(1j * np.radians(self.turn_deg))) + self.pixels * (0.5 + 0.5j)

    @property
    def corners(self):
        return "; ".join(f"{p.real:.2f},{p.imag:.2f}" for p in self.pixel([0, 1, 1, 0], [1, 1, 0, 0]))

    def by_proj(self, u, v, target):
        ellipsoid = self.plane.split()[-1]
        shift = f"{_SHIFTS[ellipsoid]} +convention=coordinate_frame"
        pipeline = _TO_ETRS89.format(plane=self.plane, ellipsoid=ellipsoid, shift=shift, target=target)
        east, north = by_proj(pipeline, self.on_plane(u, v).real, self.on_plane(u, v).imag)
        return east + 1j * north

    def draw(self, path, ground=40):
        """Bright marks on an even ground."""
        x, y = np.meshgrid(*[np.arange(self.pixels) + 0.5] * 2)
        nearest = np.min([np.abs(x + 1j * y - self.pixel(u, v)) for u, v in MARKS], axis=0)
        return write_image(path, (ground + 200 * np.exp(-((nearest / 3) ** 2))).astype(np.uint8))


def write_image(path, values, palette=None, options=()):
    """Bytes with no place on the map, in the format that the suffix names."""
    bands = np.array(values, np.uint8, ndmin=3)
    image = gdal.GetDriverByName("MEM").Create("", bands.shape[2], bands.shape[1], len(bands))
    image.WriteRaster(0, 0, bands.shape[2], bands.shape[1], bands.tobytes())
    if palette:
        table = gdal.ColorTable()
        for index, colour in enumerate(palette):
            table.SetColorEntry(index, colour)
        image.GetRasterBand(1).SetColorTable(table)
    driver = {"png": "PNG", "jpg": "JPEG", "tif": "GTiff", "gif": "GIF", "bmp": "BMP"}[str(path)[-3:]]
    gdal.GetDriverByName(driver).CreateCopy(str(path), image, options=list(options))
    return str(path)


def bright_spot(path, near, threshold=90):
    """The centre of the bright cells within 12 cells of a place, as east + i·north."""
    dataset = gdal.Open(path)
    band, (east, north) = dataset.GetRasterBand(1), cell_centres(dataset)
    values, places = band.ReadAsArray().astype(float), east + 1j * north
    is_near = (np.abs(places - near) < 12 * dataset.GetGeoTransform()[1]) & (band.GetMaskBand().ReadAsArray() > 0)
    return np.average(places[is_near], weights=np.maximum(values[is_near] - threshold, 0))
