"""The algorithms that convert layers and lists, identify a system and fit control points.

It may import ``crs`` and the folders below that, and no other group.
"""

from .control_points.fit_control_points import FitControlPoints
from .control_points.save_system import SaveSystem
from .identify_system import IdentifySystem
from .lists.convert_list import ConvertList
from .reproject import Reproject
from .reproject_all import ReprojectAll
from .worksheet_1947 import Worksheet1947

ALGORITHMS = (
    ConvertList,
    FitControlPoints,
    IdentifySystem,
    Reproject,
    ReprojectAll,
    SaveSystem,
    Worksheet1947,
)
