"""The parcel sheets of measure, checked from what is printed."""

import re
from pathlib import Path

import numpy as np
import pyproj
import pytest
from printed import number, sheets_of, tables_of, words_of
from qgis.core import QgsApplication, QgsGeometry

from gauss_lambert.processing.distortion import parcels
from support import between_crs, layer, refusal, run, write_raster

WEST, SOUTH = 106_000, 6_715_000
CORNERS = [(0, 0), (0, 300), (400, 600), (400, 0)]


def placed(wkt):
    geometry = QgsGeometry.fromWkt(wkt)
    geometry.translate(WEST, SOUTH)
    return geometry


def ring(corners):
    return "({})".format(",".join(" ".join(map(str, corner)) for corner in [*corners, corners[0]]))


FIELD = f"Polygon({ring(CORNERS)})"


def sheets(tmp_path, *shapes, kind="Polygon", file="a.html", names=None, **options):
    rows = names and [(name,) for name in names]
    plots = layer(kind, "EPSG:3067", [shape and placed(shape) for shape in shapes], "id:string" if names else "", rows)
    result = run("measure", **{"INPUT": plots, "REPORT": str(tmp_path / file), **options})
    if file.endswith(".html"):
        result.tables, result.text = tables_of(result["REPORT"]), Path(result["REPORT"]).read_text(encoding="utf-8")
    return result


def column(rows, title):
    return [number(row[title]) for row in rows if row[title]]


def test_released_calls_make_no_report():
    algorithm = QgsApplication.processingRegistry().algorithmById("gausslambert:measure")
    assert not algorithm.parameterDefinition("REPORT").createByDefault()
    names = algorithm.parameterDefinition("NAME_FIELD")
    assert not names.flags() & names.FlagAdvanced
    assert "REPORT" not in run("measure", INPUT=layer("Polygon", "EPSG:3067", [placed(FIELD)]))


def test_sides_and_areas_against_geometry_in_space(tmp_path):
    result = sheets(tmp_path, FIELD, HEIGHT=500, HEIGHTS="ellipsoidal")
    rows, (east, north) = result.tables["Boundary"], np.transpose(CORNERS) + np.array([[WEST], [SOUTH]])
    assert (column(rows, "Y (east)"), column(rows, "X (north)")) == (east.tolist(), north.tolist())
    assert [row["Side"] for row in rows] == ["1–2", "2–3", "3–4", "4–1", ""]
    assert column(rows, "Grid bearing") == [0, 59.0334, 200, 300]
    assert column(rows, "Grid (m)") == [300, 500, 600, 400, 1800]
    degrees = between_crs(3067, 4258, east, north)
    in_space = np.transpose(between_crs(4937, 4936, *degrees, np.full(4, 500)))
    sides = np.linalg.norm(np.roll(in_space, -1, axis=0) - in_space, axis=1)
    assert column(rows, "Ground (m)") == pytest.approx([*sides, sides.sum()], abs=0.0006)
    ground_m2 = np.linalg.norm(np.cross(in_space[2] - in_space[0], in_space[3] - in_space[1])) / 2
    ellipsoid_m2 = -pyproj.Geod(ellps="GRS80").polygon_area_perimeter(*degrees)[0]
    areas = result.tables["Area"]
    assert column(areas, "m²") == [180_000, round(ellipsoid_m2), round(ground_m2)]
    assert column(areas, "ha")[0] == 18
    for row, words in zip(areas, ("ETRS-TM35FIN", "GRS 1980", "500 m above the ellipsoid")):
        assert words in row["Basis"]
    assert "no legal standing" in result.text


def test_direction_and_repeated_vertices_change_nothing(tmp_path):
    plain = sheets(tmp_path, FIELD, ANGLE_UNIT="dms").tables
    assert plain["Boundary"][1]["Grid bearing"] == "53°07′48″"
    other = sheets(tmp_path, f"Polygon({ring([CORNERS[at] for at in (0, 0, 3, 2, 2, 1, 0)])})", ANGLE_UNIT="dms")
    assert (other.tables, "repeat a corner: 3." in other.text) == (plain, True)


