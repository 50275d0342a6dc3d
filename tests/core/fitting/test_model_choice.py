import numpy as np
import pytest

from gauss_lambert.core.fitting import MODELS, Fit
from gauss_lambert.core.fitting.model_choice import supported_model

TRUTHS = {
    "shift": lambda z: z,
    "rigid": lambda z: z * np.exp(0.01j),
    "similarity": lambda z: z * np.exp(0.01j) * 1.0005,
    "affine": lambda z: z * np.exp(0.01j) + 0.0005 * z.conjugate(),
}


def supported(old, new):
    fits = {model: Fit(model, (old.real, old.imag), (new.real, new.imag)) for model in MODELS}
    return supported_model({model: fit.leave_one_out for model, fit in fits.items() if not fit.unchecked.any()})


def scattered(random, count, size):
    return size * (random.normal(size=count) + 1j * random.normal(size=count))


@pytest.mark.parametrize("truth", TRUTHS)
def test_the_model_that_made_the_points_is_found_nearly_always(truth):
    random = np.random.default_rng(0)
    sets = (scattered(random, 8, 500) for _ in range(20))
    found = [supported(old, TRUTHS[truth](old) + scattered(random, 8, 0.02)) for old in sets]
    assert found.count(truth) >= 18


def test_a_warp_needs_triangles():
    old = scattered(np.random.default_rng(0), 100, 500)
    assert supported(old, old + 0.3 * np.sin(old.real / 300)) == "triangles"


@pytest.mark.parametrize(("simple_m", "other_m"), [(0.0008, 1e-9), (0.105, 0.1)])
def test_a_gain_that_does_not_matter_buys_no_more_terms(simple_m, other_m):
    assert supported_model({"shift": np.full(5000, simple_m), "affine": np.full(5000, other_m)}) == "shift"


def test_one_model_alone_is_no_comparison():
    assert supported_model({"shift": np.array([3.0, 3.0])}) is None
