"""The maths and the parsers. They need numpy and the standard library, and never QGIS."""

from .catalogue import SYSTEMS, get_system
from .errors import DataFileError, GaussLambertError, InputError, MethodError, UnknownSystemError
from .grid import Grid
from .heights import HEIGHT_SYSTEMS
from .operation import Transformation, transformation
from .routes import METHODS
from .system import Factors, System

__all__ = [
    "HEIGHT_SYSTEMS",
    "METHODS",
    "SYSTEMS",
    "DataFileError",
    "Factors",
    "GaussLambertError",
    "Grid",
    "InputError",
    "MethodError",
    "System",
    "Transformation",
    "UnknownSystemError",
    "get_system",
    "transformation",
]
