"""The sheets that geometries in any CRS touch."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle

from ...core import SYSTEMS, InputError
from ...core.arrays import Array, Pair
from ...core.language import spaced, tr
from ...core.sheets import Division, Level
from ...core.sheets.touching import Shapes, touched_cells
from ...core.systems.areas import Box
from ...core.wkb import Role, Vertices
from ..crs.conversion import conversion_from, rough_conversion
from ..crs.matching import is_defined
from ..framework.job import Job
from ..layers.batches import straightened
from ..layers.geometry import geometry_from

# A straight edge bends on another grid. Over 1 km, or 0.01°, it strays a few centimetres at most.
_STEP_M, _STEP_DEG, _MOST_STEPS = 1000, 0.01, 50_000
# A sheet that was drawn on another grid must still touch only itself.
_SLACK_M = 0.01
# Wider than every division, and within the reach of every projection.
_WINDOW = Box(5, 54, 42, 73)
_WIDEST_RIM = 0.499
# Geometries are taken together up to about this many sheets, which bounds the memory and the wait for a cancel.
_CELLS_AT_ONCE = 100_000
_BITS = 24


def pack(zone: int, column: Array, row: Array) -> Array:
    """Sheets as integers, which sort by zone, then row, then column."""
    keys: Array = (zone << 2 * _BITS) | (row << _BITS) | column
    return keys


def unpack(keys: Array) -> list[tuple[int, Array, Array, Array]]:
    """For each zone: its number, where its keys are, and their columns and rows."""
    zones, mask = keys >> 2 * _BITS, (1 << _BITS) - 1
    places = [(zone, np.flatnonzero(zones == zone)) for zone in np.unique(zones).tolist()]
    return [(zone, at, keys[at] & mask, keys[at] >> _BITS & mask) for zone, at in places]


class SheetSearch:
    def __init__(
        self,
        job: Job,
        crs: QgsCoordinateReferenceSystem,
        extent: QgsRectangle | None,
        division: Division,
        level: Level,
        tolerance_m: float = 0,
    ) -> None:
        """A line or polygon may reach ``tolerance_m`` from its own sheets into others without touching those."""
        if not is_defined(crs):
            raise InputError(
                tr(
                    "The layer has no CRS. Assign one, or run 'Convert a layer to another system' with its source "
                    "system."
                )
            )
        self._job, self._division, self._level = job, division, level
        context, datum = job.context.transformContext(), division.system.datum
        self._degrees = next(s for s in SYSTEMS if s.is_geographic and s.datum == datum and not s.datum_error_m)
        self._shown = conversion_from(crs, division.system, context, extent)
        self._is_direct = self._shown.changes_nothing and len(division.zones) == 1
        self._to_degrees = conversion_from(crs, self._degrees, context, extent)
        self._roughly_to_degrees = rough_conversion(crs, self._degrees, context, extent)
        self._step = _STEP_DEG if crs.isGeographic() else _STEP_M
        self._slack_m = tolerance_m + (1e-6 if self._is_direct else _SLACK_M)
        self._rough_points = 0

    def prepare(self, geometry: QgsGeometry) -> QgsGeometry:
        """What to take the vertices of."""
        geometry = straightened(geometry)
        return geometry if self._is_direct else _densified(geometry, self._step)

    def within_reach(self, rectangle: QgsRectangle) -> QgsRectangle:
        """A rectangle in the layer's CRS, less the parts that are far from every division."""
        x, y = self._roughly_to_degrees.back(*_WINDOW.lattice())
        return rectangle if np.isnan(x).all() else rectangle.intersect(QgsRectangle(*Box.around(x, y)))

    def why_none(self, vertices: Vertices) -> str:
        """What may be wrong with features that touch no sheet."""
        has_points = (np.isfinite(vertices.east) & np.isfinite(vertices.north)).any()
        is_odd = has_points and not self._shown.is_expected(vertices.east, vertices.north).any()
        return self._shown.outside_report(vertices.east, vertices.north) if is_odd else ""

    def report(self) -> None:
        if not self._shown.changes_nothing:
            self._shown.report(self._job)
        self._job.warn_of_points(self._shown.cautions)
        if self._rough_points:
            self._job.warn(
                tr(
                    "{count} of the points lie outside the network of Finland's official triangulation, and were "
                    "placed by the 7 parameters.",
                    count=spaced(self._rough_points),
                )
            )

    def __call__(self, vertices: Vertices) -> Pair:
        """Which geometry touches which sheet, as their indexes and packed sheets, in order and without repeats."""
        if self._shown.operation.source.has_control_points:
            self._shown.watched(vertices.east, vertices.north)
        if self._is_direct:
            found = self._in_zone(0, vertices, vertices.east, vertices.north, np.arange(len(vertices)))
        else:
            found = self._through_degrees(vertices)
        owners, keys = (np.concatenate([np.empty(0, np.int64), *(pair[k] for pair in found)]) for k in (0, 1))
        order = np.lexsort((keys, owners))
        return owners[order], keys[order]

    def _through_degrees(self, vertices: Vertices) -> list[Pair]:
        longitude, latitude = self._to_degrees(vertices.east, vertices.north)
        failed = np.flatnonzero(np.isnan(longitude))
        longitude[failed], latitude[failed] = self._roughly_to_degrees(vertices.east[failed], vertices.north[failed])
        self._rough_points += int(np.isfinite(longitude[failed]).sum())

        def count(selected: Array) -> Array:
            return np.bincount(vertices.owner[selected], minlength=len(vertices))

        usable, has_lines = count(np.isnan(longitude)) == 0, count(vertices.role != Role.POINT) > 0
        found: list[Pair] = []
        for number, zone in enumerate(self._division.zones):
            west, east = zone.meridians_deg
            window = _WINDOW._replace(west=max(west, _WINDOW.west), east=min(east, _WINDOW.east))
            inside = window.contains(longitude, latitude) & (longitude < east)
            beyond = (
                longitude < window.west,
                longitude >= window.east,
                latitude < window.south,
                latitude > window.north,
            )
            may_meet = np.all([count(~side) > 0 for side in beyond], axis=0)
            crossing = np.flatnonzero(usable & has_lines & may_meet & (count(~inside) > 0))
            grid = zone.from_geographic(longitude, latitude)
            grid[:, ~(inside & usable[vertices.owner])] = np.nan
            found += self._in_zone(number, vertices, grid[0], grid[1], np.arange(len(vertices)))
            if len(crossing):
                in_degrees = vertices.rewritten(longitude, latitude)
                parts = (geometry_from(in_degrees[index]).clipped(QgsRectangle(*window)) for index in crossing)
                clipped = Vertices([_densified(part, _STEP_DEG).asWkb().data() for part in parts])
                grid = zone.from_geographic(clipped.east, clipped.north)
                found += self._in_zone(number, clipped, grid[0], grid[1], crossing)
        return found

    def _in_zone(self, zone: int, vertices: Vertices, east: Array, north: Array, owners: Array) -> list[Pair]:
        """A line or polygon with a vertex that is not finite touches nothing."""
        division, level = self._division, self._level
        column, row, exists = division.cells(level, zone, east, north)
        keys = np.where(exists, pack(zone, column, row), -1)
        present, first, counts = np.unique(vertices.owner, return_index=True, return_counts=True)
        if not len(present):
            return []
        lowest, highest = np.minimum.reduceat(keys, first), np.maximum.reduceat(keys, first)
        has_lines = np.maximum.reduceat(vertices.role, first) != Role.POINT
        is_finite = np.logical_and.reduceat(np.isfinite(east) & np.isfinite(north), first)
        in_one = (lowest == highest) & (lowest >= 0)
        found = [(owners[present[in_one]], lowest[in_one])]
        is_wanted = np.repeat(~in_one & (is_finite | ~has_lines), counts) & np.isfinite(east) & np.isfinite(north)
        x, y = division.in_cells(level, zone, east, north)
        width_m, height_m = division.size_m(level, north)
        slack = [
            np.broadcast_to(np.minimum(self._slack_m / side, _WIDEST_RIM), x.shape) for side in (width_m, height_m)
        ]
        columns, rows = division.span(level)
        for at in _in_portions(np.flatnonzero(is_wanted), vertices.owner, x, y, len(columns), len(rows)):
            self._job.check_cancelled()
            shapes = Shapes(x[at], y[at], vertices.run[at], vertices.role[at], vertices.owner[at])
            owner, column, row = touched_cells(shapes, columns, rows, (slack[0][at], slack[1][at]))
            found.append((owners[owner], pack(zone, column, row)))
        return found


def _in_portions(at: Array, owner: Array, x: Array, y: Array, columns: int, rows: int) -> list[Array]:
    """Some vertices' indexes, parted between geometries by the cells in those geometries' boxes."""
    if not len(at):
        return []
    starts = np.flatnonzero(np.diff(owner[at], prepend=-1))
    across, up = (np.maximum.reduceat(one[at], starts) - np.minimum.reduceat(one[at], starts) for one in (x, y))
    cells = np.minimum(across + 1, columns) * np.minimum(up + 1, rows)
    portion = np.cumsum(cells) // _CELLS_AT_ONCE
    return list(np.split(at, starts[1:][np.diff(portion) > 0]))


def _densified(geometry: QgsGeometry, step: float) -> QgsGeometry:
    shape = geometry.constGet()
    if shape is None or not shape.dimension():
        return geometry
    length = shape.length() + shape.perimeter()
    return geometry.densifyByDistance(max(step, length / _MOST_STEPS)) if step < length < np.inf else geometry
