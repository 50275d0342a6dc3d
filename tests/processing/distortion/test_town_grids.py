"""The town grids in the four algorithms, against PROJ on the towns' parameters and GeographicLib."""

from pathlib import Path

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis.core import QgsRasterLayer

from gauss_lambert.processing.crs.matching import system_of
from support import by_proj, cell_centres, layer, refusal, run

# To ETRS-GK25 and ETRS-GK24, as pyinfraformat quotes the cities' parameters. Then a place in the town, east first.
TOWNS = {
    "Helsinki-local": (
        "+xoff=25447166.49457 +yoff=6654650.14636 +s11=0.99998725362 +s12=0.00120230340 +s21=-0.00120230340 "
        "+s22=0.99998725362 +step +inv +proj=tmerc +lon_0=25 +x_0=25500000",
        (49000, 19000),
    ),
    "Espoo-VVJ": (
        "+xoff=24499824.978235636 +yoff=6599858.00747981 +s11=0.999996546603269 +s12=-0.000014784506306 "
        "+s21=0.000020762261526 +s22=0.999998786628487 +step +inv +proj=tmerc +lon_0=24 +x_0=24500000",
        (38000, 77000),
    ),
}
EARTH = pyproj.Geod(ellps="GRS80")


def degrees(town, east, north):
    return by_proj(f"+proj=pipeline +step +proj=affine {TOWNS[town][0]} +ellps=GRS80", east, north)


def geodesic(town, start, end):
    """The azimuth and the length."""
    azimuth, _, length = EARTH.inv(*degrees(town, *start), *degrees(town, *end))
    return azimuth, length


@pytest.mark.parametrize("town", TOWNS)
def test_short_and_long_lines_in_every_direction(town):
    start = TOWNS[town][1]
    ends = [(start[0] + d * np.sin(t), start[1] + d * np.cos(t)) for d in (50, 4000) for t in np.arange(0.1, 6, 0.7)]
    lines = layer("LineString", None, ["LineString({} {}, {} {})".format(*start, *end) for end in ends])
    result = run("reducelines", INPUT=lines, SYSTEM=town)
    assert (result.warnings, "published parameters" in result.log) == ("", True)
    for row, end in zip(result.records(), ends):
        azimuth, length = geodesic(town, start, end)
        assert row["ellips_m"] == pytest.approx(length, rel=1e-9)
        assert row["azimuth"] == pytest.approx(azimuth % 360, abs=1e-7)
    assert ("depends on the direction" in result.log) == (town == "Espoo-VVJ")


@pytest.mark.parametrize("town", TOWNS)
def test_a_plot_of_land(town):
    east, north = np.add(TOWNS[town][1], [(0, 0), (300, 0), (300, 200), (0, 200), (0, 0)]).T
    ring = ",".join(f"{x} {y}" for x, y in zip(east, north))
    (row,) = run("measure", INPUT=layer("Polygon", None, [f"Polygon(({ring}))"]), SYSTEM=town).records()
    area, perimeter = EARTH.polygon_area_perimeter(*degrees(town, east, north))
    assert (row["grid_m2"], row["ellips_m2"], row["ellips_m"]) == pytest.approx((60000, area, perimeter), rel=1e-8)


def test_a_line_beyond_the_town_is_flagged():
    lines = layer("LineString", "EPSG:3067", ["LineString(327000 6822000, 328000 6822000)"])
    assert "outside Helsinki" in run("reducelines", INPUT=lines, SYSTEM="Helsinki-local").warnings


@pytest.mark.parametrize(("town", "quantity"), [("Helsinki-local", "ppm"), ("Espoo-VVJ", "area-ppm")])
def test_the_raster_covers_the_town(town, quantity):
    result = run("scalefactorraster", SYSTEM=town, QUANTITY=quantity)
    dataset = gdal.Open(result["OUTPUT"])
    east, north = cell_centres(dataset)
    assert east.min() < TOWNS[town][1][0] < east.max() < east.min() + 30_000
    ppm = [
        (200 / geodesic(town, (east - x, north - y), (east + x, north + y))[1] - 1) * 1e6
        for x, y in ((100, 0), (0, 100))
    ]
    assert dataset.ReadAsArray() == pytest.approx(ppm[0] if quantity == "ppm" else sum(ppm), abs=0.01)


def test_a_raster_beyond_the_town_is_flagged():
    tampere = "320000,330000,6820000,6830000 [EPSG:3067]"
    assert "is used: Helsinki" in run("scalefactorraster", SYSTEM="Helsinki-local", EXTENT=tampere).warnings


def test_helsinkis_table_goes_across_the_town():
    result = run("factortable", SYSTEM="Helsinki-local", HEIGHT_TO=0, REPORT="TEMPORARY_OUTPUT")
    rows = result.records()
    assert (rows[0]["dist_km"], rows[-1]["dist_km"], result.warnings) == (-13, 15, "")
    for row in rows:
        length = geodesic("Helsinki-local", (row["east"], 10000), (row["east"], 10200))[1]
        assert row["scale_k"] == pytest.approx(200 / length, abs=1e-9)
    assert "published parameters" in Path(result["REPORT"]).read_text(encoding="utf-8")
    assert "goes beyond" in run("factortable", SYSTEM="Helsinki-local", TO=100).warnings


def test_what_a_town_grid_does_not_have():
    assert "no single scale" in refusal("factortable", SYSTEM="Espoo-VVJ")
    assert "no single scale" in refusal("scalefactorraster", SYSTEM="Espoo-VVJ")
    assert "only latitudes" in refusal("factortable", SYSTEM="Helsinki-local", TOWNS=True)


@pytest.mark.parametrize("town", TOWNS)
def test_the_raster_opens_in_the_towns_crs(town, tmp_path):
    result = run("scalefactorraster", SYSTEM=town, QUANTITY="convergence", OUTPUT=str(tmp_path / "town.tif"))
    assert system_of(QgsRasterLayer(result["OUTPUT"]).crs()).name == town
