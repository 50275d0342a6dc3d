"""What the point tab has to say about a point, as sections of a readout."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...core import SYSTEMS, GaussLambertError, InputError, System, Transformation
from ...core.language import tr
from ...core.notation import format_number
from ...core.point_text import ParsedPoint
from ...core.reduction.lines import ppm_of
from ...core.routes.operation import accuracy_text
from ...core.sheets import DIVISIONS
from ...core.short_formulas import kok_deg, nak_deg
from ...core.systems.areas import COUNTRIES, Area
from ...core.worksheet_1947 import has_worksheet
from ...processing.official_data import installed_transformation
from .. import settings
from ..widgets import formats
from ..widgets.controls import Section


class Converted(NamedTuple):
    operation: Transformation
    east: float
    north: float
    warnings: list[str]

    def copied(self, height: str | None = None) -> str:
        return formats.copied_point(self.operation.target, self.east, self.north, self.operation.accuracy_m, height)


def convert(point: ParsedPoint, target: str | System, method: str = "best") -> Converted:
    operation = installed_transformation(point.system, target, method)
    east, north = operation(point.east, point.north)
    if math.isnan(east):
        raise InputError(
            tr("The point can't be converted: {reason}.", reason=operation.failures(point.east, point.north)[0])
        )
    cautions = [tr("The point: {caution}.", caution=text) for text in operation.cautions(point.east, point.north)]
    return Converted(operation, east, north, [*operation.warnings, *cautions])


def countries_of(point: ParsedPoint) -> list[Area]:
    """The one whose outline holds the point, or else those whose margin does."""
    place = point.system.to_geographic(point.east, point.north)
    return [one for one in COUNTRIES if one.contains(*place)] or [one for one in COUNTRIES if one.box.contains(*place)]


def coordinates_section(result: Converted, *, is_main: bool) -> Section:
    system, accuracy = result.operation.target, result.operation.accuracy_m
    rows = formats.coordinate_rows(system, result.east, result.north, accuracy)
    note = accuracy_text(accuracy) if is_main or accuracy else ""
    return Section(system.name, rows, note, result.warnings, system.name, stressed=is_main)


def favourite_sections(point: ParsedPoint, main: Converted) -> list[Section]:
    """Each warning is given once."""
    sections, said = [], set(main.warnings)
    for name in settings.favourites():
        if name not in (main.operation.target.name, point.system.name):
            try:
                result = convert(point, name)
                fresh = [warning for warning in result.warnings if warning not in said]
                sections.append(coordinates_section(result._replace(warnings=fresh), is_main=False))
                said.update(fresh)
            except GaussLambertError as error:
                sections.append(Section(name, warnings=[str(error)]))
    return sections


def converted_height(point: ParsedPoint, height: float, source: str, target: str) -> tuple[str, Section]:
    """The new height as text, and its section."""
    operation = installed_transformation(point.system, point.system, "best", source, target)
    new = operation(point.east, point.north, height)[2]
    if math.isnan(new):
        reason = operation.failures(point.east, point.north, height)[0]
        raise InputError(tr("The height can't be converted: {reason}.", reason=reason))
    text = format_number(new, formats.decimals(operation.height_accuracy_m))
    note = "\n".join(step.description for step in operation.height_steps)
    return text, Section("", [(tr("Height ({system})", system=target), text)], note, stressed=True)


def distortion_section(point: ParsedPoint, result: Converted, declination_deg: float | None) -> Section | None:
    """Of the target's grid or, if that is in degrees, the source's."""
    system, east, north = result.operation.target, result.east, result.north
    if system.is_geographic:
        system, east, north = point.system, point.east, point.north
    if system.is_geographic:
        return None
    factors, rows = system.factors(east, north), []
    if system.projection.conformal:
        scale = format_number(factors.scale, 8 + int(settings.EXTRA_DIGITS.get()))
        rows = [(tr("Scale factor"), scale), (tr("Distortion"), formats.small(ppm_of(factors.scale), 1, " ppm"))]
    gamma = factors.convergence_deg
    rows += [(tr("Convergence"), formats.direction(gamma)), ("Nak", formats.direction(nak_deg(gamma)))]
    if declination_deg is not None:
        rows.append(("Kok", formats.direction(kok_deg(gamma, declination_deg))))
    return Section(
        tr("The grid of {system}", system=system.name), rows, "" if system.projection.conformal else system.why_no_scale
    )


def sheet_sections(point: ParsedPoint) -> list[Section]:
    sections, countries = [], countries_of(point)
    for division in DIVISIONS:
        if division.system.area not in countries:
            continue
        title = tr("Sheets: {division}", division=division.name)
        try:
            there = convert(point, division.system)
        except GaussLambertError as error:
            sections.append(Section(title, warnings=[str(error)]))
            continue
        # A square smaller than the shift's accuracy would be a guess.
        sheets = [
            one for one in division.sheets_at(there.east, there.north) if one.level.width > there.operation.accuracy_m
        ]
        sections += [Section(title, [(sheet.scale, sheet.name) for sheet in sheets])] if sheets else []
    return sections


def worksheet_target(point: ParsedPoint, target: System) -> System | None:
    """The chosen target if the 1947 sheet leads there, or else the nearest Gauss-Krüger zone that it does."""
    if has_worksheet(point.system, target):
        return target
    zones = [one for one in SYSTEMS if has_worksheet(point.system, one)]
    if len({zone.projection.meridian_deg for zone in zones}) < 2:
        return None
    longitude = point.system.to_geographic(point.east, point.north)[0]
    return min(zones, key=lambda zone: abs(zone.projection.meridian_deg - longitude))
