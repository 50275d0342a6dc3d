"""Open a scan, click its four corners, press Place."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QFileDialog,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QMessageBox,
    QWidget,
)

from ...core import GaussLambertError, InputError, get_system
from ...core.diagnosis.likely_causes import outside_report
from ...core.language import tr
from ...core.notices import worded
from ...core.routes.operation import accuracy_text
from ...core.scans.sheet_frame import Frame
from ...core.scans.sheet_frame_corners import CORNER_NAMES, FrameFit, corners_text
from ...processing.framework.choice_words import option_title
from ...processing.framework.manual import page_url
from ...processing.framework.parameters import ALL_SYSTEMS
from ...processing.framework.resources import icon
from ...processing.scans.raster_algorithm import RESAMPLINGS
from ..settings import FileSetting, Setting, any_system
from ..widgets.algorithm_run import AlgorithmRun, Outcome
from ..widgets.canvas import Overlay, zoom_to
from ..widgets.controls import Message, labelled, push_button, scrolled, setting_box, system_box
from ..widgets.formats import shown
from .corners import Corners
from .folder import SUFFIXES, next_scan, output_name
from .frame_form import FrameForm
from .picture import Loader, Picture
from .views import CornerView, ScanView

_TARGET = Setting("scan_target", ALL_SYSTEMS, "", any_system)
_RESAMPLING = Setting("scan_resampling", RESAMPLINGS, RESAMPLINGS[0])
_LAST_FOLDER = FileSetting("scan_folder")


class ScanDialog(QDialog):
    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow())
        self.setWindowTitle(tr("Place a scanned map sheet"))
        self.setWindowIcon(icon("scans"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.setAcceptDrops(True)
        self._canvas = iface.mapCanvas()
        self.outline = Overlay(self._canvas)
        self.picture: Picture | None = None
        self._path: Path | None = None
        self._loader: Loader | None = None
        self._shown_frame: Frame | None = None

        self.corners = Corners()
        self.view, self.corner_views = ScanView(self.corners), [CornerView(self.corners, index) for index in range(4)]
        self.prompt, self._file_name, self.message = _plain_label(bold=True), _plain_label(bold=False), Message()
        self.form = FrameForm(self._frame_changed)
        self.target = system_box(_TARGET, tr("Target system"), self._refresh)
        self.resampling = setting_box(
            _RESAMPLING, tr("Resampling"), self._refresh, lambda option: option_title("RESAMPLING", option)
        )
        self.clip, self.folder = QCheckBox(tr("Cut the margins away")), QgsFileWidget()
        self.clip.setChecked(True)
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.lineEdit().setPlaceholderText(tr("beside the scan"))
        self.run = AlgorithmRun("placescan", self._placed)
        self.open_button = push_button(tr("Open a scan…"), self._ask_for_file)
        self.next_button, self.place_button = (
            push_button(tr("Next file"), self.open_next),
            push_button(tr("Place the sheet"), self.place),
        )
        self.place_button.setDefault(True)
        self._lay_out()
        self.corners.changed.connect(self._refresh)
        self._refresh()

    def _lay_out(self) -> None:
        close_ups, keys = QWidget(), Message()
        grid = QGridLayout(close_ups)
        grid.setContentsMargins(0, 0, 0, 0)
        for view, place in zip(self.corner_views, ((0, 0), (0, 1), (1, 1), (1, 0))):
            grid.addWidget(view, *place)
        keys.say(tr("Arrow keys nudge a corner, 1 to 4 choose one, and Delete removes it. The wheel zooms."))
        target = labelled((tr("Target system"), self.target))
        options = labelled((tr("Resampling"), self.resampling), (tr("Save in"), self.folder))
        # Both have a fixed size, as a message that comes and goes must not move the scan from under the mouse.
        side = scrolled(self.form, target, close_ups, keys, options, self.clip)
        notes = scrolled(self.run, self.message)
        side.setFixedWidth(max(side.widget().minimumSizeHint().width() + 20, 20 * self.fontMetrics().height()))
        notes.setFixedHeight(4 * self.fontMetrics().lineSpacing())

        buttons = QHBoxLayout()
        buttons.addWidget(self.open_button)
        buttons.addWidget(self.next_button)
        buttons.addWidget(self._file_name, 1)
        for button in self.place_button, push_button(tr("Close"), self.reject), push_button(tr("Help"), _open_manual):
            buttons.addWidget(button)
        whole = QGridLayout(self)
        for row, widget in enumerate((self.prompt, self.view, notes)):
            whole.addWidget(widget, row, 0)
        whole.addWidget(side, 0, 1, 3, 1)
        whole.addLayout(buttons, 3, 0, 1, 2)
        whole.setRowStretch(1, 1)
        self.resize(QSize(1100, 760).boundedTo(0.9 * self.screen().availableSize()))

    def _ask_for_file(self) -> None:
        patterns = " ".join(f"*{suffix} *{suffix.upper()}" for suffix in SUFFIXES)
        kinds = f"{tr('Images')} ({patterns});;{tr('All files')} (*)"
        path, _ = QFileDialog.getOpenFileName(self, tr("Open a scan"), _LAST_FOLDER.get(), kinds)
        if path:
            self.open_file(Path(path))

    def dragEnterEvent(self, event: Any) -> None:
        if not self.run.is_running and any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: Any) -> None:
        self.open_file(Path(next(url for url in event.mimeData().urls() if url.isLocalFile()).toLocalFile()))

    def open_next(self) -> None:
        following = next_scan(self._path) if self._path else None
        if following:
            self.open_file(following)
        else:
            self.message.say(tr("That was the last scan in its folder."))

    def open_file(self, path: Path) -> None:
        self._forget_file()
        self._path, self._loader = path, Loader(path)
        _LAST_FOLDER.set(str(path.parent))
        self._file_name.setText(path.name)
        self.form.start_file(path)
        self._loader.progressed.connect(self._show_loading)
        self._loader.finished.connect(self._loaded)
        self._loader.start()
        self._refresh()

    def _forget_file(self) -> None:
        loader, self._loader, self._path = self._loader, None, None
        if loader:
            loader.requestInterruption()
            loader.wait()
        picture = loader.picture if loader else self.picture
        self._present(None)
        if picture:
            picture.close()
        self._file_name.clear()
        self.corners.clear()

    def _present(self, picture: Picture | None) -> None:
        self.picture = picture
        self.view.present(picture)
        for view in self.corner_views:
            view.picture = picture

    def _show_loading(self, percent: int) -> None:
        if self._loader:
            self.prompt.setText(tr("Reading the scan… {percent} %", percent=percent))

    def _loaded(self) -> None:
        # The signal of a loader that was stopped may come after the next one has started.
        if self._loader is None or self.sender() is not self._loader:
            return
        loader, self._loader = self._loader, None
        loader.wait()
        self._present(loader.picture)
        self._refresh()
        self.message.say(error=loader.error) if loader.error else self.view.setFocus()

    def _frame_changed(self) -> None:
        frame = self.form.frame
        if frame != self._shown_frame:
            self._shown_frame = frame
            self.outline.clear()
            if frame:
                self._show_on_map(frame)
        self._refresh()

    def _show_on_map(self, frame: Frame) -> None:
        self.outline.show(frame.system, *frame.outline)
        # A map without a CRS shows nothing, but the scan can still be placed.
        with suppress(GaussLambertError):
            zoom_to(self._canvas, frame.system, *frame.outline)

    def _target_warnings(self) -> list[str]:
        """The target may be left from another day's work."""
        frame, target = self.form.frame, get_system(self.target.value()) if self.target.value() else None
        if frame is None or target is None or set(frame.system.countries) & set(target.countries):
            return []
        words = {"country": frame.system.area.country.name, "system": target.title}
        return [tr("{system} is not used in this sheet's country ({country}). Check the target system.", **words)]

    def _refresh(self) -> None:
        fit, missing = None, self.corners.missing
        self.message.say(warnings=self._target_warnings())
        try:
            fit = self._fit()
        except InputError as error:
            self.message.say(error=str(error))
        if fit:
            numbers = {
                "size": shown(f"{fit.pixel_size_m:.3g}"),
                "metres": shown(f"{fit.misfit_m:.1f}"),
                "pixels": shown(f"{fit.misfit_px:.1f}"),
            }
            note = tr("A pixel is {size} m. The misfit is {metres} m ({pixels} pixels).", **numbers)
            self.message.say(note, warnings=[*self._target_warnings(), *fit.warnings])
        if self.picture is None:
            self.prompt.setText(tr("Reading the scan…") if self._loader else tr("Open a scan, or drop one here."))
        elif missing is not None:
            self.prompt.setText(
                tr("Click the {corner} corner of the map's inner frame.", corner=tr(CORNER_NAMES[missing]))
            )
        elif self.form.frame is None:
            is_ambiguous = self.form.choice.isVisible()
            self.prompt.setText(
                tr("Choose which sheet the name means.")
                if is_ambiguous
                else tr("Give the sheet's name or the frame's edges.")
            )
        elif fit and not self.target.value():
            self.prompt.setText(tr("Check the corners, and choose the target system."))
        else:
            self.prompt.setText(
                tr("Check the corners, then place the sheet.") if fit else tr("This can't be placed yet.")
            )
        is_free = not self.run.is_running
        self.place_button.setEnabled(is_free and fit is not None and bool(self.target.value()))
        self.open_button.setEnabled(is_free)
        self.next_button.setEnabled(is_free and self._path is not None)

    def _fit(self) -> FrameFit | None:
        frame = self.form.frame
        if frame and "SHEET" not in self.form.parameters:
            system, points = frame.system, frame.box.lattice()
            if not system.lies_in(system.area, *points).any():
                raise InputError(outside_report(system, system.area, *points))
        if frame is None or self.picture is None or self.corners.missing is not None:
            return None
        return FrameFit(frame, np.array(self.corners.pixels), self.picture.size)

    def place(self) -> None:
        if self.picture is None:
            return
        scan = self.picture.path
        output = scan.parent / self.folder.filePath().strip() / output_name(scan, self.target.value())
        question = tr("{name} exists already. Replace it?", name=output.name)
        if (
            output.exists()
            and QMessageBox.question(self, self.windowTitle(), question) != QMessageBox.StandardButton.Yes
        ):
            return
        # Windows can't replace a file that a layer holds open, and the result takes that layer's place.
        project = QgsProject.instance()
        project.removeMapLayers([key for key, layer in project.mapLayers().items() if Path(layer.source()) == output])
        self.run.start(
            {
                "INPUT": str(scan),
                "CORNERS": corners_text(np.array(self.corners.pixels)),
                **self.form.parameters,
                "TARGET": self.target.value(),
                "RESAMPLING": self.resampling.currentData(),
                "CLIP": self.clip.isChecked(),
                "OUTPUT": QgsProcessingOutputLayerDefinition(str(output), project),
            }
        )
        self._refresh()
        self.message.say()

    def _placed(self, outcome: Outcome) -> None:
        self._refresh()
        note = ""
        if outcome.results:
            self.prompt.setText(tr("Placed. Look at it on the map, or go on to the next file."))
            saved = tr("Saved as {path}.", path=outcome.results["OUTPUT"])
            note = f"{accuracy_text(outcome.results['ACCURACY_M'])} {saved}"
            self.next_button.setFocus()
        # The labels of the dock are not in this window, so a setting has the id that it has in the toolbox.
        self.message.say(note, warnings=list(map(worded, outcome.warnings)), error=worded(outcome.error))

    def done(self, result: int) -> None:
        """Closing lets go of the file and its temporary copy. A run goes on in the background."""
        self._forget_file()
        self.form.clear_frame()
        super().done(result)

    def remove(self) -> None:
        self.run.remove()
        self._forget_file()
        self.outline.remove()
        sip.delete(self)


def _plain_label(*, bold: bool) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setMinimumWidth(1)
    if bold:
        label.setStyleSheet("font-weight: bold")
    return label


def _open_manual() -> None:
    QDesktopServices.openUrl(QUrl(page_url("scans")))
