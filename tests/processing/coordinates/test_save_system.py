"""``savesystem``, and the saved system in every tool."""

import csv
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from own_support import TUUSULA, TUUSULA_NEW, TUUSULA_OLD, Town, around_rapla, control_file, rapla_points
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)

from gauss_lambert.core import own_systems, read_own_system, transformation
from gauss_lambert.core.systems.own import library
from gauss_lambert.processing.own_systems import remove_system
from support import Log, coordinates, point_layer, reference, refusal, run, write_raster

pytestmark = pytest.mark.usefixtures("own_folder")
TARTU, TOWN = "user:Tartu 1962", Town()


@pytest.fixture
def control(tmp_path):
    points = TOWN.points()
    points[3] = points[3]._replace(new_east=points[3].new_east + 2)
    return control_file(tmp_path / "marks.csv", points)


def saved(**parameters):
    return run("savesystem", **{"NAME": "Tartu 1962", "TARGET": "L-EST97", **parameters})


def test_a_blunder_is_named_and_then_left_out_without_editing_the_file(control, tmp_path):
    first = saved(CONTROL=control)
    assert (first["LEAVE_ONE_OUT_M"] > 0.5, "(EXCLUDE): P4" in first.warnings) == (True, True)
    assert "tick 'Replace a system" in refusal(
        "savesystem", NAME="tartu 1962", TARGET="L-EST97", CONTROL=control, EXCLUDE="P4"
    )
    result = saved(CONTROL=control, EXCLUDE="P4", REPLACE=True, HEIGHT_SHIFT="0,2", REPORT=str(tmp_path / "r.html"))
    assert (result["SYSTEM"], result["RMS_M"] < 1e-4, result["LEAVE_ONE_OUT_M"] < 1e-3) == (TARTU, True, True)
    own = read_own_system(result["FILE"])
    assert [one.name for one in own.points if not one.is_used] == ["P4"]
    assert transformation(TARTU, "L-EST97")(45000, 27000, 1) == pytest.approx((*TOWN(45000, 27000), 1.2), abs=2e-4)
    report = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert all(words in report for words in ("The system Tartu 1962", "+0.2 m", "P4"))


def test_helsinkis_published_points_give_helsinkis_published_grid(tmp_path):
    rows = [row for row in reference("town_grid_points.csv") if row["town"] == "Helsinki"]
    lines = ["old_x,old_y,north,east", *("{x_local},{y_local},{north},{east}".format(**row) for row in rows)]
    (tmp_path / "helsinki.csv").write_text("\n".join(lines), encoding="utf-8")
    result = saved(NAME="Stadi", TARGET="ETRS-GK25", CONTROL=str(tmp_path / "helsinki.csv"))
    assert result["LEAVE_ONE_OUT_M"] < 0.001
    assert transformation("user:Stadi", "Helsinki-local")(50000, 20000) == pytest.approx((50000, 20000), abs=0.0005)


def test_on_top_of_a_source_it_converts_as_the_fit_does(tmp_path):
    control = control_file(tmp_path / "rapla.csv", rapla_points())
    assert saved(NAME="Rapla", CONTROL=control, SOURCE="Gauss-Lambert-North")["SYSTEM"] == "user:Rapla"
    old = point_layer("", (-12000, -9000))
    result = run("reproject", INPUT=old, SOURCE="user:Rapla", TARGET="L-EST97")
    assert coordinates(result.layer())[0] == pytest.approx(around_rapla(-12000, -9000), abs=2e-4)
    assert (result["ACCURACY_M"], result.warnings) == (0.001, "")


def test_tuusulas_parameters_give_tuusulas_point(tmp_path):
    result = saved(
        NAME="Tuusula", TARGET="ETRS-GK24", PARAMETERS=TUUSULA, HEIGHT_SHIFT=0.32, ACCURACY=0.0285,
        REPORT=str(tmp_path / "r.pdf"),
    )  # fmt: skip
    assert (result["RMS_M"], result["LEAVE_ONE_OUT_M"], "-0.000914 gon" in result.log) == (None, None, True)
    assert Path(result["REPORT"]).read_bytes().startswith(b"%PDF")
    moved = run("reproject", INPUT=point_layer("", (*TUUSULA_OLD, 50)), SOURCE="user:Tuusula", TARGET="ETRS-GK24")
    [point] = (feature.geometry().vertexAt(0) for feature in moved.layer().getFeatures())
    assert (point.x(), point.y(), point.z()) == pytest.approx((*TUUSULA_NEW, 50.32), abs=1e-4)
    assert moved["ACCURACY_M"] == pytest.approx(0.0285, abs=0.0006)


def test_parameters_without_an_accuracy_claim_none():
    saved(PARAMETERS="north=6444000 east=609000")
    result = run("reproject", INPUT=point_layer("", (50000, 30000)), SOURCE=TARTU, TARGET="L-EST97")
    assert (result["ACCURACY_M"], "Accuracy: unknown" in result["OPERATION"]) == (None, True)
    assert "hundreds of metres" not in result.warnings


