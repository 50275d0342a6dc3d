import subprocess
import zipfile

import pytest

from support import ROOT


@pytest.fixture(scope="session")
def archive(tmp_path_factory):
    path = tmp_path_factory.mktemp("dist") / "gauss_lambert.zip"
    subprocess.run([ROOT / "scripts" / "package", path], check=True)
    return path


@pytest.fixture(scope="session")
def installed(archive, tmp_path_factory):
    """The plugin's folder in a clean profile, whose path has a space and a letter beyond ASCII."""
    plugins = tmp_path_factory.mktemp("profile") / "Minu kõik" / "profiles/default/python/plugins"
    zipfile.ZipFile(archive).extractall(plugins)
    return plugins / "gauss_lambert"
