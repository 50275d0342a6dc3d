"""The way to ETRS89 from a CRS that is not in the catalogue: an operation that QGIS knows."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDatumTransform,
    QgsLineString,
    QgsPointXY,
    QgsRectangle,
)

from ...core import InputError, get_system
from ...core.arrays import Array, Pair
from ...core.geodesy.proj_text import inverted
from ...core.language import spaced, tr
from ...core.wkb import Vertices
from ..official_data import installed_transformation
from .matching import crs_name, is_of_an_own_system, old_system_with_grid_of

_ETRS89, _WGS84 = "EPSG:4258", "EPSG:4326"


class _Way(NamedTuple):
    end: str
    """The code of the CRS that it leads to. WGS 84 is taken as ETRS89."""
    pipeline: str
    name: str
    accuracy_m: float | None = None
    bounds: QgsRectangle | None = None

    @property
    def is_real(self) -> bool:
        """PROJ calls it "ballpark" when it knows no shift and makes none."""
        return "ballpark" not in self.name.casefold()


def _installed_ways(crs: QgsCoordinateReferenceSystem, end: str, *, backwards: bool = False) -> list[_Way]:
    """The best first."""
    pair = crs, QgsCoordinateReferenceSystem(end)
    return [
        _Way(end, one.proj, one.name, one.accuracy if one.accuracy >= 0 else None, one.bounds)
        for one in QgsDatumTransform.operations(*(reversed(pair) if backwards else pair))
        if one.isAvailable
    ]


def _projects_way(crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext) -> _Way | None:
    for end in (_ETRS89, _WGS84):
        pipeline = context.calculateCoordinateOperation(crs, QgsCoordinateReferenceSystem(end))
        if pipeline:
            backwards = context.mustReverseCoordinateOperation(crs, QgsCoordinateReferenceSystem(end))
            known = (way for way in _installed_ways(crs, end, backwards=backwards) if way.pipeline == pipeline)
            way = next(known, _Way(end, pipeline, pipeline))
            return way._replace(pipeline=_reversed(pipeline)) if backwards else way
    return None


def _reversed(pipeline: str) -> str:
    steps = [step.strip() for step in pipeline.replace("+proj=pipeline", "").split("+step")]
    return " +step ".join(["+proj=pipeline", *inverted([step for step in steps if step])])


def missing_system(crs: QgsCoordinateReferenceSystem) -> str:
    return tr(
        "The CRS '{crs}' is that of an own system which is missing on this computer, or has been replaced. To use a "
        "system, import its file in the plugin's Settings, or choose it by name.",
        crs=crs.description(),
    )


class ForeignStep:
    """One operation for the whole layer, so that what the log says is what ran.

    It is the project's choice, or else the best installed shift that covers the place: to ETRS89, or else to WGS 84.
    """

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
        place: QgsPointXY | None,
    ) -> None:
        self.crs = crs
        self._transform = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem(_ETRS89), context)
        at = None if place is None else QgsPointXY(*np.ravel(self(np.array([place.x()]), np.array([place.y()]))))

        if at is not None and math.isnan(at.x()) and is_of_an_own_system(crs):
            # Its file of triangles is not on this computer.
            raise InputError(missing_system(crs))

        def covers(way: _Way) -> bool:
            return way.bounds is not None and (at is None or way.bounds.contains(at))

        chosen = _projects_way(crs, context)
        ways = [chosen] if chosen else _installed_ways(crs, _ETRS89)
        if not chosen and not any(way.is_real and covers(way) for way in ways):
            ways += _installed_ways(crs, _WGS84)
        if not self._transform.isValid() or not ways:
            raise InputError(tr("QGIS knows no way from {crs} to ETRS89. Choose the source system.", crs=crs_name(crs)))
        self._way = way = min(ways, key=lambda way: (not covers(way), not way.is_real))
        self.name, self.proj_pipeline = way.name, way.pipeline
        self.accuracy_m: float | None = None
        # An operation's accuracy says nothing of places outside its area.
        if way.accuracy_m is not None and covers(way):
            self.accuracy_m = math.hypot(way.accuracy_m, get_system(way.end).datum_error_m)
        pinned, end = QgsCoordinateTransformContext(), QgsCoordinateReferenceSystem(way.end)
        pinned.addCoordinateOperation(crs, end, way.pipeline, False)
        self._transform = QgsCoordinateTransform(crs, end, pinned)
        self._transform.setAllowFallbackTransforms(False)
        self.warnings = [] if place is None else self._doubts_of_the_datum(place)
        if is_of_an_own_system(crs):
            self.accuracy_m = None
            text = tr("The layer is converted by its CRS and any height shift in that name. The accuracy is not known.")
            self.warnings.append(f"{missing_system(crs)} {text}")
        elif self.accuracy_m is None:
            self.warnings.append(
                tr("QGIS gives no accuracy for its step to ETRS89 at this place. It may be off by hundreds of metres.")
            )

    def _doubts_of_the_datum(self, place: QgsPointXY) -> list[str]:
        system = old_system_with_grid_of(self.crs)
        if system is None or not system.lies_in(system.area, place.x(), place.y()):
            return []
        at = np.array([place.x()]), np.array([place.y()])
        back = installed_transformation("ETRS89", system, "helmert")(*self(*at))
        distance_m = float(np.hypot(back[0] - at[0], back[1] - at[1])[0])
        if not distance_m > (self.accuracy_m or 0):
            return []
        text = tr(
            "The CRS has the grid of {system} ({name}), but another datum, and that moves the result by {distance} m. "
            "Old files often name the wrong datum. If the data is in {system}, choose that as the source system.",
            system=system.title,
            name=system.name,
            distance=spaced(distance_m),
        )
        return [text]

    @property
    def description(self) -> str:
        words = {"crs": crs_name(self.crs), "operation": self.name}
        if self._way.end == _WGS84:
            return tr("From {crs} to WGS 84, which is taken as ETRS89, through QGIS: {operation}", **words)
        return tr("From {crs} to ETRS89 through QGIS: {operation}", **words)

    def __call__(self, east: Array, north: Array, *, inverse: bool = False) -> Pair:
        """Longitude and latitude, or back. NaN where QGIS fails."""
        result = np.full((2, len(east)), np.nan)
        finite = np.flatnonzero(np.isfinite(east) & np.isfinite(north))
        pending = [finite] if len(finite) else []
        direction = Qgis.TransformDirection.Reverse if inverse else Qgis.TransformDirection.Forward
        while pending:
            part = pending.pop()
            line = QgsLineString(east[part].tolist(), north[part].tolist())
            try:
                line.transform(self._transform, direction)
            except QgsCsException:
                # One bad point fails the whole line.
                pending += np.array_split(part, 2) if len(part) > 1 else []
                continue
            moved = Vertices([line.asWkb().data()])
            result[:, part] = moved.east, moved.north
        result[:, ~np.isfinite(result).all(axis=0)] = np.nan
        return result[0], result[1]
