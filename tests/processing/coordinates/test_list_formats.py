"""The formats of instruments and design programs, read and rewritten by ``convertlist``."""

import re

import numpy as np
import pytest
from list_support import CASES, GL, LEST, workbook

from gauss_lambert.core import get_system
from gauss_lambert.core.lists import Overrides
from gauss_lambert.core.lists.formats.codes import FormatCode
from gauss_lambert.core.lists.formats.recognition import open_tables
from gauss_lambert.core.lists.formats.stacked import Stacked
from support import point_layer, refusal, run

OFFSET = f"{GL}-offset"
# The source, a target, and each point's north, east and height.
RIGHT = {
    "job.are": ("ETRS-TM35FIN", "ETRS-GK25", [
        (6690254.591, 392129.504, 44.706), (6690289.494, 392107.548, 45.251), (6690213.346, 392161.612, 41.940)]),
    "job.rw5": (LEST, "TM-Baltic93", [
        (6470834.689, 596341.543, 41.384), (6470882.193, 596388.843, 45.913), (6470876.205, 596335.293, 44.941)]),
    "job_r5.dat": (LEST, "TM-Baltic93", [
        (6470868.738, 596312.838, 45.859), (6470821.882, 596362.522, 45.635), (6470810.921, 596386.211, 42.374)]),
    "raw.txt": (LEST, "TM-Baltic93", [(6470889.054, 596381.492, 44.205), (6470837.538, 596368.918, 41.398)]),
    "surface.xml": ("ETRS-GK24", "ETRS-TM35FIN", [
        (6822423.073, 24487255.302, 101.053), (6822426.943, 24487254.772, 102.119),
        (6822448.618, 24487282.703, 100.618), (6822430.296, 24487289.638, 103.544)]),
    "road.xml": ("ETRS-GK24", "ETRS-TM35FIN", [
        (6822423.54, 24487255.459, None), (6822453.683, 24487274.607, None), (6822435.967, 24487276.104, None)]),
    "points.wpt": ("KKJ", "WGS84", [(61.1, 25.3, None), (61.108, 25.313, None), (61.116, 25.326, None)]),
    "x_above_y.txt": ("Pulkovo1942-zone5", LEST, [
        (6501354.2, 5421956.6, 71.3), (6502110.8, 5423004.1, 68.9), (6500480.5, 5422317.9, 74.0)]),
    "JOB0412": (LEST, "TM-Baltic93", [
        (6470879.656, 596381.486, 40.559), (6470866.262, 596370.041, 42.429), (6470868.715, 596387.722, 44.936)]),
}  # fmt: skip
OZI = "OziExplorer Waypoint File Version 1.1\n{}\nReserved 2\n0\n1,A,  58.375,  26.75,,0,1,3,0,65535,stone,0,0,0, 100\n"
ZEISS = "For {}|{:<2}{:>12} m   |{:<2}{:>12} m   |Z        5.000 m   |\n"


def convert(path, source, target=None, **options):
    return run("convertlist", INPUT=str(path), SOURCE=source, TARGET=target or source, **options)


def points(result):
    return np.array([[row[f"new_{axis}"] for axis in ("north", "east", "height")] for row in result.records()], float)


def near(expected, tolerance=1e-6):
    return pytest.approx(np.array(expected, float), abs=tolerance, nan_ok=True)


@pytest.fixture
def listed(tmp_path):
    def listed(content):
        (tmp_path / "in.txt").write_bytes(content.encode())
        return tmp_path / "in.txt"

    return listed


def first_table(path, system=LEST):
    return open_tables(path, get_system(system), Overrides(), lambda: None, None)[0][0]


@pytest.mark.parametrize("name", RIGHT)
def test_the_right_points(name):
    source, _, right = RIGHT[name]
    result = convert(CASES / name, source)
    assert (points(result), result.warnings) == (near(right), "")


