"""Writing a layer with its vertices moved. Every feature is kept, whatever happens to its geometry."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from qgis.core import QgsWkbTypes

from ...core import InputError, System
from ...core.arrays import Array
from ...core.language import spaced, tr
from ...core.wkb import Vertices
from ..crs.conversion import Conversion, warn_if_without_crs
from ..crs.matching import crs_for
from ..framework.job import Job
from ..layers.batches import RowBatch, row_batches
from ..layers.fields import make_fields
from ..layers.geometry import geometry_from
from ..layers.input_layer import InputLayer
from ..outputs.formats import TABLE_FORMATS
from ..outputs.sink import Sink


class Moved(NamedTuple):
    east: Array
    """NaN where a vertex can't be moved."""
    north: Array
    z: Array | None
    why_not: Callable[[Array], list[str]]
    """The reasons for the vertices at some indexes."""


def move_by(conversion: Conversion, swap: bool = False) -> Callable[[Vertices], Moved]:
    def move(vertices: Vertices) -> Moved:
        given = (vertices.north, vertices.east) if swap else (vertices.east, vertices.north)
        east, north, *z = conversion.watched(*given, vertices.z if conversion.operation.changes_heights else None)
        return Moved(
            east,
            north,
            z[0] if z else None,
            lambda at: conversion.failures(given[0][at], given[1][at], vertices.z[at]),
        )

    return move


def layer_to_move(job: Job) -> InputLayer:
    source = job.source()
    if source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        raise InputError(tr("The layer has no geometry. For a table of coordinates, run 'Convert coordinate list'."))
    return source


def write_moved(
    job: Job, source: InputLayer, target: System, move: Callable[[Vertices], Moved], title: str = ""
) -> int:
    """Write ``OUTPUT`` and ``REJECTED``, and return how many features were rejected."""
    warn_if_without_crs(job, target)
    name = job.input_name()
    output = job.outputs.sink(
        "OUTPUT",
        source.stored_fields(),
        source.wkbType(),
        crs_for(target),
        title=title or f"{name} (→ {target.title})",
        appearance=job.appearance(source),
        passes_on=source,
    )
    if output.suffix in TABLE_FORMATS:
        raise InputError(
            tr(
                "The format of {path} holds no geometry, so the result would be lost. Write a GeoPackage.",
                path=output.destination,
            )
        )
    rejected = _sink_for_rejected(job, source) if job.outputs.destination("REJECTED") else None
    return move_features(job, source, target, move, output, lambda: rejected)


def _sink_for_rejected(job: Job, source: InputLayer) -> Sink:
    is_table = job.outputs.destination("REJECTED").lower().endswith(TABLE_FORMATS)
    return job.outputs.sink(
        "REJECTED",
        make_fields({"reason": str, **({"wkt": str} if is_table else {})}, source.fields()),
        QgsWkbTypes.Type.NoGeometry if is_table else source.wkbType(),
        source.sourceCrs(),
        title=tr("{name}, not converted", name=job.input_name()),
    )


def move_features(
    job: Job,
    source: InputLayer,
    target: System,
    move: Callable[[Vertices], Moved],
    output: Sink,
    rejected_sink: Callable[[], Sink | None],
) -> int:
    """``rejected_sink`` is asked for only when a feature can't be moved."""
    if QgsWkbTypes.isCurvedType(source.wkbType()) and (target.is_geographic or source.sourceCrs().isGeographic()):
        job.warn(
            tr(
                "An arc keeps its three points, but changes shape between degrees and a grid. Segmentize it first if "
                "that matters."
            )
        )
    reasons: Counter[str] = Counter()
    for rows, vertices in row_batches(job, source, output.table):
        moved = move(vertices)
        geometries = vertices.rewritten(moved.east, moved.north, moved.z)
        failed = np.flatnonzero(np.isnan(moved.east))
        if len(failed):
            owners, first = np.unique(vertices.owner[failed], return_index=True)
            causes = moved.why_not(failed[first])
            reasons.update(causes)
            _write_rejected(rejected_sink(), RowBatch(rows, vertices), owners.tolist(), causes)
            for owner in owners:
                geometries[owner] = b""
        output.pass_on(rows, geometries)
    for reason, count in reasons.items():
        job.warn(
            tr(
                "{count} of the features could not be converted, and stay in the output without a geometry: {reason}.",
                count=spaced(count),
                reason=reason,
            )
        )
    return sum(reasons.values())


def _write_rejected(sink: Sink | None, batch: RowBatch, places: list[int], reasons: list[str]) -> None:
    """A table without geometry takes it as text."""
    rows, geometries = batch.rows.only(places), [batch.vertices.geometries[place] for place in places]
    # The features themselves go on into the main output, so only their values are taken here.
    if sink and sink.schema.has_geometry:
        sink.add_columns([*rows.columns(), reasons], geometries)
    elif sink:
        texts = [geometry_from(wkb).asWkt() for wkb in geometries]
        sink.add_columns([*rows.columns(), reasons, texts], [b""] * len(places))
