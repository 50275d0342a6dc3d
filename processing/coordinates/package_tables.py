"""Layers as the tables of one GeoPackage."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from ..crs.conversion import Conversion
from ..framework.job import Job
from ..layers.batches import row_batches
from ..layers.fields import free_name, make_fields
from ..layers.input_layer import InputLayer
from ..outputs.drafted import DraftedLayers
from ..outputs.geopackage.finishing import table_name
from ..outputs.sink import Sink
from ..outputs.writing.schema import Schema
from .moved_layer import move_by, move_features


def new_table_name(wanted: str, taken: list[str]) -> str:
    """It is added to ``taken``."""
    taken.append(free_name(table_name(wanted), taken))
    return taken[-1]


def rejected_table(package: DraftedLayers, source: InputLayer, name: str, taken: list[str]) -> Callable[[], Sink]:
    """The table for the features that can't be converted is made only when one comes."""

    @cache
    def rejected() -> Sink:
        schema = Schema(make_fields({"reason": str}, source.fields()), source.wkbType(), source.sourceCrs())
        return package.add_table(schema, new_table_name(f"{name}_rejected", taken)).sink

    return rejected


def fill_table(
    job: Job, source: InputLayer, conversion: Conversion | None, sink: Sink, rejected: Callable[[], Sink]
) -> int:
    """Without a conversion the rows are only copied. The answer is how many features were rejected."""
    if conversion is None:
        for rows, vertices in row_batches(job, source, sink.table):
            sink.pass_on(rows, vertices.geometries)
        return 0
    rejected_count = move_features(job, source, conversion.operation.target, move_by(conversion), sink, rejected)
    job.warn_of_points(conversion.cautions)
    return rejected_count
