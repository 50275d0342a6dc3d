import numpy as np
import pytest

from gauss_lambert.core import InputError, get_system
from gauss_lambert.core.scans.image_points import ImageFit
from gauss_lambert.core.systems.areas import Box

SIZE = 4000, 3000


def lattice(count):
    x, y = Box(100, 100, 3900, 2900).lattice(count)
    return x + 1j * y


def place(pixels, bend=0.0, twist=0.0):
    """Cells of 2 m, turned, with a second and a third order in pixels."""
    x, y = pixels.real / 2000 - 1, pixels.imag / 1500 - 1
    return 650_000 + 6_470_000j + 2 * np.exp(0.1j) * np.conjugate(pixels + bend * x * x + 1j * twist * x * x * y)


def gap_px(fit, **shape):
    true = place(lattice(7), **shape)
    return np.abs(fit.to_pixels(true.real, true.imag) - lattice(7)).max()


@pytest.mark.parametrize(
    ("side", "shape", "words"),
    [
        (2, {}, "an affine fit"),
        (6, {}, "an affine fit"),
        (3, {"bend": 10}, "second order"),
        (6, {"bend": 10}, "second order"),
        (5, {"bend": 10, "twist": 10}, "third order"),
    ],
)
def test_the_simplest_fit_that_the_points_support(side, shape, words):
    pixels = lattice(side)
    clicks = pixels + np.random.default_rng(1).normal(0, 0.3, (len(pixels), 2)) @ [1, 1j]
    fit = ImageFit(clicks, place(pixels, **shape), SIZE, None)
    assert words in fit.description
    assert gap_px(fit, **shape) < 1
    assert (fit.pixel_size_m, fit.warnings) == (pytest.approx(2, rel=0.01), [])
    assert np.abs(fit.to_pixels(*fit.from_pixels(pixels)) - pixels).max() < 1e-6


def test_two_points_give_a_similarity():
    pixels = lattice(2)[[0, 3]]
    fit = ImageFit(pixels, place(pixels), SIZE, None)
    assert (gap_px(fit) < 1e-6, fit.misfit_m) == (True, None)
    assert "no control point to spare" in fit.warnings[0]


def test_a_blunder_is_named_and_not_bent_to():
    pixels = lattice(4)
    fit = ImageFit(pixels + 60 * (np.arange(16) == 3), place(pixels), SIZE, None)
    assert "an affine fit" in fit.description
    assert "Check point 4 first" in fit.warnings[0]


def test_a_point_that_nothing_checks_is_named():
    pixels = np.array([0, 1000, 2000, 3000, 1500 + 2500j])
    assert "these control points: 5" in ImageFit(pixels, place(pixels), SIZE, None).warnings[0]


def test_swapped_axes_are_warned_of():
    assert "mirror" in ImageFit(lattice(2), 1j * place(lattice(2)).conjugate(), SIZE, None).warnings[0]


def test_a_picture_that_was_drawn_in_degrees_is_fitted_in_them():
    pixels = lattice(2)
    fit = ImageFit(pixels, 26 + 59j + pixels.conjugate() / 4000, SIZE, get_system("ETRS89"))
    assert fit.to_pixels(np.array([26.5]), np.array([58.5]))[0] == pytest.approx(2000 + 2000j)
    assert fit.pixel_size_m == pytest.approx(20.1, abs=0.1)


@pytest.mark.parametrize("pixels", [[5], [5, 5], [0, 1000 + 1j, 2000], [0, 1000j, np.nan]])
def test_points_that_fix_nothing(pixels):
    pixels = np.array(pixels, complex)
    with pytest.raises(InputError, match="control point"):
        ImageFit(pixels, place(pixels), SIZE, None)
