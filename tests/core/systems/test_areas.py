"""The outlines of the countries."""

import pytest
from qgis.core import QgsApplication, QgsVectorLayer

from gauss_lambert.core.systems.areas import ESTONIA, FINLAND
from support import coordinates


@pytest.mark.parametrize(
    ("area", "inside", "outside"),
    [
        (
            ESTONIA,
            {"Petseri": (27.61, 57.81), "Ruhnu": (23.25, 57.8)},
            {"Riga": (24.1, 56.95), "Helsinki": (24.94, 60.17)},
        ),
        (
            FINLAND,
            {
                "Märket": (19.13, 60.3),
                "Bogskär": (20.35, 59.5),
                "Utö": (21.37, 59.78),
                "Haapasaari": (27.19, 60.29),
            },
            {
                "Tallinn": (24.75, 59.44),
                "Vyborg": (28.75, 60.71),
                "Umeå": (20.26, 63.83),
                "Kirkenes": (30.05, 69.73),
            },
        ),
    ],
)
def test_outlines_tell_neighbours_apart(area, inside, outside):
    assert {name for name, place in {**inside, **outside}.items() if area.contains(*place)} == set(inside)


def countries(*names):
    world = QgsVectorLayer(f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg|layername=countries")
    return [feature for feature in world.getFeatures() if feature["NAME"] in names]


def test_the_outlines_hold_natural_earths_countries():
    assert ESTONIA.contains(*coordinates(countries("Estonia")).T).all()
    assert FINLAND.contains(*coordinates(countries("Finland", "Åland")).T).all()
