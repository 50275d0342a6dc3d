"""``WRITE_AS=replace`` converts every old value in a file, or names those that it can't."""

import re
import zipfile

import pytest
from list_support import CASES, workbook
from qgis.core import QgsProcessingException

from gauss_lambert.core import transformation
from support import run

POINT = "6672000.100 3385000.200 10.300"
NO_HEIGHTS = {"SOURCE_HEIGHT": "unchanged", "TARGET_HEIGHT": "unchanged"}


@pytest.fixture
def rewrite(tmp_path, nls):
    """From YKJ and N60. The run's results, with the written list as `text`."""

    def rewrite(content, name="out.txt", **options):
        path = content if hasattr(content, "suffix") else tmp_path / "in.txt"
        if path is not content:
            path.write_bytes(content.encode())
        systems = {"SOURCE": "YKJ", "TARGET": "ETRS-TM35FIN", "SOURCE_HEIGHT": "N60", "TARGET_HEIGHT": "N2000"}
        options = {**systems, "WRITE_AS": "replace", "OUTPUT_FILE": str(tmp_path / name), **options}
        result = run("convertlist", INPUT=str(path), **options)
        result.text = (tmp_path / name).read_bytes().decode(errors="replace")
        return result

    return rewrite


@pytest.fixture
def new(nls):
    """North, east and height."""
    operation = transformation("YKJ", "ETRS-TM35FIN", source_height="N60", target_height="N2000", folders=[nls])

    def new(height, north=6672000.1, east=3385000.2):
        east, north, height = operation(east, north, height)
        return north, east, height

    return new


def parts_of(result):
    with zipfile.ZipFile(result["OUTPUT_FILE"]) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def test_a_points_second_copy(rewrite, new):
    result, (north, east, height) = rewrite(CASES / "second_copy.xml"), new(10.3)
    assert f'<Grid e="{east:.6f}" n="{north:.6f}" hghthO="{height:.6f}">' in result.text
    assert ("3385" in result.text, result.warnings) == (False, "")


def test_a_set_ups_points(rewrite, new):
    result = rewrite(CASES / "set_up.xml")
    assert "<InstrumentPoint>{:.3f} {:.3f} {:.3f}<".format(*new(10.3)) in result.text
    assert "<BacksightPoint>{:.3f} {:.3f} {:.3f}<".format(*new(11.3, 6672100.1, 3385100.2)) in result.text
    assert (len(result.records()), result.warnings) == (2, "")


def test_copies_follow_points_that_have_east_first(rewrite, new):
    result = rewrite(
        "<LandXML><CgPoint>{0}</CgPoint><Start>{0}</Start></LandXML>".format("3385000.200 6672000.100 10.300")
    )
    assert result.text.count("{1:.3f} {0:.3f} {2:.3f}".format(*new(10.3))) == 2


def test_levels_under_a_borehole(rewrite, new):
    result = rewrite(CASES / "pore_pressure.tek")
    water, top, bottom = (f"{new(level)[2]:.2f}" for level in (8.5, 11.3, 2.3))
    assert result.text.splitlines()[-2:] == [f"   {water} 01022000 {top} {bottom} 1.0 AB", "-1 MS"]
    assert result.warnings == ""


def test_depths_stay_and_a_level_of_minus_one_is_no_end(rewrite, new):
    hole = f"TT {{}}\nXY {POINT} - 1\n{{}}\n-1 MS\n"
    lines = rewrite("KJ YKJ N60\n" + hole.format("VP", "-1 01022000 - -") + hole.format("PA", "1.00 100 0")).text
    assert (f"\n{new(-1)[2]:.3f} 01022000 - -\n" in lines, "\n1.00 100 0\n" in lines) == (True, True)


def test_gsi_levels(rewrite, new):
    result = rewrite(CASES / "levels.gsi")
    _, lone, last = result.text.splitlines()
    assert f"83..00+{new(12.3)[2] * 1000:016.0f}" in lone
    assert f"86..10+{new(9.3)[2] * 1000:016.0f}" in last
    assert "a height without a position: 2." in result.warnings


def test_a_gsi_station_beside_its_target(rewrite, new):
    words = (
        "*110001+0000000000000001 81..00+0000003385010200 82..00+0000006672010100 84..10+{:016.0f} 85..10+{:016.0f} "
    )
    north, east, _ = new(0)
    assert (
        rewrite(words.format(3385000200, 6672000100), **NO_HEIGHTS).text[72:]
        == words.format(east * 1000, north * 1000)[72:]
    )


@pytest.mark.parametrize(
    ("content", "level"),
    [
        ("5=1\n37=6672000.100\n38=3385000.200\n39=10.300\n5=2\n39=12.300\n", "39={:.3f}\n"),
        (
            "For R4|KR    1|X  6672000.100 m   |Y  3385000.200 m   |Z       10.300 m   |\n"
            "For R4|KR S  2|||Z       12.300 m   |",
            "{:.3f} m",
        ),
        ("JB,NMa\nSP,PN1,N 6672000.100,E 3385000.200,EL10.300\nSS,OP1,FP2,FE12.300\n", "FE{:.3f}\n"),
    ],
)
def test_lone_levels_of_other_instruments(rewrite, new, content, level):
    result = rewrite(content)
    assert (level.format(new(12.3)[2]) in result.text, "without a position" in result.warnings) == (True, True)


