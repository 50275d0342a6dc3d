"""The example models, and the examples in the docs and the docstrings."""

import doctest
import importlib
import pkgutil
import re
import shlex

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingModelAlgorithm, QgsVectorLayer

import gauss_lambert.core
from support import PAPER_POINT_LEST, ROOT, Log, coordinates, layer, records, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TEXT = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)


def run_model(name, *outputs, **parameters):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "examples" / f"{name}.model3"))
    assert model.validate() == (True, [])
    destinations = {
        next(p.name() for p in model.destinationParameterDefinitions() if p.description() == path.stem): str(path)
        for path in outputs
    }
    processing.run(model, {**parameters, **destinations}, feedback=Log())


def test_an_archive_list_gets_sheet_names(provider, tmp_path):
    run_model(
        "archive_list_to_sheet_names",
        tmp_path / "points.gpkg",
        list=str(ROOT / "examples" / "archive_list.csv"),
        source="Gauss-Lambert-North",
    )
    points = QgsVectorLayer(str(tmp_path / "points.gpkg"))
    assert coordinates(points)[0] == pytest.approx(PAPER_POINT_LEST, abs=1e-3)
    assert [(row["nr"], row["sheet"]) for row in records(points)] == [
        ("001", "63.153"),
        ("002", "63.843"),
        ("003", "64.831"),
        ("004", None),
    ]


def test_a_layer_gets_its_sheets_and_their_scale_factor(provider, tmp_path):
    road = layer("LineString", "EPSG:3301", ["LineString(501000 6501000, 507000 6502000)"])
    run_model("sheets_and_scale_factor", tmp_path / "sheets.gpkg", tmp_path / "ppm.tif", layer=road)
    assert [row["sheet"] for row in records(QgsVectorLayer(str(tmp_path / "sheets.gpkg")))] == ["63.001", "63.002"]
    ppm = gdal.Open(str(tmp_path / "ppm.tif")).ReadAsArray()
    # The central parallel runs through these sheets, and its scale is published as 0.9999324284.
    assert (ppm.shape, ppm.min()) == ((20, 40), pytest.approx(-67.5716, abs=1e-3))


@pytest.mark.parametrize("command", re.findall(r"^scripts/run (\w+ -- .*)", TEXT.replace("\\\n", ""), re.MULTILINE))
def test_commands_in_the_docs(provider, tmp_path, command):
    algorithm, _, *pairs = shlex.split(command)
    places = {"examples/": f"{ROOT}/examples/", "build/": f"{tmp_path}/"}
    parameters = dict(re.sub("examples/|build/", lambda match: places[match[0]], pair).split("=", 1) for pair in pairs)
    assert set(parameters) <= {parameter.name() for parameter in provider.algorithm(algorithm).parameterDefinitions()}
    run(algorithm, **parameters)
    assert sum(path.stat().st_size for path in tmp_path.iterdir()) > 0


def test_python_in_the_docs_and_docstrings():
    parser, runner = doctest.DocTestParser(), doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
    runner.run(parser.get_doctest(TEXT.replace("```", ""), {}, "docs", "docs", 0))
    assert runner.tries > 10
    for found in pkgutil.walk_packages(gauss_lambert.core.__path__, "gauss_lambert.core."):
        for test in doctest.DocTestFinder().find(importlib.import_module(found.name)):
            runner.run(test)
    assert runner.failures == 0


def test_links_in_the_docs_lead_somewhere():
    links = [
        (page, link) for page in PAGES for link in re.findall(r"]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
    ]
    assert links
    assert [link for page, link in links if not (page.parent / link).exists()] == []


def test_the_manual_names_every_parameter(provider):
    names = {
        one.name()
        for algorithm in provider.algorithms()
        for one in (algorithm, *algorithm.parameterDefinitions(), *algorithm.outputDefinitions())
    }
    assert sorted(name for name in names if f"`{name}`" not in TEXT) == []
