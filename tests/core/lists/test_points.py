import numpy as np
import pytest
from list_support import GL, LEST, WGS, outcome

from gauss_lambert.core.lists.points import PointReader

LISTS = {
    "a row of units": (GL, "id;n;Y;X\nnr;-;[m];[m]\n1;a;<E>;<N>", "+"),
    "units in a spaced header": (GL, "Point no Y (m) X (m) H (m)\n1 <E> <N> 4.5", "+"),
    "a header of more words than columns": (GL, "Vana nimi Y X H kood\na <E> <N> 4.5", "+"),
    "no name over the IDs": (GL, "Y,X\n1,<E>,<N>\n2,<E>,<N>", "++"),
    "Cyrillic axes": (GL, "№;У;Х\n1;<E>;<N>", "+"),
    "the system in the header": (GL, "id;Y Gauss-Lambert-North;X Gauss-Lambert-North\n1;<E>;<N>", "+"),
    "a title with numbers": (GL, "Leht;4;1938\nid;Y;X\n1;<E>;<N>\n2;<E>;<N>", "++"),
    "comments": (GL, "# 1938\n# id y x\n1 <E> <N>\n# 2 <E> <N>\n#3 <E> <N>", "+-+"),
    "the columns' numbers": (GL, "Nr;x;y;H\n1;2;3;4\n1;<N>;<E>;48.6", "-+"),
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
    "a whole point between wide gaps": (WGS, "a  N 58° 22.5 E 026° 45.0\nb 1  N 58° 22.5 E 026° 45.0", "++"),
    "a numbered list with dashes": (WGS, "1. Oru läte – <N>°N, <E>°E\n2. Veski allikas – <N>°N, <E>°E", "++"),
    "minutes in columns": (WGS, "a;58;22,5;26;45,0", "+"),
    "a wide table": (LEST, "12.5;" * 60 + "<N>;<E>", "+"),
    "degrees beside metres": (GL, "id;lat;lon;X;Y\n1;58.3;26.7;<N>;<E>", "+"),
    "metres beside degrees": (WGS, "id;X;Y;lat;lon\n1;6438000;680000;<N>;<E>", "+"),
    "the same point twice": (LEST, "X1;Y1;X2;Y2\n<N>;<E>;6438000;680001", "+"),
    "blank lines": (LEST, "id;X;Y\n\n1;<N>;<E>\n;;\n2;<N>;<E>\n \n", "++"),
    "subtitles": (GL, "Leht 4 1938\n1 <N> <E>\nLeht 7 1936\n2 <N> <E>", "-+-+"),
    "a point above the header": (LEST, "1;<N>;<E>\nid;X;Y\n2;<N>;<E>", "++"),
    "a first row like a header": (LEST, "P0;puudub;teadmata\nP1;<N>;<E>", "-+"),
    "a note of two lines at the end": (LEST, 'id;X;Y;note\n1;<N>;<E>;"two\nlines"\n2;<N>;<E>;x', "++"),
    "a stray quote before whole rows": (LEST, 'id;n;X;Y\n1;"a\n2;b;<N>;<E>\n3;c";<N>;<E>', "-++"),
    "signs apart": (GL, "a - 32800.92 - 4759.72\nb  −  32800.92  <E>", "++"),
    "a dash for a code": (GL, "a - <N> <E>\nb 5 <N> <E>", "++"),
    "signs in columns": (GL, "a;-;32800,92;-;4759,72", "+"),
    "signs after their numbers": (GL, "id;põhi;±;ida;±\na;32800,92;-;4759,72;-", "+"),
    "digits lost and kept": (LEST, "id;X;Y\n1;6.438E+06;<E>\n2;6.43800025e+06;<E>", "-+"),
    "a cell with both": (LEST, "a;N <N> E <E>\nb;(<N>, <E>)\nc;<N>", "++-"),
    "a heading over two columns": (WGS, "nr;koordinaadid;\n1;58,375;26,75\n2;58 22,5;26 45,0", "++"),
    "initials in a title": (GL, "Mõõtis: N. N.\n<N> <E> kivi", "+"),
    "letters that are no axes": (GL, "id;A;B\n1;<N>;<E>", "+"),
    "only well-known text": (GL, "POINT (<E> <N>)", "+"),
    "any separator": (LEST, "1:<N>:<E>\n2:<N>:<E>", "++"),
    "a title with another separator": (GL, "Leht;4;1938\n1 <N> <E>\n2 <N> <E>\n3 <N> <E>", "+++"),
    "parts of angles by name": (WGS, "lat_deg;lat_min;lat_sec;lon_deg;lon_min;lon_sec\n58;22;30;26;45;0", "+"),
    "parts of angles by a letter": (WGS, "lat_d;lat_m;lat_s;lon_d;lon_m;lon_s\n58;22;30;26;45;0", "+"),
    "differences": (GL, "dX;dY;X;Y\n1.5;2.5;<N>;<E>", "+"),
    "packed minutes": (WGS, "nr;B;L\n1;5822.5;2645.0", "+"),
    "systems above the names": (WGS, "KKJ;;WGS84;\nlat;lon;lat;lon\n58.1;26.1;<N>;<E>", "+"),
    "verbatim and decimal": (
        WGS,
        "verbatimLatitude,verbatimLongitude,decimalLatitude,decimalLongitude\n58,26,<N>,<E>",
        "+",
    ),
    "lengths and widths": (LEST, "pikkus;laius;X;Y\n25;3;<N>;<E>", "+"),
    "kilometres in a title": (GL, "Koordinaadid kilomeetrites\n1 -32.80092 -4.75972", "+"),
    "a road's length in a title": (LEST, "Trassi pikkus (km)\nnr;X;Y\n1;<N>;<E>", "+"),
    "a road's kilometre in a title": (GL, "Tee 12 km 4\nnr;põhi;ida\n1;<N>;<E>", "+"),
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
    assert ("are 0" in str(points[0].problem), outcome(points[-1:], LEST)) == (True, "+")


@pytest.mark.parametrize("name", LISTS)
def test_columns_and_single_rows_give_the_same(read, name):
    system, content, _ = LISTS[name]
    points = read(content, system)
    rows = {row.line: row for batch in points.table.batches() for row in batch.rows()}
    one_by_one = PointReader(points.layout, points.system, points.table).point
    np.testing.assert_equal(list(points), [one_by_one(rows[point.line]) for point in points])


def test_a_note_of_two_lines_may_cross_the_edge_of_a_batch(read):
    points = list(read("id;note;X;Y\n" + '1;"two\nlines";<N>;<E>\n' * 5000))
    assert (outcome(points, LEST), points[-1].line) == ("+" * 5000, 10_000)
