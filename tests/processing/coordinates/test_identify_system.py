"""identifysystem."""

import pytest

from support import (
    between_crs,
    layer,
    point_layer,
    refusal,
    run,
)

NORTH = "Gauss-Lambert-North"


def identified(*points, **options):
    return run("identifysystem", INPUT=point_layer("EPSG:4326", *points), **options).records()


@pytest.mark.parametrize(
    ("point", "system", "swapped"),
    [
        ((3385000, 6675000), "YKJ", False),
        ((6675000, 3385000), "YKJ", True),
        ((25496000, 6673000), "ETRS-GK25", False),
        ((5483000, 6474000), "Pulkovo1942-zone5", False),
        ((659000, 6474000), "L-EST97", False),
        ((428000, 7211000), "ETRS-TM35FIN", False),
        ((58.38, 26.72), "WGS84", True),
    ],
)
def test_the_likeliest_system_comes_first(point, system, swapped):
    first = identified(point)[0]
    assert (first["rank"], first["system"], first["swapped"]) == (1, system, swapped)


def test_each_candidate_shows_where_it_lands_and_what_it_is_tied_with():
    first = identified((659000, 6474000))[0]
    assert (first["longitude"], first["latitude"]) == pytest.approx(between_crs(3301, 4258, 659000, 6474000), abs=1e-8)
    assert "can't separate it from" in first["reason"]
    assert "TM-Baltic93" in first["reason"]
    assert "Gauss-Lambert-South" in identified((30000, -5000))[0]["reason"]


def test_near_sharpens_the_ranking():
    first = identified((100000, 32000), NEAR="659000,6474000 [EPSG:3301]")[0]
    assert (first["system"], first["swapped"]) == ("Gauss-Lambert-South", False)
    assert "not in Estonia" in refusal("identifysystem", INPUT=point_layer(None, (0, 0)), NEAR="0,0 [EPSG:4326]")


def test_nothing_fits():
    result = run("identifysystem", INPUT=point_layer(None, (9e8, 9e8)))
    assert (result.records(), "No system" in result.warnings) == ([], True)
    assert "no coordinates" in refusal("identifysystem", INPUT=layer("Point", None, [None]))
