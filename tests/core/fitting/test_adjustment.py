"""The fits against a textbook adjustment in real numbers, x north, and against simulated measurements."""

import numpy as np
import pytest

from gauss_lambert.core.fitting import Fit

OLD = np.array([0, 1000, 900 + 1000j, 1100j, 400 + 300j, 700 + 500j, 1900 + 200j]) + 2000 + 5000j
# From each model's own unknowns to c, d, e and f, and first values of those unknowns for a clockwise turn.
MATRICES = {
    "shift": (lambda: (1, 0, 0, 1), lambda _: []),
    "rigid": (lambda t: (np.cos(t), -np.sin(t), np.sin(t), np.cos(t)), lambda t: [t]),
    "similarity": (lambda t, s: s * np.array([np.cos(t), -np.sin(t), np.sin(t), np.cos(t)]), lambda t: [t, 1]),
    "affine": (lambda *four: four, lambda t: [np.cos(t), -np.sin(t), np.sin(t), np.cos(t)]),
}


def fit(model, old, new):
    return Fit(model, (old.real, old.imag), (new.real, new.imag))


def measured(old, turn_gon=0, scale=1, seed=0):
    noise = np.random.default_rng(seed).normal(0, 0.02, (len(old), 2)) @ [1, 1j]
    return old * scale * np.exp(-1j * np.pi * turn_gon / 200) + 550000 + 6550000j + noise


def slopes(function, at):
    return np.column_stack([(function(at + step) - function(at - step)) / 2e-4 for step in 1e-4 * np.eye(len(at))])


def stated(one):
    shift = one.shift_at_centroid
    return {
        **one.north_first,
        "scale": one.scale,
        "rotation_deg": one.rotation_deg,
        "shift_north": shift.imag,
        "shift_east": shift.real,
    }


def adjusted(model, old, new, turn):
    """By Gauss and Newton: the quantities of ``stated``, their standard errors, σ₀ and its degrees of freedom."""
    matrix, first_values = MATRICES[model]
    x, y = old.imag, old.real

    def predicted(unknowns):
        c, d, e, f = matrix(*unknowns[2:])
        return np.concatenate([unknowns[0] + c * x + d * y, unknowns[1] + e * x + f * y])

    def quantities(unknowns):
        c, d, e, f = matrix(*unknowns[2:])
        shift = predicted(unknowns).reshape(2, -1).mean(axis=1) - (x.mean(), y.mean())
        nearest_similarity = np.hypot(c + f, e - d) / 2, np.degrees(np.arctan2(e - d, c + f))
        return np.array([*unknowns[:2], c, d, e, f, *nearest_similarity, *shift])

    observed, unknowns = (
        np.concatenate([new.imag - 6550000, new.real - 550000]),
        np.array([0.0, 0, *first_values(turn)]),
    )
    for _ in range(8):
        design = slopes(predicted, unknowns)
        cofactors = np.linalg.inv(design.T @ design)
        unknowns += cofactors @ design.T @ (observed - predicted(unknowns))
    freedom = len(observed) - len(unknowns)
    sigma0 = np.sqrt(np.sum((observed - predicted(unknowns)) ** 2) / freedom)
    onward = slopes(quantities, unknowns)
    values = quantities(unknowns) + np.array([6550000, 550000, 0, 0, 0, 0, 0, 0, 6550000, 550000])
    return values, sigma0 * np.sqrt(np.diag(onward @ cofactors @ onward.T)), sigma0, freedom


@pytest.mark.parametrize("turn_gon", [0, 37, 100, 199])
@pytest.mark.parametrize("model", MATRICES)
def test_parameters_and_their_errors_are_those_of_normal_equations(model, turn_gon):
    new = measured(OLD, turn_gon, 1.00003)
    values, errors, sigma0, freedom = adjusted(model, OLD, new, np.pi * turn_gon / 200)
    one = fit(model, OLD, new)
    assert (one.degrees_of_freedom, one.sigma0_m) == (freedom, pytest.approx(sigma0, rel=1e-6))
    assert list(stated(one).values()) == pytest.approx(values, rel=1e-11, abs=1e-9)
    assert one.standard_errors == pytest.approx(dict(zip(stated(one), errors)), rel=1e-5, abs=1e-12)


