"""The file behind a layer's source or destination."""

from __future__ import annotations

import os
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProviderRegistry

from ...core import InputError
from ...core.language import tr

_COMPANIONS = {
    ".shp": (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".qpj", ".sbn", ".sbx"),
    ".tab": (".tab", ".dat", ".map", ".id", ".ind"),
    ".mif": (".mif", ".mid"),
    ".gml": (".gml", ".xsd", ".gfs"),
    ".gpkg": (".gpkg", ".gpkg-wal", ".gpkg-shm"),
}


def split_uri(uri: str) -> tuple[Path, str]:
    """The file of a layer, and its name there if the file may hold others."""
    if uri.startswith("ogr:"):
        parts = QgsDataSourceUri(uri[4:])
        return Path(parts.database()), parts.table()
    provider = "delimitedtext" if uri.startswith("file:") else "ogr"
    decoded = QgsProviderRegistry.instance().decodeUri(provider, uri)
    return Path(decoded.get("path") or uri), decoded.get("layerName") or ""


def _files_of(path: Path) -> list[Path]:
    """The files that make up a layer, of those that exist. Their suffixes may be in either case."""
    suffixes = _COMPANIONS.get(path.suffix.lower())
    # Path's own tests would raise on a database's URI in Windows.
    if not suffixes or not os.path.isdir(path.parent):  # noqa: PTH112
        return [path] if os.path.isfile(path) else []  # noqa: PTH113
    present = {one.suffix for one in path.parent.iterdir() if one.stem.casefold() == path.stem.casefold()}
    return [file for one in present if one.lower() in suffixes and (file := path.with_suffix(one)).is_file()]


def _shares_a_file(output: Path, other: Path) -> bool:
    """``other`` may be a folder that is read as one layer."""
    ours = _files_of(output)
    if ours and os.path.isdir(other):  # noqa: PTH112
        return output.parent.samefile(other)
    is_same_name = os.path.normcase(output) == os.path.normcase(other)
    return is_same_name or any(one.samefile(theirs) for one in ours for theirs in _files_of(other))


def _are_two_layers(path: Path, name: str, other_name: str) -> bool:
    """Whether two names mean different layers of a file. Without a name, QGIS opens the first layer."""
    if name and not other_name and path.is_file():
        container = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        other_name = container.GetLayer(0).GetName() if container and container.GetLayerCount() else ""
    return bool(name and other_name) and name.casefold() != other_name.casefold()


def would_overwrite(output_uri: str, other_uri: str) -> bool:
    (path, name), (other_path, other_name) = split_uri(output_uri), split_uri(other_uri)
    return _shares_a_file(path, other_path) and not _are_two_layers(path, name, other_name)


def delete_layer(uri: str) -> bool:
    """Delete a layer's file or, if that holds other layers too, only the layer. False if it is no file."""
    path, layer_name = split_uri(uri)
    if not _files_of(path):
        return False
    if layer_name:
        container = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
        if container is not None and container.GetLayerCount() > 1:
            return bool(container.DeleteLayer(layer_name) == 0)
        del container
    for file in _files_of(path):
        file.unlink(missing_ok=True)
    return True


class Backup:
    """The files that an output replaces, put aside until the run has succeeded."""

    def __init__(self, uri: str) -> None:
        path, layer_name = split_uri(uri)
        self._moved: dict[Path, Path] = {}
        try:
            for file in () if layer_name else _files_of(path):
                self._moved[file] = file.replace(file.with_name(f"{file.name}.replaced"))
        except OSError as error:
            self.restore()
            raise InputError(tr("{path} can't be written: {cause}", path=path, cause=error.strerror)) from error

    def restore(self) -> None:
        for file, aside in self._moved.items():
            aside.replace(file)

    def drop(self) -> None:
        for aside in self._moved.values():
            aside.unlink(missing_ok=True)
