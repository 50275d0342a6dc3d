"""A whole project is converted from the menu, and the new one is opened, also where the plugin is turned off."""

import kkj_project
import numpy as np
import pytest
from desktop.application import wait_for
from desktop.drawn_data import points, write_layer
from kkj_project import PARCELS, in_tm35fin, share_that_differs
from printed import tables_of
from qgis.core import QgsProject

_PROJECT = "from qgis.core import QgsProject; answer = QgsProject.instance()"
_VIEW = """
canvas = iface.mapCanvas()
answer = canvas.mapSettings().destinationCrs().authid(), tuple(canvas.center())
"""
_PAGE = """
from qgis.core import QgsLayoutExporter, QgsProject
layout = QgsProject.instance().layoutManager().layoutByName("Plan")
layout.itemById("map").grid().setEnabled(False)
assert QgsLayoutExporter(layout).renderPageToImage(0, dpi=100).save(path)
"""


@pytest.fixture
def old_project(tmp_path):
    project = QgsProject()
    path = kkj_project.build(project, tmp_path / "old")
    project.clear()
    return path


def open_project(desktop, path):
    """QGIS handles events while it loads one, so the answer comes early."""
    desktop.python("iface.addProject(path)", path=str(path))
    desktop.settle()


def page_of(desktop, path):
    desktop.python(_PAGE, path=str(path))
    return kkj_project.pixels_of(str(path))


def test_the_open_project(desktop, old_project, tmp_path):
    saved, new, report = old_project.read_bytes(), tmp_path / "uusi" / "Tampere.qgz", tmp_path / "report.html"
    open_project(desktop, old_project)
    desktop.python(f"{_PROJECT}.setTitle('Not saved')")
    desktop.show_map("EPSG:2392", 2487100, 6821100, 2487900, 6821600)
    desktop.settle()
    _, middle = desktop.python(_VIEW)
    old_page = page_of(desktop, tmp_path / "old.png")

    desktop.open("Convert a project…")
    desktop.choose("Target system", "ETRS-TM35FIN")
    desktop.picture("pictures/project.png")
    desktop.write("New project", str(new))
    desktop.write("Report", str(report))
    log = desktop.run_and_close()
    assert "Labels that were placed by hand and have moved: 18." in log and "Annotations moved: 4." in log
    assert old_project.read_bytes() == saved and desktop.python(f"{_PROJECT}.fileName()") == str(old_project)
    assert len(tables_of(report)["Layers"]) == 7

    assert desktop.python("answer = iface.mainWindow().windowTitle()").startswith("*Not saved")
    desktop.read("Tampere.qgz is written. Warnings in the log: 4.", "message bar")
    desktop.press("Open the new project")
    desktop.read("Do you want to save the current project?")
    desktop.press(wait_for(lambda: next(one for one in ("Discard", "Close without Saving") if one in desktop.words())))
    wait_for(lambda: desktop.python(_VIEW)[0] == "EPSG:3067")
    desktop.settle()
    assert desktop.python(_VIEW)[1] == pytest.approx(in_tm35fin(middle)[0], abs=0.01)
    assert desktop.python("answer = [one.text() for one in iface.messageBar().items()]") == []
    assert np.array(desktop.layer("Parcels")["vertices"][::5]) == pytest.approx(in_tm35fin(PARCELS), abs=0.001)
    assert share_that_differs(old_page, page_of(desktop, tmp_path / "new.png")) < 0.003


def test_a_project_that_was_never_saved_can_be_saved_afterwards(desktop, tmp_path):
    desktop.add_layer(write_layer(tmp_path / "wells.gpkg", 3067, points(in_tm35fin(PARCELS).tolist())), "Wells")
    title = desktop.python("answer = iface.mainWindow().windowTitle()")
    desktop.open("Convert a project…")
    desktop.choose("Target system", "ETRS-GK24")
    desktop.run_and_close()
    desktop.read("only a temporary file", "message bar")
    assert desktop.python("answer = iface.mainWindow().windowTitle()") == title
    desktop.menu("Project", "Save")
    desktop.write("fileNameEdit", str(tmp_path / "saved.qgz"), enter=True)
    wait_for((tmp_path / "saved.qgz").exists)


def test_a_projects_file_and_a_qgis_without_the_plugin(desktop, old_project, tmp_path):
    desktop.open("Convert a project…")
    desktop.write("Project file (the open project if you choose none)", str(old_project))
    desktop.choose("Target system", "ETRS-GK24")
    desktop.write("New project", str(tmp_path / "new.qgz"))
    desktop.run_and_close()
    desktop.turn_off("gauss_lambert")
    try:
        desktop.python("iface.messageBar().clearWidgets()")
        open_project(desktop, tmp_path / "new.qgz")
        # If QGIS had asked for a transformation, the first would have been taken.
        assert desktop.python(f"{_PROJECT}.transformContext().coordinateOperations()") == {}
        assert desktop.titles() == [] and desktop.python("answer = len(iface.messageBar().items())") == 0
        assert {one["crs"] for one in desktop.layers()} == {"EPSG:3878", ""}
    finally:
        desktop.turn_on("gauss_lambert")
