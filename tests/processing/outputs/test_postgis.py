"""A table in PostGIS is as safe as a file, and holds what the input held."""

import uuid

import pytest
from postgis_server import Database
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from gauss_lambert.processing.crs.matching import system_of
from support import (
    PAPER_POINT,
    PAPER_POINT_LEST,
    ROOT,
    Log,
    between_crs,
    coordinates,
    layer,
    point_layer,
    refusal,
    run,
    when_under_way,
)

PLACE = 542000, 6589000


@pytest.fixture
def wells(postgis):
    postgis.sql(
        "CREATE TABLE wells (id serial PRIMARY KEY, name text, geom geometry(Point, 3301));"
        "INSERT INTO wells (name, geom) SELECT 'kaev ' || n, ST_Point(542000 + n, 6589000, 3301) "
        "FROM generate_series(0, 4999) AS n; ANALYZE wells"
    )
    return postgis


def test_a_table_is_written_and_the_result_opens(wells):
    result = run("reproject", INPUT=wells.layer("wells"), TARGET="ETRS-TM35FIN", OUTPUT=wells.output('Jõe "ääres".x'))
    stored = QgsVectorLayer(result["OUTPUT"].removeprefix("postgres://"), "", "postgres")
    assert (stored.crs().authid(), stored.featureCount(), stored.fields().names()) == (
        "EPSG:3067",
        5000,
        ["id", "name"],
    )
    first = stored.getFeatures(QgsFeatureRequest().setFilterExpression("name = 'kaev 0'"))
    assert coordinates(first)[0] == pytest.approx(between_crs(3301, 3067, *PLACE), abs=1e-4)
    assert (wells.tables(), result.warnings) == (['Jõe "ääres".x', "wells"], "")
    assert wells.sql('INSERT INTO "Jõe ""ääres"".x" (name) VALUES (NULL) RETURNING id') == [(5001,)]


WAYS_TO_READ = {
    "table": lambda base: base.layer("wells"),
    "text": lambda base: base.output("wells"),
    "another spelling": lambda base: Database(f"{base.folder}/.", base.name).layer("wells", schema=""),
    "query": lambda base: base.layer("(SELECT * FROM wells WHERE id < 9)", schema="", key="id"),
    "view": lambda base: base.sql("CREATE VIEW seen AS SELECT * FROM wells") or base.layer("seen", key="id"),
    "gdal": lambda base: f"PG:host={base.folder} dbname={base.name} user=owner|layername=wells",
    "gdal's first": lambda base: QgsVectorLayer(f"PG:host={base.folder} dbname={base.name} user=owner"),
}


@pytest.mark.parametrize("way", WAYS_TO_READ)
def test_an_input_is_never_overwritten_however_it_is_read(wells, way):
    source = WAYS_TO_READ[way](wells)
    source = QgsVectorLayer(source) if way == "gdal" else source
    assert "is read by this run" in refusal("reproject", INPUT=source, TARGET="WGS84", OUTPUT=wells.output("wells"))
    assert wells.sql("SELECT count(*), min(ST_SRID(geom)) FROM wells") == [(5000, 3301)]
    run("reproject", INPUT=source, TARGET="WGS84", OUTPUT=wells.output("beside"))
    assert wells.sql("SELECT count(*) FROM beside") == [(8 if way == "query" else 5000,)]


def test_the_table_of_that_name_in_another_database_is_no_input(wells, postgis_server):
    other = postgis_server.new_database()
    run("reproject", INPUT=wells.layer("wells"), TARGET="WGS84", OUTPUT=other.output("wells"))
    assert other.sql("SELECT count(*) FROM wells") == [(5000,)]


def test_two_outputs_are_never_one_table(postgis):
    given = {"INPUT": point_layer("EPSG:3301", PLACE, (1e15, 0)), "TARGET": "WGS84", "OUTPUT": postgis.output("good")}
    assert "another output" in refusal("reproject", **given, REJECTED=postgis.output("good"))
    run("reproject", **given, REJECTED=postgis.output("bad"))
    assert postgis.sql("SELECT (SELECT count(*) FROM good), (SELECT count(*) FROM bad)") == [(2, 1)]


def test_what_depends_on_a_table_is_never_dropped_with_it(wells):
    given = {"INPUT": point_layer("EPSG:3301", *[PLACE] * 5000), "TARGET": "WGS84"}
    log = when_under_way(lambda: wells.sql("CREATE VIEW seen AS SELECT * FROM wells"))
    assert "view seen depends on table" in refusal("reproject", log=log, **given, OUTPUT=wells.output("wells"))
    for name in ("wells", "seen"):
        log = Log()
        assert "can't be replaced, and is as it was" in refusal(
            "reproject", log=log, **given, OUTPUT=wells.output(name)
        )
        assert log.percents == []
    assert (wells.tables(), wells.sql("SELECT count(*) FROM seen")) == (["wells"], [(5000,)])


