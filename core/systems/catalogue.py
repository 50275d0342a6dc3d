"""Every system that the plugin knows, one row each.

Sources: H. Muischneek (1947) for the Estonia 1937 systems, JHS 154 for Finland's, and the EPSG dataset. The town
grids have the parameters of the cities of Helsinki and Espoo, as the pyinfraformat project quotes them.
Users' models store the names, so a name never changes. Where two rows share a definition, a layer without a
code is taken for the earlier one.
"""

from __future__ import annotations

from ..errors import UnknownSystemError
from ..geodesy.ellipsoid import BESSEL_1841, GRS80, INTERNATIONAL_1924, KRASSOVSKY
from ..geodesy.projections import (
    ConformalCone,
    EqualAreaAzimuthal,
    Geographic,
    NumberedZones,
    TownGrid,
    TransverseMercator,
    TwoZones,
)
from ..language import tr, translatable
from .areas import ESTONIA, EUROPE, FINLAND, Box, town
from .datums import ESTONIA_1937, ETRS89, KKJ, PULKOVO_1942
from .system import System


def _epsg(*numbers: int) -> tuple[str, ...]:
    return tuple(f"EPSG:{number}" for number in numbers)


def _gauss_lambert(parallel_deg: float, false_east: float = 0, false_north: float = 0) -> ConformalCone:
    parallels = parallel_deg, parallel_deg
    return ConformalCone(BESSEL_1841, parallels, parallel_deg, 25, 39999 / 40000, false_east, false_north)


def _soviet(meridian_deg: float, false_east: float, origin_latitude_deg: float = 0) -> TransverseMercator:
    return TransverseMercator(KRASSOVSKY, meridian_deg, 1, false_east, 0, origin_latitude_deg)


def _kkj(zone: int, *, numbered: bool = True) -> TransverseMercator:
    return TransverseMercator(INTERNATIONAL_1924, 18 + 3 * zone, 1, numbered * zone * 1_000_000 + 500_000)


def _utm(meridian_deg: float) -> TransverseMercator:
    return TransverseMercator(GRS80, meridian_deg, 0.9996, 500_000)


def _etrs_gk(meridian_deg: int, zone_number: int) -> TransverseMercator:
    return TransverseMercator(GRS80, meridian_deg, 1, zone_number * 1_000_000 + 500_000)


def _town_grid(name: str, town_name: str, limits: Box, meridian_deg: int, *a_to_f: float) -> System:
    """A Finnish town's grid, by its parameters to ETRS-GKn. The accuracy is our estimate: no town states one."""
    a, b, c, d, e, f = a_to_f
    grid = TownGrid(_etrs_gk(meridian_deg, meridian_deg), a, b, c, d, e, f, accuracy_m=0.1)
    return System(name, ETRS89, grid, town(town_name, FINLAND, limits))


_NORTH_OFFSET = _gauss_lambert(59.1, 200_000, 200_000)
_SOUTH_OFFSET = _gauss_lambert(58.1, 200_000, 88_634.860)
_L_EST = ConformalCone(GRS80, (59 + 20 / 60, 58), 57 + 31 / 60 + 3.19415 / 3600, 24, 1, 500_000, 6_375_000)
_GK_MERIDIANS, _KKJ_ZONES = range(19, 32), range(6)

