"""``exportpoints``: the system, the heights and the file."""

import pytest
from point_readers import SUFFIXES, points_in

from support import PAPER_POINT, PAPER_POINT_LEST, YKJ_POINT, YKJ_POINT_TM35FIN, between_crs, layer, refusal, run

GK25 = (25496123.456, 6672001.125)


def marks(crs, *places, heights=None):
    rows = [(f"P{number}", "KP", height) for number, height in enumerate(heights or [12.5] * len(places), 1)]
    return layer("Point", crs, [f"Point({x} {y})" for x, y in places], "name:string,code:string,h:double", rows)


@pytest.fixture
def export(tmp_path):
    def export(source, name="a.gsi", **options):
        result = run("exportpoints", INPUT=source, OUTPUT=str(tmp_path / name), **options)
        result.points, result.text = points_in(result["OUTPUT"]), (tmp_path / name).read_text("utf-8")
        return result

    return export


@pytest.mark.parametrize("suffix", [*SUFFIXES, ".GSI"])
def test_the_suffix_is_the_format(export, suffix):
    result = export(marks("EPSG:3879", GK25), f"a{suffix}")
    assert result.points == [("P1", 6672001.125, 25496123.456, 12.5, "KP")]
    assert (result.warnings, result["ACCURACY_M"], result["REJECTED_COUNT"]) == ("", 0, 0)
    assert "The system is ETRS-GK25." in result.log


@pytest.mark.parametrize("target", [None, ""])
def test_a_local_grid_needs_no_crs(export, target):
    result = export(marks("", (2000, 1000)), "a.xml", TARGET=target)
    assert (result.points[0][1:3], result.warnings, "CoordinateSystem" in result.text) == ((1000, 2000), "", False)


def test_a_conversion_says_its_method_and_that_heights_stay(export):
    result = export(marks("", PAPER_POINT), SOURCE="Gauss-Lambert-North", TARGET="L-EST97")
    assert result.points == [("P1", *PAPER_POINT_LEST[::-1], 12.5, "KP")]
    assert result["ACCURACY_M"] == 5
    assert "Helmert" in result["OPERATION"]
    assert "The heights are unchanged." in result.log


def test_heights_change_and_a_point_without_one_still_moves(export, nls):
    options = {"TARGET": "ETRS-TM35FIN", "SOURCE_HEIGHT": "N60", "TARGET_HEIGHT": "N2000"}
    result = export(marks("EPSG:2393", YKJ_POINT, YKJ_POINT, heights=[10, None]), "a.xml", **options)
    north, east = (round(value, 3) for value in YKJ_POINT_TM35FIN[::-1])
    assert result.points == [("P1", north, east, 10.289, "KP"), ("P2", north, east, None, "KP")]
    assert 'epsgCode="3067" verticalCoordinateSystemName="N2000"' in result.text
    assert "without a height: P2." in result.warnings


def test_heights_change_without_a_target(export):
    # The Land Board's example is +0.258 m, and EPSG's plane gives 0.210 m.
    result = export(marks("EPSG:3301", (388566.599, 6532869.474)), SOURCE_HEIGHT="BK77", TARGET_HEIGHT="EH2000")
    assert result.points == [("P1", 6532869.474, 388566.599, 12.71, "KP")]


@pytest.mark.parametrize(("crs", "place"), [(4258, (24.93, 60.17)), (3857, (2775000, 8438000))])
def test_another_crs_reaches_the_target(export, crs, place):
    result = export(marks(f"EPSG:{crs}", place), TARGET="ETRS-GK25")
    assert result.points[0][1:3] == pytest.approx(between_crs(crs, 3879, *place)[::-1], abs=0.001)


def test_a_point_that_cant_be_converted_is_named(export):
    result = export(marks("EPSG:4258", (24.93, 60.17), (124.93, 10)), TARGET="ETRS-GK25")
    assert ([point[0] for point in result.points], result["REJECTED_COUNT"]) == (["P1"], 1)
    assert "left out of the file: P2." in result.warnings


