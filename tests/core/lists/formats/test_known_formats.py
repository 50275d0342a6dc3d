"""The rules of each format, beyond the plain cases."""

import pytest
from list_support import CASES, GL, LEST, outcome

from gauss_lambert.core import InputError

SDR_HEADER = "00NMSDR33 V04-04.02     01-Jan-20 10:00 {}\n"
GT_LINE = "       9             200      51   6438000.250    680000.500\n"


@pytest.mark.parametrize(
    ("system", "content", "expected"),
    [
        (LEST, f"!comment\n{GT_LINE}!T 6438000.250 680000.500 100.0 4.0 2 Tie\n{GT_LINE} {GT_LINE}", "+++-"),
        (GL, "110001+0000A110 81..00-04759720 82..00-32800920\n410002+00000012 42....+00001810\n", "+"),
        (GL, "*110001+0000000000000001 84..16-0000000047597200 85..16-0000000328009200 \n", "+"),
        (GL, "110001+0000A110 81..00-04759720 82..00-32800920\n110002+0000A111 81..00-04759720 82..00-3280\n", "+-"),
        (GL, SDR_HEADER.format(111121) + f"13NMnote\n02TP{'S':>16}{-4759.72:<16}{-32800.92:<16}\n", "+"),
        (GL, "00NMSDR20 V03-05\n08KI0001-32800.92 -4759.72  45.3      KIVI\n", "+"),
        (LEST, "FO 2.5\nTT PA\nXY <N> <E> - 01062020 a b\n 0.2 100 0\nXY - - - - 2\n", "+-"),
        (GL, '<a:LandXML><!-- <CgPoint>1 2</CgPoint> --><a:CgPoint pntRef="1"/>'
         '<a:CgPoint name="a>b">\n<N>\n<E></a:CgPoint></a:LandXML>', "+"),
        (GL, "Coordinate Reference System: Gauss-Lambert - axes: E,N - unit: metre\n1,<E>,<N>", "+"),
        (GL, "mapX,mapY,pixelX,pixelY,enable\n<E>,<N>,5000,6000,1", "+"),
    ],
    ids=["gt", "gsi-8", "gsi-16", "gsi cut", "sdr east first", "sdr2x", "infra", "landxml", "nls", "points"],
)  # fmt: skip
def test_records(read, system, content, expected):
    points = read(content, system)
    assert (outcome(points, system), points.doubts, points.table.title == "table") == (expected, [], False)


def test_a_long_landxml_on_one_line(read):
    points = read("<LandXML>" + '<CgPoint name="a"><N> <E></CgPoint>' * 30_000 + "</LandXML>")
    assert sum(int((block.north == 6438000.25).sum()) for block in points.blocks()) == 30_000


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("110001+0000A110 81..01+04759720 82..01+32800920\n", "not in metres"),
        (SDR_HEADER.format(121111), "not in metres"),
        ('<LandXML><Imperial linearUnit="USSurveyFoot"/></LandXML>', "not in metres"),
        ("110001+0000A110 21.102+19723700 22.102+10000000\n", "observations"),
        ("<LandXML><CgPoint><N> <E></CgPoint><CgPoint>-328", "cut off"),
    ],
)
def test_refusals(read, content, cause):
    with pytest.raises(InputError, match=cause):
        list(read(content, GL))


def test_the_format_can_be_chosen(read):
    content = (CASES / "10b_blank_codes.gt").read_bytes()
    assert read(content, "ETRS-GK25", format="table").table.title == "table"
    assert read(b"Title\n" + content, "ETRS-GK25", format="gt").layout.names[3] == "T4"


def test_a_formats_own_system_is_checked(read):
    assert "The file says GK25" in str(read((CASES / "19-infra.tek").read_bytes(), "ETRS-GK24").doubts[0])


def test_a_gt_text_keeps_its_numbers_apart(read):
    table = read("!T 6697150.522 3444163.549 100.0   4.0 2 Talo\n", "YKJ", format="gt").table
    (row,) = next(table.batches()).rows()
    assert (
        table.rewritten(row, {4: "6697018.676", 5: "27443994.040"})
        == "!T 6697018.676 27443994.040 100.0   4.0 2 Talo\n"
    )
