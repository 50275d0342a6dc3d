"""Each kind of layer that a project may have."""

import shutil

import ezdxf
import numpy as np
import pytest
from kkj_project import EAST, KKJ2, NORTH, WELLS, in_tm35fin, stored, xml_of
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCategorizedSymbolRenderer,
    QgsCoordinateReferenceSystem,
    QgsDatumTransform,
    QgsFeature,
    QgsHillshadeRenderer,
    QgsLayerTreeModel,
    QgsMarkerSymbol,
    QgsMeshLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsRenderContext,
    QgsRendererCategory,
    QgsVectorLayer,
    QgsVectorLayerExporter,
)
from qgis.PyQt.QtCore import QDate

from support import (
    YKJ_POINT,
    YKJ_POINT_TM35FIN,
    between_crs,
    coordinates,
    layer,
    point_layer,
    records,
    refusal,
    serving,
    write_raster,
)

MM = 0.001


def wells(fields="code:string", rows=None, crs=KKJ2):
    rows = rows or [(f"K{number}",) for number in range(len(WELLS))]
    return layer("Point", crs, [f"Point({east} {north})" for east, north in WELLS], fields, rows)


def added(project, source, name, provider="ogr"):
    one = (QgsRasterLayer if provider in ("gdal", "wms") else QgsVectorLayer)(source, name, provider)
    assert one.isValid()
    return project.addMapLayer(one)


def test_a_temporary_layer_is_saved_with_all_its_rows(kkj, convert):
    kkj.addMapLayer(wells()).setSubsetString("\"code\" <> 'K1'")
    new = convert().named("input")
    assert new.providerType() == "ogr" and [row["code"] for row in records(new)] == ["K0", "K2", "K3"]
    new.setSubsetString("")
    assert coordinates(new) == pytest.approx(in_tm35fin(WELLS), abs=MM)


def test_two_layers_of_one_file_still_share_their_data(kkj, convert, tmp_path):
    source, *_ = stored(wells(), tmp_path / "wells.shp", "")
    added(kkj, source, "All")
    added(kkj, source, "One").setSubsetString("\"code\" = 'k2'")
    done = convert()
    assert done.named("One").source().startswith(f"{done.named('All').source()}|subset=")
    assert records(done.named("One"))[0]["code"] == records(kkj.mapLayersByName("One")[0])[0]["code"] == "K2"
    assert done.named("One").featureCount() == 1 and "list" not in done.warnings


def test_a_filter_that_the_new_data_cannot_run_becomes_a_list_of_its_rows(kkj, convert, tmp_path):
    (tmp_path / "wells.csv").write_text("code,e,n\n" + "".join(f"K{i},{e},{n}\n" for i, (e, n) in enumerate(WELLS)))
    uri = f"{(tmp_path / 'wells.csv').as_uri()}?type=csv&xField=e&yField=n&crs={KKJ2}"
    assert added(kkj, uri, "Wells", "delimitedtext").setSubsetString(f"$x > {EAST + 500}")
    done = convert()
    assert [row["code"] for row in records(done.named("Wells"))] == ["K2", "K3"]
    assert (
        "list of the 2 rows that passed. New rows won't pass it" in done.warnings
        and f"It was: $x > {EAST + 500}" in done.warnings
    )
    assert "Wells: These fields seem to hold old coordinates, and are not changed: e, n." in done.warnings


def test_a_query_on_a_file_is_copied_as_its_rows(kkj, convert, tmp_path):
    source, *_ = stored(wells(), tmp_path / "town.gpkg", "", "wells")
    assert added(kkj, source, "Query").setSubsetString(
        "SELECT fid, geom, lower(code) AS small FROM wells WHERE fid > 2"
    )
    done = convert()
    assert [row["small"] for row in records(done.named("Query"))] == ["k2", "k3"]
    assert coordinates(done.named("Query")) == pytest.approx(in_tm35fin(WELLS[2:]), abs=MM)
    assert "Query: It was a query." in done.warnings


