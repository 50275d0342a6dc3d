"""Kinds of list that were once misread or refused, through the real algorithm."""

import pytest
from list_support import CASES

from support import coordinates, loaded, refusal, run

LEST, FIN, GL = "L-EST97", "ETRS-TM35FIN", "Gauss-Lambert-North"
# The source, the count of points, the first point, and a part of each warning.
RIGHT = {
    "two_pairs.csv": (LEST, 3, (6501200.10, 601300.20), "'X_uus' & 'Y_uus' (6501200.18, 601300.11) fit too"),
    "both_systems.txt": ("YKJ", 4, (6795721.011, 3413433.859)),
    "box_and_centre.csv": (LEST, 3, (6470749.5, 596249.5)),
    "ranges.csv": (LEST, 3, (6470749.5, 596249.5), "centre of its ranges"),
    "labelled_lines.txt": ("KKJ2", 3, (6822100.15, 2489300.25, 98.4)),
    "thousands_and_spaces.txt": (LEST, 3, (6501200.15, 601300.25)),
    "utm_cell.csv": ("ETRS-TM35", 3, (6674506, 387327)),
    "colon_decimals.tsv": ("YKJ", 3, (6790169.99, 3412720.74)),
    "unknown_height_name.csv": (LEST, 3, (6501200.1, 601300.2, 61.35), "'Suudme abs.' is taken as the height"),
    "one_bad_height.txt": (LEST, 20, (6501200.11, 601300.22, 45.2), "Line 8", "slip"),
    "n_is_a_number.csv": ("KKJ4", 2, (6977100, 4489300), "zone 1", "gave no point"),
}


@pytest.fixture
def given(tmp_path):
    def given(content, source, target=None, **options):
        path = CASES / content if "\n" not in content else tmp_path / "list.txt"
        if "\n" in content:
            path.write_text(content, "utf-8")
        return {"INPUT": str(path), "SOURCE": source, "TARGET": target or source, **options}

    return given


def points(result):
    rows = ([row[f"new_{axis}"] for axis in ("north", "east", "height")] for row in result.records())
    return [tuple(value for value in row if value is not None) for row in rows if row[0] is not None]


@pytest.mark.parametrize("name", RIGHT)
def test_the_right_points_and_only_the_due_warnings(given, name):
    source, count, first, *warnings = RIGHT[name]
    result = run("convertlist", **given(name, source))
    assert (len(points(result)), points(result)[0]) == (count, pytest.approx(first, abs=1e-6))
    assert {len(point) for point in points(result)} == {len(first)}
    lines = result.warnings.splitlines()
    assert [part in line for part, line in zip(warnings, lines)] == [True] * len(lines) == [True] * len(warnings)


@pytest.mark.parametrize(
    "content",
    [
        "utm_zones.txt",
        "a 34 V 571240 6703310\nb 35 V 387120 6674450",
        "id;E;N;zone\na;571240;6703310;34\nb;387120;6674450;35",
        "id;paikka\na;34V 571240 6703310\nb;35V 387120 6674450",
        "34V 571240 6703310\n",
    ],
)
def test_a_row_is_read_in_the_utm_zone_that_it_states(given, content):
    """The position is PROJ's, from EPSG:25834."""
    result = run("convertlist", **given(content, "ETRS-TM35", "ETRS89"))
    assert coordinates(result["OUTPUT"])[0] == pytest.approx((22.295281406, 60.459705848), abs=1e-9)
    assert "in its own zone" in result.warnings


@pytest.mark.parametrize(
    ("content", "source", "zone"),
    [
        ("id;zone;E;N\na;35V;571240;6503310\nb;;571240;6503310", LEST, "35V"),
        ("id;kaista;P;I\na;3;6703310;571240\nb;2;6703310;571240", "KKJ2-short", "3"),
    ],
)
def test_any_other_zone_gives_no_point(given, content, source, zone):
    first, second = run("convertlist", **given(content, source, "ETRS89")).records()
    assert (f"in the zone {zone}," in first["problem"], first["new_east"], second["problem"]) == (True, None, None)


def test_a_column_of_other_zones_is_harmless_where_the_eastings_show_theirs(given):
    result = run("convertlist", **given("zone;P;I\n1;6703310;2571240\n3;6703410;2571340", "KKJ2"))
    assert (len(points(result)), result.warnings) == (2, "")


