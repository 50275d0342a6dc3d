"""Leaving control points out by their names."""

import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsExpressionContextUtils, QgsRenderContext

from gauss_lambert.core import InputError, get_system, transformation
from gauss_lambert.core.fitting.control_point import ControlPoint
from gauss_lambert.processing.coordinates.control_points.control_checks import check_old_coordinates, outside_country
from gauss_lambert.processing.coordinates.control_points.point_names import as_typed, distinct_names, names_in
from support import coordinates, layer, loaded, point_layer, refusal, run

OLD = np.array([(1000, 2000), (1100, 3000), (2000, 3100), (2100, 2000), (1400, 2600), (1700, 2300)], float)
"""North first."""
NEW = OLD + np.array([6473000, 657000])
THERE = pytest.approx((659500, 6474500), abs=1e-6)


def marks(names="ABCDEF", error=(3, -4), old=OLD, new=NEW):
    """The fifth is a blunder."""
    new = np.vstack([new[:4], new[4] + error, new[5:]])
    rows = [(name, *row) for name, row in zip(names, np.hstack([old, new]).tolist())]
    table = layer("None", None, [None] * 6, "name:string,old_x:double,old_y:double,new_x:double,new_y:double", rows)
    return {"CONTROL": table, "INPUT": point_layer(None, (2500, 1500)), "TARGET": "L-EST97"}


@pytest.mark.parametrize("model", ["rigid", "similarity", "triangles"])
def test_a_point_that_is_left_out_does_not_move_the_result(model):
    result = run("fitcontrolpoints", EXCLUDE="E", MODEL=model, RESIDUALS="memory:", **marks())
    assert (coordinates(result["OUTPUT"])[0], result["RMS_M"]) == (THERE, pytest.approx(0, abs=1e-6))
    assert ("Left out of the fit: E." in result.log, "Control points: 5." in result.log) == (True, True)
    rows = result.records("RESIDUALS")
    assert [(row["name"], row["left_out"]) for row in rows] == list(zip("ABCDEF", (0, 0, 0, 0, 1, 0)))
    figures = [rows[4][field] for field in ("d_north", "d_east", "residual_m", "loo_m", "blunder", "unchecked")]
    assert figures == pytest.approx([3, -4, 5, 5, 0, 0])
    assert coordinates(result["RESIDUALS"])[8:10] == pytest.approx(np.array([(659600, 6474400), (659596, 6474403)]))


def test_a_point_that_is_left_out_is_drawn_apart():
    residuals = loaded("fitcontrolpoints", "RESIDUALS", EXCLUDE="E", **marks())
    renderer, context = residuals.renderer().clone(), QgsRenderContext()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(residuals))
    renderer.startRender(context, residuals.fields())
    kinds = []
    for feature in residuals.getFeatures():
        context.expressionContext().setFeature(feature)
        kinds.append(renderer.symbolForFeature(feature, context).symbolLayer(0).layerType())
    renderer.stopRender(context)
    assert kinds == [*["GeometryGenerator"] * 4, "SimpleLine", "GeometryGenerator"]


@pytest.mark.parametrize(
    "names", ["ABCDEF", [*"ABCD", "Kirik, torn", "F"], [*"1234", "1,2", "6"], "ABCDAF", [*"ABCD", '"Mägi"', "F"]]
)
def test_what_the_warning_advises_leaves_the_blunder_out(names):
    advice = re.search(r"\(EXCLUDE\): (.*)", run("fitcontrolpoints", **marks(names)).warnings)[1]
    result = run("fitcontrolpoints", EXCLUDE=advice, **marks(names))
    assert (coordinates(result["OUTPUT"])[0], result.warnings) == (THERE, "")


@pytest.mark.parametrize("value", ["1, 5", ["1", "5"], [1, 5], 5])
def test_the_names_may_come_as_a_list_or_a_number(value):
    assert coordinates(run("fitcontrolpoints", EXCLUDE=value, **marks("123456"))["OUTPUT"])[0] == THERE


