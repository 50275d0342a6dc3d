"""A layer of map sheets, and the parameters that choose them."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterEnum, QgsWkbTypes

from ...core import System, Transformation, wkb
from ...core.arrays import Array
from ...core.language import tr
from ...core.sheets import DIVISIONS, Division, Level, get_division
from ...core.sheets.model import file_name
from ..crs.matching import crs_for
from ..framework import parameters
from ..framework.job import Job
from ..layers import styles
from ..layers.fields import make_fields
from ..official_data import installed_transformation

DIVISION_NAMES = tuple(division.name for division in DIVISIONS)
_FIELDS = {
    **dict.fromkeys(("sheet", "scale", "parent", "file_name"), str),
    **dict.fromkeys(("north_min", "east_min", "north_max", "east_max"), int),
}
_VERTICES_A_BLOCK = 25_000


def level_parameters() -> list[QgsProcessingParameterEnum]:
    scales = list(dict.fromkeys(scale for division in DIVISIONS for scale in division.scales))
    ratios = sorted((scale for scale in scales if ":" in scale), key=lambda scale: -int(scale[2:]))
    return [
        parameters.choice("DIVISION", tr("Division"), DIVISION_NAMES),
        parameters.choice("SCALE", tr("Scale"), ratios + [scale for scale in scales if ":" not in scale]),
    ]


def chosen_level(job: Job) -> tuple[Division, Level]:
    division = get_division(job.choice("DIVISION"))
    return division, division.level(job.choice("SCALE"))


def divisions_help() -> str:
    return " ".join(
        f"{division.name} ({division.system.name}): {', '.join(division.scales)}." for division in DIVISIONS
    )


def sheets_a_block(level: Level) -> int:
    return max(_VERTICES_A_BLOCK // (5 + (level.width + level.height) // 500), 1)


class SheetLayer:
    """The output ``OUTPUT``. The corner fields are in each sheet's own system, whatever the layer's is."""

    def __init__(self, job: Job, system: System, extra_fields: Sequence[str] = ()) -> None:
        """``extra_fields`` are some of ``division`` and ``zone``."""
        self._job, self._system, self._extra_fields = job, system, extra_fields
        fields = make_fields({**_FIELDS, **{name: int if name == "zone" else str for name in extra_fields}})
        self._sink = job.outputs.sink(
            "OUTPUT", fields, QgsWkbTypes.Type.Polygon, crs_for(system), style=styles.sheet_outlines
        )
        self._operations: dict[tuple[str, str], Transformation] = {}

    def add(self, division: Division, level: Level, zone: int, column: Array, row: Array) -> None:
        names = level.names(zone, column, row).tolist()
        parents: Any = itertools.repeat(None)
        if level.parent and level.parent.listed:
            parents = level.parent.names(zone, *level.in_parent(column, row)).tolist()
        west, south, east, north = (edge.tolist() for edge in division.corners(level, zone, column, row))
        extras = {"division": division.name, "zone": zone if len(division.zones) > 1 else None}
        columns = [names, itertools.repeat(level.scale), parents, map(file_name, names), south, west, north, east]
        columns += [itertools.repeat(extras[name]) for name in self._extra_fields]
        rings = self._in_layers_system(division.zones[zone].system, *division.outlines(level, zone, column, row))
        self._sink.add_rows(map(list, zip(*columns)), wkb.polygons(*rings))

    def _in_layers_system(self, system: System, east: Array, north: Array) -> tuple[Array, ...]:
        if system.projection == self._system.projection:
            return east, north
        moved = np.array(self._operation(system, "best")(east, north))
        failed = np.isnan(moved[0]).any(axis=1)
        if failed.any():
            # Sheets at the rim reach beyond Finland's triangulation. The log names this second method.
            moved[:, failed] = self._operation(system, "helmert")(east[failed], north[failed])
        return moved[0], moved[1]

    def _operation(self, system: System, method: str) -> Transformation:
        if (system.name, method) not in self._operations:
            operation = installed_transformation(system, self._system, method)
            self._operations[system.name, method] = operation
            self._job.info(operation.description)
            for warning in operation.warnings:
                self._job.warn(warning)
        return self._operations[system.name, method]
