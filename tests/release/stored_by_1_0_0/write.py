"""Run by write.sh inside QGIS: uses release 1.0.0 as a user would, and notes its results."""

import json
import os
import re
import runpy
import shutil
import tempfile
import traceback
import zipfile
from pathlib import Path

import processing
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import plugins

HERE = Path.cwd()
observe = runpy.run_path(str(HERE / "observe.py"))

# Each layer's CRS, as a user CRS's name or a code, and its point.
LAYERS = {
    "prewar": ("Gauss-Lambert-North", "-4759.72,-32800.92"),
    "soviet": ("EPSG:28405", "5483000,6474000"),
    "kkj": ("EPSG:2392", "2487553,6821338"),
}
TYPED = "6821338 2487553"


def use_the_dock():
    gui = plugins["gauss_lambert"].gui
    gui.action.trigger()
    QApplication.processEvents()
    point, line, settings = gui.panel.point, gui.panel.line, gui.panel.settings
    for box, option in (
        (point.source, "KKJ2"),
        (point.target, "WGS84"),
        (point.source_height, "N43"),
        (point.target_height, "ellipsoidal"),
        (line.system, "ETRS-GK25"),
        (line.mode, "place"),
        (line.height_kind, "ellipsoidal"),
        (settings.boxes["angle_format"], "dm"),
        (settings.boxes["extra_digits"], "2"),
        (settings.boxes["copy_order"], "east-north"),
        (settings.boxes["copy_separator"], "semicolon"),
        (settings.boxes["decimal_mark"], "comma"),
    ):
        box.setCurrentIndex(box.findData(option))
        box.activated.emit(box.currentIndex())
    for name, state in ("ETRS89", Qt.Unchecked), ("YKJ", Qt.Checked), ("Gauss-Lambert-South-offset", Qt.Checked):
        settings.favourites.findItems(name, Qt.MatchExactly)[0].setCheckState(state)
    point.mark.click()
    gui.panel.banner._hide_for_good()
    point.text.setText(TYPED)
    point.refresh()
    point.copy.click()
    QgsSettings().sync()
    return {"typed": TYPED, "copied": QApplication.clipboard().text()}


def save_project(name):
    project, path = QgsProject.instance(), HERE / f"{name}.qgz"
    project.clear()
    project.setTransformContext(QgsCoordinateTransformContext())
    project.setFileName(str(path))
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3067"))
    processing.run("gausslambert:registersystems", {})
    users = {entry.name: entry.crs for entry in QgsApplication.coordinateReferenceSystemRegistry().userCrsList()}
    for title, (crs, point) in LAYERS.items():
        (HERE / f"{title}.csv").write_text(f"east,north\n{point}\n", encoding="utf-8")
        uri = f"{(HERE / title).as_uri()}.csv?xField=east&yField=north&crs=EPSG:3301"
        layer = QgsVectorLayer(uri, title, "delimitedtext")
        layer.setCrs(users.get(crs) or QgsCoordinateReferenceSystem(crs))
        project.addMapLayer(layer)
    assert project.write()
    with zipfile.ZipFile(path) as saved:
        members = {member: saved.read(member) for member in saved.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as saved:
        for member, data in members.items():
            saved.writestr(member, re.sub(rb'(saveUser(?:Full)?="|<author>)[^"<]*', rb"\1", data))
    return observe["project"](path)


try:
    results = {"dock": use_the_dock(), "helmert": save_project("helmert")}
    shutil.copy(os.environ["TRIANGULATION"], os.environ["PROJ_USER_WRITABLE_DIRECTORY"])
    results["triangulation"] = save_project("triangulation")
    results["user_crss"] = observe["user_crss"]()
    with tempfile.TemporaryDirectory() as scratch:
        results["models"] = observe["models"](HERE, Path(scratch))
    # A line for each point.
    text = re.sub(r"\[[^][{}]*]", lambda row: json.dumps(json.loads(row[0])), json.dumps(results, indent=1))
    (HERE / "results.json").write_text(text + "\n", encoding="utf-8")
except Exception:
    os.write(2, traceback.format_exc().encode())
    os._exit(1)
os._exit(0)
