"""fitcontrolpoints."""

import html
from datetime import date
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

from gauss_lambert.core import transformation
from support import (
    PAPER_POINT,
    PAPER_POINT_LEST,
    between_crs,
    by_proj,
    coordinates,
    layer,
    loaded,
    point_layer,
    refusal,
    run,
)

NORTH = "Gauss-Lambert-North"


OLD = np.array([(-9000, -38000), (1000, -37000), (0, -28000), (-8000, -27000), (-4000, -31000), (-2000, -35000)], float)
FIELDS = {"FROM_NORTH": "x", "FROM_EAST": "y", "TO_NORTH": "n", "TO_EAST": "e", "TARGET": "L-EST97"}


def control(new, old=OLD):
    rows = [
        (f"<b>{n}", str(x), y, north, east) for n, ((y, x), (east, north)) in enumerate(zip(old.tolist(), new.tolist()))
    ]
    return layer("None", None, [None] * len(rows), "name:string,x:string,y:double,n:double,e:double", rows)


@pytest.mark.parametrize("model", ["shift", "similarity", "affine", "triangles"])
def test_the_fit_corrects_what_the_published_route_leaves(tmp_path, model):
    true = np.column_stack(transformation(NORTH, "L-EST97")(*OLD.T)) + np.array([2.5, -1.5])
    source = layer(
        "CircularStringZM", None, ["CircularStringZM(-4759.72 -32800.92 1 2, -4700 -32700 3 4, -4600 -32800 5 6)"]
    )
    result = run(
        "fitcontrolpoints",
        INPUT=source,
        CONTROL=control(true),
        SOURCE=NORTH,
        MODEL=model,
        REPORT=str(tmp_path / "r.html"),
        **FIELDS,
    )
    geometry = next(result["OUTPUT"].getFeatures()).geometry()
    assert (geometry.wkbType(), geometry.vertexAt(2).z(), geometry.vertexAt(2).m()) == (source.wkbType(), 5, 6)
    assert coordinates(result["OUTPUT"])[0] == pytest.approx(np.add(PAPER_POINT_LEST, (2.5, -1.5)), abs=1e-3)
    assert (result["RMS_M"], result.warnings) == (pytest.approx(0, abs=1e-6), "")
    page = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert ("&lt;b&gt;0" in page, "<b>" in page, "+proj=affine" in page) == (True, False, model != "triangles")
    if model != "triangles":
        assert by_proj(result["PIPELINE"], *PAPER_POINT) == pytest.approx(coordinates(result["OUTPUT"])[0], abs=1e-4)


def test_a_local_grid_with_a_blunder_and_a_feature_outside():
    true = OLD + np.array([550000, 6550000]) + np.random.default_rng(0).normal(0, 0.02, OLD.shape)
    true[4, 0] += 3
    given = {"INPUT": point_layer(None, PAPER_POINT, (5e4, 5e4)), "CONTROL": control(true), "MODEL": "shift", **FIELDS}
    result = run("fitcontrolpoints", RESIDUALS="memory:", **given)
    assert "These points may be blunders: <b>4." in result.warnings
    assert "1 of the features reach outside" in result.warnings
    blunder = result.records("RESIDUALS")[4]
    assert (blunder["d_east"], blunder["loo_m"], blunder["blunder"]) == pytest.approx((2.5, 3, 1), abs=0.05)
    assert coordinates(result["RESIDUALS"])[9] == pytest.approx(true[4])
    arrows = loaded("fitcontrolpoints", "RESIDUALS", **given)
    assert [one.label() for one in arrows.renderer().categories()] == ["Residual × 500", "Suspected blunder × 500"]


@pytest.mark.parametrize("model", ["affine", "triangles"])
def test_a_point_that_nothing_checks_is_named_and_no_accuracy_is_stated(tmp_path, model):
    old = np.array([(0, 0), (200, 0), (450, 0), (700, 0), (1000, 0), (500, 800)], float)
    true = old + np.array([550000, 6550000]) + np.random.default_rng(0).normal(0, 0.02, old.shape)
    true[5, 0] += 20
    given = {"INPUT": point_layer(None, (500, 700)), "CONTROL": control(true, old), "MODEL": model, **FIELDS}
    result = run("fitcontrolpoints", RESIDUALS="memory:", REPORT=str(tmp_path / "r.html"), **given)
    assert result["LEAVE_ONE_OUT_M"] is None
    assert [row["unchecked"] for row in result.records("RESIDUALS")] == [0, 0, 0, 0, 0, 1]
    for text in result.log, html.unescape(Path(result["REPORT"]).read_text(encoding="utf-8")):
        assert ("Nothing checks these control points: <b>5." in text, "Expect that" in text) == (True, False)