@pytest.mark.parametrize(
    ("crs", "place", "name", "warning"),
    [
        ("EPSG:4258", (24.123456789, 60.17), "a.csv", "a total station can't use"),
        ("", (24.125, 60.17), "a.gsi", "look like degrees"),
        ("EPSG:3301", (2000, 1000), "a.gsi", "lie outside Estonia"),
        ("EPSG:3857", (2775000, 8438000), "a.gsi", "none of the plugin's systems"),
    ],
)
def test_doubtful_coordinates_are_written_as_they_are_with_a_warning(export, crs, place, name, warning):
    result = export(marks(crs, place), name)
    assert result.points[0][1:3] == place[::-1]
    assert warning in result.warnings


@pytest.mark.parametrize(
    ("crs", "place", "name", "options", "cause"),
    [
        *(("EPSG:4326", (25, 60), f"a{suffix}", {}, "is in degrees") for suffix in SUFFIXES[:4]),
        ("EPSG:4230", (25, 60), "a.gsi", {}, "is in degrees"),
        ("EPSG:3879", GK25, "a.gsi", {"TARGET": "WGS84"}, "is in degrees"),
        ("EPSG:2263", (1e6, 2e5), "a.gsi", {}, "not in metres"),
        ("EPSG:3879", GK25, "a.rw5", {}, "must end in one of these: .gsi, .sdr"),
        ("EPSG:3879", GK25, "a", {}, "must end in one of these"),
        ("", GK25, "a.gsi", {"TARGET": "ETRS-TM35FIN"}, "has no CRS"),
        ("EPSG:3879", GK25[::-1], "a.gsi", {"TARGET": "ETRS-TM35FIN"}, "ALLOW_OUTSIDE"),
        ("", GK25, "a.gsi", {"SOURCE_HEIGHT": "N60", "TARGET_HEIGHT": "N2000"}, "choose a target system too"),
        ("EPSG:3879", GK25, "a.gsi", {"NAME_FIELD": "nimi"}, "no field 'nimi'"),
    ],
)
def test_a_refusal_keeps_the_old_file(tmp_path, crs, place, name, options, cause):
    (tmp_path / name).write_text("old")
    assert cause in refusal("exportpoints", INPUT=marks(crs, place), OUTPUT=str(tmp_path / name), **options)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [(name, "old")]


def test_a_file_without_heights_says_so(export):
    result = export(marks("EPSG:3879", GK25, heights=[None]), "a.gt")
    assert result.points[0][3] is None
    assert "The file has no heights" in result.log


def test_a_rasters_code_for_no_height_in_a_field_is_not_written(tmp_path):
    rows = [(1, 12.3), (2, -3.4028234663852886e38), (3, -32768)]
    points = layer("Point", "EPSG:3301", ["Point(550000 6500000)"] * 3, "nr:integer,H:double", rows)
    result = run("exportpoints", INPUT=points, OUTPUT=str(tmp_path / "a.xml"))
    assert [point[3] for point in points_in(result["OUTPUT"])] == [12.3, None, None]
    assert "with these names are written without a height: 2, 3." in result.warnings


def test_the_log_has_the_full_path_of_a_bare_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = run("exportpoints", INPUT=marks("EPSG:3879", GK25), OUTPUT="stake.gsi")
    assert (f"The file is {tmp_path / 'stake.gsi'}." in result.log, (tmp_path / "stake.gsi").exists()) == (True, True)


@pytest.mark.parametrize("heights", [[10, 11, 12], [10, 11, None]])
def test_a_stake_out_keeps_codes_and_heights_and_is_said_to_lack_its_station(export, heights):
    site = marks("EPSG:3879", *((GK25[0] + east, GK25[1]) for east in (0, 50, 20)), heights=heights)
    result = export(run("stakeout", INPUT=site, STATION="P1", BACKSIGHT="P2").layer(), "a.xml")
    assert [(one[0], *one[3:]) for one in result.points] == [("P2", 11, "KP"), ("P3", heights[2], "KP")]
    assert "the station is not in it" in result.warnings
