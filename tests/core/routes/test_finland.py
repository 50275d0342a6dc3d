"""The triangulations and the height models."""

import json

import numpy as np
import pytest

from gauss_lambert.core import DataFileError, Grid, MethodError, get_system, transformation
from gauss_lambert.core.systems.areas import FINLAND, Box
from gauss_lambert.core.systems.zones import in_other_zones
from gauss_lambert.processing.official_data import read_geoid
from support import YKJ_POINT, YKJ_POINT_TM35FIN, by_proj, gap_m, reference, small_network, write_network

NETWORK = "fi_nls_ykj_etrs35fin.json"


def heights(system, source, target):
    return transformation(system, system, source_height=source, target_height=target, read_geoid=read_geoid)


def test_own_network_on_vertices_edges_and_inside(own):
    operation = transformation("YKJ", "ETRS-TM35FIN")
    assert operation.accuracy_m == 0.1
    assert operation(3300000, 6790000) == pytest.approx((299912, 6787150), abs=1e-6)
    assert operation(3250000, 6690000) == pytest.approx((249930, 6687190.5), abs=1e-6)
    assert operation(3250000, 6740000) == pytest.approx((249931, 6737170), abs=1e-6)
    given = Box(3200001, 6690002, 3299997, 6789996).lattice()
    assert gap_m(operation.target, operation(*given), by_proj(operation.proj_pipeline, *given)) < 1e-6
    assert gap_m(operation.source, transformation("ETRS-TM35FIN", "YKJ")(*operation(*given)), given) < 1e-6


def test_a_point_outside_the_network_gets_no_other_method(own):
    operation = transformation("YKJ", "ETRS89")
    east, north = [3199999.99, 3500000, 1e300], [6700000, 7000000, -1e300]
    assert np.isnan(operation(east, north)).all()
    assert all("outside the network" in reason for reason in operation.failures(east, north))


def test_folders_count_only_when_the_variable_is_unset(tmp_path, monkeypatch, vouch_for):
    vouch_for(small_network(tmp_path))
    assert transformation("YKJ", "ETRS89", folders=[tmp_path]).accuracy_m == 2
    monkeypatch.delenv("GAUSS_LAMBERT_DATA")
    assert transformation("YKJ", "ETRS89", folders=[tmp_path / "none", tmp_path]).accuracy_m == 0.1


def test_without_the_file():
    operation = transformation("YKJ", "ETRS-TM35FIN")
    assert operation.accuracy_m == 2
    assert "0.1 m" in operation.warnings[0]
    assert 0.1 < gap_m(operation.target, operation(*YKJ_POINT), YKJ_POINT_TM35FIN) < 2.5
    assert not transformation("YKJ", "ETRS-TM35FIN", "helmert").warnings
    with pytest.raises(DataFileError, match=NETWORK):
        transformation("YKJ", "ETRS-TM35FIN", "triangulation")
    with pytest.raises(DataFileError, match=r"fi_nls_n60_n2000\.json"):
        heights("YKJ", "N60", "N2000")


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text[:200],
        lambda text: "",
        lambda text: "[]",
        lambda text: "<html>404</html>",
        lambda text: text.replace("target_y", "other"),
        lambda text: text.replace("[0, 2, 3]", "[0, 2, 9]"),
        lambda text: text.replace("[0, 2, 3]", "[0, 2, -1]"),
        lambda text: text.replace("199950", "NaN"),
        lambda text: text.replace("199950, ", ""),
        lambda text: text.replace("[[0, 1, 2], [0, 2, 3]]", "[[0, 0, 0]]"),
    ],
)
def test_a_damaged_file_is_an_error_and_not_a_fallback(own, damage):
    transformation("YKJ", "ETRS89")
    own.write_text(damage(own.read_text(encoding="utf-8")), encoding="utf-8")
    with pytest.raises(DataFileError, match=f"{NETWORK} is damaged"):
        transformation("YKJ", "ETRS89")


def test_own_height_models(own, vouch_for):
    vertices = [[3200000, 6690000, 0.2], [3300000, 6690000, 0.3], [3200000, 6790000, 0.4]]
    vouch_for(write_network(own.with_name("fi_nls_n60_n2000.json"), ["offset_z"], vertices, [[0, 1, 2]]))
    assert heights("YKJ", "N60", "N2000")(3250000, 6715000, 10)[2] == pytest.approx(10.3, abs=1e-9)
    assert heights("YKJ", "n2000", "n60")(3250000, 6715000, 10)[2] == pytest.approx(9.7, abs=1e-9)
    own.with_name("fi_nls_fin2005n00.tif").touch()
    vouch_for(own.with_name("fi_nls_fin2005n00.tif"))
    geoid = Grid(np.array([[20.0, 22.0], [16.0, 18.0]]), 24, 62, 2, -2)
    operation = transformation(
        "ETRS89", "ETRS89", source_height="N2000", target_height="ellipsoidal", read_geoid=lambda path: geoid
    )
    assert operation(24.5, 61.5, 100)[2] == pytest.approx(119.5)
    assert "FIN2005N00" in operation.failures(27, 63, 100)[0]


