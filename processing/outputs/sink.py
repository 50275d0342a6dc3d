"""A layer being written. A feature that can't be stored is an error, not a loss."""

from __future__ import annotations

from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from qgis.core import QgsFeature, QgsFeatureSink, QgsFields, QgsGeometry
from qgis.PyQt import sip

from ...core import InputError
from ...core.language import tr
from .layer_files import delete_layer, split_uri

TABLE_FORMATS = (".csv", ".xlsx", ".ods", ".dbf")
# These drop a feature that has no geometry, or put it at 0, 0.
_FORMATS_WITHOUT_NULL = (".fgb", ".kml", ".kmz", ".tab", ".mif", ".gpx", ".dxf")


def geometry_from(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry


class Sink:
    """A file takes one batch on a thread of its own while the next is made, as writing is half the work."""

    def __init__(self, sink: QgsFeatureSink, destination: str, fields: QgsFields, appends: bool) -> None:
        self._sink, self.destination, self._fields, self._appends = sink, destination, fields, appends
        self.suffix = split_uri(destination)[0].suffix.lower()
        # Temporary layers, databases and open layers are Qt objects, which belong to one thread.
        self._writer = ThreadPoolExecutor(1) if not appends and self.suffix in (".gpkg", ".shp") else None
        self._pending: Future[None] | None = None

    def add(self, features: list[QgsFeature]) -> None:
        """The features are the sink's from now on."""
        self._wait()
        if self._writer:
            self._pending = self._writer.submit(self._write, features)
        else:
            self._write(features)

    def add_rows(self, rows: Iterable[list[Any]], geometries: Iterable[bytes]) -> None:
        """One feature serves all the rows, which is quicker than a batch of new ones on the second thread."""
        self._wait()
        feature, add, fast = QgsFeature(self._fields), self._sink.addFeature, QgsFeatureSink.Flag.FastInsert
        geometry = QgsGeometry()
        for row, wkb in zip(rows, geometries):
            feature.setAttributes(row)
            if wkb:
                geometry.fromWkb(wkb)
                feature.setGeometry(geometry)
            else:
                self._check_takes_null()
                feature.clearGeometry()
            if not add(feature, fast):
                raise self._write_error()

    def _write(self, features: list[QgsFeature]) -> None:
        if self.suffix in _FORMATS_WITHOUT_NULL and not all(feature.hasGeometry() for feature in features):
            self._check_takes_null()
        if features and not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise self._write_error()

    def _check_takes_null(self) -> None:
        if self.suffix in _FORMATS_WITHOUT_NULL:
            raise InputError(
                tr(
                    "The format of {path} can't keep features that have no geometry. Write a GeoPackage.",
                    path=self.destination,
                )
            )

    def _write_error(self) -> InputError:
        return InputError(
            tr(
                "A feature could not be written to {destination}: {cause}",
                destination=self.destination,
                cause=self._sink.lastError(),
            )
        )

    def _wait(self) -> None:
        pending, self._pending = self._pending, None
        if pending:
            pending.result()

    def finish(self) -> None:
        self._wait()
        self._close()

    def _close(self) -> None:
        """A file is complete only once its writer is destroyed."""
        if self._writer:
            self._writer.shutdown()
        if not sip.isdeleted(self._sink):
            self._sink.flushBuffer()
            sip.delete(self._sink)

    def delete(self) -> bool:
        """False if what was written has to stay."""
        self._close()
        return not self._appends and delete_layer(self.destination)
