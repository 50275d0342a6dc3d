"""The ZIP, as plugins.qgis.org and a new user would take it."""

import configparser
import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
from made_up_grids import gravsoft, written
from own_support import TUUSULA, TUUSULA_NEW, TUUSULA_OLD
from qgis.core import QgsApplication, QgsVectorLayer

from gauss_lambert.core import transformation
from support import PAPER_POINT_LEST, ROOT, coordinates

TOOLS = Path(sys.executable).parent


@pytest.fixture(scope="module")
def qgis_process(installed):
    profile = str(installed.parents[4])
    environment = {
        "PATH": "/usr/bin",
        "HOME": profile,
        "QGIS_CUSTOM_CONFIG_PATH": profile,
        "QT_QPA_PLATFORM": "offscreen",
        "LC_ALL": "C.UTF-8",
    }
    program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")

    def call(*arguments):
        done = subprocess.run(
            [program, *arguments], env=environment, cwd=profile, capture_output=True, encoding="utf-8", check=False
        )
        assert "Traceback" not in done.stderr
        return done

    assert call("plugins", "enable", "gauss_lambert").returncode == 0
    return call


def test_it_meets_the_repositorys_rules(archive, installed):
    names = zipfile.ZipFile(archive).namelist()
    assert {name.split("/")[0] for name in names} == {"gauss_lambert"}
    suffixes = {"", ".py", ".txt", ".md", ".html", ".svg", ".png", ".qm", ".csv", ".model3", ".whl"}
    assert {Path(name).suffix for name in names} <= suffixes
    assert not [name for name in names if "/." in name or "__pycache__" in name or "/tests/" in name]
    assert {"LICENSE", "gauss_lambert_et.qm", "gauss_lambert_fi.qm"} <= {Path(name).name for name in names}
    metadata = configparser.ConfigParser()
    metadata.read(installed / "metadata.txt", encoding="utf-8")
    general = dict(metadata["general"])
    assert all(general[key] for key in ("name", "qgisminimumversion", "description", "about", "version", "author"))
    assert (installed / general["icon"]).is_file()
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text(encoding="utf-8")


def test_it_holds_the_pinned_wheels_with_their_licences_and_declares_them(installed):
    pins = re.findall(r"(?m)^(\w+)==(\S+) --hash=sha256:(\w+)$", (ROOT / "scripts/wheels.txt").read_text("utf-8"))
    wheels = list(installed.rglob("*.whl"))
    assert {wheel.name: hashlib.sha256(wheel.read_bytes()).hexdigest() for wheel in wheels} == {
        f"{name}-{version}-py3-none-any.whl": digest for name, version, digest in pins
    }
    assert len(wheels) == 4
    inside = {Path(name).suffix for wheel in wheels for name in zipfile.ZipFile(wheel).namelist()}
    assert not inside & {".so", ".pyd", ".dll", ".dylib", ".exe", ".pyc"}
    for name, *_ in pins:
        licence = (installed / "wheels" / f"{name}-LICENSE.txt").read_text(encoding="utf-8")
        assert re.search("Permission is hereby granted|PYTHON SOFTWARE FOUNDATION LICENSE", licence)
        assert name in (installed / "metadata.txt").read_text(encoding="utf-8").lower()


def test_packaging_downloads_nothing_twice_and_takes_no_changed_wheel(archive, tmp_path):
    source = shutil.copytree(ROOT, tmp_path / "source", ignore=shutil.ignore_patterns(".*", "build", "dist", "tests"))
    offline = {"PATH": "/usr/bin:/bin", "PIP_CONFIG_FILE": os.devnull, "PIP_NO_INDEX": "1"}

    def package(**settings):
        command = [source / "scripts" / "package", tmp_path / "a.zip"]
        return subprocess.run(command, env=offline | settings, capture_output=True, text=True, check=False)

    assert package().returncode == 0
    (tmp_path / "a.zip").unlink()
    with zipfile.ZipFile(next((source / "wheels").glob("ezdxf-*.whl")), "a") as wheel:
        wheel.writestr("ezdxf/added.py", "")
    changed = shutil.copytree(source / "wheels", tmp_path / "changed")
    assert "DO NOT MATCH THE HASHES" in package(PIP_FIND_LINKS=str(changed)).stderr
    assert not (tmp_path / "a.zip").exists()
    assert package(PIP_FIND_LINKS=str(ROOT / "wheels")).returncode == 0


def test_bandit_and_detect_secrets_find_nothing(installed):
    bandit = subprocess.run(
        [TOOLS / "bandit", "-q", "-r", "."], cwd=installed, capture_output=True, text=True, check=False
    )
    assert bandit.returncode == 0, bandit.stdout
    scan = subprocess.run(
        [TOOLS / "detect-secrets", "scan", "--no-verify", "--all-files", "."],
        cwd=installed,
        capture_output=True,
        check=True,
    )
    assert json.loads(scan.stdout)["results"] == {}