def test_a_field_called_fid_stays_as_it_is(kkj, convert, tmp_path):
    added(kkj, *stored(wells("fid:double", [(7.0,), (7.0,), (None,), (1.5,)]), tmp_path / "wells.shp", "Wells"))
    new = convert().named("Wells")
    assert [(one.id(), row["fid"]) for one, row in zip(new.getFeatures(), records(new))] == [
        (0, 7),
        (1, 7),
        (2, None),
        (3, 1.5),
    ]


def test_a_key_of_another_name_goes_on_numbering_new_rows(kkj, convert, tmp_path):
    source, *_ = stored(wells(), tmp_path / "wells.shp", "")
    gdal.VectorTranslate(str(tmp_path / "keyed.gpkg"), source, layerCreationOptions=["FID=Id"])
    added(kkj, str(tmp_path / "keyed.gpkg"), "Wells")
    new = convert().named("Wells")
    assert new.dataProvider().addFeatures([QgsFeature(new.fields())])[0]
    assert new.fields().names() == ["Id", "code"] and [row["Id"] for row in records(new)] == [1, 2, 3, 4, 5]


def test_the_encoding_that_the_project_chose_is_used(kkj, convert, tmp_path):
    stored(wells(rows=[("V?ru",)] * 4), tmp_path / "old.shp", "")
    (tmp_path / "old.cpg").unlink()
    (tmp_path / "old.dbf").write_bytes((tmp_path / "old.dbf").read_bytes().replace(b"V?ru", "Võru".encode("cp1257")))
    added(kkj, str(tmp_path / "old.shp"), "Wells").setProviderEncoding("windows-1257")
    assert records(kkj.mapLayersByName("Wells")[0])[0]["code"] == "Võru"
    assert {row["code"] for row in records(convert().named("Wells"))} == {"Võru"}


def test_the_crs_that_the_project_gives_a_layer_comes_before_its_files(kkj, convert, tmp_path):
    wrongly = added(kkj, *stored(wells(crs="EPSG:3067"), tmp_path / "wells.gpkg", "Wells"))
    wrongly.setCrs(QgsCoordinateReferenceSystem(KKJ2))
    assert coordinates(convert().named("Wells")) == pytest.approx(in_tm35fin(WELLS), abs=MM)


def test_source_is_for_the_layers_without_a_crs(kkj, convert, tmp_path):
    kkj.addMapLayer(wells(crs="")).setName("Bare")
    kkj.addMapLayer(point_layer("EPSG:2393", (3327000, 6825000))).setName("YKJ")
    message = refusal("convertproject", TARGET="ETRS-TM35FIN", OUTPUT=str(tmp_path / "new.qgz"))
    assert "Bare: It has no CRS." in message and "YKJ" not in message
    done = convert(SOURCE="KKJ2")
    assert coordinates(done.named("Bare")) == pytest.approx(in_tm35fin(WELLS), abs=MM)
    assert coordinates(done.named("YKJ")) == pytest.approx(in_tm35fin((3327000, 6825000), zone=3), abs=MM)


def test_a_foreign_crs_and_the_targets_own(kkj, convert):
    kkj.addMapLayer(point_layer("EPSG:3006", (974000, 6851000))).setName("Swedish")
    kkj.addMapLayer(point_layer("EPSG:3067", (327000.125, 6822000.5))).setName("New")
    done = convert(METHOD="helmert")
    expected = between_crs("EPSG:3006", "EPSG:3067", 974000, 6851000)
    assert coordinates(done.named("Swedish"))[0] == pytest.approx(expected, abs=MM)
    assert coordinates(done.named("New")).tolist() == [[327000.125, 6822000.5]]
    assert "New: Copied, as it is in the target system already." in done.log


