"""Results go where the dialogs' own menus send them, and arrive with their CRS."""

import pytest
from desktop.drawn_data import ROAD_IN_ZONE_5, line, points, write_layer, zone_5_in_l_est
from osgeo import gdal
from qgis.core import QgsVectorLayer

END_IDLE_THREADS = """
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QThreadPool
tasks = QgsApplication.taskManager()
(tasks.threadPool() if hasattr(tasks, "threadPool") else QThreadPool.globalInstance()).waitForDone()
"""
DEFINITION = """
from qgis.core import QgsCoordinateReferenceSystem
answer = QgsCoordinateReferenceSystem(name).toWkt(QgsCoordinateReferenceSystem.WKT_PREFERRED)
"""
SAVE_CONNECTION = """
from qgis.core import QgsProviderRegistry
metadata = QgsProviderRegistry.instance().providerMetadata(provider)
metadata.saveConnection(metadata.createConnection(uri, {"saveUsername": True}), "Archive")
"""


def test_a_crs_outlives_the_thread_of_the_run_that_first_used_it(new_desktop, archive, tmp_path):
    """Qt ends that thread when QGIS has been idle for half a minute."""
    desktop = new_desktop(archive)
    desktop.add_layer(write_layer(tmp_path / "marks.gpkg", 3067, points([(350000, 6700000)])), "marks")
    desktop.open("Convert a layer…")
    desktop.choose("Target system", "ETRS-GK24")
    desktop.run_and_close()
    assert desktop.layer("marks (")["crs"] == "EPSG:3878"
    desktop.python(END_IDLE_THREADS)
    assert "GK24FIN" in desktop.python(DEFINITION, name="EPSG:3878")
    desktop.open("Map the scale factor…")
    desktop.choose("Grid", "ETRS-GK24")
    desktop.run_and_close()
    assert desktop.layer("ETRS-GK24: Scale factor")["crs"] == "EPSG:3878"


def save_to_database(desktop, branches, table):
    desktop.open("Convert a layer…")
    desktop.choose("Input layer", "road")
    desktop.choose("Target system", "L-EST97")
    desktop.choose_beside("Converted layer", "Save to Database Table…")
    desktop.open_in_tree(*branches)
    desktop.write("mNewTableName", table)
    desktop.press("mOkButton")
    desktop.tick("Open output file after running algorithm")


def test_save_to_database_table_in_postgis(desktop, postgis, tmp_path):
    desktop.python(SAVE_CONNECTION, provider="postgres", uri=postgis.uri("").connectionInfo())
    desktop.add_layer(write_layer(tmp_path / "old.gpkg", 28405, line(ROAD_IN_ZONE_5), nimi=["Tee"]), "road")
    save_to_database(desktop, ("PostGIS|PostgreSQL", "Archive", "public"), "teed")
    desktop.run_and_close()
    assert postgis.sql("SELECT nimi, ST_SRID(geom) FROM teed") == [("Tee", 3301)]
    assert desktop.layer("teed")["vertices"] == pytest.approx(zone_5_in_l_est(ROAD_IN_ZONE_5), abs=0.001)

    desktop.new_project()
    desktop.add_layer(postgis.uri("teed").uri(), "road", "postgres")
    desktop.open("Convert a layer…")
    desktop.choose("Target system", "L-EST97")
    # QGIS's window offers only new names, but a rerun, a model and the history repeat the address.
    desktop.write("Converted layer", postgis.output("teed"))
    assert "is read by this run" in desktop.run(fails=True)
    assert postgis.sql("SELECT count(*) FROM teed") == [(1,)]


@pytest.mark.parametrize(
    ("provider", "branch", "suffix"), [("spatialite", "SpatiaLite", "sqlite"), ("ogr", "GeoPackage", "gpkg")]
)
def test_save_to_database_table_in_a_file(desktop, tmp_path, provider, branch, suffix):
    path = str(tmp_path / f"archive.{suffix}")
    road = write_layer(tmp_path / "old.gpkg", 28405, line(ROAD_IN_ZONE_5))
    gdal.VectorTranslate(path, road, layerName="vana", datasetCreationOptions=["SPATIALITE=YES"] * (provider != "ogr"))
    desktop.python(SAVE_CONNECTION, provider=provider, uri=path if provider == "ogr" else f"dbname='{path}'")
    desktop.add_layer(f"{path}|layername=vana", "road")
    save_to_database(desktop, (branch, "Archive"), "teed")
    desktop.run_and_close()
    result = desktop.layer("teed")
    assert (result["crs"], result["vertices"]) == (
        "EPSG:3301",
        pytest.approx(zone_5_in_l_est(ROAD_IN_ZONE_5), abs=0.001),
    )
    assert len(QgsVectorLayer(f"{path}|layername=vana")) == 1
