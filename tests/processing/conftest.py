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


@pytest.fixture
def pins_only(monkeypatch):
    """``registersystems`` adds no user CRSs, which take QGIS seconds to add and to list."""
    monkeypatch.setattr("gauss_lambert.processing.setup.register_systems.SYSTEMS", ())
