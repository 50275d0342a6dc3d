"""The observations of GSI, SDR33 and RW5, against Total Open Station's reader and the coordinates in real files."""

import math
import sys
from pathlib import Path

import pytest
from totalopenstation.formats import leica_gsi

from gauss_lambert.core import InputError
from gauss_lambert.core.survey.books.opening import open_field_book
from gauss_lambert.core.survey.control_list import read_control_list

GON, DEGREE = math.pi / 200, math.pi / 180
NAN = pytest.approx(math.nan, nan_ok=True)


@pytest.fixture
def read(tmp_path):
    def read(*lines, unit="gon"):
        (tmp_path / "job").write_text("\r\n".join(lines))
        return open_field_book(tmp_path / "job")(unit)

    return read


def column(book, field):
    return [getattr(one, field) for one in book.sightings]


def said(texts, *words):
    return any(all(word in text for word in words) for text in texts)


def step(one, zero=0.0):
    """North, east and up from the station's mark, on a flat earth."""
    level, bearing = one.slope * math.sin(one.zenith), one.direction + zero
    up = one.slope * math.cos(one.zenith) + one.instrument_h - one.target_h
    return level * math.cos(bearing), level * math.sin(bearing), up


def sample(name):
    """scripts/test puts Total Open Station's samples (GPL-3) in the tests' environment."""
    (path,) = Path(sys.prefix, "sample_data").rglob(name)
    return path


# GSI


def gsi(*words):
    """Each word is its first six characters, a blank and its value."""
    pairs = (word.split(" ") for word in words)
    return " ".join(f"{head}{'-' if value[0] == '-' else '+'}{value.lstrip('-'):0>8}" for head, value in pairs) + " "


def shot(name, *words):
    return gsi(f"110001 {name}", "21.322 5000000", "22.322 10000000", "31..00 100000", *words)


STATION = gsi("110001 A", "84..10 1000000", "85..10 2000000", "86..10 10000", "88..10 1500")


def test_gsi_as_total_open_station_reads_it():
    path = sample("leica_gsi8_ertola.gsi")
    theirs = [one.properties for one in leica_gsi.FormatParser(path.read_text()).raw_line if one.desc == "PO"]
    ours = [one for one in open_field_book(path)("degrees").sightings if one.row < 496]
    assert len(ours) == 495
    for one, other in zip(ours, theirs):
        assert (one.direction / GON, one.zenith / GON) == pytest.approx((other["angle"], other["z_angle"]))
        assert (one.slope, one.target_h) == (other["dist"] or NAN, other["th"])


def test_gsi_gives_the_coordinates_that_the_file_holds():
    """The two stations are free ones, whose sightings come before them and are on the circle's old zero."""
    path = sample("leica_gsi8_ertola.gsi")
    book, lines = open_field_book(path)("gon"), path.read_text().splitlines()
    stations = {"STAZLIB3": (465.244, 519.659, -0.588), "STAZLIB4": (445.059, 524.452, 0.352)}
    checked = 0
    for one in (one for one in book.sightings if one.station in stations):
        words = {word[:2]: word[6:] for word in lines[one.row - 1].split()}
        place = [start + change for start, change in zip(stations[one.station], step(one))]
        if "81" in words:
            assert place == pytest.approx([int(words[index]) / 1000 for index in ("82", "81", "83")], abs=0.0025)
            checked += 1
        elif one.target == "STAZION1":
            assert place[:2] == pytest.approx([500, 500], abs=0.05)
            checked += 1000
    assert checked == 2117
    assert said(book.doubts, "STAZLIB3", "496, 497")
    assert list(read_control_list(path, None).places) == ["STAZION1"]


def test_gsi_stations_that_only_the_coordinates_show():
    book = open_field_book(sample("leica_gsi8_ertola.gsi"))("gon")
    starts = {one.setup: (one.row, one.station) for one in reversed(book.sightings)}
    assert sorted(starts.values()) == [
        (1, "STAZION1"),
        (494, "?1"),
        (496, "STAZLIB3"),
        (525, "STAZLIB4"),
        (624, "?2"),
    ]


@pytest.mark.parametrize(("turns", "is_doubt"), [([1] * 7, False), ([0, 0, 0, 0, 1, 0, 0], True)])
def test_gsi_coordinates_on_a_turned_circle_or_with_an_offset_move_no_station(read, turns, is_doubt):
    def line(gon, turn):
        east, north = (
            round(start + 100_000 * f((gon + turn) * GON)) for start, f in ((1e6, math.sin), (2e6, math.cos))
        )
        words = f"21.322 {round(gon * 1e5)}", "22.322 10000000", "31..00 100000", f"81..00 {east}", f"82..00 {north}"
        return gsi(f"110001 P{gon}", *words)

    book = read(STATION, *map(line, (10, 10.1, 10.2, 12, 14, 200, 210), turns))
    assert set(column(book, "station")) == {"A"}
    assert said(book.doubts, "offset", "Line 6") == is_doubt


