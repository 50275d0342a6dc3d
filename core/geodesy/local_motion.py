"""The turn and the scale that a conversion has at given points, for what is placed by a point and an angle.

Close to a point, a smooth conversion takes a short offset z = east + i north to a z + b z̄, where a and b are
Wirtinger's derivatives. The nearest similarity is a z, and b is zero between conformal grids. Both come from central
differences, which are good to 1e-8 with a step of a metre.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Numbers, Pair, broadcast

METRE_STEP, DEGREE_STEP = 1.0, 1e-5


class LocalMotion(NamedTuple):
    """All are NaN for a point that can't be converted."""

    east: Array
    north: Array
    similarity: Array
    """The complex number a, which turns and scales an offset."""
    stretch: Array
    """The complex number b. The similarity misses the end of an offset by its length times ``abs(stretch)``."""

    @property
    def turn_deg(self) -> Array:
        """Anticlockwise, as a CAD program counts. QGIS's rotations are clockwise."""
        turn: Array = np.degrees(np.angle(self.similarity))
        return turn

    @property
    def scale(self) -> Array:
        """The target's units for one of the source's."""
        scale: Array = np.abs(self.similarity)
        return scale

    def direction_deg(self, angle_deg: Numbers) -> Array:
        """What a direction becomes, anticlockwise from east. It holds for degrees too, where no one turn does."""
        along = np.exp(1j * np.radians(broadcast(angle_deg)[0]))
        direction: Array = np.degrees(np.angle(self.similarity * along + self.stretch * along.conj()))
        return direction


def local_motion(
    convert: Callable[[Array, Array], Pair], east: Numbers, north: Numbers, step: float = METRE_STEP
) -> LocalMotion:
    """``convert`` gives NaN where it fails. ``step`` is in the source's unit: ``DEGREE_STEP`` for degrees.

    >>> motion = local_motion(lambda east, north: (100 - 2 * north, 2 * east), [5.0], [7.0])
    >>> [float(part[0]) for part in (motion.east, motion.north, motion.turn_deg, motion.scale)]
    [86.0, 10.0, 90.0, 2.0]
    """
    east, north = broadcast(east, north)

    def converted(offset: complex) -> Array:
        new_east, new_north = convert(np.ravel(east + offset.real), np.ravel(north + offset.imag))
        points: Array = np.reshape(new_east + 1j * new_north, np.shape(east))
        return points

    def slope(offset: complex) -> Array:
        """One-sided at the edge of what can be converted."""
        ahead, behind = converted(offset) - here, here - converted(-offset)
        rise: Array = np.where(np.isnan(ahead), behind, np.where(np.isnan(behind), ahead, (ahead + behind) / 2))
        return rise / step

    with np.errstate(invalid="ignore"):
        here = converted(0j)
        eastward, northward = slope(step + 0j), slope(step * 1j)
        return LocalMotion(here.real, here.imag, (eastward - 1j * northward) / 2, (eastward + 1j * northward) / 2)
