"""What a survey's log says of its checks: misclosures, σ₀, the cause of a misfit, and what nothing checks."""

from __future__ import annotations

from collections.abc import Iterator
from math import isnan
from typing import NamedTuple

import numpy as np

from ...core import InputError
from ...core.language import spaced, tr
from ...core.survey.blunders import Blunder
from ...core.survey.network import NO_SIGHT
from ...core.survey.residuals import Residuals
from ...core.survey.survey import Survey
from ...core.survey.traverses import Tolerances, Traverse
from ..framework.job import Job
from .survey_words import Words, ratio_text, small_length

_MOST_IN_A_TITLE = 8


class Misclosure(NamedTuple):
    name: str
    value: str
    allowed: str = ""
    is_too_large: bool = False


def traverse_title(traverse: Traverse, words: Words) -> str:
    names = [words.sights.names[point] for point in traverse.points]
    shown = names if len(names) <= _MOST_IN_A_TITLE else [*names[:3], "…", *names[-3:]]
    return tr("Traverse {points}, {length} m", points=" – ".join(shown), length=spaced(traverse.length, 1))


def misclosures(traverse: Traverse, words: Words, tolerances: Tolerances) -> Iterator[Misclosure]:
    """The three that have tolerances."""
    angle, position, ratio = tolerances.of_angle(traverse), tolerances.position_m, tolerances.ratio
    if not isnan(traverse.angle):
        allowed = "" if isnan(angle) else words.small_angle(angle, signed=False)
        yield Misclosure(tr("In angle"), words.small_angle(traverse.angle), allowed, abs(traverse.angle) > angle)
    allowed = "" if isnan(position) else small_length(position, signed=False)
    name = tr("In position") if traverse.oriented_ends else tr("In length")
    yield Misclosure(name, small_length(traverse.position, signed=False), allowed, traverse.position > position)
    allowed = "" if isnan(ratio) else f"1 : {spaced(ratio)}"
    yield Misclosure(tr("Relative"), ratio_text(traverse.ratio), allowed, traverse.ratio < ratio)


def tell_of_checks(job: Job, survey: Survey, words: Words, tolerances: Tolerances) -> None:
    network = survey.network
    causes = list(_causes(survey, words))
    if not network.adjustment.has_settled:
        text = tr("The observations contradict each other so badly that no coordinates fit them.")
        raise InputError("\n".join([text, *causes, _advice()]))
    _tell_of_traverses(job, survey, words, tolerances)
    _tell_of_unchecked(job, survey, words)
    _tell_of_sigma0(job, network.adjustment.residuals, tr("Positions"))
    for cause in causes:
        job.warn(cause)
    if len(network.heights.residuals.sd):
        _tell_of_sigma0(job, network.heights.residuals, tr("Heights"))
    for blunder in survey.height_blunders:
        heights = tr("Check the instrument height, the target height and the known heights.")
        job.warn(f"{_blunder(blunder, words)} {heights}")
    if causes or survey.height_blunders:
        job.warn(f"{tr('Nothing was left out by itself, so the result includes this error.')} {_advice()}")


def _advice() -> str:
    return tr("Correct the input, or give a wrong row in 'Rows of the field book to leave out' (EXCLUDE).")


def _tell_of_traverses(job: Job, survey: Survey, words: Words, tolerances: Tolerances) -> None:
    if not survey.traverses and not all(map(isnan, tolerances)):
        job.warn(tr("No traverse closes on a control point, so the tolerances are not tested."))
    for traverse in survey.traverses:
        title, found = traverse_title(traverse, words), list(misclosures(traverse, words, tolerances))
        values = " ".join(f"{one.name}: {one.value}." for one in found)
        job.info(tr("{traverse}. Misclosures. {values}", traverse=title, values=values))
        for one in (one for one in found if one.is_too_large):
            text = tr("{traverse}. The misclosure is over your tolerance. {name}: {value}, and {allowed} is allowed.")
            job.warn(text.format(traverse=title, name=one.name, value=one.value, allowed=one.allowed))
        if isnan(traverse.angle) and not isnan(tolerances.angle_arcsec):
            job.warn(tr("{traverse}. It is not oriented at both ends, so its angles are not tested.", traverse=title))


