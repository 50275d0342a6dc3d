"""A layer in an own system lies in the right place by its CRS alone, and our tools know it when it comes back."""

import numpy as np
import pytest
from own_support import (
    LOCAL,
    TUUSULA,
    TUUSULA_NEW,
    TUUSULA_OLD,
    Town,
    around_rapla,
    control_file,
    fitted_system,
    rapla_points,
)
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsRasterLayer,
    QgsVectorLayer,
)

from gauss_lambert.core import get_system, transformation
from gauss_lambert.core.systems.own import library
from gauss_lambert.processing.crs.matching import crs_for, system_of
from gauss_lambert.processing.crs.own_crs import drawing_warnings, own_crs
from gauss_lambert.processing.own_systems import remove_system, rename_system, save_system
from support import coordinates, point_layer, refusal, run, write_raster

pytestmark = pytest.mark.usefixtures("own_folder")
EAST, NORTH = LOCAL[:, 1] + 123.0, LOCAL[:, 0] - 456.0
TOWNS = {
    "a cone": Town(),
    "a cone turned half round": Town(turn_deg=178),
    "a cone in feet": Town(turn_deg=-40, scale=0.3048),
    "a Gauss-Krüger zone": Town("ETRS-GK25", (25_497_000, 6_700_000), turn_deg=-0.07),
    "a zone turned across": Town("ETRS-GK23", (23_460_000, 6_704_000), turn_deg=100),
    "a zone that is only shifted": Town("ETRS-GK24", (24_530_000, 6_690_000), turn_deg=0, scale=1),
    "far from the meridian": Town("ETRS-TM35FIN", (240_000, 6_711_000), turn_deg=4),
}


def drawn(crs, code, east, north):
    """By QGIS alone."""
    transform = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem(code), QgsCoordinateTransformContext())
    return np.array([tuple(transform.transform(*point)) for point in zip(east, north)])


def written(own, code, places, path):
    result = run("reproject", INPUT=point_layer(code, *np.transpose(places)), TARGET=own.choice, OUTPUT=str(path))
    return QgsVectorLayer(str(path)), result


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
@pytest.mark.parametrize("town", TOWNS.values(), ids=TOWNS)
def test_a_similarity_is_drawn_in_its_place_and_comes_back(town, suffix, tmp_path):
    own, code, truth = town.saved('Võru "1962", <b>'), get_system(town.target).codes[0], town(EAST, NORTH)
    stored, result = written(own, code, truth, tmp_path / f"local{suffix}")
    assert coordinates(stored) == pytest.approx(np.column_stack([EAST, NORTH]), abs=1e-4)
    assert "CRS" not in result.warnings
    assert drawn(stored.crs(), code, EAST, NORTH) == pytest.approx(np.transpose(truth), abs=0.002)
    back = run("reproject", INPUT=stored.source(), TARGET=town.target)
    assert (back["ACCURACY_M"], own.name in back["OPERATION"]) == (0.001, True)
    assert coordinates(back.layer()) == pytest.approx(np.transpose(truth), abs=1e-4)


@pytest.mark.parametrize(
    ("model", "suffix"), [("similarity", ".shp"), ("similarity", ".tab"), ("affine", ".gpkg"), ("triangles", ".gpkg")]
)
def test_a_system_on_top_of_an_old_one_is_drawn_in_its_place(model, suffix, tmp_path):
    own = fitted_system("Rapla", rapla_points(), model, get_system("L-EST97"), get_system("Gauss-Lambert-North"))
    save_system(own)
    east, north = EAST - 62000, NORTH - 40000
    truth = around_rapla(east, north)
    stored, _ = written(own, "EPSG:3301", truth, tmp_path / f"old{suffix}")
    assert drawn(stored.crs(), "EPSG:3301", east, north) == pytest.approx(np.transpose(truth), abs=0.002)
    assert system_of(stored.crs()) == own.system


@pytest.mark.parametrize("model", ["affine", "triangles"])
def test_a_bent_grid_is_drawn_as_it_is_converted_even_beyond_its_points(model, tmp_path):
    own = Town(shear=3e-5).saved(model=model, noise_m=0.3)
    east, north = np.append(EAST, 90000), np.append(NORTH, 5000)
    ours = transformation(own.choice, "L-EST97")(east, north)
    stored, _ = written(own, "EPSG:3301", ours, tmp_path / "local.gpkg")
    assert drawn(stored.crs(), "EPSG:3301", east, north) == pytest.approx(np.transpose(ours), abs=0.001)
    assert system_of(stored.crs()) == own.system
    _, as_shapefile = written(own, "EPSG:3301", ours, tmp_path / "local.shp")
    assert "can't store this CRS" in as_shapefile.warnings


def test_typed_parameters_are_drawn_in_their_town(tmp_path):
    result = run("savesystem", NAME="Tuusula", TARGET="ETRS-GK24", PARAMETERS=TUUSULA)
    assert "North of 62." in result.warnings
    stored, _ = written(library.find_own("Tuusula"), "EPSG:3878", np.transpose([TUUSULA_NEW]), tmp_path / "t.shp")
    assert drawn(stored.crs(), "EPSG:3878", *np.transpose([TUUSULA_OLD]))[0] == pytest.approx(TUUSULA_NEW, abs=0.002)
    assert system_of(stored.crs()).name == "user:Tuusula"


