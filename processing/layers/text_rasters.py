"""Opening rows of text as a raster without leaving a file beside them."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_SIDE_FILES = "GDAL_PAM_ENABLED"


@contextmanager
def without_side_file(source: object) -> Iterator[None]:
    """QGIS computes the statistics of a raster that it opens, and GDAL saves them in an .aux.xml file at closing.

    GDAL settles that at opening. A side file that is there already may hold the CRS, and so stays in use.
    """
    from osgeo import gdal  # Late: QGIS's start need not load it.

    before = gdal.GetThreadLocalConfigOption(_SIDE_FILES, None)
    # Path raises at a long text.
    is_file = isinstance(source, (str, Path)) and os.path.isfile(source)  # noqa: PTH113
    is_alone = is_file and not os.path.isfile(f"{source}.aux.xml")  # noqa: PTH113
    if is_alone and gdal.IdentifyDriverEx(str(source), allowed_drivers=["XYZ"]):
        gdal.SetThreadLocalConfigOption(_SIDE_FILES, "NO")
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption(_SIDE_FILES, before)
