"""A field book as a table."""

import csv
import math

import pytest
from list_support import workbook

from gauss_lambert.core import InputError
from gauss_lambert.core.survey.books.opening import open_field_book
from support import shared

GON, DEGREE = math.pi / 200, math.pi / 180
NAN = pytest.approx(math.nan, nan_ok=True)


@pytest.fixture
def read(tmp_path):
    def read(text, unit="gon", encoding="utf-8"):
        (tmp_path / "book.csv").write_text(text, encoding)
        return open_field_book(tmp_path / "book.csv")(unit)

    return read


def column(book, field):
    return [getattr(one, field) for one in book.sightings]


@pytest.mark.parametrize(
    "name", ["benning_8_3", "ghilani_15_4", "ghilani_15_5", "ghilani_16_1", "grossmann", "lother_strehle_1", "niemeier"]
)
def test_the_published_networks_read_as_pythons_csv_reads_them(name):
    path = shared(f"reference/networks/{name}.csv")
    book, rows = open_field_book(path)("gon"), list(csv.DictReader(path.read_text().splitlines()))
    for field in "station", "target", "backsight":
        assert column(book, field) == [row[field] for row in rows]
    for field, factor in ("direction", GON), ("sd_direction", GON), ("horizontal", 1), ("sd_distance", 1):
        assert column(book, field) == pytest.approx([float(row[field] or "nan") * factor for row in rows], nan_ok=True)
    moves = sum(one["station"] != other["station"] for one, other in zip(rows, rows[1:]))
    assert (book.sightings[-1].setup, book.doubts) == (moves, [])


@pytest.mark.parametrize(
    "header",
    [
        "station;target;direction;zenith;slope;instrument_h;target_h;code",
        "From;To;Hz;V;SD;hi;ht;Code",
        "Stn;Point ID;HA;VA;Slope distance (m);Instrument height;Prism height;Description",
        "Seisupunkt;Punkt;Suund;Seniitkaugus;Kaldkaugus;Instr. kõrgus;Prisma kõrgus;Kood",
        "JAAM;SIHTPUNKT;HOR. NURK;Z;KALDJOON;i;v;KOOD",
        "Kojeasema;Tähys;Vaakakulma;Pystykulma;Vinomatka;Kojekorkeus;Tähyskorkeus;Koodi",
    ],
)
def test_headers(read, header):
    book = read(f"Töö 12\nmai 2024;;\n\n{header}\nA;007;50,5;99,1;12,345;1,55;1,8;puu\n", encoding="cp1257")
    (one,) = book.sightings
    assert (one.row, one.station, one.target, one.code) == (5, "A", "007", "puu")
    assert (one.direction, one.zenith) == pytest.approx((50.5 * GON, 99.1 * GON))
    assert (one.slope, one.instrument_h, one.target_h, book.doubts) == (12.345, 1.55, 1.8, [])


@pytest.mark.parametrize(
    ("header", "cell", "unit", "degrees", "is_stated"),
    [
        ("direction", "100", "gon", 90, False),
        ("direction", "100.5", "degrees", 100.5, False),
        ("direction", "123.453", "dms", 123 + 45.5 / 60, False),
        ("direction", "123,3", "dms", 123.5, False),
        ("direction", "0.0001", "dms", 1 / 3600, False),
        *(
            ("direction", cell, unit, 123.76, True)
            for cell in ("123 45 36", "123-45-36", "123°45′36″", "123°45'36\"", "123:45:36,0", "123.45.36", "123.76°")
            for unit in ("dms", "gon")
        ),
        ("direction", "5-6-0", "dms", 5.1, True),
        ("direction", "100 gon", "degrees", 90, True),
        ("direction (gon)", "100", "degrees", 90, True),
        ("Hz_deg", "100", "gon", 100, True),
        ("Hz [dd.mmss]", "100.3", "gon", 100.5, True),
        ("Hz;min;sec", "123;45;36", "gon", 123.76, True),
        ("Hz;;", "123;45;36", "dms", 123.76, True),
        ("direction", "-100", "gon", 270, False),
    ],
)
def test_angles(read, header, cell, unit, degrees, is_stated):
    book = read(f"station;target;{header}\nA;B;{cell}\n", unit)
    assert book.sightings[0].direction == pytest.approx(degrees * DEGREE, abs=1e-12)
    assert (book.is_unit_stated, book.doubts) == (is_stated, [])


def test_a_row_of_units(read):
    (one,) = read("station;target;Hz;V;SD\n;;deg;deg;mm\nA;B;90;45;1500\n;C;;;\n").sightings
    assert (one.direction, one.zenith, one.slope) == pytest.approx((math.pi / 2, math.pi / 4, 1.5))


