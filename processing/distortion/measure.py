"""Lengths and areas on the grid, the ellipsoid and the ground."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.arrays import Array
from ...core.language import tr, translatable
from ...core.wkb import Role, Vertices
from ..crs.stated_crs import input_crs
from ..framework import parameters
from ..framework.algorithm import DISTORTION, Algorithm, Results
from ..framework.job import Job
from ..layers.batches import has_arcs, row_batches, straightened
from ..layers.fields import attribute_rows, make_fields
from ..layers.geometry import geometry_from
from .ground_height import Ground, geoid_parameters, height_parameters, heights_help
from .measuring_grid import grid_help, grid_parameter, to_grid, unconverted

if TYPE_CHECKING:
    from ...core.reduction.true_size import Measures

# In the order of core's Measures.
_FIELDS = ("grid_m", "ellips_m", "ground_m", "grid_m2", "ellips_m2", "ground_m2")
_MOST_SHORTFALL = 1e-5


class Measure(Algorithm):
    ID = "measure"
    TITLE = translatable("True lengths and areas")
    GROUP = DISTORTION
    TAGS = "measure area length perimeter ellipsoid ground"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Adds each feature's length and area on the grid, on the ellipsoid and on the ground. The length of a "
                "polygon is its perimeter. Holes and curves are included."
            ),
            tr(
                "The ground is level, at the feature's height: slopes add nothing. The height comes from the DEM, the "
                "constant or Z: the first of these that is given."
            ),
            heights_help(),
            grid_help(),
            tr("Example: a hectare on the meridian of ETRS-TM35FIN has 9992 m² on the grid."),
        ]

    def declare(self) -> None:
        self.add(parameters.input_layer(parameters.LINES, parameters.POLYGONS), grid_parameter())
        self.add(*height_parameters())
        self.add(*geoid_parameters(), advanced=True)
        self.add(parameters.output_layer(tr("Measured")))

    def execute(self, job: Job) -> Results:
        from ...core.reduction.true_size import Measures, measure

        source = job.source()
        conversion = to_grid(job, source)
        system, has_z = conversion.operation.target, QgsWkbTypes.hasZ(source.wkbType())
        ground = Ground(job, system, conversion.operation.source.height_shift_m)
        fields = make_fields({**dict.fromkeys(_FIELDS, float), "problem": str}, source.stored_fields(), job.info)
        title = tr("{layer} (lengths and areas, {system})", layer=job.input_name(), system=system.title)
        crs = input_crs(job, source.sourceCrs())
        output = job.outputs.sink("OUTPUT", fields, source.wkbType(), crs, title=title, passes_on=source)
        problems: Counter[str] = Counter()
        for batch in row_batches(job, source, output.table):
            geometries = list(map(geometry_from, batch.vertices.geometries))
            vertices = batch.prepared(straightened)
            east, north = conversion.watched(vertices.east, vertices.north)
            heights = ground if ground.is_given or has_z else None
            step = ground.dem.cell_size_m if ground.dem else None
            table = np.array(measure(system, vertices, east, north, heights, step))
            _restore_arcs(geometries, table)
            is_empty = np.bincount(vertices.owner, minlength=len(vertices)) == 0
            table[:, is_empty] = np.nan
            reasons = _problems(geometries, vertices, Measures(*table), is_empty)
            for vertex, reason in unconverted(conversion, vertices, east).items():
                reasons[vertices.owner[vertex]] = reason
            problems.update(filter(None, reasons))
            added = [*zip(*attribute_rows(*table)), [reason or None for reason in reasons]]
            output.pass_on(batch.rows, batch.vertices.geometries, added)
        ground.report(has_z=has_z)
        job.warn_of_points(conversion.cautions)
        job.warn_of_problems(problems)
        return {}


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