def test_what_would_be_a_wrong_system_is_not_saved(control, tmp_path):
    def refused(**parameters):
        return refusal("savesystem", **{"NAME": "x", "TARGET": "L-EST97", **parameters})

    assert "either control points" in refused()
    assert "not both" in refused(CONTROL=control, PARAMETERS=TUUSULA)
    assert "Leave SOURCE as none" in refused(PARAMETERS=TUUSULA, SOURCE="KKJ2")
    assert "today's systems" in refused(CONTROL=control, SOURCE="Gauss-Lambert-North", TARGET="CS63-C1")
    fields = {"FROM_NORTH": "Old Y", "FROM_EAST": "Old X", "TO_NORTH": "New X", "TO_EAST": "New Y"}
    assert "mirrored" in refused(CONTROL=control, **fields)
    swapped = "23999836.7647 5999855.1428 0.999993904224213 -0.000014349387763"
    assert "north before that to the east" in refused(PARAMETERS=swapped, TARGET="ETRS-GK24")
    assert "plugin's systems" in refused(NAME="YKJ", CONTROL=control)
    assert own_systems() == []


def test_every_source_and_target_offers_it_at_once():
    TOWN.saved()
    algorithms = QgsApplication.processingRegistry().providerById("gausslambert").algorithms()
    choices = [
        (algorithm.name(), one.name(), TARTU in one.options())
        for algorithm in algorithms
        for one in algorithm.parameterDefinitions()
        if one.type() == "enum" and "L-EST97" in one.options()
    ]
    without = {(name, parameter) for name, parameter, has_it in choices if not has_it}
    assert len(choices) > 15
    assert without == {("savesystem", "SOURCE"), ("savesystem", "TARGET"), ("factortable", "SYSTEM")}


@pytest.mark.parametrize("header", ["Nr;X;Y;H\n", ""])
def test_a_list_goes_there_and_back_with_its_heights(header, tmp_path):
    TOWN.saved(height_shift_m=0.25)
    old, new, back = (tmp_path / f"{name}.csv" for name in ("old", "new", "back"))
    old.write_text(f"{header}1;27000,000;45000,000;41,500\n2;36000,500;57000,250;38,000\n", encoding="utf-8")
    result = run(
        "convertlist", INPUT=str(old), SOURCE=TARTU, TARGET="L-EST97", OUTPUT_FILE=str(new), WRITE_AS="replace"
    )
    assert coordinates(result.layer()) == pytest.approx(
        np.transpose(TOWN([45000, 57000.25], [27000, 36000.5])), abs=1e-4
    )
    assert (result.warnings, [row["new_height"] for row in result.records()]) == ("", [41.75, 38.25])
    assert ";41,750" in new.read_text(encoding="utf-8")
    run("convertlist", INPUT=str(new), SOURCE="L-EST97", TARGET=TARTU, OUTPUT_FILE=str(back))
    first = next(csv.DictReader(back.read_text(encoding="utf-8-sig").splitlines(), delimiter=";"))
    numbers = [float(first[name].replace(",", ".")) for name in (f"north_{TARTU}", f"east_{TARTU}", f"height_{TARTU}")]
    assert numbers == pytest.approx([27000, 45000, 41.5], abs=0.001)
    again = run("convertlist", INPUT=str(back), SOURCE=TARTU, TARGET="L-EST97")
    assert [row["new_height"] for row in again.records()] == pytest.approx([41.75, 38.25])
    assert coordinates(again.layer()) == pytest.approx(coordinates(result.layer()), abs=0.001)


def test_a_list_far_beyond_the_points_is_converted_with_a_warning(tmp_path):
    TOWN.saved()
    (tmp_path / "far.csv").write_text("Nr;X;Y\n1;75000;-20000\n2;75100;-20300\n", encoding="utf-8")
    result = run("convertlist", INPUT=str(tmp_path / "far.csv"), SOURCE=TARTU, TARGET="L-EST97")
    assert coordinates(result.layer())[0] == pytest.approx(TOWN(-20000, 75000), abs=1e-4)
    assert "2 of the points: beyond the control points of Tartu 1962" in result.warnings


def test_a_layer_beyond_the_points_is_converted_with_a_warning_unless_its_axes_are_swapped():
    Town(place=(600000, 6500000)).saved()
    far = run("reproject", INPUT=point_layer("", (10000, 90000)), SOURCE=TARTU, TARGET="L-EST97")
    assert "1 of the points: beyond the control points" in far.warnings
    assert "swapped" not in far.warnings
    near = run("reproject", INPUT=point_layer("", (38000, 48000)), SOURCE=TARTU, TARGET="L-EST97")
    assert "With north and east swapped it would lie among them" in near.warnings
    swapped = point_layer("", (25000, 57000))
    assert "Tick 'Swap axes'" in refusal("reproject", INPUT=swapped, SOURCE=TARTU, TARGET="L-EST97")
    assert "outside Estonia" in refusal(
        "reproject", INPUT=point_layer("", (659000, 6474000)), SOURCE=TARTU, TARGET="WGS84"
    )


