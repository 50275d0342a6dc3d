"""The outputs that can have no draft, which QGIS writes: temporary layers, appending, and rarer databases."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.core import QgsDataSourceUri, QgsFeature, QgsFeatureSink, QgsGeometry, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QByteArray

from ...core import InputError
from ...core.errors import StorageError
from ...core.language import spaced, tr
from ..layers.batches import Rows
from ..layers.geometry import geometry_from
from ..layers.library_errors import LibraryError, class_of_report
from ..layers.rasters import gdal_errors
from ..layers.values import Column, Kind
from .sink import Sink
from .writing.schema import Schema


class ProviderSink(Sink):
    def __init__(self, sink: QgsFeatureSink, schema: Schema, destination: str, stored: StoredTable | None) -> None:
        """``stored`` is None for a temporary layer."""
        super().__init__(schema, destination)
        self._sink, self._stored = sink, stored
        self._has_storage_failed = False

    def _watched(self, step: Callable[[], object]) -> bool:
        """Whether QGIS calls a step a success. GDAL may report a full disk meanwhile, which QGIS doesn't pass on."""
        is_done = False
        try:
            with gdal_errors():
                is_done = bool(step())
        except (StorageError, LibraryError) as error:
            self._has_storage_failed |= isinstance(error, StorageError)
        return is_done

    def _write(self, columns: Sequence[Column], geometries: Sequence[bytes]) -> None:
        feature = QgsFeature(self.schema.fields)
        # QGIS would keep Python's own bytes as an object that nothing else can read.
        columns = [
            [QByteArray(value) if type(value) is bytes else value for value in values] if kind == Kind.BYTES else values
            for kind, values in zip(self.schema.kinds, columns)
        ]

        def add(wkb: bytes, *row: object) -> bool:
            feature.setAttributes(list(row))
            feature.setGeometry(geometry_from(wkb))
            return bool(self._sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert))

        if not self._watched(lambda: all(map(add, geometries, *columns))):
            raise self._failure(self._sink.lastError())

    def _pass_on(self, rows: Rows, geometries: Sequence[bytes], added: Sequence[Column]) -> None:
        """The input's own features go on, so QGIS copies their attributes."""
        geometry = QgsGeometry()
        for feature, wkb in zip(rows.features, geometries):
            if wkb:
                geometry.fromWkb(wkb)
                feature.setGeometry(geometry)
            else:
                feature.clearGeometry()
        width = len(self.schema.names)
        for feature, *values in zip(rows.features, *added) if added else ():
            feature.resizeAttributes(width)
            for index, value in enumerate(values, width - len(added)):
                feature.setAttribute(index, value)
        if not self._watched(lambda: self._sink.addFeatures(rows.features, QgsFeatureSink.Flag.FastInsert)):
            raise self._failure(self._sink.lastError())

    def _failure(self, cause: str) -> InputError:
        where = self._stored.name if self._stored else tr("the temporary layer")
        text = tr("A feature could not be written to {destination}: {cause}", destination=where, cause=cause)
        if not self._has_storage_failed and class_of_report(cause) is not StorageError:
            return InputError(text)
        advice = tr("Check that it can be reached, that its disk has room, and that no other program holds it.")
        return StorageError(f"{text}\n{advice}")

    def finish(self) -> None:
        """Databases hold back up to 100 MB until now, and QGIS 3.22 may call a failed flush a success."""
        is_flushed, cause = self._watched(self._sink.flushBuffer), self._sink.lastError()
        self._watched(self.close)
        if not is_flushed:
            raise self._failure(cause)
        if self._stored and self._stored.added() < self.count:
            raise self._failure(cause or tr("some features did not arrive"))

    def close(self) -> None:
        if not sip.isdeleted(self._sink):
            self._sink.flushBuffer()
            sip.delete(self._sink)

    def what_is_left(self) -> str:
        """For a run that has failed."""
        if self._stored is None:
            return ""
        return tr(
            "{destination} is incomplete: {count} features of this run were stored in it, and stay there.",
            destination=self._stored.name,
            count=spaced(self._stored.added()),
        )


class StoredTable:
    """A table that is written in place. It is counted through a connection of its own."""

    def __init__(self, provider: str, uri: str, appends: bool) -> None:
        self._provider, self._uri = provider, uri
        self.name = str(QgsDataSourceUri.removePassword(uri))
        self._before = self._count() if appends else 0

    def added(self) -> int:
        return max(self._count() - self._before, 0)

    def _count(self) -> int:
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True
        layer = QgsVectorLayer(self._uri, "", self._provider, options)
        # A provider's own count may be a stored one, or an estimate.
        return len(layer.allFeatureIds()) if layer.isValid() else 0
