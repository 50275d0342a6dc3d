"""A box that takes a point: typed, pasted or picked from the map."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvas

from ...core import GaussLambertError, System
from ...core.diagnosis.likely_causes import outside_report
from ...core.language import spaced
from ...core.point_text import ParsedPoint, parse_point
from . import formats
from .canvas import from_map
from .controls import Field


def understood(point: ParsedPoint) -> str:
    """The point as it was read, to the last digit that was typed."""
    places = 8 if point.system.is_geographic else 4
    values = [spaced(value, places).rstrip("0").rstrip(".") for value in (point.north, point.east)]
    if point.system.is_geographic:
        values = [f"{value}°" for value in values]
    parts = [f"{name} {value}".replace(" ", "\u00a0") for name, value in zip(formats.axis_names(point.system), values)]
    if point.height is not None:
        parts.append(f"H\u00a0{point.height:g}")
    return f"{point.system.name}: {', '.join(parts)}."


class PointField(Field):
    def __init__(self, name: str, hint: str, changed: Callable[[], None]) -> None:
        super().__init__(name, hint, changed)
        self._picked_text = self._picked_note = ""

    def point(self, system: System) -> ParsedPoint | None:
        """Its message says what was understood, and what is doubtful about it."""
        point = self.read(lambda text: parse_point(text, system))
        if point is None:
            return None
        note = self._picked_note if self.text() == self._picked_text else point.note
        warnings = [note] if point.is_guess else []
        if not point.system.lies_in(point.system.area, point.east, point.north):
            warnings.append(outside_report(point.system, point.system.area, point.east, point.north))
        self.message.say(understood(point) + ("" if point.is_guess else f" {note}"), warnings=warnings)
        return point

    def take_from_map(self, canvas: QgsMapCanvas, picked: QgsPointXY, system: System) -> None:
        try:
            east, north, self._picked_note = from_map(canvas, picked, system)
        except GaussLambertError as error:
            self.clear()
            self.fail(str(error))
            return
        self._picked_text = formats.typed_point(system, east, north)
        self.setText(self._picked_text)
