"""The rectangle and the turn with which a map shows the same piece of ground in another system."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Pair
from ..geodesy.local_motion import local_motion
from ..systems.areas import Box

# Grids in metres differ by far less. Between them a map keeps its round scale, such as 1 : 2000.
_SAME_SCALE = 0.01
# A turn of 0.005° moves the corner of an A0 sheet by 0.06 mm.
_TURN_DECIMALS = 2


class MovedView(NamedTuple):
    box: Box
    """It has the old one's shape, and is measured before the turn."""
    turn_deg: float
    """How far the ground has turned anticlockwise. A map that is turned as far clockwise looks as it did."""
    scale: float
    """The new box's width over the old one's."""


def moved_view(convert: Callable[[Array, Array], Pair], box: Box, step: float) -> MovedView | None:
    """None if its middle can't be converted. ``step`` is that of ``local_motion``.

    Between degrees and a grid no turn gives the same picture, and the new box is the smallest that holds the old one.

    >>> moved_view(lambda east, north: (100 - north, east), Box(0, 0, 4, 2), 1)
    MovedView(box=Box(west=97.0, south=1.0, east=101.0, north=3.0), turn_deg=90.0, scale=1.0)
    """
    half_width, half_height = (box.east - box.west) / 2, (box.north - box.south) / 2
    motion = local_motion(convert, [box.west + half_width], [box.south + half_height], step)
    similarity, stretch = complex(motion.similarity[0]), complex(motion.stretch[0])
    if not (np.isfinite(similarity) and half_width >= 0 and half_height >= 0):
        return None
    if abs(stretch) < _SAME_SCALE * abs(similarity) or not half_width * half_height:
        turn_deg = round(float(motion.turn_deg[0]), _TURN_DECIMALS)
        scale = 1.0 if abs(abs(similarity) - 1) < _SAME_SCALE else abs(similarity)
    else:
        corners = half_width + np.array([1j, -1j]) * half_height
        reach = similarity * corners + stretch * corners.conj()
        turn_deg, scale = 0.0, float(max(abs(reach.real).max() / half_width, abs(reach.imag).max() / half_height))
    east, north = float(motion.east[0]), float(motion.north[0])
    half_width, half_height = scale * half_width, scale * half_height
    return MovedView(
        Box(east - half_width, north - half_height, east + half_width, north + half_height), turn_deg, scale
    )
