"""A GeoPackage's spatial index, built as a step of its own so that it can be cancelled.

GDAL would build it as the file closes, which takes as long as the writing did and can't be stopped, even
when the file is only closed in order to be deleted.
"""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

from osgeo import gdal

from ..layers.rasters import gdal_errors

WITHOUT_INDEX = ["SPATIAL_INDEX=NO"]
_POLL_S = 0.05


def build_index(path: Path, is_cancelled: Callable[[], bool]) -> None:
    """For the file's only layer."""
    with gdal_errors():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    layer = dataset.GetLayer(0)
    table, column = (name.replace("'", "''") for name in (layer.GetName(), layer.GetGeometryColumn()))

    def build() -> None:
        with gdal_errors():
            dataset.ReleaseResultSet(dataset.ExecuteSQL(f"SELECT CreateSpatialIndex('{table}', '{column}')"))

    try:
        with ThreadPoolExecutor(1) as thread:
            building = thread.submit(build)
            while wait([building], _POLL_S).not_done:
                if is_cancelled():
                    dataset.AbortSQL()
        if not is_cancelled():
            building.result()
    finally:
        # Windows can't delete a file that is open.
        layer = dataset = None
