"""A pasted point is a list of one row."""

import math

import pytest
from random_lists import random_line

from gauss_lambert.core import InputError
from gauss_lambert.core.point_text import parse_point

GL = "Gauss-Lambert-North"


def both(read, text, system):
    (row,), point = read(text.encode(), system), parse_point(text, system)
    return (row.north, row.east, None if math.isnan(row.height) else row.height), (
        point.north,
        point.east,
        point.height,
    )


@pytest.mark.parametrize(
    ("system", "text", "right"),
    [
        ("WGS84", "lat 58.375;lon 26.75", (58.375, 26.75, None)),
        ("WGS84", "58-22-30 26-45-00", (58.375, 26.75, None)),
        ("WGS84", "582230 264500", (58.375, 26.75, None)),
        ("WGS84", "25 58.375 26.75", (58.375, 26.75, None)),
        (GL, "32,800;4,759", (32.8, 4.759, None)),
        (GL, "a -32 800,92 -4 759,72", (-32800.92, -4759.72, None)),
        (GL, "P1 32800.5 759.5", (32800.5, 759.5, None)),
        (GL, "X32800 Y4759", (32800, 4759, None)),
        ("L-EST97", "1,6438000,25,680000,5", (6438000.25, 680000.5, None)),
        ("L-EST97", "1. X: 6438000.25, Y: 680000.5, H=45.12", (6438000.25, 680000.5, 45.12)),
        ("L-EST97", "6438000.25 680000.5 45", (6438000.25, 680000.5, 45)),
        ("L-EST97", "7;kivi;1938;6438000.25;680000.5;45.1;a;b", (6438000.25, 680000.5, 45.1)),
        ("L-EST97", "Piirimärk 1: X = 6 438 000,25 m, Y = 680 000,5 m, H = 13,85 m", (6438000.25, 680000.5, 13.85)),
        ("L-EST97", "6438000.25 680000.5 ±0.05", (6438000.25, 680000.5, None)),
        ("L-EST97", "6438000.25 680000.5 H=385 cm", (6438000.25, 680000.5, None)),
        ("WGS84", "58° 22' 30\" N 26° 45' 0\" E 368,1", (58.375, 26.75, 368.1)),
        ("WGS84", "5822.5,N,02645.0,E", (58.375, 26.75, None)),
        ("L-EST97", "6470500-6470999;596000-596499", (6470749.5, 596249.5, None)),
        # The magnitudes go before X, Y and a format's habit, but not before a value's own N or E.
        ("L-EST97", "X=680000.5 Y=6438000.25", (6438000.25, 680000.5, None)),
        ("L-EST97", "POINT (6438000.25 680000.5)", (6438000.25, 680000.5, None)),
        ("L-EST97", "N 680000.5; E 6438000.25", (680000.5, 6438000.25, None)),
    ],
)
def test_both_give_the_right_point(read, system, text, right):
    assert both(read, text, system) == (pytest.approx(right), pytest.approx(right))


@pytest.mark.parametrize(
    ("text", "doubt"), [("32,800;4,759", "before decimals"), ("32 800.5 4 759.5", "not as (800.5")]
)
def test_a_guess_is_told_by_both(read, text, doubt):
    assert doubt in parse_point(text, GL).note
    assert doubt in " ".join(map(str, read(text.encode(), GL).doubts))


@pytest.mark.parametrize(
    ("system", "text", "cause"),
    [
        (GL, "17 450.30 120.55", "Put a semicolon"),
        ("WGS84", "58° 22' 20\" 24° 42' 75\"", "under 60 in '24°"),
        ("WGS84", "58° 22' 2O\" 24° 42' 30\"", "not an angle"),
        ("WGS84", "N 58° 22' 336\" E 24° 42' 505\"", "under 60"),
        ("WGS84", "N 58° 22. 336' E 24° 42. 505'", "not an angle"),
        ("WGS84", "58 22 20 24 42 75", "not one pair"),
    ],
)
def test_both_refuse_and_neither_drops_a_part_of_an_angle(read, system, text, cause):
    for attempt in parse_point, lambda text, system: read(text.encode(), system):
        with pytest.raises(InputError, match=cause):
            attempt(text, system)


def test_a_pasted_point_is_told_of_no_columns():
    note = parse_point("6438000.25 680000.5 6438100.25 680100.5", "L-EST97").note
    assert note.endswith("It is read as (6438000.25, 680000.5), and not as (6438100.25, 680100.5).")


def test_random_lines(read):
    for seed in range(300):
        system, text, right = random_line(seed)
        assert both(read, text, system) == (pytest.approx(right, abs=1e-7),) * 2, text