def test_too_few_points_to_find_a_blunder():
    given = {"INPUT": point_layer(None, PAPER_POINT), "MODEL": "similarity", **FIELDS}
    true = OLD + np.array([550000, 6550000])
    assert "needs at least 4 for that" in run("fitcontrolpoints", CONTROL=control(true[:3]), **given).warnings
    enough = run("fitcontrolpoints", CONTROL=control(true[:4]), **given)
    assert (enough.warnings, "could pass unnoticed" in enough.log) == ("", True)


def test_the_report_says_what_was_fitted_and_draws_it(tmp_path):
    true = OLD + np.array([550000, 6550000])
    true[4] += 0.9, 0
    marks, roads = control(true), point_layer(None, PAPER_POINT)
    marks.setName("Old <marks>")
    roads.setName("Roads & paths")
    run("fitcontrolpoints", INPUT=roads, CONTROL=marks, MODEL="shift", REPORT=str(tmp_path / "r.html"), **FIELDS)
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    for text in f"Date: {date.today()}", "Old &lt;marks&gt;", "Roads &amp; paths", "From a local grid into L-EST97.":
        assert text in page
    plot = ElementTree.fromstring(page[page.index("<svg") : page.index("</svg>") + 6])
    places = {text.text: (float(text.get("x")), float(text.get("y"))) for text in plot.iter("text")}
    assert {f"<b>{n}" for n in range(6)} | {"An error of 0.5 m", "Suspected blunder"} <= set(places)
    # The third point is north-east of the first, and y runs down the page.
    assert np.sign(np.subtract(places["<b>2"], places["<b>0"])).tolist() == [1, -1]


def test_new_coordinates_outside_the_country_are_refused():
    true = OLD + np.array([550000, 6550000])
    true[2, 1] /= 10
    given = {"INPUT": point_layer(None, PAPER_POINT), "CONTROL": control(true), **FIELDS}
    message = refusal("fitcontrolpoints", **given)
    assert ("control points: <b>2." in message, "ALLOW_OUTSIDE" in message) == (True, True)
    assert "control points: <b>2." in run("fitcontrolpoints", ALLOW_OUTSIDE=True, **given).warnings


@pytest.mark.parametrize("count", [1, 4])
def test_a_small_local_grid_is_told_from_degrees(count):
    old = np.array([(22, 60), (30, 61), (29, 69), (23, 68)], float)[:count]
    given = {"INPUT": point_layer(None, (25, 65)), "MODEL": "shift", **FIELDS, "TARGET": "ETRS-TM35FIN"}
    result = run("fitcontrolpoints", CONTROL=control(old + np.array([385000, 6675000]), old), **given)
    assert coordinates(result["OUTPUT"])[0] == pytest.approx((385025, 6675065))
    degrees = control(np.column_stack(between_crs(4258, 3067, *old.T.tolist())), old)
    assert "look like degrees" in refusal("fitcontrolpoints", CONTROL=degrees, **given)


def test_control_points_that_cannot_be_used():
    given = {"INPUT": point_layer(None, PAPER_POINT), "MODEL": "affine", **FIELDS}
    true = OLD + np.array([550000, 6550000])
    assert "Too few" in refusal("fitcontrolpoints", CONTROL=control(true[:2]), **given)
    assert "duplicates" in refusal("fitcontrolpoints", CONTROL=control(true, OLD[[0, 0, 1, 2]]), **given)
    assert "mirrored" in run("fitcontrolpoints", CONTROL=control(true[:, ::-1]), ALLOW_OUTSIDE=True, **given).warnings
    assert "no spare control point" in run("fitcontrolpoints", CONTROL=control(true[:3]), **given).warnings
    true[1, 0] = np.nan
    assert (
        "left out, as a coordinate is missing or bad: <b>1."
        in run("fitcontrolpoints", CONTROL=control(true), **given).warnings
    )
