import hashlib

import pytest

from gauss_lambert.core.routes import official_files
from support import small_network


@pytest.fixture
def vouch_for(monkeypatch):
    """Makes a made-up file the official one of its name, for one test. Its checksum is then checked as any other."""

    def vouch(path):
        content = path.read_bytes()
        own = {"size": len(content), "sha256": hashlib.sha256(content).hexdigest()}
        files = tuple(one._replace(**own) if one.name == path.name else one for one in official_files.OFFICIAL_FILES)
        monkeypatch.setattr(official_files, "OFFICIAL_FILES", files)
        return path

    return vouch


@pytest.fixture
def own(tmp_path, monkeypatch, vouch_for):
    """A small network, installed as the official triangulation."""
    folder = tmp_path / "my data ä"
    folder.mkdir()
    monkeypatch.setenv("GAUSS_LAMBERT_DATA", str(folder))
    return vouch_for(small_network(folder))
