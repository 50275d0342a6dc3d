import math
import zipfile

import pytest

from gauss_lambert.core import InputError
from gauss_lambert.core.lists import CoordinateList, Overrides
from gauss_lambert.core.lists.writer import as_text, open_writer
from gauss_lambert.core.systems.catalogue import get_system

LEST, GL, WGS = "L-EST97", "Gauss-Lambert-North", "WGS84"
# North and east, and how a list writes them.
POINTS = {LEST: (6438000.25, 680000.5), GL: (-32800.92, -4759.72), WGS: (58.375, 26.75)}


@pytest.fixture
def read(tmp_path):
    def read(content, system=LEST, **overrides):
        if isinstance(content, str):
            north, east = POINTS[system]
            content = content.replace("<N>", str(north)).replace("<E>", str(east)).encode()
        (tmp_path / "list").write_bytes(content)
        return CoordinateList(tmp_path / "list", get_system(system), Overrides(**overrides))

    return read


def outcome(points, system):
    """A sign a row: + the right point, ? that with a problem, - no point and a problem, ! anything else."""

    def sign(point):
        if (point.north, point.east) == pytest.approx(POINTS[system], abs=1e-9):
            return "?" if point.problem else "+"
        return "-" if point.problem and math.isnan(point.east) else "!"

    return "".join(map(sign, points))


