"""A local grid is fitted in its window, and is then a system like any other."""

from pathlib import Path
from urllib.parse import unquote, urlparse

import numpy as np
import pytest
from desktop.application import wait_for
from desktop.drawn_data import points, write_layer
from drawn_scans import bright_spot
from surveyed_marks import GOOD_MARKS, MARKS, leave_one_out_m, list_text, miss_of, similarity_of

from support import write_raster

TABLE, NAME = "Control points", "Tartu 1962"
ON_THE_MAP = """
from qgis.gui import QgsRubberBand
canvas = iface.mapCanvas()
bands = [one for one in canvas.scene().items() if isinstance(one, QgsRubberBand) and one.numberOfVertices()]
answer = len(bands), type(canvas.mapTool()).__name__ == "Picker"
"""
OLD_PLACES = [4500.25 + 5400.75j, 5200.5 + 5900.125j]
COLUMNS = {
    name: [str(value) for value in values]
    for name, values in zip(("mark", "old_x", "old_y", "new_x", "new_y"), zip(*GOOD_MARKS))
}


def open_window(desktop):
    desktop.open("Fit a local grid…")
    desktop.choose("New coordinates in", "L-EST97")


def wait_for_rows(desktop, count):
    desktop.read(f"Points in the fit: {count} of")
    return desktop.cells(TABLE)


def places_of(layer):
    return [complex(*vertex) for vertex in layer["vertices"]]


def number(text):
    return float("".join(text.split()))


def fit_and_save(desktop, tmp_path):
    (tmp_path / "marks.csv").write_text(list_text(MARKS), encoding="utf-8")
    open_window(desktop)
    desktop.press("Open…")
    desktop.pick_file(tmp_path / "marks.csv")
    assert [row[0] for row in wait_for_rows(desktop, 6) if row[-1] == "Suspected blunder"] == ["D"]
    desktop.write("Name of the system", NAME, enter=True)
    desktop.press("Save the system")
    desktop.read("These suspected blunders are still ticked: D.")
    desktop.press("No")
    desktop.read("Nothing was saved.")
    desktop.click_tick(TABLE, "D")
    left_out = wait_for_rows(desktop, 5)[3]
    assert (left_out[7], left_out[-1]) == (f"{abs(miss_of(MARKS[3], GOOD_MARKS)):.3f}", "Left out")
    desktop.read(f"Similarity: shift, rotation and scale {leave_one_out_m(GOOD_MARKS):.3f} m ← Best supported")
    desktop.press("Save the system")
    desktop.read(f"You can now choose '{NAME}'")
    desktop.picture("pictures/fit.png")
    left, top, right, bottom = desktop.frame_of("front")
    assert (left >= 0, top >= 0, right < 1366 - 300, bottom < 768 - 60) == (True,) * 4


def convert_a_layer(desktop, layer, source, target):
    desktop.open("Convert a layer…")
    desktop.choose("Input layer", layer)
    desktop.choose("Source system", source)
    desktop.choose("Target system", target)
    desktop.run_and_close()


def test_six_points_with_a_blunder_make_a_system_that_outlasts_a_restart(new_desktop, archive, tmp_path, pytestconfig):
    desktop = new_desktop(archive, pictures=pytestconfig.getoption("--pictures"))
    fit_and_save(desktop, tmp_path)
    desktop.quit()
    desktop.start()
    expected = [similarity_of(GOOD_MARKS)(place) for place in OLD_PLACES]

    rows = [f"P{index};{place.imag};{place.real}" for index, place in enumerate(OLD_PLACES)]
    (tmp_path / "pegs.csv").write_text("\n".join(["name;north;east", *rows]), encoding="utf-8")
    desktop.open("Convert a coordinate list")
    desktop.choose("Source system", NAME)
    desktop.choose("Target system", "L-EST97")
    desktop.press("Open…")
    desktop.pick_file(tmp_path / "pegs.csv")
    desktop.press("Convert the list")
    assert places_of(desktop.layer("pegs (")) == pytest.approx(expected, abs=0.001)

    shapes = points((place.real, place.imag) for place in OLD_PLACES)
    desktop.add_layer(write_layer(tmp_path / "plots.shp", None, shapes), "plots")
    convert_a_layer(desktop, "plots", NAME, "L-EST97")
    layer = desktop.layer(f"plots ({NAME} → L-EST97)")
    assert (layer["crs"], places_of(layer)) == ("EPSG:3301", pytest.approx(expected, abs=0.001))
    convert_a_layer(desktop, layer["name"], "The layer's own CRS", NAME)
    back = wait_for(lambda: [one for one in desktop.layers() if one["name"].endswith(f"→ {NAME})")])
    assert places_of(back[0]) == pytest.approx(OLD_PLACES, abs=0.001)

    values = np.zeros((41, 41), np.uint8)
    values[19:22, 19:22] = 250
    corner = OLD_PLACES[0] - 0.41 + 0.41j
    scan = write_raster(tmp_path / "plan.tif", values, (corner.real, 0.02, 0, corner.imag, 0, -0.02), None)
    desktop.add_layer(scan, "plan", "gdal")
    desktop.open("All tools", "Reproject raster…")
    desktop.choose("Source system", NAME)
    desktop.choose("Target system", "L-EST97")
    desktop.run_and_close()
    # Within a pixel. The blunder would have moved it by several.
    assert abs(bright_spot(desktop.layer("plan (")["source"], expected[0]) - expected[0]) < 0.02

    desktop.start_afresh()
    desktop.show_map("EPSG:3301", 657000, 6473000, 661000, 6476000)
    desktop.open("Fit a local grid…")
    desktop.choose_from("From a saved system", NAME)
    assert [row[0] for row in wait_for_rows(desktop, 5) if row[-1] == "Left out"] == ["D"]
    desktop.press("Rigid: shift and rotation, with scale 1")
    desktop.press("Save the system")
    desktop.read(f"There is a system named '{NAME}' already.")
    desktop.press("Yes")
    desktop.read("Saved.")

    desktop.press("Click on the map")
    assert desktop.python(ON_THE_MAP) == (1, True)
    desktop.turn_off("gauss_lambert")
    assert (desktop.titles(), desktop.python(ON_THE_MAP)) == ([], (0, False))


