"""The model ``triangles`` on points that lie in awkward ways."""

import tracemalloc

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY

from gauss_lambert.core import InputError
from gauss_lambert.core.fitting import Fit
from gauss_lambert.core.geodesy import triangle_search
from support import by_proj, write_network

LAYOUTS = ["random", "grid", "turned grid", "clusters", "road", "circle"]


def scatter(random, count, size):
    return random.normal(0, size, (count, 2)) @ [1, 1j]


def control(layout, count=40, noise=0.03, seed=0):
    random, along = np.random.default_rng(seed), np.arange(count) / count
    grid = np.transpose(np.divmod(np.arange(count), int(count**0.5))) @ [50, 50j]
    old = {
        "random": scatter(random, count, 1000),
        "grid": grid,
        "turned grid": np.round(grid * np.exp(0.3j), 3),
        "clusters": scatter(random, 4, 5000)[np.arange(count) % 4] + scatter(random, count, 20),
        "road": 5000 * along * np.exp(1j) + 300 * np.sin(9 * along),
        "circle": np.append(2000 * np.exp(2j * np.pi * along[1:]), 0),
    }[layout]
    return old + 3385000 + 6675000j, old * 1.0002 * np.exp(0.7j) + 550000 + 6550000j + scatter(random, count, noise)


def fit(old, new, model="triangles", **options):
    return Fit(model, (old.real, old.imag), (new.real, new.imag), **options)


def applied(one, points):
    east, north = one(points.real, points.imag)
    return east + 1j * north


def around(points, count=600):
    """Places from centimetres to kilometres away from them."""
    random = np.random.default_rng(1)
    return random.choice(points, count) + scatter(random, count, 1) * np.geomspace(0.02, 2000, count)


def origins(network, places):
    """By trying every triangle: for each place, all that the network takes there, with NaN for the rest."""
    old, new, triangles = network
    a, b, c = (new[triangles].T - places[:, None, None]).transpose(1, 0, 2)
    areas = np.stack([(one.conjugate() * other).imag for one, other in ((b, c), (c, a), (a, b))], axis=2)
    weights = areas / areas.sum(axis=2, keepdims=True)
    found = old[0] + np.sum(weights * (old[triangles] - old[0]), axis=2)
    return np.where((weights >= 0).all(axis=2), found, np.nan)


def by_tinshift(network, places, folder):
    old, new, triangles = network
    vertices = np.column_stack([old.real, old.imag, new.real, new.imag])
    path = write_network(folder / "fit.json", ["target_x", "target_y"], vertices.tolist(), triangles.tolist())
    east, north = by_proj(f"+proj=tinshift +file={path}", places.real, places.imag)
    return east + 1j * north


@pytest.fixture(params=["grid", "slabs"])
def _either_search(request, monkeypatch):
    if request.param == "slabs":
        monkeypatch.setattr(triangle_search, "_MOST_ENTRIES", 0)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_leave_one_out_is_a_fit_to_the_others(layout):
    old, new = control(layout, 30)
    refitted = [new[n] - applied(fit(np.delete(old, n), np.delete(new, n)), old[n]) for n in range(30)]
    assert np.abs(fit(old, new).leave_one_out - refitted).max() < 1e-6


@pytest.mark.usefixtures("_either_search")
@pytest.mark.parametrize("layout", LAYOUTS)
def test_proj_runs_the_network_to_its_reach(layout, tmp_path):
    old, new = control(layout, noise=0.5)
    one = fit(old, new)
    source, _, triangles = network = one.network(10_000)
    at_reach = (old[:, None] + 10_000 * np.exp(1j * np.arange(50))).ravel()
    places = np.concatenate([old, around(old), at_reach])
    assert np.abs(by_tinshift(network, places, tmp_path) - applied(one, places)).max() < 1e-6
    a, b, c = source[triangles].T
    areas = ((b - a).conjugate() * (c - a)).imag
    assert areas.min() > 0


def test_points_on_straight_lines_to_the_last_digit(tmp_path):
    """Rounded to 0.1 mm they are not on the lines, so they get slivers that have no true area."""
    old = (np.arange(30) * 333.3 + 500j * (np.arange(30) % 2)) * np.exp(0.7j) + 3385000 + 6675000j
    new = old + scatter(np.random.default_rng(0), 30, 0.03)
    one = fit(old, new)
    source, _, triangles = network = one.network(10_000)
    a, b, c = source[triangles].T
    assert ((b - a).conjugate() * (c - a)).imag.min() > 1e-5
    places = np.concatenate([old + 1e-4, old - 1e-4])
    assert np.abs(by_tinshift(network, places, tmp_path) - applied(one, places)).max() < 1e-6
    assert np.abs(applied(one, old) - new).max() < 1e-6
    refitted = [new[n] - applied(fit(np.delete(old, n), np.delete(new, n)), old[n]) for n in range(30)]
    assert np.abs(one.leave_one_out - refitted)[2:-2].max() < 1e-6


