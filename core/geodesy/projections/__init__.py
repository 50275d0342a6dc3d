"""Map projections, one class each."""

from .base import Distortion, Projection
from .conformal_cone import ConformalCone
from .equal_area import EqualAreaAzimuthal
from .geographic import Geographic
from .numbered_zones import NumberedZones
from .town_grid import TownGrid
from .transverse_mercator import TransverseMercator
from .two_zones import TwoZones

__all__ = [
    "ConformalCone",
    "Distortion",
    "EqualAreaAzimuthal",
    "Geographic",
    "NumberedZones",
    "Projection",
    "TownGrid",
    "TransverseMercator",
    "TwoZones",
]