def test_a_waypoints_altitude_goes_back_in_feet(rewrite, new):
    content = "OziExplorer Waypoint File\nFinland Hayford\nReserved 2\n0\n1,A,60.15,24.93,,,,,,,,,,,100,6\n"
    result = rewrite(content, SOURCE="KKJ", TARGET="WGS84")
    assert float(result.text.split(",")[14]) == pytest.approx(new(30.48)[2] / 0.3048, abs=0.02)


@pytest.mark.parametrize("old", ["13557", "00000"])
def test_the_checksum(rewrite, old):
    text = rewrite((CASES / "checksum.sdr").read_bytes().decode().replace("13557", old)).text
    _, *records, end = text.split("\r\n")[:-1]
    assert end == f"\x03{sum(''.join(records).encode()) % 65536 if int(old) else 0:05d}" != "\x0313557"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("<Profile><ProfAlign><PVI>0 10.3</PVI></ProfAlign></Profile>", "without a position, in ProfAlign"),
        ('<Struct elevRim="10.3"/>', "without a position, in elevRim"),
        ('<Grid e="1.0" n="2.0"/>', "1.0 2.0 can't be converted"),
        ('<Grid e="3385000.2" n="?"/>', "'.' can't be converted"),
    ],
)
def test_what_would_mix_two_systems_is_refused(rewrite, content, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        rewrite(f"<LandXML><CgPoint>{POINT}</CgPoint>{content}</LandXML>")


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (f'<LandXML><Line dir="1.5" length="3"><Start>{POINT}</Start></Line></LandXML>', "lengths (dir, length)"),
        (f"KJ YKJ N60\nTT VP\nXY {POINT} - 1\nZP 11.3 - - - -\n", "The ZP and LP records"),
        ("CO,Coord Order: NEZ\nMP,1,,6672000.1,3385000.2,10.3,\nSS,2,1.5,8.9,107.9,102.3,,P\n", "a bearing among them"),
        ("JB,NMa\nSP,PN1,N 6672000.1,E 3385000.2,EL10.3\n--Nor Avg: 6672000.1042\n", "not converted: 3."),
        ("nr;X;Y;H;note\n1;6672000.1;3385000.2;10.3;was 6672003 3385001\n", "not converted: 2."),
    ],
)
def test_what_stays_is_named(rewrite, content, warning):
    assert warning in rewrite(content).warnings


def test_a_number_that_is_like_one_axis_by_chance_is_no_old_value(rewrite):
    assert rewrite("nr;X;Y;H\n3385001;6672000.1;3385000.2;10.3\n").warnings == ""


@pytest.mark.parametrize("calculation", ['<calcPr calcId="191029"/>', '<calcPr fullCalcOnLoad="0"/>', ""])
def test_formulas_are_computed_again(rewrite, tmp_path, calculation):
    with zipfile.ZipFile(CASES / "formulas.xlsx") as old, zipfile.ZipFile(tmp_path / "in.xlsx", "w") as copy:
        for name in old.namelist():
            copy.writestr(name, old.read(name).decode().replace('<calcPr calcId="191029"/>', calculation))
    result = rewrite(tmp_path / "in.xlsx", "out.xlsx", **NO_HEIGHTS)
    main = parts_of(result)["xl/workbook.xml"]
    assert re.search(r'<definedNames /><calcPr fullCalcOnLoad="1"( calcId="191029")?/></workbook>', main)
    assert "still have their old results" in result.warnings


@pytest.mark.parametrize(("name", "keeps"), [("out.xlsx", False), ("out.xlsm", True)])
def test_the_content_type_and_the_macros_follow_the_suffix(rewrite, tmp_path, name, keeps):
    link = '<Relationship Id="v" Type="x/vbaProject" Target="vbaProject.bin"/></Relationships>'
    with zipfile.ZipFile(CASES / "macros.xlsm") as old, zipfile.ZipFile(tmp_path / "in.xlsm", "w") as copy:
        for part in old.namelist():
            text = old.read(part).decode()
            copy.writestr(part, text.replace("</Relationships>", link) if "workbook" in part else text)
        copy.writestr("xl/vbaProject.bin", "macros")
    result = rewrite(tmp_path / "in.xlsm", name, **NO_HEIGHTS)
    parts = parts_of(result)
    assert ("macroEnabled" in parts["[Content_Types].xml"], "xl/vbaProject.bin" in parts) == (keeps, keeps)
    assert ("vbaProject" in parts["xl/_rels/workbook.xml.rels"], "macros" in result.warnings) == (keeps, not keeps)


def test_text_is_never_named_xlsm(rewrite):
    with pytest.raises(QgsProcessingException, match=r"can't be written as \.xlsm"):
        rewrite(f"1 {POINT}\n", "out.xlsm")


def test_the_other_sheets_are_named(rewrite, tmp_path):
    row = "<row><c><v>6672000.1</v></c><c><v>3385000.2</v></c></row>"
    workbook(tmp_path / "in.xlsx", row, row, "")
    assert "as they were: s1." in rewrite(tmp_path / "in.xlsx", "out.xlsx", SHEET="s0", **NO_HEIGHTS).warnings


def test_a_column_in_the_new_system_is_no_old_value(rewrite):
    east, north = transformation("KKJ2", "ETRS-GK24", "helmert")(2552455.1, 6673278.1)
    content = f"nr;X;Y;note\n1;6673278.1;2552455.1;{north:.2f} {east:.2f}\n"
    assert rewrite(content, SOURCE="KKJ2", TARGET="ETRS-GK24", METHOD="helmert", **NO_HEIGHTS).warnings == ""
