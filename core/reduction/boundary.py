"""A ring of a parcel as a surveyor lists it: corners in clockwise order, and the side that leaves each.

Points are complex numbers of a grid's metres, east + i·north.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array

SAME_CORNER_M = 0.0005
# An arc that bulges less is a straight side.
_LEAST_BULGE_M = 1e-6


class Boundary(NamedTuple):
    """One value a side."""

    sides: Array
    """Its index among the sides as they were drawn."""
    corners: Array
    """Where it starts."""
    bearing_deg: Array
    """Of its chord. NaN for a whole circle."""
    chord_m: Array
    radius_m: Array
    """Positive for an arc that bends right, negative for one that bends left, and NaN for a straight side."""

    @property
    def outwards(self) -> Array:
        """From each corner away from the ring, halfway between the chords that meet there. 0 where they don't tell."""
        left = np.nan_to_num(-np.exp(-1j * np.radians(self.bearing_deg)))
        between: Array = np.round(left + np.roll(left, 1), 9)
        return between


def boundary_of(corners: Array, arc_points: Array, outline: Array) -> Boundary:
    """A side goes from each corner to the next, through its arc's point unless that is NaN.

    ``outline`` is the same ring with its arcs as short chords. The first corner stays the first, and a corner that
    repeats the one before it is left out.

    >>> square = np.array([0, 10, 10, 10 + 10j, 10j])
    >>> ring = boundary_of(square, np.full(5, np.nan), square)
    >>> ring.sides.tolist(), ring.bearing_deg.tolist()
    ([4, 3, 2, 0], [0.0, 90.0, 180.0, 270.0])
    """
    starts, ends, sides = corners, np.roll(corners, -1), np.arange(len(corners))
    around = outline - outline[0]
    if (around.conjugate() * np.roll(around, -1)).imag.sum() > 0:
        starts, ends, sides = ends, starts, sides[::-1]
    chord, to_arc = (ends - starts)[sides], (arc_points - starts)[sides]
    has_chord = np.abs(chord) >= SAME_CORNER_M
    is_side = has_chord | (np.abs(to_arc) >= SAME_CORNER_M)
    with np.errstate(all="ignore"):
        # To the left of the chord, where an arc that bends right lies.
        bulge = (to_arc * chord.conjugate()).imag / np.abs(chord)
        radius = np.where(np.abs(bulge) < _LEAST_BULGE_M, np.nan, np.abs(to_arc * (to_arc - chord)) / (2 * bulge))
    # A whole circle is drawn through the point that is opposite its start.
    radius = np.where(has_chord, radius, np.abs(to_arc) / 2)
    bearing = np.where(has_chord, np.degrees(np.arctan2(chord.real, chord.imag)) % 360, np.nan)
    return Boundary(*(values[is_side] for values in (sides, starts[sides], bearing, np.abs(chord), radius)))
