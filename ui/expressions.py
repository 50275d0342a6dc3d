"""The expression functions. NULL in gives NULL out, and bad input is an evaluation error that says why."""

from __future__ import annotations

import math
from collections.abc import Callable
from html import escape
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsExpression, QgsExpressionFunction, QgsGeometry, QgsMessageLog

from ..core import GaussLambertError, InputError, System, Transformation, get_system, wkb
from ..core.language import tr
from ..core.sheets import find_sheet, get_division
from ..core.systems.zones import in_other_zones, other_zone_reason
from ..processing.layers.geometry import geometry_from
from ..processing.official_data import installed_transformation

GROUP = "Gauss-Lambert"
_registered: list[_Function] = []
_logged: set[str] = set()


class _Function(QgsExpressionFunction):
    def __init__(self, body: Callable[..., Any], arguments: str, summary: str, example: str) -> None:
        names = arguments.split()
        help_text = (
            f"<h3>{body.__name__}({', '.join(names)})</h3><p>{escape(summary)}</p>"
            f"<h4>{escape(tr('Example'))}</h4><p><code>{escape(example, quote=False)}</code></p>"
        )
        super().__init__(body.__name__, [QgsExpressionFunction.Parameter(name) for name in names], GROUP, help_text)
        self._body = body

    def func(self, values: list[Any], context: Any, parent: QgsExpression, node: Any) -> Any:
        if any(isinstance(value, QgsGeometry) and value.isNull() for value in values):
            return None
        try:
            return self._body(*values)
        except GaussLambertError as error:
            parent.setEvalErrorString(str(error))
            return None

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()


def _log_once(text: str, level: Any) -> None:
    """An expression has no log of its own, so the method and its warnings go to QGIS's."""
    if text not in _logged:
        _logged.add(text)
        QgsMessageLog.logMessage(text, GROUP, level, level == Qgis.MessageLevel.Warning)


def _operation(source: str | System, target: str | System) -> Transformation:
    operation = installed_transformation(source, target)
    _log_once(operation.description, Qgis.MessageLevel.Info)
    for warning in operation.warnings:
        _log_once(warning, Qgis.MessageLevel.Warning)
    return operation


def _geometry(value: object) -> QgsGeometry:
    if not isinstance(value, QgsGeometry):
        raise InputError(tr("The first argument must be a geometry, not '{value}'.", value=value))
    return value


def _position(value: object) -> tuple[float, float]:
    shape = _geometry(value).constGet()
    if shape.isEmpty():
        return math.nan, math.nan
    centre = shape.centroid()
    return centre.x(), centre.y()


def gl_transform(geometry: object, source: str, target: str) -> QgsGeometry:
    operation, vertices = _operation(source, target), wkb.Vertices([_geometry(geometry).asWkb().data()])
    east, north = operation(vertices.east, vertices.north)
    if np.isnan(east).any():
        reason = next(filter(None, operation.failures(vertices.east, vertices.north)))
        raise InputError(tr("The point can't be converted: {reason}.", reason=reason))
    for caution in operation.cautions(vertices.east, vertices.north):
        _log_once("gl_transform: " + tr("The point: {caution}.", caution=caution), Qgis.MessageLevel.Warning)
    heights = vertices.z + operation.height_shift_m if operation.height_shift_m else None
    return geometry_from(vertices.rewritten(east, north, heights)[0])


def _number(value: float) -> float | None:
    return None if math.isnan(value) else value


def _in_own_zone(point: object, grid: System) -> tuple[float, float]:
    east, north = _position(point)
    number = next(iter(in_other_zones(grid, np.array([east]), np.array([north]))), None)
    if number is not None:
        raise InputError(tr("The point can't be converted: {reason}.", reason=other_zone_reason(grid, number)))
    return east, north


def gl_scale_factor(point: object, system: str) -> float | None:
    grid = get_system(system)
    grid.require_conformal()
    return _number(grid.factors(*_in_own_zone(point, grid)).scale)


def gl_convergence(point: object, system: str) -> float | None:
    grid = get_system(system)
    return _number(grid.factors(*_in_own_zone(point, grid)).convergence_deg)


def gl_sheet(point: object, system: str, division: str, scale: object) -> str | None:
    chosen = get_division(division)
    level, operation, given = chosen.level(str(scale)), _operation(system, chosen.system), _position(point)
    position = operation(*given)
    if math.isnan(position[0]) and not math.isnan(given[0]):
        reason = tr("The point can't be converted: {reason}.", reason=operation.failures(*given)[0])
        _log_once(f"gl_sheet: {reason}", Qgis.MessageLevel.Warning)
    return next((sheet.name for sheet in chosen.sheets_at(*position) if sheet.level is level), None)


def gl_sheet_geometry(name: str) -> QgsGeometry:
    sheet = find_sheet(name)
    east, north = _operation(sheet.system, sheet.division.system)(*sheet.outline)
    return geometry_from(wkb.polygons(east[None], north[None])[0])


def register() -> None:
    centroid = tr("Of a line or polygon, the centroid is taken.")
    _registered[:] = [
        _Function(
            gl_transform,
            "geometry source target",
            tr(
                "Converts a geometry between two of the plugin's systems by the method 'best'. The steps, the accuracy "
                "and any warning go to the message log."
            )
            + " "
            + tr("An own system is 'user:' and its name, and its height shift changes Z."),
            "gl_transform(make_point(-4759.72, -32800.92), 'Gauss-Lambert-North', 'L-EST97')",
        ),
        _Function(
            gl_scale_factor,
            "point system",
            tr("The grid's scale factor at a point of that grid.") + " " + centroid,
            "gl_scale_factor(make_point(500000, 6800000), 'ETRS-TM35FIN') → 0.9996",
        ),
        _Function(
            gl_convergence,
            "point system",
            tr("The meridian convergence in degrees, positive east of the central meridian.") + " " + centroid,
            "gl_convergence(make_point(542000, 6589000), 'L-EST97') → 0.632211",
        ),
        _Function(
            gl_sheet,
            "point system division scale",
            tr("The name of the map sheet that holds a point, or NULL off the grid.") + " " + centroid,
            "gl_sheet(make_point(542000, 6589000), 'L-EST97', 'Estonia', '1:10000') → '63.843'",
        ),
        _Function(
            gl_sheet_geometry,
            "name",
            tr(
                "The polygon of a map sheet, in its division's own system: L-EST97, ETRS-TM35FIN, YKJ or, for a Soviet "
                "sheet, the degrees of Pulkovo1942."
            ),
            "gl_sheet_geometry('V3133A')",
        ),
    ]
    for function in _registered:
        QgsExpression.registerFunction(function)


def unregister() -> None:
    for function in _registered:
        QgsExpression.unregisterFunction(function.name())
    _registered.clear()
    _logged.clear()
