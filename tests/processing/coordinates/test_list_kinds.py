"""Kinds of list that were once misread or refused, through the real algorithm."""

import pytest
from list_support import CASES
from osgeo import ogr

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
        ("id;zone;E;N\na;35V;571240;6503310\nb;1;571240;6503310", LEST, "35V"),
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
        "Punkt;Tagasivaade;Edasivaade;Kõrgus\n1;1529;1815;58,108\n2;2693;1628;58,949\n3;2170;1694;58,610\n",
    ],
    ids=["a letter", "a field book", "one without a header", "a levelling book"],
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


@pytest.mark.parametrize("cell", ["", '"'])
def test_a_row_without_a_zone_is_not_guessed_among_rows_of_other_zones(given, cell):
    content = f"id;zone;E;N\na;34V;531297;6996882\nb;{cell};531397;6996982\nc;35V;427483;6761301"
    second = run("convertlist", **given(content, FIN)).records()[1]
    assert (second["new_east"], "states no zone" in second["problem"]) == (None, True)


@pytest.mark.parametrize("zones", [("34V", "35V"), ("35V", "34V")])
def test_a_zone_in_a_title_or_a_subtitle_is_told(given, zones):
    content = "UTM {}\n1 569870 6702202\n2 569970 6702302\nUTM {}\n3 427483 6761301".format(*zones)
    assert "says UTM 34V" in run("convertlist", **given(content, FIN)).warnings


@pytest.mark.parametrize("heading", ["Nr;X;Y;H\n;m;m;cm", "Nr;X;Y;H (cm)"])
def test_heights_in_another_unit_are_not_taken_for_metres(given, heading):
    result = run("convertlist", **given(f"{heading}\n1;6470416,5;541452,5;385", LEST))
    assert (points(result), "in 'cm'" in result.warnings) == ([pytest.approx((6470416.5, 541452.5))], True)


def test_a_number_in_a_name_is_no_coordinate(given):
    rows = "1 {0} kivi", "Rp 2 {0} vana raud toru", "3 {0}", "PP 4 a {0} post"
    result = run("convertlist", **given("\n".join(rows).format("6470416.64 541452.48 13.85"), LEST))
    assert (points(result), result.warnings) == ([pytest.approx((6470416.64, 541452.48, 13.85))] * 4, "")


def test_the_height_goes_with_the_chosen_pair(given):
    content = "Proj X;Proj Y;Proj H;Teostus X;Teostus Y;Teostus H\n6470416;541452;13,85;6470426;541462;14,85"
    result = run("convertlist", **given(content, LEST, NORTH_COLUMN="Teostus X"))
    assert (points(result), result.warnings) == ([pytest.approx((6470426, 541462, 14.85))], "")


def test_padded_and_spaced_numbers_are_numbers_in_a_new_workbook(given, tmp_path):
    run("convertlist", **given("Nr | X | Y\na | 6 470 416,64 | 541 452,48", LEST, OUTPUT_FILE=str(tmp_path / "a.xlsx")))
    book = ogr.Open(str(tmp_path / "a.xlsx"))
    assert list(book.GetLayer().GetNextFeature().items().values())[1:3] == [6470416.64, 541452.48]
