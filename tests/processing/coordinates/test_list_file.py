"""The converted list: with columns added, and in its own format."""

import re
import resource
import signal
import zipfile

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException

from support import PAPER_POINT_LEST, ROOT, between_crs, coordinates, refusal, run

CASES = ROOT / "tests/data/lists"
GL, OFFSET = "Gauss-Lambert-North", "Gauss-Lambert-North-offset"


@pytest.fixture
def written(tmp_path):
    """The run's results, with the written list as `text`."""

    def written(content, source, target, name="out.txt", **options):
        path = content if hasattr(content, "suffix") else tmp_path / "in.txt"
        if path is not content:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        options = {"WRITE_AS": "replace", "OUTPUT_FILE": str(tmp_path / name), **options}
        result = run("convertlist", INPUT=str(path), SOURCE=source, TARGET=target, **options)
        result.text = (tmp_path / name).read_bytes().decode(errors="replace")
        return result

    return written


def read_back(result, system):
    return run("convertlist", INPUT=result["OUTPUT_FILE"], SOURCE=system, TARGET=system)


# The offset form adds 200 km to both axes, so the right text is known.
@pytest.mark.parametrize(
    ("old", "new"),
    [
        (
            "T\r\nid;X;Y\r\n\r\n007;-32800,92;-4759,72\r\n8;?;1\r\n",
            "T\r\nid;X;Y\r\n\r\n007;167199,08;195240,28\r\n8;?;1\r\n",
        ),
        ("1    -32800.92     -4759.72   45.3 a  b\n", "1    167199.08    195240.28   45.3 a  b\n"),
        ("a;-32 800,92 ; -4 759,72", "a;167 199,08 ; 195 240,28"),
        ('"a b","-32800,92","-4759,72",\n', '"a b","167199,08","195240,28",\n'),
        ("a -32800.92 -4759.72\nb c -32801.92 -4758.72\n", "a 167199.08 195240.28\nb c 167198.08 195241.28\n"),
        ("a - 32800.92 + 4759.72\n", "a + 167199.08 + 204759.72\n"),
        ("a;-;32800,92;+;4759,72\n", "a;+;167199,08;+;204759,72\n"),
        ("X (km);Y (km)\n-32,80092;-4,75972\n", "X (km);Y (km)\n167,19908;195,24028\n"),
        ('WKT,n\n"POINT Z (-4759.72 -32800.92 5)",1\n', 'WKT,n\n"POINT Z (195240.28 167199.08 5)",1\n'),
        ("a;X=-32800.92;Y=-4759.72 m\nb;0;0\n", "a;X=167199.08;Y=195240.28 m\nb;0;0\n"),
        ("a;-32800;-4759\n", "a;167200.000;195241.000\n"),
        ('a;-32800.92;-4759.72;"two\nlines"\n', 'a;167199.08;195240.28;"two\nlines"\n'),
    ],
)
def test_only_the_numbers_change(written, old, new):
    assert written(old, GL, OFFSET).text == new


def test_gsi_8_takes_what_fits_its_words(written):
    old = "110001+0000A110 81..00-04759720 82..00+00000992 \n"
    assert written(old, GL, GL).text == old
    with pytest.raises(QgsProcessingException, match="too long for its field in the format Leica GSI"):
        written(old, GL, OFFSET)


@pytest.mark.parametrize(
    ("name", "source", "target"),
    [
        ("04-gradians.txt", "ETRS89", "KKJ"),
        ("04-gradians.txt", "ETRS89", "ETRS-TM35FIN"),
        ("05-dd-mmss-header.csv", "ETRS89", "Pulkovo1942"),
        ("01-lettered-no-header.txt", "WGS84", "KKJ"),
        ("01-lettered-no-header.txt", "WGS84", "ETRS-TM35FIN"),
        ("15-sdr33.sdr", OFFSET, "L-EST97"),
        ("16-dos-finnish.txt", "YKJ", "KKJ2"),
        ("17-russian-cp1251.csv", "Pulkovo1942-zone5", "WGS84"),
        ("18-gt-blank-fields.gt", "ETRS-GK25", "ETRS-TM35FIN"),
        ("19-infra.tek", "ETRS-GK25", "ETRS-GK24"),
        ("20-sixty-seconds.txt", "ETRS89", "KKJ"),
        ("21-pair-in-one-cell.csv", "WGS84", "L-EST97"),
        ("22-ykj-squares.csv", "YKJ", "KKJ2"),
        ("23-packed-ddmmss.txt", "ETRS89", "KKJ"),
        ("26-gsi16.gsi", "L-EST97", "TM-Baltic93"),
        ("27-cgpoints.xml", "ETRS-GK25", "ETRS-TM35FIN"),
        ("28-georeferencer.points", "L-EST97", "TM-Baltic93"),
        ("11d_pl_ip.csv", "ETRS89", "Pulkovo1942"),
        ("11e_packed.csv", "ETRS89", "Pulkovo1942"),
    ],
)
@pytest.mark.parametrize("how", ["append", "replace"])
def test_what_is_written_reads_back(written, name, source, target, how):
    result = written(CASES / name, source, target, WRITE_AS=how)
    again = read_back(result, target)
    points = coordinates(result["OUTPUT"])
    assert coordinates(again["OUTPUT"]) == pytest.approx(points, abs=2e-7 if points.max() < 90 else 0.006)
    assert [row["new_height"] for row in again.records()] == [row["new_height"] for row in result.records()]
    assert (again.warnings, re.findall(r'(?<![\d"])""', result.text)) == ("", [])


