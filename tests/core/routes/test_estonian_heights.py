"""BK77, EH2000 and ellipsoidal heights."""

import numpy as np
import pytest

from gauss_lambert.core import Grid, MethodError, get_system, transformation
from gauss_lambert.core.systems.areas import ESTONIA
from support import by_proj

TARTU = 26.72, 58.38


def heights(source, target, system="ETRS89", **grids):
    return transformation(system, system, source_height=source, target_height=target, **grids)


def sloping(west, east):
    """From 21° to 29°."""
    return Grid(np.array([[west, east]] * 2), 21, 57, 8, 3)


@pytest.mark.parametrize("system", ["ETRS89", "L-EST97", "Gauss-Lambert-South", "Pulkovo1942-zone5"])
def test_the_plane_is_the_registered_one(system):
    longitude, latitude = ESTONIA.box.lattice(20)
    inside = ESTONIA.contains(longitude - 0.02, latitude - 0.01) & ESTONIA.contains(longitude + 0.02, latitude + 0.01)
    longitude, latitude, old = longitude[inside], latitude[inside], np.full(inside.sum(), 50.0)
    plane = "+proj=vertoffset +lat_0=58.7 +lon_0=25.866666667 +dh=0.195 +slope_lat=0.009 +slope_lon=-0.013 +ellps=GRS80"
    new, grid = by_proj(plane, longitude, latitude, old)[2], transformation("ETRS89", system)(longitude, latitude)
    for operation, start, end in (
        (heights("BK77", "EH2000", system), old, new),
        (heights("eh2000", "bk77", system), new, old),
    ):
        assert operation(*grid, start)[2] == pytest.approx(end, abs=1e-6)
        assert by_proj(operation.proj_pipeline, *grid, start)[2] == pytest.approx(end, abs=1e-6)


def test_the_land_boards_examples_are_met_within_the_stated_accuracy():
    operation = heights("BK77", "EH2000")
    west = get_system("L-EST97").to_geographic(388566.599, 6532869.474)
    changes = [operation(*place, 0)[2] for place in (west, (24.7524, 59.0256))]
    assert changes == pytest.approx([0.210, 0.201], abs=5e-4)
    assert changes == pytest.approx([0.258, 0.214], abs=operation.height_accuracy_m / 2)
    for text in operation.description, *operation.warnings:
        assert "good to 0.1 m" in text
        assert "not the Land Board's model" in text
    assert len(operation.warnings) == 1


def test_the_users_grid_replaces_the_plane():
    operation = heights("BK77", "EH2000", height_grid=sloping(0.26, 0.14))
    assert operation(25, 58.5, 10)[2] == pytest.approx(10.2)
    assert (operation.warnings, operation.cautions(25, 58.5), operation.proj_pipeline) == ((), {}, None)
    assert "your own grid" in operation.description
    small = heights("BK77", "EH2000", height_grid=Grid(np.full((2, 2), 0.2), 24, 58, 1, 1))
    assert "no coverage" in small.failures(*TARTU, 10)[0]


@pytest.mark.parametrize(
    ("value", "cause"), [(-0.2, "opposite"), (20.0, "centimetres"), (200.0, "millimetres"), (1.0, "sign and unit")]
)
def test_a_grid_with_the_wrong_sign_or_unit_is_a_caution(value, cause):
    (text,) = heights("BK77", "EH2000", height_grid=sloping(value, value)).cautions(*TARTU)
    assert cause in text


def test_ellipsoidal_heights_need_the_users_geoid():
    with pytest.raises(MethodError, match=r"EST-GEOID2017.*Land Board.*licence.*GEOID"):
        heights("ellipsoidal", "EH2000")
    geoid = sloping(21.0, 17.0)
    assert heights("ellipsoidal", "EH2000", geoid=geoid)(25, 58.5, 69)[2] == pytest.approx(50)
    through = heights("BK77", "ellipsoidal", geoid=geoid, height_grid=sloping(0.26, 0.14))
    assert through(25, 58.5, 50)[2] == pytest.approx(69.2)


def test_a_grid_that_is_not_used_is_said_to_be_so():
    assert "(GEOID) is not used" in heights("BK77", "EH2000", geoid=sloping(21.0, 17.0)).warnings[-1]
    assert "(HEIGHT_GRID) is not used" in heights("unchanged", "unchanged", height_grid=sloping(0.2, 0.2)).warnings[0]


def test_the_two_countries_are_never_mixed():
    for pair in ("BK77", "N2000"), ("N60", "EH2000"):
        with pytest.raises(MethodError, match="different countries"):
            heights(*pair)
    for system in "YKJ", "Helsinki-local":
        with pytest.raises(MethodError, match="is used in Finland"):
            heights("BK77", "EH2000", system)
    helsinki, riga, tartu = heights("BK77", "EH2000").failures([24.94, 24.1, 26.72], [60.17, 56.95, 58.38])
    assert ("outside Estonia" in helsinki, "outside Estonia" in riga, tartu) == (True, True, "")
