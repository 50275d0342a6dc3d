"""Against exact geometry in space: PROJ's topocentric frame at the station, which knows nothing of reductions."""

import numpy as np
import pyproj
import pytest

from gauss_lambert.core import InputError, get_system
from gauss_lambert.core.survey.stake_out import filled_heights, stake_out


def seen_from(code, east, north, heights, station):
    """Azimuths in degrees, and level distances. Those at a line's two ends differ, as their plumb lines converge."""
    crs = pyproj.CRS(code)
    longitude, latitude = pyproj.Proj(crs)(east, north, inverse=True)
    shape = f"+a={crs.ellipsoid.semi_major_metre} +rf={crs.ellipsoid.inverse_flattening}"

    def frame(at):
        origin = f"+lon_0={longitude[at]:.14f} +lat_0={latitude[at]:.14f} +h_0={heights[at]}"
        steps = f"+proj=pipeline +step +proj=cart {shape} +step +proj=topocentric {shape} {origin}"
        x, y, _ = pyproj.Transformer.from_pipeline(steps).transform(longitude, latitude, heights)
        return y + 1j * x

    forward, back = frame(station), np.array([frame(at)[station] for at in range(len(east))])
    return np.angle(forward, deg=True), (np.abs(forward) + np.abs(back)) / 2


@pytest.mark.parametrize(
    ("name", "code", "centre"),
    [
        ("L-EST97", 3301, (659_000, 6_474_000)),
        ("ETRS-TM35FIN", 3067, (85_000, 6_700_000)),
        ("ETRS-TM35FIN", 3067, (730_000, 6_990_000)),
        ("ETRS-GK25", 3879, (25_496_000, 6_673_000)),
        ("YKJ", 2393, (3_250_000, 7_670_000)),
    ],
)
@pytest.mark.parametrize("reach_m", [30, 2100])
def test_angles_and_distances_are_those_in_space(name, code, centre, reach_m):
    random = np.random.default_rng(reach_m)
    east, north = np.array(centre)[:, None] + random.uniform(-reach_m, reach_m, (2, 12)) * (np.arange(12) > 0)
    heights = 700 + random.uniform(-0.05, 0.05, 12) * reach_m
    result = stake_out(get_system(name), east, north, heights, 0, 1)
    azimuth, level = seen_from(code, east, north, heights, 0)
    assert np.abs((result.angle_deg - (azimuth - azimuth[1]) + 180) % 360 - 180)[1:].max() * 3600 < 0.1
    assert np.abs(result.ground_m - level).max() < 0.0001
    assert (result.angle_deg[1], result.ground_m[0], np.isnan(result.bearing_deg[0])) == (0, 0, True)


def test_at_the_edge_of_tm35fin_the_difference_of_two_bearings_is_not_the_angle():
    east, north, heights = np.array([85e3, 85e3, 85e3]), np.array([6700e3, 6702e3, 6698e3]), np.zeros(3)
    result = stake_out(get_system("ETRS-TM35FIN"), east, north, heights, 0, 1)
    azimuth, _ = seen_from(3067, east, north, heights, 0)
    assert result.bearing_deg[1:].tolist() == [0, 180]
    assert result.angle_deg[2] == pytest.approx((azimuth[2] - azimuth[1]) % 360, abs=0.01 / 3600)
    assert abs(result.angle_deg[2] - 180) * 3600 > 4


def test_a_hair_left_of_north_is_not_a_whole_circle():
    result = stake_out(None, np.array([0, 0, -1e-15]), np.array([0.0, 50, 90]), np.zeros(3), 0, 1)
    assert (result.bearing_deg[2], result.angle_deg[2]) == (0, 0)


def test_a_grid_without_a_scale_is_refused():
    with pytest.raises(InputError, match="not conformal"):
        stake_out(get_system("ETRS-LAEA"), np.array([5e6, 5.001e6]), np.array([4e6, 4e6]), np.zeros(2), 0)


def test_a_station_without_a_height_takes_the_median():
    assert filled_heights(np.array([np.nan, 0, 100, 102, np.nan]), 0).tolist() == [100, 0, 100, 102, 100]
