import numpy as np
import pytest
from drawn_frames import SPOILS, Style, real_scan

from gauss_lambert.core.scans.grey_image import GreyImage
from gauss_lambert.core.scans.snapping import snap

SMALL = {"size": 300 + 260j}


def lines(*boxes):
    values = np.full((600, 600), 230, np.uint8)
    for left, top, right, bottom in boxes:
        values[top:bottom, left:right] = 30
    return values


@pytest.mark.parametrize(("left", "top"), [(300, 200), (100, 200), (100, 50)], ids=["L", "T", "cross"])
@pytest.mark.parametrize("step", [1, 3])
def test_a_click_goes_to_the_middle_of_both_lines(left, top, step):
    image = GreyImage(lines((left, 200, 500, 203), (300, top, 302, 500)), step)
    assert snap(image, step * (305 + 196j), step * 10) == pytest.approx(step * (301 + 201.5j), abs=0.1 * step)


@pytest.mark.parametrize("frame", ["single", "thick", "colours", "banded"])
@pytest.mark.parametrize("spoil", ["as it is", "turned by -10° on a dark bed", "stained", "faded"])
def test_each_corner_of_a_frame(frame, spoil):
    values, corners = SPOILS[spoil](Style(frame, **SMALL).drawn())
    assert [snap(GreyImage(values), corner + 5 - 4j, 12) for corner in corners] == pytest.approx(corners, abs=0.8)


@pytest.mark.parametrize("number", range(1, 5))
def test_the_corners_of_real_scans(number):
    """The labels are model-labelled, to about 7 pixels."""
    values, corners = real_scan(number)
    assert [snap(GreyImage(values), corner + 9 - 8j, 30) for corner in corners] == pytest.approx(corners, abs=7)


def test_a_corner_is_preferred_to_a_grid_line_that_is_a_little_nearer():
    image = GreyImage(lines((300, 200, 590, 202), (300, 200, 302, 500), (340, 200, 342, 500)))
    assert snap(image, 324 + 203j, 28) == pytest.approx(301 + 201j, abs=0.1)
    assert snap(image, 338 + 203j, 45) == pytest.approx(341 + 201j, abs=0.1)


@pytest.mark.parametrize("click", [100 + 100j, 400 + 201j, 315 + 215j, -500 - 500j, 0j, 600 + 600j])
def test_paper_a_single_line_and_a_corner_out_of_reach_give_nothing(click):
    assert snap(GreyImage(lines((300, 200, 500, 202), (300, 200, 302, 500))), click, 10) is None


def test_a_streak_of_the_scanner_gives_way_to_a_printed_line():
    values = lines((300, 200, 500, 202), (300, 200, 302, 500))
    values[:, 310:312] -= 20
    assert snap(GreyImage(values), 309 + 203j, 12) == pytest.approx(301 + 201j, abs=0.1)


def test_a_house_is_no_corner():
    assert snap(GreyImage(lines((300, 200, 312, 210))), 300 + 200j, 10) is None


def test_a_tiny_image_gives_nothing():
    assert snap(GreyImage(np.zeros((1, 1), np.uint8)), 0.5 + 0.5j, 1000) is None


def test_clicks_in_the_map_rarely_find_anything():
    """Two straight roads that cross at right angles are a crossing too."""
    style = Style(**SMALL)
    image, (x, y) = GreyImage(style.drawn().values), np.random.default_rng(1).uniform(20, 240, (2, 50))
    assert sum(snap(image, click, 12) is not None for click in style.pixel(x + 1j * y)) <= 3
