"""What users read for a system: its title, its group, its code and a sample of its numbers.

All of it follows from the system's row in the catalogue. A name that is a word already, such as L-EST97, is its own
title, and the families of made-up names have a pattern each.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ...core import System, get_system
from ...core.language import spaced, tr, translatable


class _Wording(NamedTuple):
    pattern: str
    title: str
    """With the pattern's groups as placeholders."""
    note: str = ""


_WORDINGS = (
    _Wording("L-EST97", "", translatable("Estonia's national grid")),
    _Wording("L-EST92", "", translatable("The national grid before 1997")),
    _Wording("TM-Baltic93", "", translatable("The grid of the base map")),
    _Wording("Gauss-Lambert-North", translatable("Gauss-Lambert, north zone")),
    _Wording("Gauss-Lambert-South", translatable("Gauss-Lambert, south zone")),
    _Wording(
        "Gauss-Lambert-North-offset", translatable("Gauss-Lambert, north, offset"), translatable("No negative numbers")
    ),
    _Wording(
        "Gauss-Lambert-South-offset", translatable("Gauss-Lambert, south, offset"), translatable("No negative numbers")
    ),
    _Wording(
        "Gauss-Lambert-unified",
        translatable("Gauss-Lambert, both zones"),
        translatable("The two offset zones in one list"),
    ),
    _Wording("Estonia1937", translatable("Estonia 1937, degrees")),
    _Wording(r"Estonia1937-GK(?P<meridian>\d+)", translatable("Estonia 1937, Gauss-Krüger {meridian}°")),
    _Wording("Pulkovo1942", translatable("Pulkovo 1942, degrees")),
    _Wording("Pulkovo1942-zone(?P<zone>[45])", translatable("Pulkovo 1942, zone {zone}"), translatable("A 6° zone")),
    _Wording("Pulkovo1942-zone(?P<zone>[789])", translatable("Pulkovo 1942, zone {zone}"), translatable("A 3° zone")),
    _Wording(
        r"Pulkovo1942-GK(?P<meridian>\d+)",
        translatable("Pulkovo 1942, meridian {meridian}°"),
        translatable("No zone number"),
    ),
    _Wording(r"CS63-(?P<zone>C\d)", translatable("CS63, zone {zone}"), translatable("The civil system of 1963")),
    _Wording("ETRS-TM35FIN", "", translatable("Finland's national grid")),
    _Wording("YKJ", "", translatable("KKJ's zone 3, over the whole country")),
    _Wording(r"KKJ(?P<zone>\d)", translatable("KKJ, zone {zone}")),
    _Wording(r"KKJ(?P<zone>\d)-short", translatable("KKJ, zone {zone}, shortened"), translatable("No zone number")),
    _Wording(r"(?P<name>.+)-short", translatable("{name}, shortened"), translatable("No zone number")),
    _Wording(
        r"(?P<name>.+)-zones", translatable("{name}, mixed zones"), translatable("Each easting tells its own zone")
    ),
    _Wording("(?P<town>.+)-local", translatable("{town}, town grid")),
    _Wording("Espoo-VVJ", translatable("Espoo, town grid (VVJ)")),
    _Wording(r"ETRS-TM(?P<zone>\d+)", "", translatable("UTM zone {zone}")),
    _Wording("ETRS-LAEA", "", translatable("Keeps areas")),
    _Wording("ETRS-LCC", "", translatable("Keeps angles")),
    _Wording("WGS84", translatable("WGS 84, degrees"), translatable("GPS and web maps")),
    _Wording("(?P<name>ETRS89|KKJ)", translatable("{name}, degrees")),
)

_TOWN_GRIDS = "town grids"
# By a system's country and datum, in the order in which they are shown.
_GROUPS = {
    ("Estonia", "ETRS89"): translatable("Estonia today"),
    ("Estonia", "Pulkovo 1942"): translatable("Estonia in Soviet times"),
    ("Estonia", "Estonia 1937"): translatable("Estonia before the war"),
    ("Finland", "ETRS89"): translatable("Finland today"),
    ("Finland", "KKJ"): translatable("Finland's old national system"),
    ("Finland", _TOWN_GRIDS): translatable("Finland's old town grids"),
    ("Europe", "ETRS89"): translatable("Europe and GPS"),
}

# Longitude and latitude. There is a town for each zone, and the first of a country stands for its degrees.
_TOWNS = {
    "Tallinn": (24.75, 59.44),
    "Tartu": (26.72, 58.38),
    "Kuressaare": (22.49, 58.25),
    "Narva": (28.19, 59.38),
    "Helsinki": (24.94, 60.17),
    "Espoo": (24.66, 60.21),
    "Eckerö": (19.55, 60.22),
    "Pori": (21.80, 61.49),
    "Tampere": (23.76, 61.50),
    "Kuopio": (27.68, 62.89),
    "Ilomantsi": (30.93, 62.67),
}


def _worded(name: str) -> tuple[str, str]:
    for pattern, title, note in _WORDINGS:
        match = re.fullmatch(pattern, name)
        if match:
            parts = match.groupdict()
            return tr(title, **parts) if title else name, tr(note, **parts) if note else ""
    return name, ""


def system_title(system: System | str) -> str:
    """A short name in the user's language, such as "KKJ, zone 2"."""
    return _worded(get_system(system).name)[0]


def system_note(system: System | str) -> str:
    """A few words on what sets it apart, or nothing."""
    return _worded(get_system(system).name)[1]


def system_code(system: System | str) -> str:
    """Such as "EPSG:2392", or nothing."""
    return next(iter(get_system(system).codes), "")


def system_group(system: System | str) -> str:
    """Its country and era."""
    system = get_system(system)
    country = system.area.country
    key = country.english_name, _TOWN_GRIDS if system.area.part_of else system.datum.name
    return tr(_GROUPS[key]) if key in _GROUPS else country.name


def grouped_systems(names: Iterable[str]) -> dict[str, list[str]]:
    """The names under their groups' titles. Within a group they keep their order."""
    groups: dict[str, list[str]] = {tr(title): [] for title in _GROUPS.values()}
    for name in names:
        groups.setdefault(system_group(name), []).append(name)
    return {title: members for title, members in groups.items() if members}


def sample_place(system: System) -> tuple[str, tuple[float, float]]:
    """A town that the system would be used in: the one nearest its central line, where the scale is least."""
    area = system.area
    if area.part_of:
        return area.name, _TOWNS.get(area.english_name) or np.mean(area.outline, axis=0).tolist()
    towns = [(town, place) for town, place in _TOWNS.items() if area.contains(*place)]
    if system.is_geographic:
        return towns[0]
    return towns[int(np.argmin(system.factors_at(*np.transpose([place for _, place in towns])).area_scale))]


def system_sample(system: System | str) -> str:
    """How its numbers look, such as "Tartu: N 6 474 000, E 659 000"."""
    system = get_system(system)
    town, place = sample_place(system)
    east, north = system.from_geographic(*place)
    # Rounded so far that the datum makes no difference.
    north, east = (f"{n:.2f}°" if system.is_geographic else spaced(round(float(n), -3)) for n in (north, east))
    return f"{town}: N {north}, E {east}".replace("-", "\N{MINUS SIGN}")
