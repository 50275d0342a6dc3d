"""The residuals, the models, the saved system and the report."""

import re
import threading
from concurrent.futures import CancelledError

import numpy as np
import pyproj
import pytest
from own_support import Town
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog
from surveyed_marks import GOOD_MARKS, MARKS, in_l_est, leave_one_out_m, list_text, miss_of, similarity_of

from gauss_lambert.core import transformation
from gauss_lambert.core.systems.own.library import find_own, own_systems
from gauss_lambert.processing.own_systems import export_system, set_shared_folder
from gauss_lambert.ui import settings
from gauss_lambert.ui.fit_window import work
from gauss_lambert.ui.fit_window.window import FitWindow
from ui.driving import press, shown, wait_until
from ui.fit_window.fit_driving import (
    D_EAST,
    D_NORTH,
    NEW_NORTH,
    OLD_NORTH,
    REMARK,
    choose_in,
    click_tick,
    column,
    numbers,
    open_points,
    settled,
    start_typing,
    ticks,
    type_in,
)


def misses(fit):
    return np.array(numbers(fit, D_EAST)) + 1j * np.array(numbers(fit, D_NORTH))


def save(fit, name):
    fit.results.name.setText(name)
    press(fit.results.save)
    wait_until(fit.results.save.isEnabled)
    return shown(fit.results.outcome)


def report(fit, path, monkeypatch, kind="PDF (*.pdf)"):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), kind))
    press(fit.results.report)
    wait_until(fit.results.report.isEnabled)
    return shown(fit.results.outcome)


def write(path, marks):
    path.write_text(list_text(marks))
    return path


def test_a_blunder_is_named_and_unticking_it_changes_everything_at_once(fit, marks):
    open_points(fit, marks)
    assert column(fit, REMARK) == ["", "", "", "Suspected blunder", "", ""]
    assert misses(fit) == pytest.approx([miss_of(mark, MARKS) for mark in MARKS], abs=0.001)
    assert fit.models.errors["similarity"].text() == f"{leave_one_out_m(MARKS):.3f} m"
    before = fit.plan.grab().toImage()
    click_tick(fit, "D")
    assert column(fit, REMARK) == ["", "", "", "Left out", "", ""]
    assert misses(fit) == pytest.approx([miss_of(mark, GOOD_MARKS) for mark in MARKS], abs=0.001)
    assert fit.models.errors["similarity"].text() == f"{leave_one_out_m(GOOD_MARKS):.3f} m"
    assert fit.plan.grab().toImage() != before


def test_the_supported_model_is_pointed_out_but_not_taken(fit, tmp_path):
    shifted = [
        (name, x, y, x + 6469000 + number % 2 / 500, y + 654000) for number, (name, x, y, *_) in enumerate(MARKS)
    ]
    open_points(fit, write(tmp_path / "shifted.csv", shifted))
    assert [model for model, label in fit.models.remarks.items() if "Best supported" in label.text()] == ["shift"]
    assert fit.models.model == fit.work.solution.fit.model == "similarity"
    fit.models.buttons["affine"].click()
    assert fit.work.solution.fit.model == "affine"


def test_a_model_without_an_error_says_why(fit, tmp_path):
    open_points(fit, write(tmp_path / "three.csv", MARKS[:3]))
    assert (fit.models.errors["affine"].text(), fit.models.remarks["affine"].text()) == ("–", "Needs 4 points")
    places = [(str(number), 5000 + 300 * number, 4000) for number in range(5)]
    in_line = [(*one, in_l_est(complex(*one[:0:-1])).imag, in_l_est(complex(*one[:0:-1])).real) for one in places]
    fit.models.buttons["affine"].click()
    assert "collinear" in open_points(fit, write(tmp_path / "line.csv", in_line))
    assert (fit.models.remarks["affine"].text(), fit.results.save.isEnabled()) == ("Can't be fitted", False)


def test_the_saved_system_is_the_fit_that_was_shown_and_opens_again(fit, marks, questions):
    open_points(fit, marks)
    click_tick(fit, "D")
    fit.results.height_shift.setText("-0,25")
    assert "choose '<b>Tartu' in the dock's From and Into" in save(fit, " <b>Tartu ")
    east, north, height = transformation("user:<b>Tartu", "L-EST97")(5000, 5500, 40)
    assert (complex(east, north), height) == pytest.approx((similarity_of(GOOD_MARKS)(5000 + 5500j), 39.75), abs=1e-4)
    assert questions == []

    press(fit.clear)
    assert (fit.results.name.text(), fit.results.height_shift.text()) == ("", "")
    fit.target.set_value("KKJ2")
    fit.models.buttons["shift"].click()
    choose_in(fit.input.saved, "<b>Tartu")
    assert (fit.target.value(), fit.models.model, ticks(fit).index(False)) == ("L-EST97", "similarity", 3)
    assert (fit.results.name.text(), fit.results.height_shift.text()) == ("<b>Tartu", "-0.25")
    click_tick(fit, "A")
    assert save(fit, "<b>Tartu") == "Nothing was saved."
    assert re.search(r"'<b>Tartu' already.* 5 of 6 .*Replace it with this one\?.* 4 of 6 ", questions[0], re.DOTALL)
    assert len(find_own("<b>Tartu").used_points) == 5
    questions.agree()
    save(fit, "<b>Tartu")
    assert len(find_own("<b>Tartu").used_points) == 4