def test_the_official_triangulation(kkj, convert, nls):
    kkj.addMapLayer(point_layer("EPSG:2393", YKJ_POINT))
    done = convert()
    assert coordinates(done.named("input"))[0] == pytest.approx(YKJ_POINT_TM35FIN, abs=MM)
    assert "Accuracy: about 0.1 m." in done.log


def test_a_feature_that_cannot_be_converted_is_kept_and_told(kkj, convert):
    kkj.addMapLayer(point_layer(KKJ2, WELLS[0], (3327000, 6825000)))
    done = convert()
    assert done.named("input").featureCount() == 2
    assert "1 of the features could not be converted" in done.warnings and "input_rejected" in done.warnings
    rejected = QgsVectorLayer(f"{done.named('input').source()}_rejected")
    assert coordinates(rejected).tolist() == [[3327000, 6825000]]


def test_a_database_layer_is_copied(kkj, convert, postgis):
    uri = postgis.uri("wells").uri()
    assert not QgsVectorLayerExporter.exportLayer(wells(), uri, "postgres", QgsCoordinateReferenceSystem(KKJ2))[0]
    added(kkj, f"{uri} sql=\"code\"::text ILIKE 'k1'", "Wells", "postgres")
    done = convert()
    new = done.named("Wells")
    assert new.providerType() == "ogr" and records(new) == [{"id": 2, "code": "K1"}]
    assert new.setSubsetString("") and coordinates(new) == pytest.approx(in_tm35fin(WELLS), abs=MM)
    assert "Wells: It is copied out of its database" in done.warnings and "list of" not in done.warnings


def test_a_web_layer_stays_and_is_not_asked_for_anything(kkj, convert, tmp_path):
    kkj.addMapLayer(wells())
    with serving(tmp_path) as address:
        tiles = added(kkj, f"type=xyz&url={address}%7Bz%7D/%7Bx%7D/%7By%7D.png&zmax=3", "Tiles", "wms")
        tiles_in_kkj = added(kkj, tiles.source(), "Old service", "wms")
        tiles_in_kkj.setCrs(QgsCoordinateReferenceSystem(KKJ2))
        done = convert()
    assert f"url={address}" in done.named("Tiles").source() and done.named("Tiles").crs().authid() == "EPSG:3857"
    assert "Tiles: A web layer, which stays as it is." in done.log
    for name in ("Tiles", "Old service"):
        pair = done.named(name).crs(), done.project.crs()
        assert len(QgsDatumTransform.operations(*pair)) == 1 or done.project.transformContext().hasTransform(*pair)
    assert "-96.0617" in done.project.transformContext().calculateCoordinateOperation(*pair)


@pytest.mark.parametrize("is_open", [True, False])
def test_a_missing_layer_stays_missing_and_is_right_when_it_comes_back(kkj, convert, tmp_path, is_open):
    (tmp_path / "old" / "disk").mkdir(parents=True)
    added(kkj, *stored(wells(), tmp_path / "old" / "disk" / "lost.shp", "Lost"))
    path = str(tmp_path / "old" / "old.qgs")
    assert kkj.write(path)
    kkj.clear()
    shutil.move(tmp_path / "old" / "disk", tmp_path / "away")
    if is_open:
        kkj.read(path)
    done = convert(INPUT="" if is_open else path)
    assert not done.named("Lost").isValid()
    assert "Lost: Its data is missing, and stays missing." in done.warnings and "old/disk/lost.shp" in done.warnings
    assert "<datasource>../old/disk/lost.shp<" in xml_of(done["OUTPUT"])
    shutil.move(tmp_path / "away", tmp_path / "old" / "disk")
    assert done.project.read(done["OUTPUT"])
    assert (
        done.named("Lost").crs().authid() == KKJ2
        and coordinates(done.named("Lost")).tolist() == np.array(WELLS).tolist()
    )


