"""Layers and scans for the jobs. Their right places come from PROJ alone."""

import numpy as np
import pyproj
from drawn_scans import L_EST, ZONE_4, ZONE_5, Paper, write_image
from osgeo import ogr, osr

from support import by_proj

# A road near Tartu, east first.
ROAD_IN_ZONE_5 = [(5478000, 6468000), (5483760, 6474280), (5490500, 6475500), (5494000, 6483000), (5501000, 6485500)]


def write_layer(path, epsg, geometries, **columns):
    """Columns are lists of texts."""
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(epsg or 4326)
    dataset = ogr.GetDriverByName({".gpkg": "GPKG", ".shp": "ESRI Shapefile"}[path.suffix]).CreateDataSource(str(path))
    shapes = [ogr.CreateGeometryFromWkt(wkt) for wkt in geometries]
    table = dataset.CreateLayer(path.stem, reference if epsg else None, shapes[0].GetGeometryType())
    for name in columns:
        table.CreateField(ogr.FieldDefn(name))
    for row, shape in enumerate(shapes):
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetGeometry(shape)
        for name, values in columns.items():
            feature.SetField(name, values[row])
        table.CreateFeature(feature)
    return str(path)


def points(places):
    return [f"POINT ({east} {north})" for east, north in places]


def line(places):
    return [f"LINESTRING ({', '.join(f'{east} {north}' for east, north in places)})"]


def zone_5_in_l_est(places):
    """By EPSG:1332."""
    shift = "+x=21.53219 +y=-97.00027 +z=-60.74046 +rx=-0.99548 +ry=-0.58147 +rz=-0.2418 +s=-4.5981"
    pipeline = (
        f"+proj=pipeline +step +inv {ZONE_5} +step +proj=cart +ellps=krass +step +proj=helmert {shift} "
        f"+convention=coordinate_frame +step +inv +proj=cart +ellps=GRS80 +step {L_EST}"
    )
    return np.transpose(by_proj(pipeline, *np.transpose(places)))


def soviet_sheet(number, **damage):
    """A 1:100 000 sheet, such as O-35-54 for (35, 54)."""
    column, (row, place) = number[0], divmod(number[1] - 1, 12)
    west, north = 6 * (column - 31) + place / 2, 60 - row / 3
    return Paper(ZONE_4 if column == 34 else ZONE_5, (west, north - 1 / 3, west + 0.5, north), 1100, **damage)


def draw_map(paper, path, tint=(0, 0, 0)):
    """Woods, lakes and contours that go on from sheet to sheet, in a frame, with a white mark in the middle."""
    image = np.empty((paper.pixels, paper.pixels, 3))
    image[:] = 240, 231, 205
    u, v = np.meshgrid(*[np.linspace(-0.03, 1.03, 1500)] * 2)
    place = paper.on_plane(u, v)
    longitude, latitude = pyproj.Proj(paper.plane)(place.real, place.imag, inverse=True)
    x, y = longitude * 29, latitude * 55
    relief = np.sin(x + 1.3 * np.sin(0.7 * y)) + np.sin(1.1 * y + np.sin(0.6 * x)) + 0.4 * np.sin(2.3 * x - 1.9 * y)
    outside = np.maximum(np.maximum(-u, u - 1), 1.25 * np.maximum(-v, v - 1))
    colours = np.empty((*u.shape, 3))
    for where, colour in (
        (outside < 1, (240, 231, 205)),
        ((relief > 0.5) & (outside < 0), (178, 208, 150)),
        ((relief < -1.7) & (outside < 0), (160, 200, 230)),
        ((relief % 0.45 < 0.035) & (outside < 0), (200, 150, 100)),
        ((np.abs(outside) < 0.0012) | (np.abs(outside - 0.025) < 0.004), (30, 30, 30)),
    ):
        colours[where] = colour
    pixel = paper.pixel(u, v)
    image[pixel.imag.astype(int), pixel.real.astype(int)] = colours
    image = np.minimum(image + tint, 245)
    column, row = np.meshgrid(*[np.arange(paper.pixels) + 0.5] * 2)
    image[np.abs(column + 1j * row - paper.pixel(0.5, 0.5)) < 3] = 255
    return write_image(path, image.transpose(2, 0, 1))
