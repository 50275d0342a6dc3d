from dataclasses import replace

import numpy as np
import pytest
from drawn_sheets import Scan, estonian, finnish, soviet
from grey_sheets import FOREIGN, drawn, mirrored, real, sheet_of, turned

from gauss_lambert.core import InputError, get_system
from gauss_lambert.core.scans.codes import GridFinding, Unproven
from gauss_lambert.core.scans.grey_image import GreyImage
from gauss_lambert.core.scans.predicted_grid import PredictedGrid
from gauss_lambert.core.scans.printed_grid import Verdict, agreement, check_grid
from gauss_lambert.core.scans.sheet_frame import Frame
from gauss_lambert.core.scans.sheet_frame_corners import FrameFit
from gauss_lambert.core.scans.thin_lines import ThinLines
from gauss_lambert.core.sheets import find_sheet
from gauss_lambert.core.systems.areas import Box

SOVIET, ESTONIAN = Scan(soviet(35, 54, 3), stains=4), Scan(estonian("5465"), turn_deg=-2)
# In zone 3 the sheet's own grid is YKJ, so there is no second one.
CROSSES, WITH_YKJ = Scan(finnish("312309"), cross_mm=3), Scan(finnish("212309"), cross_mm=4)
ALL = pytest.mark.parametrize("scan", [SOVIET, ESTONIAN, CROSSES, WITH_YKJ], ids=lambda scan: scan.sheet.name)
MM = 90 / 25.4


def checked(image, corners, sheet):
    sheet = find_sheet(sheet) if isinstance(sheet, str) else sheet
    return check_grid(
        image, Frame.of_sheet(sheet), FrameFit(Frame.of_sheet(sheet), corners, image.size).to_pixels, sheet
    )


def by_edges(image, corners, frame):
    return check_grid(image, frame, FrameFit(frame, corners, image.size).to_pixels, None)


def agreeing_names(image, corners, sheets):
    lines = ThinLines(image)

    def agrees(sheet):
        try:
            fit = FrameFit(Frame.of_sheet(sheet), corners, image.size)
        except InputError:
            return False
        return agreement(lines, PredictedGrid(fit.frame, fit.to_pixels), sheet)

    return [sheet.name for sheet in sheets if agrees(sheet)]


@ALL
def test_true_corners_agree_within_a_pixel(scan):
    check = checked(drawn(scan), scan.corners, sheet_of(scan))
    assert check.verdict is Verdict.AGREES
    assert check.distance_m < 0.6 * scan.metres_a_pixel
    assert "1000 m" in str(check.finding)


@pytest.mark.parametrize("scan", [SOVIET, CROSSES], ids=["lines", "crosses"])
def test_a_reduced_image_is_checked_in_the_scans_own_pixels(scan):
    check = checked(GreyImage(drawn(scan).values, 7), 7 * scan.corners, sheet_of(scan))
    assert check.verdict is Verdict.AGREES
    assert check.distance_m < 0.6 * scan.metres_a_pixel


def test_the_predicted_lines_are_where_proj_puts_them():
    lines = checked(drawn(ESTONIAN), ESTONIAN.corners, sheet_of(ESTONIAN)).lines
    assert len(lines) == 18
    assert abs(lines[0].mean() - ESTONIAN.pixel(0.1, 0.5)) < 0.1
    assert abs(lines[-1].mean() - ESTONIAN.pixel(0.5, 0.9)) < 0.1


@ALL
@pytest.mark.parametrize("shift", [2, -2j, 1.5 + 1.5j])
def test_the_distance_is_that_by_which_the_corners_are_off(scan, shift):
    check = checked(drawn(scan), scan.corners + shift, sheet_of(scan))
    assert check.distance_m / scan.metres_a_pixel == pytest.approx(abs(shift), abs=0.3)


@ALL
def test_the_outer_frame_disagrees_and_leads_to_the_inner(scan):
    check = checked(drawn(scan), scan.outer_corners, sheet_of(scan))
    assert (check.verdict, check.finding.code) == (Verdict.DISAGREES, GridFinding.OUTER_FRAME)
    assert np.abs(check.inner_corners - scan.corners).max() < 1.5
    assert check.distance_m == pytest.approx(0.82 * scan.outer_mm * scan.sheet.scale / 1000, rel=0.1)


@ALL
@pytest.mark.parametrize("move", [3 * MM, -6j * MM])
def test_one_wrong_corner_disagrees(scan, move):
    check = checked(drawn(scan), scan.corners + np.array([0, move, 0, 0]), sheet_of(scan))
    assert check.verdict is Verdict.DISAGREES


