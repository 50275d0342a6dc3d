"""The lengths and areas of a layer's geometries, arcs included, and what is wrong with each."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Array
from ...core.language import tr
from ...core.reduction.true_size import Measures, measure
from ...core.wkb import Role, Vertices
from ..crs.conversion import Conversion
from ..layers.batches import has_arcs, straightened
from .ground_height import Ground, true_heights
from .measuring_grid import unconverted

_MOST_SHORTFALL = 1e-5


class Measurer(NamedTuple):
    conversion: Conversion
    ground: Ground
    has_z: bool

    @property
    def has_heights(self) -> bool:
        return self.ground.is_given or self.has_z

    def __call__(self, geometries: list[QgsGeometry], *, is_watched: bool = True) -> tuple[Measures, list[str]]:
        """The measures, and each geometry's problem if it has one. Points that are watched count in the cautions."""
        vertices = Vertices([straightened(geometry).asWkb().data() for geometry in geometries])
        # Halfway between −9999 and a true height lies a number that could pass for one.
        vertices.z = true_heights(vertices.z)
        east, north = (self.conversion.watched if is_watched else self.conversion)(vertices.east, vertices.north)
        heights = self.ground if self.has_heights else None
        step = self.ground.dem.cell_size_m if self.ground.dem else None
        table = np.array(measure(self.conversion.operation.target, vertices, east, north, heights, step))
        _restore_arcs(geometries, table)
        is_empty = np.bincount(vertices.owner, minlength=len(vertices)) == 0
        table[:, is_empty] = np.nan
        problems = _problems(geometries, vertices, Measures(*table), is_empty)
        for vertex, reason in unconverted(self.conversion, vertices, east).items():
            problems[vertices.owner[vertex]] = reason
        return Measures(*table), problems


def _restore_arcs(geometries: list[QgsGeometry], table: Array) -> None:
    """Chords fall under 1 ppm short of their arcs. Scale the results up by what QGIS measures along the arcs."""
    for index, given in enumerate(geometries):
        if has_arcs(given):
            geometry = QgsGeometry(given)
            # QGIS's area of an arc loses digits far from the origin, and is zero for a circle of three points.
            centre = geometry.boundingBox().center()
            geometry.translate(-centre.x(), -centre.y())
            arcs, chords = (_length_and_area(one) for one in (geometry, straightened(geometry)))
            is_sound = np.abs(arcs - chords) < _MOST_SHORTFALL * chords
            table[:, index] *= np.repeat(np.divide(arcs, chords, out=np.ones(2), where=is_sound), 3)


def _length_and_area(geometry: QgsGeometry) -> Array:
    # The geometry's own methods would go through GEOS, which knows no arcs.
    shape = geometry.constGet()
    return np.array([shape.length() + shape.perimeter(), shape.area()])


def _problems(geometries: list[QgsGeometry], vertices: Vertices, measures: Measures, is_empty: Array) -> list[str]:
    has_rings = np.bincount(vertices.run_owner, vertices.run_role >= Role.SHELL, len(is_empty)) > 0
    is_invalid = [
        rings and not geometry.isGeosValid()
        for geometry, rings in zip(geometries, has_rings & ~np.isnan(measures.ellipsoid_m))
    ]
    conditions = {
        tr("the feature has no geometry"): is_empty,
        tr("a coordinate is not a finite number, or can't be converted"): ~np.isfinite(measures.grid_m),
        tr("it lies beyond where the projection holds, or crosses the step between two zones"): np.isnan(
            measures.ellipsoid_m
        ),
        tr("a height is missing, or lies off the DEM or the geoid"): np.isnan(measures.ground_m + measures.ground_m2),
        tr("the polygon is not valid, so its area may be wrong"): np.array(is_invalid, bool),
    }
    problems: list[str] = np.select(list(conditions.values()), list(conditions), "").tolist()
    return problems