def test_a_virtual_layer_reads_the_new_layers(kkj, convert, tmp_path):
    source = added(kkj, *stored(wells("e:double,n:double", WELLS), tmp_path / "wells.gpkg", "wells"))
    reads = f"?layer_ref={source.id()}:wells&query=SELECT "
    added(kkj, f"{reads}geometry FROM wells WHERE fid > 1&geometry=geometry:1:2392", "Some", "virtual")
    added(kkj, f"{reads}make_point(e, n) AS g FROM wells&geometry=g:1:2392", "From numbers", "virtual")
    done = convert()
    # Such a layer finds the others only in the open project.
    assert kkj.read(done["OUTPUT"])
    some, from_numbers = (kkj.mapLayersByName(name)[0] for name in ("Some", "From numbers"))
    assert (some.providerType(), some.crs().authid()) == ("virtual", "EPSG:3067")
    assert some.dataProvider().crs().authid() == "EPSG:3067"
    assert coordinates(some) == pytest.approx(in_tm35fin(WELLS[1:]), abs=MM)
    assert from_numbers.crs().authid() == KKJ2 and coordinates(from_numbers).tolist() == np.array(WELLS).tolist()
    assert "From numbers: It is a virtual layer whose geometry may not come from" in done.warnings


def test_a_mesh_and_an_embedded_layer_are_named_and_still_found(kkj, convert, tmp_path):
    nodes = "".join(f"ND {n + 1} {e} {y} 1\n" for n, (e, y) in enumerate([(EAST, NORTH), *WELLS[:2]]))
    (tmp_path / "bed.2dm").write_text(f"MESH2D\n{nodes}E3T 1 1 2 3 1\n")
    mesh = kkj.addMapLayer(QgsMeshLayer(str(tmp_path / "bed.2dm"), "Bed", "mdal"))
    mesh.setCrs(QgsCoordinateReferenceSystem(KKJ2))
    other = QgsProject()
    theirs = added(other, *stored(wells(), tmp_path / "theirs.shp", "Theirs"))
    assert other.write(str(tmp_path / "other.qgs")) and kkj.write(str(tmp_path / "old.qgs"))
    text = (tmp_path / "old.qgs").read_text()
    embedded = f'<maplayer embedded="1" project="./other.qgs" id="{theirs.id()}"/></projectlayers>'
    (tmp_path / "old.qgs").write_text(text.replace("</projectlayers>", embedded))
    done = convert(INPUT=str(tmp_path / "old.qgs"))
    assert done.named("Bed").isValid() and done.named("Bed").crs().authid() == KKJ2
    assert done.named("Theirs").isValid()
    assert "Bed: It is not converted." in done.warnings and "It belongs to another project" in done.warnings


def test_an_elevation_model_keeps_its_values_and_its_nodata(kkj, convert, tmp_path):
    heights = np.arange(400, dtype=np.int16).reshape(20, 20)
    added(kkj, write_raster(tmp_path / "dem.tif", heights, (EAST, 10, 0, NORTH, 0, -10), KKJ2), "DEM: a/b", "gdal")
    new = convert().named("DEM: a/b")
    values = gdal.Open(new.source()).ReadAsArray()
    assert new.dataProvider().useSourceNoDataValue(1)
    assert set(values.ravel()) - set(heights.ravel()) == {new.dataProvider().sourceNoDataValue(1)}


def test_a_raster_in_the_target_system_is_copied_as_it_is(kkj, convert, tmp_path):
    tiff = write_raster(
        tmp_path / "a.tif", np.ones((9, 9), np.uint8), (327000, 0.3333, 0, 6822000, 0, -0.3333), "EPSG:3067"
    )
    gdal.Translate(str(tmp_path / "photo.png"), tiff, creationOptions=["WORLDFILE=YES"])
    old = added(kkj, str(tmp_path / "photo.png"), "Photo", "gdal")
    new = convert().named("Photo")
    assert new.extent() == old.extent()
    assert (tmp_path / "new" / "new_data" / "Photo" / "photo.png").read_bytes() == (tmp_path / "photo.png").read_bytes()
    assert "new_data" in new.source()