def test_gsi_16_in_degrees_without_a_station():
    book = open_field_book(sample("leica_gsi16_gurob.gsi"))("gon")
    first = book.sightings[0]
    assert (len(book.sightings), first.station, first.target, first.slope) == (343, "?1", "GDEM5415", 13.825)
    assert first.direction == pytest.approx((35 + 45 / 60 + 10 / 3600) * DEGREE)
    assert (book.is_unit_stated, first.applied_scale) == (True, 1)
    assert said(book.doubts, "doesn't name", "'?1'")
    assert said(book.doubts, "+17 ppm")


@pytest.mark.parametrize(
    ("direction", "distance", "degrees", "metres"),
    [
        ("21.102 10000000", "31..06 123456", 90, 12.3456),
        ("21.103 9050000", "31..08 1234567", 90.5, 12.34567),
        ("21.104 9030360", "31..01 100000", 90.51, 30.48),
        ("21.105 16000000", "31..07 1000000", 90, 30.48),
        ("21.102 -10000000", "31..00 12.5", 270, 12.5),
    ],
)
def test_gsi_units(read, direction, distance, degrees, metres):
    (one,) = read(STATION, gsi("110002 B", direction, "22.102 10000000", distance), unit="dms").sightings
    assert (one.direction, one.slope) == pytest.approx((degrees * DEGREE, metres))


def test_gsi_stations_by_code_blocks(read):
    book = read(
        gsi("410001 2", "42.... 100", "43.... 1500", "44.... 1800"),
        shot("B"),
        gsi("410003 3", "42.... 2000"),
        gsi("410004 TREE"),
        shot("C"),
        "!" + shot("X"),
        gsi("410006 21", "42.... B", "43.... 1.6"),
        shot("100", "87..10 1300", "71.... NAIL"),
        shot("D"),
    )
    assert [(one.setup, one.station, one.instrument_h, one.target_h, one.code) for one in book.sightings] == [
        (0, "100", 1.5, 1.8, ""),
        (0, "100", 1.5, 2.0, "TREE"),
        (1, "B", 1.6, 1.3, "NAIL"),
        (1, "B", 1.6, 1.3, ""),
    ]
    assert said(book.notes, "deleted", "Line 6")


def test_gsi_station_beside_each_sighting(read):
    known = gsi("110001 A", "81..00 1000", "82..00 2000")
    book = read(known, shot("B", "84..00 1000", "85..00 2000"), shot("C", "84..00 5000", "85..00 2000"))
    assert column(book, "station") == ["A", "?1"]


@pytest.mark.parametrize(
    ("words", "scale", "is_doubt"),
    [
        (["51..1. 0000+000"], 1, False),
        (["51..1. 0012+034"], 1, True),
        ([], 1, True),
        (["51..1. -0400+000", "32..00 100000"], 0.9996, True),
        (["59..16 -4000000"], 0.9996, True),
        (["51..1. -0400+000", "32..00 99960"], 1, False),
    ],
)
def test_gsi_scale(read, words, scale, is_doubt):
    book = read(STATION, shot("B", *words))
    assert (book.sightings[0].slope, book.sightings[0].applied_scale) == (100, pytest.approx(scale))
    assert said(book.doubts, "ppm") == is_doubt


def test_gsi_vertical_angles_with_signs(read):
    book = read(STATION, gsi("110002 B", "22.322 -200000"), gsi("110003 C", "22.322 100000"))
    assert column(book, "zenith") == pytest.approx([102 * GON, 99 * GON])


def test_gsi_that_is_not_used_is_named(read):
    book = read(
        STATION, shot("B"), shot("C")[:-5], shot("D", "87..10 1X00"), gsi("110005 E", "32..00 5", "331.00 1234")
    )
    assert column(book, "target") == ["B"]
    assert said(book.doubts, "can't be read", "3 (", "4 (")
    assert said(book.doubts, "levelling", "Line 5")


def test_a_file_of_coordinates_is_no_field_book(read):
    with pytest.raises(InputError, match="holds coordinates"):
        read(gsi("110001 A", "81..00 1000", "82..00 2000"))


# SDR33


def sdr(kind, names, *numbers, widths=(16, 16)):
    return (
        kind
        + "".join(name.rjust(widths[0]) for name in names.split())
        + "".join(str(n).ljust(widths[1]) for n in numbers)
    )


def header(options="211111"):
    return f"00NMSDR33 V04-04.02     05-Nov-20 08:00 {options}"


