"""stakeout."""

import numpy as np
import pyproj
import pytest
from printed import number, sheets_of, tables_of, text_of, words_of
from qgis.core import QgsCoordinateReferenceSystem, QgsExpression, QgsExpressionContext

from support import between_crs, coordinates, layer, loaded, refusal, run, write_raster

# From the station: east, north and height.
SITE = {"S1": (0, 0, 100), "Mäe": (0, 400, 110), "101": (300, 0, 98.5), "<b>2": (-200, -200, 104)}
ALAND, TARTU = (106_000, 6_715_000), (659_000, 6_474_000)
GRS80 = pyproj.Geod(ellps="GRS80")
TABLE = "Points to stake out"


def site(crs="EPSG:3067", at=ALAND, points=SITE, has_heights=True, through=lambda east, north: (east, north)):
    places = ["Point({} {})".format(*through(at[0] + east, at[1] + north)) for east, north, _ in points.values()]
    rows = [(name.rstrip("*"), its[2] if has_heights else None) for name, its in points.items()]
    return layer("Point", crs, places, "name:string,height:double", rows)


def staked(points, **options):
    result = run("stakeout", **{"INPUT": points, "STATION": "S1", "BACKSIGHT": "Mäe", **options})
    result.rows = {row["name"]: row for row in result.records()}
    return result


def chord_m(name, height, code=3067, at=ALAND):
    """The straight line in space from the station to a point, both at that height above the ellipsoid."""
    degrees = between_crs(code, 4258, [at[0], at[0] + SITE[name][0]], [at[1], at[1] + SITE[name][1]])
    return np.linalg.norm(np.diff(between_crs(4937, 4936, *degrees, [height, height])))


def azimuth_deg(name):
    start, end = (between_crs(3067, 4258, ALAND[0] + SITE[one][0], ALAND[1] + SITE[one][1]) for one in ("S1", name))
    return GRS80.inv(*start, *end)[0]


def test_the_layer_at_the_edge_of_tm35fin():
    result = staked(site(), HEIGHTS="ellipsoidal")
    assert (list(result.rows), result.warnings) == (["Mäe", "101", "<b>2"], "")
    for name, bearing in ("Mäe", 0), ("101", 100), ("<b>2", 250):
        east, north, height = SITE[name]
        assert result.rows[name] == {
            "name": name,
            "bearing": pytest.approx(bearing),
            "angle": pytest.approx((azimuth_deg(name) - azimuth_deg("Mäe")) % 360 / 0.9, abs=1e-6),
            "grid_m": pytest.approx(np.hypot(east, north)),
            "ground_m": pytest.approx(chord_m(name, (100 + height) / 2), abs=1e-5),
            "dh_m": height - 100,
            "unit": "gon",
            "code": None,
            "height": height,
        }
    assert result.rows["101"]["grid_m"] - result.rows["101"]["ground_m"] > 0.4
    assert next(result.layer().getFeatures()).geometry().asWkt().endswith("(106000 6715400 110)")


def test_no_number_is_in_packed_degrees_and_minutes():
    points = site(None, (0, 0), {**SITE, "101": (100 * np.tan(np.radians(12.5125)), 100, 0)})
    for unit in "degrees", "dms":
        row = staked(points, ANGLE_UNIT=unit).rows["101"]
        assert (row["angle"], row["unit"]) == (pytest.approx(12.5125), "degrees")
    assert (row["bear_dms"], row["angle_dms"]) == ("12°30′45″", "12°30′45″")


def test_without_a_backsight_there_are_only_bearings(tmp_path):
    result = staked(site(), BACKSIGHT=None, ANGLE_UNIT="dms", REPORT=str(tmp_path / "a.html"))
    assert {(row["angle"], row["angle_dms"]) for row in result.rows.values()} == {(None, None)}
    rows = tables_of(result["REPORT"])[TABLE]
    assert [row["Grid bearing"] for row in rows] == ["0°00′00″", "90°00′00″", "225°00′00″"]
    assert "Angle" not in rows[0]


