"""The control points of a run: read, taken along the published route, and checked."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from qgis.core import QgsFields

from ....core import InputError, System
from ....core.arrays import Array
from ....core.diagnosis.candidates import look_like_degrees
from ....core.diagnosis.likely_causes import outside_report
from ....core.language import tr
from ...crs.conversion import Conversion
from ...framework.job import Job
from ...layers.fields import free_name, is_null, make_fields, numbers_in
from .control_parameter import LIST_SUFFIXES, file_named_by
from .fit_report import listed

if TYPE_CHECKING:
    from ...layers.input_layer import InputLayer

if TYPE_CHECKING:
    from ....core.lists.control_points import ControlPoints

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
    # The list reader can't judge numbers in a CRS that isn't ours.
    control = _read(job, route.operation.source if route and not route.foreign else None, target)
    if route:
        old = control.table[:2]
        if np.isfinite(old).all(axis=0).any() and not route.is_expected(*old).any():
            raise InputError(route.outside_report(old[0], old[1], tr("Swap the two fields.")))
        control = control._replace(table=np.array([*route(*old), *control.table[2:]]))
    control = control.without(~(np.abs(control.table) < _BEYOND_ANY_GRID_M).all(axis=0))
    if not route and _are_degrees(control.table, target):
        raise InputError(tr("They look like degrees, not metres: choose a geographic source, such as WGS 84."))
    if outside := _outside_report(control, target):
        if not job.flag("ALLOW_OUTSIDE"):
            anyway = tr("To convert them anyway, tick 'Allow data outside the system's area' (ALLOW_OUTSIDE).")
            raise InputError(f"{outside} {anyway}")
        control.notices.append(outside)
    return control


def _read(job: Job, source: System | None, target: System) -> Control:
    columns = [job.text(name).strip() for name in COORDINATE_FIELDS]
    chosen = [column.casefold() for column in columns if column]
    if len(set(chosen)) < len(chosen):
        raise InputError(tr("Choose four different fields for the coordinates of the control points."))
    path = file_named_by(job.value("CONTROL"))
    if path and not _is_for_qgis(job, path, columns):
        return _from_list(job, path, columns, source, target)
    if path and path.suffix.lower() in LIST_SUFFIXES and _is_garbled(job.source("CONTROL")):
        # Only the names are at stake, so a list whose encoding can't be told still goes through.
        with suppress(InputError):
            return _from_list(job, path, columns, source, target)
    return _from_layer(job, source, target)


def _from_list(job: Job, path: Path, columns: list[str], source: System | None, target: System) -> Control:
    # The list reader is imported late, as the plugin's start doesn't need it.
    from ..lists.list_input import read_control_list

    points = read_control_list(path, target, source, columns, job.check_cancelled)
    names: list[str] = []
    for number, name in enumerate(points.header, 1):
        names.append(free_name(name.strip() or f"field_{number}", names))
    rows: list[list[Any]] = [[*cells, *[None] * len(names)][: len(names)] for cells in points.cells]
    return _control(points, make_fields(dict.fromkeys(names, str)), rows)


def _from_layer(job: Job, source: System | None, target: System) -> Control:
    from ....core.lists.control_points import control_points_in

    layer = job.source("CONTROL")
    names, features = layer.fields().names(), list(layer.features())
    chosen = [job.field(name, layer) for name in COORDINATE_FIELDS]
    rows = [feature.attributes() for feature in features]

    def has_only_words(index: int) -> bool:
        return bool(np.isnan(numbers_in(features, index)).all()) and not all(is_null(row[index]) for row in rows)

    # The reader takes the first column for the points' names, unless another is called so. A GeoPackage's row
    # numbers are no names.
    order = [index for index, name in enumerate(names) if name.casefold() != "fid" or index in chosen]
    label = next((index for index in order if index not in chosen and has_only_words(index)), None)
    order.sort(key=lambda index: index != label)
    cells = [["" if is_null(row[index]) else str(row[index]) for index in order] for row in rows]
    places = ["" if index is None else str(order.index(index) + 1) for index in chosen]
    points = control_points_in([names[index] for index in order], cells, target, source, places)
    return _control(points, layer.fields(), [rows[at] for at in points.rows])


def _is_for_qgis(job: Job, path: Path, columns: list[str]) -> bool:
    """A list keeps QGIS's reading, with its types, if four of the fields that QGIS sees are chosen."""
    if job.layer(job.value("CONTROL")) is None:
        return False
    if path.suffix.lower() not in LIST_SUFFIXES:
        return True
    layer = job.source("CONTROL")
    return all(column and layer.fields().lookupField(column) >= 0 for column in columns)


def _is_garbled(layer: InputLayer) -> bool:
    return any("\N{REPLACEMENT CHARACTER}" in str(feature.attributes()) for feature in layer.features())


def _control(points: ControlPoints, fields: QgsFields, attributes: list[list[Any]]) -> Control:
    return Control(points.names, points.table, fields, attributes, points.description, list(map(str, points.doubts)))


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