def test_refusals_say_what_there_is():
    message = refusal("fitcontrolpoints", EXCLUDE="B, A", **marks("ABCDAF"))
    assert "EXCLUDE: No control point is called 'A'. The names are: A (1), B, C, D, A (2), F." in message
    message = refusal("fitcontrolpoints", EXCLUDE="A,B,C,D,E,F", **marks())
    assert ("there are 0" in message, "Left out of the fit: A, B" in message) == (True, True)
    assert "missing or bad: E." in refusal("fitcontrolpoints", EXCLUDE="E", **marks(error=(np.nan, 0)))


@pytest.mark.parametrize("error", [(-5.8e6, 0), (-5814800, 5814800), (5e7, 0)])
def test_a_point_outside_the_country_can_be_left_out(tmp_path, error):
    assert "control points: E." in refusal("fitcontrolpoints", **marks(error=error))
    result = run("fitcontrolpoints", EXCLUDE="E", REPORT=str(tmp_path / "a.pdf"), **marks(error=error))
    assert (coordinates(result["OUTPUT"])[0], result.warnings) == (THERE, "")


@pytest.mark.parametrize("wild", [(-35000, 4e6), (6474400, 659600), (1e9, 1e9)])
def test_a_point_whose_old_coordinates_are_wild_can_be_left_out(tmp_path, wild):
    new = np.column_stack(transformation("Gauss-Lambert-North", "L-EST97")(*OLD.T[::-1])[::-1])
    old = np.vstack([OLD[:4], wild, OLD[5:]])
    options = {"SOURCE": "Gauss-Lambert-North", "EXCLUDE": "E", "REPORT": str(tmp_path / "a.html")}
    result = run("fitcontrolpoints", **options, **marks(old=old, new=new))
    assert result["RMS_M"] == pytest.approx(0, abs=1e-6)
    assert ": E." in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_the_checks_need_no_run_and_pass_over_points_that_are_left_out():
    target = get_system("L-EST97")
    points = [ControlPoint("A", 58.1, 25.1, 6440000, 565000), ControlPoint("B", 58.9, 26.1, 6530000, 621000)]
    stray = ControlPoint("C", 4000, 5000, 647000, 650000)
    assert "points: C." in outside_country([*points, stray], target, "")
    assert outside_country([*points, stray._replace(is_used=False)], target, "") == ""
    with pytest.raises(InputError, match="look like degrees"):
        check_old_coordinates([*points, stray._replace(is_used=False)], None, target)


NAMES = ["1", "2", "1,2", "Mäe 4", "Kirik, torn", '5"', "a"]


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("", set()),
        (" 2 ,, 1,", {"1", "2"}),
        ("Ma\N{COMBINING DIAERESIS}e\N{NO-BREAK SPACE} 4", {"Mäe 4"}),
        ("1, Kirik, torn, a", {"1", "Kirik, torn", "a"}),
        ('"1,2", 5"', {"1,2", '5"'}),
        ('"1","2"', {"1", "2"}),
    ],
)
def test_typed_names(text, meant):
    assert names_in(text, NAMES) == meant


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1,2", "'1,2' may be one name or several"),
        ("1 2", "called '1 2'"),
        ("1; 2", "called '1; 2'"),
        ("A", "called 'A'"),
        ("Kirik", '"Kirik, torn"'),
    ],
)
def test_typed_names_that_are_not_sure(text, message):
    with pytest.raises(InputError, match=message):
        names_in(text, NAMES)


@given(st.lists(st.text('a1 ,"()', min_size=1, max_size=5).map(str.strip).filter(bool), max_size=8))
def test_any_one_point_can_be_named(names):
    distinct = distinct_names([*names, "a", "a", "a (1)"])
    assert len(set(distinct)) == len(names) + 3
    for name in distinct:
        assert names_in(as_typed(name), distinct) == {name}
