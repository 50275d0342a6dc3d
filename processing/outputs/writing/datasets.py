"""Creating a dataset and its layers through GDAL."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from osgeo import gdal, ogr, osr

from ....core import InputError
from ....core.language import tr
from ...layers.gdal_datasets import settings
from ...layers.library_errors import LibraryError
from ...layers.rasters import gdal_errors
from ..formats import Format


def shapefile_encoding(options: Sequence[str]) -> str | None:
    """QGIS leaves GDAL's SHAPE_ENCODING empty, which would overrule a layer's own option."""
    return next((option.partition("=")[2] for option in options if option.startswith("ENCODING=")), None)


def create_dataset(path: str | Path, file_format: Format) -> gdal.Dataset:
    driver = gdal.GetDriverByName(file_format.driver)
    with gdal_errors():
        dataset = driver and driver.Create(str(path), 0, 0, 0, gdal.GDT_Unknown, list(file_format.file_options))
    if dataset is None:
        raise InputError(tr("GDAL can't create this format."))
    return dataset


def create_layer(
    dataset: gdal.Dataset, table: str, reference: osr.SpatialReference | None, kind: int, options: list[str]
) -> ogr.Layer:
    before = dataset.GetLayerCount()
    try:
        with settings(SHAPE_ENCODING=shapefile_encoding(options)), gdal_errors():
            layer = dataset.CreateLayer(table, reference, kind, options)
    except LibraryError:
        # GDAL also reports a CRS that has no WKT 1 form, and goes on. Where the points land is checked later.
        layer = dataset.GetLayer(before) if dataset.GetLayerCount() > before else None
        if layer is None:
            raise
    if layer is None:
        raise InputError(tr("GDAL can't create this format."))
    return layer
