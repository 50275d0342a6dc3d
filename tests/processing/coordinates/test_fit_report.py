"""The report of a fit, checked as its reader would: from what is printed, and nothing else."""

import re
from pathlib import Path

import numpy as np
import pytest
from printed import number, sheets_of, tables_of, text_of, words_of

from gauss_lambert.core import get_system
from gauss_lambert.core.fitting.control_point import ControlPoint, coordinates_of
from gauss_lambert.core.fitting.fit import MODELS, Fit
from gauss_lambert.processing.coordinates.control_points.fit_report import report_page
from gauss_lambert.processing.framework.pages import save_page
from support import Log, between_crs, layer, point_layer, run

FIELDS = {"FROM_NORTH": "x", "FROM_EAST": "y", "TO_NORTH": "n", "TO_EAST": "e"}
RESIDUALS, AFFINE_RESIDUALS = "Residuals, from the fitted point to the true one (m)", "Residuals of the affine part (m)"
LEFT_OUT, MISSES = "Points left out of the fit", "How far those points miss the fit (m)"
# As Tuusula publishes them: north = A + a·x − b·y, and east = B + b·x + a·y.
TUUSULA = {"a": 5999855.1428, "b": 23999836.7647, "c": 0.999993904224213, "d": -0.000014349387763}


def tuusula(count=8, noise_m=0.02, turn_gon=0):
    """Rows of old north and east, and new north and east in ETRS-GK24."""
    random = np.random.default_rng(1)
    x, y = np.round(random.uniform(-9000, 9000, (2, count)) + np.array([[699000], [556500]]), 3)
    a, b, c, d = TUUSULA.values()
    new = np.array([a + c * x - d * y, b + d * x + c * y]) + random.normal(0, noise_m, (2, count))
    # Turning the old points back makes the fit turn them on, clockwise.
    old = (x + 1j * y) * np.exp(-1j * turn_gon * np.pi / 200)
    return np.column_stack([old.real, old.imag, *new])


def report(tmp_path, rows, name="a.html", names=None, **options):
    names = names or [f"P{n}" for n in range(len(rows))]
    rows = [(its_name, *row) for its_name, row in zip(names, rows.tolist())]
    marks = layer("None", None, [None] * len(rows), "name:string,x:double,y:double,n:double,e:double", rows)
    given = {"INPUT": point_layer(None, (rows[0][2], rows[0][1])), "TARGET": "ETRS-GK24", **FIELDS, **options}
    return Path(run("fitcontrolpoints", CONTROL=marks, REPORT=str(tmp_path / name), **given)["REPORT"])


def parameters_in(path):
    (table,) = (rows for heading, rows in tables_of(path).items() if heading.startswith("Parameters"))
    return {row["Parameter"].partition(" (")[0]: (row["Value"], row["Standard error"]) for row in table}


def columns(rows, *titles):
    return np.array([[number(row[title]) for row in rows] for title in titles])


def by_the_printed_formula(path, x, y):
    formula = re.search(r"<pre>X = (.*?)<br>Y = (.*?)</pre>", path.read_text(encoding="utf-8"))
    values = {name: number(value) for name, (value, _) in parameters_in(path).items()}
    values |= {"x": x, "y": y, "+": 1, "−": -1}
    sums = []
    for side in formula.groups():
        terms = re.findall(r"([+−]) (\w)·(\w)", side)
        sums.append(values[side[0]] + sum(values[sign] * values[factor] * values[axis] for sign, factor, axis in terms))
    return np.array(sums)


def assert_tables_follow(path, old_titles=("Old X (north)", "Old Y (east)")):
    """Each figure is within its own rounding, and 0.2 mm for that of the others."""
    tables = tables_of(path)
    pairs = (
        (tables["Control points"], tables.get(RESIDUALS) or tables[AFFINE_RESIDUALS]),
        (tables[LEFT_OUT], tables[MISSES]),
    )
    for (given, results), length in zip(pairs, ("Residual", "Distance")):
        assert [row["Point"] for row in given] == [row["Point"] for row in results]
        fitted = by_the_printed_formula(path, *columns(given, *old_titles))
        errors = columns(given, "New X (north)", "New Y (east)") - fitted
        printed = columns(results, "Fitted X", "Fitted Y", "ΔX", "ΔY", length)
        assert np.abs(printed - [*fitted, *errors, np.hypot(*errors)]).max() < 0.0007
        if AFFINE_RESIDUALS in tables:
            # No formula gives the triangles, by which the points that are left out are measured.
            break


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("unit_m", [1, 1066.8])
def test_the_tables_follow_from_the_printed_formula_and_coordinates(tmp_path, model, unit_m):
    rows = tuusula(turn_gon=37) / (unit_m, unit_m, 1, 1)
    rows[5, 2] += 3
    path = report(tmp_path, rows, MODEL=model, EXCLUDE="P5")
    assert_tables_follow(path)
    letters = "abcdef" if model in ("affine", "triangles") else "abcd"
    assert [name for name in parameters_in(path) if len(name) == 1] == list(letters)


