"""The buttons under a converted point."""

from pathlib import Path

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from gauss_lambert.ui.point_tab import point_actions
from support import PAPER_POINT_LEST, between_crs, coordinates, records
from ui.driving import enter, press, shown


def test_marker_zoom_and_scratch_layer(panel, window):
    tab = panel.point
    enter(tab, "-32800.92 -4759.72", "Gauss-Lambert-North", "L-EST97")
    press(tab.buttons.zoom)
    assert tuple(window.canvas.center()) == pytest.approx(PAPER_POINT_LEST, abs=0.01)
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    assert tuple(tab.overlay.band.getPoint(0)) == pytest.approx(between_crs(3301, 3857, *PAPER_POINT_LEST), abs=0.01)
    press(tab.buttons.mark)
    assert tab.overlay.band is None
    press(tab.buttons.add)
    press(tab.buttons.add)
    (layer,) = QgsProject.instance().mapLayers().values()
    assert coordinates(layer).ravel() == pytest.approx(PAPER_POINT_LEST * 2, abs=1e-3)
    assert (layer.crs().authid(), records(layer)[0]["accuracy_m"]) == ("EPSG:3301", 5)
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem())
    press(tab.buttons.zoom)
    assert "The map has no CRS" in shown(tab)


def test_the_worksheet_opens_where_it_applies(panel, monkeypatch):
    opened = []
    monkeypatch.setattr(point_actions.QDesktopServices, "openUrl", lambda url: opened.append(url.toLocalFile()) or True)
    enter(panel.point, "6589000 542000")
    assert not panel.point.buttons.worksheet.isVisible()
    enter(panel.point, "-32800.92 -4759.72", "Gauss-Lambert-North")
    press(panel.point.buttons.worksheet)
    assert "6 520 682.59" in Path(opened[0]).read_text(encoding="utf-8")
