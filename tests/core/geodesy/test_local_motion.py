"""The turn and the scale of a conversion, against PROJ's own factors."""

import numpy as np
import pyproj
import pytest

from gauss_lambert.core import transformation
from gauss_lambert.core.geodesy.local_motion import DEGREE_STEP, local_motion

LONGITUDE, LATITUDE = np.array([22.3, 24.9, 27.7]), np.array([60.4, 60.2, 66.5])


def test_between_two_grids_they_are_the_differences_of_convergence_and_scale():
    old, new = pyproj.Proj("EPSG:3879"), pyproj.Proj("EPSG:3067")
    before, after = (grid.get_factors(LONGITUDE, LATITUDE) for grid in (old, new))
    motion = local_motion(transformation("ETRS-GK25", "ETRS-TM35FIN"), *old(LONGITUDE, LATITUDE))
    assert np.array([motion.east, motion.north]) == pytest.approx(np.array(new(LONGITUDE, LATITUDE)), abs=1e-4)
    assert motion.turn_deg == pytest.approx(after.meridian_convergence - before.meridian_convergence, abs=1e-6)
    assert motion.scale == pytest.approx(after.meridional_scale / before.meridional_scale, abs=1e-8)
    assert np.abs(motion.stretch).max() < 1e-8


def test_from_degrees_north_becomes_the_meridian():
    motion = local_motion(transformation("ETRS89", "ETRS-TM35FIN"), LONGITUDE, LATITUDE, DEGREE_STEP)
    convergence = pyproj.Proj("EPSG:3067").get_factors(LONGITUDE, LATITUDE).meridian_convergence
    assert motion.direction_deg(90) == pytest.approx(90 + convergence, abs=1e-6)


def test_a_point_on_the_edge_has_a_motion_and_one_beyond_has_none():
    def western_half(east, north):
        return np.where(east > 0, np.nan, [3 * east, 3 * north])

    motion = local_motion(western_half, [0.0, 0.5], [0.0, 0.0])
    assert motion.scale[0] == 3
    assert np.isnan([motion.scale[1], motion.north[1]]).all()
