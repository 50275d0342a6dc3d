"""The way to ETRS89 from a CRS that is not in the catalogue: an operation that QGIS knows."""

from __future__ import annotations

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
)

from ...core import InputError
from ...core.arrays import Array, Pair
from ...core.language import tr
from ...core.wkb import Vertices
from .matching import crs_name


class ForeignStep:
    """One operation for the whole layer, so that what the log says is what ran.

    It is the project's choice, or else the best installed one for the place.
    """

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
        place: QgsPointXY | None,
    ) -> None:
        self.crs, etrs89 = crs, QgsCoordinateReferenceSystem("EPSG:4258")
        self._transform = QgsCoordinateTransform(crs, etrs89, context)
        operations = [op for op in QgsDatumTransform.operations(crs, etrs89) if op.isAvailable]
        chosen = context.calculateCoordinateOperation(crs, etrs89)
        if not self._transform.isValid() or not (operations or chosen):
            raise InputError(tr("QGIS knows no way from {crs} to ETRS89. Choose the source system.", crs=crs_name(crs)))
        in_reach = operations
        if place is not None:
            (longitude,), (latitude,) = self(np.array([place.x()]), np.array([place.y()]))
            in_reach = [op for op in operations if op.bounds.contains(QgsPointXY(longitude, latitude))]
        self.proj_pipeline: str = chosen or (in_reach or operations)[0].proj
        known = next((op for op in in_reach + operations if op.proj == self.proj_pipeline), None)
        self.name: str = known.name if known else self.proj_pipeline
        # An operation's accuracy says nothing of places outside its area.
        self.accuracy_m: float | None = next((op.accuracy for op in in_reach if op is known and op.accuracy >= 0), None)
        pinned = QgsCoordinateTransformContext()
        pinned.addCoordinateOperation(crs, etrs89, self.proj_pipeline, False)
        self._transform = QgsCoordinateTransform(crs, etrs89, pinned)
        self._transform.setAllowFallbackTransforms(False)

    @property
    def description(self) -> str:
        return tr("From {crs} to ETRS89 through QGIS: {operation}", crs=crs_name(self.crs), operation=self.name)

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
