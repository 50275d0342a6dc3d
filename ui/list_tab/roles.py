"""What a column may be, and the parameters of ``convertlist`` that make it so."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...core.language import tr
from ...core.reading.labels import named_pairs
from ...core.reading.vocabulary import EAST, HEIGHT, ID, NORTH, POSITION
from ...processing.coordinates.lists.list_input import ROLE_PARAMETERS

OTHER = ""
COORDINATES = (NORTH, EAST, POSITION)


def role_titles() -> dict[str, str]:
    return {
        NORTH: tr("North"),
        EAST: tr("East"),
        POSITION: tr("North and east"),
        HEIGHT: tr("Height"),
        ID: tr("ID"),
        OTHER: tr("Other"),
    }


def with_role(
    chosen: Mapping[str, str], roles: Sequence[str], column: int, role: str, names: Sequence[str] = ()
) -> dict[str, str]:
    """``chosen`` are the parameters so far, and ``roles`` what they led to.

    Only what the change settles is set, so that a doubt about the other columns is still shown.
    """
    parameters, before = dict(chosen), roles[column]
    for name in ROLE_PARAMETERS.get(before, ()):
        parameters[name] = "" if before in COORDINATES else "none"
    if before == POSITION or (POSITION in roles and role in COORDINATES):
        parameters.update(dict.fromkeys(ROLE_PARAMETERS[POSITION], ""))
    columns = {role: column}
    other_axis = {NORTH: EAST, EAST: NORTH}.get(role)
    # The other axis is the column's partner by its name. Failing one, it stays, or changes places with this one.
    holder = role if before == other_axis else other_axis
    partners = [one for pair in named_pairs(names) if column in pair for one in pair if one != column]
    if other_axis and len(partners) == 1 and before not in COORDINATES:
        columns[other_axis] = partners[0]
    elif other_axis and holder in roles:
        columns[other_axis] = roles.index(holder)
    for one, place in columns.items():
        parameters.update(dict.fromkeys(ROLE_PARAMETERS.get(one, ()), str(place + 1)))
    return {name: value for name, value in parameters.items() if value}