def test_a_grid_that_leads_to_kkj_is_drawn_by_its_seven_parameters(tmp_path):
    town = Town("KKJ2", (2_487_000, 6_821_000))
    own = town.saved()
    assert "up to 2.5 m" in drawing_warnings(own.system)[0]
    stored, _ = written(own, "EPSG:2392", town(EAST, NORTH), tmp_path / "local.shp")
    truth = transformation("KKJ2", "ETRS-TM35FIN", "helmert")(*town(EAST, NORTH))
    assert drawn(stored.crs(), "EPSG:3067", EAST, NORTH) == pytest.approx(np.transpose(truth), abs=0.005)


@pytest.mark.parametrize(
    ("town", "model"),
    [(Town(), "similarity"), (TOWNS["a zone turned across"], "rigid"), (Town(), "affine"), (Town(), "triangles")],
)
def test_a_geotiff_keeps_the_system(town, model, tmp_path):
    own, code = town.saved(model=model), get_system(town.target).codes[0]
    scan = write_raster(
        tmp_path / "in.tif", np.ones((20, 20), "uint8"), (town.place[0], 5, 0, town.place[1], 0, -5), code
    )
    run("reprojectraster", INPUT=scan, TARGET=own.choice, OUTPUT=str(tmp_path / "local.tif"))
    assert system_of(QgsRasterLayer(str(tmp_path / "local.tif")).crs()) == own.system


def test_the_name_chooses_between_two_systems_of_one_grid(tmp_path):
    Town().saved("Tartu A")
    raised = Town().saved("Tartu B", height_shift_m=0.2)
    stored, _ = written(raised, "EPSG:3301", Town()(EAST, NORTH), tmp_path / "local.shp")
    assert system_of(stored.crs()) == raised.system


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
@pytest.mark.parametrize("names", [("Floor +1", "Floor -1"), ("Корпус А", "Корпус Б")])
def test_a_file_never_comes_back_with_another_systems_height_shift(names, suffix, tmp_path):
    Town().saved(names[0], height_shift_m=0.32)
    lowered = Town().saved(names[1], height_shift_m=-0.32)
    stored, _ = written(lowered, "EPSG:3301", Town()(EAST, NORTH), tmp_path / f"local{suffix}")
    assert system_of(stored.crs()) == lowered.system
    save_system(Town().made(names[1]), replace=True)
    floor = point_layer("", (50000, 30000, 10))
    floor.setCrs(stored.crs())
    back = run("reproject", INPUT=floor, TARGET="L-EST97")
    assert "missing on this computer, or has been replaced" in back.warnings
    assert [one.geometry().vertexAt(0).z() for one in back.layer().getFeatures()] == [pytest.approx(9.68)]
    assert "has been replaced" in refusal("measure", INPUT=stored)


def test_a_file_is_known_after_its_system_is_renamed(tmp_path):
    stored, _ = written(Town().saved(), "EPSG:3301", Town()(EAST, NORTH), tmp_path / "local.shp")
    rename_system(*library.listing().systems.values(), "Dorpat")
    assert system_of(stored.crs()).name == "user:Dorpat"


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
@pytest.mark.parametrize("is_replaced", [False, True])
def test_without_its_system_a_file_goes_by_its_crs_and_says_so(is_replaced, suffix, tmp_path):
    truth = Town()(EAST, NORTH)
    stored, _ = written(Town().saved(), "EPSG:3301", truth, tmp_path / f"local{suffix}")
    remove_system(*library.listing().systems.values())
    if is_replaced:
        Town(place=(659000.05, 6474000)).saved()
    back = run("reproject", INPUT=stored.source(), TARGET="L-EST97")
    assert coordinates(back.layer()) == pytest.approx(np.transpose(truth), abs=0.001)
    assert (back["ACCURACY_M"], "an own system which is missing" in back.warnings) == (None, True)


def test_a_layer_whose_triangles_are_on_another_computer_is_refused_by_name():
    elsewhere = own_crs(Town().made("Bent", "triangles", noise_m=0.07).system)
    given = point_layer("", (50000, 30000))
    given.setCrs(QgsCoordinateReferenceSystem.fromWkt(elsewhere.wkt))
    assert "'user:Bent' is that of an own system which is missing" in refusal("reproject", INPUT=given, TARGET="WGS84")


def test_registering_adds_each_own_system_once(project, pins_only):
    own = Town().saved()
    assert [run("registersystems")["ADDED"] for _ in range(2)] == [1, 0]
    [entry] = QgsApplication.coordinateReferenceSystemRegistry().userCrsList()
    assert drawn(entry.crs, "EPSG:3301", EAST, NORTH) == pytest.approx(np.transpose(Town()(EAST, NORTH)), abs=0.001)
    assert system_of(crs_for(own.system)) == own.system


def test_an_area_too_large_for_the_crs_is_told(tmp_path):
    town = Town("ETRS-TM35FIN", (400_000, 7_100_000), scale=42)
    control = control_file(tmp_path / "c.csv", town.points())
    result = run("savesystem", NAME="Wide", TARGET=town.target, CONTROL=control, ALLOW_OUTSIDE=True)
    gaps = drawn(crs_for(get_system("user:Wide")), "EPSG:3067", *LOCAL.T[::-1]) - np.transpose(town(*LOCAL.T[::-1]))
    stated = float(result.warnings.split("up to ")[1].split()[0])
    assert 0.01 < np.hypot(*gaps.T).max() <= stated < 4 * np.hypot(*gaps.T).max()
