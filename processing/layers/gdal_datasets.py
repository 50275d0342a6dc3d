"""Opening and closing GDAL's datasets in the same way on every release of GDAL."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from osgeo import gdal

from ...core import InputError
from ...core.language import tr
from .rasters import gdal_errors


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


def open_vectors(name: str, flags: int = 0, drivers: Sequence[str] = (), options: Sequence[str] = ()) -> gdal.Dataset:
    """A dataset of layers, or an error with GDAL's reason."""
    with gdal_errors():
        flags |= gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR
        dataset = gdal.OpenEx(name, flags, allowed_drivers=list(drivers), open_options=list(options))
    if dataset is None:
        raise InputError(tr("GDAL can't open it."))
    if dataset.GetDriver().ShortName in ("GPKG", "SQLite"):
        # Where SQLite has ICU, GDAL's first look at a table named Jõed reports that there is none, and then reads it
        # rightly. That is got over with here, so that it fails no later step. A real fault shows again at each use.
        for table in map(dataset.GetLayer, range(dataset.GetLayerCount())):
            if not table.GetName().isascii():
                with suppress(InputError), gdal_errors():
                    table.GetLayerDefn()
    return dataset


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
