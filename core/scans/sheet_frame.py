"""The frame of a map sheet, and the plane that the sheet was drawn in.

A frame of meridians and parallels is a trapezium with curved sides on paper. A fit in degrees would put the middle
of a 1:100 000 sheet about 27 m off, so a scan is fitted in the sheet's own projection.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, Pair
from ..errors import InputError
from ..geodesy.projections import TransverseMercator
from ..language import tr
from ..sheets.model import Sheet
from ..systems.areas import FINLAND, Box
from ..systems.lookup import get_system
from ..systems.system import System

# Far below a cell of any raster, and far above the rounding of a projection.
_ON_EDGE_M, _ON_EDGE_DEG = 1e-6, 1e-11


def drawing_plane(degrees: System, longitude: float, latitude: float) -> System:
    """The grid in which a datum's maps of a place were drawn, or else a transverse Mercator through the place.

    Any conformal plane nearby would do almost as well: on a sheet of 30 km they differ by decimetres.
    """
    return _plane_of_maps(degrees, longitude, latitude) or _transverse_mercator(degrees, round(longitude, 1))


def _plane_of_maps(degrees: System, longitude: float, latitude: float) -> System | None:
    if degrees.datum == get_system("Estonia1937").datum:
        return get_system("Gauss-Lambert-South" if latitude < 58.6 else "Gauss-Lambert-North")
    if degrees.datum == get_system("Pulkovo1942").datum:
        if 18 <= longitude <= 30:
            return get_system("Pulkovo1942-zone4" if longitude < 24 else "Pulkovo1942-zone5")
        # A zone's false easting is a whole number of squares of any grid, so it can be left out.
        return _transverse_mercator(degrees, 6 * (longitude // 6) + 3)
    if degrees.datum == get_system("KKJ").datum and FINLAND.box.contains(longitude, latitude):
        return get_system(f"KKJ{round((longitude - 18) / 3)}")
    return None


def _transverse_mercator(degrees: System, meridian_deg: float) -> System:
    projection = TransverseMercator(degrees.ellipsoid, meridian_deg)
    return replace(degrees, name=projection.description, projection=projection, codes=())


@dataclass(frozen=True)
class Frame:
    system: System
    """The system of ``box``. The frame's sides are its grid lines, or its meridians and parallels."""
    box: Box
    plane: System
    """The system that the sheet was drawn in. It is on the same datum."""

    @classmethod
    def of(cls, system: System, box: Box) -> Frame:
        if not (box.west < box.east and box.south < box.north):
            raise InputError(
                tr("The frame's north edge must lie north of its south edge, and its east edge east of its west edge.")
            )
        centre = (box.west + box.east) / 2, (box.south + box.north) / 2
        return cls(system, box, drawing_plane(system, *centre) if system.is_geographic else system)

    @classmethod
    def of_sheet(cls, sheet: Sheet) -> Frame:
        return cls.of(sheet.system, sheet.bounds)

    @property
    def has_known_grid(self) -> bool:
        """False if ``plane`` only stands in for one that is not known, so that no map has its grid."""
        west, south, east, north = self.box
        centre = (west + east) / 2, (south + north) / 2
        return not self.system.is_geographic or _plane_of_maps(self.system, *centre) is not None

    def on_plane(self, east: Array, north: Array) -> Array:
        """Points of ``system`` as complex numbers in ``plane``."""
        if self.system.is_geographic:
            east, north = self.plane.from_geographic(east, north)
        points: Array = east + 1j * north
        return points

    def off_plane(self, points: Array) -> Pair:
        east, north = points.real, points.imag
        if self.system.is_geographic:
            east, north = self.plane.to_geographic(east, north)
        return east, north

    @property
    def corners(self) -> Array:
        """In ``plane``: north-west, north-east, south-east and south-west."""
        west, south, east, north = self.box
        return self.on_plane(np.array([west, east, east, west], float), np.array([north, north, south, south], float))

    @property
    def outline(self) -> Pair:
        """A closed ring in ``system``, with enough vertices to be drawn in any other."""
        west, south, east, north = self.box
        steps = np.linspace(0, 4, 4 * 32 + 1)
        return (
            np.interp(steps, range(5), (west, east, east, west, west)),
            np.interp(steps, range(5), (south, south, north, north, south)),
        )

    def holds(self, east: Array, north: Array) -> Array:
        """A point on an edge belongs to the sheet north or east of it, so neighbours share no point."""
        nudge = _ON_EDGE_DEG if self.system.is_geographic else _ON_EDGE_M
        inside: Array = self.box.contains(east + nudge, north + nudge)
        return inside
