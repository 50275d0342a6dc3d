"""The point calculator."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsPointXY, QgsProcessingUtils, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QLabel, QWidget

from ...core import GaussLambertError, InputError, System, get_system
from ...core.language import tr
from ...core.notation import format_number, parse_angle, parse_number
from ...core.point_text import ParsedPoint
from ...core.routes.planning import methods_between
from ...core.systems.areas import ESTONIA, FINLAND
from ...core.worksheet_1947 import worksheet
from ...processing.coordinates.worksheet_page import worksheet_page
from .. import settings
from ..widgets import formats
from ..widgets.canvas import zoom_to
from ..widgets.controls import (
    Field,
    Message,
    Readout,
    Section,
    fill,
    labelled,
    narrow_combo,
    select,
    setting_box,
    side_by_side,
    stacked,
    tool_button,
)
from ..widgets.map_tab import MapTab
from ..widgets.point_field import PointField
from . import point_results, scratch_layer
from .point_results import Converted


class _Shown(NamedTuple):
    point: ParsedPoint
    result: Converted
    height: str | None


class PointTab(MapTab):
    systemsChanged = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._shown: _Shown | None = None
        self.source = setting_box(settings.SOURCE, tr("Source system"), self._systems_changed)
        self.target = setting_box(settings.TARGET, tr("Target system"), self._systems_changed)
        self.method = narrow_combo()
        self.method.activated.connect(lambda: self.refresh())
        self.text = PointField(tr("Point"), tr("Coordinates, or a sheet name"), self.refresh)
        self.swap = tool_button("swap", tr("Swap the source and the target"), self._swap)
        self.height_field = Field(tr("Height (m)"), tr("Height (m)"), self.refresh)
        names = {name: name for name in settings.SOURCE_HEIGHT.options} | {"ellipsoidal": tr("ellipsoidal")}
        self.source_height = setting_box(settings.SOURCE_HEIGHT, tr("Source heights (Finland)"), self.refresh, names)
        self.target_height = setting_box(settings.TARGET_HEIGHT, tr("Target heights (Finland)"), self.refresh, names)
        self.declination = Field(tr("Declination (Nek)"), tr("east +, for Kok"), self.refresh)

        self.copy = self._action(
            "copy", tr("Copy the result"), lambda shown: self._copy(shown.result.operation.target.name)
        )
        self.zoom = self._action("zoom", tr("Zoom to the point"), self._zoom)
        self.mark = tool_button("marker", tr("Mark the point on the map"), self._toggle_marker, checkable=True)
        self.mark.setChecked(settings.MARKER.get() == "yes")
        self.add = self._action("add", tr("Add the point to a scratch layer"), self._add)
        self.worksheet = self._action("worksheet", tr("Open the computation sheet of 1947"), self._open_worksheet)
        self.status, self.coordinates, self.distortion, self.details = Message(), Readout(), Readout(), Readout()
        self.coordinates.linkActivated.connect(self._copy)
        self._lay_out()
        self.refresh()

    def _lay_out(self) -> None:
        self.heights = stacked(
            side_by_side(self.height_field, self.source_height, QLabel("→"), self.target_height),
            self.height_field.message,
        )
        self._compass = stacked(labelled((tr("Declination (Nek)"), self.declination)), self.declination.message)
        fill(
            self,
            labelled(
                (tr("Source"), side_by_side(self.source, self.swap)),
                (tr("Target"), self.target),
                (tr("Method"), self.method),
            ),
            side_by_side(self.text, self.pick),
            self.text.message,
            self.heights,
            side_by_side(self.copy, self.zoom, self.mark, self.add, self.worksheet, stretch=True),
            self.status,
            self.coordinates,
            self.distortion,
            self._compass,
            self.details,
        )
        self.setFocusProxy(self.text)
        self.text.returnPressed.connect(self.copy.click)

    @property
    def source_system(self) -> System:
        return get_system(self.source.currentData())

    @property
    def target_system(self) -> System:
        return get_system(self.target.currentData())

    def _clicked(self, point: QgsPointXY) -> None:
        self.text.take_from_map(self._canvas, point, self.source_system)

    def _systems_changed(self) -> None:
        self.refresh()
        self.systemsChanged.emit()

    def refresh(self) -> None:
        self._shown = None
        for readout in self.coordinates, self.distortion, self.details:
            readout.present()
        self.status.say()
        point = self.text.point(self.source_system)
        self._offer_methods(point.system if point else self.source_system)
        in_finland = FINLAND in point_results.countries_of(point) if point else self.source_system.area == FINLAND
        self.heights.setVisible(in_finland and (point.system if point else self.source_system).area != ESTONIA)
        self.height_field.setEnabled(not point or point.height is None)
        try:
            if point:
                self._present(point)
        except GaussLambertError as error:
            self.status.say(error=str(error))
        self._compass.setVisible(bool(self.distortion.sections))
        for button in self.copy, self.zoom, self.add:
            button.setEnabled(self._shown is not None)
        self.worksheet.setEnabled(
            bool(self._shown and point and point_results.worksheet_target(point, self.target_system))
        )
        self._draw_marker()

    def _offer_methods(self, source: System) -> None:
        chosen, offered = self.method.currentData(), methods_between(source, self.target_system)
        self.method.clear()
        for method in offered:
            self.method.addItem(method, method)
        select(self.method, chosen)
        self.method.setEnabled(len(offered) > 1)

    def _present(self, point: ParsedPoint) -> None:
        result = point_results.convert(point, self.target_system, self.method.currentData())
        height, height_sections = self._height(point)
        main = point_results.coordinates_section(result, is_main=True)
        self.coordinates.present([main, *height_sections, *point_results.favourite_sections(point, result)])
        declination = self.declination.read(lambda text: parse_angle(text).degrees)
        distortion = point_results.distortion_section(point, result, declination)
        self.distortion.present([distortion] if distortion else [])
        method = Section(tr("Method"), note=result.operation.description)
        self.details.present([*point_results.sheet_sections(point), method])
        self._shown = _Shown(point, result, height)

    def _height(self, point: ParsedPoint) -> tuple[str | None, list[Section]]:
        typed = self.height_field.read(parse_number) if point.height is None else point.height
        if self.heights.isHidden():
            text = None if point.height is None else format_number(point.height, 3)
            return text, [Section("", [(tr("Height (unchanged)"), text)])] if text else []
        if typed is None:
            return None, []
        try:
            systems = self.source_height.currentData(), self.target_height.currentData()
            text, section = point_results.converted_height(point, typed, *systems)
        except GaussLambertError as error:
            self.height_field.fail(str(error))
            return None, []
        return text, [section]

    def _action(self, icon_name: str, name: str, act: Callable[[_Shown], None]) -> QWidget:
        def clicked() -> None:
            try:
                if self._shown:
                    act(self._shown)
            except (GaussLambertError, OSError) as error:
                self.status.say(error=str(error))

        return tool_button(icon_name, name, clicked)

    def _copy(self, system_name: str) -> None:
        if self._shown:
            point, result, height = self._shown
            is_main = system_name == result.operation.target.name
            text = (result if is_main else point_results.convert(point, system_name)).copied(height)
            QApplication.clipboard().setText(text)
            self.status.say(tr("Copied: {text}", text=text))

    def _swap(self) -> None:
        """The result becomes the input."""
        source, target, text = self.source_system, self.target_system, self.text.text()
        if self._shown:
            point, result, height = self._shown
            source, text = point.system, formats.typed_point(target, result.east, result.north)
            text += f" H {height}" if height else ""
        heights = self.target_height.currentData(), self.source_height.currentData()
        method = self.method.currentData()
        select(self.source, target.name)
        select(self.target, source.name)
        select(self.source_height, heights[0])
        select(self.target_height, heights[1])
        self.text.setText(text)
        select(self.method, method)
        self.refresh()

    def _zoom(self, shown: _Shown) -> None:
        point = shown.point
        zoom_to(self._canvas, point.system, *(point.sheet.outline if point.sheet else (point.east, point.north)))

    def _toggle_marker(self) -> None:
        settings.MARKER.set("yes" if self.mark.isChecked() else "no")
        self._draw_marker()

    def _draw_marker(self) -> None:
        if self._shown and self.mark.isChecked() and self.isVisible():
            point = self._shown.point
            self.overlay.show(point.system, point.east, point.north)
        else:
            self.overlay.clear()

    def _add(self, shown: _Shown) -> None:
        height = float(shown.height) if shown.height else None
        layer = scratch_layer.add_point(QgsProject.instance(), self.text.text(), shown.result, height)
        self.status.say(tr("Added to '{layer}'.", layer=layer.name()))

    def _open_worksheet(self, shown: _Shown) -> None:
        point = shown.point
        target = point_results.worksheet_target(point, self.target_system) or self.target_system
        path = Path(QgsProcessingUtils.generateTempFilename("worksheet.html"))
        path.write_text(str(worksheet_page(worksheet(point.system, target, point.east, point.north))), encoding="utf-8")
        if not QDesktopServices.openUrl(QUrl.fromLocalFile(str(path))):
            raise InputError(tr("No browser opened. The page is in {path}.", path=path))
