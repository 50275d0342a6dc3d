"""What users stored with release 1.0.0 (see ``stored_by_1_0_0/README.md``) opens whole and gives the same points."""

import configparser
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from functools import cache

import pytest
from qgis.core import QgsSettings
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QApplication

from gauss_lambert.ui import settings
from gauss_lambert.ui.dock.panel import Panel
from support import PAPER_POINT_LEST, ROOT, shared

STORED = ROOT / "tests" / "release" / "stored_by_1_0_0"
RELEASED = json.loads((STORED / "results.json").read_text(encoding="utf-8"))
PROJECTS = ["helmert", "triangulation"]


def assert_same_points(now, then):
    """To 0.1 mm, in metres or in degrees. There may be more of them now."""
    assert then
    assert sorted(set(then) - set(now)) == []
    for name, point in then.items():
        assert now[name] == pytest.approx(point, abs=1e-9 if abs(point[0]) < 180 else 1e-4), name


@pytest.fixture(scope="module")
def reopened(tmp_path_factory):
    """Today's results for a stored project, on a machine with or without Finland's triangulation."""

    @cache
    def reopen(project, installed):
        home = tmp_path_factory.mktemp("stored")
        profile, proj = home / "profiles" / "default", home / "proj"
        (profile / "python" / "plugins").mkdir(parents=True)
        (profile / "python" / "plugins" / "gauss_lambert").symlink_to(ROOT)
        shutil.copy(STORED / "qgis.db", profile)
        proj.mkdir()
        if installed == "triangulation":
            shutil.copy(shared("data/nls/fi_nls_ykj_etrs35fin.json"), proj)
        folders = {"HOME": home, "QGIS_CUSTOM_CONFIG_PATH": home, "PROJ_USER_WRITABLE_DIRECTORY": proj}
        # The test suite points PROJ and the plugin to folders of its own, which a user does not.
        users_own = {name: value for name, value in os.environ.items() if not name.startswith(("PROJ_", "GAUSS_"))}
        copy = shutil.copytree(STORED, home / "stored")
        done = subprocess.run(
            [sys.executable, copy / "reopen.py", copy / f"{project}.qgz", home],
            env={**users_own, **folders},
            cwd=home,
            capture_output=True,
            encoding="utf-8",
            timeout=300,
            check=False,
        )
        assert done.returncode == 0, done.stderr
        return json.loads((home / "results.json").read_text(encoding="utf-8"))

    return reopen


@pytest.mark.parametrize("project", PROJECTS)
def test_a_project_opens_with_its_layers_and_operations(reopened, project):
    opened = reopened(project, project)["opened"]
    assert_same_points(opened["layers"], RELEASED[project]["layers"])
    assert_same_points(opened["pins"], RELEASED[project]["pins"])


def test_the_user_crss_keep_their_numbers_and_points(reopened):
    assert len(RELEASED["user_crss"]) == 8
    assert_same_points(reopened("helmert", "helmert")["opened"]["user_crss"], RELEASED["user_crss"])


@pytest.mark.parametrize("project", PROJECTS)
def test_registering_again_adds_no_duplicate_and_moves_nothing(reopened, project):
    opened, registered, again = (reopened(project, project)[step] for step in ("opened", "registered", "again"))
    assert_same_points(registered["user_crss"], RELEASED["user_crss"])
    names = [entry.partition(" ")[2] for entry in registered["user_crss"]]
    assert len(set(names)) == len(names) == len(RELEASED["user_crss"]) + registered["ADDED"]
    assert opened["pipelines"].items() <= registered["pipelines"].items()
    assert "Kept your own" not in registered["log"]
    assert (again["ADDED"], again["PINNED"]) == (0, 0)


def test_the_releases_operations_are_upgraded_once_the_triangulation_is_installed(reopened):
    results = reopened("helmert", "triangulation")
    assert_same_points(results["opened"]["pins"], RELEASED["helmert"]["pins"])
    assert_same_points(results["registered"]["pins"], RELEASED["triangulation"]["pins"])
    assert RELEASED["helmert"]["pins"] != RELEASED["triangulation"]["pins"]


def test_the_example_models_give_the_same_outputs(reopened):
    assert RELEASED["models"]["points"]["vertices"][:2] == pytest.approx(PAPER_POINT_LEST, abs=1e-3)
    now = reopened("helmert", "helmert")["models"]
    for output, columns in RELEASED["models"].items():
        for name, values in columns.items():
            assert now[output][name] == pytest.approx(values, abs=1e-4), (output, name)


@pytest.fixture
def stored_settings(qgis_app):
    stored = configparser.ConfigParser()
    stored.read(STORED / "settings.ini", encoding="utf-8")
    QgsSettings().remove("gauss_lambert")
    for key, value in stored["gauss_lambert"].items():
        QgsSettings().setValue(f"gauss_lambert/{key}", value)
    yield dict(stored["gauss_lambert"])
    QgsSettings().remove("gauss_lambert")


def test_every_setting_is_read(stored_settings):
    now = {one.key: one.get() for one in vars(settings).values() if isinstance(one, settings.Setting)}
    now["favourites"] = " ".join(settings.favourites())
    assert len(stored_settings) == 15
    assert {key: now.get(key) for key in stored_settings} == stored_settings


def test_the_dock_copies_the_same_text_and_leaves_the_settings_alone(stored_settings):
    canvas = QgsMapCanvas()
    panel = Panel(canvas)
    panel.point.text.setText(RELEASED["dock"]["typed"])
    panel.point.refresh()
    panel.point.buttons.copy.click()
    panel.remove()
    assert QApplication.clipboard().text() == RELEASED["dock"]["copied"]
    assert {key: QgsSettings().value(f"gauss_lambert/{key}") for key in stored_settings} == stored_settings


def test_the_files_hold_no_path_of_the_machine_that_wrote_them():
    contents = [
        path.read_bytes() for pattern in ("*.db", "*.ini", "*.json", "*.model3") for path in STORED.glob(pattern)
    ]
    for project in PROJECTS:
        with zipfile.ZipFile(STORED / f"{project}.qgz") as saved:
            contents += map(saved.read, saved.namelist())
    assert re.findall(rb"/(?:tmp|home|root|usr|var|work)/\S*", b"\n".join(contents)) == []