def test_sdr33_gives_the_coordinates_that_the_file_holds(read):
    """A few values of sokkia_sdr33_polar.tops, among Total Open Station's samples."""
    book = read(
        header("213111"),
        sdr("02TP", "STZTEMP", 0, 0, 0, 1.475),
        sdr("11KI", "STZTEMP OR", 0),
        sdr("07TP", "STZTEMP OR", 0, 0),
        sdr("03NM", "", 0),
        sdr("09F1", "STZTEMP 1", 21.949, 101.4508, 27.5962, "SOGLIA NORD"),
        sdr("03NM", "", 1.53),
        sdr("09F1", "STZTEMP 6", 13.878, 102.9952, 314.8086),
        unit="degrees",
    )
    backsight, first, second = book.sightings
    assert (backsight.target, backsight.direction, first.code) == ("OR", 0, "SOGLIA NORD")
    assert step(first) == pytest.approx((19.914, 9.217, 0.975), abs=0.001)
    assert step(second) == pytest.approx((3.196, -13.489, -0.708), abs=0.001)
    assert said(book.doubts, "typed bearing")


def test_sdr33_in_degrees_with_east_first(read, tmp_path):
    """A few values of GeoEasy's 20151204.sdr. The instrument notes that its vertical angle is 1′ off."""
    book = read(
        header("111121"),
        sdr("02TP", "STLEV", 6594.363, 15102.106, 163.403, 0.9),
        sdr("08CO", "KRYSHA", 6463.655, 14783.699, 223.327),
        sdr("07TP", "STLEV KRYSHA", 202.31844673, 201.77777778),
        sdr("03NM", "", 0),
        sdr("09F1", "STLEV KRYSHA", "", 80.28583333, 201.77777778),
        sdr("09MC", "STLEV 2000", 84.015, 122, 202.31844673),
    )
    known = read_control_list(tmp_path / "job", None).places
    east, north, up = (to - start for to, start in zip(known["KRYSHA"], known["STLEV"]))
    assert math.atan2(east, north) % math.tau == pytest.approx(202.31844673 * DEGREE)
    assert book.sightings[0].zenith == pytest.approx(math.atan2(math.hypot(east, north), up - 0.9), abs=DEGREE / 50)
    assert column(book, "direction") == pytest.approx([201.77777778 * DEGREE] * 2)


def test_sdr2x_in_feet_to_the_left_and_from_the_horizon(read):
    short = {"widths": (4, 10)}
    book = read(
        "\x0200NMSDR20 V03-05    000003-Jun-91 13:00 121112",
        "01NM".ljust(49) + "32",
        sdr("02TP", "0010", 1, 2, 3, 5, **short),
        sdr("09F1", "0010 0008", 100, 2, 90, **short),
        "\x0300000",
    )
    (one,) = book.sightings
    assert (one.station, one.target, book.doubts) == ("10", "8", [])
    assert (one.slope, one.instrument_h, one.zenith, one.direction) == pytest.approx(
        (30.48, 1.524, 88 * DEGREE, 270 * DEGREE)
    )


def test_sdr33_counts_each_measurement_once(read):
    book = read(
        header(),
        sdr("06NM", "", 0.9996),
        sdr("02TP", "A", 0, 0, 0, 1.5),
        sdr("07TP", "A B", 100, 0),
        sdr("09F1", "A C", 50, 99, 10),
        sdr("09F2", "A C", "", "", 210),
        sdr("09MC", "A C", 50, 99.1, 110),
        sdr("11TP", "A C", 110, 49.99, 0.7),
        "DD" + sdr("09F1", "A X", 50, 99, 10),
        sdr("11TP", "A D", 120, 30, -0.7),
        sdr("09MC", "A E", 10, 50, 130),
    )
    assert column(book, "target") == list("BCCDE")
    assert column(book, "direction") == pytest.approx([0, 10 * GON, 10 * GON, 20 * GON, 30 * GON])
    assert column(book, "rise")[3:] == pytest.approx([-0.7, 50**0.5])
    assert set(column(book, "applied_scale")) == {1}
    assert said(book.notes, "corrected form", ": 2.")
    assert said(book.notes, "deleted", ": 1.")
    assert said(book.notes, "0.9996", "not applied twice")
    assert said(book.doubts, "0.9996", "horizontal distances")


def test_sdr33_sets_and_what_is_not_applied(read):
    book = read(
        header(),
        "10NMJOB             122111",
        "01NM".ljust(49) + "31".ljust(34) + "-30",
        sdr("02TP", "A", 0, 0, 0, 1.5),
        *(line for zero in (0, 100) for line in (sdr("12SC", "A"), sdr("09F1", "A B", 5, 99, zero))),
        "13OS0.5",
        "57KIsomething",
    )
    assert column(book, "setup") == [0, 1]
    for words in "pressure", "prism constant -30", "offsets", "kind 57":
        assert said(book.doubts, words)


