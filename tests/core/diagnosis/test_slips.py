"""Each kind of slip is found, in a list of any length, and an ordinary list gets no warning."""

import tracemalloc

import numpy as np
import pytest

from gauss_lambert.core import get_system
from gauss_lambert.core.diagnosis.slips import SlipFinder
from gauss_lambert.core.lists import CoordinateList
from support import shared

ORIGINS = {"L-EST97": (601_300, 6_501_200), "Gauss-Lambert-North": (-4_700, -32_800), "YKJ": (3_435_000, 6_905_000)}


def site(count, system="L-EST97", size=300):
    """East, north and height."""
    random = np.random.default_rng(count)
    return np.array(
        [*(start + random.uniform(0, size, count) for start in ORIGINS[system]), random.normal(61, 0.5, count)]
    )


def slips(given, system="L-EST97", names=None, block=10_000):
    finder, found = SlipFinder(get_system(system)), []
    for start in range(0, given.shape[1], block):
        part = given[:, start : start + block]
        lines = range(start + 1, start + 1 + part.shape[1])
        found += finder.add(lines, part, np.isfinite(part[0]), names and names[start : start + block])
    return found + finder.finish()


def kinds(*arguments, **options):
    return [(slip.row, slip.notice.code.name) for slip in slips(*arguments, **options)]


@pytest.mark.parametrize("count", [8, 300, 35_000])
@pytest.mark.parametrize("system", ORIGINS)
def test_each_kind_is_found_wherever_it_is(count, system):
    given, names = site(count, system), [str(number) for number in range(count)]
    given[:2, 0] = given[1::-1, 0].copy()
    given[1, 2] += 9000
    given[2, count // 2] *= 10
    names[-1] = "1"
    expected = [(0, "SWAPPED"), (2, "FAR"), (count // 2, "WILD_HEIGHT"), (count - 1, "REPEATED_NAME")]
    assert kinds(given, system, names) == expected


@pytest.mark.parametrize(("height", "is_wild"), [(6.1, True), (0, True), (-61, True), (161, True), (80, False)])
def test_heights_on_a_flat_site(height, is_wild):
    given = site(12)
    given[2, 3], given[2, 5] = height, np.nan
    assert kinds(given) == [(3, "WILD_HEIGHT")] * is_wild


@pytest.mark.parametrize(("height", "is_wild"), [(290, False), (900, True)])
def test_a_hill_is_no_slip(height, is_wild):
    given = site(30)
    given[2] = np.linspace(80, 120, 30)
    given[2, 7] = height
    assert kinds(given) == [(7, "WILD_HEIGHT")] * is_wild


def test_degrees_are_measured_in_metres():
    given = site(12)
    given[:2] = get_system("L-EST97").to_geographic(given[0], given[1])
    given[0, 4] += 0.2
    given[:2, 9] = given[1::-1, 9].copy()
    assert [str(slip.notice) for slip in slips(given, "ETRS89")] == [
        "north and east seem to be swapped in this row",
        "the point lies 11 km from all the others",
    ]


def test_a_neighbour_in_the_next_zone_is_not_far():
    longitude = np.array([25.49, 25.491, 25.492, 25.493, 25.494, 25.495, 25.501])
    points = [get_system("KKJ2" if one < 25.5 else "KKJ3").from_geographic(one, 62) for one in longitude]
    assert kinds(np.array([*np.array(points).T, longitude * np.nan]), "KKJ-zones") == []


def test_a_swap_that_leaves_europe_is_plain_even_among_two_rows():
    given = np.array([[542_000, 6_473_800], [6_589_000, 659_400], [10, 50]], float)
    assert kinds(given) == [(1, "SWAPPED")]


def test_a_list_of_the_world_has_no_swapped_row():
    # Muscat with its axes swapped is in Estonia.
    assert kinds(np.array([[58.4, 24.7, 139.7, -74], [23.6, 59.4, 35.7, 40.7], [0, 0, 0, 0]]), "WGS84") == []


def test_a_second_site_is_no_slip_and_neither_are_its_heights():
    given = site(40)
    given[0, :2] += 40_000
    given[2, :2] += 200
    assert kinds(given) == []


@pytest.mark.parametrize(
    "names",
    [
        ["Parus major", "Pica pica", "Parus major", "Grus grus", "Sitta europaea", "Corvus corax"],
        ["1", "1", "2", "2", "3", "3"],
        ["1", "", "2", "3", "", "4", "5"],
        ["1", "-", "2", "3", "-", "4", "5"],
        ["0"] * 4 + [str(number) for number in range(1, 60)],
        ["1", "2", "1"],
    ],
)
def test_names_that_repeat_by_nature(names):
    assert kinds(site(len(names)), names=names) == []


def test_a_point_that_closes_a_ring_keeps_its_name():
    given, names = site(7), ["1", "2", "3", "4", "5", "6", "1"]
    assert kinds(given, names=names) == [(6, "REPEATED_NAME")]
    given[:, 6] = given[:, 0] + 0.02
    assert kinds(given, names=names) == []


def test_the_only_word_that_repeats_in_a_long_list():
    names = [f"Mäe{letter}" for letter in "abcdefghijklmnopqrstua"]
    (slip,) = slips(site(len(names)), names=names)
    assert str(slip.notice) == "the name 'Mäea' is used on line 1 too, for another place"


def test_the_schools_of_estonia():
    block = next(CoordinateList(shared("samples/estonian_schools.csv"), get_system("L-EST97")).blocks())
    given = np.array([block.east, block.north, block.height])
    assert [kinds(given, names=names) for names in block.columns[:3]] == [[], [], []]


def ordinary_lists(random, count):
    along, in_first = np.sort(random.uniform(0, 1, count)), np.arange(count) < random.integers(2, max(3, count - 1))
    yield random.uniform(-1e5, 1e5, (2, count)), random.gamma(2.5, 22, count)
    yield np.array([along * 2e4, along * 8e3 + 300 * np.sin(9 * along)]), 40 + 40 * along
    yield random.uniform(0, 300, (2, count)) + in_first * 4e4, in_first * 80 + random.normal(10, 1, count)
    yield random.normal(0, 3000, (2, count)), 80 + random.lognormal(3.5, 0.7, count)
    yield random.normal(0, 500, (2, count)), random.normal(0.5, 1.5, count)


@pytest.mark.parametrize("system", ["L-EST97", "Gauss-Lambert-North"])
def test_under_one_ordinary_list_in_200_gets_a_warning(system):
    """A country, a road, two sites, hills and a shore."""
    random, origin = np.random.default_rng(1), np.array(ORIGINS[system])[:, None]
    lists = [one for count in (2, 3, 5, 8, 12, 50, 300) for _ in range(30) for one in ordinary_lists(random, count)]
    assert (
        sum(bool(slips(np.array([*(places + origin), heights]), system)) for places, heights in lists)
        < len(lists) / 200
    )


def test_memory_does_not_grow_with_the_list():
    finder, given = SlipFinder(get_system("L-EST97")), site(25_000)
    names, held = [str(number) for number in range(25_000)], []
    tracemalloc.start()
    try:
        for _ in range(24):
            finder.add(range(25_000), given, np.ones(25_000, bool), names)
            held.append(tracemalloc.get_traced_memory()[0])
    finally:
        tracemalloc.stop()
    assert held[-1] < held[11] + 100_000 < 15e6
