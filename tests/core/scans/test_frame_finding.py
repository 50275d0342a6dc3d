import tracemalloc

import numpy as np
import pytest
from drawn_frames import CONTENTS, FRAMES, SPOILS, Picture, Style, real_scan, reduced, turned
from drawn_sheets import Scan, estonian, finnish, soviet

from gauss_lambert.core.scans.frame_finding import find_frames
from gauss_lambert.core.scans.grey_image import GreyImage

SMALL = {"size": 300 + 260j}


def error(picture):
    return picture.error(find_frames(GreyImage(picture.values))[0])


def drawn(scan):
    return Picture(scan.values().min(axis=0), scan.corners)


@pytest.mark.parametrize("frame", FRAMES)
@pytest.mark.parametrize(("grid", "legend"), [("parallel", "panel"), ("slanted", "inset"), ("none", "boxes")])
def test_the_inner_frame_comes_first_in_each_style(frame, grid, legend):
    # A grid line that runs into the bare edge of the colours can draw a corner a millimetre towards it.
    most = 4 if (frame, grid) == ("colours", "slanted") else 1
    assert error(Style(frame, grid=grid, legend=legend, **SMALL).drawn()) < most


@pytest.mark.parametrize("content", CONTENTS)
@pytest.mark.parametrize("frame", ["single", "ringed"])
def test_a_grid_line_is_no_side_whatever_the_map_shows(content, frame):
    assert error(Style(frame, content, "parallel", cells=20, **SMALL).drawn()) < 1


@pytest.mark.parametrize("spoil", SPOILS)
def test_a_trapezium_with_curved_sides_is_found_when_spoiled(spoil):
    assert error(SPOILS[spoil](Style("banded", grid="slanted", taper=0.025, **SMALL).drawn())) < 1.5


@pytest.mark.parametrize("sheet", [soviet(35, 54), soviet(34, 72, 2, 4), finnish("212309"), estonian("5465")])
@pytest.mark.parametrize(
    "wear", [{}, {"turn_deg": -5, "stains": 6, "fold_mm": 1, "has_dark_bed": True}, {"sea": 0.9, "is_grey": True}]
)
def test_sheets_of_the_three_countries(sheet, wear):
    assert error(drawn(Scan(sheet, dpi=70, **wear))) < 1


@pytest.mark.parametrize("number", range(5))
def test_real_scans_and_their_spoiled_copies(number):
    """The labels are model-labelled, to about 7 pixels of the scan. The copies have at most 1800 on a side."""
    picture = reduced(real_scan(number), 1800)
    errors = {name: error(spoil(picture)) for name, spoil in SPOILS.items()}
    assert errors["as it is"] < 2.5
    assert sum(value < 3 for value in errors.values()) >= 8, errors
    assert max(errors.values()) < 0.01 * max(picture.values.shape), errors


def test_the_slanted_lines_of_ykj_in_zone_1_do_not_hide_the_frame():
    assert error(drawn(Scan(finnish("111402"), turn_deg=0.9, cross_mm=5, stains=5, seed=34))) < 1


def test_an_outer_frame_is_a_later_candidate():
    scan = Scan(finnish("212309"), dpi=70)
    frames = find_frames(GreyImage(drawn(scan).values))
    assert len(frames) <= 5
    assert min(np.abs(frame - scan.outer_corners).max() for frame in frames[1:]) < 1


def test_the_rim_of_the_scanner_does_not_hide_a_turned_sheet():
    picture = turned(Style("single", "lines", **SMALL).drawn(), 6)
    picture.values[:12] = picture.values[-12:] = picture.values[:, :12] = picture.values[:, -12:] = 20
    assert error(picture) < 1


def test_a_scan_without_margins_has_only_its_own_corners():
    values = drawn(Scan(finnish("212309"), dpi=70, turn_deg=0, margin_mm=-3)).values
    rows, columns = values.shape
    assert [frame.tolist() for frame in find_frames(GreyImage(values))] == [
        [0, columns, columns + 1j * rows, 1j * rows]
    ]


@pytest.mark.parametrize("shape", [(900, 700), (100, 100), (1, 1), (3, 5000)])
def test_blank_paper_has_no_frame(shape):
    assert find_frames(GreyImage(np.full(shape, 240, np.uint8))) == []


def test_lines_that_make_no_rectangle_are_no_frame():
    values = np.full((600, 800), 240, np.uint8)
    values[100:102, 100:700] = values[100:500, 100:102] = values[500:502, 100:700] = 0
    assert find_frames(GreyImage(values)) == []


def test_a_large_scan_gives_its_own_pixels_in_little_memory():
    picture = Style("ringed", size=380 + 380j, pixels_a_mm=7).drawn()
    tracemalloc.start()
    try:
        frames = find_frames(GreyImage(picture.values, step=2))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert np.abs(frames[0] - 2 * picture.corners).max() < 1
    assert peak < 50e6
