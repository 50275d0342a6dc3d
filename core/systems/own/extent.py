"""The area of an own system: that of its control points."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...language import Phrase, translatable
from ..areas import COUNTRIES, Area, Box
from ..system import System

_SIDES = 32
# So that a point on the edge, such as a control point itself, is inside.
_MARGIN_SHARE, _LEAST_MARGIN_M = 0.01, 1.0
# The box in which data is still expected reaches as far again as the points spread, within these limits.
_SURROUNDINGS_M = 300, 10_000


def area_around(target: System, east: Array, north: Array) -> Area:
    """Its outline is a convex ring close around points of the target."""
    points = east + 1j * north
    centre = points.mean()
    normals = np.exp(2j * np.pi * np.arange(_SIDES) / _SIDES)
    reach = np.array([((points - centre) / normal).real.max() for normal in normals])
    reach += 2 * _MARGIN_SHARE * reach.max() + _LEAST_MARGIN_M
    # Each corner is where one side meets the next.
    turn = 2 * np.pi / _SIDES
    corners = centre + normals * (reach + 1j * (np.roll(reach, -1) - reach * np.cos(turn)) / np.sin(turn))
    longitude, latitude = target.to_geographic(corners.real, corners.imag)
    surroundings_m = float(np.clip(2 * reach.max(), *_SURROUNDINGS_M))
    around = corners + surroundings_m * normals
    box = Box.around(*target.to_geographic(around.real, around.imag))
    outline, wording = (
        zip(longitude.tolist(), latitude.tolist()),
        Phrase(translatable("the surroundings of the control points")),
    )
    return Area("", box, tuple(outline), _country_at(target, complex(centre)), wording)


def _country_at(target: System, point: complex) -> Area:
    place = target.to_geographic(point.real, point.imag)

    def nearness(country: Area) -> tuple[bool, bool, bool]:
        return bool(country.contains(*place)), country in target.countries, country.box.contains(*place)

    return max(COUNTRIES, key=nearness)
