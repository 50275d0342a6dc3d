"""The ways in for control points: lists, the Georeferencer's files and layers, with or without the four fields."""

import re
import textwrap

import numpy as np
import pytest
from list_support import CASES
from osgeo import gdal

from support import ROOT, between_crs, coordinates, layer, point_layer, refusal, run

OLD = [(1000, 2000), (1100, 3000), (2000, 3100), (2100, 2000), (1400, 2600)]
"""North first, like the lists."""
ROWS = [(f"Mäe {n}", x + 0.5, y + 0.25, x + 6473000.5, y + 657000.25) for n, (x, y) in enumerate(OLD)]
THERE = pytest.approx((659500, 6474500), abs=1e-3)
NAMES = [row[0] for row in ROWS]


def fitted(control, **options):
    given = {"INPUT": point_layer(None, (2500, 1500)), "TARGET": "L-EST97", "RESIDUALS": "memory:"}
    return run("fitcontrolpoints", CONTROL=control, **{**given, **options})


def place(result):
    return coordinates(result["OUTPUT"])[0]


def written(path, heading, separator=";", mark=",", encoding="utf-8", rows=ROWS):
    lines = [separator.join(str(cell).replace(".", mark) for cell in row) for row in rows]
    path.write_text("\n".join([*heading, *lines, ""]), encoding=encoding)
    return str(path)


def test_the_georeferencers_file():
    result = fitted(str(CASES / "11g_georeferencer.points"), INPUT=point_layer(None, (1500, 2500)))
    assert place(result) == THERE


@pytest.mark.parametrize(
    "fields", [{}, {"FROM_NORTH": "sourceY", "FROM_EAST": "sourceX", "TO_NORTH": "mapY", "TO_EAST": "mapX"}]
)
@pytest.mark.parametrize("suffix", [".points", ".csv"])
def test_a_point_that_is_switched_off_stays_out(tmp_path, fields, suffix):
    lines = (CASES / "28-georeferencer.points").read_text(encoding="utf-8").splitlines()
    path = tmp_path / f"marks{suffix}"
    path.write_text("\n".join(lines[suffix == ".csv" :]), encoding="utf-8")
    result = fitted(str(path), **fields)
    assert (*place(result), result["RMS_M"]) == pytest.approx((592500, 6521500, 0), abs=1e-6)
    assert "switched off: 5." in result.warnings


@pytest.mark.parametrize("fields", [{}, {"FROM_NORTH": "x", "FROM_EAST": "y", "TO_NORTH": "N", "TO_EAST": "E"}])
@pytest.mark.parametrize(
    ("name", "heading", "options"),
    [
        ("a.csv", ["nimi;x;y;N;E"], {}),
        ("a.csv", ["nimi;x;y;N;E"], {"encoding": "cp1257"}),
        ("a.csv", ["nimi,x,y,N,E"], {"separator": ",", "mark": "."}),
        ("a.txt", ["Tartu linna punktid", "", "nimi\tx\ty\tN\tE"], {"separator": "\t"}),
        ("a.koord", ["nimi;x;y;N;E"], {}),
    ],
)
def test_lists_as_they_are_found(tmp_path, name, heading, options, fields):
    rows = [*ROWS, ("Kadunud", 1500.5, 2500.5, 0, 0)]
    result = fitted(written(tmp_path / name, heading, rows=rows, **options), **fields)
    assert place(result) == THERE
    assert [row["nimi"] for row in result.records("RESIDUALS")] == NAMES
    assert "unknown coordinates: Kadunud." in result.warnings


@pytest.mark.parametrize(
    ("fields", "order"),
    [
        ("id old_x old_y new_x new_y", (0, 1, 2, 3, 4)),
        ("id new_x new_y old_x old_y", (0, 3, 4, 1, 2)),
        ("id old_x old_y new_x new_y", (0, 2, 1, 4, 3)),
        ("id x1 y1 x2 y2", (0, 1, 2, 3, 4)),
        ("id k1 k2 k3 k4", (0, 1, 2, 3, 4)),
        ("id from_east from_north to_north to_east", (0, 2, 1, 3, 4)),
        ("nimi vana_x vana_y uus_x uus_y", (0, 1, 2, 3, 4)),
    ],
)
def test_a_layers_four_fields_are_guessed(fields, order):
    kinds = ",".join(f"{name}:{'double' if n else 'string'}" for n, name in enumerate(fields.split()))
    result = fitted(layer("None", None, [None] * 5, kinds, [[row[at] for at in order] for row in ROWS]))
    assert (place(result), "Old north and east: '" in result.log) == (THERE, True)


