"""What the points give: the fit of the chosen model, and how all the models compare. Both may run in a thread."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core import GaussLambertError, InputError, System
from ...core.arrays import Array
from ...core.fitting import MODELS, Fit
from ...core.fitting.control_point import ControlPoint, coordinates_of
from ...core.fitting.model_choice import supported_model
from ...core.language import tr
from ...core.notices import worded
from ...core.systems.own.definition import fit_of, in_target
from ...processing.coordinates.control_points import fit_report
from ...processing.coordinates.control_points.control_checks import check_old_coordinates, outside_country
from ...processing.coordinates.control_points.point_names import listed
from ..widgets.background import KeepGoing


class Problem(NamedTuple):
    points: tuple[ControlPoint, ...]
    """Those that have all four coordinates, with or without a tick."""
    target: System
    source: System | None


@dataclass(frozen=True, eq=False)
class Solution:
    problem: Problem
    fit: Fit
    misses: Array
    """For every point, from its fitted place to its given one, as east + i·north."""
    leave_one_out_m: Array
    """For every point. NaN for one that is left out, or that nothing checks."""
    blunders: Array
    unchecked: Array
    misplaced: list[str]
    """That points lie outside the area of their system."""
    warnings: list[str]

    @property
    def left_out_errors(self) -> Array:
        errors: Array = self.misses[[not point.is_used for point in self.problem.points]]
        return errors

    @property
    def objections(self) -> list[str]:
        """What the user must accept before the fit is saved."""
        found = list(self.misplaced)
        if self.fit.is_mirrored:
            found.append(tr("The control points are mirrored. North and east are probably swapped in one pair."))
        if self.fit.blunders.any():
            names = listed(self.fit.names, self.fit.blunders)
            found.append(tr("These suspected blunders are still ticked: {names}.", names=names))
        return found


class Failure(NamedTuple):
    error: GaussLambertError


def solve(problem: Problem, model: str, keep_going: KeepGoing) -> Solution | Failure:
    try:
        return _solution(problem, model, keep_going)
    except GaussLambertError as error:
        return Failure(error)


def _solution(problem: Problem, model: str, keep_going: KeepGoing) -> Solution:
    points, target, source = problem
    table, used = coordinates_of(points), np.array([point.is_used for point in points], bool)
    if source is None and used.any():
        _refuse_degrees(points, target)
    swap = tr("Swap north and east.")
    reports = source and outside_country(points, source, swap, are_old=True), outside_country(points, target, swap)
    misplaced = [report for report in reports if report]
    fit = fit_of(points, model, target, source, keep_going)
    east, north = fit(*in_target(points, target, source))
    misses = table[2] - east + 1j * (table[3] - north)
    leave_one_out = np.full(len(points), np.nan)
    blunders, unchecked = np.zeros((2, len(points)), bool)
    misses[used], blunders[used], unchecked[used] = fit.residuals, fit.blunders, fit.unchecked
    leave_one_out[used] = np.where(fit.unchecked, np.nan, np.abs(fit.leave_one_out))
    return Solution(problem, fit, misses, leave_one_out, blunders, unchecked, misplaced, fit_report.warnings(fit))


def _refuse_degrees(points: Sequence[ControlPoint], target: System) -> None:
    try:
        check_old_coordinates(points, None, target)
    except InputError as error:
        # The toolbox's advice is to choose a geographic source, and an own system can't have one.
        text = tr("The old coordinates look like degrees, not metres. Convert them to a grid in the List tab first.")
        raise InputError(text) from error


class Score(NamedTuple):
    error_m: float | None
    """The leave-one-out error."""
    why_none: str = ""
    """In a few words."""
    details: str = ""


class Comparison(NamedTuple):
    scores: dict[str, Score]
    supported: str | None


def compare(problem: Problem, keep_going: KeepGoing) -> Comparison:
    points, target, source = problem
    count = sum(point.is_used for point in points)
    scores, errors = {}, {}
    for model, least in MODELS.items():
        keep_going()
        if count <= least:
            scores[model] = Score(None, tr("Needs {count} points", count=least + 1))
            continue
        try:
            fit = fit_of(points, model, target, source, keep_going)
            error_m = fit.leave_one_out_rms_m
        except GaussLambertError as error:
            scores[model] = Score(None, tr("Can't be fitted"), worded(error))
            continue
        if error_m is None:
            names = listed(fit.names, fit.unchecked)
            scores[model] = Score(None, tr("Can't check point {names}", names=names))
        else:
            scores[model], errors[model] = Score(error_m), fit.leave_one_out
    return Comparison(scores, supported_model(errors))
