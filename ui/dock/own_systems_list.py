"""The user's own systems on the Settings tab: import, export, rename and remove, and an office's shared folder."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFileDialog, QInputDialog, QListWidget, QListWidgetItem, QWidget

from ...core import GaussLambertError, read_own_system
from ...core.language import tr
from ...core.systems.own import library
from ...core.systems.own.library import StoredSystem
from ...core.systems.own.names import name_key
from ...processing import own_systems
from .. import settings
from ..widgets import formats
from ..widgets.controls import Message, captioned, fill, push_button, side_by_side
from ..widgets.question import agrees

_MOST_ROWS = 6


class OwnSystemsList(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.list, self.details, self.outcome, self.problems = QListWidget(), Message(), Message(), Message()
        self.list.setAccessibleName(tr("Your own systems"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.currentRowChanged.connect(self._show_details)
        self.list.itemClicked.connect(lambda: self.outcome.say())
        self.import_button = push_button(tr("Import…"), lambda: self._attempt(self._import))
        self.export_button, self.rename_button, self.remove_button = self._for_one = [
            push_button(tr("Export…"), lambda: self._with_chosen(self._export)),
            push_button(tr("Rename…"), lambda: self._with_chosen(self._rename)),
            push_button(tr("Remove…"), lambda: self._with_chosen(self._remove)),
        ]
        self.folder = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.setAccessibleName(tr("Shared folder of systems"))
        self.folder.setFilePath(str(own_systems.shared_folder() or ""))
        self.folder.fileChanged.connect(self._take_folder_unless_typing)
        self.folder.lineEdit().editingFinished.connect(self._take_folder)
        self.folder.lineEdit().cleared.connect(self._take_folder)
        fill(
            self,
            self.list,
            side_by_side(self.import_button, self.export_button),
            side_by_side(self.rename_button, self.remove_button),
            self.outcome,
            self.details,
            captioned((tr("Shared folder of systems"), self.folder)),
            self.problems,
            margin=0,
            stretch=False,
        )
        own_systems.OWN_SYSTEMS.changed.connect(self._fill)
        self._fill()

    def showEvent(self, event: Any) -> None:
        library.reload()
        super().showEvent(event)

    def _take_folder_unless_typing(self) -> None:
        """Reading a folder on a network may take seconds, so it is not done at each letter."""
        if not self.folder.lineEdit().hasFocus():
            self._take_folder()

    def _take_folder(self) -> None:
        own_systems.set_shared_folder(self.folder.filePath().strip().strip('"'))

    @property
    def _chosen(self) -> StoredSystem | None:
        item = self.list.currentItem()
        return library.listing().systems.get(name_key(item.text())) if item else None

    def _fill(self) -> None:
        chosen, listing = self.list.currentItem() and self.list.currentItem().text(), library.listing()
        self.list.clear()
        for stored in listing.systems.values():
            QListWidgetItem(stored.own.name, self.list)
        rows = min(self.list.count(), _MOST_ROWS)
        self.list.setFixedHeight(rows * max(self.list.sizeHintForRow(0), 0) + 2 * self.list.frameWidth() + 2)
        self.list.setVisible(rows > 0)
        self._choose(chosen or "")
        self.problems.say(warnings=listing.problems)

    def _choose(self, name: str) -> None:
        names = [self.list.item(row).text() for row in range(self.list.count())]
        self.list.setCurrentRow(names.index(name) if name in names else -1)
        self._show_details()

    def _show_details(self) -> None:
        stored = self._chosen
        for button in self._for_one:
            button.setEnabled(stored is not None)
        if stored is None:
            first = tr("You have none yet. Make one with 'Fit a local grid' in the menu, or import a colleague's.")
            self.details.say("" if self.list.count() else first)
            return
        where = tr("It is in the shared folder.") if own_systems.is_shared(stored) else ""
        self.details.say(formats.in_words(f"{own_systems.summary_of(stored.own)} {where}".strip()))

    def _attempt(self, action: Callable[[], str]) -> None:
        self.outcome.say()
        try:
            self.outcome.say(action())
        except GaussLambertError as error:
            self.outcome.say(error=error)

    def _with_chosen(self, action: Callable[[StoredSystem], str]) -> None:
        if stored := self._chosen:
            self._attempt(lambda: action(stored))

    def _import(self) -> str:
        path, _ = QFileDialog.getOpenFileName(
            self, tr("Import a system"), settings.SYSTEMS_FOLDER.get(), _file_filter()
        )
        if not path:
            return ""
        settings.SYSTEMS_FOLDER.set(str(Path(path).parent))
        own = read_own_system(path)
        try:
            own_systems.save_system(own)
        except own_systems.SystemExistsError as error:
            if not agrees(self, str(error), own_systems.replacing_question(own)):
                return ""
            own_systems.save_system(own, replace=True)
        self._choose(own.name)
        return tr("'{name}' is now in every list of systems.", name=own.name)

    def _export(self, stored: StoredSystem) -> str:
        start = Path(settings.SYSTEMS_FOLDER.get() or Path.home()) / own_systems.file_name_of(stored.own.name)
        dialog = QFileDialog(self, tr("Export a system"), str(start), _file_filter())
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("json")
        is_given = dialog.exec()
        dialog.deleteLater()
        if not is_given:
            return ""
        path = Path(dialog.selectedFiles()[0])
        settings.SYSTEMS_FOLDER.set(str(path.parent))
        own_systems.export_system(stored.own, path)
        return tr("Saved as {path}.", path=path)

    def _rename(self, stored: StoredSystem) -> str:
        label = tr("The new name. Models and expressions that use the old name must be changed.")
        if own_systems.is_shared(stored):
            label += "\n" + tr("It is in the shared folder, so your colleagues use it too.")
        name, is_given = QInputDialog.getText(self, tr("Rename a system"), label, text=stored.own.name)
        if not is_given or name == stored.own.name:
            return ""
        self._choose(own_systems.rename_system(stored, name).name)
        return ""

    def _remove(self, stored: StoredSystem) -> str:
        question = tr("Remove '{name}'? Its file is deleted, with its control points.", name=stored.own.name)
        if own_systems.is_shared(stored):
            question += "\n" + tr("It is in the shared folder, so your colleagues use it too.")
        if not agrees(self, question):
            return ""
        own_systems.remove_system(stored)
        if other := library.listing().systems.get(name_key(stored.own.name)):
            return tr("Removed. The system of that name in {path} is used now.", path=other.path)
        return tr("'{name}' is removed.", name=stored.own.name)


def _file_filter() -> str:
    return f"{tr('Own systems')} (*.json);;{tr('All files')} (*)"