def test_a_frame_one_line_in_disagrees():
    corners = ESTONIAN.pixel(np.array([0.1, 0.9, 0.9, 0.1]), np.array([0.9, 0.9, 0.1, 0.1]))
    check = checked(drawn(ESTONIAN), corners, sheet_of(ESTONIAN))
    assert (check.verdict, check.finding.code) == (Verdict.DISAGREES, GridFinding.OTHER_SPACING)


def test_a_fold_counts_in_the_distance_and_a_bad_seam_disagrees():
    folded = replace(ESTONIAN, fold_mm=1)
    check = checked(drawn(folded), folded.corners, sheet_of(folded))
    assert check.verdict is Verdict.AGREES
    assert 5 < check.distance_m < 12
    values = drawn(ESTONIAN).values.copy()
    values[700:1200] = np.roll(values[700:1200], round(5 * MM), axis=1)
    assert checked(GreyImage(values), ESTONIAN.corners, sheet_of(ESTONIAN)).verdict is Verdict.DISAGREES


def test_a_blank_part_does_no_harm():
    values = drawn(SOVIET).values.copy()
    values[:, : values.shape[1] * 2 // 5] = 235
    assert checked(GreyImage(values), SOVIET.corners, sheet_of(SOVIET)).verdict is Verdict.AGREES


@pytest.mark.parametrize("scan", [SOVIET, ESTONIAN])
def test_a_sheet_without_a_grid_is_not_checked(scan):
    check = checked(drawn(replace(scan, has_grid=False)), scan.corners, sheet_of(scan))
    assert (check.verdict, check.distance_m, check.unproven) == (Verdict.NOT_CHECKED, None, None)


@pytest.mark.parametrize(
    ("scan", "name"),
    [(ESTONIAN, "54.651"), (ESTONIAN, "54.651.1"), (ESTONIAN, "590332"), (CROSSES, "3123 09 C"), (ESTONIAN, "612")],
)
def test_another_scales_name_disagrees_though_every_predicted_line_is_printed(scan, name):
    check = checked(drawn(scan), scan.corners, find_sheet(name, sheet_of(scan).division.name))
    assert check.verdict is Verdict.DISAGREES
    assert check.finding.code in (GridFinding.OTHER_SCALE, GridFinding.OTHER_SPACING)


def test_a_frame_on_its_own_grid_proves_little_and_says_so():
    check = checked(drawn(ESTONIAN), ESTONIAN.corners, "54.66")
    assert (check.verdict, check.alike_turns) == (Verdict.AGREES, (1, 2, 3))
    assert str(check.unproven) == (
        "The grid can't tell this sheet from: its neighbours, a sheet of another scale, a turned scan, a mirrored scan."
    )


def test_a_soviet_sheet_that_by_chance_has_a_quarters_grid_agrees_and_says_so():
    scan = Scan(soviet(34, 57))
    check = checked(drawn(scan), scan.corners, sheet_of(scan))
    assert check.verdict is Verdict.AGREES
    assert Unproven.OTHER_SCALE() in check.unproven.values["rivals"]


def test_ykj_tells_a_kkj_sheet_from_its_neighbours_and_its_turns():
    image, corners, sheet = drawn(WITH_YKJ), WITH_YKJ.corners, sheet_of(WITH_YKJ)
    assert checked(image, corners, sheet).alike_turns == ()
    wrong = [(image, corners, other) for other in (*sheet.neighbours(), find_sheet("3123 09"))]
    wrong += [(image, np.roll(corners, turn), sheet) for turn in (1, 2, 3)] + [(*mirrored(image, corners), sheet)]
    assert {checked(*one).finding.code for one in wrong} == {GridFinding.SECOND_GRID}


def test_a_frame_by_its_edges_may_have_any_round_spacing():
    frame = Frame.of(get_system("L-EST97"), Box(650_000, 6_460_000, 652_000, 6_462_000))
    check = by_edges(drawn(ESTONIAN), ESTONIAN.corners, frame)
    assert (check.verdict, check.unproven.code) == (Verdict.AGREES, Unproven.EDGES)
    assert "200 m" in str(check.finding)


def test_a_double_sheet_is_checked_as_one():
    west, south, east, north = (sheet := soviet(35, 53)).box
    scan = Scan(sheet._replace(box=(west, south, 2 * east - west, north)), dpi=70)
    check = checked(drawn(scan), scan.corners, "O-35-53+54")
    assert check.verdict is Verdict.AGREES
    assert "O-34-53+O-34-54" in str(check.unproven)


@pytest.mark.parametrize("shape", [(1, 1), (12, 12), (60, 60), (40, 30_000), (900, 900)])
@pytest.mark.parametrize("side", [5, 1000, 300_000])
def test_noise_of_any_size_is_not_checked(shape, side):
    image = GreyImage(np.random.default_rng(side).integers(0, 256, shape, np.uint8))
    frame = Frame.of(get_system("YKJ"), Box(3_400_000, 6_800_000, 3_400_000 + side, 6_800_000 + side))

    def to_pixels(east, north):
        return ((east - 3_400_000) * shape[1] + 1j * (6_800_000 + side - north) * shape[0]) / side

    assert check_grid(image, frame, to_pixels, None).verdict is Verdict.NOT_CHECKED


def test_the_real_sheet_agrees_and_names_its_twin():
    check = checked(*real("o37-122.jpg"), "O-35-122")
    assert check.verdict is Verdict.AGREES
    assert check.distance_m < 50
    assert str(check.unproven) == "The grid can't tell this sheet from: O-34-122."


@pytest.mark.parametrize(
    ("system", "west", "verdict", "code"),
    [
        ("Pulkovo1942", 36.5, Verdict.AGREES, GridFinding.AGREES),
        ("Pulkovo1942", 37, Verdict.NOT_CHECKED, GridFinding.OTHER_SYSTEM),
        ("WGS84", 36.5, Verdict.NOT_CHECKED, GridFinding.NOT_PREDICTED),
    ],
)
def test_the_real_sheet_by_its_edges_in_degrees_is_never_called_wrong(system, west, verdict, code):
    frame = Frame.of(get_system(system), Box(west, 56 + 1 / 3, west + 0.5, 56 + 2 / 3))
    check = by_edges(*real("o37-122.jpg"), frame)
    assert (check.verdict, check.finding.code) == (verdict, code)


def test_a_grid_along_a_frame_of_edges_is_its_own_and_may_disagree():
    frame = Frame.of(get_system("L-EST97"), Box(*(edge + 300 for edge in ESTONIAN.sheet.box)))
    assert by_edges(drawn(ESTONIAN), ESTONIAN.corners, frame).verdict is Verdict.DISAGREES


def test_the_real_sheet_agrees_with_no_other_name():
    sheet = find_sheet("O-35-122")
    sheets = [*sheet.parent.children(sheet.scale), *sheet.parent.children("1:200000"), find_sheet("O-34-122")]
    sheets += [*sheet.children(), *sheet.children("1:25000")]
    assert agreeing_names(*real("o37-122.jpg"), sheets) == ["O-35-122", "O-34-122"]


def test_the_real_sheet_disagrees_by_its_outer_frame_or_turned_or_mirrored():
    image, corners = real("o37-122.jpg")
    check = checked(image, np.array([9 + 8j, 781 + 7j, 785 + 927j, 6 + 928j]), "O-35-122")
    assert (check.verdict, check.finding.code) == (Verdict.DISAGREES, GridFinding.OUTER_FRAME)
    assert np.abs(check.inner_corners - corners).max() < 3
    for wrong in (image, np.roll(corners, 2)), mirrored(image, corners):
        assert checked(*wrong, "O-35-122").verdict is Verdict.DISAGREES
    assert all(checked(*turned(image, corners, turn), "O-35-122").verdict is Verdict.AGREES for turn in (1, 2, 3))


@pytest.mark.parametrize("file", FOREIGN)
def test_a_foreign_sheet_agrees_with_no_frame_of_its_shape(file):
    image, corners = real(file)
    shape, random = abs(corners[3] - corners[0]) / abs(corners[1] - corners[0]), np.random.default_rng(1)
    findings = set()
    for width, west, south in random.uniform((3000, 5e5, 6.4e6), (40_000, 6e5, 6.5e6), (8, 3)):
        frame = Frame.of(get_system("L-EST97"), Box(west, south, west + width, south + shape * width))
        findings.add(by_edges(image, corners, frame).finding.code)
    # Only the American sheet has a grid, which slants across its frame.
    assert findings == {GridFinding.OTHER_SYSTEM if file == "nd-43-15.jpg" else GridFinding.NO_GRID}


def test_a_real_pale_grid_over_dense_contours_is_seen():
    """The corners are four crossings of the blue grid, 15 by 11 squares apart."""
    corners = np.array([607 + 451j, 4260 + 381j, 4309 + 3060j, 656 + 3130j])
    frame = Frame.of(get_system("L-EST97"), Box(500_000, 6_500_000, 515_000, 6_511_000))
    assert by_edges(real("nd-43-15.jpg")[0], corners, frame).verdict is Verdict.AGREES
