"""The height systems of Finland and Estonia, and the models that lead from one to another.

Finland, by the National Land Survey's files: N43 → N60 → N2000 by two triangulations, at the YKJ position.
Ellipsoidal ↔ N2000 by FIN2023N2000, or by FIN2005N00 where only that is installed, and ellipsoidal ↔ N60 by FIN2000.
Estonia: BK77 → EH2000 by the plane EPSG:5203 or by the user's grid, and ellipsoidal ↔ EH2000 by the user's geoid.
Accuracy: within 0.1 mm of PROJ on the same files and parameters.
Domain: each country's outline, where the model has coverage. The N43 network leaves out Åland and Lapland.
"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import MethodError
from ..geodesy.ellipsoid import GRS80
from ..geodesy.grid import Grid
from ..geodesy.proj_text import inverted, proj_path
from ..language import tr
from ..notices import Notice
from ..systems.areas import ESTONIA, FINLAND, Area
from . import official_files as files
from .codes import RouteCode
from .grid_kinds import GEOID, HEIGHT_GRID, GridKind

UNCHANGED, ELLIPSOIDAL = "unchanged", "ellipsoidal"
HEIGHT_SYSTEMS = (UNCHANGED, "N43", "N60", "N2000", ELLIPSOIDAL, "BK77", "EH2000")
COUNTRY_HEIGHTS = {ESTONIA: ("BK77", "EH2000", ELLIPSOIDAL), FINLAND: ("N43", "N60", "N2000", ELLIPSOIDAL)}
"""From the oldest. A model gives the later system's height less the earlier one's."""
GeoidReader = Callable[[Path], Grid]
"""Reads a geoid file, which takes a raster library that ``core`` does without."""
Surface = Callable[[Array, Array], Array]
"""Metres at points, east first, or NaN. A user's is at ETRS89 degrees, as a ``Grid`` is.

It may have a ``name``, and ``is_installed``.
"""

_IN_RADIANS = "+proj=unitconvert +xy_in=deg +xy_out=rad"
# EPSG:5203, Baltic 1977 height to EVRF2007 height: the offset and the slopes at an origin.
_PLANE_LATITUDE_DEG, _PLANE_LONGITUDE_DEG = 58 + 42 / 60, 25 + 52 / 60
_PLANE_OFFSET_M, _PLANE_NORTH_ARCSEC, _PLANE_EAST_ARCSEC = 0.195, 0.009, -0.013


class HeightModel(NamedTuple):
    name: str
    values: Surface
    lookup_system: str
    """The system in which it is looked up."""
    origin: str
    """Where it comes from and how good it is, in words."""
    accuracy_m: float
    """0 for a user's grid, whose accuracy only the user knows."""
    proj: Callable[[], list[str]] | None = None
    """PROJ's steps from a position in ``lookup_system`` to the same position."""
    warning: str = ""
    kind: GridKind | None = None
    """Of a user's grid, whose values may hint at a wrong file, sign or unit."""


class HeightStep(NamedTuple):
    source: str
    target: str
    model: HeightModel
    inverse: bool

    def change(self, east: Array, north: Array) -> Array:
        """What to add to heights at points of the model's lookup system."""
        return -self.model.values(east, north) if self.inverse else self.model.values(east, north)

    @property
    def description(self) -> str:
        words = {"source": self.source, "target": self.target, "model": self.model.origin}
        if self.model.kind:
            return tr("Heights from {source} to {target} by {model}. They are only as accurate as that grid", **words)
        return tr("Heights from {source} to {target} by {model}", **words)

    @property
    def failure(self) -> str:
        return tr("a point lies where the height model {model} has no coverage", model=self.model.name)

    def cautions(self, east: Array, north: Array) -> dict[str, Array]:
        kind = self.model.kind
        return kind.cautions(self.model.name, self.model.values(east, north)) if kind else {}

    @property
    def proj(self) -> list[str] | None:
        if self.model.proj is None:
            return None
        return inverted(self.model.proj()) if self.inverse else self.model.proj()


class HeightData(NamedTuple):
    """Where the models come from."""

    folders: files.Folders
    read_geoid: GeoidReader | None
    geoid: Surface | None
    height_grid: Surface | None


def height_system(name: str) -> str:
    """The name as ``HEIGHT_SYSTEMS`` spells it."""
    for known in HEIGHT_SYSTEMS:
        if known.casefold() == str(name).strip().casefold():
            return known
    raise MethodError(
        tr(
            "There is no height system named '{name}'. Choose one of: {names}.",
            name=name,
            names=", ".join(HEIGHT_SYSTEMS),
        )
    )


def country_of_heights(source: str, target: str) -> Area:
    """The country that has both of two different height systems."""
    if UNCHANGED in (source, target):
        raise MethodError(
            tr(
                "A change of height needs both height systems, but one is '{name}' and the other "
                "'unchanged'. Choose both, or leave both unchanged.",
                name=target if source == UNCHANGED else source,
            )
        )
    for country, names in COUNTRY_HEIGHTS.items():
        if source in names and target in names:
            return country
    raise MethodError(
        tr(
            "{source} and {target} are height systems of different countries, and no model joins them. Estonia has "
            "BK77 and EH2000, and Finland has N43, N60 and N2000.",
            source=source,
            target=target,
        )
    )


def n2000_geoid(folders: files.Folders) -> files.OfficialFile:
    """The newest N2000 geoid that is installed, or else the newest there is."""
    models = files.FIN2023N2000, files.FIN2005N00
    return next((model for model in models if model.find(folders)), models[0])


