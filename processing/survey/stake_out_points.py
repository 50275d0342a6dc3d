"""The points of a stake-out: those of the input, and a station and a backsight that may come from another layer."""

from __future__ import annotations

import difflib

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import InputError
from ...core.arrays import Array
from ...core.language import shortened, spaced, tr
from ...core.reading.overrides import Overrides
from ..crs.matching import crs_name, is_defined, system_of
from ..crs.stated_crs import input_crs, stated_heights
from ..framework.job import Job
from ..layers.input_layer import InputLayer
from .named_points import NamedPoints, read_named_points
from .survey_sources import listed_control

_SAME_POINT_M = 0.001
"""One of two copies may be rounded to the millimetre."""


def setup_names(job: Job) -> dict[str, str]:
    """By their parameters: the station's name, and the backsight's if there is one."""
    names = {parameter: job.text(parameter).strip() for parameter in ("STATION", "BACKSIGHT")}
    return {parameter: name for parameter, name in names.items() if name or parameter == "STATION"}


def read_points(job: Job, source: InputLayer, crs: QgsCoordinateReferenceSystem) -> tuple[NamedPoints, int]:
    """The points, and how many of them are from ``CONTROL``. Those come first, so a name's first point is the one."""
    if job.value("CONTROL") is None:
        points = read_named_points(job, source)
        for parameter, name in setup_names(job).items():
            _require_one(job.label(parameter), name, points.names)
        return points, 0

    control = _control_list(job, crs)
    if control is None:
        control_source = job.source("CONTROL")
        _require_same_crs(job, crs, input_crs(job, control_source.sourceCrs(), "CONTROL"))
        _require_same_heights(job, stated_heights(source.layer), stated_heights(control_source.layer))
        control = _read_one_of_two(job, control_source, "CONTROL", "CONTROL_")
    points = _read_one_of_two(job, source, "INPUT", "")
    for parameter, name in setup_names(job).items():
        is_control = name in control.names
        _require_one(job.label(parameter), name, control.names if is_control else control.names + points.names)
        layer = job.input_name("CONTROL" if is_control else "INPUT")
        job.info(tr("The point '{name}' is from the layer '{layer}'.", name=name, layer=layer))
    taken = control.only(np.isin(control.names, list(setup_names(job).values())))
    east, north, height = np.hstack([[one.east, one.north, one.height] for one in (taken, points)])
    is_suspect = taken.is_suspect or points.is_suspect
    both = NamedPoints(taken.names + points.names, taken.codes + points.codes, east, north, height, is_suspect)
    return both, len(taken.names)


def _control_list(job: Job, crs: QgsCoordinateReferenceSystem) -> NamedPoints | None:
    """None if ``CONTROL`` is a layer of points. A list names no system, so it is read in the input's."""
    columns = Overrides(id_column=job.text("CONTROL_NAME_FIELD"), height_column=job.text("CONTROL_HEIGHT_FIELD"))
    known = listed_control(job, system_of(crs), columns)
    if known is None:
        return None
    if errors := [known.ambiguous[name] for name in setup_names(job).values() if name in known.ambiguous]:
        raise InputError(errors[0])
    for note in known.notes:
        job.info(note)
    for doubt in known.doubts:
        job.warn(doubt)
    if is_defined(crs):
        job.warn(tr("The control points have no CRS, and are read as {system}.", system=crs_name(crs)))
    east, north, height = np.array(list(known.places.values())).reshape(-1, 3).T
    return NamedPoints(list(known.places), [""] * len(east), east, north, height)


def without_copies(job: Job, points: NamedPoints, from_control: int) -> Array:
    """Which points to keep, of points in metres. A namesake at another place may be a design point, so it stays."""
    is_kept, names = np.ones(len(points.names), bool), np.array(points.names)
    for taken, name in enumerate(points.names[:from_control]):
        for other in np.flatnonzero(names == name)[1:]:
            east, north, height = (axis[other] - axis[taken] for axis in (points.east, points.north, points.height))
            apart_m = float(np.linalg.norm([east, north, np.nan_to_num(height)]))
            if apart_m <= _SAME_POINT_M:
                is_kept[other] = False
                continue
            text = tr(
                "Both layers have a point '{name}', and the two are {distance} m apart. The one in '{control}' is "
                "taken for the set-up, and the one in '{layer}' is staked out.",
                name=name,
                distance=spaced(apart_m, 3),
                control=job.input_name("CONTROL"),
                layer=job.input_name(),
            )
            job.warn(text)
    return is_kept


def _read_one_of_two(job: Job, source: InputLayer, parameter: str, prefix: str) -> NamedPoints:
    """Each line of the log names the layer that it is about."""
    layer = job.input_name(parameter)
    with job.log.about(layer) as lines:
        points = read_named_points(job, source, prefix)
    job.log.lines += [f"{layer}: {line}" for line in lines]
    return points


def _require_same_crs(job: Job, crs: QgsCoordinateReferenceSystem, other: QgsCoordinateReferenceSystem) -> None:
    layer, control = job.input_name(), job.input_name("CONTROL")
    if is_defined(crs) != is_defined(other):
        bare, placed, known = (control, layer, crs) if is_defined(crs) else (layer, control, other)
        text = tr(
            "'{placed}' is in {crs}, but '{bare}' has no CRS. If its coordinates are in the same system, give it that "
            "CRS in the layer's properties. If they are not, convert it first.",
            placed=placed,
            crs=crs_name(known),
            bare=bare,
        )
        raise InputError(text)
    ours, theirs = system_of(crs), system_of(other)
    if ours and theirs:
        is_same = ours.has_grid_of(theirs) and ours.height_shift_m == theirs.height_shift_m
    else:
        is_same = not is_defined(crs) or crs == other
    if not is_same:
        raise _two_systems(job, crs_name(crs), crs_name(other))


def _require_same_heights(job: Job, heights: str | None, others: str | None) -> None:
    if heights and others and heights != others:
        raise _two_systems(job, heights, others)


def _two_systems(job: Job, of_input: str, of_control: str) -> InputError:
    text = tr(
        "'{layer}' is in {system}, but '{control}' is in {other}. Both must be in one system. Run 'Convert a layer "
        "to another system' on one of them.",
        layer=job.input_name(),
        system=of_input,
        control=job.input_name("CONTROL"),
        other=of_control,
    )
    return InputError(text)


def _require_one(label: str, name: str, names: list[str]) -> None:
    count = names.count(name)
    if count > 1:
        text = tr(
            "{label}: {count} points are named '{name}'. Rename the others, or leave them out of the selection.",
            label=label,
            count=spaced(count),
            name=name,
        )
        raise InputError(text)
    if not count:
        by_letters = {other.casefold(): other for other in names}
        alike = [by_letters[one] for one in difflib.get_close_matches(name.casefold(), by_letters)]
        text = tr(
            "{label}: no point is named '{name}'. The names include: {names}. Check the field of the names, and any "
            "selection.",
            label=label,
            name=name,
            names=shortened(list(dict.fromkeys([*alike, *names]))),
        )
        raise InputError(text)
