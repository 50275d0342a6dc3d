"""What a fit may say of its own accuracy."""

import numpy as np
import pytest

from gauss_lambert.core.fitting.fit import MODELS, Fit

ROAD = np.array([0, 200, 450, 700, 1000, 1300], complex)
CLUSTER = np.array([0, 30, 25 + 40j, 35j, 15 + 20j, -10 + 10j])


def fit(model, old, errors=0, seed=0):
    random = np.random.default_rng(seed)
    new = old + 550000 + 6550000j + errors + random.normal(0, 0.02, (len(old), 2)) @ [1, 1j]
    return Fit(model, (old.real, old.imag), (new.real, new.imag))


def in_last(count, size):
    return np.append(np.zeros(count - 1), size)


@pytest.mark.parametrize(
    ("model", "others"),
    [
        ("affine", ROAD),
        ("triangles", ROAD),
        ("affine", ROAD + 1j * np.array([0, 2, -3, 1, 4, 0])),
        ("triangles", CLUSTER),
        ("similarity", CLUSTER),
        ("rigid", CLUSTER),
    ],
)
@pytest.mark.parametrize("blunder", [0, 20])
def test_no_accuracy_is_stated_while_a_point_is_unchecked(model, others, blunder):
    one = fit(model, np.append(others, 600 + 800j), in_last(7, blunder))
    assert (np.flatnonzero(one.unchecked).tolist(), one.leave_one_out_rms_m) == ([6], None)


@pytest.mark.parametrize("model", ["shift", "rigid", "similarity"])
def test_a_line_does_check_a_point_off_it_in_the_simpler_models(model):
    one = fit(model, np.append(ROAD, 600 + 800j), in_last(7, 20))
    assert (one.unchecked.any(), np.flatnonzero(one.blunders).tolist()) == (False, [6])


def test_two_points_that_only_check_each_other_are_both_suspected():
    for seed in range(10):
        one = fit("affine", np.append(ROAD, [600 + 800j, 620 + 805j]), in_last(8, 20), seed)
        assert np.flatnonzero(one.blunders).tolist() == [6, 7]


@pytest.mark.parametrize("model", MODELS)
def test_the_fewest_points_that_find_a_blunder(model):
    old = np.array([0, 1000, 900 + 1000j, 1100j, 400 + 300j])
    count = fit(model, old).points_to_find_a_blunder
    assert fit(model, old[:count], in_last(count, 50)).blunders[-1]
    too_few = fit(model, old[: count - 1], in_last(count - 1, 50))
    assert (too_few.blunders.any(), np.isinf(too_few.least_blunders_found).all()) == (False, True)


def test_the_least_blunder_found_is_where_the_test_turns():
    old = np.array([0, 1000, 900 + 1000j, 1100j, 400 + 300j, 700 + 500j, 1400 + 200j])
    clean = fit("affine", old)
    for share in 0.99, 1.01:
        errors = in_last(7, share * clean.least_blunders_found[-1] - clean.leave_one_out[-1])
        assert fit("affine", old, errors).blunders[-1] == (share > 1)


@pytest.mark.parametrize("count", [4, 7])
def test_the_least_blunder_that_a_rigid_fit_finds_holds_in_every_direction(count):
    old = np.array([0, 1000, 900 + 1000j, 1100j, 400 + 300j, 700 + 500j, 2400 + 200j])[-count:]
    clean = fit("rigid", old)

    def found(share):
        errors = share * clean.least_blunders_found[-1] * np.exp(1j * np.radians(range(0, 360, 5)))
        return [fit("rigid", old, in_last(count, error - clean.leave_one_out[-1])).blunders[-1] for error in errors]

    assert (all(found(1.01)), all(found(0.99)), any(found(0.99))) == (True, False, True)


def test_a_rigid_fit_raises_a_false_alarm_as_often_as_it_says():
    """Its first turn takes half of the 1 %, and five points get no other."""
    old = np.array([0, 1000, 900 + 1000j, 1100j, 400 + 300j])
    assert 4 <= sum(fit("rigid", old, seed=seed).blunders.any() for seed in range(2000)) <= 18


@pytest.mark.parametrize(("blunder", "named"), [(0.5, [7]), (0.5j, [6, 7])])
def test_a_rigid_fit_tells_two_far_points_apart_by_their_distances_alone(blunder, named):
    for seed in range(10):
        one = fit("rigid", np.append(CLUSTER, [2000, 2010]), in_last(8, blunder), seed)
        assert np.flatnonzero(one.blunders).tolist() == named


@pytest.mark.parametrize("model", MODELS)
def test_a_blunder_never_hides_behind_a_small_stated_error(model):
    random = np.random.default_rng(1)
    for seed in range(150):
        count = random.integers(MODELS[model], 9)
        old = random.normal(0, 500, count) + 1j * random.normal(0, 10 ** random.uniform(0, 3), count)
        old[-1] = 300 + 2000j
        stated = fit(model, old, in_last(count, 20), seed).leave_one_out_rms_m
        assert stated is None or stated > 19 / np.sqrt(count)


def test_the_shift_at_the_centroid_is_where_the_fit_takes_it():
    one = fit("affine", CLUSTER, CLUSTER * 0.01j)
    centre = CLUSTER.mean()
    assert complex(*one(centre.real, centre.imag)) == pytest.approx(centre + one.shift_at_centroid, abs=1e-6)
    assert one.centroid == pytest.approx(centre + one.shift_at_centroid, abs=1e-6)
