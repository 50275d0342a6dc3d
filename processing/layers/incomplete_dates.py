"""Dates that no calendar has, such as 1925-00-00 for a year alone. Files hold them, and QGIS reads them as NULL."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsFeature, QgsVectorLayer

from ...core import InputError
from .ogr_source import ogr_dataset
from .rasters import gdal_errors
from .sql import literal, name, rows_of
from .values import Kind, is_real_day, kind_of, plain

_DBASE_HEADER, _BYTES_A_READ = struct.Struct("<4xIHH20x"), 4_000_000
# It fits most real days and no others, and is far quicker to test than the calendar.
_SURE_DAY = "[0-9][0-9][0-9][0-9]-0[1-9]-[0-2][1-8]*"


class IncompleteDates:
    """A field that has any is taken as text."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self.texts: dict[int, dict[int, str]] = {}
        """By the field's index and the feature's id."""
        names = [field.name() for field in layer.fields() if kind_of(field) in (Kind.DATE, Kind.MOMENT)]
        if (
            not names
            or layer.providerType() != "ogr"
            or layer.storageType() not in ("GPKG", "SQLite", "ESRI Shapefile")
        ):
            return
        with ogr_dataset(layer) as (dataset, table), suppress(InputError), gdal_errors():
            if table is None:
                return
            found = _in_dbase(dataset, table) if layer.storageType() == "ESRI Shapefile" else _in_sqlite(dataset, table)
            # QGIS shows the key of a database as its first field.
            offset = 1 if table.GetFIDColumn() and table.GetLayerDefn().GetFieldIndex(table.GetFIDColumn()) < 0 else 0
            for index, feature_id, text in found:
                self.texts.setdefault(index + offset, {})[feature_id] = text

    def restore(self, feature: QgsFeature) -> None:
        for index, texts in self.texts.items():
            feature[index] = plain(feature[index]) or texts.get(feature.id())


def _in_sqlite(dataset: gdal.Dataset, table: ogr.Layer) -> Iterator[tuple[int, int, str]]:
    for index, field in enumerate(table.schema if table.GetFIDColumn() else ()):
        if field.type in (ogr.OFTDate, ogr.OFTDateTime):
            day = f"replace(substr({name(field.name)}, 1, 10), '/', '-')"
            query = (
                f"SELECT {name(table.GetFIDColumn())} || '' AS id, {name(field.name)} || '' AS day "  # nosec
                f"FROM {name(table.GetName())} WHERE typeof({name(field.name)}) = 'text' "
                f"AND {name(field.name)} NOT GLOB {literal(_SURE_DAY)} AND {name(field.name)} <> '' "
                f"AND date({day}, '+0 days') IS NOT {day}"
            )
            yield from ((index, int(feature_id), text) for feature_id, text in rows_of(dataset, query))


def _in_dbase(dataset: gdal.Dataset, table: ogr.Layer) -> Iterator[tuple[int, int, str]]:
    """From the file's bytes, as a search through GDAL would add a third to the time of a whole run."""
    files = [Path(one) for one in dataset.GetFileList() or ()]
    path = next((one for one in files if one.suffix.lower() == ".dbf" and one.stem == table.GetName()), None)
    stream = gdal.VSIFOpenL(path.as_posix(), "rb") if path else None
    if stream is None:
        return
    try:
        count, header_size, record_size = _DBASE_HEADER.unpack(gdal.VSIFReadL(1, _DBASE_HEADER.size, stream))
        starts = _starts_of_dates(bytes(gdal.VSIFReadL(1, header_size - _DBASE_HEADER.size, stream)), len(table.schema))
        step = _BYTES_A_READ // record_size + 1
        for first in range(0, count, step):
            data = np.frombuffer(gdal.VSIFReadL(record_size, min(step, count - first), stream) or b"", np.uint8)
            records = data[: len(data) // record_size * record_size].reshape(-1, record_size)
            for index, start in starts.items():
                days = records[:, start : start + 8].copy().view("S8").ravel()
                for digits in np.unique(days).tolist():
                    text = (
                        f"{digits[:4].decode('latin-1')}-{digits[4:6].decode('latin-1')}-{digits[6:].decode('latin-1')}"
                    )
                    if digits.isdigit() and int(digits) and not is_real_day(text):
                        yield from ((index, first + row, text) for row in np.flatnonzero(days == digits).tolist())
    finally:
        gdal.VSIFCloseL(stream)


def _starts_of_dates(descriptions: bytes, count: int) -> dict[int, int]:
    """Where each date field starts in a record. A field is described in 32 bytes, and a record begins with a mark."""
    starts, start = {}, 1
    for index in range(count):
        kind, size = descriptions[32 * index + 11], descriptions[32 * index + 16]
        if (kind, size) == (ord("D"), 8):
            starts[index] = start
        start += size
    return starts
