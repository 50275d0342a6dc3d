"""Reducing a line, against the geodesic and the published examples."""

import numpy as np
import pyproj
import pytest
from geographiclib.geodesic import Geodesic

from gauss_lambert.core import SYSTEMS, InputError, get_system
from gauss_lambert.core.reduction.lines import reduce_distance, reduce_line

GRIDS = [s for s in SYSTEMS if not s.is_geographic and s.name != "ETRS-LAEA" and s.projection.proj]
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


@pytest.mark.parametrize("system", GRIDS, ids=lambda system: system.name)
def test_any_line_against_geographiclib_and_the_straight_line_in_space(system):
    random, ellipsoid = np.random.default_rng(4), system.ellipsoid
    earth, grid = (
        Geodesic(ellipsoid.a, ellipsoid.f),
        pyproj.Transformer.from_pipeline(f"+proj=pipeline +step {system.projection.proj}").transform,
    )
    space = pyproj.Transformer.from_pipeline(f"+proj=cart {ellipsoid.proj}")
    west, south, east, north = system.home_areas[-1].box
    for length in 0.5, 99, 101, 5e3, 5e4, 5e4, 5e4, 9e5:
        line = earth.Direct(random.uniform(south, north), random.uniform(west, east), random.uniform(0, 360), length)
        ends = (line["lon1"], line["lat1"]), (line["lon2"], line["lat2"])
        heights = 1000 + random.uniform(0, min(length / 3, 300), 2)
        slope = np.linalg.norm(np.subtract(*(space.transform(*end, h) for end, h in zip(ends, heights))))
        result = reduce_line(system, grid(*ends[0]), grid(*ends[1]), *heights)
        assert result.ellipsoid_m == pytest.approx(length, abs=1e-4)
        assert result.scale == pytest.approx(result.grid_m / length, abs=2e-8)
        assert result.azimuth_deg == pytest.approx(line["azi1"] % 360, abs=0.01 / 3600)
        assert result.slope_m == pytest.approx(slope, abs=1e-3 if length <= 5e4 else 0.2)
        measured = reduce_line(system, grid(*ends[0]), grid(*ends[1]), *heights, result.slope_m)
        assert measured == pytest.approx(result, abs=1e-6)


def test_no_single_scale_on_the_equal_area_grid():
    with pytest.raises(InputError, match="not conformal"):
        reduce_line(get_system("ETRS-LAEA"), (5e6, 4e6), (5.1e6, 4e6))