def test_an_sdr33_header_without_units_takes_the_users(read):
    lines = "00NMSDR33 V04", sdr("09F1", "A B", 5, 99, 370)
    assert not read(*lines).is_unit_stated
    with pytest.raises(InputError, match=r"line 2.*ANGLE_UNIT"):
        read(*lines, unit="degrees")


# RW5

MODE = "MO,AD0,UN1,SF1.00000000,EC1,EO0.0,AU1"


def test_rw5_gives_the_coordinates_that_the_file_holds():
    """Each station's record is SurvCE's result from the sets before it, in US feet."""
    path, foot = sample("Trav_19leg.rw5"), 1200 / 3937
    records = (line.split(",") for line in path.read_text("cp1252").splitlines() if line.startswith(("OC,", "SP,")))
    places = {name[2:]: complex(float(north[2:]), float(east[2:])) * foot for _, name, north, east, *_ in records}
    book, checked = open_field_book(path)("gon"), set()
    for one in book.sightings:
        backsight = next(other for other in book.sightings if other.setup == one.setup)
        if one.target in places and one.target != backsight.target and one.slope > 0:
            back = places[backsight.target] - places[one.station]
            north, east, _ = step(one, math.atan2(back.imag, back.real) - backsight.direction)
            assert abs(places[one.station] + complex(north, east) - places[one.target]) < 0.02
            checked.add(one.target)
    assert len(checked) >= 17
    assert len(book.doubts) == 1
    assert said(book.doubts, "547 (", "548 (", "555 (", "556 (")


@pytest.mark.parametrize(
    ("backsight", "angle"),
    [
        *(("BS50,BC10", angle) for angle in ("AR110", "AL300", "DR300", "DL100", "AZ150", "BRS50E")),
        ("BS,BC10", "AZ200"),
    ],
)
def test_rw5_angles(read, backsight, angle):
    points = "SP,PNB,N 0,E 9,EL1", "OC,OPA,N 0,E 0,EL1"
    book = read(MODE, *points, f"BK,OPA,BPB,{backsight}", "LS,HI1.5,HR2", f"SS,OPA,FPC,{angle},VA1,SD20,--oak, old")
    assert column(book, "direction") == pytest.approx([10 * GON, 110 * GON])
    assert (book.sightings[1].zenith, book.sightings[1].code, book.doubts) == (pytest.approx(99 * GON), "oak, old", [])


def test_rw5_sets_means_and_deleted_points(read):
    book = read(
        MODE.replace("SF1.00000000", "SF0.9996"),
        "OC,OPA,N 0,E 0,EL1",
        "BK,OPA,BPB,BS0,BC0",
        "RB,OPA,BPB,AR0,ZE99,SD20,HR1.7",
        "RF,OPA,FPC,AR50,ZE99,SD30,HR1.8",
        "BD,OPA,FPB,AR100,ZE99,SD20",
        "FD,OPA,FPC,AR150,ZE99,SD30",
        "TR,OPA,FPC,AR150,ZE99,SD30",
        "SS,OPA,FPD,AR1,ZE99,SD5",
        "DP,PND",
        "OF,AR90,ZE90,SD25",
        "SS,OPA,FPD,AR2,HD6,CE0.5",
        "RD,FD1,ZD2",
    )
    assert [(one.setup, one.target, one.row) for one in book.sightings] == [
        (0, "B", 4),
        (0, "C", 5),
        (1, "B", 6),
        (1, "C", 7),
        (1, "D", 12),
    ]
    assert column(book, "target_h")[:2] == [1.7, 1.8]
    assert (book.sightings[-1].horizontal, book.sightings[-1].rise) == (6, 0.5)
    assert said(book.notes, "mean", "Line 8")
    assert said(book.notes, "deleted later", "Line 9")
    for words in "backsight has changed", "offsets", "kind RD", "0.9996":
        assert said(book.doubts, words)


def test_rw5_resection_and_its_own_control_points(read, tmp_path):
    book = read(
        MODE,
        "SP,PNB,N 1000.5,E 2000.5,EL1",
        "SP,PNC,N 1100.5,E 2000.5,EL1",
        "LS,HI1.5,HR2",
        "RS,PNB,CR0,ZE99,SD70",
        "RS,PNC,CR100,ZE99,SD71",
        "SP,PNA,N 1050.5,E 2050.5,EL1",
        "OC,OPA,N 1050.5,E 2050.5,EL1",
        "BK,OPA,BPB,BS250,BC0",
        "SS,OPA,FPD,AR1,ZE99,SD5",
        "SP,PND,N 1051.5,E 2051.5,EL1",
    )
    assert [(one.setup, one.station, one.target, one.instrument_h) for one in book.sightings] == [
        (0, "A", target, 1.5) for target in "BCD"
    ]
    known = read_control_list(tmp_path / "job", None)
    assert list(known.places) == ["B", "C"]
    assert said(known.doubts, "computed", "A, D")