@pytest.mark.parametrize("name", RIGHT)
def test_a_rewritten_file_has_the_new_points_and_all_its_other_text(name, tmp_path):
    source, target, _ = RIGHT[name]
    result = convert(CASES / name, source, target, WRITE_AS="replace", OUTPUT_FILE=str(tmp_path / "out.txt"))
    again = convert(tmp_path / "out.txt", target)
    tolerance = {"points.wpt": 1e-8, "x_above_y.txt": 0.05}.get(name, 0.0005)
    assert (points(again), again.warnings) == (near(points(result), tolerance), "")
    old, new = (
        re.sub(r"[\d .]|<CoordinateSystem.*|Finland Hayford|WGS", "", path.read_text("utf-8"))
        for path in (CASES / name, tmp_path / "out.txt")
    )
    assert new == old


@pytest.mark.parametrize("name", RIGHT)
def test_the_added_columns_read_back(name, tmp_path):
    source, target, _ = RIGHT[name]
    result = convert(CASES / name, source, target, OUTPUT_FILE=str(tmp_path / "out.csv"))
    assert points(convert(tmp_path / "out.csv", target))[:, :2] == near(points(result)[:, :2], 1e-4)


# Near Gauss-Lambert's origin the magnitudes don't tell the axes apart. The offset form adds 200 km to both.
@pytest.mark.parametrize(
    "template",
    [
        "50=JOB\n2=S\n37=<N>\n38=<E>\n39=5.000\n3=1.650\n5=1\n7=92.4486\n8=109.4524\n9=9.605\n",
        "4=7\r5=1\r38=<E>\r37=<N>\r39=5.000\r\x1a",
        "JB,NMa\nGPS,PN1,LA58.2230,LN26.4500,EL23.1,--a\n--GS,PN1,N <N>,E <E>,EL5.000,--a,N 1\n",
        "MO,AD0,UN1\nSP,PN1,N <N>,E <E>,EL 5.000\nOC,OP1,N <N>,E <E>,EL5.0\n--SP,PN2,N <N>,E <E>,EL1.000\n",
        "CO,Nikon RAW data format V2.00\nCO,Dist Units: Metres\nCO,Coord Order: ENZ\nUP,1,,<E>,<N>,5.000,a,b\n",
        "CC,1,,<N>,<E>,5.000,\nST,1,,,,1.430,0.0000,0.0000\n",
        '<LandXML><Alignment name="a"><Curve><Start><N> <E> 5.000</Start><Center><E> <N></Center><End><N> <E> 5.0</End>'
        "</Curve><Profile><PntList2D>0 5.0 10 5.1</PntList2D></Profile></Alignment></LandXML>",
        "<LandXML><Breakline><PntList3D><N> <E> 5.000\n<N> <E> 5.000</PntList3D></Breakline></LandXML>",
        '<LandXML><Struct name="K1"><Center><N> <E> 5.000</Center></Struct></LandXML>',
    ],
    ids=["job", "code first", "gnss", "station", "nikon enz", "nikon bare", "curve", "breakline", "manhole"],
)
def test_one_point_by_the_rules_and_every_copy_rewritten(template, listed, tmp_path):
    def filled(north, east):
        return template.replace("<N>", north).replace("<E>", east)

    options = {"WRITE_AS": "replace", "OUTPUT_FILE": str(tmp_path / "out.txt")}
    result = convert(listed(filled("-32800.920", "-4759.720")), GL, OFFSET, **options)
    assert points(result) == near([(167199.08, 195240.28, 5)])
    assert (tmp_path / "out.txt").read_bytes().decode() == filled("167199.080", "195240.280")


@pytest.mark.parametrize(
    ("line", "name", "warns"),
    [
        (ZEISS.format("R4|KR NTR1100", "Y", -4759.72, "X", -32800.92), "1100", True),
        (ZEISS.format(f"M5|Adr 00008|PI1 {'P7':>27}", "E", -4759.72, "N", -32800.92), "P7", False),
    ],
)
def test_zeiss_axes_go_by_their_labels(listed, line, name, warns):
    result = convert(listed(f"{line}END\n"), GL)
    assert (points(result), result.records()[0]["point"]) == (near([(-32800.92, -4759.72, 5)]), name)
    assert ("X is taken as north" in result.warnings) == warns


