"""The GeoPackages that we fill ourselves are sound by SQLite's own checks, and GDAL can search and edit them."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from osgeo import gdal, ogr
from osgeo_utils.samples import validate_gpkg

from gauss_lambert.processing.outputs.geopackage import packed_index
from support import layer, run


def written(path, kind, shapes):
    return run("reproject", INPUT=layer(kind, "EPSG:3301", shapes), TARGET="L-EST92", OUTPUT=str(path))["OUTPUT"]


def checks(path):
    with closing(sqlite3.connect(path)) as database:
        return [
            database.execute(one).fetchone()[0]
            for one in ("SELECT rtreecheck('rtree_a_geom')", "PRAGMA integrity_check")
        ]


def found_in(table, *box):
    table.SetSpatialFilterRect(*box)
    return sorted(feature.GetFID() for feature in table)


@pytest.mark.parametrize("count", [0, 1, 51, 52, 2602, 6000])
def test_the_index_finds_what_a_full_search_finds(tmp_path, monkeypatch, count):
    monkeypatch.setattr(packed_index, "_MOST_WAITING", 3000)
    random = np.random.default_rng(count)
    places = random.uniform((5e5, 65e5), (6e5, 66e5), (count, 2))
    path = written(tmp_path / "a.gpkg", "Point", [*(f"Point({e} {n})" for e, n in places), None, "Point EMPTY"])
    assert checks(path) == ["ok", "ok"]
    dataset = gdal.OpenEx(path, gdal.OF_UPDATE)
    table = dataset.GetLayer(0)
    assert table.GetFeatureCount() == count + 2
    for centre, reach in zip(places[:20], random.uniform(0.001, 20_000, 20)):
        inside = np.flatnonzero((np.abs(places - centre) <= reach).all(axis=1)) + 1
        assert found_in(table, *(centre - reach), *(centre + reach)) == inside.tolist()
    if count:
        assert table.GetExtent() == pytest.approx(np.ravel([places.min(axis=0), places.max(axis=0)], "F"), abs=1e-6)

    dataset.ExecuteSQL("DELETE FROM a WHERE fid % 4 > 0 OR fid < 200")
    added = ogr.Feature(table.GetLayerDefn())
    added.SetGeometry(ogr.CreateGeometryFromWkt("POINT (1 1)"))
    table.CreateFeature(added)
    assert found_in(table, 0, 0, 2, 2) == [count + 3]
    del table, dataset
    assert checks(path) == ["ok", "ok"]


def test_an_arc_is_found_beyond_its_vertices_and_its_type_is_registered(tmp_path):
    path = written(
        tmp_path / "a.gpkg", "LineString", ["CircularString(499900 6500000, 499920 6500060, 500100 6500000)"]
    )
    dataset = gdal.OpenEx(path)
    assert found_in(dataset.GetLayer(0), 499990, 6500090, 500010, 6500110) == [1]
    with closing(sqlite3.connect(path)) as database:
        assert ("gpkg_geom_CIRCULARSTRING",) in database.execute(
            "SELECT extension_name FROM gpkg_extensions"
        ).fetchall()


@pytest.mark.parametrize("kind", ["PointZ", "MultiPolygon", "Polygon"])
def test_gdals_validator_passes_it(tmp_path, kind):
    ring = "((5e5 65e5, 6e5 65e5, 6e5 66e5, 5e5 65e5))"
    shapes = ["PointZ(5e5 65e5 1)"] if kind == "PointZ" else [f"Polygon{ring}", f"MultiPolygon({ring})"]
    assert validate_gpkg.check(written(tmp_path / "a.gpkg", kind, [*shapes, None]), abort_at_first_error=False) == []