def test_grid_gaps_and_edges():
    grid = Grid(np.array([[1.0, 2.0, np.nan], [3.0, 4.0, 5.0]]), 0, 0, 1, 1)
    values = grid([0, 1, 2, 0.5, 1.5, 2.01, np.nan], [0, 0.5, 1, 0.5, 0.5, 1, 0])
    assert values == pytest.approx([1, 3, 5, 2.5, np.nan, np.nan, np.nan], nan_ok=True)


def test_height_requests_that_make_no_sense():
    with pytest.raises(MethodError, match="both height systems"):
        heights("YKJ", "N60", "unchanged")
    with pytest.raises(MethodError, match="outside Finland"):
        heights("L-EST97", "N60", "N2000")
    with pytest.raises(MethodError, match="N43, N60"):
        heights("YKJ", "NN", "N2000")


def test_published_positions(nls):
    for row in reference("finland_positions.csv"):
        source, east, north, target, *expected = row.values()
        operation = transformation(source, target)
        result = operation(float(east), float(north))
        assert gap_m(operation.target, result, [float(value) for value in expected]) < 1e-4, row


def test_published_heights(nls):
    for row in reference("finland_heights.csv"):
        system, east, north, source, height, target, expected = row.values()
        operation = heights(system, source, target.split()[0])
        assert operation(float(east), float(north), float(height))[2] == pytest.approx(float(expected), abs=1e-4)


@pytest.mark.parametrize("old", ["KKJ", "YKJ", "KKJ0", "KKJ1", "KKJ2", "KKJ4", "KKJ5"])
@pytest.mark.parametrize("new", ["ETRS-TM35FIN", "ETRS-GK25", "WGS84", "CS63-C1"])
def test_every_zone_agrees_with_tinshift_inside_and_out(nls, old, new):
    for source, target in (old, new), (new, old):
        operation = transformation(source, target)
        given = operation.source.from_geographic(*Box(15, 58, 35, 71.5).lattice(50))
        ours, theirs = np.array(operation(*given)), np.array(by_proj(operation.proj_pipeline, *given))
        inside = np.isfinite(theirs[0])
        for points in in_other_zones(operation.source, *given).values():
            # Only in Sweden, over 700 km from their meridians, do these pass for the zone before them.
            assert source in ("KKJ4", "KKJ5") or not inside[points].any()
            inside &= ~points
        assert 0.3 < inside.mean() < 1
        assert (np.isfinite(ours[0]) == inside).all()
        assert gap_m(operation.target, ours[:, inside], theirs[:, inside]) < 1e-4


def test_official_vertices_and_edges(nls):
    document = json.loads((nls / NETWORK).read_bytes())
    vertices, triangles = np.array(document["vertices"]), np.array(document["triangles"])
    on_edges = (vertices[triangles] * 0.3 + vertices[np.roll(triangles, 1, axis=1)] * 0.7).reshape(-1, 4)
    table = np.vstack([vertices, on_edges]).T
    assert gap_m(get_system("YKJ"), transformation("YKJ", "ETRS-TM35FIN")(*table[:2]), table[2:]) < 1e-6
    assert gap_m(get_system("YKJ"), transformation("ETRS-TM35FIN", "YKJ")(*table[2:]), table[:2]) < 1e-6


@pytest.mark.parametrize("source", ["N43", "N60", "N2000", "ellipsoidal"])
@pytest.mark.parametrize("system", ["KKJ2", "ETRS89"])
def test_heights_any_to_any_agree_with_proj(nls, source, system):
    longitude, latitude = FINLAND.box.lattice(60)
    inside = FINLAND.contains(longitude, latitude)
    given = (
        *get_system(system).from_geographic(longitude[inside], latitude[inside]),
        np.full(inside.sum(), 50.0),
    )
    for target in {"N43", "N60", "N2000", "ellipsoidal"} - {source}:
        operation = transformation(
            system, "ETRS-TM35FIN", source_height=source, target_height=target, read_geoid=read_geoid
        )
        ours, theirs = np.array(operation(*given)), np.array(by_proj(operation.proj_pipeline, *given))
        covered = np.isfinite(theirs).all(axis=0)
        assert covered.mean() > 0.4
        assert (np.isfinite(ours[2]) == covered).all()
        assert np.abs(ours - theirs)[:, covered].max() < 1e-4


def test_gaps_name_their_model(nls):
    operation = heights("ETRS89", "N43", "N2000")
    mariehamn, utsjoki, tallinn, vyborg = operation.failures([19.94, 27.03, 24.75, 28.75], [60.1, 69.9, 59.44, 60.71])
    assert "N43–N60" in mariehamn
    assert "N43–N60" in utsjoki
    assert "outside Finland" in tallinn
    assert "outside Finland" in vyborg


def test_a_truncated_geoid_is_an_error(nls, own):
    content = (nls / "fi_nls_fin2000.tif").read_bytes()
    for size in 0, 100, len(content) // 2:
        own.with_name("fi_nls_fin2000.tif").write_bytes(content[:size])
        with pytest.raises(DataFileError, match=r"fi_nls_fin2000\.tif is damaged"):
            heights("YKJ", "N60", "ellipsoidal")
