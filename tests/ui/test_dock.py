"""The real widgets, driven by keys and clicks."""

import html
import re
from pathlib import Path

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsPointXY,
    QgsProject,
    QgsSettings,
    QgsSnappingConfig,
    QgsTolerance,
)
from qgis.gui import QgsMapCanvasSnappingUtils, QgsMapToolPan
from qgis.PyQt.QtCore import QObject, QPoint, Qt
from qgis.PyQt.QtGui import QColor, QPalette
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from gauss_lambert import classFactory
from gauss_lambert.processing.setup import install_data
from gauss_lambert.ui.point_tab import tab as point_tab
from gauss_lambert.ui.widgets.controls import select
from support import PAPER_POINT_LEST, between_crs, coordinates, point_layer, records, serving, shared


def shown(*labels):
    """What a user reads."""
    text = " ".join(label.text() for label in labels if label.isVisible())
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", text)).split())


def everything(tab):
    return shown(tab.text.message, tab.height_field.message, tab.status, tab.coordinates, tab.distortion, tab.details)


def enter(tab, text, source="L-EST97", target="ETRS89"):
    select(tab.source, source)
    select(tab.target, target)
    tab.text.setText(text)
    return everything(tab)


def press(button):
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def click_map(window, east, north):
    pixel = window.canvas.getCoordinateTransform().transform(QgsPointXY(east, north))
    QTest.mouseClick(
        window.canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(round(pixel.x()), round(pixel.y()))
    )


@pytest.fixture
def line(panel):
    panel.tabs.setCurrentIndex(1)
    return panel.line


def test_typing_the_papers_point(panel):
    tab = panel.point
    enter(tab, "", "Gauss-Lambert-North", "L-EST97")
    QTest.keyClicks(tab.text, "-32800.92 -4759.72")
    text = everything(tab)
    for expected in (
        "Gauss-Lambert-North: X (north) -32 800.92, Y (east) -4 759.72.",
        "The first number is taken as north",
        "L-EST97 copy X (north) 6 518 829.7 Y (east) 553 011.7 Accuracy: about 5 m.",
        "ETRS-TM35FIN copy",
        "1:10000 63.153",
        "ESRI:108272",
    ):
        assert expected in text


def test_bad_input_leaves_a_message_and_no_stale_result(panel):
    tab = panel.point
    assert "59.43" in enter(tab, "6589000 542000")
    assert enter(tab, "6589000 <b>x") == "Give two coordinates, such as 6473836.21, 659464.89, or a sheet name."
    assert (tab.copy.isEnabled(), tab.overlay.band) == (False, None)
    assert "YKJ" in enter(tab, "6675000 3385000")
    assert "can't be converted" in enter(tab, "6675000 385000", "WGS84")
    assert enter(tab, "") == ""


def test_scale_convergence_nak_and_kok(panel):
    tab = panel.point
    text = enter(tab, "6715706.377 106256.36", "ETRS-TM35FIN")
    assert "Convergence -6.22551° Nak 6.22551°" in text
    assert "Sheets: Finland 1:200000 L2" in text
    QTest.keyClicks(tab.declination, "8 30")
    assert "Kok 14.72551°" in everything(tab)
    QTest.keyClicks(tab.declination, "x")
    assert ("Kok" in everything(tab), "not an angle" in shown(tab.declination.message)) == (False, True)
    assert "no single scale" in enter(tab, "6589000 542000", target="ETRS-LAEA")


def test_finnish_heights(panel, nls):
    tab = panel.point
    assert "Height (N2000) 10.289" in enter(tab, "6700000 3210000 10", "YKJ", "ETRS-TM35FIN")
    press(tab.swap)
    assert "X (north) 6 700 000.00 Y (east) 3 210 000.00" in everything(tab)
    assert "Height (N60) 10.000" in everything(tab)
    assert "Height (unchanged) 10.000" in enter(tab, "6589000 542000 10")
    assert not tab.heights.isVisible()