def test_where_the_heights_come_from(tmp_path):
    def ground_m(points, **options):
        result = staked(points, **options)
        return pytest.approx(result.rows["101"]["ground_m"], abs=1e-5), result

    flat, cells = site("EPSG:3301", TARTU, has_heights=False), (658_000, 1000, 0, 6_475_000, 0, -1000)
    dem, geoid = (write_raster(tmp_path / f"{h}.tif", np.full((2, 2), h), cells, 3301) for h in (300.0, 20.5))
    for points, options, height, words in (
        (flat, {}, 0, "those on the ellipsoid"),
        (flat, {"HEIGHT": 200}, 219, "200 m throughout"),
        (flat, {"DEM": dem, "GEOID": geoid}, 320.5, "from the DEM"),
        (site("EPSG:3301", TARTU), {}, 99.25 + 19, "taken as 19 m"),
        (site("EPSG:3301", TARTU, {**SITE, "101": (300, 0, None)}), {}, 119, "the station's height at: 101."),
        (site("EPSG:3301", TARTU, {**SITE, "S1": (0, 0, None)}), {}, 101.25 + 19, "height of the others at: S1."),
    ):
        found, result = ground_m(points, **options)
        assert (chord_m("101", height, 3301, TARTU), words in result.log) == (found, True)
    assert result.rows["101"]["dh_m"] is None
    assert staked(site("EPSG:3301", TARTU), HEIGHT=500).rows["101"]["dh_m"] == -1.5
    assert "usable height" in refusal("stakeout", INPUT=site("EPSG:3301", (5e5, 65e5)), STATION="S1", DEM=dem)


def test_the_source_of_the_heights_is_said_once():
    def said(points, **options):
        return [line for line in staked(points, **options).log.splitlines() if "heights are" in line.lower()]

    names = "name:string", [("S1",), ("Mäe",)]
    in_z = layer("PointZ", "EPSG:3301", [f"PointZ(659000 {6474000 + n} {z})" for n, z in ((0, 50), (90, 60))], *names)
    in_field = layer(
        "PointZ",
        "EPSG:3301",
        ["PointZ(659000 6474000 0)", "PointZ(659000 6474090 0)"],
        "name:string,height:double",
        [("S1", 50.0), ("Mäe", 60.0)],
    )
    assert said(in_z) == ["The heights are the points' Z."]
    assert said(in_field) == ["The heights are from the field 'height'."]
    assert "not used for the distances" in staked(in_z, HEIGHT=200).log


def in_two_layers(crs="EPSG:3067", control_crs="EPSG:3067", more=(), **options):
    design = site(crs, points={"101": SITE["101"], "<b>2": SITE["<b>2"], **dict(more)}, **options)
    control = site(control_crs, points={"spare": (9, 9, 9), "Mäe": SITE["Mäe"], "S1": SITE["S1"]}, **options)
    design.setName("house")
    control.setName("marks")
    return {"INPUT": design, "CONTROL": control, "STATION": "S1", "BACKSIGHT": "Mäe"}


@pytest.mark.parametrize(
    ("crs", "control_crs", "more"),
    [
        ("EPSG:3067", "EPSG:3067", {}),
        ("EPSG:3067", "EPSG:25835", {}),
        ("EPSG:3067", "EPSG:3067", {"S1": (0.0004, 0.0004, None), "Mäe": SITE["Mäe"]}),
        (None, None, {}),
    ],
)
def test_two_layers_give_what_one_gives(crs, control_crs, more):
    two, one = run("stakeout", **in_two_layers(crs, control_crs, more)), staked(site(crs))
    assert (two.records(), two.warnings) == (one.records(), one.warnings)


