"""The algorithms that install Finland's official files and register the old systems in QGIS.

It may import ``crs`` and the folders below that, and no other group.
"""

from .install_data import InstallData
from .register_systems import RegisterSystems

ALGORITHMS = (
    InstallData,
    RegisterSystems,
)