def test_a_grid_whose_old_coordinates_have_a_zones_number(tmp_path):
    rows = tuusula()
    rows[:, :2] += 6e6, 30e6
    assert_tables_follow(report(tmp_path, rows, MODEL="affine", EXCLUDE="P5"))


@pytest.mark.parametrize(
    ("source", "code"), [("ETRS-TM35FIN", 3067), ("ETRS89", 4258), ("layer", 3857), ("layer", 4619)]
)
def test_with_a_source_both_the_given_and_the_routed_coordinates_are_printed(tmp_path, source, code):
    rows = tuusula()
    true = rows[:, 2:] - (0.8, -0.3)
    east, north = between_crs(3878, code, true[:, 1], true[:, 0])
    rows[:, 0], rows[:, 1] = np.round([north, east], 9 if code in (4258, 4619) else 3)
    there = point_layer(f"EPSG:{code}", (east[0], north[0]))
    path = report(tmp_path, rows, SOURCE=source, INPUT=there, EXCLUDE="P7")
    given = tables_of(path)["Control points"] + tables_of(path)[LEFT_OUT]
    assert columns(given, "Old X (north)", "Old Y (east)").T.tolist() == rows[:, :2].tolist()
    assert np.abs(columns(given, "x after the route", "y after the route").T - true).max() < 0.001
    assert_tables_follow(path, ("x after the route", "y after the route"))
    assert number(parameters_in(path)["Correction at the centroid, X"][0]) == pytest.approx(0.8, abs=0.001)


def test_a_similarity_is_printed_as_its_town_publishes_it(tmp_path):
    printed = parameters_in(report(tmp_path, tuusula(noise_m=0)))
    for name, value in TUUSULA.items():
        assert number(printed[name][0]) == pytest.approx(value, abs=1e-4 if name in "ab" else 1e-12)


@pytest.mark.parametrize(
    ("unit", "text"), [(None, "50.0000000 gon"), ("degrees", "45.0000000°"), ("dms", "45°00′00.000″")]
)
def test_the_turn_is_clockwise_and_in_the_users_unit(tmp_path, unit, text):
    # The old grid's north is the new one's north-east.
    side = 1000 * np.sqrt(0.5)
    rows = np.array([(0, 0, 0, 0), (1000, 0, side, side), (0, 1000, -side, side)]) + np.array([1, 1, 6698000, 24556000])
    assert parameters_in(report(tmp_path, rows, ANGLE_UNIT=unit))["Rotation, clockwise"][0] == text


@pytest.mark.parametrize("model", ["similarity", "affine"])
def test_sigma0_and_the_standard_errors_are_those_of_the_textbooks_adjustment(tmp_path, model):
    rows = tuusula(turn_gon=37)
    (x, y), one, none = rows[:, :2].T, np.ones(len(rows)), np.zeros(len(rows))
    terms = {
        "similarity": ([one, none, x, -y], [none, one, y, x]),
        "affine": ([one, none, x, y, none, none], [none, one, none, none, x, y]),
    }
    design, observed = np.hstack(terms[model]).T, (rows[:, 2:] - rows[:, 2:].mean(axis=0)).T.ravel()
    inverse, freedom = np.linalg.pinv(design), len(design) - design.shape[1]
    sigma0 = np.linalg.norm(observed - design @ inverse @ observed) / np.sqrt(freedom)
    path = report(tmp_path, rows, MODEL=model)
    assert f"σ₀ of one coordinate: {sigma0:.4f} m. Degrees of freedom: {freedom}." in path.read_text(encoding="utf-8")
    printed = {name: number(error) for name, (_, error) in parameters_in(path).items()}
    assert [printed[name] for name in "abcdef" if name in printed] == pytest.approx(
        sigma0 * np.linalg.norm(inverse, axis=1), rel=1e-3
    )
    assert printed["Shift at the centroid, Y"] == pytest.approx(sigma0 / np.sqrt(len(rows)), abs=1e-4)