def test_without_a_height_nothing_is_called_the_ground(tmp_path):
    tables = sheets(tmp_path, FIELD).tables
    assert (tables["Area"][2]["m²"], "lack of a height" in tables["Area"][2]["Basis"]) == ("–", True)
    assert ("Ellipsoid (m)" in tables["Boundary"][0], "Ground (m)" in tables["Boundary"][0]) == (True, False)


def test_the_heights_are_named(tmp_path):
    def with_z(*heights):
        return sheets(tmp_path, f"PolygonZ({ring([(*xy, z) for xy, z in zip(CORNERS, heights)])})", kind="PolygonZ")

    hilly, zero = with_z(0, 900, 300, 40), with_z(0, 0, 0, 0)
    assert column(hilly.tables["Boundary"], "Ground (m)")[-1] == round(hilly.records()[0]["ground_m"], 3)
    assert ("Heights are from Z." in hilly.text, "geoid height is taken as 19 m" in hilly.text) == (True, True)
    assert ("Every Z" in hilly.text, "Every Z" in zero.text) == (False, True)
    dem = write_raster(tmp_path / "d.tif", np.full((8, 2), 80.0), (WEST - 100, 100, 0, SOUTH + 700, 0, -100), 3067)
    half = sheets(tmp_path, FIELD, DEM=dem)
    assert [row["Ground (m)"] == "–" for row in half.tables["Boundary"]] == [False, True, True, True, True]
    assert (half.tables["Area"][2]["m²"], "Figures are missing: a height" in half.text) == ("–", True)


def test_parts_and_holes_are_numbered_on(tmp_path):
    hole, island = ring([(50, 50), (80, 50), (50, 90)]), ring([(500, 0), (510, 0), (510, 10)])
    result = sheets(tmp_path, f"MultiPolygon(({ring(CORNERS)},{hole}),({island}))", kind="MultiPolygon")
    titles = "Boundary of part 1", "Hole 1 in part 1", "Boundary of part 2"
    assert [result.tables[title][-2]["Side"] for title in titles] == ["4–1", "7–5", "10–8"]
    assert column(result.tables[titles[1]], "Grid (m)") == [40, 50, 30, 120]
    areas = {row[""]: number(row["m²"]) for row in result.tables["Area, without the holes"] if row["m²"] != "–"}
    assert (areas["Grid"], areas[titles[1]]) == (179_450, 600)


def test_a_plot_with_a_hole_takes_one_sheet_and_names_both_heights(tmp_path):
    plot = f"Polygon({ring([(0, 0), (90, 0), (90, 90), (0, 90)])},{ring([(30, 30), (50, 30), (50, 45), (30, 45)])})"
    (sheet,) = sheets_of(sheets(tmp_path, plot, file="a.pdf", HEIGHT=55, JOB="Kase", AUTHOR="M. Mägi")["REPORT"])
    for words in "74 m above the ellipsoid", "55 m throughout. Each height is taken as above sea level":
        assert words in " ".join(sheet)


def test_the_numbers_of_a_strip_stand_outside_their_own_corners(tmp_path):
    text = sheets(tmp_path, f"Polygon({ring([(0, 0), (600, 0), (600, 6), (0, 6)])})").text
    corners = re.findall(r"<circle [^>]*translate\((\S+) (\S+)\)", text)
    labels = re.findall(r'<text x="(\S+)" y="(\S+)"[^>]*>[1-4]<', text)
    sides = np.sign(np.array(labels, float) - np.array(corners, float))
    assert sides.tolist() == [[-1, 1], [-1, -1], [1, -1], [1, 1]]


@pytest.mark.parametrize(
    "curve",
    [
        "(0 0,0 100),CircularString(0 100,30 110,60 100),CircularString(60 100,10 50,60 0),(60 0,0 0)",
        "(0 0,60 0),CircularString(60 0,10 50,60 100,30 110,0 100),(0 100,0 0)",
    ],
)
def test_an_arc_is_one_side(tmp_path, curve):
    result = sheets(tmp_path, f"CurvePolygon(CompoundCurve({curve}))", kind="CurvePolygon")
    rows = result.tables["Boundary"]
    assert column(rows, "Grid (m)")[:4] == pytest.approx([100, 100 * np.arcsin(0.6), 50 * np.pi, 60], abs=0.0005)
    assert column(rows, "Grid bearing") == [0, 100, 200, 300]
    assert [row["Arc, on the grid"] for row in rows[:3]] == [
        "–",
        "Bends right, radius 50.000 m, chord 60.000 m",
        "Bends left, radius 50.000 m, chord 100.000 m",
    ]