@pytest.mark.parametrize(
    ("cell", "unit", "advice"),
    [
        ("370", "degrees", "fit gon\\."),
        ("12.7512", "dms", "gon / decimal"),
        ("12 75 00", "dms", "Correct it"),
        ("412", "gon", "Correct it"),
    ],
)
def test_an_impossible_angle_refuses_the_book(read, cell, unit, advice):
    with pytest.raises(InputError, match=f"row 3 .*'{cell}'.*{advice}"):
        read(f"station,target,direction\nA,B,0\nA,C,{cell}\n", unit)


def test_packed_angles_as_decimal_degrees_are_a_doubt(read):
    rows = "".join(f"A,P{n},{n * 20}.{n * 4:02}{n * 3 + 1:02}\n" for n in range(12))
    assert "minutes and seconds" in read(f"station,target,direction\n{rows}", "degrees").doubts[0]
    assert not read(f"station,target,direction\n{rows}A,Q,1.9000\n", "degrees").doubts


@pytest.mark.parametrize(
    ("header", "cell", "unit", "seconds"),
    [
        ("sd_direction", "0.001", "gon", 3.24),
        ("sd_direction", "0.001", "degrees", 3.6),
        ("sd_direction", "5", "dms", 5),
        ("sd_direction", "0.0005", "dms", 5),
        ("sd_direction", "0 00 03.24", "dms", 3.24),
        ("sd_direction", "5″", "gon", 5),
        ("sd_direction (mgon)", "1", "gon", 3.24),
        ("sd_direction (cc)", "10", "gon", 3.24),
    ],
)
def test_standard_errors_of_directions(read, header, cell, unit, seconds):
    book = read(f"station;target;direction;{header}\nA;B;10;{cell}\n", unit)
    assert (book.sightings[0].sd_direction, book.doubts) == (pytest.approx(seconds / 3600 * DEGREE), [])


def test_set_ups_and_heights(read):
    rows = ["A,,,1.5,", ",B,1,,1.8", ",C,2,,", "A,D,3,1.6,", "B,A,4,,", '",C,5,1.4,', "A,B,6,,", "Kokku,,421,,"]
    book = read("\n".join(["station,target,direction,hi,ht", *rows]).replace('"', "-//-"))
    assert column(book, "station") == list("AAABBA")
    assert column(book, "setup") == [0, 0, 1, 2, 2, 3]
    assert column(book, "instrument_h") == [1.5, 1.5, 1.6, 1.4, 1.4, NAN]
    assert column(book, "target_h") == [1.8, *[NAN] * 5]
    assert not book.doubts


def test_each_round_is_a_set_up(read):
    assert column(read("station,set,target,Hz\nA,1,B,0\nA,,C,9\nA,2,B,50\nA,2,C,59\n"), "setup") == [0, 0, 1, 1]


def test_both_faces_in_one_row(read):
    book = read("station;target;Hz I;Hz II;V I;V II;SD\nA;B;10;210;99;301;50\nA;C;20;;98;;60\n")
    assert column(book, "direction") == pytest.approx([10 * GON, 210 * GON, 20 * GON])
    assert column(book, "zenith") == pytest.approx([99 * GON, 301 * GON, 98 * GON])
    assert column(book, "slope") == [50, NAN, 60]


@pytest.mark.parametrize(("paired", "lone"), [(210, 230), (10, 30)])
def test_a_lone_second_face_without_a_zenith_angle_is_brought_to_the_first(read, paired, lone):
    book = read(f"station;target;Hz I;Hz II;HD\nA;B;10;{paired};50\nA;C;;{lone};60\n")
    assert book.sightings[-1].direction == pytest.approx(30 * GON)


def test_a_lone_second_face_with_its_zenith_angle_stays(read):
    book = read("station;target;Hz I;Hz II;V I;V II\nA;B;10;210;99;301\nA;C;;230;;302\n")
    assert book.sightings[-1].direction == pytest.approx(230 * GON)


def test_the_columns_are_explained_unless_they_have_the_manuals_names(read):
    assert not read("Station,target,direction,horizontal\nA,B,10,50\n").notes
    assert "'HD': horizontal distance" in read("station,target,direction,HD\nA,B,10,50\n").notes[0]


