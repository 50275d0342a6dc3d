"""The notice that Finland's official files are missing, with a button that installs them."""

from __future__ import annotations

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsTask,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QPushButton, QVBoxLayout

from ...core.language import tr
from ...core.routes import official_files
from ...core.routes.heights import n2000_geoid
from ...processing.official_data import data_folders
from .. import settings
from ..widgets.controls import Message, side_by_side


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.complaints: list[str] = []

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.complaints.append(text)

    def pushWarning(self, text: str) -> None:
        self.complaints.append(text)


class Banner(QFrame):
    installed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self._task: QgsTask | None = None
        self._log, self._context = _Log(), QgsProcessingContext()
        self._needed = False
        self.message = Message()
        self.install, self.dismiss = QPushButton(), QPushButton(tr("Hide"))
        self.install.setToolTip(tr("Downloads 2.2 MB from cdn.proj.org"))
        self.install.clicked.connect(lambda: self._task.cancel() if self._task else self._start())
        self.dismiss.clicked.connect(lambda: self._hide_for_good())
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 4, 6, 4)
        layout.addWidget(self.message)
        layout.addWidget(side_by_side(self.install, self.dismiss, stretch=True))

    def refresh(self, needed: bool | None = None) -> None:
        """Once hidden, it comes back only while the chosen systems need the files."""
        self._needed = self._needed if needed is None else needed
        folders, costs = data_folders(), []
        if not official_files.YKJ_TO_TM35FIN.find(folders):
            costs.append(tr("KKJ is good to 2 m instead of 0.1 m."))
        models = official_files.N43_TO_N60, official_files.N60_TO_N2000, official_files.FIN2000, n2000_geoid(folders)
        if not all(model.find(folders) for model in models):
            costs.append(tr("Finnish heights can't be converted."))
        self.message.say(
            warnings=[" ".join([tr("Finland's official files are missing."), *costs])],
            error=" ".join(self._log.complaints),
        )
        self.install.setText(tr("Cancel") if self._task else tr("Download and install"))
        self.dismiss.setVisible(not self._needed and not self._task)
        self.setVisible(bool(costs) and (self._needed or settings.BANNER.get() == "yes"))

    def _hide_for_good(self) -> None:
        settings.BANNER.set("no")
        self.refresh()

    def _start(self) -> None:
        algorithm = QgsApplication.processingRegistry().algorithmById("gausslambert:installdata")
        self._log = _Log()
        self._task = QgsProcessingAlgRunnerTask(algorithm, {}, self._context, self._log)
        self._task.executed.connect(self._finished)
        QgsApplication.taskManager().addTask(self._task)
        self.refresh()

    def _finished(self) -> None:
        self._task = None
        self.refresh()
        self.installed.emit()

    def remove(self) -> None:
        """A running task uses our context and our algorithm, so it must end first."""
        task = self._task
        if task is not None and not sip.isdeleted(task):
            task.cancel()
            while self._task is not None:
                QgsApplication.processEvents()
