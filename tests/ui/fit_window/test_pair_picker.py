"""Pairs of places that are clicked on the map."""

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsSnappingConfig,
    QgsSnappingUtils,
    QgsVectorLayer,
)
from qgis.gui import QgsMapToolPan
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from gauss_lambert.ui.fit_window.window import FitWindow
from support import between_crs
from ui.driving import click_map, press, shown
from ui.fit_window.fit_driving import NEW_EAST, NEW_NORTH, OLD_EAST, OLD_NORTH, REMARK, column, numbers

OLD, NEW = (4210.351, 5120.182), (658271.234, 6474070.567)


def add_layer(window, name, crs, place):
    layer = QgsVectorLayer("Point", name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    feature = QgsFeature()
    feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*place)))
    layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    QgsProject.instance().addMapLayer(layer)
    window.canvas.setLayers([*window.canvas.layers(), layer])
    return layer


@pytest.fixture
def clicking(fit, window):
    config = QgsSnappingConfig(QgsProject.instance())
    config.setEnabled(True)
    config.setMode(QgsSnappingConfig.SnappingMode.AllLayers)
    snapping = QgsSnappingUtils(window.canvas)
    snapping.setConfig(config)
    window.canvas.setSnappingUtils(snapping)
    fit.target.set_value("L-EST97")
    press(fit.click)

    def click_near(place, layer=None):
        """Two pixels beside where the map draws it."""
        map_crs = window.canvas.mapSettings().destinationCrs()
        at = QgsPointXY(*place)
        at = QgsCoordinateTransform(layer.crs(), map_crs, QgsProject.instance()).transform(at) if layer else at
        window.canvas.setExtent(QgsRectangle(at, at).buffered(500))
        snapping.setMapSettings(window.canvas.mapSettings())
        for one in window.canvas.layers():
            snapping.locatorForLayer(one).init()
        click_map(window, at.x() + 2 * window.canvas.mapUnitsPerPixel(), at.y())
        return shown(fit.pairs)

    return click_near


def place_in(fit, east, north):
    return numbers(fit, east)[-1], numbers(fit, north)[-1]


def test_a_pair_with_a_pan_between(fit, window, clicking):
    add_layer(window, "old", "", OLD)
    add_layer(window, "new", "EPSG:3301", NEW)
    assert "Click the old place" in shown(fit.pairs)
    assert "Click the new place of point 1" in clicking(OLD)
    assert (fit.pairs.layer.currentText(), column(fit, REMARK)) == ("old", ["Incomplete"])
    pan = QgsMapToolPan(window.canvas)
    window.canvas.setMapTool(pan)
    assert "To go on clicking" in shown(fit.pairs)
    press(fit.pairs.pick)
    assert "snapped to the old layer" in clicking(OLD)
    assert "did not snap" not in clicking(NEW)
    assert (place_in(fit, OLD_EAST, OLD_NORTH), place_in(fit, NEW_EAST, NEW_NORTH)) == (OLD, NEW)
    assert "the old place must be on 'old'" in clicking(NEW)
    press(fit.pairs.done)
    assert (window.canvas.mapTool(), fit.results.isVisible()) == (pan, True)


def test_each_place_has_its_layers_own_numbers_whatever_the_map_is_in(fit, window, clicking):
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    in_zone_5, in_utm = (5483760.123, 6474280.456), between_crs(3301, 25835, *NEW)
    old, new = add_layer(window, "old", "EPSG:28405", in_zone_5), add_layer(window, "new", "EPSG:25835", in_utm)
    clicking(in_zone_5, old)
    clicking(in_utm, new)
    assert place_in(fit, OLD_EAST, OLD_NORTH) == in_zone_5
    assert place_in(fit, NEW_EAST, NEW_NORTH) == pytest.approx(NEW, abs=0.001)
    fit.target.set_value("ETRS-TM35FIN")
    assert place_in(fit, NEW_EAST, NEW_NORTH) == pytest.approx(in_utm, abs=0.001)

    beside = in_zone_5[0] + 200, in_zone_5[1]
    fit.source.set_value("KKJ2")
    words = clicking(beside, old)
    assert ("did not snap" in words, "but it is read as KKJ, zone 2" in words) == (True, True)
    assert place_in(fit, OLD_EAST, OLD_NORTH) == pytest.approx(beside, abs=3)


def test_nothing_is_assumed_of_a_click(fit, window, clicking):
    assert "Choose the layer that is in the old coordinates" in clicking(OLD)
    fit.pairs.layer.setLayer(add_layer(window, "old", "", OLD))
    press(fit.pairs.zoom)
    assert tuple(window.canvas.center()) == pytest.approx(OLD)
    clicking(OLD)
    fit.target.set_value("")
    assert "Choose the new system" in clicking(NEW)
    fit.target.set_value("L-EST97")
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem())
    assert "The map has no CRS" in clicking(NEW)
    assert column(fit, REMARK) == ["Incomplete"]


def test_escape_ends_the_clicking_and_not_the_window(fit, window, clicking):
    QTest.keyClick(fit, Qt.Key.Key_Escape)
    assert (fit.isVisible(), fit.pairs.isVisible(), window.canvas.mapTool()) == (True, False, None)


def test_unloading_leaves_nothing_on_the_map(plugin, fit, window, clicking):
    items = len(window.canvas.scene().items())
    add_layer(window, "old", "", OLD)
    fit.models.buttons["shift"].click()
    clicking(OLD)
    clicking(NEW)
    assert len(window.canvas.scene().items()) > items
    plugin.unload()
    assert (window.findChildren(FitWindow), window.canvas.mapTool()) == ([], None)
    assert len(window.canvas.scene().items()) <= items