@pytest.mark.parametrize("form", ["North", "South", "North-offset", "South-offset", "unified"])
def test_estonia_goes_to_each_form_and_back_in_a_clean_profile(qgis_process, tmp_path, form):
    system, old, back = f"Gauss-Lambert-{form}", str(tmp_path / "old.gpkg"), str(tmp_path / "back.gpkg")
    estonia = f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg|layername=countries|subset=NAME='Estonia'"
    source = system if form == "unified" else "layer"
    for parameters in (
        (f"INPUT={estonia}", f"TARGET={system}", f"OUTPUT={old}"),
        (f"INPUT={old}", f"SOURCE={source}", "TARGET=WGS84", f"OUTPUT={back}"),
    ):
        done = qgis_process("run", "gausslambert:reproject", "--", *parameters)
        assert done.returncode == 0, done.stderr
    before, after = coordinates(QgsVectorLayer(estonia)), coordinates(QgsVectorLayer(back))
    doubtful = np.any([np.zeros(len(before)), *transformation("WGS84", system).cautions(*before.T).values()], axis=0)
    assert len(before) > 300
    assert doubtful.sum() < 3
    assert np.hypot(*((after - before) * (60000, 111400)).T)[~doubtful].max() < 0.001


def test_a_refusal_reaches_the_command_line(qgis_process, installed):
    example = installed / "examples" / "survey_gauss_lambert_north.csv"
    done = qgis_process("run", "gausslambert:reproject", "--", f"INPUT={example}", "TARGET=l-est97", "OUTPUT=a.gpkg")
    assert (done.returncode != 0, "The layer has no CRS" in done.stderr) == (True, True)


def test_scripts_run_converts_the_example():
    done = subprocess.run([ROOT / "scripts" / "run"], capture_output=True, encoding="utf-8", check=True)
    assert "{1:.3f}   {0:.3f}".format(*PAPER_POINT_LEST) in done.stdout


def test_pip_gives_core_without_qgis(tmp_path):
    source = shutil.copytree(ROOT, tmp_path / "source", ignore=shutil.ignore_patterns(".*", "build", "dist"))
    options = "-q", "--no-index", "--no-deps", "--no-build-isolation", "--target", tmp_path / "site"
    subprocess.run([sys.executable, "-m", "pip", "install", *options, source], cwd=tmp_path, check=True)
    modules = [".".join(path.relative_to(ROOT).with_suffix("").parts) for path in (ROOT / "core").rglob("*.py")]
    script = (
        "import importlib, sys\n"
        "sys.modules.update(dict.fromkeys(['qgis', 'PyQt5', 'osgeo', 'pyproj']))\n"
        f"for name in {modules}: importlib.import_module('gauss_lambert.' + name)\n"
        "print(sys.modules['gauss_lambert.core'].transformation('ETRS89', 'L-EST97').accuracy_m)"
    )
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    assert subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, env=environment) == b"0.0\n"
    assert (tmp_path / "site/gauss_lambert/py.typed").exists()


def test_an_own_system_that_one_command_saves_serves_the_next(qgis_process, tmp_path):
    saving = "NAME=Tuusula, vanha", "TARGET=ETRS-GK24", f"PARAMETERS={TUUSULA}"
    done = qgis_process("run", "gausslambert:savesystem", "--", *saving)
    assert "user:Tuusula, vanha" in done.stdout, done.stderr
    (tmp_path / "old.csv").write_text("Y;X\n{};{}\n".format(*TUUSULA_OLD), encoding="utf-8")
    given = f"INPUT={tmp_path / 'old.csv'}", "TARGET=ETRS-GK24", f"OUTPUT={tmp_path / 'new.gpkg'}"
    done = qgis_process("run", "gausslambert:convertlist", "--", *given, "SOURCE=user:Tuusula, vanha")
    assert done.returncode == 0, done.stderr
    assert coordinates(QgsVectorLayer(str(tmp_path / "new.gpkg")))[0] == pytest.approx(TUUSULA_NEW, abs=1e-4)
    done = qgis_process("run", "gausslambert:convertlist", "--", *given, "SOURCE=user:Kerava")
    assert (done.returncode != 0, "'Kerava' is missing" in done.stderr) == (True, True)


def test_a_text_geoid_serves_one_command_and_once_installed_the_next(qgis_process, installed, tmp_path):
    text = written(tmp_path / "geoid.gri", gravsoft())
    (tmp_path / "gnss.csv").write_text("lat;lon;h\n58.5;25.0;69.2\n", encoding="utf-8")
    given = f"INPUT={tmp_path / 'gnss.csv'}", "SOURCE=ETRS89", "TARGET=L-EST97", f"OUTPUT={tmp_path / 'new.gpkg'}"
    convert = "run", "gausslambert:convertlist", "--", *given, "SOURCE_HEIGHT=ellipsoidal", "TARGET_HEIGHT=EH2000"
    assert "your own grid geoid.gri" in qgis_process(*convert, f"GEOID={text}").stdout
    assert qgis_process("run", "gausslambert:installgrids", "--", f"GEOID={text}").returncode == 0
    done = qgis_process(*convert)
    shutil.rmtree(installed.parents[2] / "gauss_lambert" / "grids")
    assert "the installed grid geoid.gri" in done.stdout, done.stderr
    (feature,) = QgsVectorLayer(str(tmp_path / "new.gpkg")).getFeatures()
    assert feature.geometry().vertexAt(0).z() == pytest.approx(50)
