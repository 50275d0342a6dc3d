"""Own systems in the dock's tabs and in expressions, as they come and go."""

import pytest
from own_support import Town
from qgis.core import QgsExpression
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication

from gauss_lambert.core import get_system
from gauss_lambert.core.systems.own import library
from gauss_lambert.core.systems.own.definition import OwnSystem
from gauss_lambert.processing.own_systems import remove_system, rename_system, save_system
from gauss_lambert.ui import settings
from gauss_lambert.ui.widgets.controls import select
from gauss_lambert.ui.widgets.system_picker_entries import recent_systems, remember
from ui.driving import enter, everything, open_list, press, shown, unfold, wait_until

pytestmark = pytest.mark.usefixtures("own_folder")
TARTU = "user:Tartu 1962"


def stored():
    return next(iter(library.listing().systems.values()))


def test_a_point_is_converted_with_its_height_shift_and_its_warning(panel):
    Town().saved(height_shift_m=0.25)
    said = enter(panel.point, "30000 50000 41.5", TARTU, "L-EST97")
    assert all(words in said for words in ("6 474 000.000", "659 000.000", "41.750", "+0.250 m", "about 0.001 m"))
    assert "beyond" not in said
    press(panel.point.swap)
    press(panel.point.buttons.copy)
    assert QApplication.clipboard().text() == "30000.000\t50000.000\t41.500"
    assert "beyond the control points" in enter(panel.point, "X=30000 Y=65000", TARTU, "L-EST97")


def test_an_unknown_accuracy_costs_no_digits(panel):
    save_system(OwnSystem("Typed", get_system("L-EST97"), dict(zip("abcdef", (6444000.125, 609000, 1, 0, 0, 1))), None))
    said = enter(panel.point, "X=30000 Y=50000", "user:Typed", "L-EST97")
    assert ("6 474 000.125" in said, "Accuracy: unknown" in said) == (True, True)


def test_the_tabs_follow_a_system_that_is_replaced_renamed_and_removed(panel):
    Town().saved()
    settings.set_favourites([TARTU, "ETRS89"])
    select(panel.line.system, TARTU)
    enter(panel.point, "30000 50000", TARTU, "L-EST97")
    save_system(Town(place=(659007, 6474000)).made(), replace=True)
    wait_until(lambda: "659 007.000" in shown(panel.point))
    select(panel.point.target, TARTU)
    rename_system(stored(), "<b>Dorpat</b>")
    wait_until(lambda: settings.SOURCE.get() == settings.LINE_SYSTEM.get() == "user:<b>Dorpat</b>")
    unfold(panel.point)
    assert (settings.favourites()[0], "<b>Dorpat</b>" in shown(panel.point)) == ("user:<b>Dorpat</b>", True)
    assert "&lt;b&gt;" in panel.point.source.toolTip()
    remove_system(stored())
    wait_until(lambda: "Dorpat" not in shown(panel.point))
    assert (panel.point.source.value(), panel.point.target.value()) == ("L-EST97", "ETRS89")
    assert not panel.settings.favourites.findItems("Dorpat", Qt.MatchFlag.MatchContains)


def test_the_list_tab_shows_the_rows_of_the_system_that_has_replaced_another(qgis_processing, panel, tmp_path):
    Town().saved()
    (tmp_path / "old.csv").write_text("Nr;X;Y\n1;30000;50000\n", encoding="utf-8")
    panel.show_tab("list")
    open_list(panel.list, tmp_path / "old.csv", TARTU)
    before = panel.list.rows
    save_system(Town(place=(659007, 6474000)).made(), replace=True)
    wait_until(lambda: panel.list.rows not in (None, before) and panel.list.copy.isEnabled())
    press(panel.list.copy)
    wait_until(lambda: QApplication.clipboard().text() == "1\t6474000.000\t659007.000")


def test_the_list_tab_does_not_call_shifted_heights_unchanged(qgis_processing, panel, tmp_path):
    Town().saved(height_shift_m=0.18)
    (tmp_path / "old.csv").write_text("Nr;X;Y;H\n1;30000;50000;41,5\n", encoding="utf-8")
    panel.show_tab("list")
    open_list(panel.list, tmp_path / "old.csv", TARTU)
    said = everything(panel.list.folds["height"])
    assert ("+0.180 m" in said, "unchanged" in said) == (True, False)


def test_only_a_conformal_one_is_offered_for_lines(panel):
    Town().saved()
    Town().saved("Bent", "affine")
    assert [panel.line.system.findData(name) >= 0 for name in (TARTU, "user:Bent")] == [True, False]


def test_a_picker_takes_the_name_in_any_spelling(panel):
    Town().saved()
    panel.point.target.set_value("USER:tartu1962")
    assert panel.point.target.value() == TARTU


def test_a_name_with_spaces_is_remembered_whole(window):
    remember("user:Tartu 1962, 100 %")
    assert recent_systems() == ["user:Tartu 1962, 100 %"]


def test_expressions_take_it(plugin):
    Town().saved(height_shift_m=0.25)
    point = (
        QgsExpression("gl_transform(make_point(50000, 30000, 7), 'user:tartu 1962', 'L-EST97')").evaluate().vertexAt(0)
    )
    assert (point.x(), point.y(), point.z()) == pytest.approx((659000, 6474000, 7.25), abs=1e-4)
    assert QgsExpression(f"gl_sheet(make_point(50000, 30000), '{TARTU}', 'Estonia', '1:10000')").evaluate() == "54.752"
