"""Whether a format keeps a layer in its place: some known points are written, opened in QGIS again, and measured."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core import wkb
from ....core.arrays import Array, Pair
from ....core.language import spaced, tr
from ...layers.fields import make_fields
from ..formats import Format
from ..writing.degrees import ToDegrees, degrees_by_qgis
from ..writing.schema import Schema
from .losses import trial_file

_POINTS = 24
_METRES_A_DEGREE = 111_300
_NOTICEABLE_ROUNDING_M = 0.0005
_NOTICEABLE_SHIFT_M = 0.1


class Finding(NamedTuple):
    warning: str
    error_m: float = 0.0
    """What the format adds to the error of the stored coordinates. A wrong label on right ones adds nothing."""


def check_placement(
    suffix: str,
    file_format: Format,
    options: Sequence[str],
    crs: QgsCoordinateReferenceSystem,
    place: tuple[float, float],
    context: QgsCoordinateTransformContext,
) -> list[Finding]:
    # The points run east from the layer's first vertex, in odd steps that meet every way of rounding.
    steps = np.arange(_POINTS) * (1e-5 if crs.isGeographic() else 1)
    given = place[0] + steps * 0.7310585, place[1] + steps * 0.2689414
    schema = Schema(make_fields({"n": int}), QgsWkbTypes.Type.Point, crs)
    with trial_file(f"trial{suffix}", file_format, schema, options, [range(_POINTS)], wkb.points(*given)) as (path, _):
        stored_crs, stored = _opened_in_qgis(path, context)
    if len(stored[0]) != _POINTS or not stored_crs.isValid():
        return [Finding(tr("The format can't store this CRS. Whoever opens the file has to be told its system."))]
    is_same_crs = stored_crs.authid() == crs.authid() and crs.authid().startswith(("EPSG:", "ESRI:"))
    findings = []
    rounding_m = _gap_m(given, stored, crs.isGeographic())
    if rounding_m > _NOTICEABLE_ROUNDING_M:
        text = tr("The format rounds all coordinates, by up to {size} mm.", size=spaced(1000 * rounding_m, 1))
        findings.append(Finding(text, rounding_m))
    if not is_same_crs:
        true_place = ToDegrees(crs, context)(*given)
        findings += _mislabelled(_gap_m(true_place, degrees_by_qgis(stored_crs, context, *given), True), true_place)
    return findings


def _mislabelled(shift_m: float, true_place: Pair) -> list[Finding]:
    if shift_m <= _NOTICEABLE_SHIFT_M or np.isnan(true_place[0]).any():
        return []
    if not shift_m < 1000:
        return [
            Finding(
                tr("The format can't store this CRS, so the layer will open in the wrong place. Write a GeoPackage.")
            )
        ]
    text = tr(
        "The format can't store this CRS whole, so QGIS will draw the layer {size} m from its place. The "
        "coordinates in the file are right.",
        size=spaced(shift_m, 1),
    )
    return [Finding(text)]


def _opened_in_qgis(path: str, context: QgsCoordinateTransformContext) -> tuple[QgsCoordinateReferenceSystem, Pair]:
    options = QgsVectorLayer.LayerOptions(context, False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(path, "", "ogr", options)
    vertices = wkb.Vertices([feature.geometry().asWkb().data() for feature in layer.getFeatures()])
    order = np.argsort(vertices.east)
    return layer.crs(), (vertices.east[order], vertices.north[order])


def _gap_m(one: Pair, other: Pair, in_degrees: bool) -> float:
    east: Array = one[0] - other[0]
    north: Array = one[1] - other[1]
    if in_degrees:
        east, north = east * np.cos(np.radians(one[1])) * _METRES_A_DEGREE, north * _METRES_A_DEGREE
    return float(np.hypot(east, north).max())
