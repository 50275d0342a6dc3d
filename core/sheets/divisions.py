"""The sheet divisions, as data.

Sources: the Estonian map system paper, chapter 3; JHS 154, chapter 7. The old KKJ division's rule was
checked against 1114 real points, nearly all in zone 2. The Soviet division is in ``soviet``.
"""

from __future__ import annotations

from dataclasses import replace

from ..errors import InputError
from ..language import tr, translatable
from ..systems.areas import Box
from ..systems.lookup import get_system
from .levels import Coordinates, Level
from .model import Division, Zone
from .soviet import SOVIET

# Each table runs from south to north, like the rows.
_ESTONIAN_QUARTERS = ("12", "34")
_FINNISH_QUARTERS = ("13", "24")


def _estonia() -> Division:
    k200 = Level("1:200000", 100_000, 100_000, Coordinates("{row}{column}"))
    k100 = k200.split("1:100000", _ESTONIAN_QUARTERS)
    k50 = k100.split("1:50000", _ESTONIAN_QUARTERS)
    k20 = k200.split("1:20000", [[f"{row}{column}" for column in range(10)] for row in range(10)], ".")
    k10 = k20.split("1:10000", _ESTONIAN_QUARTERS)
    k5 = k10.split("1:5000", _ESTONIAN_QUARTERS, ".")
    k2 = Level("1:2000", 1000, 1000, Coordinates("{row}{column}", -100, 200, digits=3), k10)
    k1 = k2.split("1:1000", ("AB", "CD"))
    levels = k200, k100, k50, k20, k10, k5, k2, k1, k1.split("1:500", _ESTONIAN_QUARTERS)
    spellings = (
        (r"(\d\d)\.?(\d\d)\.?(\d)\.(\d)", r"\1.\2\3.\4"),
        (r"(\d\d)\.(\d\d\d)(\d)", r"\1.\2.\3"),
        (r"(\d\d)\.?(\d\d)\.?(\d)", r"\1.\2\3"),
        (r"(\d\d)(?![1-4][1-4])(\d\d)", r"\1.\2"),
        (r"(\d{6})\.?([A-Z])\.?(\d?)", r"\1\2\3"),
    )
    system = get_system("L-EST97")
    coverage = Box(365_000, 6_370_000, 745_000, 6_635_000)
    zones, title = (Zone(system, 200_000),), translatable("Estonia, L-EST97 sheets")
    return Division("Estonia", system, zones, 5_900_000, coverage, levels, spellings, wording=title)


def _base_map(estonia: Division) -> Division:
    system = get_system("TM-Baltic93")
    zone = estonia.zones[0]._replace(system=system)
    return replace(
        estonia,
        name="Estonia-base-map",
        system=system,
        zones=(zone,),
        levels=estonia.levels[:3],
        spellings=(),
        wording=translatable("Estonia, base map sheets"),
    )


def _finland() -> Division:
    k200 = Level("1:200000", 192_000, 96_000, Coordinates("{row}{column}", first_column=2, row_letters="KLMNPQRSTUVWX"))
    k100 = k200.split("1:100000", _FINNISH_QUARTERS)
    k50 = k100.split("1:50000", _FINNISH_QUARTERS)
    k25 = k50.split("1:25000", _FINNISH_QUARTERS)
    k10 = k25.split("1:10000", ("ACEG", "BDFH"))
    k5 = k10.split("1:5000", _FINNISH_QUARTERS)
    k2 = k5.split("1:2000", ("147", "258", "369"), "_")
    halves = [level.split(level.scale, ("LR",), listed=False) for level in (k200, k100, k50, k10, k5, k2)]
    levels = k200, k100, k50, k25, k25.split("1:20000", ("LR",)), k10, k5, k2, *halves
    system = get_system("ETRS-TM35FIN")
    coverage = Box(20_000, 6_570_000, 788_000, 7_818_000)
    spellings = ((r"([A-Z]\d{4}[A-Z]\d)\.(\d[LR]?)", r"\1_\2"),)
    zones, title = (Zone(system, -76_000),), translatable("Finland, TM35 sheets")
    return Division("Finland", system, zones, 6_570_000, coverage, levels, spellings, wording=title)


def _kkj() -> Division:
    block = Level("1:400000", 160_000, 120_000, Coordinates("{zone}{row}"), listed=False)
    k200 = block.split("1:200000", _FINNISH_QUARTERS)
    k100 = k200.split("1:100000", _FINNISH_QUARTERS)
    k20 = k100.split("1:20000", [[f"{3 * column + row + 1:02d}" for column in range(4)] for row in range(3)], " ")
    levels = block, k200, k100, k20, k20.split("1:10000", ("AC", "BD"), " ")
    zones = tuple(Zone(get_system(f"KKJ{z}"), z * 1_000_000 + 420_000, (16.5 + 3 * z, 19.5 + 3 * z)) for z in range(6))
    spellings = (r"(\d{4})[._]?(\d\d)[._]?([A-Z])", r"\1 \2 \3"), (r"(\d{4})[._]?(\d\d)", r"\1 \2")
    why_no_edges = translatable("it is one of Finland's old edge sheets 13 to 15, and we have no definition of those")
    refusals = ((r"[0-5]\d[1-4][1-4] 1[3-5].*", why_no_edges),)
    coverage = Box(420_000, 6_620_000, 580_000, 7_820_000)
    system, title = get_system("YKJ"), translatable("Finland, old KKJ sheets")
    return Division("Finland-KKJ", system, zones, 6_620_000, coverage, levels, spellings, refusals, wording=title)


def _ykj_squares() -> Division:
    levels: list[Level] = []
    for digits, side in enumerate(("100 km", "10 km", "1 km", "100 m", "10 m", "1 m"), 2):
        metres = 10 ** (7 - digits)
        naming = Coordinates("{row}:{column}", 6_500_000 // metres, 3_000_000 // metres, digits)
        levels.append(Level(side, metres, metres, naming, levels[-1] if levels else None))
    system = get_system("YKJ")
    coverage = Box(3_000_000, 6_500_000, 3_800_000, 7_800_000)
    zones, title = (Zone(system, 3_000_000),), translatable("Finland, YKJ squares")
    return Division("YKJ-squares", system, zones, 6_500_000, coverage, tuple(levels), wording=title)


ESTONIAN = _estonia()
BASE_MAP = _base_map(ESTONIAN)
DIVISIONS = (ESTONIAN, BASE_MAP, _finland(), _kkj(), _ykj_squares(), SOVIET)


def get_division(name: str | Division) -> Division:
    if isinstance(name, Division):
        return name
    for division in DIVISIONS:
        if division.name.casefold() == str(name).strip().casefold():
            return division
    names = ", ".join(division.name for division in DIVISIONS)
    raise InputError(tr("There is no division named '{name}'. Choose one of: {names}.", name=name, names=names))
