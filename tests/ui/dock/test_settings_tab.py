"""What the dock remembers."""

import re

import pytest
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QLocale, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from gauss_lambert.ui.widgets.controls import select
from support import between_crs
from ui.driving import enter, press, shown, unfold


def test_copy_follows_the_settings_and_they_survive_a_restart(panel, plugin):
    enter(panel.point, "58°22′33″N 26°43′34,5″E")
    QTest.keyClick(panel.point.text, Qt.Key.Key_Return)
    assert QApplication.clipboard().text() == "58.37583333\t26.72625000"
    panel.show_tab("settings")
    for key, value in (
        ("angle_format", "dms"),
        ("copy_order", "east-north"),
        ("copy_separator", "semicolon"),
        ("decimal_mark", "comma"),
        ("extra_digits", "1"),
    ):
        select(panel.settings.boxes[key], value)
    panel.settings.favourites.findItems("CS63, zone C2", Qt.MatchFlag.MatchExactly)[0].setCheckState(
        Qt.CheckState.Checked
    )
    select(panel.point.target, "WGS84")
    panel.point.folds["favourites"].heading.click()
    plugin.unload()
    plugin.initGui()
    plugin.gui.action.trigger()
    tab = plugin.gui.panel.point
    tab.text.setText("58°22′33″N 26°43′34,5″E")
    press(tab.buttons.copy)
    assert QApplication.clipboard().text() == "26°43′34,5000″; 58°22′33,0000″"
    assert "CS63, zone C2" in shown(tab)
    tab.favourites.linkActivated.emit("L-EST97")
    copied = [float(part.replace(",", ".")) for part in QApplication.clipboard().text().split(";")]
    assert copied == pytest.approx(between_crs(4258, 3301, 26.72625, 58 + 22.55 / 60), abs=1e-4)


@pytest.mark.parametrize(("stored", "latitude"), [("gon", "58.37583333°"), ("dms", "58°22′33.00000″")])
def test_the_one_angle_format_of_1_1_0_gives_no_latitude_in_gon(plugin, stored, latitude):
    QgsSettings().setValue("gauss_lambert/angle_format", stored)
    plugin.gui.action.trigger()
    panel = plugin.gui.panel
    assert f"Latitude {latitude}" in enter(panel.point, "58°22′33″N 26°43′34,5″E")
    assert panel.settings.boxes["angle_format"].currentData() == stored
    select(panel.settings.boxes["position_format"], "gon")
    assert "Latitude 64.86203" in enter(panel.point, "58°22′33″N 26°43′35″E")


def test_damaged_settings_read_as_the_defaults(plugin):
    for key in "source", "extra_digits", "favourites", "geoid", "open_height", "list_source":
        QgsSettings().setValue(f"gauss_lambert/{key}", ["x", 1])
    plugin.gui.action.trigger()
    assert plugin.gui.panel.point.source.currentData() == "L-EST97"


@pytest.fixture
def decimal_comma():
    before = QLocale()
    QLocale.setDefault(QLocale("et_EE"))
    yield
    QLocale.setDefault(before)


def test_qgiss_decimal_mark_is_shown_and_copied_until_another_is_chosen(decimal_comma, panel, nls):
    tab = panel.point
    unfold(tab)
    text = enter(tab, "6700000.5 3210000 10", "YKJ", "ETRS-TM35FIN")
    assert ("6 697 187,50" in text, "about 0,1 m" in text, re.findall(r"\d\.\d", text)) == (True, True, [])
    press(tab.buttons.copy)
    assert QApplication.clipboard().text() == "6697187,50\t209948,32\t10,000"
    select(panel.settings.boxes["copy_separator"], "comma")
    press(tab.buttons.copy)
    assert QApplication.clipboard().text() == "6697187.50, 209948.32, 10.000"
    assert "1:10 000 63.843" in enter(tab, "6589000 542000")
    panel.show_tab("line")
    panel.line.start.setText("6589000 542000")
    panel.line.end.setText("6579000 572000")
    assert "31 622,777 m" in shown(panel.line)
    press(panel.line.copy)
    assert "On the grid\t31622.777\tm" in QApplication.clipboard().text().splitlines()