def test_a_name_that_the_control_lacks_is_taken_from_the_input():
    result = run("stakeout", **{**in_two_layers(), "STATION": "101"})
    assert result.records() == staked(site(), STATION="101").records()[::2]
    assert "'101' is from the layer 'house'" in result.log
    assert "'Mäe' is from the layer 'marks'" in result.log
    assert "The names include: S1, spare, Mäe, 101" in refusal("stakeout", **{**in_two_layers(), "STATION": "s1"})
    twice = site(points={**SITE, "S1*": (5, 5, 0)})
    assert "2 points are named 'S1'" in refusal("stakeout", **{**in_two_layers(), "CONTROL": twice})


@pytest.mark.parametrize("code", [3067, 4258])
def test_a_namesake_elsewhere_is_warned_of_and_staked_out(code):
    crs, more = f"EPSG:{code}", {"S1": (3, 4, 100), "Mäe": (0, 400, 110.25)}
    given = in_two_layers(crs, crs, more, through=lambda *place: between_crs(3067, code, *place))
    result = run("stakeout", **given, SYSTEM="ETRS-TM35FIN")
    assert "'S1', and the two are 5.000 m apart. The one in 'marks' is taken" in result.warnings
    assert "'Mäe', and the two are 0.250 m apart" in result.warnings
    assert [row["name"] for row in result.records()] == ["Mäe", "101", "<b>2", "S1", "Mäe"]
    assert [row["grid_m"] for row in result.records()] == pytest.approx([400, 300, 200 * 2**0.5, 5, 400], abs=1e-4)


def test_each_layer_has_its_own_fields_and_is_named_on_the_page(tmp_path):
    places, rows = ["Point(106000 6715000)", "Point(106000 6715400)"], [("a", "S1", "100"), ("b", "Mäe", "?")]
    control = layer("Point", "EPSG:3067", places, "name:string,mark:string,top:string", rows)
    control.setName("marks")
    fields = {"NAME_FIELD": "name", "HEIGHT_FIELD": "height", "CONTROL_NAME_FIELD": "mark"}
    given = {**in_two_layers(), **fields, "CONTROL": control, "CONTROL_HEIGHT_FIELD": "top"}
    result = run("stakeout", **given, REPORT=str(tmp_path / "a.pdf"))
    assert [row["dh_m"] for row in result.records()] == [None, -1.5, 4]
    text = " ".join(text_of(result["REPORT"]).split())
    assert "house: The names are from the field 'name'" in text
    assert "marks: The names are from the field 'mark'" in text
    assert text.count("These points have no height") == text.count("marks: These points have no height") == 1


@pytest.mark.parametrize(
    ("crs", "control_crs", "words"),
    [
        ("EPSG:3067", "EPSG:2393", "but 'marks' is in EPSG:2393"),
        ("EPSG:3067", "EPSG:25834", "but 'marks' is in EPSG:25834"),
        ("EPSG:3857", "EPSG:3067", "'house' is in EPSG:3857"),
        ("EPSG:3067", None, "'marks' has no CRS"),
        (None, "EPSG:3067", "'house' has no CRS"),
        ("EPSG:3902", "EPSG:3903", "'house' is in N60, but 'marks' is in N2000"),
    ],
)
def test_two_systems_are_never_mixed(crs, control_crs, words):
    given = in_two_layers(crs, control_crs)
    for system in "ETRS-TM35FIN", "none":
        assert words in refusal("stakeout", **given, SYSTEM=system)


def test_a_plane_says_so():
    no_crs, asked = staked(site(None)), staked(site(None), SYSTEM="none")
    for result in no_crs, asked, staked(site(), SYSTEM="none"):
        assert (result.rows["101"]["ground_m"], result.rows["101"]["angle"]) == pytest.approx((300, 100), abs=1e-9)
        assert "lie on a plane" in result.log
    assert ("has no CRS" in no_crs.warnings, asked.warnings, "read as a plane" in result.warnings) == (True, "", True)
    assert "not used" in staked(site(None), SYSTEM="none", HEIGHT=50).warnings
    assert staked(site(None), SYSTEM="ETRS-TM35FIN").rows == staked(site()).rows