def test_a_geopackages_points_go_by_their_names_and_keep_their_types(tmp_path):
    rows = [*ROWS[:4], (*ROWS[4][:4], ROWS[4][4] + 3)]
    text = written(tmp_path / "a.csv", ["mark,x1,y1,x2,y2"], ",", ".", rows=rows)
    gdal.VectorTranslate(str(tmp_path / "a.gpkg"), gdal.OpenEx(text, open_options=["AUTODETECT_TYPE=YES"]))
    for fields in {}, {"FROM_NORTH": "x1", "FROM_EAST": "y1", "TO_NORTH": "x2", "TO_EAST": "y2"}:
        result = fitted(str(tmp_path / "a.gpkg"), **fields)
        assert "These points may be blunders: Mäe 4." in result.warnings
        assert result.records("RESIDUALS")[0]["x1"] == 1000.5


def test_a_stray_byte_in_a_name_stops_no_run_with_chosen_fields(tmp_path):
    path = tmp_path / "a.csv"
    written(path, ["nimi;x;y;N;E"])
    path.write_bytes(path.read_bytes().replace(b" 1", b"\xff1"))
    assert place(fitted(str(path), FROM_NORTH="x", FROM_EAST="y", TO_NORTH="N", TO_EAST="E")) == THERE


def test_chosen_fields_are_taken_whatever_their_names():
    for names in ("4", "3", "2", "1"), ("east", "north", "lon", "lat"):
        table = layer("None", None, [None] * 5, ",".join(f"{name}:double" for name in names), [row[1:] for row in ROWS])
        assert place(fitted(table, **dict(zip(("FROM_NORTH", "FROM_EAST", "TO_NORTH", "TO_EAST"), names)))) == THERE


def test_fields_that_only_qgis_names_still_work(tmp_path):
    path = written(tmp_path / "a.csv", [], ",", ".", rows=[row[1:] for row in ROWS])
    result = fitted(path, FROM_NORTH="field_1", FROM_EAST="field_2", TO_NORTH="field_3", TO_EAST="field_4")
    assert (place(result), len(result.records("RESIDUALS"))) == (THERE, 5)


def test_old_coordinates_in_degrees_and_in_a_foreign_crs(tmp_path):
    east, north = np.array([row[4] for row in ROWS]), np.array([row[3] for row in ROWS])
    for code in 4258, 3857:
        x, y = between_crs(3301, code, east, north)
        path = written(tmp_path / f"{code}.csv", ["id;old north;old east;X;Y"], rows=zip(NAMES, y, x, north + 2, east))
        source = point_layer(f"EPSG:{code}", between_crs(3301, code, 659500, 6474498))
        assert place(fitted(path, INPUT=source, SOURCE="layer")) == THERE


def test_what_cannot_be_read_says_why(tmp_path):
    given = {"INPUT": point_layer(None, (0, 0)), "TARGET": "L-EST97"}
    one_pair = written(tmp_path / "a.csv", ["id;X;Y"], rows=[(row[0], *row[3:]) for row in ROWS])
    assert "FROM_NORTH" in refusal("fitcontrolpoints", CONTROL=one_pair, **given)
    assert "different fields" in refusal("fitcontrolpoints", CONTROL=one_pair, TO_NORTH="X", TO_EAST="X", **given)
    assert "gone.points" in refusal("fitcontrolpoints", CONTROL=str(tmp_path / "gone.points"), **given)
    path = written(tmp_path / "b.points", ["id;x;y;N;E"])
    assert "is read by this run" in refusal("fitcontrolpoints", CONTROL=path, REPORT=path, **given)


def test_a_guess_that_mirrors_the_points_is_refused(tmp_path):
    path = written(tmp_path / "a.csv", ["id;x;y;X2;Y2"], rows=[(n, y, x, *new) for n, x, y, *new in ROWS])
    given = {"INPUT": point_layer(None, (0, 0)), "TARGET": "L-EST97", "MODEL": "affine"}
    assert "mirrored. Choose the four fields" in refusal("fitcontrolpoints", CONTROL=path, **given)


def test_the_manuals_table(tmp_path):
    table = re.search(r"```text\n(.*?) *```", (ROOT / "docs/control-points.md").read_text(encoding="utf-8"), re.S)[1]
    (tmp_path / "town.csv").write_text(textwrap.dedent(table), encoding="utf-8")
    result = fitted(str(tmp_path / "town.csv"))
    assert (place(result), result.warnings) == (pytest.approx((659500, 6474500), abs=0.02), "")