@pytest.mark.parametrize("name", ["18-gt-blank-fields.gt", "19-infra.tek", "27-cgpoints.xml"])
def test_a_list_in_its_own_system_comes_back_byte_for_byte(written, name):
    assert written(CASES / name, "ETRS-GK25", "ETRS-GK25").text.encode() == (CASES / name).read_bytes()


def test_gt_keeps_its_columns_and_moves_its_texts(written):
    old = (CASES / "18-gt-blank-fields.gt").read_bytes().decode()
    result = written(
        f"!Kartoitus\r\n{old}!T   6680120.125  25498300.250 100.0 4.0 2 Tie\r\n", "ETRS-GK25", "ETRS-TM35FIN"
    )
    east, north = between_crs(3879, 3067, 25498300.25, 6680120.125)
    first, *lines, text = result.text.splitlines()
    assert (first, lines[0]) == ("!Kartoitus", f"{old[:32]}{north:14.3f}{east:14.3f}{old[60:74]}")
    assert [line[:32] + line[60:] for line in lines] == [line[:32] + line[60:] for line in old.splitlines()]
    assert text == f"!T{north:14.3f}{east:14.3f} 100.0 4.0 2 Tie"


def test_heights_change_and_no_height_stays_so(written, nls):
    old = (
        "FO 2.5\nKJ YKJ N60\nTT PA\nXY 6700000.000 3210000.000 10.000 01062020 1\nXY 6700000.000 3210000.000 -999 - 2\n"
    )
    result = written(old, "YKJ", "ETRS-TM35FIN", SOURCE_HEIGHT="N60", TARGET_HEIGHT="N2000")
    assert result.text.splitlines()[1:] == [
        "KJ TM35FIN N2000",
        "TT PA",
        "XY 6697187.001 209948.322 10.289 01062020 1",
        "XY 6697187.001 209948.322 -999 - 2",
    ]


def test_a_title_that_names_the_old_system_is_warned_of(written):
    assert "still names the old system" in written("KKJ2\n1;6673278.00;2552455.00\n", "KKJ2", "YKJ").warnings


def test_landxml_names_its_new_system(written):
    old = (CASES / "27-cgpoints.xml").read_text().replace("<CgPoints>", '<CoordinateSystem epsgCode="3879"/><CgPoints>')
    assert 'name="ETRS-TM35FIN" epsgCode="3067"/>' in written(old, "ETRS-GK25", "ETRS-TM35FIN").text


@pytest.mark.parametrize(
    ("content", "target", "cause"),
    [
        ("1;6780100;2510200\n2;6905000;3435000\n", "YKJ", "Line 2: .* would stay in the old system"),
        ("FO 2.5\nXY 6780100 2510200 1 - 1\n", "KKJ", "Infra holds metres"),
    ],
)
def test_a_list_never_mixes_two_systems(written, tmp_path, content, target, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        written(content, "KKJ2", target)
    assert not (tmp_path / "out.txt").exists()


def test_a_workbook_keeps_its_other_sheets_and_cells(written, tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "in.xlsx"))
    book.CreateLayer("Notes").CreateField(ogr.FieldDefn("nothing", ogr.OFTString))
    sheet = book.CreateLayer("Points")
    for name, kind in ("id", ogr.OFTString), ("X", ogr.OFTReal), ("Y", ogr.OFTReal):
        sheet.CreateField(ogr.FieldDefn(name, kind))
    for number in range(1500):
        feature = ogr.Feature(sheet.GetLayerDefn())
        for index, value in enumerate((f"={number}", -32800.92 + number, -4759.72)):
            feature.SetField(index, value)
        sheet.CreateFeature(feature)
    del sheet, book
    written(tmp_path / "in.xlsx", GL, OFFSET, "out.xlsx")
    book = ogr.Open(str(tmp_path / "out.xlsx"))
    rows = [list(row.items().values()) for row in book.GetLayer("Points")]
    assert rows == [[f"={number}", round(167199.08 + number, 2), 195240.28] for number in range(1500)]
    with zipfile.ZipFile(tmp_path / "in.xlsx") as old, zipfile.ZipFile(tmp_path / "out.xlsx") as new:
        assert [name for name in old.namelist() if old.read(name) != new.read(name)] == ["xl/worksheets/sheet2.xml"]