def test_a_raster_that_is_too_large_stays_where_it_is(kkj, convert, tmp_path):
    mosaic = gdal.GetDriverByName("VRT").Create(str(tmp_path / "mosaic.vrt"), 60_000, 60_000)
    mosaic.SetGeoTransform((EAST, 0.1, 0, NORTH, 0, -0.1))
    del mosaic
    added(kkj, str(tmp_path / "mosaic.vrt"), "Mosaic", "gdal").setCrs(QgsCoordinateReferenceSystem(KKJ2))
    done = convert()
    assert "Mosaic: It is too large for one GeoTIFF." in done.warnings
    assert done.named("Mosaic").source() == str(tmp_path / "mosaic.vrt") and done.named("Mosaic").crs().authid() == KKJ2


def test_a_drawings_style_and_filter_follow_its_mended_letters(kkj, convert, tmp_path):
    drawing = ezdxf.new("R2013")
    for name, place in zip(("Võru", "Võru", "Jõgi"), WELLS):
        drawing.modelspace().add_point(place, dxfattribs={"layer": name})
    drawing.saveas(tmp_path / "plan.dxf")
    old = added(kkj, str(tmp_path / "plan.dxf"), "Plan")
    old.setCrs(QgsCoordinateReferenceSystem(KKJ2))
    as_read = records(old)[0]["Layer"]
    old.setRenderer(QgsCategorizedSymbolRenderer("Layer", [QgsRendererCategory(as_read, QgsMarkerSymbol(), "")]))
    assert old.setSubsetString(f"\"Layer\" = '{as_read}'")
    done = convert()
    new = done.named("Plan")
    assert [row["Layer"] for row in records(new)] == ["Võru", "Võru"] and new.subsetString() == "\"Layer\" = 'Võru'"
    assert [one.value() for one in new.renderer().categories()] == ["Võru"]
    assert "run 'Convert a CAD drawing'" in done.warnings


def test_a_filter_with_a_web_address_or_a_date_is_kept(kkj, convert, tmp_path):
    rows = [("https://a", QDate(1980, 5, 1)), ("b", QDate(1980, 5, 1)), ("https://c", QDate(1985, 6, 1)), ("d", None)]
    old = added(kkj, *stored(wells("link:string,day:date", rows), tmp_path / "wells.shp", "Wells"))
    assert old.setSubsetString("link LIKE 'https://%' AND day < '1985/01/01'")
    new = convert().named("Wells")
    assert new.subsetString() == "link LIKE 'https:/' || '/%' AND day < '1985-01-01'"
    assert coordinates(new) == pytest.approx(in_tm35fin(WELLS[0]), abs=MM)


def test_a_filter_that_passes_as_many_but_other_rows(kkj, convert, tmp_path):
    """SQLite divides whole numbers without a remainder."""
    (tmp_path / "numbers.csv").write_text("n\n2\n3\n4\n5\n")
    old = added(kkj, f"{(tmp_path / 'numbers.csv').as_uri()}?type=csv&geomType=none", "Numbers", "delimitedtext")
    assert old.setSubsetString('"n" / 2 > 1 AND "n" / 2 <= 2')
    assert [row["n"] for row in records(convert().named("Numbers"))] == [3, 4]


@pytest.mark.parametrize("key", ["md5(i::text)::uuid", "(i * 10)::bigint", "i - 3"])
def test_a_databases_keys_keep_their_values_and_a_listed_filter_its_rows(kkj, convert, postgis, key):
    postgis.sql(f"CREATE TABLE t AS SELECT {key} AS id, i, time '12:30' AS at FROM generate_series(1, 4) i")
    postgis.sql("ALTER TABLE t ADD PRIMARY KEY (id)")
    old = added(kkj, postgis.uri("t", geometry="").uri(), "Table", "postgres")
    assert old.setSubsetString("i::text ~ '[23]'")
    done = convert()
    before, after = ([(row["id"], row["i"]) for row in records(one)] for one in (old, done.named("Table")))
    assert after == before and [i for _, i in after] == [2, 3]
    assert "so these are text: at." in done.warnings