def test_replacing_an_offices_system_says_whose_it_is(fit, marks, questions, own_folder, tmp_path):
    export_system(Town().made("Tartu"), tmp_path / "office" / "tartu.json")
    set_shared_folder(str(tmp_path / "office"))
    open_points(fit, marks)
    click_tick(fit, "D")
    assert (save(fit, "Tartu"), "your colleagues use it too" in questions[0]) == ("Nothing was saved.", True)


def test_a_fit_that_is_not_mirrored_settles_which_old_axis_is_north(fit, tmp_path):
    lines = ["Piste;X työmaa;Y työmaa;N;E", *(";".join(map(str, mark)) for mark in MARKS)]
    for count, is_doubted in (2, True), (6, False):
        (tmp_path / f"{count}.csv").write_text("\n".join(lines[: count + 1]), encoding="utf-8")
        open_points(fit, tmp_path / f"{count}.csv")
        assert ("which axis is which" in shown(fit)) == is_doubted


def test_no_name_or_figure_is_cut_short(fit, tmp_path):
    rows = [(f"Kirik {name}", x, y, north, east) for name, x, y, north, east in MARKS]
    open_points(fit, write(tmp_path / "mirrored.csv", rows))
    press(fit.columns.swaps[0])
    wait_until(lambda: fit.work.comparison and not fit.work.is_busy)
    QTest.qWait(50)
    errors, model = fit.models.errors.values(), fit.table.model()
    assert max(len(label.text()) for label in errors) > len("88.888 m")
    assert all(label.width() >= label.sizeHint().width() for label in errors)
    assert all(fit.table.columnWidth(at) >= fit.table.sizeHintForColumn(at) for at in range(model.columnCount() - 1))


def test_a_fit_on_top_of_a_known_system(fit, tmp_path):
    old = np.array([complex(y, x) for _, x, y, *_ in MARKS]) + 540000 + 6580000j
    to_l_est = pyproj.Transformer.from_crs(25835, 3301, always_xy=True).transform
    east, north = to_l_est(old.real, old.imag)
    rows = zip("ABCDEF", old.imag, old.real, north + 0.4, east - 0.2)
    fit.models.buttons["shift"].click()
    open_points(fit, write(tmp_path / "utm.csv", rows), source="ETRS-TM35FIN")
    click_tick(fit, "A")
    assert misses(fit) == pytest.approx([0] * 6, abs=0.001)
    save(fit, "Here")
    expected = np.add(to_l_est(545000, 6585500), (-0.2, 0.4))
    assert transformation("user:Here", "L-EST97")(545000, 6585500) == pytest.approx(expected, abs=0.001)
    type_in(fit, "B", OLD_NORTH, "4000000")
    assert "Check the old coordinates of these control points: B." in settled(fit)


@pytest.mark.parametrize(
    ("marks", "words"),
    [
        (MARKS, "These suspected blunders are still ticked: D."),
        ([(name, y, x, north, east) for name, x, y, north, east in GOOD_MARKS], "mirrored"),
        ([(name, x, y, north - 500000, east) for name, x, y, north, east in GOOD_MARKS], "lie outside Estonia"),
    ],
)
def test_a_doubtful_fit_is_saved_only_on_a_yes(fit, tmp_path, questions, marks, words):
    open_points(fit, write(tmp_path / "doubtful.csv", marks))
    assert (save(fit, "Doubtful"), words in questions[0], own_systems()) == ("Nothing was saved.", True, [])
    questions.agree()
    save(fit, "Doubtful")
    assert [own.name for own in own_systems()] == ["Doubtful"]


@pytest.mark.parametrize("text", ["", "1e300"])
def test_a_ticked_row_that_lacks_a_coordinate_is_not_dropped_in_silence(fit, marks, questions, text):
    open_points(fit, marks)
    type_in(fit, "D", NEW_NORTH, text)
    save(fit, "Gap")
    assert "a coordinate is missing or bad: D." in questions[0]


def test_a_cell_that_is_still_open_counts(fit, tmp_path):
    open_points(fit, write(tmp_path / "good.csv", GOOD_MARKS))
    start_typing(fit, "A", NEW_NORTH, str(MARKS[0][3] + 0.005))
    fit.results.name.setText("Open")
    fit.results.save.click()
    assert find_own("Open").points[0].new_north == MARKS[0][3] + 0.005


