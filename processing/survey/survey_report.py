"""A survey's report: the checks first, then the sketch, the coordinates, the residuals and every reduction."""

from __future__ import annotations

from collections.abc import Callable
from math import isnan

import numpy as np

from ...core.arrays import Array, Pair
from ...core.language import tr
from ...core.survey.adjustment import error_ellipses
from ...core.survey.shared_errors import Mistake
from ...core.survey.sights import NO_SIGHT
from ...core.survey.traverses import Traverse
from ..framework import reports
from ..framework.job import Job
from ..framework.page_figures import UNKNOWN
from ..framework.page_log import said_in
from ..framework.page_parts import Drawing
from ..framework.pages import Page
from ..framework.sketch import Sketch
from ..framework.sketch_marks import DOT, FAINT_LINE, LINE, RED_LINE, RED_SQUARE, RING, TRIANGLE
from .survey_checks import misclosures, sigma0_text, traverse_title
from .survey_layers import CONTROL, DETAIL, STATION, roles_of
from .survey_run import SurveyRun
from .survey_tables import add_directions, add_distances, add_points, add_residuals
from .survey_words import small_length

_SKETCH_HEIGHT = 460


def survey_page(job: Job, run: SurveyRun) -> Page:
    page, network, said = (
        Page(tr("Survey computation"), reports.signature_of(job)),
        run.survey.network,
        said_in(job.log),
    )
    system = network.site.system
    page.paragraph(
        tr(
            "Field book: {book}. Control points: {control}. System: {system}.",
            book=job.input_name("OBSERVATIONS"),
            control=job.input_name("CONTROL"),
            system=system.title if system else tr("a local plane"),
        )
    )
    tests = [
        sigma0_text(network.adjustment.residuals, tr("Positions")),
        sigma0_text(network.heights.residuals, tr("Heights")),
    ]
    for warning in said.warnings:
        page.warning(warning)
    for text in (one for one in tests if one in said.notes):
        page.paragraph(text)
    for traverse in run.survey.traverses:
        _add_traverse(page, traverse, run)
    page.drawing(_sketch(run, job.check_cancelled))
    add_points(page, run)
    add_residuals(
        page, run, tr("Residuals of directions and distances"), network.adjustment.residuals, run.survey.position_causes
    )
    add_residuals(page, run, tr("Residuals of height differences"), network.heights.residuals, run.survey.height_causes)
    job.progress(4, 5)
    add_directions(page, run)
    add_distances(page, run)
    page.heading(tr("How it was computed"))
    page.paragraph("\n".join(note for note in said.notes if note not in tests))
    return page


def _add_traverse(page: Page, traverse: Traverse, run: SurveyRun) -> None:
    page.heading(traverse_title(traverse, run.words))
    found = list(misclosures(traverse, run.words, run.tolerances))
    rows = [
        [
            one.name,
            one.value,
            one.allowed or UNKNOWN,
            (tr("Over") if one.is_too_large else tr("Within")) if one.allowed else "",
        ]
        for one in found
    ]
    parts = {
        tr("North"): traverse.north if traverse.oriented_ends else np.nan,
        tr("East"): traverse.east if traverse.oriented_ends else np.nan,
        tr("Along the traverse"): traverse.along,
        tr("Across it, to the right"): traverse.across,
        tr("In height"): traverse.height,
    }
    rows += [[name, small_length(value), "", ""] for name, value in parts.items() if not isnan(value)]
    marked = [at for at, one in enumerate(found) if one.is_too_large]
    header = [
        tr("Misclosure"),
        tr("Measured less known"),
        *([tr("Allowed"), ""] if any(one.allowed for one in found) else []),
    ]
    page.table(header, [row[: len(header)] for row in rows], (0, 3), marked)
    kinds = (
        tr("Neither end is oriented, so only the length can be checked."),
        tr("Only the first point is oriented, so there is no misclosure in angle."),
        tr(
            "The misclosure in angle is shared equally among {count} angles before that in position is computed.",
            count=traverse.angle_count,
        ),
    )
    page.paragraph(kinds[traverse.oriented_ends])


def _sketch(run: SurveyRun, keep_going: Callable[[], None]) -> Drawing:
    survey, network = run.survey, run.survey.network
    sights, residuals, roles = network.sights, network.adjustment.residuals, roles_of(network)
    places = 1j * network.places.conj()
    sketch, is_real = Sketch(tr("Sketch of the survey"), places, _SKETCH_HEIGHT), residuals.sight != NO_SIGHT

    def lines(chosen: Array) -> Pair:
        ends = np.sort(np.column_stack([sights.station[chosen], sights.target[chosen]]), axis=1)
        starts, ends = places[np.unique(ends, axis=0)].T
        return starts, ends

    sketch.lines(*lines(residuals.sight[is_real & residuals.unchecked]), FAINT_LINE, tr("Not checked"))
    sketch.lines(*lines(residuals.sight[is_real & ~residuals.unchecked]), LINE, tr("Checked"))
    wrong = (
        residuals.sight[survey.position_causes.rows],
        network.heights.residuals.sight[survey.height_causes.rows],
    )
    sketch.lines(*lines(np.concatenate(wrong)), RED_LINE, tr("Suspected blunder"))
    # Those of the detail points would hide the stations'.
    has_ellipse = roles == (STATION if STATION in roles[network.is_fixed] else DETAIL)
    ellipses = error_ellipses(network.adjustment.covariances[has_ellipse])
    sketch.ellipses(
        places[has_ellipse], *ellipses, lambda length: tr("{length} m in the error ellipses", length=length)
    )
    names = np.array(sights.names, object)
    for role, marker, key in (
        (CONTROL, TRIANGLE, tr("Control point")),
        (STATION, RING, tr("Station")),
        (DETAIL, DOT, tr("Detail point")),
    ):
        sketch.points(places[roles == role], marker, names[roles == role].tolist(), key)
    shared = (*survey.position_causes.shared, *survey.height_causes.shared)
    doubted = [one.points[0] for one in shared if one.mistake in (Mistake.KNOWN_PLACE, Mistake.KNOWN_HEIGHT)]
    sketch.points(places[doubted], RED_SQUARE, key=tr("Suspected control point"))
    return sketch.drawing(keep_going)
