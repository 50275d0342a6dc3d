"""Coordinates, heights and standard errors, against exact geometry."""

from math import nan, pi

import numpy as np
import pytest
from simulated_survey import (
    AROUND,
    GON,
    LEST,
    NETWORK,
    TM35,
    Ground,
    along,
    as_book,
    places_of,
    spoiled,
    survey_of,
    traverse,
    worst_error,
)

from gauss_lambert.core import InputError
from gauss_lambert.core.survey.field_book import Sighting
from gauss_lambert.core.survey.least_squares import NONE, Design, LeastSquares
from gauss_lambert.core.survey.survey import Settings, computed

GROUND = Ground(LEST, AROUND)


def reasons_of(survey):
    return {survey.network.sights.names[point]: reason for point, reason in survey.network.unfixed.items()}


@pytest.mark.parametrize(
    ("crs", "east", "north"),
    [(LEST, 600000, 6500000), (LEST, 680000, 6380000), (TM35, 215000, 6900000), (TM35, 70000, 6690000)],
)
def test_an_open_traverse_of_two_and_a_half_kilometres_ends_within_a_millimetre(crs, east, north):
    ground = Ground(crs, traverse(east, north))
    survey = survey_of(ground, ground.book(along("B A 1 2 3 4 Z")), "A B", crs)
    assert len(places_of(survey)) == 7
    assert worst_error(survey, ground) < 0.001


def test_without_the_reductions_that_traverse_is_over_a_metre_off():
    ground = Ground(TM35, traverse(215000, 6900000))
    survey = computed(as_book(ground.book(along("B A 1 2 3 4 Z"))), ground.known("A B"), Settings())
    assert worst_error(survey, ground) > 1


FIGURES = {
    "polar": ([("A", "B? P Q R")], "A B"),
    "free station": ([("P", "A B Q R")], "A B"),
    "free station with one distance": ([("P", "A B? C? Q")], "A B C"),
    "intersection": ([("A", "B? P? Q?"), ("B", "A? P? Q?")], "A B"),
    "side intersection": ([("A", "B? P?"), ("P", "A? D?")], "A B D"),
    "resection": ([("P", "A? B? C?")], "A B C"),
    "three distances": ([("P", "A! B! C!")], "A B C"),
    "Hansen's problem": ([("P", "D? B? Q?"), ("Q", "D? B? P?")], "D B"),
    "no orientation": (along("A P Q R C"), "A C"),
    "a far mast from the middle": ([("P", "A Q"), ("Q", "P M? R")], "A M"),
    "free stations that share targets": ([("P", "A R D"), ("Q", "R D B")], "A B"),
    "distances alone": ([("P", "A! B! Q!"), ("Q", "C! D!")], "A B C D"),
    "backwards": (along("B A P Q R")[::-1], "A B"),
}


@pytest.mark.parametrize("figure", FIGURES)
@pytest.mark.parametrize(("seed", "limit"), [(None, 0.0005), (1, 0.03)])
def test_one_adjustment_serves_every_figure(figure, seed, limit):
    setups, known = FIGURES[figure]
    survey = survey_of(GROUND, GROUND.book(setups, seed), known)
    assert reasons_of(survey) == {}
    assert worst_error(survey, GROUND) < limit


@pytest.mark.parametrize(
    ("setups", "reason"),
    [
        ([("A", "B Q P?")], "a direction from one fixed point"),
        ([("A", "B Q P!")], "a distance from one fixed point"),
        ([("A", "B Q P!"), ("B", "P!")], "two places fit"),
        ([("A", "B Q"), ("B", "P")], "no orientation"),
        ([("A", "B Q"), ("P", "A? B?")], "no first coordinates"),
        ([("A", "B Q"), ("R", "P")], "only from points that are not fixed"),
    ],
)
def test_a_point_that_is_not_fixed_is_named_and_the_rest_are_computed(setups, reason):
    survey = survey_of(GROUND, GROUND.book(setups), "A B")
    assert reason in reasons_of(survey)["P"]
    assert set(places_of(survey)) == {"A", "B", "Q"}
    assert worst_error(survey, GROUND) < 0.0005


@pytest.mark.parametrize("seed", [None, *range(8)])
def test_a_resection_on_the_danger_circle_is_not_fixed(seed):
    ring = {
        name: (659000 + 300 * np.sin(at), 6474000 + 300 * np.cos(at), 50) for name, at in zip("ABCP", (0, 1, 2.3, 4))
    }
    ground = Ground(LEST, {**ring, "Q": (659010, 6474020, 50)})
    survey = survey_of(ground, ground.book([("P", "A? B? C?"), ("A", "B Q")], seed), "A B C")
    assert set(reasons_of(survey)) == {"P"}
    assert worst_error(survey, ground, axes=2) < 0.03


