import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from support import run


@pytest.fixture
def kkj(project):
    """The open project, in KKJ's zone 2 and not saved."""
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:2392"))
    return project


@pytest.fixture
def convert(tmp_path):
    """Runs the tool, and gives the run with the new project opened as its ``project``."""
    opened = []

    def converted(**parameters):
        output = str(tmp_path / "new" / "new.qgz")
        done = run("convertproject", **{"TARGET": "ETRS-TM35FIN", "OUTPUT": output, **parameters})
        opened.append(QgsProject())
        assert opened[-1].read(done["OUTPUT"])
        done.project = opened[-1]
        done.named = lambda name, project=opened[-1]: project.mapLayersByName(name)[0]
        return done

    yield converted
    for one in opened:
        one.clear()
