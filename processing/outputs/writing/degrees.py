"""From a layer's CRS to WGS 84: for formats that hold nothing else, and to judge where a stored CRS puts a point."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
)

from ....core.arrays import Array, Pair
from ....core.systems.catalogue import system_with_code
from ...official_data import installed_transformation

WGS84_CODE = "EPSG:4326"


class ToDegrees:
    """By our own datum shift where the CRS has one of our codes. Our other CRSs carry that shift in them."""

    def __init__(self, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext) -> None:
        self._crs, self._context = crs, context
        system = system_with_code(crs.authid())
        self.operation = installed_transformation(system, "ETRS89") if system else None

    def __call__(self, east: Array, north: Array) -> Pair:
        if self.operation is None:
            return degrees_by_qgis(self._crs, self._context, east, north)
        longitude, latitude = self.operation(east, north)
        return longitude, latitude


def degrees_by_qgis(
    crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext, east: Array, north: Array
) -> Pair:
    """NaN where QGIS can't."""
    transform = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem(WGS84_CODE), context)
    degrees = np.full((len(east), 2), np.nan)
    for index, point in enumerate(zip(east.tolist(), north.tolist()) if transform.isValid() else ()):
        try:
            moved = transform.transform(*point)
        except QgsCsException:
            continue
        degrees[index] = moved.x(), moved.y()
    return degrees[:, 0], degrees[:, 1]