def grids_between(source: str, target: str) -> list[GridKind]:
    """Those of the user's grids that serve a change of heights."""
    ends = {height_system(source), height_system(target)}
    if len(ends) < 2 or not ends <= set(COUNTRY_HEIGHTS[ESTONIA]):
        return []
    return [kind for kind, end in ((GEOID, ELLIPSOIDAL), (HEIGHT_GRID, "BK77")) if end in ends]


def height_steps(source: str, target: str, data: HeightData) -> tuple[HeightStep, ...]:
    if source == target:
        return ()
    country = country_of_heights(source, target)
    names, model = COUNTRY_HEIGHTS[country], _estonian_model if country == ESTONIA else _finnish_model
    # The oldest system is tied only to the next one.
    is_direct = names[0] not in (source, target) or names[1] in (source, target)
    stops = [source, target] if is_direct else [source, names[1], target]
    steps = []
    for start, end in zip(stops, stops[1:]):
        earlier, later = sorted((start, end), key=names.index)
        steps.append(HeightStep(start, end, model(earlier, later, data), inverse=start == later))
    return tuple(steps)


def height_warnings(steps: tuple[HeightStep, ...], data: HeightData) -> Iterator[Notice | str]:
    yield from (step.model.warning for step in steps if step.model.warning)
    used = [step.model.values for step in steps]
    if data.geoid and data.geoid not in used:
        yield RouteCode.GEOID_UNUSED()
    if data.height_grid and data.height_grid not in used:
        yield RouteCode.HEIGHT_GRID_UNUSED()


def _finnish_model(earlier: str, later: str, data: HeightData) -> HeightModel:
    if later != ELLIPSOIDAL:
        file = files.N43_TO_N60 if earlier == "N43" else files.N60_TO_N2000
        path = file.require(data.folders)
        network = files.read_height_changes(path)
        return _official(
            file, lambda e, n: network(e, n)[0], "YKJ", lambda: [f"+proj=tinshift +file={proj_path(path)}"]
        )
    if data.read_geoid is None:
        raise MethodError(tr("Ellipsoidal heights need a geoid: pass read_geoid."))
    file = files.FIN2000 if earlier == "N60" else n2000_geoid(data.folders)
    path = file.require(data.folders)
    return _official(
        file,
        data.read_geoid(path),
        "ETRS89",
        lambda: _at_degrees(f"+proj=vgridshift +grids={proj_path(path)} +multiplier=1"),
    )


def _official(file: files.OfficialFile, values: Surface, system: str, proj: Callable[[], list[str]]) -> HeightModel:
    origin = f"{file.model} ({file.name}), {file.accuracy_m:g} m"
    return HeightModel(file.model, values, system, origin, file.accuracy_m, proj)


def _at_degrees(step: str) -> list[str]:
    return [_IN_RADIANS, step, f"+inv {_IN_RADIANS}"]


def _estonian_model(_earlier: str, later: str, data: HeightData) -> HeightModel:
    if later != ELLIPSOIDAL:
        return _users(data.height_grid, HEIGHT_GRID) if data.height_grid else _plane()
    if data.geoid is None:
        raise MethodError(RouteCode.GEOID_NEEDED())
    return _users(data.geoid, GEOID)


def _users(grid: Surface, kind: GridKind) -> HeightModel:
    name = getattr(grid, "name", kind.parameter)
    if getattr(grid, "is_installed", False):
        origin = tr("the installed grid {name}", name=name)
    else:
        origin = tr("your own grid {name}", name=name)
    return HeightModel(name, grid, "ETRS89", origin, 0, kind=kind)


def _plane() -> HeightModel:
    step = (
        f"+proj=vertoffset +lat_0={_PLANE_LATITUDE_DEG!r} +lon_0={_PLANE_LONGITUDE_DEG!r} +dh={_PLANE_OFFSET_M} "
        f"+slope_lat={_PLANE_NORTH_ARCSEC} +slope_lon={_PLANE_EAST_ARCSEC} {GRS80.proj}"
    )
    origin = tr("the plane EPSG:5203, which is good to 0.1 m and is not the Land Board's model")
    warning = tr(
        "BK77 and EH2000 are joined by a plane that is good to 0.1 m. It is not the Land Board's model, so it will do "
        "for a map, but not for levelling. If you have a grid of EH2000 − BK77, run 'Install Estonia's geoid and "
        "height grid'."
    )
    return HeightModel("EPSG:5203", _plane_values, "ETRS89", origin, 0.1, lambda: _at_degrees(step), warning)


def _plane_values(longitude: Array, latitude: Array) -> Array:
    """IOGP Guidance Note 7-2, vertical offset and slope (EPSG method 1046)."""
    w_squared = 1 - GRS80.e2 * np.sin(np.radians(_PLANE_LATITUDE_DEG)) ** 2
    prime_vertical_radius = GRS80.a / np.sqrt(w_squared)
    meridian_radius = prime_vertical_radius * (1 - GRS80.e2) / w_squared
    north = meridian_radius * np.radians(latitude - _PLANE_LATITUDE_DEG)
    east = prime_vertical_radius * np.radians(longitude - _PLANE_LONGITUDE_DEG) * np.cos(np.radians(latitude))
    change: Array = _PLANE_OFFSET_M + np.radians((_PLANE_NORTH_ARCSEC * north + _PLANE_EAST_ARCSEC * east) / 3600)
    return change
