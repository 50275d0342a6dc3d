"""The point box: what it understood, and what it offers when that does not fit."""

import re

import pytest
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QApplication

from support import PAPER_POINT_LEST, between_crs
from ui.driving import enter, offered, press, shown, take


def test_a_pre_war_point_under_the_default_source_gets_choices_and_no_result(panel):
    tab = panel.point
    text = enter(tab, "-32800.92 -4759.72", target="L-EST97")
    assert (tab.card.isVisible(), tab.overlay.band, "Accuracy" in text) == (False, None, False)
    assert not tab.text.choices.anyway.isVisible()
    assert offered(tab.text.choices)[0] == "Gauss-Lambert, north zone Estonia, 19 km from Vändra"
    QApplication.sendEvent(tab.text.choices.buttons[0], QEvent(QEvent.Type.Enter))
    assert tuple(tab.overlay.band.getPoint(0)) == pytest.approx(PAPER_POINT_LEST, abs=0.01)
    take(tab.text.choices, "Vändra")
    QApplication.sendEvent(tab.text.choices.buttons[0], QEvent(QEvent.Type.Leave))
    assert (tab.source.value(), tab.text.text()) == ("Gauss-Lambert-North", "-32800.92 -4759.72")
    assert ("6 518 829.7" in shown(tab.answer), tab.overlay.band is not None) == (True, True)


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("L-EST97", "-32800.92 -4759.72 12.5"),
        ("L-EST97", "N 542000 E 6589000"),
        ("L-EST97", "X=73836 Y=59464"),
        ("WGS84", "3385000 6675000"),
        ("KKJ2", "6821338 487553"),
        ("ETRS-LAEA", "6589000 542000"),
        ("Helsinki-local", "6683429 25494840"),
    ],
)
def test_each_choice_lands_where_it_says(panel, source, text):
    tab, choices = panel.point, panel.point.text.choices

    def offer():
        tab.text.clear()
        enter(tab, text, source)
        choices.more.click()
        return offered(choices)

    every = list(enumerate(offer()))
    assert every
    for place, words in dict(every[:2] + every[-2:]).items():
        offer()
        press(choices.buttons[place])
        where = re.search(r"(Estonia|Finland|At sea or abroad), (\d+ km from )?[\w-]+(?=$|, with)", words)[0]
        assert where in shown(tab.answer), words
        assert ("12.500" in shown(tab.answer)) == text.endswith("12.5")


def test_another_form_of_the_chosen_system_is_offered_first(panel):
    enter(panel.point, "6821338 487553", "KKJ2")
    assert offered(panel.point.text.choices)[0] == "KKJ, zone 2, shortened Finland, Tampere"


def test_dropped_digits_are_named_beside_gauss_lambert(panel):
    assert "L-EST97 without the leading digits" in enter(panel.point, "73836 59464")


def test_a_point_beyond_the_border_is_converted_if_the_user_insists(panel):
    tab = panel.point
    east, north = between_crs(4258, 3301, 24.1, 56.95)
    enter(tab, f"{north:.4f} {east:.4f}")
    assert not tab.card.isVisible()
    press(tab.text.choices.anyway)
    assert ("56.95000000°" in shown(tab.answer), "outside Estonia" in shown(tab.answer)) == (True, True)
    enter(tab, f"{north + 1:.4f} {east:.4f}")
    assert not tab.card.isVisible()


@pytest.mark.parametrize(
    ("text", "system", "understood"),
    [
        ("205 -32800.92 -4759.72", "north zone", "ID 205; N -32 800.92; E -4 759.72"),
        ("205;6700000;3210000;12.5", "YKJ", "ID 205; N 6 700 000; E 3 210 000; H 12.5"),
    ],
)
def test_a_row_with_its_id_gets_choices_too(panel, text, system, understood):
    enter(panel.point, text)
    take(panel.point.text.choices, system)
    assert shown(panel.point.text.message).startswith(understood)


def test_an_ambiguous_sheet_offers_its_meanings(panel):
    tab = panel.point
    enter(tab, "O-35-54-B")
    assert (tab.card.isVisible(), [words.split()[0] for words in offered(tab.text.choices)]) == (
        False,
        ["O-35-54-Б", "O-35-54-В"],
    )
    take(tab.text.choices, "O-35-54-В")
    assert shown(tab.text.message) == "The centre of O-35-54-В (Soviet sheets of 1942, 1:50 000)."


@pytest.mark.parametrize(
    ("source", "text", "understood"),
    [
        ("L-EST97", "205;6520100.12;590200.25;71.34", "ID 205; N 6 520 100.12; E 590 200.25; H 71.34"),
        ("L-EST97", "XY: 6520100.12, 590200.25", "N 6 520 100.12; E 590 200.25"),
        ("L-EST97", "584530N 0253015E", "ETRS89, degrees: N 58.75833333°; E 25.50416667°"),
        ("L-EST97", "https://www.google.com/maps/@58.75833,25.50417,15z", "WGS 84, degrees: N 58.75833°; E 25.50417°"),
        ("L-EST97", "ETRS-TM35FIN N 6902100, E 434850", "ETRS-TM35FIN: N 6 902 100; E 434 850"),
        ("L-EST97", "35V 434850 6902100", "ETRS-TM35: N 6 902 100; E 434 850"),
        ("ETRS-TM35FIN", "690:343 YKJ", "The centre of 690:343 (Finland, YKJ squares, 10 km)."),
        ("L-EST97", "\u200e6520100.12\u202c 590200.25", "N 6 520 100.12; E 590 200.25"),
    ],
)
def test_one_line_says_what_was_understood(panel, source, text, understood):
    enter(panel.point, text, source)
    assert (shown(panel.point.text.message), panel.point.card.isVisible()) == (understood, True)
