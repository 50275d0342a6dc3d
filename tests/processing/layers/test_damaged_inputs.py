"""A damaged input is an error, and not a part of the data."""

import struct

import pytest
from osgeo import gdal

from support import coordinates, layer, point_layer, refusal, run

COUNT = 1500


def saved(path):
    places = [f"Point({500000 + n} 6500000)" for n in range(COUNT)]
    source = layer("Point", "EPSG:3301", places, "name:string(20)", [(f"point {n}",) for n in range(COUNT)])
    return run("reproject", INPUT=source, TARGET="L-EST97", OUTPUT=str(path))["OUTPUT"]


def says_damaged(source, output):
    message = refusal("reproject", INPUT=source, TARGET="WGS84", OUTPUT=str(output))
    return not output.exists() and ("is damaged" in message or "Could not load" in message)


@pytest.mark.parametrize("share", [0.6, 0.999])
@pytest.mark.parametrize(
    ("main", "part"),
    [("shp", "dbf"), ("shp", "shp"), ("shp", "shx"), ("fgb", "fgb"), ("gml", "gml"), ("tab", "dat"), ("mif", "mid")],
)
def test_a_cut_file(tmp_path, main, part, share):
    source, file = saved(tmp_path / f"a.{main}"), tmp_path / f"a.{part}"
    file.write_bytes(file.read_bytes()[: int(file.stat().st_size * share)])
    assert says_damaged(source, tmp_path / "out.gpkg")


def test_a_flatgeobuf_that_is_cut_between_two_features(tmp_path):
    source, file = saved(tmp_path / "a.fgb"), tmp_path / "a.fgb"
    data = file.read_bytes()
    end = next(
        at for at in range(len(data) - 8, 0, -1) if int.from_bytes(data[at : at + 4], "little") == len(data) - at - 4
    )
    file.write_bytes(data[:end])
    assert says_damaged(source, tmp_path / "out.gpkg")


def test_a_geopackage_with_a_bad_page(tmp_path):
    source, file = saved(tmp_path / "a.gpkg"), tmp_path / "a.gpkg"
    data = bytearray(file.read_bytes())
    page = data.index(b"point 1000") // 4096 * 4096
    data[page : page + 4096] = bytes(4096)
    file.write_bytes(data)
    assert says_damaged(source, tmp_path / "out.gpkg")


def test_deleted_rows_of_a_shapefile_are_no_damage(tmp_path):
    source = saved(tmp_path / "a.shp")
    dataset = gdal.OpenEx(source, gdal.OF_UPDATE, open_options=["AUTO_REPACK=NO"])
    dataset.GetLayer(0).DeleteFeature(3)
    del dataset
    result = run("reproject", INPUT=source, TARGET="WGS84")
    assert (len(result.records()), "could be read" in result.warnings) == (COUNT - 1, True)


def test_a_spatialite_geometry_in_a_geopackage_is_no_damage(tmp_path):
    """QGIS's own map of the world has two such. The form is that of SpatiaLite's "BLOB-Geometry" page."""
    path = str(tmp_path / "points.gpkg")
    run(
        "reproject", INPUT=point_layer("EPSG:3301", (540000, 6500000), (540000, 6400000)), TARGET="L-EST97", OUTPUT=path
    )
    place = (541000, 6501000)
    blob = struct.pack("<BBi4dBi2dB", 0, 1, 3301, *place, *place, 0x7C, 1, *place, 0xFE)
    dataset = gdal.OpenEx(path, gdal.OF_UPDATE)
    dataset.ExecuteSQL(f"UPDATE points SET geom = x'{blob.hex()}' WHERE fid = 2")
    del dataset
    done = run("reproject", INPUT=path, TARGET="L-EST97", OUTPUT=str(tmp_path / "new.gpkg"))
    assert coordinates(done.layer()).tolist() == [[540000, 6500000], [*place]]
