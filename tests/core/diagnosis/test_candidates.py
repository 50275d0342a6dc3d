"""Which systems fit some numbers."""

import numpy as np
import pytest

from gauss_lambert.core import get_system
from gauss_lambert.core.diagnosis import identify
from gauss_lambert.core.diagnosis.axis_order import plausibility
from gauss_lambert.core.diagnosis.dropped_digits import dropped_digits_note
from gauss_lambert.core.diagnosis.likely_causes import outside_report
from gauss_lambert.core.language import spaced
from gauss_lambert.core.systems.areas import ESTONIA, FINLAND
from support import between_crs

HELSINKI, TARTU = (24.9417, 60.1674), (26.72, 58.38)


def test_kkj_without_its_zone_number_is_tied_with_etrs_gk():
    first, second = identify(552455, 6673278, HELSINKI)[:2]
    assert (first.label, first.rivals) == ("ETRS-GK24-short", ("KKJ2-short",))
    assert (second.label, second.rivals) == ("KKJ2-short", ("ETRS-GK24-short",))


@pytest.mark.parametrize("place", [(26.72, 58.38), (58.38, 26.72), (24.93, 60.21), (65.01, 25.47)])
def test_todays_degrees_come_before_the_old_ones(place):
    degrees = [one.system for one in identify(*place) if one.system.is_geographic]
    assert [system.is_old for system in degrees] == sorted(system.is_old for system in degrees)
    assert (degrees[0].datum.name, degrees[-1].is_old) == ("ETRS89", True)


def test_the_tie_is_named_wherever_the_given_place_is():
    for longitude in np.linspace(23, 27, 15):
        found = {one.label: one for one in identify(552455, 6673278, (longitude, 60.3))}
        assert "ETRS-GK24-short" in found["KKJ2-short"].rivals


def test_mixed_zones_are_offered_only_where_zones_are_mixed():
    assert identify([2552455, 1570000, 4488000], [6673278, 6705000, 6944000])[0].label == "KKJ-zones"
    assert identify([25496000, 25496100, 24486837], [6675000, 6675100, 6820209])[0].label == "ETRS-GK-zones"
    assert not [one for one in identify([2552455, 2500000], 6673278) if "zones" in one.label]


def test_a_town_grid_is_offered_in_its_town_alone():
    first = identify(49500, 18500, HELSINKI)[0]
    assert (first.label, first.country, first.swapped) == ("Helsinki-local", FINLAND, False)
    assert "lie in Helsinki" in first.reason
    assert identify(80006, 30110, (24.55, 60.23))[0].label == "Espoo-VVJ with swapped axes"
    assert not [one for one in identify(149500, 118500) if one.system.area.part_of]


def test_gauss_lambert_is_not_suggested_alone_for_what_may_be_l_est97():
    assert "L-EST97 without the leading digits" in identify(59464, 73836)[0].reason
    assert "add 6 400 000 to the northing and 600 000 to the easting" in identify(59464, 73836, TARTU)[0].reason
    assert "L-EST97 without" in outside_report(get_system("L-EST97"), ESTONIA, 59464, 73836)


@pytest.mark.parametrize(
    ("east", "north", "words"),
    [
        (659464, 473836, "digits. To restore them, add 6 000 000 to the northing."),
        (659464, 73836, "Only a known place"),
        (473836, 659464, "Swap the axes first. To restore them, add 6 000 000"),
        (385700, 672000, "ETRS-TM35FIN without the leading digits. To restore them, add 6 000 000 to the northing."),
        (59464, 73836, "such as ETRS-TM35FIN; Pulkovo 1942, zone 4; YKJ."),
        (-4759, -32800, None),
        (195240, 167199, None),
        (659464, 6473836, None),
        (26.7, 58.4, None),
    ],
)
def test_what_looks_like_dropped_digits(east, north, words):
    note = dropped_digits_note(np.array([east]), np.array([north]))
    assert words in note if words else not note


@pytest.mark.parametrize("digits", [5, 6])
@pytest.mark.parametrize("swapped", [False, True])
@pytest.mark.parametrize(
    ("code", "place"),
    [
        *((code, TARTU) for code in (3301, 25884, 28405, 3352)),
        *((code, (22.49, 58.25)) for code in (28404, 3350)),
        *((code, HELSINKI) for code in (3067, 2392, 2393, 3879)),
        *((code, (29.76, 62.6)) for code in (2394, 3884)),
        (3067, (27.03, 68.9)),
    ],
)
def test_a_place_tells_the_grid_and_its_digits(code, place, swapped, digits):
    whole = between_crs(4258, code, *place)
    (to_east, east), (to_north, north) = (divmod(round(value), 10**digits) for value in whole)
    note = dropped_digits_note(*np.array([[north], [east]] if swapped else [[east], [north]], float), place)
    addition = f"add {spaced(to_north * 10**digits)} to the northing"
    addition += f" and {spaced(to_east * 10**digits)} to the easting" if to_east else ""
    title, swap = get_system(f"EPSG:{code}").title, "Swap the axes first. " if swapped else ""
    note = note.replace(" without the leading digits", "")
    assert f"{title}. {swap}To restore them, {addition}. Then they lie 0." in note
    assert note.count("Then they lie") <= 3


@pytest.mark.parametrize(
    ("east", "north", "place", "words"),
    [
        (
            178000,
            6463000,
            TARTU,
            "CS63, zone C2 without the leading digits. To restore them, add 2 000 000 to the east",
        ),
        # These are whole in L-EST97, in KKJ2-short and in Helsinki's own grid.
        (659464, 6473836, TARTU, None),
        (552455, 6673278, HELSINKI, None),
        (49500, 18500, HELSINKI, None),
    ],
)
def test_a_place_names_only_what_lands_near_it_and_is_no_candidate(east, north, place, words):
    note = dropped_digits_note(np.array([east]), np.array([north]), place)
    assert words in note if words else not note


def test_the_likely_cause_names_the_grids_of_the_country_in_question():
    report = outside_report(get_system("ETRS-TM35FIN"), FINLAND, 85700, 72000)
    assert ("ETRS-TM35FIN without the leading digits" in report, "L-EST97" in report) == (True, False)


@pytest.mark.parametrize(
    ("right", "wrong", "north", "east"),
    [("Helsinki-local", "Espoo-VVJ", 18500, 49500), ("Espoo-VVJ", "Helsinki-local", 76000, 42000)],
)
def test_the_next_towns_numbers_are_not_swapped_to_fit(right, wrong, north, east):
    system = get_system(wrong)
    assert plausibility(system, north, east) <= 2 * plausibility(system, east, north)
    assert get_system(right).title in outside_report(system, system.area, east, north)
    assert plausibility(get_system(right), east, north) > 2 * plausibility(get_system(right), north, east)