def test_the_list_again_in_its_own_dialect_and_never_a_formula(written, tmp_path):
    content = 'Title\r\nid;märkus;X;Y\r\n007;=cmd|a;-32800,92;-4759,72\r\n-8;"@a;b";x;-1+1\r\n'.encode("cp1257")
    written(content, GL, OFFSET, "out.csv", WRITE_AS="append")
    assert (tmp_path / "out.csv").read_bytes().decode("cp1257").split("\r\n") == [
        "Title",
        "id;märkus;X;Y;north_Gauss-Lambert-North-offset;east_Gauss-Lambert-North-offset;problem",
        "007;'=cmd|a;-32800,92;-4759,72;167199,0800;195240,2800;",
        "-8;\"'@a;b\";x;'-1+1;;;Line 4: '-1+1' is not a number",
        "",
    ]


@pytest.mark.parametrize("how", ["append", "replace"])
def test_titles_and_headers_are_never_formulas(written, tmp_path, how):
    layer = tmp_path / "layer.csv"
    content = "=title\n=1+1;X;Y\n@a;6438000;680000\n"
    result = written(content, "L-EST97", "L-EST97", "list.csv", WRITE_AS=how, OUTPUT=str(layer))
    starts = [[line[:3] for line in text.splitlines()] for text in (layer.read_text("utf-8-sig"), result.text)]
    assert starts == [["'=1", "'@a"], ["'=t", "'=1", "'@a"]]


@pytest.mark.parametrize("name", ["out.txt", "out.xlsx"])
@pytest.mark.parametrize("separator", [";", " "])
@pytest.mark.parametrize("heading", ["Leht 4\nnr;X;Y;märkus\n", ""])
def test_the_added_columns_read_back_in_either_system(written, heading, separator, name):
    content = f"{heading}1;-32800,92;-4759,72;=a\n2;?;?;b\n3;-32800,92;-4759,72;\n".replace(";", separator)
    result = written(content, GL, "Gauss-Lambert-South", name, WRITE_AS="append")
    for source in GL, "Gauss-Lambert-South":
        again = run("convertlist", INPUT=result["OUTPUT_FILE"], SOURCE=source, TARGET="L-EST97")
        assert coordinates(again["OUTPUT"]).tolist() == [pytest.approx(PAPER_POINT_LEST, abs=1e-3)] * 2
        assert (len(again.records()), again["REJECTED_COUNT"]) == (3, 1)


def test_a_list_without_a_header_gets_none_if_it_needs_none(written):
    result = written("1 -32800.92 -4759.72 45.3\n", GL, "L-EST97", WRITE_AS="append")
    assert re.fullmatch(r"1 -32800.92 -4759.72 45.3 6518829.69\d\d 553011.67\d\d\n", result.text)
    assert read_back(result, "L-EST97").records()[0]["new_height"] == 45.3


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
@pytest.mark.parametrize("how", ["append", "replace"])
def test_a_disk_that_is_full_at_the_close_keeps_the_old_list(tmp_path, name, how):
    (tmp_path / "in.csv").write_text("a;6438000.25;680000.5\n" * 20)
    (tmp_path / name).write_text("old")
    options = {"SOURCE": "L-EST97", "TARGET": "WGS84", "WRITE_AS": how, "OUTPUT_FILE": str(tmp_path / name)}
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (300, limits[1]))
    try:
        message = refusal("convertlist", INPUT=str(tmp_path / "in.csv"), **options)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
    assert ("too large" in message, (tmp_path / name).read_text()) == (True, "old")


def test_the_village_summa_is_a_point_and_a_header_of_degrees_over_metres_is_warned_of(tmp_path):
    rows = "name;lat;lon\nHamina;60.57;27.19\nSumma;60.55;27.11\nKotka;60.47;26.95\nSumma;181.59;81.25\n"
    (tmp_path / "a.csv").write_text(rows, encoding="utf-8")
    given = {"INPUT": str(tmp_path / "a.csv"), "SOURCE": "ETRS89", "TARGET": "ETRS-TM35FIN"}
    result = run("convertlist", WRITE_AS="replace", OUTPUT_FILE=str(tmp_path / "b.csv"), **given)
    assert [row["new_east"] is not None for row in result.records()] == [True, True, True, False]
    assert "still names the old system" in result.warnings