def test_a_local_crs_is_a_plane_only_in_metres():
    points = site(None, (1000, 2000))
    points.setCrs(QgsCoordinateReferenceSystem.fromWkt('LOCAL_CS["Site",UNIT["metre",1]]'))
    result = staked(points)
    assert (result.rows["101"]["ground_m"], result.warnings) == (300, "")
    points.setCrs(QgsCoordinateReferenceSystem.fromWkt('LOCAL_CS["Site",UNIT["foot",0.3048]]'))
    assert "Choose the grid" in refusal("stakeout", INPUT=points, STATION="S1")


@pytest.mark.parametrize("code", [4258, 3857])
def test_degrees_and_web_mercator_need_a_grid(code):
    points = site(f"EPSG:{code}", through=lambda *place: between_crs(3067, code, *place))
    assert "Choose the grid" in refusal("stakeout", INPUT=points, STATION="S1")
    result = staked(points, SYSTEM="ETRS-TM35FIN")
    assert result.rows["101"] == pytest.approx(staked(site()).rows["101"], abs=1e-4)
    assert coordinates(result.layer()).tolist() == coordinates(points)[1:].tolist()


def test_degrees_are_not_taken_for_a_plane():
    def in_degrees(crs):
        return site(crs, through=lambda *place: between_crs(3067, 4258, *place))

    assert "look like degrees" in refusal("stakeout", INPUT=in_degrees(None), STATION="S1")
    assert "look like degrees" in refusal("stakeout", INPUT=in_degrees("EPSG:4326"), STATION="S1", SYSTEM="none")
    assert "lie on a plane" in staked(in_degrees(None), SYSTEM="none").log


@pytest.mark.parametrize(
    ("more", "options", "words"),
    [
        ({}, {"STATION": "mäe"}, "Name of the station: no point is named 'mäe'. The names include: Mäe, S1"),
        ({}, {"BACKSIGHT": "7"}, "Name of the backsight: no point is named '7'"),
        ({"S1*": (5, 5, 0)}, {}, "2 points are named 'S1'"),
        ({"Mäe*": (5, 5, 0)}, {}, "2 points are named 'Mäe'"),
        ({}, {"BACKSIGHT": " S1 "}, "is at the station"),
        ({"Mäe": (0, 0.0002, 0)}, {}, "is at the station"),
        ({"Mäe": (1e9, 0, 0)}, {}, "No sight can be computed to these points"),
    ],
)
def test_a_station_or_backsight_that_cannot_be_used(more, options, words):
    given = {"INPUT": site(points={**SITE, **more}), "STATION": "S1", "BACKSIGHT": "Mäe", **options}
    assert words in refusal("stakeout", **given)


def test_a_station_alone():
    assert "only the station" in refusal("stakeout", INPUT=site(points={"S1": (0, 0, 1)}), STATION="S1")


def test_points_without_a_sight_are_named_and_the_rest_are_computed(tmp_path):
    points = site(points={**SITE, "under": (0, 0, 99), "far": (1e9, 0, 50)})
    result = staked(points, REPORT=str(tmp_path / "a.pdf"))
    assert [result.rows["under"][field] for field in ("angle", "ground_m", "dh_m")] == [None, 0, -1]
    assert (result.rows["far"]["grid_m"], result.rows["101"]) == (None, staked(site()).rows["101"])
    for words in "no direction: under.", "another zone: far.":
        assert words in result.warnings
        assert words in " ".join(text_of(result["REPORT"]).split())


