"""Checks of control points that need no run, so that a window can make them too. Points left out are not checked."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core import InputError, System
from ....core.arrays import Array
from ....core.diagnosis.candidates import look_like_degrees
from ....core.diagnosis.likely_causes import outside_report
from ....core.fitting.control_point import ControlPoint, coordinates_of
from ....core.fitting.fit import Fit
from ....core.language import tr
from ...crs.conversion import Conversion
from .point_names import listed

# A degree is over 37 000 m here, and no local grid's unit is longer than a kilometre or a verst.
_LONGEST_UNIT_M = 10_000
_SAME_PLACE_M = 50_000


def check_old_coordinates(points: Sequence[ControlPoint], route: Conversion | None, target: System) -> None:
    """Refuse degrees in a local grid, and points that all lie outside the area of the route."""
    table = coordinates_of(one for one in points if one.is_used)
    old = table[:2]
    if route is None:
        if _are_degrees(table, target):
            raise InputError(tr("They look like degrees, not metres: choose a geographic source, such as WGS 84."))
    elif np.isfinite(old).all(axis=0).any() and not route.is_expected(*old).any():
        raise InputError(route.outside_report(old[0], old[1], tr("Swap the two fields.")))


def outside_country(points: Sequence[ControlPoint], system: System, swap_advice: str, *, are_old: bool = False) -> str:
    """What to say of new coordinates, or of old ones, that lie outside their system's country. Empty if none do."""
    used = [one for one in points if one.is_used]
    east, north = coordinates_of(used)[:2] if are_old else coordinates_of(used)[2:]
    country = system.area.country
    outside = ~system.lies_in(country, east, north)
    if not outside.any():
        return ""
    names = listed((one.name for one in used), outside)
    if are_old:
        start = tr("Check the old coordinates of these control points: {names}.", names=names)
    else:
        start = tr("Check the new coordinates of these control points: {names}.", names=names)
    return f"{start} {outside_report(system, country, east[outside], north[outside], swap_advice)}"


def check_guessed_fields(fit: Fit, description: str) -> None:
    """Refuse a guess at the four fields that mirrors the points. ``description`` says which were taken."""
    if fit.is_mirrored:
        advice = tr("Read so, the control points are mirrored. Choose the four fields yourself.")
        raise InputError(f"{description} {advice}")


def _are_degrees(table: Array, target: System) -> bool:
    """A building site's grid may have numbers like degrees. The new coordinates tell the two apart."""
    old, new = table[0] + 1j * table[1], table[2] + 1j * table[3]
    if not look_like_degrees(old.real, old.imag):
        return False
    if len(old) > 1:
        return bool(np.median(np.abs(np.diff(new))) > _LONGEST_UNIT_M * np.median(np.abs(np.diff(old))) > 0)
    east, north = target.from_geographic([old[0].real, old[0].imag], [old[0].imag, old[0].real])
    return bool((np.abs(east + 1j * north - new) < _SAME_PLACE_M).any())
