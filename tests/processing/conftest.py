import pytest
from qgis.core import QgsApplication, QgsCoordinateTransformContext, QgsProject


@pytest.fixture(autouse=True)
def _with_provider(provider):
    """Every test here runs the plugin's algorithms."""


@pytest.fixture
def project():
    """The open project, empty, and left without pinned operations or user CRSs."""
    project, registry = QgsProject.instance(), QgsApplication.coordinateReferenceSystemRegistry()

    def empty():
        project.clear()
        project.setTransformContext(QgsCoordinateTransformContext())

    empty()
    yield project
    empty()
    for entry in registry.userCrsList():
        registry.removeUserCrs(entry.id)