def test_the_page_has_what_is_needed_at_the_station(tmp_path):
    result = staked(site(), REPORT=str(tmp_path / "a.html"), JOB="Töö 12")
    tables = tables_of(result["REPORT"])
    assert [list(row.values()) for row in tables["Station and backsight"]] == [
        ["Station", "S1", "6 715 000.000", "106 000.000", "100.000"],
        ["Backsight", "Mäe", "6 715 400.000", "106 000.000", "110.000"],
    ]
    titles = {"angle": "Angle", "bearing": "Grid bearing", "ground_m": "Ground (m)", "grid_m": "Grid (m)"}
    assert [row["Point"] for row in tables[TABLE]] == ["101", "<b>2"]
    for row in tables[TABLE]:
        for field, title in titles.items():
            assert number(row[title]) == round(result.rows[row["Point"]][field], 3 if "_m" in field else 4)
    path = staked(site(), REPORT=str(tmp_path / "a.pdf"), JOB="Töö 12")["REPORT"]
    text, check_m = " ".join(text_of(path).split()), result.rows["Mäe"]["ground_m"]
    for words in "Job: Töö 12", "scale factor to 1", f"must be {check_m:.3f} m", "The grid is ETRS-TM35FIN.":
        assert words in text
    assert (len(sheets_of(path)), max(word.right for word in words_of(path)) < 195.5) == (1, True)


def test_an_angle_that_rounds_to_a_whole_circle_is_printed_as_zero(tmp_path):
    points = site(None, (0, 0), {**SITE, "101": (-0.00001, 300, 0)})
    for unit, zero in ("gon", "0.0000 gon"), ("degrees", "0.0000°"), ("dms", "0°00′00″"):
        path = staked(points, ANGLE_UNIT=unit, REPORT=str(tmp_path / "a.html"))["REPORT"]
        assert tables_of(path)[TABLE][0]["Angle"] == zero


def test_a_short_backsight_is_warned_of_and_a_distant_one_is_drawn_nearer(tmp_path):
    def page(backsight_m):
        points = site(None, (0, 0), {**SITE, "Mäe": (0, backsight_m, 0)})
        return " ".join(text_of(staked(points, SYSTEM="none", REPORT=str(tmp_path / "a.pdf"))["REPORT"]).split())

    short, fair, distant = page(20), page(160), page(5000)
    assert "only 20.0 m away, and '101' is 300.0 m away. An error of 1 mm at the backsight moves that point" in short
    assert ("by 15.0 mm" in short, "farther backsight" in fair, "drawn nearer" in fair) == (True, False, False)
    assert "drawn nearer" in distant


@pytest.mark.parametrize(("unit", "angle"), [("gon", "100.0000 gon"), ("degrees", "90.0000°"), ("dms", "90°00′00″")])
def test_the_layer_is_styled_and_labelled(unit, angle):
    points = site(None, (0, 0), {"S1": SITE["S1"], "O'Neil": SITE["Mäe"], "101": SITE["101"]})
    result = loaded("stakeout", INPUT=points, STATION="S1", BACKSIGHT="O'Neil", ANGLE_UNIT=unit)

    def values(expression):
        context, found = QgsExpressionContext(), []
        for feature in result.getFeatures():
            context.setFeature(feature)
            found.append(QgsExpression(expression).evaluate(context))
        return found

    assert values(result.renderer().classAttribute()) == [1, 0]
    assert values(result.labeling().settings().fieldName)[1] == f"101\n{angle}\n300.000 m"
    category = result.renderer().categories()[0]
    assert values(category.symbol().symbolLayer(0).geometryExpression())[1].asWkt() == "LineString (0 0, 300 0)"


def test_the_station_and_the_backsight_may_be_in_a_list(tmp_path):
    rows = [f"{name};{ALAND[1] + north},0;{ALAND[0] + east},0;{height}" for name, (east, north, height) in SITE.items()]
    (tmp_path / "kp.csv").write_text("\n".join(["nimi;X;Y;H", *rows]), encoding="utf-8")
    result = staked(site(points={"101": SITE["101"]}), CONTROL=str(tmp_path / "kp.csv"))
    assert result.rows == {name: staked(site()).rows[name] for name in ("Mäe", "101")}
    assert "have no CRS, and are read as" in result.warnings
