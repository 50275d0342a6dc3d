"""Mistakes that spoil a whole survey: the wrong unit of angles, and known points with north and east swapped.

Each is tried out when the survey fits badly. If it then fits, the run is refused, since only the user can be sure.
"""

from __future__ import annotations

from collections.abc import Callable
from math import inf, isfinite, nan, pi, sqrt
from statistics import median

from ..errors import InputError
from ..language import tr
from .books.angles import unit_title
from .field_book import ANGLE_UNITS, FieldBook
from .network import Known, Network

NetworkOf = Callable[[FieldBook, Known], Network]
# Of σ₀.
_SUSPECT, _FITS, _TIMES_BETTER = 5, 10, 10
# A level sight in the wrong unit is 9° or 10° off.
_TILTED, _LEVEL = 6 * pi / 180, 3 * pi / 180


def _misfit(network: Network) -> float:
    """σ₀ of the positions and the heights together. NaN if nothing is spare."""
    if not network.adjustment.has_settled:
        return inf
    both = network.adjustment.residuals, network.heights.residuals
    spare = sum(one.spare for one in both)
    return sqrt(sum(one.sum_of_squares for one in both) / spare) if spare > 0 else nan


def _fits_far_better(other: Network, network: Network) -> bool:
    gained = int(other.is_fixed.sum() - network.is_fixed.sum())
    mine, theirs = _misfit(network), _misfit(other)
    return theirs < _FITS and (gained > 0 or (gained == 0 and mine > max(_SUSPECT, _TIMES_BETTER * theirs)))


def _tilt(book: FieldBook) -> float:
    """How far the middle sight is from level."""
    tilts = [abs(abs(one.zenith - pi) - pi / 2) for one in book.sightings if isfinite(one.zenith)]
    return median(tilts) if len(tilts) > 1 else nan


def refuse_other_unit(
    read: Callable[[str], FieldBook], book: FieldBook, unit: str, network: Network, network_of: NetworkOf
) -> None:
    is_suspect = _misfit(network) > _SUSPECT or (network.unfixed and not _misfit(network) < _SUSPECT)
    if book.is_unit_stated or not (is_suspect or _tilt(book) > _TILTED):
        return
    others = {}
    for other_unit in (one for one in ANGLE_UNITS if one != unit):
        try:
            other_book = read(other_unit)
            others[other_unit] = other_book, network_of(other_book, network.known)
        except InputError:
            continue
    if better := [one for one, (_, other) in others.items() if _fits_far_better(other, network)]:
        raise InputError(
            tr(
                "The angles are read as {unit}, but the observations fit each other only as {other}. Change 'Unit of "
                "angles' (ANGLE_UNIT).",
                unit=unit_title(unit),
                other=unit_title(min(better, key=lambda one: _misfit(others[one][1]))),
            )
        )
    for other_unit, (other_book, other) in others.items():
        if _tilt(book) > _TILTED and _tilt(other_book) < _LEVEL and not _misfit(other) > 2 * _misfit(network):
            raise InputError(
                tr(
                    "The angles are read as {unit}, but the zenith angles look like {other}: the sights would be "
                    "level in those. Change 'Unit of angles' (ANGLE_UNIT). If the sights are really this steep, write "
                    "the unit in the header, as in 'zenith (gon)'.",
                    unit=unit_title(unit),
                    other=unit_title(other_unit),
                )
            )


def refuse_mirror(book: FieldBook, network: Network, network_of: NetworkOf) -> None:
    """On a grid, the system's area shows such a swap. On a plane only the angles can."""
    if network.site.system is None and _misfit(network) > _SUSPECT:
        mirrored = {name: (north, east, height) for name, (east, north, height) in network.known.items()}
        if _fits_far_better(network_of(book, mirrored), network):
            raise InputError(
                tr(
                    "The observations fit only the mirror image of the known points. Their north and east are swapped, "
                    "or the angles were read anticlockwise."
                )
            )