SYSTEMS: tuple[System, ...] = (
    System("L-EST97", ETRS89, _L_EST, ESTONIA, _epsg(3301)),
    System("ETRS-TM35FIN", ETRS89, _utm(27), FINLAND, _epsg(3067, 5048)),
    System("WGS84", ETRS89, Geographic(GRS80), EUROPE, (*_epsg(4326, 4979), "OGC:CRS84"), datum_error_m=1),
    System("ETRS89", ETRS89, Geographic(GRS80), EUROPE, _epsg(4258, 4937, 10690, 10689)),
    # Estonia before the war
    System("Gauss-Lambert-North", ESTONIA_1937, _gauss_lambert(59.1), ESTONIA),
    System("Gauss-Lambert-South", ESTONIA_1937, _gauss_lambert(58.1), ESTONIA),
    System("Gauss-Lambert-North-offset", ESTONIA_1937, _NORTH_OFFSET, ESTONIA),
    System("Gauss-Lambert-South-offset", ESTONIA_1937, _SOUTH_OFFSET, ESTONIA),
    System("Gauss-Lambert-unified", ESTONIA_1937, TwoZones(_NORTH_OFFSET, _SOUTH_OFFSET, 58.6), ESTONIA),
    System("Estonia1937", ESTONIA_1937, Geographic(BESSEL_1841), ESTONIA, ("ESRI:104101",)),
    System("Estonia1937-GK21", ESTONIA_1937, TransverseMercator(BESSEL_1841, 21), ESTONIA),
    System("Estonia1937-GK24", ESTONIA_1937, TransverseMercator(BESSEL_1841, 24), ESTONIA),
    System("Estonia1937-GK27", ESTONIA_1937, TransverseMercator(BESSEL_1841, 27), ESTONIA),
    # Soviet Estonia
    System("Pulkovo1942", PULKOVO_1942, Geographic(KRASSOVSKY), ESTONIA, _epsg(4284)),
    System("Pulkovo1942-zone4", PULKOVO_1942, _soviet(21, 4_500_000), ESTONIA, _epsg(28404)),
    System("Pulkovo1942-zone5", PULKOVO_1942, _soviet(27, 5_500_000), ESTONIA, _epsg(28405)),
    System("Pulkovo1942-zone7", PULKOVO_1942, _soviet(21, 7_500_000), ESTONIA, _epsg(2523)),
    System("Pulkovo1942-zone8", PULKOVO_1942, _soviet(24, 8_500_000), ESTONIA, _epsg(2524)),
    System("Pulkovo1942-zone9", PULKOVO_1942, _soviet(27, 9_500_000), ESTONIA, _epsg(2525)),
    System("Pulkovo1942-GK21", PULKOVO_1942, _soviet(21, 500_000), ESTONIA, _epsg(2582, 2494)),
    System("Pulkovo1942-GK24", PULKOVO_1942, _soviet(24, 500_000), ESTONIA, _epsg(2583)),
    System("Pulkovo1942-GK27", PULKOVO_1942, _soviet(27, 500_000), ESTONIA, _epsg(2584, 2495)),
    System("CS63-C0", PULKOVO_1942, _soviet(21.95, 250_000, 0.1), ESTONIA, _epsg(3350)),
    System("CS63-C1", PULKOVO_1942, _soviet(24.95, 1_250_000, 0.1), ESTONIA, _epsg(3351)),
    System("CS63-C2", PULKOVO_1942, _soviet(27.95, 2_250_000, 0.1), ESTONIA, _epsg(3352)),
    # Estonia since 1992
    System("L-EST92", ETRS89, _L_EST, ESTONIA, _epsg(3300)),
    System("TM-Baltic93", ETRS89, _utm(24), ESTONIA, _epsg(25884)),
    # Finland
    System("KKJ", KKJ, Geographic(INTERNATIONAL_1924), FINLAND, _epsg(4123)),
    System("YKJ", KKJ, _kkj(3), FINLAND, _epsg(2393)),
    System("KKJ0", KKJ, _kkj(0), FINLAND, _epsg(3386)),
    System("KKJ1", KKJ, _kkj(1), FINLAND, _epsg(2391)),
    System("KKJ2", KKJ, _kkj(2), FINLAND, _epsg(2392)),
    System("KKJ3", KKJ, _kkj(3), FINLAND, _epsg(2393)),
    System("KKJ4", KKJ, _kkj(4), FINLAND, _epsg(2394)),
    System("KKJ5", KKJ, _kkj(5), FINLAND, _epsg(3387)),
    *(System(f"ETRS-GK{n}", ETRS89, _etrs_gk(n, n), FINLAND, _epsg(3854 + n)) for n in _GK_MERIDIANS),
    # Finnish towns
    _town_grid(
        "Helsinki-local", translatable("Helsinki"), Box(24.78, 59.92, 25.26, 60.3), 25,
        6_654_650.14636, 25_447_166.49457, 0.99998725362, -0.00120230340, 0.00120230340, 0.99998725362,
    ),
    _town_grid(
        "Espoo-VVJ", translatable("Espoo"), Box(24.49, 59.9, 24.88, 60.37), 24,
        6_599_858.00747981, 24_499_824.978235636, 0.999998786628487, 0.000020762261526, -0.000014784506306,
        0.999996546603269,
    ),
    # Europe
    System("ETRS-TM34", ETRS89, _utm(21), EUROPE, _epsg(25834, 3046, 10699)),
    System("ETRS-TM35", ETRS89, _utm(27), EUROPE, _epsg(25835, 3047)),
    System("ETRS-TM36", ETRS89, _utm(33), EUROPE, _epsg(25836, 3048, 10702)),
    System("ETRS-LAEA", ETRS89, EqualAreaAzimuthal(GRS80, 52, 10, 4_321_000, 3_210_000), EUROPE, _epsg(3035)),
    System("ETRS-LCC", ETRS89, ConformalCone(GRS80, (35, 65), 52, 10, 1, 4e6, 2.8e6), EUROPE, _epsg(3034)),
)  # fmt: skip

# Data comes in these forms, with the zones mixed or without the zone number. They are not offered as targets.
SOURCE_ONLY_SYSTEMS: tuple[System, ...] = (
    System("KKJ-zones", KKJ, NumberedZones(tuple(_kkj(n) for n in _KKJ_ZONES)), FINLAND),
    System("ETRS-GK-zones", ETRS89, NumberedZones(tuple(_etrs_gk(n, n) for n in _GK_MERIDIANS)), FINLAND),
    *(System(f"KKJ{n}-short", KKJ, _kkj(n, numbered=False), FINLAND) for n in _KKJ_ZONES),
    *(System(f"ETRS-GK{n}-short", ETRS89, _etrs_gk(n, 0), FINLAND, _epsg(3107 + n)) for n in _GK_MERIDIANS),
)

_BY_NAME = {system.name.casefold(): system for system in SYSTEMS + SOURCE_ONLY_SYSTEMS}
_BY_CODE = {code.casefold(): system for system in reversed(_BY_NAME.values()) for code in system.codes}


def system_with_code(code: str) -> System | None:
    return _BY_CODE.get(code.casefold())


def get_system(name: str | System) -> System:
    """A system by its name, in any letter case, or by a code such as ``EPSG:3301``."""
    if isinstance(name, System):
        return name
    key = str(name).strip().casefold()
    found = _BY_NAME.get(key) or system_with_code(key)
    if found:
        return found
    import difflib

    close = [_BY_NAME[match] for match in difflib.get_close_matches(key, _BY_NAME, 3)]
    raise UnknownSystemError(
        tr(
            "There is no system named '{name}'. Try one of: {names}.",
            name=name,
            names=", ".join(system.name for system in close or SYSTEMS),
        )
    )