@pytest.fixture
def empty_window(desktop):
    """The window keeps its points when it is closed."""
    yield
    desktop.close_windows()
    desktop.open("Fit a local grid…")
    desktop.press("Clear")
    if "Discard them?" in desktop.read_any(["Discard them?", "Open or paste points"]):
        desktop.press("Yes")
    desktop.read("Open or paste points")


@pytest.mark.usefixtures("empty_window")
def test_pasted_points_are_put_right_and_reported(desktop, tmp_path):
    open_window(desktop)
    mirrored = [(name, y, x, north, east) for name, x, y, north, east in MARKS]
    desktop.copy_text(list_text(mirrored, "Point;Old X;Old Y;New X;New Y"))
    desktop.press("Paste")
    desktop.read("The control points are mirrored")
    desktop.press("Swap old north and east")
    desktop.read("These points may be blunders: D.")
    desktop.choose("New X (north)", "New Y")
    desktop.read("Check the new coordinates")
    desktop.press("Swap new north and east")
    desktop.read("These points may be blunders: D.")

    desktop.click_cell(TABLE, "F", 1)
    desktop.press("Remove the selected rows")
    wait_for_rows(desktop, 5)
    desktop.press("Add a row")
    for column, value in (*enumerate(MARKS[5][1:], 1), (0, "F")):
        desktop.type_in_cell(TABLE, "6", column, str(value))
    assert [(row[0], *map(number, row[1:5])) for row in wait_for_rows(desktop, 6)] == MARKS
    desktop.click_tick(TABLE, "D")
    wait_for_rows(desktop, 5)
    desktop.press("Close")
    desktop.open("Fit a local grid…")

    desktop.write("Name of the system", NAME)
    desktop.write("Job", "Boundary of Pargi 4")
    desktop.write("Author", "Mari Maasikas", enter=True)
    desktop.choose("Turn in", "gon")
    desktop.read("gon, clockwise")
    desktop.press("Make the report…")
    desktop.write("fileNameEdit", str(tmp_path / "report"))
    desktop.close_popups()
    desktop.press("Save")
    path = Path(unquote(urlparse(desktop.opened_page()).path))
    assert (path, path.read_bytes()[:4]) == (tmp_path / "report.pdf", b"%PDF")
    desktop.press("Help")
    assert desktop.opened_page().endswith("control-points.html")

    desktop.add_layer(write_layer(tmp_path / "marks.gpkg", 3301, points([(0, 0)] * 5), **COLUMNS), "marks")
    desktop.choose_from("From a layer", "marks")
    desktop.read("Discard them?")
    desktop.press("Yes")
    desktop.read("marks: Points in the fit: 5 of 5.")


@pytest.mark.usefixtures("empty_window")
def test_pairs_are_clicked_on_the_map(desktop, tmp_path):
    marks = MARKS[:3]
    old, new = [(y, x) for _, x, y, _, _ in marks], [(east, north) for *_, north, east in marks]
    desktop.add_layer(write_layer(tmp_path / "new.gpkg", 3301, points(new)), "new")
    desktop.add_layer(write_layer(tmp_path / "old.shp", None, points(old)), "old")
    desktop.show_map("EPSG:3301", 657000, 6473000, 661000, 6476000)
    desktop.snap_to_all_layers()
    open_window(desktop)
    desktop.press("Click on the map")
    desktop.choose("Layer in the old coordinates", "old")
    wait_for(lambda: desktop.frame_of("front")[1] > 300)
    for name, (old_place, new_place) in enumerate(zip(old, new), 1):
        desktop.read("Click the old place")
        desktop.press("Zoom to the old layer")
        desktop.click_map_near(*old_place)
        desktop.read(f"Click the new place of point {name}")
        desktop.menu("View", "Pan Map")
        desktop.show_map("EPSG:3301", 657000, 6473000, 661000, 6476000)
        desktop.read("To go on clicking")
        desktop.press("Pick from the map")
        desktop.click_map_near(*new_place)
    assert [tuple(map(number, row[1:5])) for row in wait_for_rows(desktop, 3)] == [mark[1:] for mark in marks]
    desktop.press("Finish clicking")
    wait_for(lambda: desktop.frame_of("front")[3] < 768)
    desktop.read(f"Similarity: shift, rotation and scale {leave_one_out_m(marks):.3f} m")
