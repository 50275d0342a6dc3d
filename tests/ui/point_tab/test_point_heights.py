"""Heights on the Point tab."""

import pytest
from qgis.core import QgsProject

from gauss_lambert.ui.widgets.controls import select
from support import records
from ui.driving import enter, press, shown


def options(box):
    return [box.itemData(index) for index in range(box.count())]


def test_finnish_heights_there_and_back(panel, nls):
    tab = panel.point
    assert "Height (unchanged) 10.000" in enter(tab, "6700000 3210000 10", "YKJ", "ETRS-TM35FIN")
    select(tab.heights.source, "N60")
    assert "Height (N2000) 10.289 From N60. Accuracy: about 0.01 m." in shown(tab)
    press(tab.swap)
    assert "X (north) 6 700 000.00 Y (east) 3 210 000.00" in shown(tab)
    assert "Height (N60) 10.000" in shown(tab)


def test_a_chosen_height_system_lasts_only_as_long_as_the_source_system(panel, nls):
    tab = panel.point
    enter(tab, "6700000 3210000 10", "YKJ", "ETRS-TM35FIN")
    select(tab.heights.source, "N60")
    assert "Height (N2000)" in enter(tab, "6700100 3210000 12", "YKJ", "ETRS-TM35FIN")
    assert "Height (unchanged) 12.000" in enter(tab, "6697187 209948 12", "ETRS-TM35FIN", "YKJ")


@pytest.mark.parametrize(
    ("text", "source", "height"),
    [
        ("60.20801234 24.92904321 h=42.512", "ETRS89", "Height (N2000) 24.853"),
        ("60.20801234 24.92904321 H=42.512", "ETRS89", "Height (unchanged) 42.512"),
        ("60.20801234 24.92904321 h=42.512", "KKJ", "Height (unchanged) 42.512"),
        ("x=6677000 y=25496000 h=42.512", "ETRS-GK25", "Height (unchanged) 42.512"),
        ("58.38 26.72 h=42.512", "ETRS89", "Height (unchanged) 42.512 By 'h', the height is ellipsoidal. To convert"),
    ],
)
def test_only_a_small_h_beside_todays_degrees_says_what_a_height_is(panel, nls, text, source, height):
    assert height in enter(panel.point, text, source, "ETRS-GK25")


def test_the_user_overrules_the_label(panel, nls):
    enter(panel.point, "60.20801234 24.92904321 h=42.512", "ETRS89", "ETRS-GK25")
    select(panel.point.heights.source, "N60")
    assert ("Height (N2000) 42.766" in shown(panel.point), "By 'h'" in shown(panel.point)) == (True, False)


def test_the_heights_are_those_of_the_points_country(panel):
    tab = panel.point
    assert "Height (unchanged) 10.000" in enter(tab, "58.4 26.7 10", "ETRS89")
    assert options(tab.heights.target) == ["BK77", "EH2000", "ellipsoidal"]
    enter(tab, "62 26 10", "ETRS89")
    select(tab.heights.source, "N60")
    text = shown(tab)
    assert options(tab.heights.target) == ["N43", "N60", "N2000", "ellipsoidal"]
    assert ("62.00000000°" in text, "The height needs Finland's official files." in text) == (True, True)
    assert "Height (unchanged) 10.000" in enter(tab, "52.5 13.4 10", "ETRS89")
    assert not tab.folds["height"].isVisible()


def test_bk77_says_what_it_is_worth_wherever_it_is_shown(panel):
    tab, caveat = panel.point, "good to 0.1 m and is not the Land Board's model"
    enter(tab, "6532869.474 388566.599")
    tab.height_field.setText("10")
    select(tab.heights.source, "BK77")
    # EPSG:5203 gives +0.210 m here.
    assert "Height (EH2000) 10.21" in shown(tab.answer)
    assert caveat in shown(tab.answer)
    press(tab.buttons.add)
    (layer,) = QgsProject.instance().mapLayers().values()
    assert (records(layer)[0]["height"], caveat in records(layer)[0]["operation"]) == (10.21, True)
