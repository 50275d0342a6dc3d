"""Names as they are found: in files' names, joined, and in pasted text."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gauss_lambert.core.sheets import SheetNameError, find_sheet, find_sheets, split_names


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("L4133A.tif", "L4133A"),
        (r"C:\Kartat 2020\L4133A.TIF", "L4133A"),
        ("https://example.org/tiles/L4133A3_5.copc.laz", "L4133A3_5"),
        ("L4133A (2).tif", "L4133A"),
        ("L4133A - Copy.tif.aux.xml", "L4133A"),
        ("588543_2020_tava.laz", "588543"),
        ("588543_2020_tava", "588543"),
        ("orto_63843_20200512.ecw", "63.843"),
        ("63843_dtm_1m.tif", "63.843"),
        ("61-934-2.tif", "61.934.2"),
        ("2034_06_1962.jpg", "2034 06"),
        ("212309.jpg", "2123 09"),
        ("668-338.csv", "668:338"),
        ("O35-054-3-4.jpg", "O-35-54-В-г"),
        ("114208+114205", "1142 08|1142 05"),
        ("114208+114205_1968.jpg", "1142 08|1142 05"),
        ("114208_114205_1968.jpg", "1142 08|1142 05"),
        ("O34-095-3-3_O34-095-3-4", "O-34-95-В-в|O-34-95-В-г"),
        ("O34-095-3-3_O34-095-3-4_1985.jpg", "O-34-95-В-в|O-34-95-В-г"),
        ("L4133A_L4133C.tif", "L4133A|L4133C"),
        ("2123 09+12", "2123 09|2123 12"),
        ("212309 + 12", "2123 09|2123 12"),
        ("2123 12+2141 03", "2123 12|2141 03"),
        ("L4133A+C", "L4133A|L4133C"),
        ("L4133A(1).tif", "L4133A"),
        ("O-35-54-(2).jpg", "O-35-54-(2)"),
        ("050k--o35-054-3.gif", "O-35-54-В"),
        ("O-35-53,54", "O-35-53|O-35-54"),
        ("O-35-54-А,Б_1987.jpg", "O-35-54-А|O-35-54-Б"),
        ("O-35-XV,XVI.jpg", "O-35-XV|O-35-XVI"),
        ("O-35-9+10", "O-35-9|O-35-10"),
        ("588543+588544", "588543|588544"),
        ("http://tun.fi/YKJ.667:337", "667:337"),
        ("YKJ.667:337", "667:337"),
        ("740:335-741:336", "740:335|740:336|741:335|741:336"),
    ],
)
def test_names_as_they_are_found(text, names):
    assert [sheet.name for sheet in find_sheets(text)] == names.split("|")


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("61.935.tif", "after 61.93 comes"),
        ("V3133A3_0.laz", "after V3133A3 comes"),
        ("V3133A3_0", "after V3133A3 comes"),
        ("590332.B9", "after 590332B comes"),
        ("63.O13", "after 63 comes"),
        ("IMG_5432.jpg", "No sheet's name was found"),
        ("plan_v2.tif", "No sheet's name was found"),
        ("2021_scan.jpg", "No sheet's name was found"),
        ("63843_and_63844.tif", "Which do you mean"),
        ("O-35-54(1).jpg", "Which do you mean"),
        ("O35-14_100k.jpg", "says 1:100000, but reads as the sheet O-35-XIV"),
        ("2123 09+2141", "no sheet of the same scale"),
        ("101203_101215_1994", "Finland's old edge sheets 13 to 15"),
        ("003415_101215_1968.jpg", "Finland's old edge sheets 13 to 15"),
        ("101203+101215", "Finland's old edge sheets 13 to 15"),
        ("101215", "Finland's old edge sheets 13 to 15"),
        ("O35-054_O35-056.jpg", "don't make one rectangle"),
        ("O35-054_O35-055-1.jpg", "after O-35-54 comes"),
        ("2123 09+", "no sheet of the same scale"),
        ("2123 09+01", "don't make one rectangle"),
        ("6700000:3300000-6800000:3400000", "no range of up to 10 000"),
        ("66:33-668:338", "no range"),
    ],
)
def test_a_part_of_a_name_is_not_taken_for_a_sheet(text, complaint):
    with pytest.raises(SheetNameError, match=complaint):
        find_sheet(text)


def test_sheets_printed_as_one_have_one_frame():
    sheet = find_sheet("114208+114205")
    assert sheet.bounds == (1510000, 6840000, 1530000, 6850000)
    east, north = sheet.outline
    assert (east.min(), north.min(), east.max(), north.max(), len(east)) == (*sheet.bounds, 61)
    assert find_sheet(sheet.name) == find_sheet(f"{sheet.file_name}.tif") == sheet


def test_the_comma_of_a_soviet_double_sheet_starts_no_other_name():
    text = "O-35-53,54,O-35-55,O35-056,61.934,O-35-57,63843,O-35-58,668:338"
    assert "|".join(split_names(text)) == "O-35-53+54|O-35-55|O35-056|61.934|O-35-57|63843|O-35-58|668:338"


def test_pasted_text_keeps_such_names_whole():
    text = "O-35 54, 63843 + 63844\nO-35-54 O-35-55-B L4133A.tif;O-34 O-35"
    assert "|".join(split_names(text)) == "O-35 54|63843 + 63844|O-35-54|O-35-55-B|L4133A.tif|O-34|O-35"


@given(st.lists(st.sampled_from([*"O0-_ .+():/1345ABвгXV²\\{", "35", "O-35-", "2123", ".tif", "668:338"])).map("".join))
def test_any_text_gives_a_sheet_that_reads_back_or_a_reason(text):
    try:
        sheet = find_sheet(text)
    except SheetNameError:
        return
    assert find_sheet(sheet.name, sheet.division).bounds == sheet.bounds
