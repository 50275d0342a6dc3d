"""N43, N60, N2000 and ellipsoidal heights."""

import numpy as np
import pytest

from gauss_lambert.core import DataFileError, Grid, MethodError, get_system, transformation
from gauss_lambert.core.systems.areas import FINLAND
from gauss_lambert.processing.official_data import read_geoid
from support import by_proj, reference, write_network


def heights(system, source, target):
    return transformation(system, system, source_height=source, target_height=target, read_geoid=read_geoid)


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


def test_height_requests_that_make_no_sense():
    with pytest.raises(MethodError, match="both height systems"):
        heights("YKJ", "N60", "unchanged")
    with pytest.raises(MethodError, match="outside Finland"):
        heights("L-EST97", "N60", "N2000")
    with pytest.raises(MethodError, match="N43, N60"):
        heights("YKJ", "NN", "N2000")


def test_published_heights(nls):
    for row in reference("finland_heights.csv"):
        system, east, north, source, height, target, expected = row.values()
        operation = heights(system, source, target.split()[0])
        assert operation(float(east), float(north), float(height))[2] == pytest.approx(float(expected), abs=1e-4)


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


def test_a_missing_model_is_named():
    with pytest.raises(DataFileError, match=r"fi_nls_n60_n2000\.json"):
        heights("YKJ", "N60", "N2000")