def test_one_distance_of_a_sighting_is_kept(read):
    book = read("station,target,V,SD,HD,VD,hi,ht\nA,B,99,50,49.99,0.8,1.5,2\nA,C,,50,49.99,0.8,,2\nA,D,99,0,0,,,\n")
    assert column(book, "slope") == [50, NAN, NAN]
    assert column(book, "horizontal") == [NAN, 49.99, NAN]
    assert column(book, "rise") == [NAN, pytest.approx(0.3), NAN]
    assert not book.doubts


@pytest.mark.parametrize(("header", "doubts"), [("kaldenurk", 0), ("vertical angle", 1)])
def test_angles_from_the_horizon(read, header, doubts):
    book = read(f"station,target,{header}\nA,B,2\nA,C,-3\nA,C,203\n")
    assert column(book, "zenith") == pytest.approx([98 * GON, 103 * GON, 297 * GON])
    assert len(book.doubts) == doubts


@pytest.mark.parametrize(
    ("row", "doubt"),
    [
        ("A;C;1O;99;5;;", "'direction' can't be read.* Row 3 .'1O'"),
        ("A;C;1;99;-5;;", "negative distance.* Row 3"),
        ("A;C;1;-99;5;;", "negative zenith.* Row 3"),
        ("A;C;1;99;1,234;;", "decimals or thousands.* Row 3"),
        ("A;A;1;99;5;;", "its own station.* Row 3"),
        ("A;;1;99;5;;", "without a target.* Row 3"),
        ("A;C;;;;;", "without an angle or a distance.* Row 3"),
        ("A;C;1;99;5;0;", "not above zero.* Row 3"),
        ("A;C;1;99;5;5;", "very large.* Row 3"),
        ("A;C;1 30;99;5;;", "unlike the other angles.* Row 3"),
        ("A;C;1;99;5;;;7", "don't line up.* Row 3"),
        ("A;C;1;99;5;;wet", "not used: 'weather'"),
    ],
)
def test_what_is_left_out_is_named(read, row, doubt):
    book = read(f"station;target;direction;zenith;slope;sd_direction;weather\nA;B;1.1;99.1;5.1;;\n{row}\n")
    with pytest.raises(InputError, match=doubt):
        raise InputError(*book.doubts)
    assert len(book.doubts) == 1
    assert not any(one.slope < 0 or one.zenith < 0 or one.sd_direction == 0 for one in book.sightings)


def test_a_backsights_own_row(read):
    book = read("station,target,backsight,angle,horizontal\nA,B,B,0,10\nA,C,B,50,20\n")
    assert column(book, "backsight") == ["", "B"]
    assert column(book, "direction") == [NAN, pytest.approx(50 * GON)]
    assert not book.doubts
    assert "Only the first row" in read("station,target,backsight,angle\nA,C,B,50\nA,D,,70\n").doubts[0]


def test_columns_between_blanks(read):
    book = read(
        "station  target  direction   horizontal\n"
        "A        B       10 20 30\n"
        "         C                   25.5\n"
        "         D       20 00 00    30.0\n"
    )
    assert column(book, "horizontal") == [NAN, 25.5, 30]
    assert column(book, "direction") == [pytest.approx(10.3416667 * DEGREE), NAN, pytest.approx(20 * DEGREE)]


def test_the_sheet_of_a_workbook_is_found(tmp_path):
    def sheet(*rows):
        def cell(value):
            return f'<c t="inlineStr"><t>{value}</t></c>' if isinstance(value, str) else f"<c><v>{value}</v></c>"

        return "".join(f"<row>{''.join(map(cell, row))}</row>" for row in rows)

    book = sheet(["station", "target", "Hz"], [101.0, "007", 12.3], ["101.0", 8, 45.003])
    workbook(tmp_path / "job.xlsx", sheet(["name", "north", "east"], ["A", 1, 2]), book, book)
    book = open_field_book(tmp_path / "job.xlsx")("dms")
    assert [(one.station, one.target, one.setup) for one in book.sightings] == [("101", "007", 0), ("101", "8", 0)]
    assert column(book, "direction") == pytest.approx([12.5 * DEGREE, (45 + 1 / 120) * DEGREE])
    assert "s2" in book.doubts[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is empty"),
        ("name,north,east\nA,6470000,660000\n", "holds coordinates"),
        ("A 6470000.1 660000.2\nB 6470001.1 660001.2\n", "No header.*list of coordinates"),
        ("target,Hz,SD\nB,1,2\n", "'station'.*This one has: 'target', 'Hz', 'SD'"),
        ("station,target,Hz\n", "no sightings"),
        ("station,target,Hz,direction\nA,B,1,2\n", "'Hz' and 'direction' both"),
    ],
)
def test_what_is_no_field_book(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)
