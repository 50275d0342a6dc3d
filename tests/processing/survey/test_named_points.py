"""Any point layer as names, codes and coordinates."""

import math

import pytest
from qgis.core import QgsGeometry, QgsPoint, QgsProcessingContext, QgsProcessingFeatureSourceDefinition, QgsWkbTypes

from gauss_lambert.processing.framework import parameters
from gauss_lambert.processing.framework.algorithm import SURVEY, Algorithm
from gauss_lambert.processing.survey import point_parameters
from gauss_lambert.processing.survey.named_points import read_named_points
from support import Log, layer, run

NAN = pytest.approx(math.nan, nan_ok=True)


def read(source, context=None, **given):
    """The points, or None if the layer is refused, and the log."""
    found = [None]

    class Reader(Algorithm):
        ID, TITLE, GROUP, TAGS = "reader", "Reader", SURVEY, ""

        def declare(self):
            fields = point_parameters.name_field(), point_parameters.code_field(), point_parameters.height_field()
            self.add(parameters.input_layer(), *fields)

        def execute(self, job):
            found.append(read_named_points(job, job.source()))
            return {}

    log = Log()
    Reader().create().run({"INPUT": source, **given}, context or QgsProcessingContext(), log)
    return found[-1], log


def plain(fields, rows):
    return layer("Point", "EPSG:3301", [f"Point({n} {n + 10})" for n in range(len(rows))], fields, rows)


def with_z(heights, fields="name:string", rows=None):
    rows = rows or [[f"P{n}"] for n in range(len(heights))]
    return layer(
        "PointZ",
        "EPSG:3301",
        [QgsGeometry(QgsPoint(1, 2, z, 0, QgsWkbTypes.Type.PointZ)) for z in heights],
        fields,
        rows,
    )


@pytest.mark.parametrize(
    ("name", "code"),
    [("name", "code"), ("Punkti_nr", "Kood"), ("pistenumero", "lajikoodi"), ("T4", "T3"), ("point", "point_code")],
)
def test_fields_are_guessed_and_named(name, code):
    points, log = read(
        plain(f"fid:int,id:int,{code}:string,{name}:string", [(1, 7, "KP", " A1 "), (2, 8, None, "007")])
    )
    assert (points.names, points.codes) == (["A1", "007"], ["KP", ""])
    assert (points.east.tolist(), points.north.tolist()) == ([0, 1], [10, 11])
    assert f"names are from the field '{name}'" in log.lines[0]
    assert f"codes are from the field '{code}'" in log.lines[1]
    assert not log.warnings


def test_chosen_fields_win_and_whole_numbers_lose_their_decimals():
    source = plain("name:string,a:double,b:double,c:string", [("x", 101.0, 20.0, "12,5"), ("y", 101.5, None, "low")])
    points, log = read(source, NAME_FIELD="a", CODE_FIELD="b", HEIGHT_FIELD="c")
    assert (points.names, points.codes, points.height.tolist()) == (["101", "101.5"], ["20", ""], [12.5, NAN])
    assert log.warnings == ["These points have no height, as 'c' is no number: 101.5."]


def test_a_layer_without_names_is_numbered():
    points, log = read(plain("fid:int,size:double", [(5, 1.25), (9, 2.75)]))
    assert points.names == ["1", "2"]
    assert "are numbered" in log.warnings[0]


def test_every_made_up_name_and_every_loss_is_said():
    shapes = ["MultiPoint(1 1, 2 2)", None, "MultiPoint(3 3)", "MultiPoint(4 4)", "MultiPoint(5 5)", "MultiPoint(6 6)"]
    rows = [["A"], ["lost"], ["A-1"], [None], ["12"], ["12"]]
    points, log = read(layer("MultiPoint", "", shapes, "name:string", rows))
    assert points.names == ["A-2", "A-3", "A-1", "13", "12", "12"]
    assert points.east.tolist() == [1, 2, 3, 4, 5, 6]
    assert [text.partition(": ")[2] for text in log.warnings] == ["lost.", "A-2, A-3.", "13.", "12."]


def test_a_height_field_tells_a_true_zero_from_none():
    rows = [("A", 9.0), ("B", None), ("C", None), ("D", 0.0)]
    points, log = read(with_z([12.5, 0, math.nan, 0], "name:string,height:double", rows))
    assert points.height.tolist() == [12.5, NAN, NAN, 0]
    assert not log.warnings
    assert "no height: A." in read(with_z([0, 5, 5, 0], "name:string,height:double", rows))[1].warnings[0]


@pytest.mark.parametrize(
    ("z", "heights", "warning"),
    [([0, 0], [NAN, NAN], "Every Z is 0"), ([0, 5, -9999, -1e38], [0, 5, NAN, NAN], "no height: P0.")],
)
def test_zeros_without_a_field_are_doubted(z, heights, warning):
    points, log = read(with_z(z))
    assert points.height.tolist() == heights
    assert warning in log.warnings[0]


@pytest.mark.parametrize(
    ("fields", "height"), [("sd_h,kõrgus", 2), ("h_ell,H", 2), ("dbh,height", NAN), ("antenna_height,size", NAN)]
)
def test_without_z_the_height_is_a_field_of_the_ground(fields, height):
    points, _ = read(plain(",".join(f"{name}:double" for name in ["nr", *fields.split(",")]), [(7, 1, 2)]))
    assert points.height.tolist() == [height]


def test_a_converted_list_is_read_with_its_new_heights(tmp_path):
    path = tmp_path / "list.txt"
    path.write_text("A1 6589000.12 542000.34 10.00\nA2 6589010.12 542010.34 -\nA3 6589020.12 542020.34 12.00\n")
    heights = {"SOURCE_HEIGHT": "BK77", "TARGET_HEIGHT": "EH2000", "WRITE_AS": "replace"}
    points, _ = read(run("convertlist", INPUT=str(path), SOURCE="L-EST97", TARGET="L-EST97", **heights).layer())
    assert points.names == ["A1", "A2", "A3"]
    assert points.height.tolist() == [pytest.approx(10.2, abs=0.02), NAN, pytest.approx(12.2, abs=0.02)]


def test_only_the_selection_is_read(project):
    source, context = project.addMapLayer(plain("name:string", [["A"], ["B"], ["C"]])), QgsProcessingContext()
    context.setProject(project)
    selection = QgsProcessingFeatureSourceDefinition(source.id(), True)
    assert "none is selected" in read(selection, context)[1].warnings[0]
    source.selectByIds([2])
    assert read(selection, context)[0].names == ["B"]