def test_a_scan_goes_there_and_back(tmp_path):
    TOWN.saved(height_shift_m=0.25)
    picture = np.zeros((41, 41), "uint8")
    picture[10, 30] = 255
    scan = write_raster(tmp_path / "scan.tif", picture, (49000, 10, 0, 31000, 0, -10), "")

    def spot(path):
        dataset = gdal.Open(path)
        rows, columns = np.nonzero(dataset.GetRasterBand(1).ReadAsArray() == 255)
        return gdal.ApplyGeoTransform(dataset.GetGeoTransform(), columns.mean() + 0.5, rows.mean() + 0.5)

    there = run("reprojectraster", INPUT=scan, SOURCE=TARTU, TARGET="L-EST97", RESOLUTION=1)
    assert spot(there["OUTPUT"]) == pytest.approx(TOWN(49305, 30895), abs=0.5)
    assert "height shift is not added" in there.warnings
    assert spot(run("reprojectraster", INPUT=there["OUTPUT"], TARGET=TARTU)["OUTPUT"]) == pytest.approx(
        (49305, 30895), abs=1
    )


def test_a_fit_from_an_own_system_shifts_the_heights_as_its_log_says(tmp_path):
    TOWN.saved(height_shift_m=0.25)
    control, given = control_file(tmp_path / "c.csv", TOWN.points()), point_layer("", (50000, 30000, 7))
    result = run("fitcontrolpoints", INPUT=given, CONTROL=control, SOURCE=TARTU, TARGET="L-EST97")
    assert [feature.geometry().vertexAt(0).z() for feature in result.layer().getFeatures()] == [7.25]


def test_identifysystem_names_it():
    TOWN.saved()
    result = run("identifysystem", INPUT=point_layer("", (45000, 27000), (57000, 36000)))
    assert result.records()[0]["system"] == TARTU


def model_of(tmp_path, *steps):
    model, static = QgsProcessingModelAlgorithm("m"), QgsProcessingModelChildParameterSource.fromStaticValue
    for name, parameters in steps:
        child = QgsProcessingModelChildAlgorithm(f"gausslambert:{name}")
        child.setChildId(name)
        for key, value in parameters.items():
            child.addParameterSources(
                key, [value if isinstance(value, QgsProcessingModelChildParameterSource) else static(value)]
            )
        model.addChildAlgorithm(child)
    assert model.toFile(str(tmp_path / "m.model3"))
    again = QgsProcessingModelAlgorithm()
    assert again.fromFile(str(tmp_path / "m.model3"))
    return again


def test_a_model_saves_a_system_and_uses_it_in_its_next_step(control, tmp_path):
    (tmp_path / "old.csv").write_text("X;Y\n27000;45000\n", encoding="utf-8")
    model = model_of(
        tmp_path,
        ("savesystem", {"NAME": "Tartu 1962", "TARGET": "L-EST97", "CONTROL": control, "EXCLUDE": "P4"}),
        (
            "convertlist",
            {
                "INPUT": str(tmp_path / "old.csv"),
                "SOURCE": QgsProcessingModelChildParameterSource.fromChildOutput("savesystem", "SYSTEM"),
                "TARGET": "L-EST97",
                "OUTPUT_FILE": str(tmp_path / "new.csv"),
            },
        ),
    )
    for _ in range(2):
        log = Log()
        results, succeeded = model.run({}, QgsProcessingContext(), log)
        assert succeeded, log.lines
        assert results["CHILD_RESULTS"]["convertlist"]["ACCURACY_M"] == 0.001


def test_a_model_that_names_a_missing_system_says_which(tmp_path):
    TOWN.saved()
    (tmp_path / "old.csv").write_text("X;Y\n27000;45000\n", encoding="utf-8")
    model = model_of(
        tmp_path, ("convertlist", {"INPUT": str(tmp_path / "old.csv"), "SOURCE": TARTU, "TARGET": "L-EST97"})
    )
    remove_system(*library.listing().systems.values())
    log = Log()
    assert "<i>SOURCE</i>" not in " ".join(model.validate()[1])
    assert not model.run({}, QgsProcessingContext(), log)[1]
    assert "'Tartu 1962' is missing" in "\n".join(log.lines)
    with pytest.raises(QgsProcessingException, match="'Tartu 1962' is missing"):
        run("reproject", INPUT=point_layer("", (1, 2)), SOURCE=TARTU, TARGET="L-EST97")
