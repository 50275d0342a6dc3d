"""The two outputs of a converted list: the point layer, and the list again with its new columns."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from qgis.core import QgsWkbTypes

from ...core import Transformation, wkb
from ...core.arrays import Array
from ...core.lists import CoordinateList, Point
from ...core.lists.writer import WriteRow, as_text
from ...core.notation import format_number
from ..crs.conversion import warn_if_without_crs
from ..crs.matching import crs_for
from ..framework.job import Job
from ..layers import styles
from ..layers.fields import free_name, make_fields
from ..outputs.sink import Sink

# GeoPackage keeps these names for itself, and would refuse IDs that are text or repeat.
_RESERVED = ("fid", "geom")


class Converted(NamedTuple):
    east: Array
    north: Array
    height: Array
    problems: list[str]


def open_layer(job: Job, points: CoordinateList, operation: Transformation) -> Sink:
    layout = points.layout
    for_spreadsheet = job.outputs.destination("OUTPUT").lower().endswith(".csv")
    names: list[str] = []
    for name in map(as_text, layout.names) if for_spreadsheet else layout.names:
        names.append(free_name(name, [*_RESERVED, *names]))
    fields = make_fields({"problem": str}, make_fields(dict.fromkeys(names, str)), job.info)
    kind = QgsWkbTypes.Type.Point if layout.height is None else QgsWkbTypes.Type.PointZ
    label = None if layout.identifier is None else names[layout.identifier]
    warn_if_without_crs(job, operation.target)
    return job.outputs.sink(
        "OUTPUT",
        fields,
        kind,
        crs_for(operation.target),
        style=(lambda layer: styles.labelled(layer, label)) if label else None,
    )


def add_to_layer(layer: Sink, block: list[Point], converted: Converted, has_z: bool) -> None:
    geometries = wkb.points(converted.east, converted.north, converted.height if has_z else None)
    for index in np.flatnonzero(np.isnan(converted.east)).tolist():
        geometries[index] = b""
    for_spreadsheet = layer.suffix == ".csv"
    rows = (
        [*((as_text(cell) if for_spreadsheet else cell) or None for cell in point.cells), problem or None]
        for point, problem in zip(block, converted.problems)
    )
    layer.add_rows(rows, geometries)


def write_heading(write: WriteRow, points: CoordinateList, operation: Transformation) -> None:
    layout, target = points.layout, operation.target
    for title in layout.titles:
        write(title.cells)
    if layout.header:
        axes = ("latitude", "longitude") if target.is_geographic else ("north", "east")
        added = [f"{axis}_{target.name}" for axis in axes]
        added += [f"height_{step.target}" for step in operation.height_steps[-1:]]
        write([*layout.names, *(free_name(name, layout.names) for name in [*added, "problem"])])


def add_to_list(
    write: WriteRow, points: CoordinateList, operation: Transformation, block: list[Point], converted: Converted
) -> None:
    mark, decimals = points.layout.decimal_mark, 9 if operation.target.is_geographic else 4
    columns = [
        (converted.north, decimals),
        (converted.east, decimals),
        *([(converted.height, 4)] if operation.height_steps else []),
    ]
    texts = [
        ["" if math.isnan(value) else format_number(value, places).replace(".", mark) for value in values.tolist()]
        for values, places in columns
    ]
    for point, *added in zip(block, *texts, converted.problems):
        write([*point.cells, *added])
