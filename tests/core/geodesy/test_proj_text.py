"""Pipelines must name the official files whatever their folder is called."""

import shutil
import tempfile

import pytest

from gauss_lambert.core import transformation
from gauss_lambert.core.geodesy.proj_text import proj_path
from gauss_lambert.processing.official_data import read_geoid
from support import by_proj

HELSINKI = 3385000, 6675000


@pytest.mark.parametrize("name", ["Tamm, Jüri", "a,b", "a; b", "no #1", 'the "new" one', 'a"b', "it's +x=1", "данные"])
def test_proj_runs_a_pipeline_from_any_folder(nls, tmp_path_factory, monkeypatch, name):
    folder = shutil.copytree(nls, tmp_path_factory.mktemp("data") / name)
    monkeypatch.setenv("GAUSS_LAMBERT_DATA", str(folder))
    operation = transformation(
        "YKJ", "ETRS-TM35FIN", source_height="N43", target_height="ellipsoidal", read_geoid=read_geoid
    )
    assert by_proj(operation.proj_pipeline, *HELSINKI, 10) == pytest.approx(operation(*HELSINKI, 10), abs=1e-4)


def test_the_bare_name_is_left_where_the_temporary_folder_is_no_better(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "Tamm, Jüri" / "Temp"))
    assert proj_path(tmp_path / "Tamm, Jüri" / "proj" / "model.json") == "model.json"
