"""Creating and closing GDAL's datasets in the same way on every release of GDAL."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from osgeo import gdal, ogr, osr

from ....core import InputError
from ....core.language import tr
from ...layers.rasters import gdal_errors
from ..formats import Format


@contextmanager
def settings(**values: str | None) -> Iterator[None]:
    """GDAL's configuration, for this thread and this block."""
    before = {name: gdal.GetThreadLocalConfigOption(name) for name in values}
    try:
        for name, value in values.items():
            gdal.SetThreadLocalConfigOption(name, value)
        yield
    finally:
        for name, value in before.items():
            gdal.SetThreadLocalConfigOption(name, value)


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
    except InputError:
        # GDAL also reports a CRS that has no WKT 1 form, and goes on. Where the points land is checked later.
        layer = dataset.GetLayer(before) if dataset.GetLayerCount() > before else None
        if layer is None:
            raise
    if layer is None:
        raise InputError(tr("GDAL can't create this format."))
    return layer


def close(dataset: gdal.Dataset) -> None:
    """Close it now, whoever still refers to it. Windows can't move or delete a file that is open."""
    if getattr(dataset, "this", None) is None or not dataset.thisown:
        return
    try:
        with gdal_errors():
            # Before GDAL 3.8 only the destructor closes a file.
            dataset.Close() if hasattr(dataset, "Close") else type(dataset).__swig_destroy__(dataset)
    finally:
        # The dataset is gone even if closing has failed, and Python must not free it again.
        if getattr(dataset, "this", None) is not None:
            dataset.thisown = False


def close_quietly(dataset: gdal.Dataset) -> None:
    with suppress(InputError):
        close(dataset)
