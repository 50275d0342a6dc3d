import zipfile

import pytest


@pytest.fixture(scope="session")
def installed(archive, tmp_path_factory):
    """The plugin's folder in a clean profile, whose path has a space and a letter beyond ASCII."""
    plugins = tmp_path_factory.mktemp("profile") / "Minu kõik" / "profiles/default/python/plugins"
    zipfile.ZipFile(archive).extractall(plugins)
    return plugins / "gauss_lambert"