@pytest.mark.parametrize("is_estimated", [False, True])
def test_a_lost_connection_to_the_input_replaces_nothing(wells, tmp_path, is_estimated):
    wells.sql("INSERT INTO wells (geom) SELECT geom FROM wells, generate_series(1, 5)")
    uri, path = wells.uri("wells"), str(tmp_path / "wells.gpkg")
    uri.setUseEstimatedMetadata(is_estimated)
    given = {"INPUT": QgsVectorLayer(uri.uri(), "wells", "postgres"), "TARGET": "WGS84", "OUTPUT": path}
    run("reproject", **given)
    others = "FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"
    log = when_under_way(lambda: wells.sql(f"SELECT pg_terminate_backend(pid, 5000) {others}"))
    assert "could not be read to its end" in refusal("reproject", log=log, **given)
    assert QgsVectorLayer(path).featureCount() == 30000


def test_values_and_their_types_come_through(postgis, tmp_path):
    postgis.sql(
        "CREATE TABLE odd (code text NOT NULL UNIQUE, id integer PRIMARY KEY, words text[], numbers integer[], "
        "photo bytea, day date, noon timestamp, moment timestamptz, yes boolean, sum numeric, tag uuid, more jsonb, "
        "size float8, geom geometry(Point, 3301));"
        "INSERT INTO odd (code, id) VALUES ('empty', 7);"
        r"""INSERT INTO odd VALUES ('it''s \ "ä"', 9, '{"a,b",c,"d\"e"}', '{1,2}', '\x00ff', '1925-03-04', """
        "'2020-06-01 12:00:00.25', '2020-06-01 12:00+03', true, 12.35, gen_random_uuid(), '{\"a\": [1, null]}', "
        "'NaN', ST_Point(542000, 6589000, 3301))"
    )
    result = run("reproject", INPUT=postgis.layer("odd"), TARGET="L-EST97", OUTPUT=postgis.output("new"))
    rows = "SELECT row_to_json(one)::text FROM {} AS one ORDER BY id"
    assert (postgis.sql(rows.format("new")), result.warnings) == (postgis.sql(rows.format("odd")), "")
    columns = (
        "SELECT column_name, udt_name, is_nullable FROM information_schema.columns WHERE table_name = '{}' ORDER BY 1"
    )
    assert postgis.sql(columns.format("new")) == postgis.sql(columns.format("odd"))
    with pytest.raises(Exception, match="unique constraint"):
        postgis.sql("INSERT INTO new (code) VALUES ('empty')")
    empty, full = sorted(
        run("reproject", INPUT=postgis.layer("odd"), TARGET="L-EST97", OUTPUT=f"{tmp_path}/a.gpkg").records(),
        key=lambda row: row["id"],
    )
    assert (empty["photo"], bytes(full["photo"]), full["words"]) == (None, b"\0\xff", ["a,b", "c", 'd"e'])


def test_names_that_the_server_would_refuse_or_cut_are_changed_and_told(postgis):
    long = "ä" * 40
    source = layer(
        "Point", "EPSG:3301", ["Point(5e5 65e5)"] * 2, f"xmin:double,id:integer,{long}:string", [(1, 5, "a")] * 2
    )
    result = run("reproject", INPUT=source, TARGET="L-EST97", OUTPUT=postgis.output("new"))
    assert f"xmin → xmin_2, {long} → {'ä' * 29}" in result.warnings
    assert postgis.sql(f'SELECT xmin_2, id, "{"ä" * 29}", id_2 FROM new') == [(1, 5, "a", 1), (1, 5, "a", 2)]
    assert "63 bytes" in refusal("reproject", INPUT=source, TARGET="L-EST97", OUTPUT=postgis.output(long))


@pytest.mark.parametrize("system", ["Gauss-Lambert-North", "Estonia1937"])
def test_a_crs_without_an_epsg_code_is_stored_and_comes_back(postgis, system):
    for table in ("one", "two"):
        result = run(
            "reproject", INPUT=point_layer("EPSG:3301", PAPER_POINT_LEST), TARGET=system, OUTPUT=postgis.output(table)
        )
        assert "SRID" not in result.warnings
    [(srid,)] = postgis.sql("SELECT DISTINCT srid FROM geometry_columns")
    assert (srid != 0, system_of(postgis.layer("one").crs()).name) == (True, system)
    back = run("reproject", INPUT=postgis.layer("one"), TARGET="Gauss-Lambert-North")
    assert coordinates(back.layer())[0] == pytest.approx(PAPER_POINT, abs=0.001)


