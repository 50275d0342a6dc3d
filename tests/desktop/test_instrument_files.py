"""From a layer and from a list to a file that an instrument takes."""

import pytest
from desktop.drawn_data import write_layer
from point_readers import points_in

from support import PAPER_POINT_LEST, between_crs


def test_a_layer_is_exported_from_the_menu(desktop, tmp_path):
    corners = ["POINT Z (385700.25 6672100.5 12.5)", "POINT Z (385720.25 6672110.5 12.75)"]
    source = write_layer(tmp_path / "corners.gpkg", 3067, corners, nimi=["101", "Pää"], koodi=["200", "201"])
    desktop.add_layer(source, "corners")
    desktop.open("Export points for an instrument…")
    desktop.read("Keep the coordinates as they are")
    desktop.write("File for the instrument", str(tmp_path / "stake.gsi"))
    desktop.choose("Target system", "ETRS-GK25")
    log = desktop.run_and_close()
    assert "Pää → Paa" in log
    assert "Points written as Leica GSI-16: 2." in log
    first, second = points_in(tmp_path / "stake.gsi")
    east, north = between_crs(3067, 3879, 385700.25, 6672100.5)
    assert first == pytest.approx(("101", north, east, 12.5, "200"), abs=0.0005)
    assert second[0] == "Paa"


def test_the_list_tab_saves_a_gsi_file(desktop, tmp_path):
    rows = "nr;X;Y;H;kood;liik\n1;-32800,92;-4759,72;45,3;KP;kivi\n2;-32810,92;-4769,72;46,3;KP;toru\n"
    (tmp_path / "marks.csv").write_text(rows, encoding="utf-8")
    desktop.open("Convert a coordinate list")
    desktop.choose("Source system", "Gauss-Lambert, north zone")
    desktop.choose("Target system", "L-EST97")
    desktop.press("Open…")
    desktop.pick_file(tmp_path / "marks.csv")
    desktop.read("Points: 2.", "dock")
    desktop.press("Layer and file")
    desktop.write("Save the converted list", "stake.gsi", enter=True)
    assert "new columns" not in desktop.read("The file is Leica GSI-16", "dock")
    desktop.choose("Code column", "liik")
    desktop.press("Convert the list")
    desktop.read("These columns are left out: 'kood'.", "dock")
    desktop.press("Layer and file: stake.gsi")
    assert points_in(tmp_path / "stake.gsi")[0] == ("1", *PAPER_POINT_LEST[::-1], 45.3, "kivi")
