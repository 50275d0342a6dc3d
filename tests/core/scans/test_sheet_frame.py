import re

import numpy as np
import pytest
from drawn_scans import ZONE_5, Paper

from gauss_lambert.core import InputError, get_system
from gauss_lambert.core.scans.sheet_frame import Frame, drawing_plane
from gauss_lambert.core.scans.sheet_frame_corners import FrameFit, parse_corners
from gauss_lambert.core.sheets import find_sheet
from gauss_lambert.core.systems.areas import Box

PAPER = Paper(ZONE_5, (26.5, 58 + 20 / 60, 27, 58 + 40 / 60), 6000, taper=0)
FRAME = Frame.of(get_system("Pulkovo1942"), Box(*PAPER.box))
CORNERS = parse_corners(PAPER.corners)


def objection(corners, frame=FRAME):
    """Whether the corners are refused, and the words."""
    try:
        return False, " ".join(FrameFit(frame, corners, (6000, 6000)).warnings)
    except InputError as error:
        return True, str(error)


def test_the_corners_meet_exactly_and_the_rest_follows_the_paper():
    paper = PAPER._replace(taper=0.002)
    fit = FrameFit(FRAME, parse_corners(paper.corners), (6000, 6000))
    u, v = Box(0, 0, 1, 1).lattice(5)
    place = 26.5 + u / 2, 58 + (1 + v) / 3
    gaps = np.abs(fit.to_pixels(*place) - paper.pixel(u, v))
    assert gaps[[0, 4, 20, 24]].max() < 0.008
    assert gaps.max() < 0.05
    assert np.array(fit.from_pixels(fit.to_pixels(*place))) == pytest.approx(np.array(place), abs=1e-10)
    assert fit.warnings == []


def test_a_fit_in_degrees_would_be_27_m_off():
    assert abs(PAPER.on_plane([0, 1, 1, 0], [0, 0, 1, 1]).mean() - PAPER.on_plane(0.5, 0.5)) == pytest.approx(27, abs=1)
    assert abs(FRAME.on_plane(np.array([26.75]), np.array([58.5]))[0] - PAPER.on_plane(0.5, 0.5)) < 0.001


@pytest.mark.parametrize("name", ["O-34-138-Б", "O-34-48", "O-35-37", "O-35-XV"])
def test_a_soviet_sheet_is_drawn_in_its_zone(name):
    sheet = find_sheet(name)
    assert Frame.of(sheet.system, sheet.bounds).plane.name == f"Pulkovo1942-zone{name[3]}"


def test_the_planes_of_other_datums():
    assert drawing_plane(get_system("KKJ"), 24.9, 60.2).name == "KKJ2"
    assert drawing_plane(get_system("Estonia1937"), 24.7, 59.4).name == "Gauss-Lambert-North"
    assert drawing_plane(get_system("WGS84"), 25.3, 60).projection.meridian_deg == 25.3


def test_a_point_on_an_edge_belongs_to_one_sheet():
    east, north = np.array([26.5, 27, 26.7, 26.7]), np.array([58.5, 58.5, 58 + 1 / 3, 58 + 2 / 3])
    assert FRAME.holds(east, north).tolist() == [True, False, True, False]


@pytest.mark.parametrize(
    ("order", "words"),
    [
        ([1, 0, 3, 2], "mirrored"),
        ([0, 3, 2, 1], "mirrored"),
        ([0, 1, 3, 2], "sides cross"),
        ([0, 0, 2, 3], "same place"),
        ([1, 2, 3, 0], "turned by one place"),
        ([3, 0, 1, 2], "turned by one place"),
    ],
)
def test_corners_in_a_wrong_order_are_refused(order, words):
    is_refused, text = objection(CORNERS[order])
    assert is_refused
    assert words in text


def test_a_turn_that_the_shape_allows_is_warned_of():
    sideways = (CORNERS - (3000 + 3000j)) * 1j + (3000 + 3000j)
    for corners, degrees in (CORNERS[[2, 3, 0, 1]], 178), (sideways, 87):
        is_refused, text = objection(corners)
        assert not is_refused
        assert int(re.search(r"turned by (\d+)°", text)[1]) == pytest.approx(degrees, abs=1)


@pytest.mark.parametrize("index", range(4))
@pytest.mark.parametrize(("slip", "is_refused"), [(120 + 90j, False), (-300j, True)])
def test_a_corner_far_off_is_noticed_and_named(index, slip, is_refused):
    corners = CORNERS + slip * (np.arange(4) == index) * 0.9
    found, text = objection(corners)
    assert found == is_refused
    assert int(text.split()[4]) == pytest.approx(0.9 * abs(slip), abs=2)
    assert "sheet's name" not in text
    assert ("north-west", "north-east", "south-east", "south-west")[index] in text


def test_a_shape_that_is_not_the_sheets():
    def frame(east):
        return Frame.of(FRAME.system, FRAME.box._replace(east=east))

    assert objection(CORNERS, frame(27.02))[0] is False
    assert "Check the sheet's name" in objection(CORNERS, frame(27.02))[1]
    assert objection(CORNERS, frame(27.25))[0] is True


def test_corners_off_the_image():
    assert objection(CORNERS.conjugate())[0]
    assert "y downwards" in objection(CORNERS.conjugate())[1]
    is_refused, text = objection(CORNERS - CORNERS.real.min() - 40)
    assert not is_refused
    assert "north-west corner (-40" in text


@pytest.mark.parametrize(
    "text",
    [
        "1.5,2.5;30,2;30,40;1,40",
        " 1.5, 2.5 ; 30 2; (30,40); 1,40; ",
        "1,5 2,5\n30 2\n30 40\n1 40",
        "1.5,\u00a02.5;3e1,2;30,40;1,40",
    ],
)
def test_spellings_of_the_corners(text):
    assert parse_corners(text).tolist() == [1.5 + 2.5j, 30 + 2j, 30 + 40j, 1 + 40j]


@pytest.mark.parametrize(
    "text", ["", "1,2;3,4;5,6", "1,2;3,4;5,6;7,8;9,0", "1,5,2,5;3,4;5,6;7,8", "1e999,2;3,4;5,6;7,8"]
)
def test_corners_that_cannot_be_read(text):
    with pytest.raises(InputError, match="x,y; x,y"):
        parse_corners(text)
