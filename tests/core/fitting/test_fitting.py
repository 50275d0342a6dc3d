import numpy as np
import pytest
from osgeo import gdal

from gauss_lambert.core import InputError
from gauss_lambert.core.fitting.fit import MODELS, Fit
from support import by_proj


def control(seed, count=12, noise=0.05, side=2000):
    """Seven-digit coordinates on both sides, a similarity apart."""
    random = np.random.default_rng(seed)
    old = 3385000 + 6675000j + random.uniform(0, side, count) + 1j * random.uniform(0, side, count)
    new = (old - 3e6) * 1.00002 * np.exp(0.001j) + noise * (random.normal(size=count) + 1j * random.normal(size=count))
    return old, new


def fit(model, old, new):
    return Fit(model, (old.real, old.imag), (new.real, new.imag))


def applied(one, points):
    east, north = one(points.real, points.imag)
    return east + 1j * north


@pytest.mark.parametrize("model", ["similarity", "affine", "triangles"])
def test_a_small_site_at_seven_digits_is_recovered(model):
    old, new = control(1, noise=0, side=20)
    one = fit(model, old[:8], new[:8])
    assert np.abs(applied(one, old) - new).max() < 1e-7
    assert (one.scale, one.rotation_deg) == pytest.approx((1.00002, -np.degrees(0.001)), abs=1e-8)
    assert not one.blunders.any()


def test_affine_agrees_with_gdals_least_squares():
    old, new = control(2)
    theirs = gdal.GCPsToGeoTransform([gdal.GCP(w.real, w.imag, 0, z.real, z.imag) for z, w in zip(old, new)], 1)
    expected = np.array([complex(*gdal.ApplyGeoTransform(theirs, z.real, z.imag)) for z in old])
    one = fit("affine", old, new)
    assert np.abs(applied(one, old) - expected).max() < 1e-6
    assert one.rms_m == pytest.approx(np.sqrt(np.mean(np.abs(new - expected) ** 2)), abs=1e-7)


@pytest.mark.parametrize("model", ["shift", "rigid", "similarity", "affine"])
def test_proj_runs_the_fit(model):
    old, new = control(3)
    one = fit(model, old, new)
    east, north = by_proj(one.proj_step, old.real, old.imag)
    assert np.abs(east + 1j * north - applied(one, old)).max() < 1e-7


@pytest.mark.parametrize("model", MODELS)
def test_leave_one_out_is_a_fit_to_the_others(model):
    old, new = control(4, count=15)
    refitted = [new[n] - applied(fit(model, np.delete(old, n), np.delete(new, n)), old[n]) for n in range(15)]
    assert np.abs(fit(model, old, new).leave_one_out - refitted).max() < 1e-6


def test_triangles_pass_through_the_points_and_have_no_step_at_the_hull():
    old, new = control(5, noise=1)
    one = fit("triangles", old, new)
    assert np.abs(applied(one, old) - new).max() < 1e-7
    path = old.mean() + np.linspace(0, 3000, 30001) * np.exp(1j)
    outside = one.outside_hull(path.real, path.imag)
    assert outside.any()
    assert not outside.all()
    assert np.abs(np.diff(applied(one, path) - path)).max() < 0.05


def test_blunders_are_found_even_in_pairs_and_seldom_imagined():
    old, new = control(6)
    new[[3, 7]] += 2, -2j
    assert np.flatnonzero(fit("similarity", old, new).blunders).tolist() == [3, 7]
    assert sum(fit("similarity", *control(seed)).blunders.any() for seed in range(300)) <= 6


def test_mirrored_and_folded():
    old, new = control(7)
    assert not fit("similarity", old, new).is_mirrored
    assert fit("similarity", old, 1j * new.conjugate()).is_mirrored
    assert fit("triangles", old, new).folded_triangles == 0
    assert fit("triangles", old, new[[1, 0, *range(2, 12)]]).folded_triangles > 0


@pytest.mark.parametrize(
    ("model", "points", "complaint"),
    [
        ("shift", [], "Too few"),
        ("similarity", [0], "at least 2"),
        ("rigid", [0], "at least 2"),
        ("rigid", [0, 7, 0.00049, 9], "1 and 3 are duplicates"),
        ("triangles", [0, 7j, 5.00049, 5.00051], "3 and 4 are duplicates"),
        ("affine", [0, 1], "at least 3"),
        ("similarity", [0, 5, 5], "2 and 3 are duplicates"),
        ("affine", [0, 100 + 100j, 300 + 300.001j], "collinear"),
        ("triangles", [0, 100, 200, 300], "collinear"),
    ],
)
def test_points_that_fix_nothing(model, points, complaint):
    old = np.array(points, complex) + 3385000 + 6675000j
    with pytest.raises(InputError, match=complaint):
        fit(model, old, old + 5)


@pytest.mark.parametrize("model", MODELS)
def test_the_inverse_undoes_the_fit_near_and_far(model):
    old, new = control(8)
    one = fit(model, old, (new - new[0]) * 2.1336j + 0.01 * (new - new[0]).conjugate() + new[0])
    places = old.mean() + np.geomspace(1, 1e6, 500) * np.exp(1j * np.arange(500))
    assert np.abs(applied(one.inverse, applied(one, places)) - places).max() < 1e-7
    back = one.inverse(*one(3385000, 6675000))
    assert (back, list(map(type, back))) == (pytest.approx((3385000, 6675000), abs=1e-7), [float, float])
    assert np.isnan(one.inverse([np.nan, np.inf, 0], [0, 0, np.nan])).all()
    assert one.inverse([], [])[0].shape == (0,)


def test_a_fit_that_flattens_the_plane_has_no_inverse():
    square = np.array([0, 100, 100 + 100j, 100j])
    assert np.isnan(fit("similarity", square, square.conjugate()).inverse(50, -50)).all()
    assert np.isnan(fit("triangles", square, square[[1, 0, 2, 3]]).inverse(30, 40)).all()