LISTS = {
    "a row of units": (GL, "id;n;Y;X\nnr;-;[m];[m]\n1;a;<E>;<N>", "-+"),
    "units in a spaced header": (GL, "Point no Y (m) X (m) H (m)\n1 <E> <N> 4.5", "+"),
    "a header of more words than columns": (GL, "Vana nimi Y X H kood\na <E> <N> 4.5", "+"),
    "no name over the IDs": (GL, "Y,X\n1,<E>,<N>\n2,<E>,<N>", "++"),
    "Cyrillic axes": (GL, "№;У;Х\n1;<E>;<N>", "+"),
    "the system in the header": (GL, "id;Y Gauss-Lambert-North;X Gauss-Lambert-North\n1;<E>;<N>", "+"),
    "a title with numbers": (GL, "Leht;4;1938\nid;Y;X\n1;<E>;<N>\n2;<E>;<N>", "++"),
    "comments": (GL, "# 1938\n# id y x\n1 <E> <N>\n# 2 <E> <N>\n#3 <E> <N>", "+-+"),
    "a total": (GL, "id;X;Y\n1;<N>;<E>\nKokku:;<N>;<E>", "+-"),
    "a bad row under a header of other words": (LEST, "id;A;C\nP0;puudub;teadmata\nP1;<N>;<E>", "-+"),
    "a first row of words": (LEST, "P0;puudub;puudub\nP1;<N>;<E>", "-+"),
    "a first row of typos": (LEST, "P0;6438000.2x;68o000\nP1;<N>;<E>", "-+"),
    "short first rows": (LEST, "Title;;\nP0;;\nP1;<N>\nP2;<N>;<E>", "--+"),
    "many bad rows first": (LEST, "id;X;Y\n" + "a;;\n" * 400 + "b;<N>;<E>", "-" * 400 + "+"),
    "many rows of IDs and heights first": (GL, "id;X;Y;H\n" + "7;;;4\n" * 400 + "8;<N>;<E>;4", "-" * 400 + "+"),
    "many bad rows last": (LEST, "id;X;Y\nb;<N>;<E>\n" + "a;;\n" * 30, "+" + "-" * 30),
    "a bad cell among few rows": (GL, "a <N> <E> 45.3\nb ? <E> 45.3\nc <N> <E> 45.3", "+-+"),
    "an empty cell between tabs": (GL, "a\t<N>\t<E>\t45.3\nb\t\t<E>\t45.3", "+-"),
    "columns that touch": (GL, "1 <N>  <E>  45.3\n2 <N>  <E>  45.3", "++"),
    "empty first columns": (LEST, ";;id;X;Y\n;;1;<N>;<E>", "+"),
    "IDs like metres": (GL, "10001 <N> <E> 45.3\n10007 <N> <E> 45.3", "++"),
    "IDs like degrees": (WGS, "25;<N>;<E>;30.5\n27;<N>;<E>;40.1", "++"),
    "spaces in names": (LEST, "Türi <N> <E>\nSuur Munamägi <N> <E>\nVäike Maarja kirik <N> <E>", "+++"),
    "a number in a name": (GL, "a <N> <E> kivi\nKivi 12 <N> <E> kivi\nc <N> <E> suur kivi", "+++"),
    "negative numbers before the coordinates": (GL, "a -5 <N> <E>\nb -6 <N> <E>", "++"),
    "a missing ID": (LEST, "1 <N> <E> 4.5\n<N> <E> 4.5\n3 <N> <E> 4.5", "+++"),
    "a missing ID or coordinate": (GL, "1 <N> <E> 4.5 7\n<N> <E> 4.5 7\n3 <E> 4.5 7\n4 <N> <E> 4.5 7", "+--+"),
    "a missing ID and an added code": (GL, "1 <N> <E> 4.5\n<N> <E> 4.5 7\n3 <N> <E> 4.5", "+-+"),
    "a missing ID and its separator": (GL, "id;X;Y;H\n1;<N>;<E>;4.5\n<N>;<E>;4.5", "+-"),
    "a missing height or code": (LEST, "1 <N> <E> 4.5 7\n2 <N> <E> 7\n3 <N> <E> 4.5\n4 <N> <E> 4.5 7", "+?++"),
    "an added cell": (GL, "a;<N>;<E>\nb;5;<N>;<E>\nc;<N>;<E>\nd;<N>;<E>;note", "+-++"),
    "a separator in the last cell": (LEST, "id;X;Y;note\n1;<N>;<E>\n2;<N>;<E>;a;b", "+?"),
    "decimal commas in one row": (GL, "1,<N>,<E>\n2,-32800,92,-4759,72\n3,<N>,<E>", "+-+"),
    "the other mark in one row": (GL, "id;X;Y\n1;<N>;<E>\n2;-80,925;-75,725", "+-"),
    "ditto marks": (LEST, 'id;X;Y;n\n1;<N>;<E>;"\n2;<N>;<E>;"', "++"),
    "letters and units": (LEST, "a;N<N>;E <E>\nb;<N> N;<E> m\nc;X=<N>;Y=<E>\nd;E<N>;N<E>", "+++-"),
    "minutes and seconds between spaces": (WGS, "a 58 22 30 26 45 00\nb 58° 22' 30\" 26° 45' 00\"", "++"),
    "those under a short header": (WGS, "id lon lat H\n25 26 45 00 E 58 22 30 N 4.5", "+"),
    "those in columns": (WGS, "id;B;;;L;;\n1;58;22;30;26;45;0\n2;58;;30;26;45;0", "+-"),
    "minutes in columns": (WGS, "a;58;22,5;26;45,0", "+"),
    "a wide table": (LEST, "12.5;" * 60 + "<N>;<E>", "+"),
    "degrees beside metres": (GL, "id;lat;lon;X;Y\n1;58.3;26.7;<N>;<E>", "+"),
    "metres beside degrees": (WGS, "id;X;Y;lat;lon\n1;6438000;680000;<N>;<E>", "+"),
    "the same point twice": (LEST, "X1;Y1;X2;Y2\n<N>;<E>;6438000;680001", "+"),
}


@pytest.mark.parametrize("name", LISTS)
def test_each_row_gives_its_point_or_a_problem(read, name):
    system, content, expected = LISTS[name]
    assert outcome(read(content, system), system) == expected


def test_moved_cells_stay_in_their_columns(read):
    rows = "nimi X Y märkus\nTüri <N> <E> -\nSuur Munamägi <N> <E> torni all\n<N> <E> kivi"
    assert [point.cells[::3] for point in read(rows)] == [["Türi", "-"], ["Suur Munamägi", "torni all"], ["", "kivi"]]


def test_a_header_of_two_rows(read):
    assert read("Nr;Nimi;Koordinaadid;\n;;X;Y\n1;a;<N>;<E>").layout.names == ["Nr", "Nimi", "X", "Y"]


@pytest.mark.parametrize("row", ["a;58.3;N;26.7;W", "a N 58.3 W 26.7"])
def test_a_hemisphere_in_its_own_column(read, row):
    assert [(point.north, point.east) for point in read(row, WGS)] == [(58.3, -26.7)]


