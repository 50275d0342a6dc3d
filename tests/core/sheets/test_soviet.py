"""The Soviet division."""

import numpy as np
import pytest

from gauss_lambert.core.sheets import Sheet, SheetNameError, find_sheet, get_division
from support import between_crs

SOVIET = get_division("Soviet-1942")


def test_tartu_at_every_scale():
    sheets = SOVIET.sheets_at(26.72, 58.38)
    assert [(sheet.scale, sheet.name, sheet.file_name) for sheet in sheets] == [
        ("1:1000000", "O-35", "O35"),
        ("1:500000", "O-35-А", "O35-1"),
        ("1:200000", "O-35-XV", "O35-15"),
        ("1:100000", "O-35-54", "O35-054"),
        ("1:50000", "O-35-54-В", "O35-054-3"),
        ("1:25000", "O-35-54-В-г", "O35-054-3-4"),
        ("1:10000", "O-35-54-В-г-2", "O35-054-3-4-2"),
        ("1:5000", "O-35-54-(216)", "O35-054-216"),
        ("1:2000", "O-35-54-(216-ж)", "O35-054-216-7"),
    ]
    assert sheets[-1].parent.name == "O-35-54-(216)"


def test_the_rule_gives_nextgis_test_point_when_moved_by_whole_sheets():
    # 55.75222 N, 37.61556 E is N-37-4-В-а-4 and N-37-4-(180-и) there. O-35 lies 4° north and 12° west of N-37.
    names = [SOVIET.sheet_at(scale, 37.61556 - 12, 55.75222 + 4).name for scale in ("1:10000", "1:2000")]
    assert names == ["O-35-4-В-а-4", "O-35-4-(180-и)"]


@pytest.mark.parametrize(
    ("name", "bounds"),
    [
        ("O34-11", (22, 58 + 40 / 60, 23, 59 + 20 / 60)),
        ("O34-17", (22, 58, 23, 58 + 40 / 60)),
        ("O34-108-3", (23.5, 57, 23.75, 57 + 10 / 60)),
        ("O34-138-2", (20.75, 56 + 10 / 60, 21, 56 + 20 / 60)),
    ],
)
def test_the_corners_of_real_scans(name, bounds):
    sheet = find_sheet(name)
    assert sheet.bounds == pytest.approx(bounds, abs=1e-12)
    assert (sheet.system.name, sheet.plane.name) == ("Pulkovo1942", "Pulkovo1942-zone4")


def test_corners_run_clockwise_from_the_north_west_and_the_plane_follows_the_column():
    sheet = find_sheet("O-35-49")
    assert np.array(sheet.corners) == pytest.approx(
        np.array([(24, 24.5, 24.5, 24), (176 / 3, 176 / 3, 175 / 3, 175 / 3)])
    )
    assert np.array(sheet.plane.from_geographic(*sheet.corners)) == pytest.approx(
        np.array(between_crs(4284, 28405, *sheet.corners)), abs=1e-4
    )
    assert (find_sheet("O-34-60").plane.name, find_sheet("2123 09").plane.name) == ("Pulkovo1942-zone4", "KKJ2")


