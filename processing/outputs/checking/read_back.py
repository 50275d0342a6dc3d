"""Reading a closed draft again, far enough to know that it is whole. Few of GDAL's drivers report a full disk."""

from __future__ import annotations

import os
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from xml.parsers import expat

from osgeo import gdal, ogr

from ....core.errors import StorageError
from ....core.language import spaced, tr
from ...layers.gdal_datasets import close_quietly, open_vectors, settings
from ...layers.library_errors import LibraryError
from ...layers.rasters import gdal_errors
from ...layers.sql import name, rows_of
from ..formats import Format

_READ_AS_WRITTEN = {"CSV": ["HEADERS=YES"], "GeoJSON": ["DATE_AS_STRING=YES"], "GML": ["WRITE_GFS=NO"]}


@contextmanager
def reopened(
    path: str | Path, file_format: Format, table: str, encoding: str | None = None
) -> Iterator[tuple[gdal.Dataset, ogr.Layer | None]]:
    """The file and the table that was written. Formats with fixed layers put it in one of those."""
    # A single line of GeoJSON would be taken for the other GeoJSON.
    dataset, prefix = None, "GeoJSONSeq:" if file_format.driver == "GeoJSONSeq" else ""
    options = _READ_AS_WRITTEN.get(file_format.driver, [])
    try:
        with settings(OGR_XLSX_HEADERS="FORCE", OGR_ODS_HEADERS="FORCE", SHAPE_ENCODING=encoding), gdal_errors():
            dataset = open_vectors(prefix + str(path), drivers=[file_format.driver], options=options)
            layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
            named = [layer for layer in layers if layer.GetName() == table and layer.GetLayerDefn() is not None]
            filled = named or (layers if len(layers) == 1 else [one for one in layers if one.GetFeatureCount()])
        yield dataset, filled[0] if filled else None
    finally:
        if dataset is not None:
            close_quietly(dataset)


def can_be_read(file_format: Format) -> bool:
    return bool(gdal.GetDriverByName(file_format.driver).GetMetadataItem(gdal.DCAP_OPEN))


def check_table(path: Path, file_format: Format, table: str, count: int, field_count: int) -> None:
    """It has every row and every field, and its last row can be read."""
    if file_format.ending and (count or file_format.ending != b"\n"):
        for file in [path, *([path.with_suffix(".mid")] if path.with_suffix(".mid").exists() else [])]:
            _check_ending(file, file_format.ending)
    if path.suffix.lower() in (".xlsx", ".ods", ".kmz", ".zip"):
        _check_archive(path)
    elif count and can_be_read(file_format) and _count_marks(path, file_format.feature_mark) != count:
        with reopened(path, file_format, table) as (dataset, layer), gdal_errors():
            if layer is None:
                found = 0
            elif file_format.is_container:
                # GDAL would answer from the count that it has stored.
                found = rows_of(dataset, f"SELECT COUNT(*) + 0 FROM {name(table)}")[0][0]  # nosec
            else:
                found = layer.GetFeatureCount()
                if found and not file_format.ending and not _has_row(layer, found - 1):
                    found -= 1
            # A text file is whole if it has its end. Some leave out the fields that have no values.
            fields = field_count if file_format.ending or layer is None else layer.GetLayerDefn().GetFieldCount()
        if fields < field_count:
            raise LibraryError(tr("{found} of its {count} fields can be read.", found=fields, count=field_count))
        if found < count:
            raise LibraryError(
                tr("{found} of its {count} features can be read.", found=spaced(found), count=spaced(count))
            )


def _count_marks(path: Path, mark: bytes) -> int:
    """Far quicker than parsing a text file. If this count is not right, GDAL's decides."""
    if not mark:
        return 0
    count, rest = 0, b""
    with path.open("rb") as stream:
        while block := stream.read(1_000_000):
            count += (rest + block).count(mark)
            rest = (rest + block)[1 - len(mark) :]
    return count


def _has_row(layer: ogr.Layer, index: int) -> bool:
    layer.ResetReading()
    return bool(layer.SetNextByIndex(index) == ogr.OGRERR_NONE and layer.GetNextFeature() is not None)


def _cut_short(path: Path) -> StorageError:
    return StorageError(tr("{name} is cut short.", name=path.name))


def _check_ending(path: Path, ending: bytes) -> None:
    with path.open("rb") as stream:
        stream.seek(max(stream.seek(0, os.SEEK_END) - 100, 0))
        tail = stream.read()
    if not (tail if ending.isspace() else b"".join(tail.split())).endswith(ending):
        raise _cut_short(path)


def _check_archive(path: Path) -> None:
    try:
        with zipfile.ZipFile(path) as archive:
            is_whole = archive.testzip() is None
    except (zipfile.BadZipFile, EOFError):
        is_whole = False
    if not is_whole:
        raise _cut_short(path)


def check_sidecars(files: list[Path]) -> None:
    """GDAL writes these last, and so they are the first to meet a full disk."""
    for file in files:
        try:
            if file.suffix.lower() in (".xml", ".xsd", ".vrt"):
                expat.ParserCreate().Parse(file.read_bytes(), True)
        except expat.ExpatError:
            raise _cut_short(file) from None
        if file.suffix.lower() in (".prj", ".cpg") and not file.stat().st_size:
            raise _cut_short(file)


def check_geotiff(path: Path, check_cancelled: Callable[[], None]) -> None:
    """Every tile is in the file. One that is not would be read as nodata, without an error."""
    with gdal_errors():
        dataset = gdal.OpenEx(str(path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, ["GTiff"])
    if dataset is None:
        raise LibraryError(tr("It can't be opened again."))
    try:
        with gdal_errors():
            tiles = sorted(tile for band in _stored_bands(dataset) for tile in _tiles(band, check_cancelled))
    finally:
        close_quietly(dataset)
    # A tile that failed keeps its length, so the next one starts inside it.
    limits = [start for start, _ in tiles[1:]] + [path.stat().st_size]
    if any(not (start and length) or start + length > limit for (start, length), limit in zip(tiles, limits)):
        raise _cut_short(path)


def _tiles(band: gdal.Band, check_cancelled: Callable[[], None]) -> Iterator[tuple[int, int]]:
    """Where each starts in the file, and its length."""
    width, height = band.GetBlockSize()
    for row in range(-(-band.YSize // height)):
        check_cancelled()
        for column in range(-(-band.XSize // width)):
            start, length = (
                band.GetMetadataItem(f"BLOCK_{what}_{column}_{row}", "TIFF") for what in ("OFFSET", "SIZE")
            )
            yield int(start or 0), int(length or 0)


def _stored_bands(dataset: gdal.Dataset) -> Iterator[gdal.Band]:
    is_interleaved = dataset.GetMetadataItem("INTERLEAVE", "IMAGE_STRUCTURE") == "PIXEL"
    for band in map(dataset.GetRasterBand, range(1, 2 if is_interleaved else dataset.RasterCount + 1)):
        levels = [band, *map(band.GetOverview, range(band.GetOverviewCount()))]
        yield from levels
        # All bands share one mask.
        if band.GetBand() == 1 and band.GetMaskFlags() == gdal.GMF_PER_DATASET:
            yield from (level.GetMaskBand() for level in levels)
