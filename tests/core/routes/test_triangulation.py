"""Finland's official triangulation between YKJ and ETRS-TM35FIN."""

import json

import numpy as np
import pytest

from gauss_lambert.core import DataFileError, get_system, transformation
from gauss_lambert.core.systems.areas import Box
from gauss_lambert.core.systems.zones import in_other_zones
from support import YKJ_POINT, YKJ_POINT_TM35FIN, by_proj, gap_m, reference

NETWORK = "fi_nls_ykj_etrs35fin.json"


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


def test_without_the_file():
    operation = transformation("YKJ", "ETRS-TM35FIN")
    assert operation.accuracy_m == 2
    assert "0.1 m" in operation.warnings[0]
    assert 0.1 < gap_m(operation.target, operation(*YKJ_POINT), YKJ_POINT_TM35FIN) < 2.5
    assert not transformation("YKJ", "ETRS-TM35FIN", "helmert").warnings
    with pytest.raises(DataFileError, match=NETWORK):
        transformation("YKJ", "ETRS-TM35FIN", "triangulation")


def test_published_positions(nls):
    for row in reference("finland_positions.csv"):
        source, east, north, target, *expected = row.values()
        operation = transformation(source, target)
        result = operation(float(east), float(north))
        assert gap_m(operation.target, result, [float(value) for value in expected]) < 1e-4, row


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