def test_the_new_key_hides_no_virtual_field(kkj, convert, tmp_path):
    old = added(kkj, *stored(wells(), tmp_path / "wells.shp", "Wells"))
    old.addExpressionField("'W-' || code", layer("None", "", [], "fid:string").fields()[0])
    assert [row["fid"] for row in records(convert().named("Wells"))] == ["W-K0", "W-K1", "W-K2", "W-K3"]


def test_a_geopackages_table_keeps_its_name_and_its_views_and_triggers_are_told(kkj, convert, tmp_path):
    source, *_ = stored(wells(), tmp_path / "town.gpkg", "", "kaivot")
    dataset = gdal.OpenEx(str(tmp_path / "town.gpkg"), gdal.OF_UPDATE)
    dataset.ExecuteSQL("CREATE TRIGGER stamp AFTER INSERT ON kaivot BEGIN UPDATE kaivot SET code = 'new'; END")
    dataset.ExecuteSQL("CREATE VIEW some AS SELECT code FROM kaivot WHERE fid > 1")
    dataset.ExecuteSQL("INSERT INTO gpkg_contents (table_name, data_type) VALUES ('some', 'attributes')")
    del dataset
    added(kkj, source, "Wells")
    added(kkj, str(tmp_path / "town.gpkg"), "The first table")
    assert added(kkj, f"{tmp_path / 'town.gpkg'}|layername=some", "View").setSubsetString("code <> 'K2'")
    done = convert()
    assert done.named("Wells").source() == done.named("The first table").source()
    assert done.named("Wells").source().endswith("|layername=kaivot")
    assert [row["code"] for row in records(done.named("View"))] == ["K1", "K3"] and "list of" not in done.warnings
    assert "Wells: These triggers of its table are not copied: stamp." in done.warnings
    assert "View: It was a query." in done.warnings


def test_the_symbols_of_a_mapinfo_file_are_kept(kkj, convert, tmp_path):
    header = 'Version 300\nCharset "Neutral"\nCoordSys NonEarth Units "m" Bounds (0,0) (9000000,9000000)\n'
    lines = [f"Line {e} {n} {e + 9} {n}\n Pen (3,2,{rgb})\n" for (e, n), rgb in zip(WELLS, (0xFF0000, 0xFF, 0xFF0000))]
    (tmp_path / "roads.mif").write_text(f"{header}Columns 1\n n Integer\nData\n{''.join(lines)}")
    (tmp_path / "roads.mid").write_text("1\n2\n3\n")
    old = added(kkj, str(tmp_path / "roads.mif"), "Roads")
    old.setCrs(QgsCoordinateReferenceSystem(KKJ2))
    assert old.renderer().type() == "embeddedSymbol"
    done, context, colours = convert(), QgsRenderContext(), []
    new, legend = done.named("Roads"), QgsLayerTreeModel(done.project.layerTreeRoot())
    assert legend.layerLegendNodes(done.project.layerTreeRoot().findLayer(new)) == []
    renderer = new.renderer().clone()
    renderer.startRender(context, new.fields())
    for feature in new.getFeatures():
        context.expressionContext().setFeature(feature)
        colours.append(renderer.symbolForFeature(feature, context).color().name())
    renderer.stopRender(context)
    assert colours == ["#ff0000", "#0000ff", "#ff0000"] and len(renderer.categories()) == 3