def test_only_triangles_have_a_network_and_it_has_a_reach():
    with pytest.raises(InputError, match="'affine' has no network"):
        fit(*control("grid"), "affine").network(100)
    with pytest.raises(InputError, match="positive number of metres, not 0"):
        fit(*control("grid")).network(0)


@pytest.mark.usefixtures("_either_search")
@pytest.mark.parametrize("noise", [0.03, 30])
@pytest.mark.parametrize("is_mirrored", [False, True])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_inverse_is_the_one_origin_or_nan_where_there_are_several(layout, noise, is_mirrored):
    old, new = control(layout, noise=noise)
    new = 1j * new.conjugate() if is_mirrored else new
    one, places = fit(old, new), around(new)
    true, found = origins(one.network(1e5), places), applied(one.inverse, places)
    has_one = np.isfinite(true).sum(axis=1) == 1
    assert np.array_equal(np.isfinite(found), has_one)
    assert np.abs(found - np.nansum(true, axis=1))[has_one].max() < 1e-6
    assert np.abs(applied(one.inverse, new) - old).max() < 1e-6


def test_a_folded_sliver_on_the_hull_spoils_only_its_own_width():
    old = np.array([0, 500 + 0.01j, 1000, 500 + 800j, 100 + 500j])
    one = fit(old, old + np.array([0, -0.05j, 0, 0, 0]))
    places = 400 + 1j * np.array([-1000, -0.1, -0.01, 0.1, 100])
    back = applied(one.inverse, places)
    assert (one.folded_triangles, np.isnan(back).tolist()) == (1, [False, False, True, False, False])
    assert np.nanmax(np.abs(applied(one, back) - places)) < 1e-9


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_hull_is_that_of_geos(layout):
    old, new = control(layout)
    one, places = fit(old, new, "rigid"), np.concatenate([old, around(old)])
    hull = QgsGeometry.fromMultiPointXY([QgsPointXY(z.real, z.imag) for z in old]).convexHull()
    distances = [hull.distance(QgsGeometry.fromPointXY(QgsPointXY(z.real, z.imag))) for z in places]
    assert one.outside_hull(places.real, places.imag).tolist() == [distance > 1.5e-4 for distance in distances]


def test_points_on_a_line_enclose_nothing():
    old = np.array([0, 100 + 100j, 300 + 300j])
    assert fit(old, old, "rigid").outside_hull(np.array([50, np.nan]), np.array([50, 0])).tolist() == [True, False]


@pytest.mark.usefixtures("_either_search")
def test_tiny_triangles_in_a_wide_network_have_no_gaps():
    random = np.random.default_rng(2)
    old = np.append(scatter(random, 200, 0.3), 3e5 * np.exp(1j * np.arange(6))) + 3385000 + 6675000j
    new = old + scatter(random, len(old), 0.05)
    assert np.abs(applied(fit(old, new), old) - new).max() < 1e-5


@pytest.mark.parametrize("layout", ["clusters", "road", "circle"])
def test_long_slivers_and_crowds_take_little_memory(layout):
    old, new = control(layout, 1500)
    one = fit(old, new)
    tracemalloc.start()
    try:
        moved, peak = applied(one, old), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert np.abs(moved - new).max() < 1e-5
    assert peak < 80e6


@pytest.mark.parametrize(
    "work",
    [
        lambda one: one.leave_one_out,
        lambda one: one.blunders.astype(int),
        lambda one: one.folded_triangles,
        lambda one: one.network(100)[1],
        lambda one: one.outside_hull(one.source.real + 50, one.source.imag).astype(int),
        lambda one: applied(one, one.source),
        lambda one: applied(one.inverse, one.target),
    ],
)
def test_work_can_be_cancelled_at_any_step_and_taken_up_again(work):
    steps, stop_at = 0, None

    def keep_going():
        nonlocal steps
        steps += 1
        if steps == stop_at:
            raise InterruptedError

    one = fit(*control("road", 12), keep_going=keep_going)
    first = steps + 1
    expected = work(one)
    assert steps >= first
    for stop_at in range(first, steps + 1, 3):  # noqa: B007
        steps = 0
        one = fit(*control("road", 12), keep_going=keep_going)
        with pytest.raises(InterruptedError):
            work(one)
        assert np.array_equal(work(one), expected)
