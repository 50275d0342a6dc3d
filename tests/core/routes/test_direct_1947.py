"""The 1947 series as a method of conversion."""

import numpy as np
import pytest

from gauss_lambert.core import get_system, transformation
from gauss_lambert.core.routes.series_1947 import ACCURATE_REACH_M, Series1947
from gauss_lambert.core.systems.areas import ESTONIA
from support import PAPER_POINT, reference


@pytest.mark.parametrize("method", ["best", "series-1947"])
def test_the_papers_example(method):
    east, north = transformation("Gauss-Lambert-North", "Estonia1937-GK24", method)(*PAPER_POINT)
    # The exact easting is 53 031.1850, half-way between two centimetres.
    assert (north, east) == pytest.approx((6520682.59, 53031.19), abs=0.0051)
    assert (north, east) == pytest.approx((6520682.5919, 53031.1850), abs=5e-5)
    back = transformation("Estonia1937-GK24", "Gauss-Lambert-North", method)(east, north)
    assert back == pytest.approx(PAPER_POINT, abs=1e-4)


def test_series_constants_match_the_papers_table():
    for row in reference("gauss_lambert_constants.csv"):
        zone, meridian = f"Gauss-Lambert-{row.pop('zone')}", float(row.pop("meridian"))
        series = Series1947.derive(get_system(zone).projection, meridian)
        offset = Series1947.derive(get_system(f"{zone}-offset").projection, meridian).origin_shift
        shift, turn, back = series.origin_shift, series.turn, 1 / series.turn
        derived = {
            5e-4: {"x0": shift.real, "y0": shift.imag, "X0_offset": offset.real, "Y0_offset": offset.imag},
            6e-4: {"B": series.B, "R0": series.R0},
            1e-9: {"a": 1 - turn.real, "b": -turn.imag, "a_inverse": 1 - back.real, "b_inverse": back.imag},
            1e-5: {
                "D3e15": series.D3 * 1e15,
                "D4e20": series.D4 * 1e20,
                "D5e25": series.D5 * 1e25,
                "D5_inverse_e25": series.D5_inverse * 1e25,
            },
        }
        for tolerance, values in derived.items():
            assert values == pytest.approx({name: float(row[name]) for name in values}, abs=tolerance)


@pytest.mark.parametrize("form", ["North", "South", "North-offset", "South-offset", "unified"])
@pytest.mark.parametrize("meridian", [21, 24, 27])
def test_series_is_within_a_millimetre_or_says_so(form, meridian):
    pair = f"Gauss-Lambert-{form}", f"Estonia1937-GK{meridian}"
    for source, target in pair, pair[::-1]:
        series, exact = transformation(source, target, "series-1947"), transformation(source, target)
        given = series.source.from_geographic(*ESTONIA.box.lattice(30))
        error = np.hypot(*np.subtract(series(*given), exact(*given)))
        cautioned = np.any(list(series.cautions(*given).values()), axis=0)
        assert (~cautioned).sum() > 150
        assert error[~cautioned].max() < 0.001 < error.max()
        assert any(str(ACCURATE_REACH_M // 1000) in text for text in series.cautions(*given))