def test_vertices_are_named_for_their_line():
    assert [row["name"] for row in convert(CASES / "road.xml", "ETRS-GK24").records()] == ["tie 1", "tie 2", "tie 3"]


def test_a_landxml_is_cut_anywhere_between_chunks(listed, tmp_path):
    vertices = "".join(f'<!-- <P>1 2\n</P> --><P\nid="{n}">\n{6438000 + n} 680000\n5</P>' for n in range(6000))
    path, out = listed(f"<LandXML>{vertices}</LandXML>\n"), tmp_path / "out.xml"
    result = convert(path, LEST, WRITE_AS="replace", OUTPUT_FILE=str(out))
    assert (points(result)[:, 0].tolist(), out.read_text()) == (list(range(6438000, 6444000)), path.read_text())


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("23=2222\n5=1\n37=6438000\n38=680000\n", "not in metres"),
        ("JB,NMa\n--MO,AD0,UN2,SF1.0\nSP,PN1,N 6438000,E 680000,EL5\n", "not in metres"),
        ("CO,Nikon RAW data format V2.00\nCO,Dist Units: Feet\nMP,1,,6438000,680000,5,\n", "not in metres"),
        (ZEISS.format("R4|KR NTR1100", "X", 6438000, "Y", 680000).replace("m ", "ft"), "not in metres"),
        ('<LandXML><Metric linearUnit="meter" elevationUnit="feet"/></LandXML>', "not in metres"),
        ("CO,Coord Order: NEZ\nMP,1,,6438000,680000,5,\nCO,Coord Order: ENZ\n", "jobs with east first"),
    ],
)
def test_refusals(listed, content, cause):
    assert cause in refusal("convertlist", INPUT=str(listed(content)), SOURCE=LEST, TARGET=LEST)


@pytest.mark.parametrize(
    ("content", "code"),
    [
        ((CASES / "angles_only.gsi").read_text(), FormatCode.ONLY_OBSERVATIONS),
        ("JB,NMa\nSS,OP1,FP2,AR0.0044,ZE86.0133,SD10.313,--CP\n", FormatCode.ONLY_OBSERVATIONS),
        (
            "CO,Nikon RAW data format V2.00\nSS,2,1.5,8.986,107.9916,102.3376,14:00:04,P\n",
            FormatCode.UNREAD_OBSERVATIONS,
        ),
        ("00NMSDR33 V04-04.02     01-Jan-20 10:00 111111\n09F1   1   2 10.5\n", FormatCode.ONLY_OBSERVATIONS),
        ("5=1\n7=92.4\n8=109.4\n9=9.6\n5=2\n7=93.4\n8=99.4\n9=19.6\n", FormatCode.UNREAD_OBSERVATIONS),
        ("For M5|Adr 3|PI1 2154H |Hz 34.9078 gon |V1 106.3481 gon |D  89.893 m   |\n", FormatCode.UNREAD_OBSERVATIONS),
        ('<LandXML><RawObservation horizAngle="1"/></LandXML>', FormatCode.UNREAD_OBSERVATIONS),
        ("JB,NMa\nGPS,PN1,LA58.2230,LN26.4500,EL23.1,--a\n", FormatCode.ONLY_GNSS),
        ("CO,Nikon RAW data format V2.00\n", None),
    ],
)
def test_why_a_file_has_no_points(listed, content, code):
    table = first_table(listed(content))
    reason = table.why_no_points()
    assert (table.is_empty(), reason and reason.code) == (True, code)


@pytest.mark.parametrize(
    ("datum", "warning"),
    [("Finland Hayford", "says KKJ"), ("Pulkovo 1942 (2)", "says Pulkovo 1942"), ("European 1950", "'European 1950'")],
)
def test_a_waypoint_files_datum_is_heard(listed, datum, warning):
    assert warning in convert(listed(OZI.format(datum)), "WGS84").warnings


