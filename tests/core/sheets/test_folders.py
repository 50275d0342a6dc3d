"""Names with several meanings, among the other files of their folder."""

import pytest

from gauss_lambert.core import get_system
from gauss_lambert.core.sheets.folders import sheets_of_files


def first(names, target="WGS84", division=None):
    return sheets_of_files(names.split(), division, get_system(target).countries)[names.split()[0]]


@pytest.mark.parametrize(
    ("names", "target", "sheet", "why"),
    [
        ("422407.jpg 212309_1962.jpg", "WGS84", "4224 07", "other files"),
        ("422407.jpg 588543.jpg", "WGS84", "422407", "other files"),
        ("422407.jpg 63843.jpg", "WGS84", "422407", "other files"),
        ("422407.jpg 422408.jpg", "ETRS-TM35FIN", "4224 07", "country"),
        ("422407.jpg notes.jpg", "L-EST97", "422407", "country"),
        ("422407.jpg 212309.jpg 588543.jpg", "ETRS-TM35FIN", "4224 07", "country"),
        ("441409C.jpg", "KKJ4", "4414 09 C", "country"),
        ("422407_422410_1970.jpg 212309.jpg", "WGS84", "4224 07+4224 10", "other files"),
        ("O-35-14.jpg O-35-54.jpg", "L-EST97", "O-35-14", "other files"),
        ("O-35-14.jpg O-35-XV.jpg", "L-EST97", "O-35-XIV", "other files"),
        ("O-35-54(1).jpg O-35-55.jpg", "L-EST97", "O-35-54", "other files"),
        ("O-35-54-B.jpg O-35-55-D.jpg", "L-EST97", "O-35-54-Б", "Latin C, D, V or G"),
        ("O-35-54-A-b.jpg O-35-54-A-v_1987.jpg", "L-EST97", "O-35-54-А-б", "Latin C, D, V or G"),
    ],
)
def test_a_name_is_settled_and_the_note_says_how(names, target, sheet, why):
    named = first(names, target)
    assert named.sheet.name == sheet
    assert why in named.note
    assert names.split()[0] in named.note


@pytest.mark.parametrize(
    ("names", "target"),
    [
        ("422407.jpg 422408.jpg", "WGS84"),
        ("422407.jpg 212309.jpg", "L-EST97"),
        ("422407.jpg 212309.jpg 588543.jpg", "WGS84"),
        ("O-35-14.jpg O-35-54.jpg O-35-XV.jpg", "L-EST97"),
        ("O-35-14.jpg O35-054-3.jpg", "L-EST97"),
        ("O-35-54-B.jpg O-35-54-A.jpg O-35-54-4.jpg", "L-EST97"),
        ("63843_and_63844.tif 63841.tif", "L-EST97"),
    ],
)
def test_without_evidence_or_against_it_the_name_stays_open(names, target):
    named = first(names, target)
    assert (named.sheet, len(named.error.choices)) == (None, 2)


def test_a_clear_name_needs_no_note_whatever_its_company():
    named = first("212309.jpg 588543.jpg", "L-EST97")
    assert (named.sheet.name, named.note) == ("2123 09", "")
    named = first("422407.jpg 212309.jpg", "ETRS-TM35FIN", "Estonia")
    assert (named.sheet.name, named.note) == ("422407", "")


@pytest.mark.parametrize(("names", "target"), [("422413.jpg 212309.jpg", "WGS84"), ("422413.jpg", "ETRS-TM35FIN")])
def test_a_finnish_edge_sheet_is_not_taken_for_its_estonian_namesake(names, target):
    assert "edge sheets" in str(first(names, target).error)
    assert first("422413.jpg", "L-EST97").sheet.scale == "1:2000"
