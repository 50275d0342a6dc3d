"""What the line tab has to say about a line, as sections of a readout."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import InputError, System
from ...core.language import spaced, tr
from ...core.reduction.lines import Reduction, line_problems, reduce_distance, reduce_line
from .. import settings
from ..widgets import formats
from ..widgets.controls import Section

Point = tuple[float, float]


class Heights(NamedTuple):
    """Ellipsoidal."""

    start: float
    end: float
    note: str


def length_names() -> list[str]:
    """In the order of the reduction."""
    return [tr("Slope"), tr("Horizontal"), tr("Chord"), tr("Ellipsoid"), tr("Grid")]


def _checked(reduction: Reduction, grid_m: float, heights: Heights, slope_m: float | None) -> Reduction:
    if np.isnan(reduction.grid_m):
        raise InputError(
            tr("The line can't be reduced: {problem}.", problem=line_problems(grid_m, *heights[:2], slope_m)[0])
        )
    return reduction


def _steps(title: str, reduction: Reduction, order: int) -> Section:
    names, lengths = length_names()[::order], list(reduction[:5])[::order]
    places = 3 + int(settings.EXTRA_DIGITS.get())
    rows = [(names[0], spaced(lengths[0], places), "", "")]
    for name, before, after in zip(names[1:], lengths, lengths[1:]):
        ppm = formats.small((after / before - 1) * 1e6, 1) if before else "–"
        rows.append((name, spaced(after, places), formats.small((after - before) * 1000, 1), ppm))
    return Section(title, rows, header=("", "m", "mm", "ppm"))


def _both_ways(to_grid: Reduction, to_ground: Reduction, heights: Heights) -> list[Section]:
    factor = [(tr("Combined factor"), f"{to_grid.combined:.{8 + int(settings.EXTRA_DIGITS.get())}f}")]
    return [
        Section("", [(tr("For the total station"), formats.small(to_grid.ppm, 1, " ppm"))], stressed=True),
        Section("", factor, heights.note),
        _steps(tr("Ground → grid"), to_grid, 1),
        _steps(tr("Grid → ground"), to_ground, -1),
    ]


def between_points(system: System, start: Point, end: Point, heights: Heights, slope_m: float | None) -> list[Section]:
    grid_m = float(np.hypot(*np.subtract(end, start)))
    by_coordinates = _checked(reduce_line(system, start, end, *heights[:2]), grid_m, heights, None)
    measured = _checked(reduce_line(system, start, end, *heights[:2], slope_m), grid_m, heights, slope_m)
    sections = _both_ways(measured, by_coordinates, heights)
    if slope_m is not None:
        misclosure = formats.small((measured.grid_m - grid_m) * 1000, 1, " mm")
        sections.append(Section("", [(tr("Measured less coordinates"), misclosure)]))
    angles = [
        (tr("Azimuth"), formats.direction(measured.azimuth_deg)),
        (tr("Convergence"), formats.direction(measured.convergence_deg)),
        (tr("Arc-to-chord"), formats.small(measured.arc_to_chord_arcsec, 2, "″")),
        (tr("Grid bearing"), formats.direction(measured.bearing_deg)),
    ]
    return [*sections, Section(tr("Directions at the start"), angles)]


def at_place(system: System, place: Point, heights: Heights, distance_m: float) -> list[Section]:
    """The one distance is taken first as measured on the ground, and then as on the grid."""
    to_grid = _checked(reduce_distance(system, place, *heights[:2], slope_m=distance_m), 1, heights, distance_m)
    return _both_ways(to_grid, reduce_distance(system, place, *heights[:2], grid_m=distance_m), heights)


def as_table(sections: list[Section]) -> str:
    """Tab-separated, with plain numbers that a spreadsheet reads as numbers."""

    def cells(row: list[str]) -> list[str]:
        name, *values = row
        if len(values) == 1 and values[0].endswith((" ppm", " mm")):
            values = values[0].rsplit(" ", 1)
        return [name, *(formats.for_clipboard(value.replace(" ", "").lstrip("+")) for value in values)]

    lines = []
    for section in sections:
        lines += [[section.title, *section.header[1:]]] if section.title else []
        lines += [cells(list(row)) for row in section.rows]
    return "\n".join("\t".join(line) for line in lines)