def test_a_map_of_the_world_keeps_its_crs_and_every_country(kkj, convert, tmp_path):
    shutil.copy(f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg", tmp_path / "world.gpkg")
    old = added(kkj, f"{tmp_path / 'world.gpkg'}|layername=countries", "World")
    image = write_raster(tmp_path / "world.tif", np.ones((18, 36), np.uint8), (-180, 10, 0, 90, 0, -10), "EPSG:4326")
    added(kkj, image, "Image", "gdal")
    done = convert()
    new = done.named("World")
    assert new.crs().authid() == "EPSG:4326" and "new_data" in new.source()
    assert sum(one.hasGeometry() for one in new.getFeatures()) == old.featureCount()
    assert done.named("Image").source() == image
    assert done.warnings.count("It reaches far beyond") == 2 and "unit" not in done.warnings


def test_a_virtual_layer_over_a_missing_one_keeps_its_crs(kkj, convert, tmp_path):
    added(kkj, *stored(wells(), tmp_path / "here.shp", "here"))
    gone = added(kkj, *stored(wells(), tmp_path / "gone.shp", "gone"))
    added(kkj, f"?layer_ref={gone.id()}:gone&query=SELECT * FROM gone NATURAL JOIN here", "Query", "virtual")
    assert kkj.write(str(tmp_path / "old.qgz"))
    kkj.clear()
    for part in tmp_path.glob("gone.*"):
        part.unlink()
    done = convert(INPUT=str(tmp_path / "old.qgz"))
    assert "Query: It is a virtual layer whose geometry may not come" in done.warnings
    assert "Query: Its query has a natural join" in done.warnings


def test_a_missing_layers_password_is_not_told(kkj, convert, tmp_path):
    # The host is a folder without a socket.
    for source in (f"PG:host={tmp_path} dbname=x password=SECRET", f"PG:password='my SECRET' host={tmp_path}"):
        kkj.addMapLayer(QgsVectorLayer(source, "Lost", "ogr"))
    done = convert()
    assert done.warnings.count(f"host={tmp_path}") == 2 and "SECRET" not in done.log


def test_a_rasters_style_is_respected(kkj, convert, tmp_path):
    place = (EAST, 10, 0, NORTH, 0, -10)
    zeros = added(kkj, write_raster(tmp_path / "a.tif", np.zeros((20, 20), np.int16), place, KKJ2, 0), "Zeros", "gdal")
    zeros.dataProvider().setUseSourceNoDataValue(1, False)
    zeros.setRenderer(QgsHillshadeRenderer(zeros.dataProvider(), 1, 315, 45))
    gdal.GetDriverByName("GTiff").Create(str(tmp_path / "photo.tif"), 4, 4)
    added(kkj, str(tmp_path / "photo.tif"), "Photo", "gdal")
    done = convert()
    assert not done.named("Zeros").dataProvider().useSourceNoDataValue(1)
    assert "the empty corners around it now show" in done.warnings and "may show stripes" in done.warnings
    assert "'Photo' is not georeferenced" in done.warnings and done.named("Photo").isValid()


def test_a_drawings_blocks_take_the_crs_of_its_other_layers(kkj, convert, tmp_path):
    drawing = ezdxf.new()
    block = drawing.blocks.new("WELL")
    block.add_point(WELLS[1])
    block.add_line(*WELLS[2:])
    drawing.modelspace().add_point(WELLS[0])
    drawing.modelspace().add_blockref("WELL", (0, 0))
    drawing.saveas(tmp_path / "plan.dxf")
    flag = Qgis.SublayerQueryFlag.ResolveGeometryType
    points, blocks = QgsProviderRegistry.instance().querySublayers(str(tmp_path / "plan.dxf"), flag)
    added(kkj, points.uri(), "Points").setCrs(QgsCoordinateReferenceSystem(KKJ2))
    added(kkj, blocks.uri(), "Blocks")
    path, _, table = convert().named("Blocks").source().partition("|layername=")
    dataset = gdal.OpenEx(path)
    [feature] = dataset.GetLayerByName(table)
    found = [point[:2] for part in feature.GetGeometryRef() for point in part.GetPoints()]
    assert np.array(found) == pytest.approx(in_tm35fin(WELLS[1:]), abs=MM)
