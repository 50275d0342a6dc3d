"""Finland's height systems, by the National Land Survey's official models.

N43 → N60 → N2000 by two triangulations, at the YKJ position. Ellipsoidal ↔ N2000 by FIN2023N2000, or by
FIN2005N00 where only that is installed, and ellipsoidal ↔ N60 by FIN2000, at the ETRS89 position.
Accuracy: within 0.1 mm of PROJ on the same files.
Domain: Finland, where each model has coverage. The N43 network leaves out Åland and Lapland.
"""

from __future__ import annotations

from pathlib import Path
from typing import Callable, NamedTuple

from ..arrays import Array
from ..errors import MethodError
from ..geodesy.grid import Grid
from ..language import tr
from . import official_files as files
from .steps import inverted, proj_path

UNCHANGED, ELLIPSOIDAL = "unchanged", "ellipsoidal"
HEIGHT_SYSTEMS = (UNCHANGED, "N43", "N60", "N2000", ELLIPSOIDAL)
GeoidReader = Callable[[Path], Grid]
"""Reads a geoid file, which takes a raster library that ``core`` does without."""


class HeightStep(NamedTuple):
    source: str
    target: str
    file: files.OfficialFile
    path: Path
    lookup_system: str
    """The system in which the model is looked up."""
    model: Callable[[Array, Array], Array]
    inverse: bool

    def change(self, east: Array, north: Array) -> Array:
        """What to add to heights at points of ``lookup_system``."""
        return -self.model(east, north) if self.inverse else self.model(east, north)

    @property
    def description(self) -> str:
        return tr(
            "Heights from {source} to {target} by {model} ({file}), {accuracy} m",
            source=self.source,
            target=self.target,
            model=self.file.model,
            file=self.file.name,
            accuracy=f"{self.file.accuracy_m:g}",
        )

    @property
    def failure(self) -> str:
        return tr("a point lies where the height model {model} has no coverage", model=self.file.model)

    @property
    def proj(self) -> list[str]:
        """From a position in ``lookup_system`` to the same position."""
        path = proj_path(self.path)
        if self.lookup_system == "YKJ":
            steps = [f"+proj=tinshift +file={path}"]
        else:
            radians = "+proj=unitconvert +xy_in=deg +xy_out=rad"
            steps = [radians, f"+proj=vgridshift +grids={path} +multiplier=1", f"+inv {radians}"]
        return inverted(steps) if self.inverse else steps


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


def n2000_geoid(folders: files.Folders) -> files.OfficialFile:
    """The newest N2000 geoid that is installed, or else the newest there is."""
    models = files.FIN2023N2000, files.FIN2005N00
    return next((model for model in models if model.find(folders)), models[0])


def height_steps(
    source: str, target: str, folders: files.Folders, read_geoid: GeoidReader | None
) -> tuple[HeightStep, ...]:
    if source == target:
        return ()
    if UNCHANGED in (source, target):
        raise MethodError(
            tr(
                "A change of height needs both height systems, but one is '{name}' and the other "
                "'unchanged'. Choose both, or leave both unchanged.",
                name=target if source == UNCHANGED else source,
            )
        )
    through_n60 = "N43" in (source, target) and "N60" not in (source, target)
    stops = [source, "N60", target] if through_n60 else [source, target]
    return tuple(_step(*pair, folders, read_geoid) for pair in zip(stops, stops[1:]))


def _step(source: str, target: str, folders: files.Folders, read_geoid: GeoidReader | None) -> HeightStep:
    lower, upper = sorted((source, target), key=HEIGHT_SYSTEMS.index)
    inverse = source == upper
    if upper != ELLIPSOIDAL:
        file = files.N43_TO_N60 if lower == "N43" else files.N60_TO_N2000
        path = file.require(folders)
        network = files.read_height_changes(path)
        return HeightStep(source, target, file, path, "YKJ", lambda e, n: network(e, n)[0], inverse)
    if read_geoid is None:
        raise MethodError(tr("Ellipsoidal heights need a geoid: pass read_geoid."))
    file = files.FIN2000 if lower == "N60" else n2000_geoid(folders)
    path = file.require(folders)
    return HeightStep(source, target, file, path, "ETRS89", read_geoid(path), inverse)
