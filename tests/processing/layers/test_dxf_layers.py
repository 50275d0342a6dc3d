"""A DXF file as a layer: its texts are right, what is left out is named, and damage is still refused."""

import shutil
import zipfile

import ezdxf
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsMarkerSymbol,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRendererCategory,
    QgsVectorLayer,
)

from support import ROOT, loaded, refusal, run

SITE_PLAN = ROOT / "tests" / "data" / "site_plan.dxf"
HERE = 2489300, 6822100
FIT_POINTS = [(2489300, 6822100), (2489310, 6822105), (2489320, 6822100), (2489330, 6822110)]
SYSTEMS = {"SOURCE": "KKJ2", "TARGET": "ETRS-TM35FIN"}


def drawing_with(texts, version="R2013", encoding="cp1252"):
    drawing = ezdxf.new(version)
    drawing.encoding = encoding
    for text in texts:
        drawing.modelspace().add_text(text, dxfattribs={"layer": text, "insert": HERE})
    return drawing


def saved(drawing, path):
    drawing.saveas(path)
    return str(path)


def texts_of(source, **options):
    return [(row["Text"], row["Layer"]) for row in run("reproject", INPUT=source, **SYSTEMS, **options).records()]


@pytest.mark.parametrize(
    ("version", "encoding", "text"),
    [
        # In UTF-8, с and Í each have a byte that cp1252 lacks.
        *((version, "cp1252", "Võru šž Í Псков") for version in ("R2007", "R2010", "R2013", "R2018")),
        ("R2013", "cp1257", "Võru šž"),
        ("R12", "cp1257", "Võru šž"),
        ("R2000", "cp1251", "Псков"),
        # These bytes are also valid UTF-8.
        ("R2004", "cp1252", "VÃµru"),
    ],
)
def test_texts_and_the_names_of_layers(tmp_path, version, encoding, text):
    path = saved(drawing_with(["plain", text], version, encoding), tmp_path / "a.dxf")
    assert texts_of(path) == [("plain", "plain"), (text, text)]


def test_a_layer_of_the_project_with_a_filter_or_a_selection(tmp_path):
    drawing = drawing_with(["Võru", "Põlva", "Pärnu"])
    drawing.modelspace().add_line(HERE, FIT_POINTS[1])
    path = saved(drawing, tmp_path / "a.dxf")
    layer = QgsVectorLayer(f"{path}|layername=entities|geometrytype=Point", "plan")
    project, context = QgsProject(), QgsProcessingContext()
    project.addMapLayer(layer)
    context.setProject(project)
    assert [text for text, _ in texts_of(path, context=context)] == ["Võru", "Põlva", "Pärnu", None]
    layer.selectByIds([2])
    assert texts_of(QgsProcessingFeatureSourceDefinition(layer.id(), True), context=context) == [("Pärnu", "Pärnu")]
    layer.setSubsetString("Text LIKE 'P%'")
    assert [text for text, _ in texts_of(layer.id(), context=context)] == ["Põlva", "Pärnu"]
    run("reprojectall", context=context, **SYSTEMS, OUTPUT=str(tmp_path / "all.gpkg"))
    assert [one["Text"] for one in QgsVectorLayer(str(tmp_path / "all.gpkg")).getFeatures()] == ["Põlva", "Pärnu"]


def test_a_style_by_the_names_of_layers_still_finds_its_features(tmp_path):
    names = ["Jõed & järved", "Псков", "plain"]
    layer = QgsVectorLayer(saved(drawing_with(names), tmp_path / "a.dxf"))
    categories = [QgsRendererCategory(one["Layer"], QgsMarkerSymbol(), "Võru") for one in layer.getFeatures()]
    layer.setRenderer(QgsCategorizedSymbolRenderer("Layer", categories))
    result = loaded("reproject", INPUT=layer, **SYSTEMS)
    assert [one["Layer"] for one in result.getFeatures()] == names
    assert [(one.value(), one.label()) for one in result.renderer().categories()] == [(name, "Võru") for name in names]


def test_a_binary_file_where_gdal_reads_one(tmp_path):
    drawing_with(["Võru"]).saveas(tmp_path / "a.dxf", fmt="bin")
    if QgsVectorLayer(str(tmp_path / "a.dxf")).isValid():
        result = run("reproject", INPUT=str(tmp_path / "a.dxf"), **SYSTEMS)
        assert (result.records()[0]["Text"], "is a binary DXF file" in result.warnings) == ("Võru", True)
    else:
        assert says_damaged(tmp_path / "a.dxf")


def test_a_new_file_that_is_in_its_code_page_all_the_same(tmp_path):
    path = tmp_path / "a.dxf"
    saved(drawing_with(["Võru"], encoding="cp1257"), path)
    path.write_bytes(path.read_text(encoding="utf-8").encode("cp1257"))
    assert texts_of(str(path)) == [("Võru", "Võru")]


def test_an_encoding_that_the_user_chooses_wins(tmp_path):
    path = saved(drawing_with(["Võru"]), tmp_path / "a.dxf")
    as_chosen = "Võru".encode().decode("cp1251")
    assert texts_of(f"{path}|option:ENCODING=CP1251") == [(as_chosen, as_chosen)]
    gdal.SetConfigOption("DXF_ENCODING", "CP1251")
    try:
        assert texts_of(str(shutil.copy(path, tmp_path / "b.dxf"))) == [(as_chosen, as_chosen)]
    finally:
        gdal.SetConfigOption("DXF_ENCODING", None)


