"""Bringing points in, and changing them."""

import pytest
from osgeo import gdal
from qgis.core import QgsFeature, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from surveyed_marks import MARKS, list_text

from gauss_lambert.ui.fit_window.points import NEW, OLD
from ui.driving import press, shown
from ui.fit_window.fit_driving import (
    NAME,
    NEW_EAST,
    NEW_NORTH,
    OLD_EAST,
    OLD_NORTH,
    REMARK,
    cell,
    choose_column,
    choose_in,
    click_tick,
    column,
    columns_taken,
    numbers,
    open_points,
    settled,
    start_typing,
    ticks,
    type_in,
)


def table(fit):
    return list(zip(column(fit, NAME), *(numbers(fit, one) for one in (OLD_NORTH, OLD_EAST, NEW_NORTH, NEW_EAST))))


def paste(fit, text):
    QApplication.clipboard().setText(text)
    QTest.keyClick(fit.table, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    return settled(fit)


def test_no_new_system_is_assumed_and_the_list_waits_for_one(fit, marks):
    fit.input.use(marks)
    assert "marks.csv: Choose the new system." in settled(fit)
    assert (fit.target.value(), fit.results.save.isEnabled(), fit.results.report.isEnabled()) == ("", False, False)
    assert [fit.target.findData(name) >= 0 for name in ("L-EST97", "ETRS89", "ETRS-LAEA")] == [True, False, False]
    fit.target.set_value("L-EST97")
    assert "Points in the fit: 6 of 6." in settled(fit)
    assert (table(fit), columns_taken(fit)) == (MARKS, ["old north", "old east", "new north", "new east"])


def test_ticks_corrections_and_removals_survive_another_system(fit, marks):
    open_points(fit, marks, "ETRS-TM35FIN")
    click_tick(fit, "D")
    type_in(fit, "B", OLD_NORTH, "5 065,5")
    type_in(fit, "C", NAME, "Church")
    fit.table.setCurrentIndex(cell(fit, "A", NEW_EAST))
    press(fit.delete)
    fit.target.set_value("L-EST97")
    settled(fit)
    assert table(fit) == [("B", 5065.5, *MARKS[1][2:]), ("Church", *MARKS[2][1:]), *MARKS[3:]]
    assert ticks(fit) == [True, True, False, True, True]


def test_a_point_that_the_georeferencer_switched_off_comes_unticked(fit, tmp_path):
    rows = [f"{east},{north},{y},{x},{int(name != 'D')},0,0,0" for name, x, y, north, east in MARKS]
    (tmp_path / "scan.points").write_text("\n".join(["mapX,mapY,sourceX,sourceY,enable,dX,dY,residual", *rows]))
    assert "switched off" not in open_points(fit, tmp_path / "scan.points")
    assert [row[1:] for row in table(fit)] == [mark[1:] for mark in MARKS]
    assert ticks(fit) == [True, True, True, False, True, True]
    press(fit.columns.swaps[OLD])
    press(fit.columns.swaps[OLD])
    settled(fit)
    assert ticks(fit) == [True, True, True, False, True, True]


def test_a_workbook(fit, marks, tmp_path):
    gdal.VectorTranslate(str(tmp_path / "marks.xlsx"), str(marks), format="XLSX")
    open_points(fit, tmp_path / "marks.xlsx")
    assert table(fit) == MARKS


def test_a_table_of_the_project_is_taken_and_may_then_go(fit):
    numeric = (f"field={name}:double" for name in ("old_x", "old_y", "new_x", "new_y"))
    fields = "&".join(["field=fid:integer", "field=mark:string", *numeric])
    layer = QgsVectorLayer(f"None?{fields}", "A & B", "memory")
    for number, mark in enumerate(MARKS):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([number + 10, *mark])
        assert layer.dataProvider().addFeature(feature)
    QgsProject.instance().addMapLayer(layer)
    choose_in(fit.input.layers, "A && B")
    QgsProject.instance().removeAllMapLayers()
    fit.target.set_value("L-EST97")
    assert "A & B: Points in the fit: 6 of 6." in settled(fit)
    assert table(fit) == MARKS


def test_pasted_rows_show_the_readers_doubts_in_the_windows_words(fit):
    fit.target.set_value("L-EST97")
    words = paste(fit, list_text([*MARKS, ("G", 5000.5, "?", 6474000.5, 659000.5)], ""))
    assert table(fit) == MARKS
    assert "a coordinate is missing or bad: G" in words
    assert columns_taken(fit) == ["column_2", "column_3", "column_4", "column_5"]


def test_mirrored_points_are_told_and_a_swap_takes_the_corrections_along(fit, tmp_path):
    (tmp_path / "cad.csv").write_text(list_text([(name, y, x, north, east) for name, x, y, north, east in MARKS]))
    assert "mirrored" in open_points(fit, tmp_path / "cad.csv")
    type_in(fit, "A", OLD_NORTH, "4210.4")
    press(fit.columns.swaps[OLD])
    assert "mirrored" not in settled(fit)
    assert table(fit) == [("A", 5120.18, 4210.4, *MARKS[0][3:]), *MARKS[1:]]
    assert columns_taken(fit)[:2] == ["old east", "old north"]
    press(fit.columns.swaps[NEW])
    assert "Check the new coordinates" in settled(fit)


def test_other_columns_are_chosen(fit, tmp_path):
    rows = [(*mark, mark[1] + 100, mark[2] + 200) for mark in MARKS]
    (tmp_path / "three.csv").write_text(list_text(rows, "name;old north;old east;new north;new east;p;q"))
    open_points(fit, tmp_path / "three.csv")
    click_tick(fit, "D")
    type_in(fit, "A", OLD_NORTH, "1")
    choose_column(fit, 0, "p")
    choose_column(fit, 1, "q")
    assert numbers(fit, OLD_NORTH) + numbers(fit, OLD_EAST) == pytest.approx([row[n] for n in (5, 6) for row in rows])
    choose_column(fit, 0, "q")
    assert (columns_taken(fit)[:2], ticks(fit).index(False)) == (["q", "p"], 3)


def test_a_list_that_is_refused_still_offers_its_columns(fit, tmp_path):
    rows = [(*mark, mark[1] + 100, mark[2] + 200) for mark in MARKS]
    (tmp_path / "bare.csv").write_text(list_text(rows, ""))
    words = open_points(fit, tmp_path / "bare.csv")
    assert ("'Old X (north)'" in words, table(fit), fit.results.save.isEnabled()) == (True, [], False)
    choose_column(fit, 0, "column_2")
    choose_column(fit, 1, "column_3")
    assert table(fit) == MARKS


@pytest.mark.parametrize(("content", "words"), [(None, "No such file"), ("", "is empty"), ("a;b\n1;2", "columns")])
def test_a_file_without_points_says_why(fit, tmp_path, content, words):
    if content is not None:
        (tmp_path / "bad.csv").write_text(content)
    assert words in open_points(fit, tmp_path / "bad.csv")


def test_rows_are_typed_in_and_are_not_discarded_unasked(fit, marks, questions):
    fit.target.set_value("L-EST97")
    for name, mark in zip("12", MARKS):
        press(fit.add)
        assert column(fit, REMARK)[-1] == "Incomplete"
        for number, value in enumerate(mark[1:], OLD_NORTH):
            type_in(fit, name, number, str(value))
    assert "nothing checks the fit" in settled(fit)
    assert column(fit, REMARK) == ["Not checked"] * 2
    for number, text, reason in (OLD_EAST, "12 abc", "'12 abc' is not a number"), (NAME, "2", "a name of its own"):
        type_in(fit, "1", number, text)
        assert reason in shown(fit)
    fit.input.use(marks)
    assert ([row[1:] for row in table(fit)], len(questions)) == ([mark[1:] for mark in MARKS[:2]], 1)
    questions.agree()
    press(fit.clear)
    assert table(fit) == []


def test_what_is_being_typed_outlasts_a_result_that_comes_meanwhile(fit, marks):
    open_points(fit, marks)
    editor = start_typing(fit, "A", OLD_NORTH, "51")
    fit.refresh()
    assert (fit.table.indexWidget(cell(fit, "A", OLD_NORTH)), editor.text()) == (editor, "51")