def test_zeros_are_flagged_and_do_not_decide_the_axes(read):
    points = list(read("X;Y\n" + "0;0\n" * 400 + "<E>;<N>"))
    assert ("are 0" in points[0].problem, outcome(points[-1:], LEST)) == (True, "+")


@pytest.mark.parametrize(
    ("content", "overrides", "height"),
    [
        ("X;Y;H\n6438000;680000;45,325", {}, 45.325),
        ("X;Y;Hoone kõrgus;H\n<N>;<E>;5;45 m", {}, 45),
        ("1 <N> <E> 200\n2 <N> <E> 311", {}, math.nan),
        ("2020;X;Y\n5;<N>;<E>", {"height_column": "2020"}, 5),
        ("5;<N>;<E>", {"height_column": "column_1", "north_column": "column_2"}, 5),
        ("X;title\nH;n;X;Y\n5;a;<N>;<E>", {"north_column": "X"}, 5),
    ],
)
def test_heights(read, content, overrides, height):
    assert next(iter(read(content, **overrides))).height == pytest.approx(height, nan_ok=True)


@pytest.mark.parametrize(
    ("content", "overrides", "cause"),
    [
        ("nr,X,Y,H\n7,(32800.92),(4759.72),45.3", {}, r"line 2, '\(32800.92\)' in the column 'X'"),
        ("id,X,Y,H\n1,-32800,92,-4759,72", {}, "inside the numbers"),
        ("id;X;Y\n1;<N>;<E>\nid;Y;X\n2;<E>;<N>", {}, "Line 3 is a second header"),
        ("Põlva;1;2\nVõru;1;2\n".encode() + b"T\xfcri;1;2", {}, "Line 3 has a letter that is not in UTF-8"),
        ("a;<N>;<E>\nb\0;<N>;<E>", {}, "Line 2 has a NUL"),
        ("id;X;Y\n1;<N>;<E>", {"north_column": "X", "east_column": "2"}, "the same column"),
        ("id;X;Y\n1;<N>;<E>", {"height_column": "X"}, "both a coordinate and the height"),
        ("id;X;Y\n1;<N>;<E>", {"title_lines": 5}, "No rows are left"),
    ],
    ids=range(8),
)
def test_refusals(read, content, overrides, cause):
    with pytest.raises(InputError, match=cause):
        list(read(content, GL, **overrides))


@pytest.mark.parametrize("cell", ["-4759,72", "-4 759.72 m", "-8°30′15″", "-8d30m15s", "+58°22'N", "-1e-3", "-"])
def test_signed_values_are_written_as_they_are(cell):
    assert as_text(cell) == cell


def workbook(path, cells):
    """One row. Style 1 is the format [h]:mm:ss."""
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("xl/_rels/workbook.xml.rels", '<r><Relationship Id="1" Target="s.xml"/></r>')
        archive.writestr("xl/workbook.xml", '<w><sheet name="a" id="1"/></w>')
        archive.writestr("xl/styles.xml", '<cellXfs><xf numFmtId="0"/><xf numFmtId="46"/></cellXfs>')
        archive.writestr("xl/s.xml", f"<row>{cells}</row>")
    return path.read_bytes()


def test_a_workbooks_numbers_times_and_formulas(read, tmp_path):
    numbers = workbook(tmp_path / "a", "<c><f>1+1</f><v/></c><c><v>432.125</v></c><c><v>-759.725</v></c>")
    assert [(point.cells[0], point.north, point.east) for point in read(numbers, GL)] == [("=1+1", 432.125, -759.725)]
    times = workbook(tmp_path / "a", "".join(f'<c s="1"><v>{degrees / 24}</v></c>' for degrees in POINTS[WGS]))
    assert outcome(read(times, WGS), WGS) == "+"


def test_an_id_with_a_point_stays_text_in_a_workbook(read, tmp_path):
    points = read("1.10;<N>;<E>")
    with open_writer(tmp_path / "a.xlsx", points, as_workbook=True) as write:
        write(next(iter(points)).cells)
    assert next(iter(read((tmp_path / "a.xlsx").read_bytes()))).cells == ["1.10", "6438000.25", "680000.5"]