@pytest.mark.parametrize("form", ["as it is", "CRLF", "comments", "zip"])
def test_the_site_plan_loses_only_its_spline_and_says_so_once(tmp_path, form):
    path, data = tmp_path / "a.dxf", SITE_PLAN.read_bytes()
    changes = {"CRLF": (b"\n", b"\r\n"), "comments": (b"\n  0\n", b"\n999\nnote\n  0\n")}
    path.write_bytes(data.replace(*changes.get(form, (b"", b""))))
    source = str(path)
    if form == "zip":
        with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
            archive.write(path, "a.dxf")
        source = QgsVectorLayer(f"/vsizip/{tmp_path}/a.zip/a.dxf")
    result = run("reproject", INPUT=source, **SYSTEMS, OUTPUT=str(tmp_path / "a.gpkg"))
    assert result.warnings.count("so they are left out: splines of fit points (1). ") == 1
    assert "does not keep a drawing whole" not in result.warnings
    dataset = gdal.OpenEx(str(tmp_path / "a.gpkg"))
    rows = {row["EntityHandle"]: row["Text"] for row in dataset.GetLayer(0)}
    entities = ezdxf.readfile(SITE_PLAN).modelspace()
    assert [one.dxftype() for one in entities if one.dxf.handle not in rows] == ["SPLINE"]
    assert rows[entities[0].dxf.handle] == "Pyhäjärvi"


@pytest.mark.parametrize("raises", [False, True])
def test_the_text_after_a_spline_whether_or_not_gdal_raises(tmp_path, raises):
    drawing = drawing_with(["Võru"])
    drawing.modelspace().add_spline(FIT_POINTS)
    drawing.modelspace().add_text("Põlva", dxfattribs={"insert": HERE})
    drawing.modelspace().add_spline(FIT_POINTS)
    path, before = saved(drawing, tmp_path / "a.dxf"), ogr.GetUseExceptions()
    (ogr.UseExceptions if raises else ogr.DontUseExceptions)()
    try:
        assert texts_of(path) == [("Võru", "Võru"), ("Põlva", "0")]
    finally:
        (ogr.UseExceptions if before else ogr.DontUseExceptions)()


def test_whatever_gdal_passes_over_is_counted_also_in_the_blocks_that_are_used(tmp_path):
    drawing = drawing_with(["Võru"])
    space = drawing.modelspace()
    for name in ("Tree", "Unused"):
        drawing.blocks.new(name).add_spline(FIT_POINTS)
    drawing.blocks.new("Park").add_blockref("TREE", (0, 0))
    space.add_blockref("Park", (0, 0))
    space.add_spline(FIT_POINTS)
    space.add_open_spline(FIT_POINTS)
    space.add_xline(HERE, (1, 0))
    with space.add_mesh().edit_data() as mesh:
        mesh.add_face([(*point, 1) for point in FIT_POINTS])
    result = run("reproject", INPUT=saved(drawing, tmp_path / "a.dxf"), **SYSTEMS, OUTPUT=str(tmp_path / "a.gpkg"))
    assert "left out: splines of fit points (2), XLINE (1), MESH (1). " in result.warnings
    dataset = gdal.OpenEx(str(tmp_path / "a.gpkg"))
    rows = [(row["SubClasses"], row["Text"]) for row in dataset.GetLayer(0) if row.GetGeometryRef()]
    assert rows == [("AcDbEntity:AcDbText:AcDbText", "Võru"), ("AcDbEntity:AcDbSpline", None)]


def test_a_drawing_that_is_read_whole_gets_no_warning(tmp_path):
    assert "left out" not in run("reproject", INPUT=saved(drawing_with(["a"]), tmp_path / "a.dxf"), **SYSTEMS).warnings


def says_damaged(path):
    message = refusal("reproject", INPUT=str(path), **SYSTEMS, OUTPUT=str(path.with_suffix(".gpkg")))
    return not path.with_suffix(".gpkg").exists() and ("is damaged" in message or "Could not load" in message)


def test_a_file_that_is_cut_in_its_first_entity_or_about_the_spline(tmp_path):
    data = SITE_PLAN.read_bytes()
    start = data.index(b"\nSPLINE\n")
    end = data.index(b"\nDIMENSION\n", start)
    for cut in [data.index(b"\nENTITIES\n") + 40, *range(start - 4, end, 23), *range(end - 4, end + 16), end + 200]:
        (tmp_path / f"{cut}.dxf").write_bytes(data[:cut])
        assert says_damaged(tmp_path / f"{cut}.dxf"), data[cut - 30 : cut]


@pytest.mark.parametrize(
    ("whole", "damaged"),
    [(b"AcDbSpline\n", b"AcDbSpline\n 10\n1.0\n"), (b"AcDbFace\n", b"AcDbFace\nnonsense\n")],
    ids=["a spline of one control point", "a stray line"],
)
def test_damage_in_a_file_that_has_such_a_spline(tmp_path, whole, damaged):
    (tmp_path / "a.dxf").write_bytes(SITE_PLAN.read_bytes().replace(whole, damaged))
    assert says_damaged(tmp_path / "a.dxf")


def test_converting_many_layers_names_the_spline_too(tmp_path):
    result = run("reprojectall", LAYERS=[str(SITE_PLAN)], **SYSTEMS, OUTPUT=str(tmp_path / "a.gpkg"))
    assert "left out: splines of fit points (1)" in result.warnings