@pytest.mark.parametrize(
    ("model", "fixed"),
    [("shift", ["c", "d", "Scale factor", "Rotation, clockwise"]), ("rigid", ["Scale factor"]), ("similarity", [])],
)
def test_what_a_model_holds_fixed_has_no_standard_error(tmp_path, model, fixed):
    printed = parameters_in(report(tmp_path, tuusula(), MODEL=model))
    assert [name for name, (_, error) in printed.items() if error == "held fixed"] == fixed


def test_without_a_spare_point_no_precision_is_claimed(tmp_path):
    path = report(tmp_path, tuusula(2))
    assert {error for _, error in parameters_in(path).values()} == {"–"}
    assert "σ₀" not in path.read_text(encoding="utf-8")


def test_each_leave_one_out_error_is_the_miss_of_a_report_without_that_point(tmp_path):
    rows = tuusula(noise_m=0.2)
    listed = tables_of(report(tmp_path, rows))[RESIDUALS]
    for row in listed[:3]:
        (miss,) = tables_of(report(tmp_path, rows, EXCLUDE=row["Point"]))[MISSES]
        assert miss["Distance"] == row["Leave-one-out"] != row["Residual"]


def test_the_pdf_has_all_that_the_html_has_with_the_pipeline_last(tmp_path):
    rows = tuusula(150)
    rows[3, 3], rows[4, 2], rows[9, 2] = np.nan, rows[4, 2] + 2, rows[9, 2] + 2
    given = {"names": [f"Мыза Õ{n}" for n in range(150)], "EXCLUDE": "Мыза Õ4", "JOB": "Töö 12", "AUTHOR": "J. Šmidt"}
    tables, path = tables_of(report(tmp_path, rows, **given)), report(tmp_path, rows, "a.pdf", **given)
    squeezed = "".join(text_of(path).split())
    for row in (row for table in tables.values() for row in table):
        assert "".join("".join(row.values()).split()) in squeezed
    for text in "Job: Töö 12", "Author: J. Šmidt", "missing or bad: Мыза Õ3.", "Left out of the fit: Мыза Õ4.":
        assert text in "\n".join(sheets_of(path)[0])
    assert ("EXCLUDE" in squeezed, squeezed.index("eastfirst") > squeezed.index("missthefit")) == (False, True)
    assert max(word.right for word in words_of(path)) < 195.5


def page_of(count, keep_going=lambda: None, **options):
    points = [ControlPoint(f"P{n}", *row, is_used=n != 0) for n, row in enumerate(tuusula(count).tolist())]
    old_east, old_north, east, north = coordinates_of(points[1:])
    fit = Fit("similarity", (old_east, old_north), (east, north), [one.name for one in points[1:]])
    return report_page(fit, points, get_system("ETRS-GK24"), keep_going=keep_going, **options)


def test_a_window_gets_the_same_report_without_a_run(tmp_path):
    save_page(page_of(8), tmp_path / "window.html")
    assert tables_of(tmp_path / "window.html") == tables_of(report(tmp_path, tuusula(), EXCLUDE="P0"))
    with pytest.raises(ValueError, match="left out"):
        page_of(8, source=get_system("ETRS-TM35FIN"))


def test_a_long_report_asks_at_each_point_whether_to_go_on():
    calls = []
    page_of(600, lambda: calls.append(1))
    assert len(calls) >= 3 * 599


def test_a_run_that_is_cancelled_in_its_report_keeps_the_old_one(tmp_path, monkeypatch):
    log = Log()
    monkeypatch.setattr("gauss_lambert.processing.framework.page_pdf._paint_sheet", lambda *_: log.cancel())
    (tmp_path / "a.pdf").write_text("old")
    with pytest.raises(KeyError, match="REPORT"):
        report(tmp_path, tuusula(150), "a.pdf", log=log)
    assert ([path.read_text() for path in tmp_path.iterdir()], "Cancelled" in log.warnings[-1]) == (["old"], True)