def sigma0_text(residuals: Residuals, subject: str) -> str:
    if residuals.spare <= 0:
        return tr(
            "{subject}: no observation is spare, so nothing is checked and there is no σ₀. The standard errors follow "
            "from the instrument's accuracies alone.",
            subject=subject,
        )
    low, high = residuals.sigma0_limits
    if residuals.is_too_large:
        verdict = tr("The test fails: the observations fit worse than their accuracies allow.")
    elif residuals.sigma0 < low:
        verdict = tr("The observations fit better than expected, so the standard errors may be too small.")
    else:
        verdict = tr("The test passes.")
    return tr(
        "{subject}: σ₀ = {sigma0}, where {low} to {high} is expected (95 %; spare observations: {spare}). {verdict}",
        subject=subject,
        sigma0=spaced(residuals.sigma0, 2),
        low=f"{low:.2f}",
        high=f"{high:.2f}",
        spare=spaced(residuals.spare),
        verdict=verdict,
    )


def _tell_of_sigma0(job: Job, residuals: Residuals, subject: str) -> None:
    (job.warn if residuals.is_too_large or residuals.spare <= 0 else job.info)(sigma0_text(residuals, subject))


def _tell_of_unchecked(job: Job, survey: Survey, words: Words) -> None:
    """A detail point is seldom checked, and its error goes no further. That of a station's sight moves other points."""
    network, sights = survey.network, survey.network.sights
    is_detail = ~sights.is_station & ~network.is_known
    has_unchecked, named = np.zeros(len(is_detail), bool), []
    for residuals in network.adjustment.residuals, network.heights.residuals:
        rows = np.flatnonzero(residuals.unchecked & (residuals.sight != NO_SIGHT))
        targets = sights.target[residuals.sight[rows]]
        has_unchecked[targets] = True
        if not is_detail[targets].all():
            named.append(words.observations(residuals, rows[~is_detail[targets]].tolist()))
    if (details := has_unchecked & is_detail & network.is_fixed).any():
        job.info(
            tr("Nothing checks some or all observations of these detail points: {names}.", names=words.chosen(details))
        )
    for names in named:
        job.warn(
            tr("Nothing checks these observations, so a mistake in one moves points unseen: {names}.", names=names)
        )


def _blunder(blunder: Blunder, words: Words) -> str:
    residuals = blunder.rest
    texts = [
        tr(
            "Likely blunder: the {observation} differs by {error} from what the other observations give.",
            observation=words.observation(residuals, blunder.row),
            error=words.difference(residuals.kind[blunder.row], blunder.error),
        )
    ]
    if residuals.spare > 0:
        texts.append(tr("Without it, σ₀ is {sigma0}.", sigma0=spaced(residuals.sigma0, 2)))
    if blunder.rivals:
        texts.append(tr("It may as well be in: {others}.", others=words.observations(residuals, blunder.rivals)))
    return " ".join(texts)


def _causes(survey: Survey, words: Words) -> Iterator[str]:
    causes, network = survey.causes, survey.network
    yield from (_blunder(blunder, words) for blunder in causes.blunders)
    for wrong in causes.known_points:
        yield tr(
            "The control point {name} may be wrong, or another point may have its name. Without it the survey fits, "
            "and puts it {distance} away, at north {north}, east {east}.",
            name=network.sights.names[wrong.point],
            distance=small_length(abs(wrong.place - network.known_places[wrong.point]), signed=False),
            north=spaced(wrong.place.real, 3),
            east=spaced(wrong.place.imag, 3),
        )
    if causes.scale:
        size = tr("All the distances may be off by {ppm} ppm.", ppm=f"{causes.scale.size * 1e6:+.0f}")
        yield f"{size} {_scale_advice(survey)}"
    if causes.constant:
        yield tr(
            "All the distances may be off by {error}. Check the prism constant.",
            error=small_length(causes.constant.size),
        )


def _scale_advice(survey: Survey) -> str:
    if survey.network.site.system is None:
        return tr("If the control points are in a national grid, choose it (SYSTEM).")
    if survey.causes.is_grid_scale:
        return tr(
            "That is the grid's own scale here, so the instrument has probably applied it already. Give its scale "
            "factor in INSTRUMENT_SCALE."
        )
    return tr("Check the instrument's scale factor, its settings for the air, and the system of the control points.")
