"""The computation sheet of 1947."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gauss_lambert.core import MethodError, get_system
from gauss_lambert.core.worksheet_1947 import worksheet
from support import PAPER_POINT

LEST = get_system("L-EST97")


def test_the_worksheet_is_the_papers_filled_in_example():
    sheet = worksheet(get_system("Gauss-Lambert-North"), get_system("Estonia1937-GK24"), *PAPER_POINT)
    printed = {
        "1": "-33 229.98", "2": "52 538.19", "4": "497.65", "7": "-32 440.27", "8": "53 031.26", "9": "-1.63474",
        "10": "SE: 58°32′43″", "11": "121°27′17″", "12": "0.85306", "13": "-0.52182", "14": "62 168", "15": "62 166",
        "16": "0.62166", "17": "0.38646", "18": "0.2402", "19": "0.15", "20": "0.981", "21": "0.004", "22": "364°22′",
        "24": "NE: 4°22′", "26": "0.0761", "27": "0.9971", "30": "-0.98", "34": "-32 441.25", "35": "53 031.19",
        "34a": "6 520 682.59",
    }  # fmt: skip
    ours = {line.number: line.text for line in sheet.lines if line.number in printed}
    # The paper's tables gave 58°32′43″ for 42.4″ and a sine of 0.85306 for 0.853051. That carries into P.
    for number in "10", "11", "12", "13", "14", "15", "16", "17", "18", "20":
        digits = [int(re.sub(r"\D", "", texts.pop(number))) for texts in (ours, printed)]
        assert abs(digits[0] - digits[1]) <= 2
    assert ours == printed
    other_forms = {
        "3": "×7.10", "5": "×5.42", "6": "×213.19", "31": "×3",
        "22": "404.85 gon", "24": "NE: 4.85 gon",
    }  # fmt: skip
    assert {line.number: line.other_form for line in sheet.lines if line.number in other_forms} == other_forms
    (theta,) = (line.other_form for line in sheet.lines if line.number == "11")
    assert float(theta.removesuffix(" gon")) == pytest.approx(134.9498, abs=1.1e-4)


@given(
    st.sampled_from(["North", "South", "North-offset", "South-offset", "unified"]),
    st.sampled_from([21, 24, 27]),
    st.floats(-1.5, 1.5),
    st.sampled_from([57.9, 58.1, 58.4, 58.8, 59.1, 59.4]),
    st.booleans(),
)
def test_a_hand_sheet_lands_within_three_centimetres(form, meridian, offset, latitude, back):
    source, target = [get_system(f"Gauss-Lambert-{form}"), get_system(f"Estonia1937-GK{meridian}")][
        :: -1 if back else 1
    ]
    sheet = worksheet(source, target, *source.from_geographic(meridian + offset, latitude))
    assert sheet.by_hand == pytest.approx(target.from_geographic(meridian + offset, latitude), abs=0.03)


def test_a_worksheet_needs_its_pair():
    with pytest.raises(MethodError, match="Gauss-Krüger zone"):
        worksheet(get_system("Gauss-Lambert-North"), LEST, 0, 0)


@pytest.mark.parametrize("back", [False, True])
def test_a_distant_point_is_sent_to_the_exact_result_on_the_sheet(back):
    source, target = [get_system("Gauss-Lambert-unified"), get_system("Estonia1937-GK21")][:: -1 if back else 1]

    def cautions(*place):
        return " | ".join(worksheet(source, target, *source.from_geographic(*place)).cautions)

    assert cautions(22.5, 58.3) == ""
    assert "over 200 km" in cautions(27.5, 59.3)
    assert "marks as exact" in cautions(27.5, 59.3)
    assert "best" not in cautions(27.5, 59.3)
    assert "outside Estonia" in cautions(21.5, 56.9)


def test_a_point_between_the_unified_forms_zones_is_doubtful():
    source, target = get_system("Gauss-Lambert-unified"), get_system("Estonia1937-GK24")
    east, north = source.from_geographic(25, 58.6)
    (caution,) = worksheet(source, target, east, north + 4).cautions
    assert "zone" in caution
