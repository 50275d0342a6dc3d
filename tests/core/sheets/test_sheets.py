import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gauss_lambert.core import InputError
from gauss_lambert.core.sheets import DIVISIONS, Sheet, find_sheet, get_division, split_names
from support import reference


@st.composite
def sheets(draw):
    division = draw(st.sampled_from(DIVISIONS))
    level = division.level(draw(st.sampled_from(division.scales)))
    column, row = (draw(st.integers(span[0], span[-1])) for span in division.span(level))
    return Sheet(division, level, draw(st.integers(0, len(division.zones) - 1)), column, row)


def bounds_of(row):
    return tuple(int(row[key]) for key in ("e_min", "n_min", "e_max", "n_max"))


def test_the_land_boards_grid():
    rows = reference("sheets_estonia_10000.csv")
    misplaced = {row["sheet"] for row in rows if find_sheet(row["sheet"]).bounds != bounds_of(row)}
    assert (len(rows), misplaced) == (2348, {"44732", "52592", "52593"})


def test_the_national_land_surveys_grid():
    finland, rows = get_division("Finland"), reference("sheets_finland.csv")
    for row in rows:
        sheet = find_sheet(row["sheet"], finland)
        whole = sheet.bounds
        clipped = whole._replace(west=max(whole.west, 20000), east=min(whole.east, 788000))
        assert (sheet.scale, clipped) == (f"1:{row['scale']}", bounds_of(row))
    assert len(rows) > 31000


# The Estonian map system paper's table 3.1, JHS 154's section 7.2, and the other ways that people write them.
@pytest.mark.parametrize(
    ("spellings", "scale", "corner_km", "parent"),
    [
        (["61"], "1:200000", (300, 6500), None),
        (["612"], "1:100000", (350, 6500), "61"),
        (["6124"], "1:50000", (375, 6525), "612"),
        (["61.93", "6193", "61-93", " 61 . 93"], "1:20000", (330, 6590), "61"),
        (["61.24"], "1:20000", (340, 6520), "61"),
        (["54.58", "5458"], "1:20000", (680, 6450), "54"),
        (["61.934", "61934", "61-934", "61.93.4", "61 934"], "1:10000", (335, 6595), "61.93"),
        (["61.934.2", "61-934-2", "61934.2", "61.93.4.2", "61.9342"], "1:5000", (337.5, 6595), "61.934"),
        (["590332", "590 332"], "1:2000", (332, 6590), "61.931"),
        (["590332D", "590332 d"], "1:1000", (332.5, 6590.5), "590332"),
        (["590332B2", "590332-b-2"], "1:500", (332.75, 6590), "590332B"),
        (["K4"], "1:200000", (308, 6570), None),
        (["V3133", "v 3133"], "1:25000", (188, 7530), "V313"),
        (["V3133R"], "1:20000", (200, 7530), "V3133"),
        (["V31R"], "1:100000", (164, 7530), "V31"),
        (["V3133D"], "1:10000", (194, 7536), "V3133"),
        (["V3133A3"], "1:5000", (191, 7530), "V3133A"),
        (["V3133A3_6", "v3133a3-6"], "1:2000", (192, 7532), "V3133A3"),
        (["2123 09 C", "212309c", "2123-09-C", "2123 09C"], "1:10000", (2485, 6820), "2123 09"),
        (["668:338", "668 : 338"], "10 km", (3380, 6680), "66:33"),
        (["6716:3317"], "1 km", (3317, 6716), "671:331"),
        (["6716001:3317002"], "1 m", (3317.002, 6716.001), "671600:331700"),
    ],
)
def test_names(spellings, scale, corner_km, parent):
    for spelling in spellings:
        sheet = find_sheet(spelling)
        assert (sheet.name, sheet.scale, sheet.parent and sheet.parent.name) == (spellings[0], scale, parent)
        assert sheet.bounds[:2] == pytest.approx(np.multiply(corner_km, 1000), abs=1e-6)


def test_a_real_point_on_an_old_kkj_sheet():
    assert get_division("Finland-KKJ").sheet_at("1:10000", 2487553, 6821338, zone=2).name == "2123 09 C"


@pytest.mark.parametrize(
    ("name", "division", "complaint"),
    [
        ("61.935", None, "after 61.93 comes one of 1 2 3 4, not '5'"),
        ("V3133J", None, "after V3133 comes one of A B C D E F G H L R"),
        ("O3", None, "off the grid"),
        ("V7", None, "off the grid"),
        ("123456", None, "off the grid"),
        ("590332B21", None, "nothing can follow 590332B2"),
        ("2123", None, "It is one in the division Finland, old KKJ sheets"),
        ("2123 13", None, "edge sheets"),
        ("21", "Finland-KKJ", "after 21 comes"),
        ("441409C", None, "Choose the division"),
        ("63 24", None, "without spaces"),
        ("668:3381", None, "nothing can follow 668:338"),
        ("61.934", "Estonia-base-map", "It is one in the division Estonia"),
        ("²³", None, "doesn't start like one"),
        ("", None, "not a sheet name"),
    ],
)
def test_a_bad_name_says_what_is_wrong(name, division, complaint):
    with pytest.raises(InputError) as caught:
        find_sheet(name, division)
    assert complaint in str(caught.value)


def test_pasted_text():
    text = "61.934, 2123 09 C;V3133A\r\n\r\n63843 63844 6384x\t668 : 338\nno such sheet"
    assert list(split_names(text)) == [
        "61.934",
        "2123 09 C",
        "V3133A",
        "63843",
        "63844",
        "6384x",
        "668 : 338",
        "no such sheet",
    ]


def test_a_scale_that_the_division_lacks():
    with pytest.raises(InputError, match=r"It has: 1:200000, 1:100000, 1:50000\."):
        get_division("estonia-base-map").level("1:10 000")


@given(sheets())
def test_names_round_trip(sheet):
    assert find_sheet(sheet.name.lower(), sheet.division) == sheet
    assert ":" in sheet.name or find_sheet(sheet.file_name, sheet.division) == sheet


@given(sheets())
def test_children_tile_their_parent(sheet):
    if sheet.parent:
        siblings = sheet.parent.children(sheet.scale)
        boxes, whole = np.array([one.bounds for one in siblings]), sheet.parent.bounds
        assert sheet in siblings
        assert len({one.name for one in siblings}) == len({tuple(box) for box in boxes}) == len(siblings)
        assert (*boxes[:, :2].min(axis=0), *boxes[:, 2:].max(axis=0)) == whole
        area = (whole.east - whole.west) * (whole.north - whole.south)
        assert np.prod(boxes[:, 2:] - boxes[:, :2], axis=1).sum() == pytest.approx(area, rel=1e-10)


@given(sheets())
def test_a_point_on_an_edge_has_exactly_one_sheet(sheet):
    west, south, east, north = sheet.bounds

    def at(x, y):
        return sheet.division.sheet_at(sheet.scale, x, y, sheet.zone)

    def before(edge):
        return edge - 1e-9 if sheet.system.is_geographic else np.nextafter(edge, -1e9)

    assert at(west, south) == at(before(east), before(north)) == sheet
    around = [at(x, y) for y in (before(south), south, north) for x in (before(west), west, east)]
    assert [one for one in around if one and one != sheet] == sheet.neighbours()
