"""What a file says of its CRS where QGIS has lost it."""

import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsRasterLayer, QgsVectorLayer

from gauss_lambert.processing.crs.matching import system_of
from gauss_lambert.processing.crs.stated_crs import layer_crs, stated_heights
from support import between_crs, coordinates, point_layer, refusal, run

DEGREES = (
    'GEOGCS["{0}",DATUM["{0}",SPHEROID["GRS 1980",6378137,298.257222101]{1}],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433]{2}]'
)
EUREF_FIN = DEGREES.format("ETRS89-FIN [EUREF-FIN]", ',AUTHORITY["EPSG","1391"]', ',AUTHORITY["EPSG","10690"]')
UTM = (
    'PROJCS["UTM",{},PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",{}],'
    'PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],UNIT["metre",1],AUTHORITY["EPSG","{}"]]'
)
N2000 = 'VERT_CS["N2000 height",VERT_DATUM["N2000",2005],UNIT["metre",1],AXIS["Up",UP]]'
COMPOUND = 'COMPD_CS["Both",{},' + N2000 + ',AUTHORITY["EPSG","{}"]]'


def write(path, driver, definition, point):
    dataset = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    reference = osr.SpatialReference()
    reference.SetFromUserInput(definition)
    table = dataset.CreateLayer("points", reference, ogr.wkbPoint25D)
    feature = ogr.Feature(table.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT Z ({} {} 10)".format(*point)))
    table.CreateFeature(feature)
    return str(path)


def recode(path, code, wkt):
    """As a newer GDAL would have written it."""
    with closing(sqlite3.connect(path)) as database, database:
        change = "UPDATE gpkg_spatial_ref_sys SET organization_coordsys_id = ?, definition = ? WHERE srs_id = 3301"
        database.execute(change, (code, wkt))
    return path


@pytest.mark.parametrize(
    ("code", "wkt", "same_as"),
    [
        (10690, EUREF_FIN, 4258),
        (10699, UTM.format(EUREF_FIN, 21, 10699), 25834),
        (10702, UTM.format(EUREF_FIN, 33, 10702), 25836),
        (10692, COMPOUND.format(EUREF_FIN, 10692), 4258),
        (10774, COMPOUND.format(UTM.format(EUREF_FIN, 27, 3067), 10774), 3067),
        (11175, COMPOUND.format(UTM.format(EUREF_FIN, 27, 3067), 11175), 3067),
        (19001, DEGREES.format("ETRS89-EST [EST97]", "", ',AUTHORITY["EPSG","19001"]'), 4258),
    ],
    ids=lambda value: value if isinstance(value, int) else "",
)
def test_a_code_that_is_newer_than_qgis(tmp_path, code, wkt, same_as):
    path = recode(write(tmp_path / "a.gpkg", "GPKG", "EPSG:3301", between_crs(4258, same_as, 24, 62)), code, wkt)
    result = run("reproject", INPUT=f"{path}|layername=points", TARGET="ETRS-GK24")
    assert coordinates(result["OUTPUT"])[0] == pytest.approx(between_crs(4258, 3878, 24, 62), abs=1e-4)
    assert (result["ACCURACY_M"], result.warnings) == (0, "")


def test_a_foreign_crs_with_such_a_code(tmp_path):
    path = write(tmp_path / "a.gpkg", "GPKG", "EPSG:3301", between_crs(4258, 25833, 22, 62))
    result = run("reproject", INPUT=recode(path, 19002, UTM.format(EUREF_FIN, 15, 19002)), TARGET="ETRS-GK24")
    assert coordinates(result["OUTPUT"])[0] == pytest.approx(between_crs(4258, 3878, 22, 62), abs=1e-4)


def test_a_raster_with_such_a_code(tmp_path):
    dataset = gdal.GetDriverByName("GPKG").Create(str(tmp_path / "a.gpkg"), 2, 2)
    dataset.SetGeoTransform((5e5, 1, 0, 68e5, 0, -1))
    dataset.SetProjection(osr.GetUserInputAsWKT("EPSG:3301"))
    del dataset
    path = recode(str(tmp_path / "a.gpkg"), 10699, UTM.format(EUREF_FIN, 21, 10699))
    assert system_of(layer_crs(QgsRasterLayer(path))).name == "ETRS-TM34"


def test_a_crs_that_the_user_cleared_stays_cleared(tmp_path):
    layer = QgsVectorLayer(write(tmp_path / "a.gpkg", "GPKG", "EPSG:3301", (5e5, 65e5)))
    layer.setCrs(type(layer.crs())())
    assert "has no CRS" in refusal("reproject", INPUT=layer, TARGET="WGS84")


@pytest.mark.parametrize(("driver", "suffix"), [("ESRI Shapefile", "shp"), ("GPKG", "gpkg")])
@pytest.mark.parametrize(
    ("crs", "name"),
    [
        ("EPSG:2392+5717", "N60"),
        ("EPSG:2392+8675", "N43"),
        ("EPSG:3067+3900", "N2000"),
        ("EPSG:3301+5705", "BK77"),
        ("EPSG:3301+9663", "EH2000"),
        ("EPSG:3067+5613", "RH2000 height"),
        ("EPSG:3301+8357", "Baltic 1957 height"),
        ("EPSG:3067", None),
    ],
)
def test_the_height_system_of_a_file(tmp_path, driver, suffix, crs, name):
    assert stated_heights(QgsVectorLayer(write(tmp_path / f"a.{suffix}", driver, crs, (0, 0)))) == name


def test_the_height_system_of_a_code():
    assert stated_heights(point_layer("EPSG:3901", (0, 0))) == "N60"


def test_a_prj_that_names_other_heights_is_warned_of(nls, tmp_path):
    options = {
        "INPUT": write(tmp_path / "a.shp", "ESRI Shapefile", "EPSG:2392+5717", (2552455, 6673278)),
        "TARGET": "KKJ2",
    }
    wrong = run("reproject", SOURCE_HEIGHT="N2000", TARGET_HEIGHT="N60", **options)
    assert "is N60, but it is read as N2000" in wrong.warnings
    assert not run("reproject", SOURCE_HEIGHT="N60", TARGET_HEIGHT="N2000", **options).warnings
    assert not run("reproject", **options).warnings