def test_a_whole_circle(tmp_path):
    tables = sheets(tmp_path, "CurvePolygon(CircularString(0 0,10 0,0 0))", kind="CurvePolygon").tables
    side = tables["Boundary"][0]
    assert (side["Side"], side["Grid bearing"], side["Grid (m)"]) == ("1–1", "–", "31.416")
    assert ("radius 5.000 m" in side["Arc, on the grid"], tables["Area"][0]["m²"]) == (True, "78.54")


@pytest.mark.parametrize("shape", ["(0 0,10 10,10 0,0 10,0 0)", "(0 0,0 10,0 0)", "(0 0,0 0,0 0,0 0)"])
def test_an_invalid_polygon_has_no_area(tmp_path, shape):
    result = sheets(tmp_path, f"Polygon({shape})", HEIGHT=10)
    assert ("Area" in result.tables, "not valid, so no area" in result.text) == (False, True)


def test_a_layer_in_degrees_is_listed_on_the_grid(tmp_path):
    degrees = [between_crs(3067, 4258, WEST + east, SOUTH + north) for east, north in CORNERS]
    plots = layer("Polygon", "EPSG:4258", [f"Polygon({ring(degrees)})"])
    assert sheets(tmp_path, INPUT=plots, SYSTEM="ETRS-TM35FIN").tables == sheets(tmp_path, FIELD).tables


def test_each_parcel_starts_a_sheet_that_names_it(tmp_path):
    turns = np.exp(2j * np.pi * np.arange(2000) / 2000) * 900
    lake, lost = f"Polygon({ring(list(zip(turns.real, turns.imag)))})", "Polygon((0 0,1e9 0,0 9,0 0))"
    given = {"names": ["<b>Mäe", "none", None, "Järv", "Lost"], "NAME_FIELD": "id", "AUTHOR": "J. Šmidt"}
    result = sheets(tmp_path, FIELD, None, FIELD, lake, lost, file="a.pdf", HEIGHT=40, **given)
    printed = sheets_of(result["REPORT"])
    assert [sheet[:2] for sheet in (*printed[:3], printed[-1])] == [
        [f"Parcel: {name}", "Author: J. Šmidt"] for name in ("<b>Mäe", "input, feature 3", "Järv", "Lost")
    ]
    assert printed[10][-1] == f"Parcel: Järv 11 / {len(printed)}"
    assert sum(bool(re.match(r"\d+ .* gon ", line)) for sheet in printed[2:] for line in sheet) == 2000
    assert "Figures are missing" in " ".join(printed[-1])
    assert "and so no sheet: 1." in result.warnings
    assert max(word.right for word in words_of(result["REPORT"])) < 195.5


def test_only_the_polygons_of_a_collection_are_listed(tmp_path):
    both = f"GeometryCollection(LineString(0 0,5 5),{FIELD})"
    result = sheets(tmp_path, both, "GeometryCollection(Point(1 1))", kind="GeometryCollection")
    assert (result.tables, "and so no sheet: 1." in result.warnings) == (sheets(tmp_path, FIELD).tables, True)


def test_what_can_have_no_sheets_is_refused(tmp_path, monkeypatch):
    def refused(kind, shapes):
        return refusal("measure", INPUT=layer(kind, "EPSG:3067", shapes), REPORT=str(tmp_path / "a.pdf"))

    assert "are for polygons" in refused("LineString", [placed("LineString(0 0,5 5)")])
    assert "at most 1 000 polygons" in refused("Polygon", [placed(FIELD)] * 1001)
    monkeypatch.setattr(parcels, "MOST_VERTICES", 9)
    assert "and 9 vertices" in refused("Polygon", [placed(FIELD)] * 2)
    assert list(tmp_path.iterdir()) == []
