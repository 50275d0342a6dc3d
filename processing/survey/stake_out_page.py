"""The page that a surveyor carries to the station."""

from __future__ import annotations

import math

from ...core.language import tr
from ...core.survey.stake_out import SAME_PLACE_M
from ..framework import reports
from ..framework.job import Job
from ..framework.page_figures import direction_text, metres_text
from ..framework.page_log import said_in
from ..framework.page_parts import Drawing
from ..framework.pages import Page
from ..framework.sketch import Sketch
from ..framework.sketch_marks import DASHED_LINE, RING, TRIANGLE
from .stake_out_setup import Setup

_SKETCH_HEIGHT = 360


def stake_out_page(job: Job, setup: Setup) -> Page:
    names, unit, said = setup.points.names, job.choice("ANGLE_UNIT"), said_in(job.log)
    page = Page(tr("Stake-out from {station}", station=names[setup.station]), reports.signature_of(job))
    page.paragraph(tr("Layer: {name}", name=job.input_name()))
    for warning in said.warnings:
        page.warning(warning)
    _add_setup(page, setup, unit)
    others = [index for index in setup.targets if index != setup.backsight]
    page.drawing(_sketch(job, setup, [index for index in others if math.isfinite(setup.sights.ground_m[index])]))
    if others:
        page.heading(tr("Points to stake out"))
        page.paragraph(tr("Measure the distance on the ground. ΔH is the point's height above the station's mark."))
        _add_points(job, page, setup, others)
    page.heading(tr("How the figures were found"))
    page.paragraph("\n".join(said.notes))
    return page


def _add_setup(page: Page, setup: Setup, unit: str) -> None:
    points, backsight, sights = setup.points, setup.backsight, setup.sights
    page.heading(tr("Station and backsight") if backsight is not None else tr("Station"))
    rows = [
        [role, points.names[index], *(metres_text(axis[index]) for axis in (points.north, points.east, points.height))]
        for role, index in ((tr("Station"), setup.station), (tr("Backsight"), backsight))
        if index is not None
    ]
    page.table(["", tr("Point"), tr("X (north)"), tr("Y (east)"), tr("Height")], rows, text_columns=(0, 1))
    if backsight is None:
        page.paragraph(tr("No backsight was given. Orient the circle to grid north, and turn to each bearing."))
    else:
        text = tr(
            "Set the circle to zero on {name}, whose grid bearing is {bearing}. As a check, the horizontal distance to "
            "it must be {distance} m. Then turn each angle clockwise.",
            name=points.names[backsight],
            bearing=direction_text(sights.bearing_deg[backsight], unit),
            distance=metres_text(sights.ground_m[backsight]),
        )
        page.paragraph(text)
    page.warning(
        tr(
            "Set the instrument's scale factor to 1, and keep its correction for the air. The distances to measure are "
            "horizontal and on the ground."
        )
    )


def _add_points(job: Job, page: Page, setup: Setup, indexes: list[int]) -> None:
    """What to turn and what to measure come first."""
    unit, sights, points = job.choice("ANGLE_UNIT"), setup.sights, setup.points
    directions = {tr("Angle"): sights.angle_deg, tr("Grid bearing"): sights.bearing_deg}
    if setup.backsight is None:
        del directions[tr("Angle")]
    lengths = {
        tr("Ground (m)"): sights.ground_m,
        "ΔH (m)": setup.rise_m,
        tr("Grid (m)"): sights.grid_m,
        tr("X (north)"): points.north,
        tr("Y (east)"): points.east,
    }
    first, *rest = ((title, [direction_text(one, unit) for one in its[indexes]]) for title, its in directions.items())
    job.check_cancelled()
    distance, rise, *others = ((title, list(map(metres_text, its[indexes].tolist()))) for title, its in lengths.items())
    columns = dict([(tr("Point"), [points.names[index] for index in indexes]), first, distance, rise, *rest, *others])
    page.table(list(columns), zip(*columns.values()))


def _sketch(job: Job, setup: Setup, others: list[int]) -> Drawing:
    names, places = setup.points.names, setup.points.east + 1j * setup.points.north
    station = places[setup.station]
    # A distant backsight, such as a church, would shrink the site to a dot.
    reach = 3 * max((one for one in abs(places[others] - station) if one >= SAME_PLACE_M), default=math.inf)
    backsights = []
    if setup.backsight is not None:
        sight = places[setup.backsight] - station
        is_cut = abs(sight) > reach
        backsights = [station + sight * (reach / 3 / abs(sight) if is_cut else 1)]
    sketch = Sketch(tr("Sketch"), [station, *backsights, *places[others]], _SKETCH_HEIGHT)
    sketch.lines(station, places[others])
    sketch.points([station], RING, [names[setup.station]], tr("Station"))
    if setup.backsight is not None:
        sketch.lines(station, backsights, DASHED_LINE)
        key = tr("Backsight, drawn nearer than it is") if is_cut else tr("Backsight")
        sketch.points(backsights, TRIANGLE, [names[setup.backsight]], key)
    sketch.points(places[others], names=[names[index] for index in others], key=tr("Point to stake out"))
    return sketch.drawing(job.check_cancelled)
