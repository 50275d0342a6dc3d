"""A folder of scans is placed from the toolbox, where the run and its two threads are in the background."""

from drawn_folders import error_px, folder_of
from drawn_sheets import Scan, soviet


def test_a_folder_is_placed_from_the_toolbox(desktop, tmp_path):
    good, bare = Scan(soviet(35, 54, 3, 4)), Scan(soviet(35, 54, 4, 3), has_grid=False)
    folder = folder_of(tmp_path / "Võru", {"O35-054-3-4.jpg": good, "O35-054-4-3.jpg": bare})
    desktop.open("All tools", "Place a folder of scanned sheets…")
    desktop.write("Folder of scans", str(folder))
    desktop.choose("Target system", "L-EST97")
    desktop.write("Mosaic", str(tmp_path / "all.vrt"))
    log = desktop.run_and_close()
    assert "The output folder is temporary" in log
    assert "For review: 1." in log
    assert [desktop.layer(name)["crs"] for name in ("Index of Võru", "all")] == ["EPSG:3301"] * 2
    assert desktop.layers()[0]["name"] == "Index of Võru"
    assert error_px(tmp_path / "all.vrt", good) < 1
