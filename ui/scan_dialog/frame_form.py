"""Which frame the scan has: a sheet's name, or a system and four edges."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path

from qgis.PyQt.QtWidgets import QComboBox, QTabWidget, QWidget

from ...core import GaussLambertError, get_system
from ...core.language import tr
from ...core.scans.sheet_frame import Frame
from ...core.sheets import DIVISIONS, Sheet, SheetNameError
from ...core.sheets.names import only_sheet
from ...processing.framework.choice_words import option_title, scale_title
from ...processing.framework.parameters import SOURCE_SYSTEMS
from ...processing.scans.given_frame import EDGES, FROM_NAME, frame_of_edges
from ..settings import any_system
from ..widgets.controls import Field, Message, choice_box, fill, labelled, narrow_combo, select
from ..widgets.system_picker import SystemPicker


class FrameForm(QTabWidget):
    def __init__(self, changed: Callable[[], None]) -> None:
        super().__init__()
        self._changed = changed
        self.frame: Frame | None = None
        self.sheet: Sheet | None = None
        self.parameters: dict[str, str] = {}
        """The same, for ``placescan``."""
        self._choices: list[Sheet] = []
        self._meanings: list[Sheet] = []
        """Of the file's name, if it has several."""

        self.name = Field(tr("Map sheet"), "O-35-54, 2123 09, L4133A", self._read)
        self.division = division_box(tr("Division"), self._read)
        self.choice = narrow_combo()
        self.choice.setAccessibleName(tr("The sheets that fit"))
        self.choice.activated.connect(self._take_choice)
        self.choice.hide()
        named = labelled((tr("Map sheet"), self.name), (tr("Division"), self.division))
        self._add_tab(tr("Sheet's name"), named, self.name.message, self.choice)

        self.system, self.message = SystemPicker(SOURCE_SYSTEMS, takes_own=any_system), Message()
        self.system.changed.connect(lambda: self._read())
        self.edges = {
            name: Field(tr(EDGES[name]), "", self._read) for name in ("NORTH_MAX", "NORTH_MIN", "EAST_MIN", "EAST_MAX")
        }
        rows = [(tr(EDGES[name]), field) for name, field in self.edges.items()]
        self._add_tab(tr("Frame's edges"), labelled((tr("System"), self.system), *rows), self.message)
        self.currentChanged.connect(lambda: self._read())

    def _add_tab(self, title: str, *widgets: QWidget) -> None:
        page = QWidget()
        fill(page, *widgets)
        self.addTab(page, title)

    def add_under_name(self, widget: QWidget) -> None:
        layout = self.widget(0).layout()
        layout.insertWidget(layout.indexOf(self.choice) + 1, widget)

    def clear_frame(self) -> None:
        """Nothing that placed the last sheet may stay to misplace the next."""
        for field in self.name, *self.edges.values():
            field.clear()
        self._meanings = []
        select(self.division, FROM_NAME)

    def start_file(self, path: Path, known: Mapping[str, str]) -> None:
        """What is ``known`` is given as ``parameters`` are, and may be a division alone or nothing."""
        self.clear_frame()
        self._meanings = _meanings_of(path.name)
        select(self.division, known.get("DIVISION", FROM_NAME))
        if "SOURCE" in known:
            self.setCurrentIndex(1)
            self.system.set_value(known["SOURCE"])
            for name, field in self.edges.items():
                field.setText(known.get(name, ""))
        elif "SHEET" in known:
            self.setCurrentIndex(0)
            self.name.setText(known["SHEET"])
        else:
            self._take_file_name(path)

    def _take_file_name(self, path: Path) -> None:
        try:
            sheet = self._find(path.name)
        except SheetNameError as error:
            if error.is_meant:
                self.setCurrentIndex(0)
                self.name.setText(path.name)
            return
        self.setCurrentIndex(0)
        self.name.setText(path.name)
        with suppress(SheetNameError):
            if self._find(sheet.name) == sheet:
                self.name.setText(sheet.name)

    @property
    def _division(self) -> str | None:
        return None if self.division.currentData() == FROM_NAME else str(self.division.currentData())

    def _read(self) -> None:
        self.frame, self.sheet, self.parameters = None, None, {}
        if self.currentIndex() == 0:
            self._read_name()
        else:
            self._read_edges()
        self._changed()

    def _read_name(self) -> None:
        self._choices = []
        sheet = self.name.read(self._find)
        # A folder or a country may have settled the name wrongly.
        if sheet in self._meanings:
            self._choices = self._meanings
        self.choice.clear()
        self.choice.addItems([tr("Choose the sheet…"), *map(_title, self._choices)])
        self.choice.setVisible(bool(self._choices))
        if self._choices:
            self.name.message.say(warnings=[tr("This name fits more than one sheet.")])
        if sheet:
            self.frame, self.sheet = Frame.of_sheet(sheet), sheet
            self.parameters = {"SHEET": sheet.name, "DIVISION": sheet.division.name}
            drawn = tr("Drawn in: {system}.", system=self.frame.plane.title)
            others = "; ".join(_title(one) for one in self._choices if one != sheet)
            warnings = [tr("The file's name also fits {sheets}.", sheets=others)] if others else []
            self.name.message.say(f"{_title(sheet)}. {drawn}", warnings=warnings)

    def _find(self, text: str) -> Sheet:
        try:
            return only_sheet(text, self._division)
        except SheetNameError as error:
            self._choices = error.choices
            raise

    def _take_choice(self, index: int) -> None:
        if index:
            sheet = self._choices[index - 1]
            self.take(sheet.name, sheet.division.name)

    def take(self, name: str, division: str) -> None:
        select(self.division, division)
        self.name.setText(name)

    def _read_edges(self) -> None:
        edges = {name: field.text().strip() for name, field in self.edges.items()}
        self.message.say()
        if self.system.value() and all(edges.values()):
            try:
                self.frame = frame_of_edges(get_system(self.system.value()), edges)
                self.parameters = {"SOURCE": self.system.value(), **edges}
            except GaussLambertError as error:
                self.message.say(error=str(error))


def division_box(name: str, changed: Callable[[], None]) -> QComboBox:
    options = FROM_NAME, *(one.name for one in DIVISIONS)
    return choice_box(name, {option: option_title("DIVISION", option) for option in options}, changed)


def _meanings_of(text: str) -> list[Sheet]:
    try:
        only_sheet(text, None)
    except SheetNameError as error:
        return error.choices
    return []


def _title(sheet: Sheet) -> str:
    return f"{sheet.name}: {sheet.division.title}, {scale_title(sheet.scale)}"
