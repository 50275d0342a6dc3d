"""QGIS reads a geometry collection that has heights as no geometry at all."""

import json

import ezdxf
import pytest
from osgeo import ogr

from support import between_crs, run

LINE, POINT = [[540000, 6500000, 7], [540100, 6500000, 8]], [540050, 6500050, 9]


def vertices(geometry):
    return [one for part in geometry for one in vertices(part)] if geometry.GetGeometryCount() else geometry.GetPoints()


def converted(path, tmp_path):
    done = run("reproject", INPUT=str(path), SOURCE="L-EST97", TARGET="ETRS-TM35", OUTPUT=str(tmp_path / "new.gpkg"))
    dataset = ogr.Open(done["OUTPUT"])
    return [vertices(feature.GetGeometryRef()) for feature in dataset.GetLayer()]


def expected(*points):
    return [pytest.approx((*between_crs(3301, 25835, east, north), z), abs=0.001) for east, north, z in points]


def test_in_a_geojson(tmp_path):
    parts = [{"type": "LineString", "coordinates": LINE}, {"type": "Point", "coordinates": POINT}]
    feature = {"type": "Feature", "properties": {}, "geometry": {"type": "GeometryCollection", "geometries": parts}}
    (tmp_path / "old.geojson").write_text(json.dumps(feature))
    assert converted(tmp_path / "old.geojson", tmp_path) == [expected(*LINE, POINT)]


def test_a_drawings_block_with_a_mesh_after_a_spline_of_fit_points(tmp_path):
    drawing = ezdxf.new()
    block, model = drawing.blocks.new("MAP"), drawing.modelspace()
    block.add_point(POINT)
    block.add_polyface().append_face([*LINE, POINT])
    model.add_line(*LINE)
    model.add_spline([*LINE, POINT])
    model.add_blockref("MAP", (0, 0))
    drawing.saveas(tmp_path / "old.dxf")
    assert converted(tmp_path / "old.dxf", tmp_path) == [expected(*LINE), expected(POINT, *LINE, POINT, LINE[0])]
