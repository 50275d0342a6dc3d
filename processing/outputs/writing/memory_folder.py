"""A folder in GDAL's memory, where no write can fail for lack of room on a disk."""

from __future__ import annotations

import uuid
from contextlib import suppress
from pathlib import Path

from osgeo import gdal

from ....core import InputError
from ...layers.rasters import gdal_errors

_BYTES_A_COPY = 1_000_000


class MemoryFolder:
    def __init__(self) -> None:
        self._folder = f"/vsimem/gauss-lambert-{uuid.uuid4().hex}"
        gdal.Mkdir(self._folder, 0o700)

    def path_of(self, file_name: str) -> str:
        return f"{self._folder}/{file_name}"

    def copy_out(self, path: Path) -> None:
        """Write the file of the same name to the disk. A failure is an ``OSError``."""
        source = gdal.VSIFOpenL(self.path_of(path.name), "rb")
        if source is None:
            raise FileNotFoundError(path.name)
        try:
            with path.open("wb") as stream:
                while part := gdal.VSIFReadL(1, _BYTES_A_COPY, source):
                    stream.write(part)
        finally:
            gdal.VSIFCloseL(source)

    def remove(self) -> None:
        with suppress(InputError), gdal_errors():
            gdal.RmdirRecursive(self._folder)