def test_waypoints_have_feet_and_only_degrees(listed, tmp_path):
    path = listed(OZI.format("WGS 84"))
    result = convert(path, "WGS84")
    assert (points(result), result.warnings) == (near([(58.375, 26.75, 30.48)]), "")
    options = {"SOURCE": "WGS84", "TARGET": LEST, "WRITE_AS": "replace", "OUTPUT_FILE": str(tmp_path / "out.wpt")}
    assert "holds degrees" in refusal("convertlist", INPUT=str(path), **options)


@pytest.mark.parametrize(
    "template",
    [
        "Kataloog 1936\n\nNr  Nimi        X       H\n                Y\n1   Kivi  <N>   5.0\n          <E>\n",
        "Nr;Nimi;X/Y;H\r\n1;Kivi;<N>;5.0\r\n;;<E>;\r\n",
        "Nr\tNimi\tX\tH\n\t\tY\n1\tKivi\t<N>\t5.0\n\t\t<E>",
        "1 Kivi <N> 5.0\n<E>\n",
        "| 1 | Kivi | <N> | 5.0 |\n|   |      | <E> |     |\n",
    ],
    ids=["columns", "semicolons", "tabs", "spaces", "bars"],
)
def test_east_under_north(template, listed, tmp_path):
    def filled(north, east):
        return template.replace("<N>", north).replace("<E>", east)

    options = {"WRITE_AS": "replace", "OUTPUT_FILE": str(tmp_path / "out.txt")}
    result = convert(listed(filled("-32800.92", "-14759.72")), GL, OFFSET, **options)
    assert points(result) == near([(167199.08, 185240.28, 5)])
    assert (tmp_path / "out.txt").read_bytes().decode() == filled("167199.08", "185240.28")


def test_a_height_never_takes_the_place_of_a_missing_east(listed):
    pair = "1  Kivi  -32800.92  45.30\n          -4759.72\n"
    result = convert(listed(f"{pair * 2}3  Mets  -32801.92  45.30\n{pair}"), GL)
    assert points(result)[:, 1] == near([-4759.72, -4759.72, None, -4759.72])


@pytest.mark.parametrize(
    "content",
    [
        "1  6438000.25  680000.50\n   6438001.25\n",
        "1  -32800.92  759.72\n       45.30\n",
        "6438000.25\n680000.50\n",
        "1;6438000.25;680000.5\n" * 5 + "Kokku;32190001.25\n;3400002.5\n",
    ],
)
def test_other_tables_are_not_stacked(listed, content):
    assert not isinstance(first_table(listed(content)), Stacked)


@pytest.mark.parametrize(
    ("second", "warns"), [("", False), ("<row><c/></row>", False), ("<row><c><v>1</v></c></row>", True)]
)
def test_only_a_sheet_with_something_on_it_is_warned_of(tmp_path, second, warns):
    workbook(tmp_path / "a.xlsx", "<row><c><v>6438000.25</v></c><c><v>680000.5</v></c></row>", second)
    assert ("Only one of the workbook's sheets" in convert(tmp_path / "a.xlsx", LEST).warnings) == warns


def test_the_other_tools_take_a_list_without_an_extension(tmp_path):
    assert run("identifysystem", LIST=str(CASES / "JOB0412")).records()
    (tmp_path / "CONTROL").write_text("nr;x;y;N;E\n1;10.5;20.5;6438010.5;680020.5\n2;110.5;20.5;6438110.5;680020.5\n")
    options = {"CONTROL": str(tmp_path / "CONTROL"), "TARGET": LEST, "MODEL": "shift", "RESIDUALS": "memory:"}
    assert run("fitcontrolpoints", INPUT=point_layer(None, (20, 10)), **options)["RESIDUALS"].featureCount() == 2