@pytest.mark.parametrize(
    "spellings",
    [
        "O-35|o35|О-35|0-35|O 35",
        "O-35-А|O-35-A|O35-1|o-35-а",
        "O-35-Г|O-35-D|O-35-G|O35-4",
        "O-35-XV|o-35-xv|О-35-ХV|O35-15|O-35-XV.jpg|200k--o35-15.gif",
        "O-35-V|O35-05|O-35-05",
        "O-35-1|O35-001|O-35-001",
        "O-35-14|O35-014|O-35-014.jpg",
        "O-35-54|O-35-054|O35-054|O35-54|О-35-54|0-35-54|035-054",
        "O-35-54|O–35–54|O—35—54|O - 35 - 54|O 35 54|O_35_054|O-35-54.jpg",
        "O-35-14-А|O35-14-1|O-35-14-A.jpg",
        "O-35-54-В-г|O35-054-3-4|O-35-54-C-d|O-35-54-V-g|o-35-54-в-г|O-35-54-В-Г|O-35-54-B-г|O35-054-3-4_1978.jpg",
        "O-35-54-Б-г|O-35-54-B-d|O-35-54-B-g|o-35-54-b-g",
        "O-35-54-В-б|O-35-54-C-b|O-35-54-V-b|O-35-54-B-б",
        "O-35-54-В-г-2|O-35-54-V-g-2|O35-054-3-4-2",
        "O-35-54-(4)|O-35-54(4)|O-35-54 (4)|O35-054-004",
        "O-35-54-(216-ж)|O-35-54-(216)-ж|O-35-54 (216-Ж)|O-35-054-(216-7)|O-35-54-(216-zh)|O-35-54-(216-ж",
    ],
)
def test_spellings(spellings):
    spellings = spellings.split("|")
    assert [find_sheet(one).name for one in spellings] == spellings[:1] * len(spellings)


@pytest.mark.parametrize(
    ("name", "meanings"),
    [
        ("O-35-B", "O-35-Б O-35-В"),
        ("O-35-54-B", "O-35-54-Б O-35-54-В"),
        ("O-35-54-B-a.jpg", "O-35-54-Б-а O-35-54-В-а"),
        ("O-35-54-A-b-1", "O-35-54-А-б-1 O-35-54-А-в-1"),
        ("O-35-54-(216-d)", "O-35-54-(216-г) O-35-54-(216-д)"),
        ("O-35-14.jpg", "O-35-XIV O-35-14"),
        ("O35-7", "O-35-VII O-35-7"),
        ("O35-054 (1).jpg", "O-35-54-(1) O-35-54"),
    ],
)
def test_an_ambiguous_name_asks(name, meanings):
    with pytest.raises(SheetNameError, match="Which do you mean") as caught:
        find_sheet(name)
    assert [sheet.name for sheet in caught.value.choices] == meanings.split()


@pytest.mark.parametrize(
    ("name", "complaint"),
    [
        ("N-37-4", "only O-34 and O-35 are covered, since our shift"),
        ("P35-127.jpg", "only O-34 and O-35"),
        ("O-36", "only O-34 and O-35"),
        ("O36", "only O-34 and O-35"),
        ("P35", "after P3 comes"),
        ("O-35-145", "after O-35 comes one of А…Г I…XXXVI 1…144, not '145'"),
        ("O-35-0", "not '0'"),
        ("O-35-XXXVII.jpg", "not 'XXXVII'"),
        ("O-35-54-Д", "not 'Д'"),
        ("O-35-54-34", "not '34'"),
        ("O-35-54-(257)", "not '257'"),
        ("O-35-XV-1", "nothing can follow O-35-XV"),
    ],
)
def test_a_bad_name_says_why(name, complaint):
    with pytest.raises(SheetNameError) as caught:
        find_sheet(name)
    assert complaint in str(caught.value)


@pytest.mark.parametrize("scale", ["1:500000", "1:200000", "1:100000"])
def test_every_name_that_could_be_mistaken_reads_back(scale):
    level = SOVIET.level(scale)
    columns, rows = SOVIET.span(level)
    for sheet in (Sheet(SOVIET, level, 0, column, row) for column in columns for row in rows):
        assert find_sheet(sheet.name) == find_sheet(sheet.file_name) == find_sheet(f"{sheet.file_name}.tif") == sheet


def test_an_edge_that_degrees_cannot_hold_exactly():
    for seconds in range(0, 3600, 25):
        latitude = 58 + seconds // 60 / 60 + seconds % 60 / 3600
        assert SOVIET.sheet_at("1:2000", 26, latitude).bounds.south == pytest.approx(latitude, abs=1e-12)
