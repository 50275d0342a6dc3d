"""The ways from each of a project's CRSs to the target."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property, partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsReadWriteContext, QgsRectangle

from ...core import GaussLambertError, InputError
from ...core.arrays import Array, Pair
from ...core.geodesy.local_motion import DEGREE_STEP, METRE_STEP, local_motion
from ...core.language import tr
from ...core.routes.moved_view import MovedView, moved_view
from ...core.systems.areas import EUROPE, Box
from ..crs.conversion import Conversion, by_method_where_needed, conversion_from, rough_conversion
from ..crs.extents import box_of
from ..crs.matching import crs_for, is_defined, system_of, wkt_of
from ..framework.job import Job
from ..framework.parameters import LAYER
from ..official_data import installed_transformation
from ..scans.footprint import is_in_degrees
from .elements import Element, crs_in, for_qgis


class Conversions:
    def __init__(self, job: Job, root: Element) -> None:
        self._job = job
        self.target = job.system("TARGET")
        self.target_crs = crs_for(self.target)
        self.map_crs = crs_in(root.find("projectCrs"))
        """The old project's. If it has none, that of the first layer stands in."""
        self.context = QgsCoordinateTransformContext()
        """The datum shifts that were chosen in the old project."""
        if (chosen := root.find("transformContext")) is not None:
            document = for_qgis(chosen)
            self.context.readXml(document.documentElement(), QgsReadWriteContext())
        self.used: list[tuple[Conversion, QgsRectangle | None]] = []
        """For the data, with where that lies."""
        self._for_map: dict[str, list[Conversion]] = {}

    def for_data(self, crs: QgsCoordinateReferenceSystem, place: QgsRectangle | None) -> Conversion:
        conversion = self._from(crs, place)
        self.used.append((conversion, place))
        if not is_defined(self.map_crs):
            self.map_crs = crs
        return conversion

    def _from(self, crs: QgsCoordinateReferenceSystem, place: QgsRectangle | None) -> Conversion:
        source, method = self._job.choice("SOURCE"), self._job.choice("METHOD")
        if is_defined(crs):
            return by_method_where_needed(partial(conversion_from, crs, self.target, self.context, place), method)
        if source == LAYER:
            raise InputError(
                tr(
                    "It has no CRS. Give it one in QGIS, or choose its system in '{label}' (SOURCE), among the "
                    "advanced parameters.",
                    label=self._job.label("SOURCE"),
                )
            )
        return by_method_where_needed(
            lambda way: Conversion(installed_transformation(source, self.target, way)), method
        )

    def for_map(self, crs: QgsCoordinateReferenceSystem, east: float, north: float) -> Conversion | None:
        """For what is not data, and may lie where the method does not reach. No CRS means the project's."""
        crs = crs if is_defined(crs) else self.map_crs
        tried = self._for_map.setdefault(wkt_of(crs), [])
        if not tried:
            place = QgsRectangle(east, north, east, north)
            with suppress(GaussLambertError):
                tried.append(self._from(crs, place))
            with suppress(GaussLambertError):
                tried += [rough_conversion(crs, self.target, self.context, place)] if is_defined(crs) else []
        return next((one for one in tried if np.isfinite(one(np.array([east]), np.array([north]))).all()), None)

    def is_too_wide(self, crs: QgsCoordinateReferenceSystem, extent_of: Callable[[], QgsRectangle]) -> bool:
        """Whether data of today covers more than can be converted, as a map of the world does."""
        system = system_of(crs)
        if not is_defined(crs) or (system and (system.is_old or system.area != EUROPE)):
            return False
        extent = extent_of()
        if extent.isNull() or not extent.isFinite():
            return False
        east, _ = rough_conversion(crs, self.target, self.context, extent)(*box_of(extent).lattice())
        return bool(np.isnan(east).any() and np.isfinite(east).any())

    def view(self, crs: QgsCoordinateReferenceSystem, box: Box) -> MovedView | None:
        conversion = self.for_map(crs, (box.west + box.east) / 2, (box.south + box.north) / 2)
        return moved_view(conversion, box, _step(conversion)) if conversion else None

    def map_turn_deg(self, places: Pair) -> Array:
        """How far the project's map turns anticlockwise, at places of the target. 0 where that is not known."""
        conversion = self._of_map
        if conversion is None or is_in_degrees(conversion) != self.target.is_geographic:
            return np.zeros(len(places[0]))
        turn: Array = np.nan_to_num(local_motion(conversion, *conversion.back(*places), _step(conversion)).turn_deg)
        return turn

    @property
    def changes_map_unit(self) -> bool:
        """Whether a metre on the ground, where the data lies, is another length on the new map."""
        conversion = self._of_map
        for way, place in self.used:
            if conversion and place is not None:
                [east], [north] = conversion.back(*way(*np.array([*place.center()])[:, None]))
                view = moved_view(conversion, Box(east - 1, north - 1, east + 1, north + 1), _step(conversion))
                if view:
                    return view.scale != 1
        return False

    @cached_property
    def _of_map(self) -> Conversion | None:
        """It is asked for only after the data, which may settle ``map_crs``."""
        try:
            if is_defined(self.map_crs):
                return rough_conversion(self.map_crs, self.target, self.context, None)
            return self._from(self.map_crs, None)
        except GaussLambertError:
            return None


def _step(conversion: Conversion) -> float:
    return DEGREE_STEP if is_in_degrees(conversion) else METRE_STEP
