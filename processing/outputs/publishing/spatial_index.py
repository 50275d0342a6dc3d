"""The spatial index of a table in a user's GeoPackage, built as a step of its own so that it can be cancelled.

GDAL would build it as the file closes, which takes as long as the writing did and can't be stopped, even
when the file is only closed in order to be deleted.
"""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait

from osgeo import gdal

from ...layers.rasters import gdal_errors
from ...layers.sql import literal, rows_of

_POLL_S = 0.05


def build_index(dataset: gdal.Dataset, table: str, column: str, check_cancelled: Callable[[], None]) -> None:
    def build() -> None:
        with gdal_errors():
            rows_of(dataset, f"SELECT CreateSpatialIndex({literal(table)}, {literal(column)})")

    with ThreadPoolExecutor(1) as thread:
        building = thread.submit(build)
        try:
            while wait([building], _POLL_S).not_done:
                check_cancelled()
        finally:
            while wait([building], _POLL_S / 5).not_done:
                dataset.AbortSQL()
    building.result()
