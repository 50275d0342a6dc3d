"""A vector input as it really is: with its true geometry type, and with damage raised and not skipped."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core import InputError
from ...core.language import spaced, tr
from .column_reader import can_read_by_columns, read_by_columns
from .fields import make_fields
from .ogr_source import MixedColumns, TimeZones, declares_one_geometry_type
from .rasters import gdal_errors
from .values import Column, plain

_FEATURES_A_READ = 64
# Their counts are exact. Others count deleted rows too, or keep an estimate.
_EXACT_COUNTS = ("FlatGeobuf", "SQLite database with SpatiaLite extension")


class InputLayer:
    """It stands in for QGIS's feature source, and so its methods have QGIS's names."""

    def __init__(
        self,
        source: QgsProcessingFeatureSource,
        layer: QgsVectorLayer | None,
        warn: Callable[[str], None],
        check_cancelled: Callable[[], None],
        *,
        is_whole_layer: bool = True,
    ) -> None:
        """``is_whole_layer`` is False if the source takes only a selection, or has a limit or a filter."""
        self._is_whole_layer = is_whole_layer
        self._source, self.layer, self._warn, self._check_cancelled = source, layer, warn, check_cancelled
        self._is_counted = False

    def fields(self) -> QgsFields:
        fields, mixed = QgsFields(), self._mixed_columns.texts if self._mixed_columns else {}
        if not mixed:
            return self._source.fields()
        for index, field in enumerate(self._source.fields()):
            fields.append(make_fields({field.name(): str})[0] if index in mixed else field)
        return fields

    @cached_property
    def _mixed_columns(self) -> MixedColumns | None:
        return None if self.layer is None else MixedColumns(self.layer, self._check_cancelled)

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return self._source.sourceCrs()

    def sourceName(self) -> str:
        return str(self._source.sourceName())

    def sourceExtent(self) -> QgsRectangle:
        return self._source.sourceExtent()

    def featureCount(self) -> int:
        return int(self._source.featureCount())

    def wkbType(self) -> Any:
        """A type that fits every feature, or Unknown if points, lines and polygons are mixed."""
        return self._true_type

    @cached_property
    def _true_type(self) -> Any:
        declared = self._source.wkbType()
        if declared == QgsWkbTypes.Type.NoGeometry or self.layer is None or declares_one_geometry_type(self.layer):
            return declared
        # QGIS has judged by the first feature.
        found = {feature.geometry().wkbType() for feature in self.features(attributes=False) if feature.hasGeometry()}
        return common_type(found) if found else declared

    def features(self, *, attributes: bool = True) -> Iterator[QgsFeature]:
        """Every feature. Processing would otherwise skip, or stop at, an invalid geometry."""
        request = QgsFeatureRequest() if attributes else QgsFeatureRequest().setNoAttributes()
        stream = self._source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
        count = 0
        while features := self._read_some(stream):
            self._check_cancelled()
            count += len(features)
            for repair in self._repairs if attributes else ():
                for feature in features:
                    repair(feature)
            yield from features
        self._check_count(count)

    def columns(self) -> Iterator[tuple[list[Column], list[bytes]]] | None:
        """The same features as batches of columns and geometries, if the layer can be read in that quicker way."""
        if self.layer is None or not self._is_whole_layer or not can_read_by_columns(self.layer):
            return None
        batches = self._checked(read_by_columns(self.layer))
        first = next(batches, None)
        return itertools.chain([first], batches) if first and self._is_as_qgis_reads(*first) else None

    def _is_as_qgis_reads(self, columns: list[Column], geometries: list[bytes]) -> bool:
        """The first rows are read in both ways, as a guard against a release of GDAL that we have not tested."""
        return all(
            list(map(plain, feature.attributes())) == row and feature.geometry().asWkb().data() == wkb
            for feature, wkb, *row in zip(itertools.islice(self.features(), _FEATURES_A_READ - 1), geometries, *columns)
        )

    def _checked(
        self, batches: Iterator[tuple[list[Column], list[bytes]]]
    ) -> Iterator[tuple[list[Column], list[bytes]]]:
        count = 0
        try:
            for batch in batches:
                count += len(batch[1])
                yield batch
        except InputError as error:
            raise self.damaged(str(error)) from None
        self._check_count(count)

    def _read_some(self, stream: Iterator[QgsFeature]) -> list[QgsFeature]:
        # QGIS ends the stream, or leaves out a geometry, where GDAL reports that it can't read on.
        try:
            with gdal_errors():
                return list(itertools.islice(stream, _FEATURES_A_READ))
        except InputError as error:
            raise self.damaged(str(error)) from None

    def damaged(self, cause: str) -> InputError:
        return InputError(
            tr("'{layer}' is damaged, and can't be read to its end. {cause}", layer=self.sourceName(), cause=cause)
        )

    def _check_count(self, count: int) -> None:
        expected = self.featureCount()
        if count >= expected or self._is_counted:
            return
        self._is_counted = True
        text = tr(
            "'{layer}' says that it has {expected} features, but {count} could be read.",
            layer=self.sourceName(),
            expected=spaced(expected),
            count=spaced(count),
        )
        if self.layer is not None and self.layer.storageType() in _EXACT_COUNTS:
            raise self.damaged(text)
        self._warn(text)

    @cached_property
    def _repairs(self) -> list[Callable[[QgsFeature], None]]:
        if self.layer is None:
            return []
        zones = TimeZones.dropped_from(self.layer, self._check_cancelled)
        repairs = [zones.restore] if zones else []
        repairs += [self._mixed_columns.restore] if self._mixed_columns and self._mixed_columns.texts else []
        return repairs + ([self._clear_placeholders] if self.layer.isModified() else [])

    def _clear_placeholders(self, feature: QgsFeature) -> None:
        """A feature that is not saved yet has a word such as 'Autogenerate' for its key."""
        for index, placeholder in self._placeholders.items() if feature.id() < 0 else ():
            if feature[index] == placeholder or type(feature[index]).__name__ == "QgsUnsetAttributeValue":
                feature[index] = None

    @cached_property
    def _placeholders(self) -> dict[int, str]:
        if self.layer is None:
            return {}
        provider = self.layer.dataProvider()
        clauses = {index: provider.defaultValueClause(index) for index in range(provider.fields().count())}
        return {index: clause for index, clause in clauses.items() if clause}


def common_type(kinds: set[Any]) -> Any:
    """The narrowest of QGIS's geometry types that holds them all."""
    flat = {QgsWkbTypes.flatType(kind) for kind in kinds}
    for widen in (QgsWkbTypes.multiType, QgsWkbTypes.curveType):
        flat = flat if len(flat) == 1 else set(map(widen, flat))
    if len(flat) > 1:
        return QgsWkbTypes.Type.Unknown
    return QgsWkbTypes.zmType(flat.pop(), any(map(QgsWkbTypes.hasZ, kinds)), any(map(QgsWkbTypes.hasM, kinds)))
