"""Map projections, one class each."""

from .base import Distortion, Projection
from .conformal_cone import ConformalCone
from .equal_area import EqualAreaAzimuthal
from .geographic import Geographic
from .transverse_mercator import TransverseMercator
from .two_zones import TwoZones

__all__ = [
    "ConformalCone",
    "Distortion",
    "EqualAreaAzimuthal",
    "Geographic",
    "Projection",
    "TransverseMercator",
    "TwoZones",
]
