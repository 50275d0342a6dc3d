import itertools

import pytest
from list_support import GL, LEST, WGS, outcome

from gauss_lambert.core import InputError


@pytest.mark.parametrize(
    ("content", "overrides", "cause"),
    [
        ("nr,X,Y,H\n7,(32800.92),(4759.72),45.3", {}, r"line 2, '\(32800.92\)' in the column 'X'"),
        ("id,X,Y,H\n1,-32800,92,-4759,72,45,3,7", {}, "inside the numbers"),
        ("id;X;Y\n1;<N>;<E>\nid;Y;X\n2;<E>;<N>", {}, "Line 3 is a second header"),
        ("Põlva;1;2\nVõru;1;2\n".encode() + b"T\xfcri;1;2", {}, "Line 3 has a letter that is not in UTF-8"),
        ("a;<N>;<E>\nb\0;<N>;<E>", {}, "Line 2 has a NUL"),
        ("id;X;Y\n1;<N>;<E>", {"north_column": "X", "east_column": "2"}, "the same column"),
        ("id;X;Y\n1;<N>;<E>", {"height_column": "X"}, "both a coordinate and the height"),
        ("id;X;Y\n1;<N>;<E>", {"title_lines": 5}, "No rows are left"),
        ("a;32800.5;4759.5;9100.5", {}, r"\(32800.5, 4759.5\) or in '3' & '4' \(4759.5, 9100.5\), as on line 1"),
        ("10001;32800.5;759.7\n20517;32900.5;659.7", {}, "NORTH_COLUMN and EAST_COLUMN"),
        ("a;-;32800.92;<E>", {}, r"'2\+3' & '4' .* or in '3' & '4'"),
        ("a;32,800;4,759\nb;32,900;4,859", {}, "DECIMAL"),
        ("laji;ruutu\na;690:343", {}, "YKJ square"),
        ("a;<N>;<E>", {"unit": "gon"}, "doesn't suit"),
        ("nr;põhi;ida\n1;-32800,92;\n2;37600,00;", {}, "no rows with coordinates"),
        ("nr;põhi\n1;-32800,92", {}, "No two columns"),
        ("1 -32800.92\n2 37600.00\n3 28300.50", {}, "No two columns"),
        ("hello world", {}, "No two columns"),
        ("id;X;Y\n1;<N>;<E>\n" + "1;" * 2001, {}, "Line 3 has over 2 000 cells"),
        ('<?xml version="1.0"?><gpx><wpt lat="58" lon="26"/></gpx>', {}, "reproject"),
        ('<kml xmlns="http://www.opengis.net/kml/2.2"></kml>', {}, "reproject"),
        ('{"type": "FeatureCollection", "features": []}', {}, "reproject"),
        (b"SQLite format 3\0", {}, "reproject"),
    ],
    ids=itertools.count(),
)
def test_refusals(read, content, overrides, cause):
    with pytest.raises(InputError, match=cause):
        list(read(content, GL, **overrides))


@pytest.mark.parametrize(
    ("content", "setting"),
    [
        ("a;-;32800.92;<E>", {"north_column": "2+3", "east_column": "4"}),
        ("X1;Y1;X2;Y2\n100;200;<N>;<E>", {"north_column": "X2"}),
        ("a;<N>, <E>;100.5, 200.5", {"north_column": "2", "east_column": "2"}),
        ("a;-32.80092;-4.75972", {"unit": "km"}),
    ],
)
def test_the_setting_decides(read, content, setting):
    assert outcome(read(content, GL, **setting), GL) == "+"


def test_decimals_that_are_always_minutes_and_seconds(read):
    content = "".join(f"58.{n:02}{59 - n:02};25.{n:02}30\n" for n in range(0, 60, 5))
    with pytest.raises(InputError, match=r"may be 58.005900° or, as dd.mmss, 58.016389°.*UNIT"):
        read(content, WGS)
    assert next(iter(read(content, WGS, unit="degrees"))).north == 58.0059


def test_empty_cells_beyond_the_limit_are_no_cells(read):
    points = read(f"id;X;Y{';' * 16000}\n1;<N>;<E>{';' * 16000}")
    assert (points.layout.names, outcome(points, LEST)) == (["id", "X", "Y"], "+")
