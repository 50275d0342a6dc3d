"""Seeded test data in Estonia and Finland."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

from gauss_lambert.core import wkb

_IN_L_EST, _IN_YKJ = ((400_000, 6_400_000), (720_000, 6_600_000)), ((3_300_000, 6_750_000), (3_600_000, 7_100_000))
_FIELDS = {
    "number": ogr.OFTInteger,
    "name": ogr.OFTString,
    "value": ogr.OFTReal,
    "surveyed": ogr.OFTDate,
    "changed": ogr.OFTDateTime,
    "checked": ogr.OFTInteger,
}


def _places(count: int, corners: tuple[tuple[int, int], ...] = _IN_L_EST) -> np.ndarray:
    return np.random.default_rng(1).uniform(*corners, (count, 2)).T


def _reference(code: int) -> osr.SpatialReference:
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(code)
    return reference


def _values(number: int) -> list[object]:
    """Each field but the first is NULL now and then."""
    day = f"{1920 + number % 100}-{1 + number % 12:02}-{1 + number % 28:02}"
    values = [f"Järvi {number}", round(number / 7, 3), day, f"{day}T12:{number % 60:02}:00Z", number % 2]
    return [number, *(None if number % (7 + index) == 0 else value for index, value in enumerate(values))]


def geopackage(count: int, vertices: int) -> str:
    """Points, or polygons with that many vertices, in YKJ."""
    path = Path(f"input_{count}_{vertices}.gpkg").resolve()
    if path.exists():
        return str(path)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer("input", _reference(2393), ogr.wkbPoint if vertices == 1 else ogr.wkbPolygon)
    for name, kind in _FIELDS.items():
        field = ogr.FieldDefn(name, kind)
        field.SetSubType(ogr.OFSTBoolean if name == "checked" else ogr.OFSTNone)
        layer.CreateField(field)
    ring = 50 * np.exp(2j * np.pi * (np.arange(vertices) % max(vertices - 1, 1)) / max(vertices - 1, 1))
    dataset.StartTransaction()
    for east, north in np.array_split(_places(count, _IN_YKJ), count // 10_000 + 1, axis=1):
        shapes = (
            wkb.points(east, north)
            if vertices == 1
            else wkb.polygons(east[:, None] + ring.real, north[:, None] + ring.imag)
        )
        for number, shape in enumerate(shapes):
            feature = ogr.Feature(layer.GetLayerDefn())
            for index, value in enumerate(_values(number)):
                if value is not None:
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


def control_points(layout: str, count: int) -> tuple[np.ndarray, np.ndarray]:
    """In a local grid and in L-EST97, as east + i·north, to the millimetre."""
    random, number = np.random.default_rng(1), np.arange(count)
    spots, scatter, noise = (random.normal(size=(count, 2)) @ [1, 1j] for _ in range(3))
    row, column = np.divmod(number, round(count**0.5))
    along = number / count
    old = {
        "random": random.uniform(-15_000, 15_000, (count, 2)) @ [1, 1j],
        "grid": 100 * (column + 1j * row),
        "clusters": 10_000 * spots[number % 5] + 200 * scatter,
        "road": 30_000 * along * np.exp(1j) + 1500 * np.sin(9 * along) + 2 * (number % 2),
    }[layout] + (50_000 + 50_000j)
    return np.round(old, 3), np.round(old * 1.00002 * np.exp(0.01j) + 550_000 + 6_450_000j + 0.02 * noise, 3)


def control_list(layout: str, count: int) -> str:
    path = Path(f"control_{layout}_{count}.csv").resolve()
    rows = (
        f"P{number},{old.imag:.3f},{old.real:.3f},{new.imag:.3f},{new.real:.3f}\n"
        for number, (old, new) in enumerate(zip(*control_points(layout, count)))
    )
    path.write_text("name,old_x,old_y,new_x,new_y\n" + "".join(rows), encoding="utf-8")
    return str(path)


def shapefile(count: int) -> str:
    path = str(Path(f"input_{count}.shp").resolve())
    if not Path(path).exists():
        # A shapefile has no field for a date with a time.
        fields = [name for name in _FIELDS if name != "changed"]
        gdal.VectorTranslate(path, geopackage(count, 1), selectFields=fields, layerCreationOptions=["ENCODING=UTF-8"])
    return path


def scan(side: int) -> str:
    path = str(Path(f"input_{side}.tif").resolve())
    dataset = gdal.GetDriverByName("GTiff").Create(path, side, side, 3, options=["TILED=YES", "SPARSE_OK=YES"])
    dataset.SetGeoTransform((540_000, 1, 0, 6_590_000, 0, -1))
    dataset.SetSpatialRef(_reference(3301))
    return path
