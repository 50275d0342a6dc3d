"""Our datum shifts in a project's transform context, so that QGIS's own drawing and tools use them too."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsProjUtils,
)

from ...core import SYSTEMS, System, get_system
from ...core.routes.steps import Triangles, proj_path
from ...core.systems.areas import ESTONIA, FINLAND
from ...core.systems.datums import ETRS89, KKJ, PULKOVO_1942
from ..official_data import installed_transformation
from .matching import crs_for, system_of

_WEB_MERCATOR = "EPSG:3857"
_WEB_RADIUS_M = 6378137
_TO_WEB_MERCATOR = " +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=webmerc +ellps=WGS84"
# Tartu and Tampere.
_KNOWN_PLACES = {ESTONIA: (26.72, 58.38), FINLAND: (23.76, 61.5)}
_NATIONAL_GRIDS = {ESTONIA: "EPSG:3301", FINLAND: "EPSG:3067"}
_TOLERANCE_M = 0.005


class Pin(NamedTuple):
    """A pipeline holds only for its exact pair of CRSs."""

    system: System
    source: QgsCoordinateReferenceSystem
    target: QgsCoordinateReferenceSystem

    @property
    def label(self) -> str:
        return f"{self.system.name} ({self.source.authid()}) → {self.target.authid()}"

    @property
    def _modern(self) -> System:
        return system_of(self.target) or get_system("WGS84")

    def pipeline(self, method: str = "best") -> str:
        operation = installed_transformation(self.system, self._modern, method)
        text = str(operation.proj_pipeline)
        for step in operation.steps:
            # By its bare name the file is found on any machine that opens the project.
            if isinstance(step, Triangles) and any(step.path.parent.samefile(f) for f in _existing_search_paths()):
                text = text.replace(proj_path(step.path), step.path.name)
        return text + _TO_WEB_MERCATOR if self.target.authid() == _WEB_MERCATOR else text

    def is_ours(self, pipeline: str) -> bool:
        """Whether an earlier run wrote it, perhaps before Finland's file was installed or moved."""

        def without_file(text: str) -> str:
            return re.sub(r'\+file=("[^"]*"|\S+)', "", text)

        return without_file(pipeline) in {without_file(self.pipeline(method)) for method in ("best", "helmert")}

    def works_in(self, context: QgsCoordinateTransformContext) -> bool:
        """QGIS silently replaces a pipeline that it can't run, so only a known point tells."""
        point = self.system.from_geographic(*_KNOWN_PLACES[self.system.area])
        east, north = installed_transformation(self.system, self._modern)(*point)
        if self.target.authid() == _WEB_MERCATOR:
            east, north = _WEB_RADIUS_M * math.radians(east), _WEB_RADIUS_M * math.asinh(math.tan(math.radians(north)))
        try:
            theirs = QgsCoordinateTransform(self.source, self.target, context).transform(*point)
        except QgsCsException:
            return False
        metres_a_unit = 111_000 if self.target.isGeographic() else 1
        return math.hypot(theirs.x() - east, theirs.y() - north) * metres_a_unit < _TOLERANCE_M


def _existing_search_paths() -> list[str]:
    return [folder for folder in QgsProjUtils.searchPaths() if Path(folder).is_dir()]


def pins(project_crs: QgsCoordinateReferenceSystem) -> Iterator[Pin]:
    """From each Soviet and KKJ CRS to the national grid, degrees, web maps and the project's CRS."""
    own = system_of(project_crs)
    extra = [project_crs.authid()] if own and own.datum == ETRS89 and project_crs.authid().startswith("EPSG:") else []
    old = {code: system for system in reversed(SYSTEMS) if system.datum in (PULKOVO_1942, KKJ) for code in system.codes}
    for code, system in reversed(old.items()):
        for target in dict.fromkeys([_NATIONAL_GRIDS[system.area], "EPSG:4258", "EPSG:4326", _WEB_MERCATOR, *extra]):
            yield Pin(system, QgsCoordinateReferenceSystem(code), QgsCoordinateReferenceSystem(target))


def check_of_user_crs(system: System, crs: QgsCoordinateReferenceSystem) -> Pin:
    return Pin(system, crs, crs_for(get_system("L-EST97")))
