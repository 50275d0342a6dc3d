"""The control points of a run: read, taken along the published route, and checked."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFields

from ...core import InputError, System
from ...core.arrays import Array
from ...core.diagnosis.candidates import look_like_degrees
from ...core.diagnosis.likely_causes import outside_report
from ...core.language import tr
from ..crs.conversion import Conversion
from ..framework.job import Job
from ..layers.batches import features_of
from ..layers.fields import is_null, numbers_in
from .fit_report import listed

COORDINATE_FIELDS = ("FROM_EAST", "FROM_NORTH", "TO_EAST", "TO_NORTH")
_BEYOND_ANY_GRID_M = 1e12
# A degree is over 37 000 m here, and no local grid's unit is longer than a kilometre or a verst.
_LONGEST_UNIT_M = 10_000
_SAME_PLACE_M = 50_000


class Control(NamedTuple):
    names: list[str]
    table: Array
    """Four rows: old east, old north, new east and new north."""
    fields: QgsFields
    attributes: list[list[Any]]
    description: str
    """How they were read."""
    notices: list[str]

    def without(self, dropped: Array) -> Control:
        if not dropped.any():
            return self
        notice = tr(
            "Control points left out, as a coordinate is missing or bad: {names}.", names=listed(self.names, dropped)
        )
        kept = np.flatnonzero(~dropped).tolist()
        return self._replace(
            names=[self.names[n] for n in kept],
            table=self.table[:, kept],
            attributes=[self.attributes[n] for n in kept],
            notices=[*self.notices, notice],
        )


def read_control(job: Job, route: Conversion | None, target: System) -> Control:
    """With a route, the old coordinates come back as that leaves them in the target."""
    control = _read(job)
    if route:
        old = control.table[:2]
        if np.isfinite(old).all(axis=0).any() and not route.is_expected(*old).any():
            raise InputError(route.outside_report(old[0], old[1], tr("Swap the two fields.")))
        control = control._replace(table=np.array([*route(*old), *control.table[2:]]))
    control = control.without(~(np.abs(control.table) < _BEYOND_ANY_GRID_M).all(axis=0))
    if not route and _are_degrees(control.table, target):
        raise InputError(tr("They look like degrees, not metres: choose a geographic source, such as WGS84."))
    if outside := _outside_report(control, target):
        if not job.flag("ALLOW_OUTSIDE"):
            anyway = tr("To convert them anyway, tick 'Allow data outside the system's area' (ALLOW_OUTSIDE).")
            raise InputError(f"{outside} {anyway}")
        control.notices.append(outside)
    return control


def _read(job: Job) -> Control:
    control = job.source("CONTROL")
    fields = [job.field(name, control) for name in COORDINATE_FIELDS]
    if None in fields or len(set(fields)) < len(fields):
        raise InputError(tr("Choose four different fields for the coordinates of the control points."))
    points = list(features_of(control))
    table = np.array([numbers_in(points, field or 0) for field in fields])
    texts = [n for n, field in enumerate(control.fields()) if n not in fields and not field.isNumeric()]
    names = [str(n if not texts or is_null(p[texts[0]]) else p[texts[0]]) for n, p in enumerate(points, 1)]
    return Control(names, table, control.fields(), [point.attributes() for point in points], "", [])


def _are_degrees(table: Array, target: System) -> bool:
    """A building site's grid may have numbers like degrees. The new coordinates tell the two apart."""
    old, new = table[0] + 1j * table[1], table[2] + 1j * table[3]
    if not look_like_degrees(old.real, old.imag):
        return False
    if len(old) > 1:
        return bool(np.median(np.abs(np.diff(new))) > _LONGEST_UNIT_M * np.median(np.abs(np.diff(old))) > 0)
    east, north = target.from_geographic([old[0].real, old[0].imag], [old[0].imag, old[0].real])
    return bool((np.abs(east + 1j * north - new) < _SAME_PLACE_M).any())


def _outside_report(control: Control, target: System) -> str:
    east, north = control.table[2:]
    country = target.area.country
    outside = ~target.lies_in(country, east, north)
    if not outside.any():
        return ""
    start = tr("Check the new coordinates of these control points: {names}.", names=listed(control.names, outside))
    return f"{start} {outside_report(target, country, east[outside], north[outside], tr('Swap the two fields.'))}"