def test_a_user_who_may_not_add_a_crs_is_warned(postgis):
    user = f"guest_{uuid.uuid4().hex}"
    postgis.sql(f"CREATE USER {user}; GRANT CREATE ON SCHEMA public TO {user}")
    output = Database(postgis.folder, postgis.name, user).output("old")
    result = run(
        "reproject", INPUT=point_layer("EPSG:3301", PAPER_POINT_LEST), TARGET="Gauss-Lambert-North", OUTPUT=output
    )
    assert "the table has none (SRID 0)" in result.warnings
    assert postgis.sql("SELECT ST_X(geom) FROM old") == [(pytest.approx(PAPER_POINT[0], abs=0.001),)]


def test_mixed_geometry_keeps_each_features_own_type_and_z(postgis):
    path = str(ROOT / "tests/data/04_mixed.geojson")
    run("reproject", INPUT=path, TARGET="L-EST97", OUTPUT=postgis.output("mixed"))
    expected = [feature.geometry().asWkb().data() or None for feature in QgsVectorLayer(path).getFeatures()]
    stored = postgis.sql("SELECT ST_AsBinary(geom, 'NDR') FROM mixed")
    assert [wkb and bytes(wkb)[:5] for (wkb,) in stored] == [wkb and wkb[:5] for wkb in expected]
    assert postgis.sql("SELECT srid FROM geometry_columns") == [(3301,)]


def test_a_table_of_geometry_collections_has_its_crs(postgis):
    postgis.sql(
        "CREATE TABLE sets (id serial PRIMARY KEY, geom geometry(GeometryCollection, 3301));"
        "INSERT INTO sets (geom) VALUES ('SRID=3301;GEOMETRYCOLLECTION(POINT(542000 6589000))')"
    )
    run("reproject", INPUT=postgis.layer("sets"), TARGET="ETRS-TM35FIN", OUTPUT=postgis.output("new"))
    [place] = postgis.sql("SELECT ST_X(ST_GeometryN(geom, 1)), ST_Y(ST_GeometryN(geom, 1)) FROM new")
    assert place == pytest.approx(between_crs(3301, 3067, *PLACE), abs=1e-4)


def test_the_old_table_is_whole_and_in_use_until_the_new_one_is(wells):
    seen = []
    log = when_under_way(lambda: seen.append((wells.tables(), wells.sql("SELECT count(*) FROM wells"))))
    run("reproject", log, INPUT=point_layer("EPSG:3301", *[PLACE] * 4001), TARGET="WGS84", OUTPUT=wells.output("wells"))
    assert (seen, wells.sql("SELECT count(*) FROM wells")) == ([(["wells"], [(5000,)])], [(4001,)])


def test_a_loaded_layer_follows_its_table_unless_it_is_being_edited(wells):
    given = {"INPUT": point_layer("EPSG:3301", PLACE), "TARGET": "ETRS-TM35FIN", "OUTPUT": wells.output("wells")}
    shown = QgsProject.instance().addMapLayer(wells.layer("wells"))
    try:
        shown.startEditing()
        assert "is being edited" in refusal("reproject", **given)
        shown.rollBack()
        assert shown.extent().xMinimum() == PLACE[0]
        run("reproject", **given)
        assert (shown.crs().authid(), len(coordinates(shown))) == ("EPSG:3067", 1)
        assert tuple(shown.extent().center()) == pytest.approx(between_crs(3301, 3067, *PLACE), abs=1)
    finally:
        QgsProject.instance().removeAllMapLayers()


def test_appending_adds_but_not_to_its_own_input(wells):
    stored, mapping = wells.layer("wells"), QgsRemappingSinkDefinition()
    mapping.setDestinationFields(stored.fields()), mapping.setDestinationWkbType(stored.wkbType())
    mapping.setSourceCrs(stored.crs()), mapping.setDestinationCrs(stored.crs())
    mapping.addMappedField("name", QgsProperty.fromValue("new"))
    output = QgsProcessingOutputLayerDefinition(wells.output("wells"))
    output.setRemappingDefinition(mapping)
    assert "is read by this run" in refusal("reproject", INPUT=stored, TARGET="L-EST97", OUTPUT=output)
    run("reproject", INPUT=point_layer("EPSG:3301", PLACE), TARGET="L-EST97", OUTPUT=output)
    assert wells.sql("SELECT count(*) FROM wells") == [(5001,)]
