"""Each of these once gave a wrong answer that looked right."""

import shutil

import numpy as np
import pytest
from desktop.drawn_data import points, write_layer
from drawn_scans import write_image

from support import between_crs, shared, write_raster


def open_list(desktop, path, *rows):
    path.write_text("\n".join(rows), encoding="utf-8")
    desktop.press("Open…")
    desktop.pick_file(path)
    desktop.read(f"{path.name} Rows:", "dock")


def test_a_height_is_what_the_user_or_the_input_says(new_desktop, archive, tmp_path):
    desktop = new_desktop(archive)
    shutil.copytree(shared("data/nls"), desktop.home / ".local/share/proj", dirs_exist_ok=True)
    desktop.open("Convert a point")
    desktop.choose("Source system", "ETRS89, degrees")
    desktop.choose("Target system", "ETRS-GK25")
    desktop.write("Point", "60.20801234 24.92904321 42.512")
    desktop.read("Height (unchanged) 42.512", "dock")
    desktop.write("Point", "60.20801234 24.92904321 h=42.512")
    assert "the height is ellipsoidal" in desktop.read("Height (N2000) 24.853", "dock")

    desktop.open("Convert a coordinate list")
    desktop.choose("Source system", "ETRS89, degrees")
    desktop.choose("Target system", "ETRS-GK25")
    open_list(desktop, tmp_path / "gnss.csv", "id,lat,lon,Ellipsoidal height", "1,60.20801234,24.92904321,42.512")
    assert "By 'Ellipsoidal height'" in desktop.read("Height (N2000) 24.853", "dock")
    assert desktop.place_of("Heights: ellipsoidal → N2000") < desktop.place_of("Convert the list")
    desktop.press("Convert the list")
    assert desktop.layer("gnss")["heights"] == [pytest.approx(24.853, abs=0.001)]

    open_list(desktop, tmp_path / "old.csv", "id,lat,lon,H", "1,60.20801234,24.92904321,61.23")
    desktop.press("Heights: unchanged")
    desktop.choose("Source heights", "N60 (Finland)")
    desktop.read("Height (N2000) 61.484", "dock")
    open_list(desktop, tmp_path / "next.csv", "id,lat,lon,H", "1,60.20801234,24.92904321,61.23")
    desktop.read("Height (unchanged) 61.230", "dock")
    desktop.choose("Source heights", "N60 (Finland)")

    desktop.quit()
    desktop.start()
    desktop.open("Convert a coordinate list")
    open_list(desktop, tmp_path / "tomorrow.csv", "id,lat,lon,H", "1,60.20801234,24.92904321,61.23")
    assert "Your last choice was N60" in desktop.read("Height (unchanged) 61.230", "dock")
    desktop.press("Convert the list")
    assert desktop.layer("tomorrow")["heights"] == [61.23]


def test_the_scan_dialog_asks_which_countrys_sheet_it_is(desktop, tmp_path):
    desktop.open("Place a scanned map sheet…")
    desktop.choose("Target system", "ETRS-TM35FIN")
    desktop.press("Open a scan…")
    desktop.pick_file(write_image(tmp_path / "422407_1974.jpg", np.full((600, 600), 90)))
    for corner in (50, 50), (550, 50), (550, 550), (50, 550):
        desktop.read("corner of the map's inner frame")
        desktop.click_scan(*corner)
    desktop.read("This name fits more than one sheet")
    assert (desktop.words("Target system"), desktop.is_enabled("Place the sheet")) == ("ETRS-TM35FIN", False)
    desktop.choose("The sheets that fit", "4224 07: Finland, old KKJ sheets")
    desktop.read("the sheet is not checked")
    desktop.press("Place the sheet")
    west, south, east, north = desktop.layer("422407_1974")["extent"]
    # By the rule of the division, the sheet's middle is at north 6 955 000, east 4 485 000 in KKJ's zone 4.
    middle = between_crs(2394, 3067, 4485000, 6955000)
    assert ((west + east) / 2, (south + north) / 2) == pytest.approx(middle, abs=30)


@pytest.mark.parametrize("left_over", ["L-EST97", "Pulkovo 1942, zone 5"])
def test_a_list_of_degrees_is_offered_todays_system_first(desktop, tmp_path, left_over):
    desktop.open("Convert a coordinate list")
    desktop.choose("Source system", left_over)
    (tmp_path / "gps.csv").write_text("name,lat,lon\na,58.3801,26.7225\nb,58.3812,26.7301\n", encoding="utf-8")
    desktop.press("Open…")
    desktop.pick_file(tmp_path / "gps.csv")
    assert desktop.read("Choose the right one:", "dock").split("Choose the right one: ")[1].startswith("ETRS89, deg")


def test_a_mapinfo_scan_on_datum_28_gets_a_warning_that_names_kkj(desktop, tmp_path):
    write_image(tmp_path / "sheet.tif", np.full((100, 100), 90))
    (tmp_path / "sheet.tab").write_text(
        '!table\n!version 300\n!charset WindowsLatin1\n\nDefinition Table\n  File "sheet.tif"\n  Type "RASTER"\n'
        '  (2480000,6830000) (0,0) Label "Pt 1",\n  (2490000,6830000) (100,0) Label "Pt 2",\n'
        '  (2490000,6820000) (100,100) Label "Pt 3"\n'
        '  CoordSys Earth Projection 24, 28, "m", 24, 0, 1, 2500000, 0\n  Units "m"\n',
        encoding="ascii",
    )
    desktop.add_layer(str(tmp_path / "sheet.tif"), "sheet", "gdal")
    desktop.open("All tools", "Reproject raster…")
    desktop.choose("Target system", "ETRS-TM35FIN")
    assert "The CRS has the grid of KKJ, zone 2 (KKJ2), but another datum, and that moves the result by 13" in (
        desktop.run()
    )


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "tif"])
def test_running_again_with_another_target_moves_the_loaded_layer_too(desktop, tmp_path, suffix):
    place = 542000, 6589000
    if suffix == "tif":
        cells = np.ones((9, 9), np.uint8)
        source = write_raster(tmp_path / "in.tif", cells, (541991, 2, 0, 6589009, 0, -2), "EPSG:3301")
        desktop.add_layer(source, "in", "gdal")
    else:
        desktop.add_layer(write_layer(tmp_path / "in.gpkg", 3301, points([place])), "in")
    desktop.open(*(("All tools", "Reproject raster…") if suffix == "tif" else ("Convert a layer…",)))
    desktop.write("Reprojected" if suffix == "tif" else "Converted layer", str(tmp_path / f"out.{suffix}"))
    for target in "TM-Baltic93", "ETRS-TM35FIN":
        desktop.tab("Parameters")
        desktop.choose("Target system", target)
        desktop.run()
    loaded = [layer for layer in desktop.layers() if f"out.{suffix}" in layer["source"]]
    assert {layer["crs"] for layer in loaded} == {"EPSG:3067"}
    for layer in loaded:
        assert np.reshape(layer["extent"], (2, 2)).mean(axis=0) == pytest.approx(between_crs(3301, 3067, *place), abs=2)
        assert "Baltic93" not in " ".join([layer["name"], *layer["history"]])
