"""Sightings made ready for averaging: without the rows that the user leaves out, and without any scale."""

from __future__ import annotations

from collections.abc import Sequence
from math import isfinite, isnan
from typing import NamedTuple

from ..errors import InputError
from ..language import tr
from .field_book import Sighting


class Prepared(NamedTuple):
    sightings: list[Sighting]
    left_out: list[int]
    applied_scales: list[float]
    """Those that the instrument has put into the distances."""
    lacks_target_heights: bool
    """The book has zenith angles, and no target height at all. They are all taken as zero."""
    lacks_instrument_heights: bool
    """It has no instrument height either, and those are taken as zero too."""


def prepared(
    sightings: Sequence[Sighting], left_out: Sequence[range], applied_scale: float | None, *, is_plane: bool
) -> Prepared:
    """The user's ``applied_scale`` goes before the book's. A plane has no scale of its own, so there it stays in."""
    dropped = {one.row for one in sightings if any(one.row in rows for rows in left_out)}
    if missing := [rows for rows in left_out if not any(row in rows for row in dropped)]:
        raise InputError(tr("Row {row} of the field book has no observation to leave out.", row=missing[0].start))
    kept = [one for one in sightings if one.row not in dropped]
    if not kept:
        raise InputError(tr("The field book has no observations."))
    if applied_scale is not None:
        kept = [one._replace(applied_scale=applied_scale) for one in kept]
    scales = sorted({one.applied_scale for one in kept if one.has_distance} - {1.0})
    if scales and not is_plane:
        kept = [
            one._replace(slope=one.slope / one.applied_scale, horizontal=one.horizontal / one.applied_scale)
            for one in kept
        ]
    has_slopes = any(isfinite(one.zenith) or isfinite(one.slope) for one in kept)
    no_target = has_slopes and all(isnan(one.target_h) for one in kept)
    no_instrument = no_target and all(isnan(one.instrument_h) for one in kept)
    if no_target:
        kept = [one._replace(target_h=0.0, instrument_h=0.0 if no_instrument else one.instrument_h) for one in kept]
    return Prepared(kept, sorted(dropped), scales, no_target, no_instrument)
