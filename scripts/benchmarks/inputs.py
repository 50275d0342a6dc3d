"""Seeded test data in Estonia."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

from gauss_lambert.core import wkb


def _places(count: int) -> np.ndarray:
    return np.random.default_rng(1).uniform((400_000, 6_400_000), (720_000, 6_600_000), (count, 2)).T


def _reference() -> osr.SpatialReference:
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(3301)
    return reference


def geopackage(count: int, vertices: int) -> str:
    """Points, or polygons with that many vertices, in L-EST97 and with three attributes."""
    path = Path(f"input_{count}_{vertices}.gpkg").resolve()
    if not path.exists():
        dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        layer = dataset.CreateLayer("input", _reference(), ogr.wkbPoint if vertices == 1 else ogr.wkbPolygon)
        for name, kind in ("number", ogr.OFTInteger), ("name", ogr.OFTString), ("value", ogr.OFTReal):
            layer.CreateField(ogr.FieldDefn(name, kind))
        ring = 50 * np.exp(2j * np.pi * (np.arange(vertices) % max(vertices - 1, 1)) / max(vertices - 1, 1))
        dataset.StartTransaction()
        for east, north in np.array_split(_places(count), count // 10_000 + 1, axis=1):
            shapes = (
                wkb.points(east, north)
                if vertices == 1
                else wkb.polygons(east[:, None] + ring.real, north[:, None] + ring.imag)
            )
            for number, shape in enumerate(shapes):
                feature = ogr.Feature(layer.GetLayerDefn())
                for index, value in enumerate((number, f"feature {number}", number / 7)):
                    feature.SetField(index, value)
                feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(shape))
                layer.CreateFeature(feature)
        dataset.CommitTransaction()
    return str(path)


def coordinate_list(count: int) -> str:
    path = Path(f"input_{count}.csv").resolve()
    with path.open("w", encoding="cp1257") as stream:
        stream.write("id;nimi;X;Y\n")
        for number, (east, north) in enumerate(_places(count).T):
            stream.write(f"{number:07d};Põlva;{north:.3f};{east:.3f}\n".replace(".", ","))
    return str(path)


def plain_list(count: int) -> str:
    """One that GDAL can read too."""
    path = Path(f"plain_{count}.csv").resolve()
    rows = (
        f"{number},point {number},{north:.3f},{east:.3f}\n" for number, (east, north) in enumerate(_places(count).T)
    )
    path.write_text("id,name,north,east\n" + "".join(rows), encoding="utf-8")
    return str(path)


def shapefile(count: int) -> str:
    path = str(Path(f"input_{count}.shp").resolve())
    gdal.VectorTranslate(path, geopackage(count, 1), layerCreationOptions=["ENCODING=UTF-8"])
    return path


def scan(side: int) -> str:
    path = str(Path(f"input_{side}.tif").resolve())
    dataset = gdal.GetDriverByName("GTiff").Create(path, side, side, 3, options=["TILED=YES", "SPARSE_OK=YES"])
    dataset.SetGeoTransform((540_000, 1, 0, 6_590_000, 0, -1))
    dataset.SetSpatialRef(_reference())
    return path
