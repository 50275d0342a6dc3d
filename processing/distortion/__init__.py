"""The algorithms for scale factors, measured lines and true areas.

It may import ``crs`` and the folders below that, and no other group.
"""

from .factor_table import FactorTable
from .measure import Measure
from .reduce_lines import ReduceLines
from .scale_factor_raster import ScaleFactorRaster

ALGORITHMS = (
    FactorTable,
    Measure,
    ReduceLines,
    ScaleFactorRaster,
)
