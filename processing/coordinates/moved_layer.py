"""Writing a layer with its vertices moved. Every feature is kept, whatever happens to its geometry."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsProcessingFeatureSource, QgsWkbTypes

from ...core import InputError, System
from ...core.arrays import Array
from ...core.language import spaced, tr
from ...core.wkb import Vertices
from ..crs.conversion import warn_if_without_crs
from ..crs.matching import crs_for
from ..framework.job import Job
from ..layers.batches import batches
from ..layers.fields import make_fields
from ..outputs.sink import TABLE_FORMATS, geometry_from


class Moved(NamedTuple):
    east: Array
    """NaN where a vertex can't be moved."""
    north: Array
    z: Array | None
    why_not: Callable[[Array], list[str]]
    """The reasons for the vertices at some indexes."""


def layer_to_move(job: Job) -> QgsProcessingFeatureSource:
    source = job.source()
    if source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        raise InputError(tr("The layer has no geometry. For a table of coordinates, run 'Convert coordinate list'."))
    return source


def write_moved(job: Job, source: QgsProcessingFeatureSource, target: System, move: Callable[[Vertices], Moved]) -> int:
    """Write ``OUTPUT`` and ``REJECTED``, and return how many features were rejected."""
    warn_if_without_crs(job, target)
    output = job.outputs.sink("OUTPUT", source.fields(), source.wkbType(), crs_for(target))
    if output.suffix in TABLE_FORMATS:
        raise InputError(
            tr(
                "The format of {path} holds no geometry, so the result would be lost. Write a GeoPackage.",
                path=output.destination,
            )
        )
    if QgsWkbTypes.isCurvedType(source.wkbType()) and (target.is_geographic or source.sourceCrs().isGeographic()):
        job.warn(
            tr(
                "An arc keeps its three points, but changes shape between degrees and a grid. Segmentize it first if "
                "that matters."
            )
        )
    rejected_fields = make_fields({"reason": str}, source.fields())
    rejected = job.outputs.optional_sink("REJECTED", rejected_fields, source.wkbType(), source.sourceCrs())
    reasons: Counter[str] = Counter()
    for features, vertices in batches(job, source):
        moved = move(vertices)
        geometries = vertices.rewritten(moved.east, moved.north, moved.z)
        failed = np.flatnonzero(np.isnan(moved.east))
        if len(failed):
            owners, first = np.unique(vertices.owner[failed], return_index=True)
            for owner, reason in zip(owners.tolist(), moved.why_not(failed[first])):
                reasons[reason] += 1
                geometries[owner] = b""
                if rejected:
                    whole = QgsFeature(rejected_fields)
                    whole.setAttributes([*features[owner].attributes(), reason])
                    whole.setGeometry(features[owner].geometry())
                    rejected.add([whole])
        for feature, wkb in zip(features, geometries):
            feature.setGeometry(geometry_from(wkb))
        output.add(features)
    for reason, count in reasons.items():
        job.warn(
            tr(
                "{count} of the features could not be converted, and stay in the output without a geometry: {reason}.",
                count=spaced(count),
                reason=reason,
            )
        )
    return sum(reasons.values())
