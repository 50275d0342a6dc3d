"""A mistake is put into a simulated survey, and must be named."""

import numpy as np
import pytest
from simulated_survey import AROUND, GON, LEST, NETWORK, Ground, along, spoiled, survey_of, traverse

from gauss_lambert.core.survey.residuals import chi_square_quantile
from gauss_lambert.core.survey.shared_errors import Mistake

GROUND = Ground(LEST, AROUND)
BOOK, KNOWN = GROUND.book(NETWORK, 3), "A B C D"


def sights_named(survey, residuals, rows):
    sights = survey.network.sights
    ends = [(sights.station[residuals.sight[row]], sights.target[residuals.sight[row]]) for row in rows]
    return {(sights.names[one], sights.names[other], residuals.kind[row]) for (one, other), row in zip(ends, rows)}


@pytest.mark.parametrize(
    ("kind", "change"),
    [("distance", {"slope": size}) for size in (0.05, 1, 100, 1000)]
    + [("direction", {"direction": size * GON}) for size in (0.02, 1, 100, 200)],
)
@pytest.mark.parametrize("sight", [("A", "P"), ("P", "Q"), ("R", "C")])
def test_the_blunder_is_named_with_its_size(kind, change, sight):
    survey = survey_of(GROUND, spoiled(BOOK, *sight, **change), KNOWN)
    (blunder,) = survey.position_causes.blunders
    assert sights_named(survey, blunder.rest, [blunder.row, *blunder.rivals]) == {(*sight, kind)}
    assert abs(blunder.error) == pytest.approx(next(iter(change.values())), rel=0.25)
    assert survey.position_causes.shared == survey.height_causes.blunders == []


def test_two_blunders_are_both_named():
    survey = survey_of(GROUND, spoiled(spoiled(BOOK, "A", "P", slope=0.2), "R", "C", direction=0.05 * GON), KNOWN)
    rows = [one.row for one in survey.position_causes.blunders]
    assert sights_named(survey, survey.network.adjustment.residuals, rows) == {
        ("A", "P", "distance"),
        ("R", "C", "direction"),
    }


def test_a_wrong_target_height_is_a_blunder_of_the_heights_alone():
    survey = survey_of(GROUND, spoiled(BOOK, "P", "Q", target_h=0.2), KNOWN)
    (blunder,) = survey.height_causes.blunders
    assert sights_named(survey, blunder.rest, [blunder.row]) == {("P", "Q", "height")}
    assert not survey.position_causes.blunders


def only_cause(survey, causes):
    (error,) = causes.shared
    assert not causes.blunders
    return error.mistake, "".join(sorted(survey.network.sights.names[at] for at in error.points)), error.size.tolist()


@pytest.mark.parametrize("shift", [0.1, 10, 1000])
def test_a_wrong_known_point_is_told_from_a_wrong_observation(shift):
    survey = survey_of(GROUND, BOOK, {**GROUND.known("A B D"), "C": np.add(AROUND["C"], (shift, 0, 0))})
    assert only_cause(survey, survey.position_causes) == (Mistake.KNOWN_PLACE, "C", pytest.approx([0, shift], abs=0.01))


OFF_ITS_MARK = Ground(LEST, {**AROUND, "Q": np.add(AROUND["Q"], (0.06, -0.08, 0))}).book(NETWORK, 3)


@pytest.mark.parametrize(
    ("book", "cause"),
    [
        ([one._replace(slope=one.slope * 1.0003) for one in BOOK], (Mistake.SCALE, "", [3e-4])),
        ([one._replace(slope=one.slope + 0.0344) for one in BOOK], (Mistake.CONSTANT, "", [0.0344])),
        (spoiled(spoiled(BOOK, "P", "Q", slope=0.1), "Q", "P", slope=0.1), (Mistake.SIDE, "PQ", [0.1])),
        (
            [off if one.station == "Q" else one for one, off in zip(BOOK, OFF_ITS_MARK)],
            (Mistake.CENTRING, "Q", [-0.08, 0.06]),
        ),
    ],
)
def test_an_error_of_several_observations_is_told_from_blunders(book, cause):
    survey = survey_of(GROUND, book, KNOWN)
    assert only_cause(survey, survey.position_causes) == (*cause[:2], pytest.approx(cause[2], rel=0.1))


def test_a_wrong_instrument_height_and_a_wrong_known_height_are_each_one_cause():
    survey = survey_of(
        GROUND, [one._replace(instrument_h=one.instrument_h + 0.1 * (one.station == "P")) for one in BOOK], KNOWN
    )
    assert only_cause(survey, survey.height_causes) == (Mistake.INSTRUMENT_HEIGHT, "P", pytest.approx([0.1], abs=0.01))
    survey = survey_of(GROUND, BOOK, {**GROUND.known(KNOWN), "D": (*AROUND["D"][:2], 0)})
    assert only_cause(survey, survey.height_causes) == (Mistake.KNOWN_HEIGHT, "D", pytest.approx([-61], abs=0.01))


def test_nothing_checks_a_polar_point_or_its_only_backsight():
    survey = survey_of(GROUND, GROUND.book([("A", "B P")]), "A B")
    residuals = survey.network.adjustment.residuals
    assert sights_named(survey, residuals, np.flatnonzero(~residuals.unchecked)) == {("A", "B", "distance")}


@pytest.mark.parametrize(
    ("degrees", "low", "high"),
    [(1, 0.000982, 5.024), (10, 3.247, 20.483), (100, 74.222, 129.561), (1000, 914.257, 1089.531)],
)
def test_chi_square_is_as_in_the_tables(degrees, low, high):
    assert [chi_square_quantile(chance, degrees) for chance in (0.025, 0.975)] == pytest.approx([low, high], rel=2e-4)


@pytest.mark.parametrize(
    "change", [{"slope": -90}, {"slope": 1000}, {"direction": 100 * GON}, {"direction": 200 * GON}]
)
def test_a_long_traverse_settles_under_a_gross_blunder(change):
    marks = traverse(600000, 6480000, legs=16, length=100)
    ground = Ground(LEST, marks)
    survey = survey_of(ground, spoiled(ground.book(along(marks), 1), "5", "6", **change), "B A Z Y")
    assert survey.network.adjustment.has_settled
    named = sights_named(survey, survey.network.adjustment.residuals, survey.position_causes.rows)
    # Either direction of an angle would explain it.
    assert named == ({("5", "6", "distance")} if "slope" in change else {("5", at, "direction") for at in "46"})
