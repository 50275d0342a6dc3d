import math
import threading

import pytest
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject
from qgis.PyQt.QtWidgets import QPushButton

from gauss_lambert.core import transformation
from gauss_lambert.processing.crs.drawing import NOTICES, misdrawn_layer
from support import point_layer

TARTU_IN_ZONE_5 = (5483760, 6474280)
SOVIET, L_EST = "EPSG:28405", "EPSG:3301"


@pytest.fixture
def project(plugin):
    project = QgsProject.instance()
    project.clear()
    project.setCrs(QgsCoordinateReferenceSystem(L_EST))
    yield project
    project.clear()


@pytest.fixture
def found(project):
    return misdrawn_layer(project.addMapLayer(point_layer(SOVIET, TARTU_IN_ZONE_5)), project)


def announce(found, qgis_app):
    """As a run does, from its own thread."""
    thread = threading.Thread(target=NOTICES.misdrawn.emit, args=[found])
    thread.start()
    thread.join()
    qgis_app.processEvents()


def button(window):
    return next(one for one in window.bar.currentItem().findChildren(QPushButton))


def gap_m(project):
    drawn = QgsCoordinateTransform(QgsCoordinateReferenceSystem(SOVIET), project.crs(), project)
    return math.dist(drawn.transform(*TARTU_IN_ZONE_5), transformation(SOVIET, L_EST)(*TARTU_IN_ZONE_5))


def choose_another_shift(project):
    context = project.transformContext()
    pipeline = transformation(SOVIET, L_EST, "nga").proj_pipeline.replace("+x=22.0", "+x=32.0")
    context.addCoordinateOperation(QgsCoordinateReferenceSystem(SOVIET), project.crs(), pipeline)
    project.setTransformContext(context)


def test_one_click_makes_qgis_draw_the_source_on_the_result(project, found, window, qgis_app):
    for _ in range(3):
        announce(found, qgis_app)
    [notice] = window.bar.items()
    assert "'Pulkovo 1942, zone 5'" in notice.text()
    assert float(notice.text().split()[-3]) == pytest.approx(gap_m(project), rel=0.02)
    button(window).click()
    assert gap_m(project) < 0.01
    assert [item.level() for item in window.bar.items()] == [Qgis.MessageLevel.Success]


def test_the_projects_own_shift_goes_only_by_the_button_that_says_so(project, found, window, qgis_app):
    announce(found, qgis_app)
    choose_another_shift(project)
    button(window).click()
    assert [item.text() for item in window.bar.items()] == ["QGIS still draws 'Pulkovo 1942, zone 5' in another place."]
    assert gap_m(project) > 1

    announce(misdrawn_layer(*project.mapLayers().values(), project), qgis_app)
    assert button(window).text() == "Replace the project's shift"
    button(window).click()
    assert gap_m(project) < 0.01


def test_where_nothing_can_be_pinned_it_leads_to_the_projects_properties(found, window, qgis_app):
    opened = []
    window.showProjectPropertiesDialog = opened.append
    announce(found._replace(can_register=False), qgis_app)
    button(window).click()
    assert opened == ["mTransformations"]


def test_it_goes_with_its_project_and_with_the_plugin(project, found, window, plugin, qgis_app):
    announce(found, qgis_app)
    project.clear()
    assert window.bar.items() == []
    announce(found, qgis_app)
    plugin.unload()
    announce(found, qgis_app)
    assert window.bar.items() == []
