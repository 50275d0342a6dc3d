"""Features in batches, with their vertices as arrays."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple, Protocol

import numpy as np
from qgis.core import (
    QgsAbstractGeometry,
    QgsFeature,
    QgsGeometry,
    QgsRectangle,
    QgsWkbTypes,
)

from ...core.systems.areas import Box
from ...core.wkb import Vertices

if TYPE_CHECKING:
    from .input_layer import InputLayer
    from .values import Column

# Large enough to spread numpy's overhead, small enough for the cache and for a prompt cancel.
_MOST_FEATURES = 2000
_MOST_BYTES = 1_000_000
_ARC_STEP_RAD = 0.002
_STRAIGHT_TYPES = [
    getattr(QgsWkbTypes.Type, many + kind) for kind in ("Point", "LineString", "Polygon") for many in ("", "Multi")
]


class Progress(Protocol):
    def progress(self, done: float, total: float) -> None:
        """Show how far the work is, and raise if the user has cancelled."""


class Batch(NamedTuple):
    features: list[QgsFeature]
    vertices: Vertices


class ColumnBatch(NamedTuple):
    columns: Sequence[Column]
    vertices: Vertices


def whereabouts(source: InputLayer) -> QgsRectangle | None:
    """Where the first feature lies. The layer's extent may take a full scan, and an infinite vertex breaks it."""
    for feature in itertools.islice(source.features(attributes=False), _MOST_FEATURES):
        vertices = Vertices([feature.geometry().asWkb().data()])
        if len(vertices.east) and np.isfinite([vertices.east, vertices.north]).all():
            return QgsRectangle(*Box.around(vertices.east, vertices.north))
    return None


def has_arcs(geometry: QgsGeometry) -> bool:
    return not geometry.isNull() and bool(geometry.constGet().hasCurvedSegments())


def straightened(geometry: QgsGeometry) -> QgsGeometry:
    """The geometry with its arcs as short chords, and each ring in one piece."""
    if geometry.isNull() or QgsWkbTypes.flatType(geometry.wkbType()) in _STRAIGHT_TYPES:
        return geometry
    by_angle = QgsAbstractGeometry.SegmentationToleranceType.MaximumAngle
    return QgsGeometry(geometry.constGet().segmentize(_ARC_STEP_RAD, by_angle))


def batches(
    job: Progress,
    source: InputLayer,
    *,
    attributes: bool = True,
    prepare: Callable[[QgsGeometry], QgsGeometry] | None = None,
    show_progress: bool = True,
) -> Iterator[Batch]:
    """Stream a layer, with progress and cancel. ``prepare`` changes the vertices, not the features."""
    total, done = source.featureCount() if show_progress else 0, 0
    features: list[QgsFeature] = []
    geometries: list[bytes] = []
    size = 0
    for feature in source.features(attributes=attributes):
        wkb = (prepare(feature.geometry()) if prepare else feature.geometry()).asWkb().data()
        features.append(feature)
        geometries.append(wkb)
        size += len(wkb)
        if size >= _MOST_BYTES or len(features) >= _MOST_FEATURES:
            yield Batch(features, Vertices(geometries))
            done += len(features)
            job.progress(done, total)
            features, geometries, size = [], [], 0
    if features:
        yield Batch(features, Vertices(geometries))
    job.progress(total, total)


def column_batches(job: Progress, source: InputLayer) -> Iterator[ColumnBatch]:
    """Like ``batches``, for work that only passes the attributes on."""
    quick, total, done = source.columns(), source.featureCount(), 0
    if quick is None:
        for features, vertices in batches(job, source):
            yield ColumnBatch(list(zip(*map(QgsFeature.attributes, features))), vertices)
        return
    for columns, geometries in quick:
        yield ColumnBatch(columns, Vertices(geometries))
        done += len(geometries)
        job.progress(done, total)
    job.progress(total, total)
