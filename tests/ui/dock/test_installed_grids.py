"""Estonia's geoid and height grid in the dock."""

import zipfile
from pathlib import Path

import numpy as np
import pytest
from made_up_grids import gravsoft, height_change, raster, rows, written
from qgis.core import QgsSettings
from qgis.PyQt.QtWidgets import QFileDialog

from gauss_lambert.core.routes.grid_kinds import GEOID, HEIGHT_GRID
from gauss_lambert.ui.widgets import installed_grid
from gauss_lambert.ui.widgets.controls import select
from support import run, write_raster
from ui.driving import enter, open_list, press, shown, unfold, when_read

pytestmark = pytest.mark.usefixtures("grids_folder")
# The made-up geoid is 19.2 m there, and EH2000 − BK77 is 0.194 m.
POINT = "58.5 25.0 30"


@pytest.fixture
def install(monkeypatch):
    def install(widget, path):
        monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (path, ""))
        press(widget.install_button)

    return install


def heights(tab, source):
    unfold(tab)
    enter(tab, POINT, "ETRS89", "L-EST97")
    select(tab.heights.source, source)
    return shown(tab.answer)


def test_the_point_tab_offers_to_install_what_it_lacks(panel, install, tmp_path):
    tab = panel.point
    assert "geoportaal.maaamet.ee" in heights(tab, "ellipsoidal")
    assert not tab.heights.grids[HEIGHT_GRID].isVisible()
    install(tab.heights.grids[GEOID], written(tmp_path / "<b>.txt", rows(height_change)))
    assert "<b>.txt has values of about" in shown(tab.heights)
    install(tab.heights.grids[GEOID], written(tmp_path / "geoid.txt", rows()))
    assert "Height (EH2000) 10.800 ellipsoidal → EH2000: the installed grid geoid.txt" in shown(tab.answer)
    select(tab.heights.target, "BK77")
    assert "not the Land Board's model" in shown(tab.answer)
    install(tab.heights.grids[HEIGHT_GRID], written(tmp_path / "shift.gri", gravsoft(height_change)))
    assert ("Height (BK77) 10.606" in shown(tab.answer), "Land Board" in shown(tab.answer)) == (True, False)
    assert shown(tab.answer).count("as accurate as") == 1


def test_the_settings_tab_keeps_a_doubt_in_sight(panel, install, tmp_path):
    path, row = written(tmp_path / "flat.txt", rows(lambda *_: 0.2)), panel.settings.grids[HEIGHT_GRID]
    run("installgrids", HEIGHT_GRID=path)
    panel.show_tab("settings")
    assert "not the Land Board's model" in shown(row)
    install(row, path)
    assert shown(row).count("not the Land Board's model") == 1
    install(row, written(tmp_path / "good.txt", rows(height_change)))
    assert "Land Board" not in shown(row)


def test_the_settings_tab_shows_and_removes(panel, install, tmp_path, monkeypatch, grids_folder):
    panel.show_tab("settings")
    row = panel.settings.grids[GEOID]
    assert ("is not installed" in shown(row), row.remove_button.isVisible()) == (True, False)
    install(row, written(tmp_path / "geoid.txt", rows()))
    assert "is installed. geoid.txt: 13 × 21 nodes" in shown(row)
    next(grids_folder.iterdir()).write_bytes(b"")
    panel.show_tab("point")
    assert "damaged" in heights(panel.point, "ellipsoidal")
    panel.show_tab("settings")
    assert "damaged" in shown(row)
    for answer in False, True:
        monkeypatch.setattr(installed_grid, "agrees", lambda *_, answer=answer: answer)
        press(row.remove_button)
        assert ("is not installed" in shown(row)) == (not list(grids_folder.iterdir())) == answer
    assert (tmp_path / "geoid.txt").exists()


def test_the_open_line_tab_follows_an_installation(panel, tmp_path):
    panel.show_tab("line")
    tab = panel.line
    unfold(tab)
    tab.start.setText("6589000 542000 30")
    tab.end.setText("6470000 660000 30")
    assert "taken as 19 m" in shown(tab)
    run("installgrids", GEOID=written(tmp_path / "geoid.txt", rows()))
    assert ("from the installed geoid geoid.txt" in shown(tab), "taken as 19 m" in shown(tab)) == (True, False)
    run("installgrids", GEOID=written(tmp_path / "north.txt", rows(latitudes=[59.75, 59.25, 58.75])))
    assert "north.txt does not cover every point" in shown(tab.status)


def test_the_list_tab_follows_a_new_grid_of_the_same_name(panel, tmp_path, qgis_app):
    (tmp_path / "a.csv").write_text("lat;lon;H\n58.5;25.0;30\n58.6;25.1;31\n", encoding="utf-8")
    panel.show_tab("list")
    tab = panel.list
    open_list(tab, tmp_path / "a.csv", "ETRS89")
    select(tab.heights.source, "BK77")
    seen = []
    for change in 0.2, 0.25:
        run("installgrids", HEIGHT_GRID=written(tmp_path / "shift.txt", rows(lambda *_, change=change: change)))
        assert f"{30 + change:.3f} BK77 → EH2000: the installed grid shift.txt" in when_read(tab)
        seen.append(tab.rows)
    assert seen[0] is not seen[1]


def test_the_files_that_1_1_0_remembered_are_installed(plugin, tmp_path):
    for key, value in ("geoid", 18.5), ("height_grid", 0.25):
        path = write_raster(tmp_path / f"{key}.tif", np.full((1, 1), value), (21, 8, 0, 60, 0, -3), "EPSG:4258")
        QgsSettings().setValue(f"gauss_lambert/{key}", path)
    plugin.gui.action.trigger()
    Path(path).unlink()
    tab = plugin.gui.panel.point
    assert "Height (EH2000) 11.500" in heights(tab, "ellipsoidal")
    assert "Height (EH2000) 30.250" in heights(tab, "BK77")
    assert QgsSettings().value("gauss_lambert/geoid") == ""


def test_a_remembered_raster_in_an_archive_is_installed_and_its_warnings_are_shown(plugin, tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.write(raster(tmp_path / "a.tif", crs="EPSG:4258"), "est-geoid2011.tif")
    QgsSettings().setValue("gauss_lambert/geoid", f"/vsizip/{tmp_path}/a.zip/est-geoid2011.tif")
    plugin.gui.action.trigger()
    tab = plugin.gui.panel.point
    assert "Height (EH2000) 10.800" in heights(tab, "ellipsoidal")
    assert "a geoid from before 2017" in shown(tab.heights)
    run("installgrids", GEOID=written(tmp_path / "geoid.txt", rows()))
    assert "before 2017" not in shown(tab.heights)


def test_one_that_is_gone_is_named_and_stays_remembered(plugin, tmp_path):
    QgsSettings().setValue("gauss_lambert/height_grid", str(tmp_path / "gone.tif"))
    plugin.gui.action.trigger()
    tab = plugin.gui.panel.point
    assert "not the Land Board's model" in heights(tab, "BK77")
    assert "The file that you chose earlier is not used. There is no file" in shown(tab.heights)
    assert QgsSettings().value("gauss_lambert/height_grid").endswith("gone.tif")
