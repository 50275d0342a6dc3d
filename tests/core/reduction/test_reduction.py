import re

import numpy as np
import pyproj
import pytest
from geographiclib.geodesic import Geodesic
from hypothesis import given
from hypothesis import strategies as st

from gauss_lambert.core import SYSTEMS, InputError, MethodError, get_system
from gauss_lambert.core import short_formulas as short
from gauss_lambert.core.reduction.lines import reduce_distance, reduce_line
from gauss_lambert.core.systems.areas import Box
from gauss_lambert.core.worksheet_1947 import worksheet
from support import PAPER_POINT

CONFORMAL = [s for s in SYSTEMS if not s.is_geographic and s.projection.conformal and s.projection.proj]
LEST, TM35 = get_system("L-EST97"), get_system("ETRS-TM35FIN")
ALAND_LINE = (106256.36, 6715706.377), (126256.36, 6745706.377)
TALLINN_LINE = (542000, 6589000), (572000, 6579000)


@pytest.mark.parametrize(
    ("system", "line", "expected"),
    [
        (TM35, ALAND_LINE, (36055.5128, 36004.9148, 27.4564153, -6.2255082, -29.319)),
        (LEST, TALLINN_LINE, (31622.7766, 31622.3914, 109.0654205, 0.6322110, -6.261)),
    ],
)
def test_lines_checked_against_the_geodesic(system, line, expected):
    result = reduce_line(system, *line)
    assert (result.grid_m, result.ellipsoid_m) == pytest.approx(expected[:2], abs=1e-4)
    assert (result.azimuth_deg, result.convergence_deg) == pytest.approx(expected[2:4], abs=1e-7)
    assert result.arc_to_chord_arcsec == pytest.approx(expected[4], abs=1e-3)


def test_the_papers_example_2_1():
    result = reduce_distance(LEST, (500000, 6503000), 150 - 34.835, 150 + 34.835, slope_m=5000)
    assert result[1:4] == pytest.approx((4999.5146, 4999.3972, 4999.3973), abs=5e-5)
    assert result.height_factor == pytest.approx(0.99997652, abs=5e-9)
    back = reduce_distance(LEST, (500000, 6503000), 150 - 34.835, 150 + 34.835, grid_m=result.grid_m)
    assert back.slope_m == pytest.approx(5000, abs=1e-8)


@pytest.mark.parametrize("system", CONFORMAL, ids=lambda system: system.name)
def test_any_line_against_geographiclib_and_the_straight_line_in_space(system):
    random, ellipsoid = np.random.default_rng(4), system.ellipsoid
    earth, grid = Geodesic(ellipsoid.a, ellipsoid.f), pyproj.Proj(system.projection.proj)
    space = pyproj.Transformer.from_pipeline(f"+proj=cart {ellipsoid.proj}")
    west, south, east, north = system.countries[-1].box
    for length in 0.5, 99, 101, 5e3, 5e4, 5e4, 5e4, 9e5:
        line = earth.Direct(random.uniform(south, north), random.uniform(west, east), random.uniform(0, 360), length)
        ends = (line["lon1"], line["lat1"]), (line["lon2"], line["lat2"])
        heights = 1000 + random.uniform(0, min(length / 3, 300), 2)
        slope = np.linalg.norm(np.subtract(*(space.transform(*end, h) for end, h in zip(ends, heights))))
        result = reduce_line(system, grid(*ends[0]), grid(*ends[1]), *heights)
        assert result.ellipsoid_m == pytest.approx(length, abs=1e-4)
        assert result.azimuth_deg == pytest.approx(line["azi1"] % 360, abs=0.01 / 3600)
        assert result.slope_m == pytest.approx(slope, abs=1e-3 if length <= 5e4 else 0.2)
        measured = reduce_line(system, grid(*ends[0]), grid(*ends[1]), *heights, result.slope_m)
        assert measured == pytest.approx(result, abs=1e-6)


def test_no_single_scale_on_the_equal_area_grid():
    with pytest.raises(InputError, match="not conformal"):
        reduce_line(get_system("ETRS-LAEA"), (5e6, 4e6), (5.1e6, 4e6))


def test_short_formulas_have_their_documented_errors():
    east, north = LEST.from_geographic(*Box(22, 57.51, 28, 59.69).lattice())
    assert 0.005e-6 < np.abs(short.lest_scale(east, north) - LEST.factors(east, north).scale).max() < 0.03e-6
    aland, exact = TM35.to_geographic(*ALAND_LINE[0]), TM35.factors(*ALAND_LINE[0])
    assert 1e-6 < abs(short.jhs_scale(TM35, *aland) - exact.scale) < 2.5e-6
    assert 0.01 < abs(short.jhs_convergence_deg(TM35, *aland) - exact.convergence_deg) * 3600 < 0.04
    there, back = reduce_line(TM35, *ALAND_LINE), reduce_line(TM35, *ALAND_LINE[::-1])
    assert 0.5e-6 < abs(short.jhs_line_scale(TM35, *ALAND_LINE) - there.scale) < 2.5e-6
    assert short.jhs_arc_to_chord_arcsec(TM35, *ALAND_LINE) == pytest.approx(
        (there.arc_to_chord_arcsec, back.arc_to_chord_arcsec), abs=0.03
    )
    scales = TM35.factors(*np.linspace(*ALAND_LINE, 3).T).scale
    assert short.simpson_scale(*scales) == pytest.approx(there.scale, abs=1e-8)
    with pytest.raises(InputError, match="transverse Mercator"):
        short.jhs_arc_to_chord_arcsec(LEST, *TALLINN_LINE)


def test_compass_terms_west_of_the_meridian():
    convergence = TM35.factors(*ALAND_LINE[0]).convergence_deg
    assert short.nak_deg(convergence) == pytest.approx(6.2255082, abs=1e-7)
    assert short.kok_deg(convergence, 8) == pytest.approx(14.2255082, abs=1e-7)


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
    with pytest.raises(MethodError, match="Estonia1937-GK21"):
        worksheet(get_system("Gauss-Lambert-North"), LEST, 0, 0)
