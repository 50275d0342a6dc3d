"""The long tables of a survey's report: the points, the residuals and the reductions."""

from __future__ import annotations

from collections.abc import Iterator
from math import isfinite

import numpy as np

from ...core.arrays import Array
from ...core.language import spaced, tr
from ...core.notation import format_number
from ...core.survey.adjustment import error_ellipses
from ...core.survey.blunders import critical_value
from ...core.survey.causes import Causes
from ...core.survey.residuals import Residuals
from ...core.survey.sights import NO_POINT, NO_SIGHT
from ..framework.page_figures import UNKNOWN, direction_text, metres_text
from ..framework.pages import Page
from .survey_run import SurveyRun


def _metres(values: Array) -> Iterator[str]:
    return map(metres_text, values.tolist())


def _tenths(values: Array, *, signed: bool = False) -> Iterator[str]:
    return (format_number(one, 1, signed=signed) if isfinite(one) else UNKNOWN for one in values.tolist())


def _angles(radians: Array, run: SurveyRun) -> Iterator[str]:
    return (direction_text(one, run.words.unit) for one in np.degrees(radians).tolist())


def _names(run: SurveyRun, points: Array) -> list[str]:
    return ["" if point == NO_POINT else run.words.sights.names[point] for point in points.tolist()]


def add_points(page: Page, run: SurveyRun) -> None:
    network = run.survey.network
    places, heights, covariances = network.adjustment.places, network.heights, network.adjustment.covariances
    header = [tr("Point"), tr("X (north)"), tr("Y (east)"), tr("Height")]

    def coordinates(at: Array) -> list[Iterator[str]]:
        return [iter(_names(run, at)), *map(_metres, (places[at].real, places[at].imag, heights.height[at]))]

    if len(new := np.flatnonzero(network.is_new)):
        page.heading(tr("New points"))
        page.paragraph(
            tr(
                "The standard errors σ and the half axes a and b of the error ellipse are in millimetres. They are "
                "scaled by σ₀ where there is one, and leave out the errors of the control points."
            )
        )
        errors = (
            *np.sqrt(covariances[new].diagonal(axis1=1, axis2=2)).T,
            heights.sd[new],
            *error_ellipses(covariances[new])[:2],
        )
        codes = [network.sights.codes.get(name, "") for name in _names(run, new)]
        columns = [*coordinates(new), *(_tenths(one * 1000) for one in errors), *([codes] if any(codes) else [])]
        page.table([*header, "σX", "σY", "σH", "a", "b", tr("Code")][: len(columns)], zip(*columns), (0, 9))
    page.heading(tr("Control points (known points)"))
    page.table(header, zip(*coordinates(np.flatnonzero(network.is_known))))
    if (computed := network.is_known & np.isnan(network.known_heights) & np.isfinite(heights.height)).any():
        page.paragraph(tr("The heights of these are computed: {names}.", names=run.words.chosen(computed)))


def add_residuals(page: Page, run: SurveyRun, title: str, residuals: Residuals, causes: Causes) -> None:
    words, standardized, wrong = run.words, residuals.standardized, set(causes.rows)
    if not (rows := np.flatnonzero(np.isfinite(standardized) & (residuals.sight != NO_SIGHT)).tolist()):
        return
    page.heading(title)
    page.paragraph(
        tr(
            "A residual is the adjusted value less the observed one, and σ is the observation's standard error. r is "
            "the share of an error that shows in the residual. A blunder is suspected where w is beyond ±{limit}. "
            "Observations that nothing checks have no residual, and are not listed.",
            limit=spaced(critical_value(residuals), 1),
        )
    )
    sights, kinds = residuals.sight[rows], residuals.kind
    cells = (
        [
            words.rows(residuals.sight[row]),
            words.kind(residuals, row),
            words.difference(kinds[row], residuals.residual[row]),
            words.difference(kinds[row], residuals.sd[row], signed=False),
            f"{residuals.redundancy[row]:.2f}",
            format_number(standardized[row], 1, signed=True),
        ]
        for row in rows
    )
    ends = zip(_names(run, words.sights.station[sights]), _names(run, words.sights.target[sights]))
    header = [tr("Station"), tr("Target"), tr("Rows"), tr("Observation"), tr("Residual"), "σ", "r", "w"]
    marked = [at for at, row in enumerate(rows) if row in wrong]
    page.table(header, ([*pair, *rest] for pair, rest in zip(ends, cells)), range(4), marked)


def add_directions(page: Page, run: SurveyRun) -> None:
    network, sights = run.survey.network, run.words.sights
    if not len(at := np.flatnonzero(np.isfinite(sights.direction))):
        return
    columns = {
        tr("Station"): iter(_names(run, sights.station[at])),
        tr("Target"): iter(_names(run, sights.target[at])),
        tr("Rows"): map(run.words.rows, at.tolist()),
    }
    if (sights.backsight[at] != NO_POINT).any():
        columns[tr("Backsight")] = iter(_names(run, sights.backsight[at]))
    text_columns = range(len(columns))
    columns[tr("Mean direction")] = _angles(sights.direction[at], run)
    if network.site.system:
        columns[tr("Arc-to-chord")] = (
            run.words.small_angle(one, decimals=2) for one in network.reductions.arc_to_chord[at].tolist()
        )
    places = network.places
    columns[tr("Adjusted grid bearing")] = _angles(
        np.angle(places[sights.target[at]] - places[sights.station[at]]), run
    )
    page.heading(tr("Reduction of the directions"))
    page.table(list(columns), zip(*columns.values()), text_columns)


def add_distances(page: Page, run: SurveyRun) -> None:
    network, sights = run.survey.network, run.words.sights
    reductions = network.reductions
    if not len(at := np.flatnonzero(np.isfinite(reductions.horizontal) | np.isfinite(sights.zenith))):
        return
    columns = {
        tr("Station"): iter(_names(run, sights.station[at])),
        tr("Target"): iter(_names(run, sights.target[at])),
        tr("Zenith angle"): _angles(sights.zenith[at], run),
        tr("Slope"): _metres(sights.slope[at]),
        "ΔH": _metres(network.heights.rise[at]),
        tr("Horizontal"): _metres(reductions.horizontal[at]),
    }
    page.heading(tr("Reduction of the distances"))
    page.paragraph(tr("Lengths are in metres. ΔH is from the station's mark to the target's."))
    if network.site.system:
        page.paragraph(
            tr(
                "h is the sight's height above the ellipsoid. The two corrections, in millimetres, take the horizontal "
                "distance down to the ellipsoid, and from there to the grid."
            )
        )
        columns["h"] = _tenths(np.where(np.isfinite(reductions.grid), reductions.height, np.nan)[at])
        columns[tr("For height")] = _tenths((reductions.ellipsoid - reductions.horizontal)[at] * 1000, signed=True)
        columns[tr("For scale")] = _tenths((reductions.grid - reductions.ellipsoid)[at] * 1000, signed=True)
        columns[tr("On the grid")] = _metres(reductions.grid[at])
    page.table(list(columns), zip(*columns.values()), (0, 1))
