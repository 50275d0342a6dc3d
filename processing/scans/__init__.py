"""The algorithms that place and reproject scanned maps and other rasters.

Each finds a ``Placement``, from the input's pixels to its system, and a ``Conversion`` from there to the target.
``warping`` then draws the output tile by tile. It may import ``crs`` and the folders below that, and no other group.
"""

from .folder.place_scans import PlaceScans
from .place_scan import PlaceScan
from .reproject_raster import ReprojectRaster

ALGORITHMS = (PlaceScan, PlaceScans, ReprojectRaster)