def test_degrees_are_refused(fit, tmp_path):
    to_degrees = pyproj.Transformer.from_crs(3301, 4180).transform
    rows = [(name, *to_degrees(north, east), north, east) for name, _, _, north, east in MARKS]
    assert "look like degrees" in open_points(fit, write(tmp_path / "degrees.csv", rows))
    assert not fit.results.save.isEnabled()


@pytest.mark.parametrize(("name", "shift", "words"), [(" ", "", "Give the system a name"), ("A", "1 ft", "'1 ft'")])
def test_a_bad_name_or_height_shift_is_told(fit, marks, name, shift, words):
    open_points(fit, marks)
    fit.results.height_shift.setText(shift)
    assert (words in save(fit, name), own_systems()) == (True, [])


def test_enter_presses_nothing_and_closing_keeps_the_work(fit, marks, questions):
    open_points(fit, marks)
    click_tick(fit, "D")
    fit.results.name.setText("Kept")
    for widget in fit.results.name, fit.results.height_shift, fit.results.job, fit.table, fit.models.buttons["shift"]:
        QTest.keyClick(widget, Qt.Key.Key_Return)
    assert (fit.isVisible(), own_systems(), questions, fit.overlay.band is None) == (True, [], [], False)
    fit.close()
    assert fit.overlay.band is None
    fit.show()
    assert (ticks(fit).index(False), fit.results.name.text(), fit.overlay.band is None) == (3, "Kept", False)


def test_the_report_has_the_signature_the_unit_and_the_point_left_out(
    fit, window, marks, tmp_path, opened, monkeypatch
):
    open_points(fit, marks)
    click_tick(fit, "D")
    fit.results.job.setText("Plot <7>")
    fit.results.height_shift.setText("18 cm")
    assert "'18 cm' is not a number" in report(fit, tmp_path / "fit", monkeypatch)
    fit.results.height_shift.setText("0,18 m")
    fit.results.author.setText("Mari Maasikas")
    assert "Turn 0.68" in shown(fit)
    fit.results.unit.setCurrentIndex(fit.results.unit.findData("gon"))
    assert "Turn 0.76" in shown(fit)
    report(fit, tmp_path / "fit", monkeypatch, "HTML (*.html *.htm)")
    page = (tmp_path / "fit.html").read_text(encoding="utf-8")
    assert "Height shift: +0.18 m" in page
    expected = "Plot &lt;7&gt;", "Mari Maasikas", " gon", "marks.csv", f"{abs(miss_of(MARKS[3], GOOD_MARKS)):.3f}"
    assert [words for words in expected if words not in page] == []
    report(fit, tmp_path / "fit.v2", monkeypatch)
    assert (tmp_path / "fit.v2.pdf").read_bytes().startswith(b"%PDF")
    assert "No such file" in report(fit, tmp_path / "gone" / "fit.pdf", monkeypatch)
    assert opened == [str(tmp_path / "fit.html"), str(tmp_path / "fit.v2.pdf")]

    settings.ANGLE_FORMAT.set("dm")
    later = FitWindow(window)
    assert (later.results.author.text(), later.results.unit.currentData()) == ("Mari Maasikas", "dms")
    later.remove()


def test_many_points_are_fitted_in_the_background_and_stale_work_is_dropped(fit, tmp_path, monkeypatch):
    random = np.random.default_rng(1)
    old = random.uniform(0, 9000, 300) + 1j * random.uniform(0, 9000, 300)
    new = in_l_est(old) + random.uniform(-0.02, 0.02, 300)
    rows = [(f"P{number}", a.imag, a.real, b.imag, b.real) for number, (a, b) in enumerate(zip(old, new))]
    open_points(fit, write(tmp_path / "many.csv", rows))
    begun, dropped, solve = threading.Event(), threading.Event(), work.solve

    def endless_without_one_point(problem, model, keep_going):
        try:
            for _ in range(6000 * problem.points[1].is_used):
                begun.set()
                keep_going()
                dropped.wait(0.01)
        except CancelledError:
            dropped.set()
            raise
        return solve(problem, model, keep_going)

    monkeypatch.setattr(work, "solve", endless_without_one_point)
    click_tick(fit, "P0")
    wait_until(begun.is_set)
    assert (set(column(fit, D_EAST)), fit.results.save.isEnabled(), "Computing…" in shown(fit)) == ({""}, False, True)
    click_tick(fit, "P1")
    assert "Points in the fit: 298 of 300." in settled(fit)
    assert dropped.is_set()
    assert misses(fit)[:3] == pytest.approx([miss_of(row, rows[2:]) for row in rows[:3]], abs=0.001)
    assert ("Saved." in save(fit, "Many"), len(find_own("Many").used_points)) == (True, 298)
