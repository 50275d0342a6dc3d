"""A list as it would be read, and the button that converts it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QWidget

from ...core import GaussLambertError, get_system
from ...core.arrays import Array
from ...core.diagnosis import Candidate
from ...core.language import tr
from ...core.lists.preview import HEIGHT
from ...core.routes.planning import methods_between, missing_network_warning
from ...core.systems.areas import COUNTRIES, EUROPE, FINLAND, Area
from ...core.systems.datums import KKJ
from ...processing.coordinates.lists.convert_list import ConvertList
from ...processing.framework.choice_words import method_title
from .. import settings
from ..widgets.algorithm_run import AlgorithmRun, Outcome
from ..widgets.canvas import zoom_to
from ..widgets.choices import Choices, dropped_digits
from ..widgets.controls import (
    Message,
    choice_box,
    fill,
    labelled,
    offer,
    push_button,
    scrolled,
    select,
    side_by_side,
    system_box,
    tool_button,
)
from ..widgets.fold import Fold
from ..widgets.height_choice import HeightChange, HeightChoice, Stated, height_name
from ..widgets.map_tab import MapTab
from ..widgets.places import country_of
from ..widgets.readout import Card, Readout, Section
from . import list_results, roles
from .list_options import ListOptions, without_parameter_names
from .list_output import ListOutput
from .list_source import ListSource
from .preview_table import PreviewTable
from .reading import Reader, Reading

_READING_OPTIONS = (
    "FORMAT", "UNIT", "SEPARATOR", "OTHER_SEPARATOR", "DECIMAL", "HEADER", "TITLE_LINES", "ENCODING", "SHEET"
)  # fmt: skip


class ListTab(MapTab):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._algorithm = ConvertList().create()
        self._reader = Reader(self.refresh)
        self.reading: Reading | None = None
        self._columns: dict[str, str] = {}
        self._insisted_on: Reading | None = None
        self._viewed: object = None
        self._country: Area | None = None
        self._stated = Stated()
        self._run_parameters: dict[str, Any] = {}
        self.source = system_box(settings.LIST_SOURCE, tr("Source system"), self.refresh)
        self.target = system_box(settings.LIST_TARGET, tr("Target system"), self.refresh)
        self.input = ListSource(self._start_over)
        self.table = PreviewTable(self._give_role)
        self.status, self.choices = Message(), Choices(self.overlay, self._insist)
        self.answer, self.description, self.working = Readout(), Readout(), Readout()
        self.convert = push_button(tr("Convert the list"), self._convert, "coordinates")
        self.zoom = tool_button("zoom", tr("Zoom to the points"), self._zoom)
        self.run, self.outcome = AlgorithmRun("convertlist", self._finished), Message()
        self.heights = HeightChoice(settings.LIST_HEIGHTS, self.refresh)
        self.method = choice_box(tr("Method"), {}, self.refresh)
        self.options = ListOptions(self._algorithm, _READING_OPTIONS, self._change_reading)
        self.detect = push_button(tr("Detect everything again"), self._start_over)
        self.output = ListOutput(self._algorithm)
        self._lay_out()
        self.output.file.fileChanged.connect(lambda path: self.folds["output"].sum_up(Path(path).name))
        self.refresh()

    def _lay_out(self) -> None:
        self.card, self.foot = Card(self.answer), QWidget()
        fill(self.foot, side_by_side(self.convert, self.zoom, stretch=True), self.run, self.outcome, stretch=False)
        self.folds = {
            "height": Fold("list_height", tr("Heights"), self.heights),
            "output": Fold("list_output", tr("Layer and file"), self.output),
            "reading": Fold("list_reading", tr("How the list is read"), self.description, self.options, self.detect),
            "method": Fold("list_method", tr("Method and steps"), self.method, self.working),
        }
        form = scrolled(
            labelled((tr("From"), self.source), (tr("Into"), self.target)),
            self.input,
            self.table,
            self.status,
            self.choices,
            self.folds["height"],
            self.folds["output"],
            self.card,
            self.folds["reading"],
            self.folds["method"],
            margin=6,
        )
        # The button stays in sight, however many headings are open.
        fill(self, form, self.foot, margin=0, stretch=False)
        self.layout().setStretchFactor(form, 1)
        self.setAcceptDrops(True)
        self.setFocusProxy(self.input)

    def refresh(self) -> None:
        path, source, target = self.input.path, get_system(self.source.value()), get_system(self.target.value())
        if source.area.country in COUNTRIES:
            self._country = source.area.country
        # The height system is part of the reading: it may decide which column holds the heights.
        change = self.heights.change_in(self._country, self._stated)
        parameters = {"INPUT": str(path), "SOURCE": source.name, **change.parameters, **self.options.values}
        parameters.update(self._columns)
        reading = self.reading = self._reader.reading(parameters) if path else None
        if reading and not change.parameters and list_results.stated_heights(reading) != self._stated:
            self._stated = list_results.stated_heights(reading)
            self.refresh()
            return
        self._show_list(reading)
        offer(self.method, {method: method_title(method) for method in methods_between(source, target)})
        self.method.setVisible(self.method.count() > 1)
        usable = reading if reading and self._is_usable(reading) else None
        if usable and source.area.country not in COUNTRIES:
            country = country_of(source, float(np.median(usable.east)), float(np.median(usable.north)))
            if country != self._country:
                self._country = country
                self.refresh()
                return
        self._offer_run(self._present(usable, parameters, change) if usable else {})
        has_heights = reading and (HEIGHT in reading.preview.roles or change.parameters)
        has_content = {
            "height": self._country and has_heights,
            "output": self._run_parameters,
            "reading": path,
            "method": usable,
        }
        for key, fold in self.folds.items():
            fold.setVisible(bool(has_content[key]))
        heights = f"{height_name(change.source)} → {height_name(change.target)}" if change.parameters else ""
        self.folds["height"].sum_up(heights or tr("unchanged"))
        self._rate_finnish_files(
            in_finland=usable is not None and self._country == FINLAND,
            needed=(KKJ in (source.datum, target.datum) and source.datum != target.datum) or not self._run_parameters,
        )

    def _show_list(self, reading: Reading | None) -> None:
        """Its name and its rows, with all else cleared."""
        self.overlay.clear()
        self.choices.hide()
        self.status.say()
        self.answer.present()
        self.working.present()
        self.description.present([Section("", note=self._worded(reading.preview.description))] if reading else [])
        self.table.setEnabled(reading is not None)
        if reading:
            self.table.present(reading.preview)
        if self.input.path is None:
            self.input.message.say(tr("Open a list, drop its file here, or paste rows from a spreadsheet or a text."))
        else:
            state = list_results.summary(reading) if reading else tr("Reading…")
            self.input.message.say("\n".join([self.input.path.name, state]))

    def _worded(self, text: str) -> str:
        path = self.input.path
        return without_parameter_names(self._algorithm, text.replace(str(path), f"'{path.name}'") if path else text)

    def _is_usable(self, reading: Reading) -> bool:
        """If it is not, say why. Offer the systems that fit better."""
        system, unknown = reading.system, reading.unknown
        choices = list_results.system_choices(reading, self._take)
        if reading is self._insisted_on:
            return True
        if reading.fits:
            if choices:
                self.choices.offer("", choices)
        elif len(reading.east):
            self.choices.offer(
                tr("In {system}, the points lie outside {area}.", system=system.title, area=system.area.name),
                choices,
                note=dropped_digits(system, reading.candidates, unknown.east, unknown.north) if unknown else "",
                can_insist=bool(np.any(system.lies_in(EUROPE, reading.east, reading.north))),
            )
        else:
            first_problem = next((row.problem for row in reading.preview.rows if row.problem), "")
            refusal = self._worded(reading.preview.refusal)
            self.choices.offer(refusal or f"{tr('No row gives a point.')} {first_problem}", choices)
        return reading.fits

    def _present(self, reading: Reading, parameters: dict[str, Any], change: HeightChange) -> dict[str, Any]:
        """Show the points and the first result, and give the parameters of the run, if it would get anywhere."""
        doubts = [self._worded(doubt) for doubt in list_results.doubts(reading)]
        self.status.say(warnings=doubts)
        if self.isVisible():
            self.overlay.show(reading.system, *self._drawn(reading), joined=False)
            self._bring_into_view(reading)
        if change.parameters and HEIGHT not in reading.preview.roles:
            parameters = {name: value for name, value in parameters.items() if name not in change.parameters}
            parameters["HEIGHT_COLUMN"] = "none"
        target, method = get_system(self.target.value()), self.method.currentData()
        try:
            sections, working = list_results.first_point(reading, target, method, change)
        except GaussLambertError as error:
            self.status.say(warnings=doubts, error=self._worded(str(error)))
            return {}
        self.answer.present(sections)
        self.working.present([Section("", note=working)])
        outside = {"ALLOW_OUTSIDE": True} if reading is self._insisted_on else {}
        return {**parameters, "TARGET": target.name, "METHOD": method, **outside}

    def _bring_into_view(self, reading: Reading) -> None:
        """Once for a list in a system, and only if the map shows none of its points."""
        is_new, self._viewed = self._viewed != (self.input.path, reading.system), (self.input.path, reading.system)
        if is_new and self.overlay.is_out_of_view:
            self._zoom()

    def _drawn(self, reading: Reading) -> tuple[Array, Array]:
        """A stray point may have no place on the map, and would spoil the zoom."""
        area = reading.system.area if reading.fits else EUROPE
        inside = reading.system.lies_in(area, reading.east, reading.north)
        return reading.east[inside], reading.north[inside]

    def _offer_run(self, parameters: dict[str, Any]) -> None:
        if parameters != self._run_parameters:
            self.outcome.say()
        self._run_parameters = parameters
        self.convert.setEnabled(bool(parameters) and not self.run.is_running)
        self.card.setVisible(bool(parameters))
        self.foot.setVisible(bool(parameters) or self.run.is_running)

    def _start_over(self) -> None:
        self.options.reset()
        self.heights.forget()
        self.output.file.setFilePath("")
        self._change_reading()

    def _change_reading(self) -> None:
        """The columns may now be others."""
        self._columns, self._stated = {}, Stated()
        self.refresh()

    def _give_role(self, column: int, role: str) -> None:
        if self.reading:
            self._columns = roles.with_role(self._columns, self.reading.preview.roles, column, role)
            self._stated = Stated()
            self.refresh()

    def _take(self, columns: dict[str, str], candidate: Candidate) -> None:
        self._columns = {**self._columns, **columns}
        select(self.source, candidate.system.name)
        self.refresh()

    def _insist(self) -> None:
        self._insisted_on = self.reading
        self.refresh()

    def _zoom(self) -> None:
        try:
            if self.reading:
                zoom_to(self._canvas, self.reading.system, *self._drawn(self.reading))
        except GaussLambertError as error:
            self.outcome.say(error=str(error))

    def _convert(self) -> None:
        self.refresh()
        # The file may have changed since it was shown, and then the user must see it anew.
        if not self._run_parameters:
            return
        self.outcome.say()
        self.run.start({**self._run_parameters, **self.output.parameters})
        self.convert.setEnabled(False)

    def _finished(self, outcome: Outcome) -> None:
        self._offer_run(self._run_parameters)
        self.foot.show()
        notes = [tr("Added the points as a new layer.")] if outcome.results else []
        if outcome.results.get("OUTPUT_FILE"):
            notes.append(tr("Saved as {path}.", path=outcome.results["OUTPUT_FILE"]))
        shown = [missing_network_warning(), *(list_results.doubts(self.reading) if self.reading else ())]
        warnings = [self._worded(text) for text in outcome.warnings if text not in shown]
        self.outcome.say("\n".join(notes), warnings=warnings, error=self._worded(outcome.error))

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.input.paste.click()
        else:
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: Any) -> None:
        if event.mimeData().hasUrls() or event.mimeData().hasText():
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: Any) -> None:
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        self.input.take(event.mimeData())

    def remove(self) -> None:
        self.run.remove()
        self._reader.remove()
        super().remove()