def test_copy_follows_the_settings_and_they_survive_a_restart(panel, plugin):
    enter(panel.point, "58°22′33″N 26°43′34,5″E")
    QTest.keyClick(panel.point.text, Qt.Key.Key_Return)
    assert QApplication.clipboard().text() == "58.37583333, 26.72625000"
    panel.tabs.setCurrentIndex(2)
    for key, value in (
        ("angle_format", "dms"),
        ("copy_order", "east-north"),
        ("copy_separator", "tab"),
        ("decimal_mark", "comma"),
        ("extra_digits", "1"),
    ):
        select(panel.settings.boxes[key], value)
    panel.settings.favourites.findItems("CS63-C2", Qt.MatchFlag.MatchExactly)[0].setCheckState(Qt.CheckState.Checked)
    select(panel.point.target, "WGS84")
    plugin.unload()
    plugin.initGui()
    plugin.gui.action.trigger()
    tab = plugin.gui.panel.point
    tab.text.setText("58°22′33″N 26°43′34,5″E")
    press(tab.copy)
    assert QApplication.clipboard().text() == "26°43′34,5000″\t58°22′33,0000″"
    assert "CS63-C2" in everything(tab)
    tab.coordinates.linkActivated.emit("L-EST97")
    copied = [float(part.replace(",", ".")) for part in QApplication.clipboard().text().split("\t")]
    assert copied == pytest.approx(between_crs(4258, 3301, 26.72625, 58 + 22.55 / 60), abs=1e-4)


def test_damaged_settings_read_as_the_defaults(plugin):
    for key in "source", "extra_digits", "favourites":
        QgsSettings().setValue(f"gauss_lambert/{key}", ["x", 1])
    plugin.gui.action.trigger()
    assert plugin.gui.panel.point.source.currentData() == "L-EST97"


def test_picking_snaps_and_gives_the_tool_back(panel, window):
    vertex, config = point_layer("EPSG:3301", (542000.125, 6589000.5)), QgsSnappingConfig()
    QgsProject.instance().addMapLayer(vertex)
    window.canvas.setLayers([vertex])
    config.setEnabled(True)
    config.setTolerance(10)
    config.setUnits(QgsTolerance.UnitType.Pixels)
    config.setMode(QgsSnappingConfig.SnappingMode.AllLayers)
    snapping = QgsMapCanvasSnappingUtils(window.canvas, window)
    snapping.setConfig(config)
    window.canvas.setSnappingUtils(snapping)
    snapping.locatorForLayer(vertex).init()
    pan = QgsMapToolPan(window.canvas)
    window.canvas.setMapTool(pan)
    press(panel.point.pick)
    click_map(window, 542020, 6589020)
    assert panel.point.text.text() == "N 6589000.5 E 542000.125"
    assert "From the map" in everything(panel.point)
    QTest.mouseClick(window.canvas.viewport(), Qt.MouseButton.RightButton)
    assert (window.canvas.mapTool(), panel.point.pick.isChecked()) == (pan, False)


def test_marker_zoom_and_scratch_layer(panel, window):
    tab = panel.point
    enter(tab, "-32800.92 -4759.72", "Gauss-Lambert-North", "L-EST97")
    press(tab.zoom)
    assert tuple(window.canvas.center()) == pytest.approx(PAPER_POINT_LEST, abs=0.01)
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    assert tuple(tab.overlay.band.getPoint(0)) == pytest.approx(between_crs(3301, 3857, *PAPER_POINT_LEST), abs=0.01)
    press(tab.mark)
    assert tab.overlay.band is None
    press(tab.add)
    press(tab.add)
    (layer,) = QgsProject.instance().mapLayers().values()
    assert coordinates(layer).ravel() == pytest.approx(PAPER_POINT_LEST * 2, abs=1e-3)
    assert (layer.crs().authid(), records(layer)[0]["accuracy_m"]) == ("EPSG:3301", 5)
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem())
    press(tab.zoom)
    assert "The map has no CRS" in everything(tab)


def test_the_worksheet_opens_where_it_applies(panel, monkeypatch):
    opened = []
    monkeypatch.setattr(point_tab.QDesktopServices, "openUrl", lambda url: opened.append(url.toLocalFile()) or True)
    enter(panel.point, "6589000 542000")
    assert not panel.point.worksheet.isEnabled()
    enter(panel.point, "-32800.92 -4759.72", "Gauss-Lambert-North")
    press(panel.point.worksheet)
    assert "6 520 682.59" in Path(opened[0]).read_text(encoding="utf-8")


def test_the_banner_installs_the_files(panel, monkeypatch, tmp_path):
    monkeypatch.setenv("PROJ_USER_WRITABLE_DIRECTORY", str(tmp_path / "proj"))
    monkeypatch.setenv("GAUSS_LAMBERT_DATA", str(tmp_path / "proj"))
    press(panel.banner.dismiss)
    assert not panel.banner.isVisible()
    assert "about 2 m" in enter(panel.point, "6700000 3210000", "YKJ")
    assert "2 m instead of 0.1 m" in shown(panel.banner.message)
    for folder, outcome in (tmp_path, "could not be downloaded"), (shared("data/nls"), ""):
        with serving(folder) as url:
            monkeypatch.setattr(install_data, "CDN", url)
            press(panel.banner.install)
            while panel.banner.install.text() == "Cancel":
                QTest.qWait(10)
        assert (outcome in shown(panel.banner.message), panel.banner.isVisible()) == (True, bool(outcome))
    assert "about 0.1 m" in everything(panel.point)


