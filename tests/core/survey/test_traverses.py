"""A known error in exact sights must come back as the misclosure."""

import numpy as np
import pytest
from simulated_survey import GON, TM35, Ground, along, spoiled, survey_of, traverse

GROUND = Ground(TM35, traverse(215000, 6900000))
BOOK = GROUND.book(along("B A 1 2 3 4 Z Y"))


def only(book, known="B A Z Y"):
    survey = survey_of(GROUND, book, known, TM35)
    (found,) = survey.traverses
    return found, "".join(survey.network.sights.names[at] for at in found.points)


def test_exact_sights_close():
    found, names = only(BOOK)
    assert (names, found.oriented_ends, found.angle_count) == ("A1234Z", 2, 6)
    assert found.length == pytest.approx(2500, abs=0.01)
    assert abs(found.angle) < 1e-7
    assert max(found.position, abs(found.height)) < 0.001


def test_an_error_in_an_angle_is_the_misclosure_in_angle():
    found, _ = only(spoiled(BOOK, "2", "3", direction=0.004 * GON))
    assert found.angle == pytest.approx(0.004 * GON, abs=1e-7)


def test_an_error_in_a_side_is_the_misclosure_in_position():
    found, _ = only(spoiled(spoiled(BOOK, "1", "2", slope=0.1), "2", "1", slope=0.1))
    east, north, _ = np.subtract(GROUND.marks["2"], GROUND.marks["1"]) / 5000
    assert (found.north, found.east) == pytest.approx((north, east), abs=0.001)
    assert found.ratio == pytest.approx(25000, rel=0.01)


@pytest.mark.parametrize(
    ("marks", "ends", "order"),
    [("A 1 2 3 4 Z", 0, "A1234Z"), ("A 1 2 3 4 Z Y", 1, "Z4321A"), ("B A 1 2 3 A B", 2, "A123A")],
)
def test_other_kinds_close(marks, ends, order):
    found, names = only(GROUND.book(along(marks)))
    assert (names, found.oriented_ends, np.isnan(found.angle)) == (order, ends, ends < 2)
    assert found.position < 0.001


def test_a_spur_and_polar_points_are_not_part_of_it():
    setups = [("A", "B 1"), ("1", "A 4 2"), ("4", "1 Y"), ("2", "1 3"), ("3", "2 Z"), ("Z", "3")]
    assert only(GROUND.book(setups), "B A Z")[1] == "A123Z"


def test_an_open_traverse_and_a_free_station_have_no_misclosure():
    for setups, known in (along("B A 1 2 3"), "A B"), ([("1", "A B 2")], "A B"):
        assert survey_of(GROUND, GROUND.book(setups), known, TM35).traverses == []


def test_a_check_shot_to_the_backsight_does_not_become_the_traverse():
    setups = [(station, f"B {targets}" if station == "1" else targets) for station, targets in along("B A 1 2 3 4 Z Y")]
    found, names = only(GROUND.book(setups))
    assert (names, found.oriented_ends) == ("A1234Z", 2)
