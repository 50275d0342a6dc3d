"""The algorithms that place and reproject scanned maps and other rasters.

It may import ``crs`` and the folders below that, and no other group.
"""

from .reproject_raster import ReprojectRaster

ALGORITHMS = (ReprojectRaster,)
