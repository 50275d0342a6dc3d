"""The control points as a fit's report prints them: the coordinates as given, and what the fit makes of them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ....core import System
from ....core.arrays import Array
from ....core.fitting.control_point import ControlPoint, coordinates_of
from ....core.fitting.fit import Fit
from ....core.language import tr
from ...framework.page_figures import metres_text
from ...framework.pages import Page

_MILLIMETRES, _TENTHS_OF_MILLIMETRES, _FINEST_DEGREES = 3, 4, 10
# Numbers, and how many decimals they are printed with.
_Column = tuple[Array, int]


@dataclass(frozen=True)
class PointTables:
    """Places are complex numbers, east + i·north, and are printed north first."""

    page: Page
    fit: Fit
    source: System | str | None
    keep_going: Callable[[], None]

    def add_used(self, points: Sequence[ControlPoint]) -> None:
        page, fit = self.page, self.fit
        page.heading(tr("Control points"))
        self._add_coordinates(points, fit.source)
        residuals = fit.residuals
        if fit.model == "triangles":
            page.heading(tr("Residuals of the affine part (m)"))
            page.paragraph(
                tr(
                    "The formula gives the fitted coordinates below. The triangles then add ΔX and ΔY at each control "
                    "point, and interpolate them between the points. The leave-one-out errors are the triangles'."
                )
            )
            old, new = ((places.real, places.imag) for places in (fit.source, fit.target))
            residuals = Fit("affine", old, new, keep_going=self.keep_going).residuals
        else:
            page.heading(tr("Residuals, from the fitted point to the true one (m)"))
        columns = [*_error_columns(fit.target, residuals), (np.abs(fit.leave_one_out), _MILLIMETRES)]
        header, rows = [*_error_header(), tr("Residual"), tr("Leave-one-out")], self._rows(points, columns)
        is_marked = fit.blunders | fit.unchecked
        if is_marked.any():
            remarks = np.select([fit.blunders, fit.unchecked], [tr("Suspected blunder"), tr("Not checked")], "")
            header, rows = [*header, tr("Remark")], ([*row, remark] for row, remark in zip(rows, remarks.tolist()))
        page.table(header, rows, text_columns=(0, len(columns) + 1), marked=np.flatnonzero(is_marked).tolist())

    def add_left_out(self, points: Sequence[ControlPoint], errors: Array | None) -> None:
        if not points:
            return
        old, new = _places(points)
        if errors is None:
            if self.source is not None:
                raise ValueError("After a published route, the errors of the points that are left out must be given.")
            east, north = self.fit(old.real, old.imag)
            errors = new - (east + 1j * north)
        self.page.heading(tr("Points left out of the fit"))
        self._add_coordinates(points, old if self.source is None else self._before_the_fit(new - errors))
        self.page.heading(tr("How far those points miss the fit (m)"))
        if self.fit.model == "triangles":
            self.page.paragraph(tr("These fitted coordinates include the correction of the triangles."))
        self.page.table([*_error_header(), tr("Distance")], self._rows(points, _error_columns(new, errors)))

    def _before_the_fit(self, fitted: Array) -> Array:
        east, north = self.fit.inverse(fitted.real, fitted.imag)
        places: Array = east + 1j * north
        return places

    def _add_coordinates(self, points: Sequence[ControlPoint], after_route: Array) -> None:
        old, new = _places(points)
        header = [tr("Point"), tr("Old X (north)"), tr("Old Y (east)")]
        if self.source is None:
            # A local grid's unit may be far longer than a metre.
            longest_unit = max(abs(self.fit.north_first[key]) for key in "cdef")
            columns = _as_given(old, _TENTHS_OF_MILLIMETRES + round(math.log10(max(longest_unit, 1))))
        else:
            is_geographic = np.abs(old).max() < 360 if isinstance(self.source, str) else self.source.is_geographic
            columns = _as_given(old, _FINEST_DEGREES if is_geographic else _TENTHS_OF_MILLIMETRES)
            columns += _north_first(after_route, _TENTHS_OF_MILLIMETRES)
            header += [tr("x after the route"), tr("y after the route")]
        columns += _as_given(new, _TENTHS_OF_MILLIMETRES)
        self.page.table([*header, tr("New X (north)"), tr("New Y (east)")], self._rows(points, columns))

    def _rows(self, points: Sequence[ControlPoint], columns: Sequence[_Column]) -> Iterator[list[str]]:
        table, places = np.column_stack([values for values, _ in columns]).tolist(), [one for _, one in columns]
        for point, values in zip(points, table):
            self.keep_going()
            yield [point.name, *map(metres_text, values, places)]


def _places(points: Sequence[ControlPoint]) -> tuple[Array, Array]:
    old_east, old_north, new_east, new_north = coordinates_of(points)
    return old_east + 1j * old_north, new_east + 1j * new_north


def _north_first(places: Array, decimals: int) -> list[_Column]:
    return [(places.imag, decimals), (places.real, decimals)]


def _as_given(places: Array, most_decimals: int) -> list[_Column]:
    """With three decimals, or as many more as they have."""
    enough = (
        decimals
        for decimals in range(_MILLIMETRES, most_decimals)
        if np.abs(np.round(places, decimals) - places).max() < 0.1 ** (most_decimals + 1)
    )
    return _north_first(places, next(enough, most_decimals))


def _error_header() -> list[str]:
    return [tr("Point"), tr("Fitted X"), tr("Fitted Y"), "ΔX", "ΔY"]


def _error_columns(given: Array, errors: Array) -> list[_Column]:
    fitted = _north_first(given - errors, _MILLIMETRES)
    return [*fitted, *_north_first(errors, _MILLIMETRES), (np.abs(errors), _MILLIMETRES)]