def test_a_mast_without_coordinates_ties_two_setups_together():
    survey = survey_of(GROUND, GROUND.book([("A", "B M?"), ("B", "A Q"), ("A", "M? P")]), "A B")
    assert set(reasons_of(survey)) == {"M"}
    assert worst_error(survey, GROUND) < 0.0005


def test_angles_are_reduced_on_both_arms():
    ground = Ground(TM35, traverse(70000, 6690000))
    book = ground.book(along("B A 1 2 3 4 Z"))
    angles = [
        ahead._replace(backsight=back.target, direction=ahead.direction - back.direction)
        for back, ahead in zip(book[::2], book[1::2])
    ]
    assert worst_error(survey_of(ground, angles, "A B", TM35), ground) < 0.001


def test_faces_cancel_collimation_and_index_even_when_one_face_is_read_twice():
    book = []
    for one in GROUND.book([("A", "B P Q")], faces=2):
        is_first = one.zenith < pi
        wrong = one._replace(
            direction=one.direction + (0.005 if is_first else -0.005) * GON, zenith=one.zenith + 0.004 * GON
        )
        book += [wrong] * (2 if is_first and one.target == "P" else 1)
    survey = survey_of(GROUND, book, "A B")
    assert len(survey.network.sights) == 3
    assert worst_error(survey, GROUND) < 0.0005


def test_faces_are_told_apart_without_zenith_angles():
    rows = [("B", 0.002), ("P", 100), ("P", 300.004), ("B", 199.998)]
    book = [Sighting(at, 0, "A", name, direction=gon * GON, horizontal=100) for at, (name, gon) in enumerate(rows)]
    survey = computed(as_book(book), {"A": (0, 0, nan), "B": (0, 100, nan)}, Settings())
    assert places_of(survey)["P"][:2] == pytest.approx((100, -100 * 0.002 * GON), abs=1e-6)
    assert len(survey.averaged.guessed_faces) == 2


@pytest.mark.parametrize("turn", [0.3, 66.7, 200])
def test_rounds_on_a_turned_circle_are_joined(turn):
    first = GROUND.book([("A", "B P Q")], faces=2)
    second = [one._replace(row=one.row + 6, direction=one.direction + turn * GON) for one in first]
    survey = survey_of(GROUND, first + second, "A B")
    assert [(one.row, one.in_doubt) for one in survey.averaged.turns] == [(8, [])]
    assert len(survey.network.sights) == 3
    assert worst_error(survey, GROUND) < 0.0005


@pytest.mark.parametrize("setups", [[("A", "B P Q R")], [("A", "B P R"), ("B", "A Q")]])
def test_two_points_of_one_name_are_kept_apart_and_spoil_no_other(setups):
    survey = survey_of(
        GROUND, [one._replace(target=one.target.replace("Q", "P")) for one in GROUND.book(setups)], "A B"
    )
    places, (renamed,) = places_of(survey), survey.renamed
    assert (renamed.new_name, renamed.distance) == ("P (2)", pytest.approx(np.hypot(110, 90), abs=0.001))
    assert [*places["P"], *places["P (2)"], *places["R"]] == pytest.approx(
        [*AROUND["P"], *AROUND["Q"], *AROUND["R"]], abs=0.0005
    )


def test_a_knocked_circle_puts_the_points_before_the_closing_check_in_doubt():
    book = GROUND.book([("A", "B D P Q B D")])
    knocked = [one._replace(direction=one.direction + 0.2 * GON * (one.row > 4)) for one in book]
    (turn,) = survey_of(GROUND, knocked, "A B D").averaged.turns
    assert (turn.row, turn.angle, [one.target for one in turn.in_doubt]) == (6, pytest.approx(0.2 * GON), ["P", "Q"])


def test_a_backsight_without_a_zenith_angle_among_second_faces_is_in_doubt():
    book = spoiled(GROUND.book([("A", "B P")], faces=2)[1::2], "A", "B", zenith=nan)
    assert [one.target for one in survey_of(GROUND, book, "A B").averaged.guessed_faces] == ["B"]


