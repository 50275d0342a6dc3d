"""Picking from the map."""

import re

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject, QgsSnappingConfig, QgsTolerance
from qgis.gui import QgsMapCanvasSnappingUtils, QgsMapToolPan
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from gauss_lambert.ui.widgets.controls import select
from support import PAPER_POINT_LEST, point_layer
from ui.driving import click_map, press, shown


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
    assert "Snapped to a feature" in shown(panel.point)
    assert "Accuracy: exact" in shown(panel.point)
    QTest.mouseClick(window.canvas.viewport(), Qt.MouseButton.RightButton)
    assert (window.canvas.mapTool(), panel.point.pick.isChecked()) == (pan, False)


@pytest.mark.parametrize("crs", ["EPSG:3301", "EPSG:4326", "EPSG:3857"])
def test_a_click_is_as_good_as_a_pixel(panel, window, crs):
    tab, pixel_m = panel.point, window.canvas.mapUnitsPerPixel()
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
    select(tab.target, "L-EST97")
    press(tab.pick)
    click_map(window, *window.canvas.center())
    assert re.fullmatch(r"N \d+(\.\d)? E \d+(\.\d)?", tab.text.text())
    # A map in degrees has pixels twice as high as they are wide.
    assert 0.8 < float(re.search(r"Accuracy: about (\S+) m", shown(tab))[1]) / pixel_m < 2.5
    assert "A click on the map, good to about" in shown(tab)


def test_a_click_is_a_place_in_any_source_and_takes_no_shift_there_and_back(panel, window):
    tab = panel.point
    select(tab.target, "L-EST97")
    tab.text.take_from_map(window.canvas, QgsPointXY(*PAPER_POINT_LEST), is_snapped=True)
    answer = shown(tab.answer)
    select(tab.source, "Gauss-Lambert-North")
    assert (tab.text.text(), shown(tab.answer)) == ("N -32800.92 E -4759.72", answer)
    select(tab.source, "Helsinki-local")
    assert (tab.text.text().startswith("N 58.8056"), shown(tab.answer)) == (True, answer)


def test_a_map_without_a_crs_says_so(panel, window):
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem())
    press(panel.point.pick)
    click_map(window, *window.canvas.center())
    assert "The map has no CRS" in shown(panel.point)