@pytest.mark.parametrize("model", MATRICES)
def test_standard_errors_are_the_scatter_of_repeated_measurements(model):
    fits = [fit(model, OLD, measured(OLD, 0 if model == "shift" else 130, seed=seed)) for seed in range(600)]
    assert np.sqrt(np.mean([one.sigma0_m**2 for one in fits])) == pytest.approx(0.02, rel=0.03)
    for name in stated(fits[0]):
        expected = np.sqrt(np.mean([one.standard_errors[name] ** 2 for one in fits]))
        assert np.std([stated(one)[name] for one in fits]) == pytest.approx(expected, rel=0.1, abs=0), name


def test_tuusulas_published_parameters_come_back():
    a, b = 0.999993904224213, -0.000014349387763
    old = OLD + 550000 + 690000j
    x, y = old.imag, old.real
    one = Fit("similarity", (y, x), (23999836.7647 + b * x + a * y, 5999855.1428 + a * x - b * y))
    assert list(one.north_first.values())[:2] == pytest.approx([5999855.1428, 23999836.7647], abs=1e-5)
    assert list(one.north_first.values())[2:] == pytest.approx([a, -b, b, a], abs=1e-11)


@pytest.mark.parametrize("model", ["shift", "rigid", "similarity"])
def test_a_conformal_model_has_exactly_four_parameters(model):
    for seed in range(20):
        _, _, c, d, e, f = fit(model, OLD, measured(OLD, 21 * seed, seed=seed)).north_first.values()
        assert (c, d) == (f, -e)


@pytest.mark.parametrize(("model", "count"), [("shift", 1), ("similarity", 2), ("affine", 3), ("triangles", 3)])
def test_no_error_is_stated_without_a_degree_of_freedom(model, count):
    one = fit(model, OLD[:count], measured(OLD[:count]))
    assert (one.degrees_of_freedom, one.sigma0_m, one.standard_errors) == (0, None, None)


def test_triangles_state_their_affine_part():
    triangles, affine = (fit(model, OLD, measured(OLD)) for model in ("triangles", "affine"))
    assert (triangles.sigma0_m, triangles.standard_errors) == (affine.sigma0_m, affine.standard_errors)


def test_two_points_share_their_misfit_in_a_rigid_fit():
    one = fit("rigid", np.array([0, 100 + 0j]), np.array([0, 100.04j]))
    assert one.residuals == pytest.approx([-0.02j, 0.02j])
    assert (one.degrees_of_freedom, one.sigma0_m) == (1, pytest.approx(0.04 / np.sqrt(2)))
    assert (one.unchecked.all(), np.isnan(one.leave_one_out).all()) == (True, True)


@pytest.mark.parametrize("scale", [0.001, 0.3048, 1, 2.1336, 1000])
@pytest.mark.parametrize("turn_gon", [0, 100, 200, 333])
def test_a_rigid_fit_finds_any_turn_and_keeps_lengths_whatever_the_true_scale(scale, turn_gon):
    new = measured(OLD / min(scale, 1), turn_gon, scale)
    one = fit("rigid", OLD / min(scale, 1), new)
    assert (one.scale, one.standard_errors["scale"], one.blunders.any(), one.unchecked.any()) == (1, 0, False, False)
    assert complex(*one(30, 40)) - complex(*one(0, 0)) == pytest.approx(
        (30 + 40j) * np.exp(-1j * np.pi * turn_gon / 200), abs=0.002
    )
    others = [fit("rigid", np.delete(one.source, n), np.delete(new, n)) for n in range(len(new))]
    refitted = [complex(*other(z.real, z.imag)) for other, z in zip(others, one.source)]
    assert np.abs(new - refitted - one.leave_one_out).max() < 1e-6