def test_a_line_between_two_points(line):
    QTest.keyClicks(line.start, "6589000 542000")
    QTest.keyClicks(line.end, "6579000 572000")
    text = shown(line.results)
    assert "Grid → ground m mm ppm Grid 31 622.777 Ellipsoid 31 622.391 -385.2 -12.2" in text
    assert "Azimuth 109.06542° Convergence 0.63221° Arc-to-chord -6.26″ Grid bearing 108.43495°" in text
    assert line.overlay.band.numberOfVertices() == 2
    line.distance.setText("31622,4")
    assert "Measured less coordinates +40.9 mm" in shown(line.results)
    press(line.copy)
    assert "Ellipsoid\t31622.391\t-385.2\t-12.2" in QApplication.clipboard().text().splitlines()
    line.start_height.setText("0")
    line.end_height.setText("40000")
    assert (shown(line.results), "larger than the distance" in shown(line.status)) == ("", True)
    line.end_height.setText("x")
    assert (shown(line.results), shown(line.end_height.message)) == ("", "'x' is not a number")


def test_a_distance_in_a_town(line):
    select(line.mode, "place")
    line.town.setCurrentIndex(line.town.findText("Tartu", Qt.MatchFlag.MatchStartsWith))
    assert "For the total station -65.1 ppm Combined factor 0.999934" in shown(line.results)
    line.distance.setText("5000")
    line.start_height.setText("96.165")
    line.end_height.setText("165.835")
    assert "Horizontal 4 999.515 -485.4 -97.1 Chord 4 999.397 -117.4 -23.5" in shown(line.results)
    select(line.system, "TM-Baltic93")
    assert "only latitudes" in shown(line.status)


def test_a_line_is_picked_with_two_clicks(line, window):
    press(line.pick)
    click_map(window, 541000, 6586000)
    assert shown(line.results) == ""
    click_map(window, 544000, 6586000)
    assert float(re.search(r"ppm Grid (\d) (\d+)", shown(line.results)).expand(r"\1\2")) == pytest.approx(3000, abs=20)


def test_it_fits_320_pixels_and_works_by_keyboard(panel, plugin, window, qgis_app):
    enter(panel.point, "6700000 3210000 10", "YKJ", "Gauss-Lambert-North-offset")
    window.resizeDocks([plugin.gui.dock], [320], Qt.Orientation.Horizontal)
    for index in 2, 1, 0:
        panel.tabs.setCurrentIndex(index)
        qgis_app.processEvents()
        assert (plugin.gui.dock.width(), panel.tabs.currentWidget().horizontalScrollBar().maximum()) == (320, 0)
    tab, reached = panel.point, []
    window.activateWindow()
    tab.source.setFocus()
    qgis_app.processEvents()
    for _ in range(12):
        reached.append(qgis_app.focusWidget())
        QTest.keyClick(qgis_app.focusWidget(), Qt.Key.Key_Tab)
    assert reached == [
        tab.source, tab.swap, tab.target, tab.method, tab.text, tab.pick,
        tab.source_height, tab.target_height, tab.copy, tab.zoom, tab.mark, tab.add,
    ]  # fmt: skip


def test_messages_are_light_on_a_dark_theme(panel):
    palette = QPalette(QColor("#303030"))
    panel.setPalette(palette)
    enter(panel.point, "nonsense")
    assert QColor(re.search("#[0-9a-f]{6}", panel.point.text.message.text())[0]).lightness() > 150


def test_unload_leaves_nothing_behind(window, qgis_app):
    def inventory():
        qgis_app.processEvents()
        objects = sorted(
            type(one).__name__ for one in window.findChildren(QObject) if "Animation" not in type(one).__name__
        )
        added = window.toolbar.actions(), window.menu.actions(), window.locator.filters(), window.canvas.mapTool()
        providers = [provider.id() for provider in qgis_app.processingRegistry().providers()]
        return objects, len(window.canvas.scene().items()), added, providers, QgsExpression.isFunctionName("gl_sheet")

    window.canvas.snappingUtils()
    before, plugin = inventory(), classFactory(window)
    plugin.initGui()
    plugin.gui.action.trigger()
    press(plugin.gui.panel.point.pick)
    click_map(window, 542000, 6589000)
    assert inventory()[1:] != before[1:]
    plugin.unload()
    QTest.qWait(50)
    assert inventory() == before