def test_a_datum_that_a_late_row_states_is_told(given):
    content = "lat,lon,geodeticDatum\n" + "60.17,24.94,WGS84\n" * 400 + "60.17,24.94,KKJ\n"
    assert "Line 402: the row says KKJ" in run("convertlist", **given(content, "WGS84")).warnings


def test_a_rewritten_list_does_not_keep_its_old_zones_in_silence(given, tmp_path):
    options = {"WRITE_AS": "replace", "OUTPUT_FILE": str(tmp_path / "out.txt")}
    assert "still names the old" in run("convertlist", **given("utm_cell.csv", FIN, "ETRS-TM34", **options)).warnings


@pytest.mark.parametrize("name", ["ranges.csv", "labelled_lines.txt", "thousands_and_spaces.txt", "colon_decimals.tsv"])
@pytest.mark.parametrize("how", ["append", "replace"])
def test_what_is_written_reads_back(given, tmp_path, name, how):
    source, path = RIGHT[name][0], str(tmp_path / "out.txt")
    target = "TM-Baltic93" if source == LEST else FIN
    result = run("convertlist", **given(name, source, target, WRITE_AS=how, OUTPUT_FILE=path))
    again = run("convertlist", INPUT=path, SOURCE=target, TARGET=target)
    assert points(again) == [pytest.approx(point, abs=0.006) for point in points(result)]


@pytest.mark.parametrize(
    ("name", "source", "label"), [("constant_first_column.csv", FIN, "Kaivon merkki"), ("slips.csv", LEST, "Nr")]
)
def test_a_label_tells_the_rows_apart(given, name, source, label):
    assert loaded("convertlist", **given(name, source)).labeling().settings().fieldName == label


@pytest.mark.parametrize("source", [LEST, GL, "WGS84"])
@pytest.mark.parametrize(
    "content",
    [
        "Tere\nHelistage palun enne tulekut.\ntel 5123 4567\nLugupidamisega\n",
        "Station;Target;Hz;Zenith;Distance\n1;2;352.3888;96.1022;15.472\n1;3;342.9664;95.1860;13.382\n",
        "10 352.3888 96.1022 15.472\n11 342.9664 95.1860 13.382\n12 122.4063 98.9666 11.711\n",
    ],
    ids=["a letter", "a field book", "one without a header"],
)
def test_other_numbers_are_no_points_and_get_no_advice_to_convert_them(given, content, source):
    message = refusal("convertlist", **given(content, source))
    assert [advice for advice in ("ALLOW_OUTSIDE", "Gauss-Lambert") if advice in message] == []
    assert "coordinates" in message


def test_doubtful_numbers_outside_get_no_advice_but_still_go_through_if_allowed(given):
    parameters = given("a;51010;18400\nb;128455;40250\n", LEST)
    message = refusal("convertlist", **parameters)
    assert ("may be other numbers" in message, "ALLOW_OUTSIDE" in message) == (True, False)
    assert points(run("convertlist", **parameters, ALLOW_OUTSIDE=True))[0] == pytest.approx((51010, 18400))


def test_angles_among_coordinates_are_no_points(given):
    result = run("convertlist", **given("1,6470889.054,596381.492\n2,6470837.538,596368.918\n10,15.472,352.3888", LEST))
    assert (len(points(result)), "too small" in result.records()[2]["problem"]) == (2, True)


@pytest.mark.parametrize(
    "content",
    [
        "1 6501200,15 601300,25\n2 6501250,35 601380,45",
        "thousands_and_spaces.txt",
        "a;N6501200 m;E601300 m\n",
        "two_pairs.csv",
    ],
)
def test_metres_under_a_source_in_degrees_get_the_systems_that_fit(given, content):
    message = refusal("convertlist", **given(content, "WGS84"))
    assert [word in message for word in (LEST, "SEPARATOR", "ALLOW_OUTSIDE")] == [True, False, False]


@pytest.mark.parametrize("row", ["-;m;m;m", "(nr);[m];[m];[m]", "-------------", "---;-----;-----;---", "====="])
def test_a_row_of_units_or_a_ruled_line_is_no_row(given, row):
    result = run("convertlist", **given(f"Nr;X;Y;H\n{row}\n1;6501200.1;601300.2;61.3\n{row}\n", LEST))
    assert (points(result), result.warnings) == ([pytest.approx((6501200.1, 601300.2, 61.3))], "")


def test_a_row_of_units_gives_the_unit(given):
    result = run("convertlist", **given("Nr;põhi;ida\n;km;km\n1;-32.80092;-4.75972\n", GL))
    assert points(result) == [pytest.approx((-32800.92, -4759.72))]
