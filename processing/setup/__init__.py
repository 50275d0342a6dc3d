"""The algorithms that install Finland's files and Estonia's grids, and register the old systems in QGIS.

It may import ``crs`` and the folders below that, and no other group.
"""

from .install_data import InstallData
from .install_grids import InstallGrids
from .register_systems import RegisterSystems

ALGORITHMS = (
    InstallData,
    InstallGrids,
    RegisterSystems,
)
