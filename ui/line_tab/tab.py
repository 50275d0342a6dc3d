"""The reduction of one line."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QApplication, QLabel

from ...core import GaussLambertError, System, get_system
from ...core.language import tr
from ...core.notation import format_angle, parse_number
from ...core.reduction.factor_table import town_points
from ...core.reduction.towns import TOWNS, Town
from ...core.routes.operation import accuracy_text
from ...processing.distortion.ground_height import SEA_LEVEL, Geoid
from .. import settings
from ..point_tab import point_results
from ..widgets.canvas import from_map
from ..widgets.controls import (
    Field,
    Message,
    Readout,
    Section,
    fill,
    labelled,
    narrow_combo,
    setting_box,
    side_by_side,
    stacked,
    tool_button,
)
from ..widgets.map_tab import MapTab
from ..widgets.point_field import PointField
from . import line_results
from .line_diagram import LineDiagram
from .line_results import Heights, Point


class LineTab(MapTab):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._awaited_end_of: Point | None = None
        self._notes: list[str] = []
        self.system = setting_box(settings.LINE_SYSTEM, tr("Grid"), self.refresh)
        modes = {"points": tr("Two points"), "place": tr("A distance and a place")}
        self.mode = setting_box(settings.LINE_MODE, tr("Line"), self.refresh, modes)
        self._picker.deactivated.connect(self._forget_start)
        self.start, self.end, self.place = (
            PointField(name, tr("Coordinates, or a sheet name"), self.refresh)
            for name in (tr("Start"), tr("End"), tr("Place"))
        )
        self.town = narrow_combo()
        self.town.addItem(tr("A point, and not a town"))
        for town in sorted(TOWNS):
            self.town.addItem(
                f"{town.name} ({format_angle(town.latitude_deg, 'dm', 1)}, h {town.ellipsoidal_height_m:g} m)",
                TOWNS.index(town),
            )
        self.town.setAccessibleName(tr("Town"))
        self.town.currentIndexChanged.connect(lambda: self.refresh())
        self.start_height = Field(tr("Height at the start (m)"), tr("start (m)"), self.refresh)
        self.end_height = Field(tr("Height at the end (m)"), tr("end (m)"), self.refresh)
        kinds = {SEA_LEVEL: tr("above sea level"), "ellipsoidal": tr("ellipsoidal")}
        self.height_kind = setting_box(settings.LINE_HEIGHTS, tr("The heights are"), self.refresh, kinds)
        self.distance = Field(tr("Measured slope distance (m)"), tr("measured, on the slope (m)"), self.refresh)
        self.copy = tool_button("copy", tr("Copy as a table"), self._copy)
        self.status, self.results = Message(), Readout()
        self._lay_out()
        self.refresh()

    def _lay_out(self) -> None:
        ends = [(QLabel(field.accessibleName()), field) for field in (self.start, self.end)]
        for label, _ in ends:
            label.setMinimumWidth(max(other.sizeHint().width() for other, _ in ends))
        self._two_points = stacked(side_by_side(*ends[0]), self.start.message, side_by_side(*ends[1]), self.end.message)
        self._one_place = stacked(self.town, self.place, self.place.message)
        fill(
            self,
            labelled((tr("Grid"), self.system), (tr("Line"), side_by_side(self.mode, self.pick))),
            self._two_points,
            self._one_place,
            labelled(
                (tr("Heights"), side_by_side(self.start_height, self.end_height)),
                ("", self.height_kind),
                (tr("Distance"), side_by_side(self.distance, self.copy)),
            ),
            self.start_height.message,
            self.end_height.message,
            self.distance.message,
            self.status,
            self.results,
            LineDiagram(),
        )

    @property
    def _grid(self) -> System:
        return get_system(self.system.currentData())

    @property
    def _has_two_points(self) -> bool:
        return bool(self.mode.currentData() == "points")

    def refresh(self) -> None:
        self.results.present()
        self.overlay.clear()
        self._notes = []
        self._two_points.setVisible(self._has_two_points)
        self._one_place.setVisible(not self._has_two_points)
        self.place.setVisible(not self.town.currentIndex())
        try:
            self.results.present(self._sections())
            self.status.say(warnings=list(dict.fromkeys(self._notes)))
        except GaussLambertError as error:
            self.status.say(error=str(error))
        self.copy.setEnabled(bool(self.results.sections))

    def _on_grid(self, field: PointField) -> tuple[Point | None, float | None]:
        """A box's point on the grid, and its height if it has one."""
        point = field.point(self._grid)
        if point is None:
            return None, None
        try:
            result = point_results.convert(point, self._grid)
        except GaussLambertError as error:
            field.fail(str(error))
            return None, None
        if point.system != self._grid:
            self._notes += result.warnings
            if result.operation.accuracy_m:
                self._notes.append(
                    f"{point.system.name} → {self._grid.name}. {accuracy_text(result.operation.accuracy_m)}"
                )
        return (result.east, result.north), point.height

    def _sections(self) -> list[Section]:
        numbers = self.start_height, self.end_height, self.distance
        first, second, distance = (field.read(parse_number) for field in numbers)
        town = TOWNS[self.town.currentData()] if self.town.currentIndex() and not self._has_two_points else None
        ends: list[tuple[Point | None, float | None]]
        if town:
            self.place.message.say()
            (east,), (north,) = town_points(self._grid, (town,))
            ends = [((float(east), float(north)), None)] * 2
        elif self._has_two_points:
            ends = [self._on_grid(self.start), self._on_grid(self.end)]
        else:
            ends = [self._on_grid(self.place)] * 2
        (start, start_z), (end, end_z) = ends
        known = list(dict.fromkeys(point for point in (start, end) if point))
        if known and not town and self.isVisible():
            self.overlay.show(self._grid, *np.transpose(known))
        if start is None or end is None or any(field.is_bad for field in numbers):
            return []
        heights = self._heights(
            start, end, start_z if first is None else first, end_z if second is None else second, town
        )
        if self._has_two_points:
            return line_results.between_points(self._grid, start, end, heights, distance)
        return line_results.at_place(self._grid, start, heights, 1000 if distance is None else distance)

    def _heights(
        self, start: Point, end: Point, first: float | None, second: float | None, town: Town | None
    ) -> Heights:
        given = [height for height in (first, second) if height is not None]
        if not given and town:
            height = town.ellipsoidal_height_m
            return Heights(
                height, height, tr("The town's mean height is {height} m above the ellipsoid.", height=f"{height:g}")
            )
        if not given:
            return Heights(0, 0, tr("No height was given, so the results are on the ellipsoid."))
        heights, notes = np.array([given[0], given[-1]]), [tr("The one height serves both ends.")] * (len(given) == 1)
        if self.height_kind.currentData() == SEA_LEVEL:
            geoid = Geoid(self._grid)
            heights = heights + geoid(*np.transpose([start, end]))
            notes += geoid.notes
        return Heights(float(heights[0]), float(heights[1]), " ".join(notes))

    def _clicked(self, point: QgsPointXY) -> None:
        if not self._has_two_points:
            self.town.setCurrentIndex(0)
            self.place.take_from_map(self._canvas, point, self._grid)
        elif self._awaited_end_of:
            self._awaited_end_of = None
            self.end.take_from_map(self._canvas, point, self._grid)
        else:
            self.end.clear()
            self.start.take_from_map(self._canvas, point, self._grid)
            self._awaited_end_of = self._on_grid(self.start)[0] if self.start.text() else None

    def _moved(self, point: QgsPointXY) -> None:
        if self._awaited_end_of:
            try:
                self.overlay.show(self._grid, *zip(self._awaited_end_of, from_map(self._canvas, point, self._grid)[:2]))
            except GaussLambertError:
                self.overlay.clear()

    def _forget_start(self) -> None:
        if self._awaited_end_of:
            self._awaited_end_of = None
            self.refresh()

    def _copy(self) -> None:
        QApplication.clipboard().setText(line_results.as_table(list(self.results.sections)))
        self.status.say(tr("Copied the table."), warnings=self._notes)
