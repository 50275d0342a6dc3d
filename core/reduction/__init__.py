"""Between the ground and the grid: measured lines, true lengths and areas, and tables of the scale factor.

It may import ``sheets`` and the folders below that.
"""

from .lines import (
    ESTONIAN_GEOID_M,
    Reduction,
    height_factor,
    height_factor_at,
    line_problems,
    ppm_of,
    reduce_distance,
    reduce_line,
)

__all__ = [
    "ESTONIAN_GEOID_M",
    "Reduction",
    "height_factor",
    "height_factor_at",
    "line_problems",
    "ppm_of",
    "reduce_distance",
    "reduce_line",
]
