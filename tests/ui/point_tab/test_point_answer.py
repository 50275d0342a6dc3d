"""What the Point tab shows for a point."""

import re

import pytest
from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from gauss_lambert.core import get_system
from gauss_lambert.core.systems.areas import ESTONIA
from gauss_lambert.processing.framework.parameters import SOURCE_SYSTEMS
from gauss_lambert.ui.widgets.controls import select
from support import between_crs
from ui.driving import enter, press, shown, unfold


def test_the_answer_comes_first_and_the_working_is_folded_away(panel):
    tab = panel.point
    enter(tab, "", "Gauss-Lambert-North", "L-EST97")
    QTest.keyClicks(tab.text, "-32800.92 -4759.72")
    assert shown(tab.text.message) == "N -32 800.92; E -4 759.72 The first number is taken as north."
    assert (
        shown(tab.answer)
        == "L-EST97 X (north) 6 518 829.7 Y (east) 553 011.7 Estonia, 19 km from Vändra Accuracy: about 5 m."
    )
    working = "ETRS-TM35FIN copy N (north)", "1:10 000 63.153", "Scale factor 0.99993528", "ESRI:108272"
    assert [text for text in working if text in shown(tab)] == []
    for fold in tab.folds.values():
        press(fold.heading)
    assert [text for text in working if text not in shown(tab)] == []


def test_an_example_of_the_empty_box_can_be_clicked(panel):
    tab = panel.point
    for example in re.findall('href="([^"]*)"', tab.welcome.text()):
        tab.welcome.linkActivated.emit(example)
        assert (tab.card.isVisible(), tab.welcome.isVisible()) == (True, False), example
    assert "O-35-54" in shown(tab)


def test_bad_input_leaves_a_message_and_no_stale_result(panel):
    tab = panel.point
    assert "59.43" in enter(tab, "6589000 542000")
    assert "Give two coordinates" in enter(tab, "<b>x")
    assert (tab.card.isVisible(), tab.overlay.band) == (False, None)
    QApplication.clipboard().setText("kept")
    QTest.keyClick(tab.text, Qt.Key.Key_Return)
    assert QApplication.clipboard().text() == "kept"


@pytest.mark.parametrize(
    ("target", "north"),
    [("ETRS-TM35FIN", "N (north)"), ("ETRS-GK25", "N (north)"), ("KKJ2", "X (north)"), ("Helsinki-local", "X (north)")],
)
def test_finlands_new_grids_have_n_and_e(panel, target, north):
    enter(panel.point, "60.17 24.94", "ETRS89", target)
    assert north in shown(panel.point.answer)


def test_nak_nek_and_kok_are_explained_and_only_for_finland(panel):
    tab = panel.point
    unfold(tab)
    text = enter(tab, "6715706.377 106256.36", "ETRS-TM35FIN")
    assert "Convergence -6.22551° Compass corrections Nak 6.22551° Nak is the angle from grid north" in text
    QTest.keyClicks(tab.declination, "8 30")
    assert "Nek 8.50000° Kok 14.72551°" in shown(tab)
    QTest.keyClicks(tab.declination, "x")
    assert ("Kok 1" in shown(tab), "not an angle" in shown(tab)) == (False, True)
    text = enter(tab, "6589000 542000", target="ETRS-TM35FIN")
    assert ("Convergence" in text, re.findall("Nak|Nek|Kok", text)) == (True, [])
    assert "no single scale" in enter(tab, "6589000 542000", target="ETRS-LAEA")


def test_the_sheets_are_those_of_the_points_country(panel):
    unfold(panel.point)
    text = enter(panel.point, "58.38 26.72", "Pulkovo1942")
    assert ("1:10 000 O-35-54-В-г-2" in text, "1:2000 O-35-54-(216-ж)" in text, "TM35 sheets" in text) == (
        True,
        True,
        False,
    )
    text = enter(panel.point, "6821338 2487553", "KKJ2")
    assert ("2123 09 C" in text, "Soviet" in text) == (True, False)


def test_a_method_that_is_not_the_best_is_named_in_the_answer(panel):
    tab = panel.point
    enter(tab, "58.38 26.72", "Pulkovo1942")
    assert "about 9 m." in shown(tab.answer)
    select(tab.method, "nga")
    assert "about 5 m. Method: NGA" in shown(tab.answer)


@pytest.mark.parametrize(
    ("source", "text", "target", "expected"),
    [
        # The first two are the cities' own points, as pyinfraformat quotes them.
        ("Helsinki-local", "28837.457 47640.142", "ETRS-GK25", "6 683 429.96 E (east) 25 494 840.70"),
        ("ETRS-GK25", "6683429.958 25494840.701", "Helsinki-local", "28 837.46 Y (east) 47 640.14"),
        ("Espoo-VVJ", "87869.84 28400.415", "ETRS-GK24", "6 687 728.3"),
        ("KKJ-zones", "6700000 3210000", "ETRS-TM35FIN", "6 697 187.00 E (east) 209 948.32"),
        ("KKJ3-short", "6700000 210000", "ETRS-TM35FIN", "6 697 187.00 E (east) 209 948.32"),
        ("ETRS-GK-zones", "6683429.958 25494840.701", "ETRS-GK25", "6 683 429.958 E (east) 25 494 840.701"),
    ],
)
def test_town_grids_mixed_zones_and_dropped_digits(panel, nls, source, text, target, expected):
    assert expected in enter(panel.point, text, source, target)


def test_mixed_zones_say_which_zone_was_taken(panel):
    assert "KKJ, zone 2: N 6 821 338; E 2 487 553" in enter(panel.point, "6821338 2487553", "KKJ-zones")


def test_every_kind_of_source_takes_a_click_and_puts_it_back_on_the_map(panel, window):
    tab = panel.point
    unfold(tab)
    select(tab.target, "ETRS89")
    one_of_each_kind = {re.sub(r"\d+", "", name): name for name in SOURCE_SYSTEMS}
    for system in map(get_system, one_of_each_kind.values()):
        longitude, latitude = (24.75, 59.44) if system.area == ESTONIA else (24.82, 60.2)
        place = between_crs(4258, 3301, longitude, latitude)
        select(tab.source, system.name)
        tab.text.take_from_map(window.canvas, QgsPointXY(*place), is_snapped=True)
        tab.text.setText(tab.text.text() + " ")
        assert tuple(tab.overlay.band.getPoint(0)) == pytest.approx(place, abs=0.05), system.name
