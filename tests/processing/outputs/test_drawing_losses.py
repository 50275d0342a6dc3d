"""A layer that is written as DXF says what it has lost."""

import ezdxf
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from support import ROOT, layer, run

DATA = ROOT / "tests" / "data"
FLATTENED = "of the features: they become flat, and lose the heights of their vertices"


def converted(source, path, system="ETRS-TM35FIN"):
    return run("reproject", INPUT=source, SOURCE=system, TARGET="ETRS-GK25", OUTPUT=str(path)).warnings


def test_the_site_plan_names_each_loss_and_the_tool_that_has_none(tmp_path):
    warnings = converted(str(DATA / "site_plan.dxf"), tmp_path / "a.dxf", "KKJ2")
    for loss in (
        "texts become bare points (3)",
        "blocks are exploded (1)",
        "dimensions and leaders fall apart (1)",
        "arcs, circles and splines become straight pieces (4)",
        "hatches lose their patterns (1)",
        "lose the heights of their corners (1). To keep them all, use 'Convert a CAD drawing'.",
    ):
        assert loss in warnings
    entities = ezdxf.readfile(tmp_path / "a.dxf").modelspace()
    assert {one.dxftype() for one in entities} <= {"POINT", "LWPOLYLINE", "POLYLINE", "HATCH"}
    assert {(one.dxf.color, one.dxf.linetype.upper(), bool(one.xdata)) for one in entities} == {(256, "BYLAYER", False)}


def test_faces_lose_their_heights_only_in_dxf_and_not_in_silence(tmp_path):
    warnings = converted(str(DATA / "faces.dxf"), tmp_path / "a.dxf")
    assert "In this drawing, 3D faces become flat hatches, and lose the heights of their corners (2)." in warnings
    assert f"2 {FLATTENED}" in warnings
    for name in ("a.gpkg", "a.shp"):
        assert "flat" not in converted(str(DATA / "faces.dxf"), tmp_path / name)


def test_a_wide_line(tmp_path):
    warnings = converted(str(DATA / "wide_line.dxf"), tmp_path / "a.dxf")
    assert ("widths" in warnings, "In this drawing" in warnings) == (True, False)


@pytest.mark.parametrize(("kind", "is_flattened"), [("PolygonZ", True), ("LineStringZ", False)])
def test_sloping_features_of_any_layer_are_counted_even_after_a_level_one(tmp_path, kind, is_flattened):
    rings = [f"(392150 6690210 5, 392160 6690210 {z}, 392160 6690220 5, 392150 6690210 5)" for z in (5, 16, 5, 5.01)]
    shapes = [f"{kind}({ring})" if kind == "PolygonZ" else f"{kind}{ring}" for ring in rings]
    warnings = converted(layer(kind, "EPSG:3067", shapes), tmp_path / "a.dxf")
    assert (f"2 {FLATTENED}" in warnings, "CAD drawing" in warnings) == (is_flattened, False)


def test_other_tools_that_copy_a_drawing_say_the_same(tmp_path):
    source = QgsVectorLayer(str(DATA / "wide_line.dxf"))
    source.setCrs(QgsCoordinateReferenceSystem("EPSG:3067"))
    result = run("addsheetnames", INPUT=source, DIVISION="Finland", SCALE="1:10000", OUTPUT=str(tmp_path / "a.dxf"))
    assert "does not keep a drawing whole" in result.warnings
