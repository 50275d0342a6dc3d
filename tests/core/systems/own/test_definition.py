import numpy as np
import pytest
from own_support import LOCAL, Town, around_rapla, fitted_system, rapla_points

from gauss_lambert.core import InputError, get_system, transformation
from gauss_lambert.core.diagnosis import identify
from gauss_lambert.core.fitting.control_point import ControlPoint
from gauss_lambert.core.reduction import reduce_line
from gauss_lambert.core.systems.own.definition import OwnSystem
from support import between_crs, by_proj

L_EST, NORTH_ZONE = get_system("L-EST97"), get_system("Gauss-Lambert-North")
EAST, NORTH = np.array([50123.4, 44000, 58000]), np.array([30456.7, 25000, 37000])


def rapla(model="similarity", **options):
    return fitted_system("Rapla", rapla_points(), model, L_EST, NORTH_ZONE, **options).system


@pytest.mark.parametrize("model", ["similarity", "affine", "triangles"])
def test_a_local_grid_goes_both_ways_to_any_system(model):
    local = Town().made(model=model).system
    truth = between_crs(3301, 3067, *Town()(EAST, NORTH))
    assert np.array(transformation(local, "ETRS-TM35FIN")(EAST, NORTH)) == pytest.approx(np.array(truth), abs=1e-4)
    assert np.array(transformation("ETRS-TM35FIN", local)(*truth)) == pytest.approx(np.array([EAST, NORTH]), abs=1e-4)


@pytest.mark.parametrize("model", ["similarity", "affine", "triangles"])
def test_on_top_of_a_known_system_the_fit_replaces_the_datums_error(model):
    old = EAST - 62000, NORTH - 40000
    there, truth = transformation(rapla(model), L_EST), around_rapla(*old)
    assert np.array(there(*old)) == pytest.approx(np.array(truth), abs=1e-4)
    assert np.array(transformation(L_EST, rapla(model))(*truth)) == pytest.approx(np.array(old), abs=1e-3)
    assert (there.accuracy_m, "ESRI:108272" in there.description) == (0.001, True)


def test_the_accuracy_is_the_error_of_each_point_against_a_fit_to_the_others():
    points = Town().points(noise_m=0.05)
    misses = []
    for one in points:
        others = fitted_system("x", [other._replace(is_used=other != one) for other in points], "similarity", L_EST)
        east, north = transformation(others.system, L_EST)(one.old_east, one.old_north)
        misses.append(np.hypot(east - one.new_east, north - one.new_north))
    local = Town().made(noise_m=0.05).system
    assert transformation(local, L_EST).accuracy_m == pytest.approx(np.sqrt(np.mean(np.square(misses))), rel=0.05)
    assert transformation("Pulkovo1942", local).accuracy_m == 9


def test_without_a_spare_point_the_accuracy_is_unknown_and_not_exact():
    operation = transformation(fitted_system("Two", Town().points()[:2], "similarity", L_EST).system, L_EST)
    assert (operation.accuracy_m, operation.description.splitlines()[-1]) == (None, "Accuracy: unknown.")
    assert "not known" in operation.warnings[0]


@pytest.mark.parametrize("is_source", [True, False])
def test_there_is_a_warning_beyond_the_points_and_none_at_them(is_source):
    local = Town().made().system
    # The last is 1.5 km outside the western side, and well inside the points' bounding box on the ground.
    east, north = np.append(LOCAL[:, 1], [50000, 150000, 40000]), np.append(LOCAL[:, 0], [30000, 30000, 30000])
    if is_source:
        cautions = transformation(local, L_EST).cautions(east, north)
    else:
        cautions = transformation(L_EST, local).cautions(*Town()(east, north))
    [(text, points)] = cautions.items()
    assert ("beyond the control points of Tartu 1962" in text, points.tolist()) == (True, [False] * 7 + [True] * 2)


def test_a_point_that_is_left_out_is_not_in_the_area():
    points = [one._replace(is_used=one.name != "P3") for one in Town().points()]
    local = fitted_system("x", points, "similarity", L_EST).system
    assert transformation(local, L_EST).cautions(61000, 39000)