def test_a_setup_without_an_instrument_height_passes_heights_on_and_has_none():
    book = [one._replace(instrument_h=nan) for one in GROUND.book([("P", "A B Q")])]
    places = places_of(survey_of(GROUND, book, "A B"))
    assert np.isnan(places["P"][2])
    assert places["Q"] == pytest.approx(AROUND["Q"], abs=0.0005)


def test_a_missing_target_height_gives_no_height_and_the_right_place():
    places = places_of(survey_of(GROUND, spoiled(GROUND.book([("A", "B P")]), "A", "P", target_h=nan), "A B"))
    assert places["P"] == pytest.approx((*AROUND["P"][:2], nan), abs=0.0005, nan_ok=True)


def test_a_slope_distance_without_a_zenith_angle_is_levelled_by_known_heights():
    known = {**GROUND.known("A B"), "P": (nan, nan, 45)}
    survey = survey_of(GROUND, [one._replace(zenith=nan) for one in GROUND.book([("A", "B P Q")])], known)
    assert set(reasons_of(survey)) == {"Q"}
    assert worst_error(survey, GROUND) < 0.0005


@pytest.mark.parametrize("is_stated", [True, False])
def test_a_scale_that_the_instrument_applied_is_not_applied_twice(is_stated):
    ground = Ground(TM35, traverse(215000, 6900000))
    book = [
        one._replace(slope=one.slope * 1.0006, applied_scale=1.0006 if is_stated else 1)
        for one in ground.book(along("B A 1 2 Z"))
    ]
    survey = survey_of(ground, book, "A B", TM35, applied_scale=None if is_stated else 1.0006)
    assert survey.prepared.applied_scales == [1.0006]
    assert worst_error(survey, ground) < 0.001


def test_standard_errors_are_those_that_repeated_surveys_show():
    errors, stated, sigmas = [], [], []
    for seed in range(120):
        survey = survey_of(GROUND, GROUND.book(NETWORK, seed), "A B C D")
        at, network = survey.network.sights.names.index("R"), survey.network
        errors.append(np.subtract(places_of(survey)["R"], AROUND["R"]))
        stated.append([*np.sqrt(network.adjustment.covariances[at].diagonal())[::-1], network.heights.sd[at]])
        sigmas.append((network.adjustment.residuals.sigma0**2, bool(survey.position_causes.blunders)))
    assert np.std(errors, axis=0) == pytest.approx(np.mean(stated, axis=0), rel=0.2)
    mean_variance, false_alarms = np.mean(sigmas, axis=0)
    assert mean_variance == pytest.approx(1, abs=0.1)
    assert false_alarms < 0.04


def test_known_points_that_are_one_place_are_refused():
    with pytest.raises(InputError, match="from A to B"):
        survey_of(GROUND, GROUND.book([("A", "B C P")]), {**GROUND.known("A C"), "B": AROUND["A"]})


@pytest.mark.parametrize("seed", range(5))
def test_eliminating_points_gives_what_one_large_matrix_gives(seed):
    random = np.random.default_rng(seed)
    targets = np.concatenate([np.repeat(np.arange(6, 14), [2, 2, 3, 4, 8, 9, 2, 5]), random.integers(0, 6, 40)])
    stations = (targets + random.integers(1, 6, len(targets))) % 6
    offsets = random.integers(NONE, 3, len(targets))
    gradients, misfits = random.normal(size=(len(targets), 2, 2)), random.normal(size=len(targets))
    solution = LeastSquares(
        Design(np.column_stack([targets, stations]), gradients, offsets, -(misfits**2)), np.arange(14) > 1
    )
    matrix, rows = np.zeros((len(targets), 16, 2)), np.arange(len(targets))
    matrix[rows, targets], matrix[rows, stations] = gradients[:, 0], gradients[:, 1]
    matrix = matrix.reshape(len(targets), 32)
    matrix[rows, 28 + offsets % 4] = -(misfits**2)
    matrix = matrix[:, 4:-1]
    inverse = np.linalg.inv(matrix.T @ matrix)
    unknowns = inverse @ matrix.T @ misfits
    shifts, residuals = solution.solve(misfits)
    assert shifts[2:].ravel() == pytest.approx(unknowns[:24])
    assert residuals == pytest.approx(matrix @ unknowns - misfits, abs=1e-9)
    assert solution.covariances[2:] == pytest.approx(
        np.array([inverse[at : at + 2, at : at + 2] for at in range(0, 24, 2)])
    )
    assert solution.redundancy == pytest.approx(1 - (matrix @ inverse @ matrix.T).diagonal(), abs=1e-9)
    assert solution.spare == len(targets) - 27