def test_a_point_under_a_fold_of_the_triangles_is_refused_with_the_reason():
    # The fifth point is 1 m inside the southern side, and lands 1 m outside it.
    rows = [(0, 0, 0), (0, 1000, 0), (1000, 1000, 0), (1000, 0, 0), (1, 500, -2)]
    points = [ControlPoint(f"{x} {y}", x, y, 6474000 + x + slip, 659000 + y) for x, y, slip in rows]
    back = transformation(L_EST, fitted_system("Folded", points, "triangles", L_EST).system)
    assert ["fold over" in reason for reason in back.failures(659400, [6473999.6, 6474300])] == [True, False]


def test_the_height_shift_is_added_on_the_way_out_and_taken_off_on_the_way_in():
    one, other = (Town().made(name, height_shift_m=shift).system for name, shift in (("A", 0.32), ("B", 0.1)))
    assert transformation(one, L_EST)(50000, 30000, 10)[2] == pytest.approx(10.32)
    assert transformation(L_EST, one)(659000, 6474000, 10.32)[2] == pytest.approx(10)
    assert transformation(one, other)(50000, 30000, 10)[2] == pytest.approx(10.22)
    assert transformation(one, L_EST)(50000, 30000) == pytest.approx((659000, 6474000))
    both = transformation(one, L_EST, source_height="BK77", target_height="EH2000")
    plain = transformation(L_EST, L_EST, source_height="BK77", target_height="EH2000")
    assert both(50000, 30000, 10)[2] == pytest.approx(plain(659000, 6474000, 10.32)[2])
    assert "not the same correction" in both.warnings[-1]


@pytest.mark.parametrize("target", ["L-EST97", "WGS84", "Pulkovo1942-zone5"])
def test_the_pipeline_gives_the_same_in_proj(target):
    old = EAST - 62000, NORTH - 40000, np.array([1.0, 20, 300])
    operation = transformation(rapla("affine", height_shift_m=-0.2), target)
    tolerance = 1e-9 if target == "WGS84" else 1e-4
    assert np.array(by_proj(operation.proj_pipeline, *old)) == pytest.approx(np.array(operation(*old)), abs=tolerance)
    assert transformation(rapla("triangles"), target).proj_pipeline is None


def test_the_scale_and_the_convergence_follow_from_the_fit():
    local, national = Town().made().system, L_EST.factors(659000, 6474000)
    factors = local.factors(50000, 30000)
    assert factors.scale == pytest.approx(national.scale / 1.00004, abs=2e-9)
    assert factors.convergence_deg == pytest.approx(national.convergence_deg + 1.3, abs=1e-6)
    ends = (50000, 30000), (53000, 34000)
    on_the_national_grid = reduce_line(L_EST, *(tuple(map(float, Town()(*end))) for end in ends))
    assert reduce_line(local, *ends).ellipsoid_m == pytest.approx(on_the_national_grid.ellipsoid_m, abs=1e-4)
    with pytest.raises(InputError, match="not conformal"):
        reduce_line(Town(shear=1e-4).made(model="affine").system, *ends)


def test_numbers_among_the_control_points_are_identified(own_folder):
    Town().saved()
    best, *others = identify(EAST, NORTH)
    assert (best.label, best.latitude) == ("user:Tartu 1962", pytest.approx(58.38, abs=0.05))
    assert "Gauss-Lambert-North" in best.rivals
    assert "user:Tartu 1962 with swapped axes" in [one.label for one in identify(NORTH, EAST)]
    assert not [one for one in identify(EAST + 100_000, NORTH) if one.system.is_own]


@pytest.mark.parametrize("name", ["", "  ", "user:", "user:user:x", "l-est97", "Y K J", "a\0b", "x" * 81, "\ud800"])
def test_a_name_that_would_mislead_is_refused(name):
    with pytest.raises(InputError, match="name"):
        Town().made(name)


def test_what_makes_no_system_is_refused():
    with pytest.raises(InputError, match="today's systems"):
        fitted_system("x", rapla_points(), "shift", get_system("Pulkovo1942-zone5"), NORTH_ZONE)
    flat = dict.fromkeys("abcdef", 1.0)
    with pytest.raises(InputError, match="no grid"):
        OwnSystem("x", L_EST, flat, None)
    with pytest.raises(InputError, match="beyond the Earth"):
        OwnSystem("x", L_EST, {**flat, "a": 6e26, "d": -1.0}, None)
    with pytest.raises(InputError, match="can't be tied to ETRS-LAEA"):
        OwnSystem("x", get_system("ETRS-LAEA"), flat, None)
    with pytest.raises(InputError, match="height shift"):
        Town().made(height_shift_m=float("nan"))
