"""Where the sheets go and how they are written. The rare choices are folded away."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QWidget

from ...core.language import tr
from ...processing.framework.choice_words import option_title
from ...processing.framework.parameters import ALL_SYSTEMS
from ...processing.scans.raster_algorithm import JPEG, LOSSLESS, RESAMPLINGS, compression_titles
from ..settings import Setting, any_system
from ..widgets.controls import fill, labelled, setting_box, system_box
from ..widgets.fold import Fold

_TARGET = Setting("scan_target", ALL_SYSTEMS, "", any_system)
_RESAMPLING = Setting("scan_resampling", RESAMPLINGS, RESAMPLINGS[0])
# Each has the default of its algorithm.
_COMPRESSION = Setting("scan_compression", (LOSSLESS, JPEG), LOSSLESS)
_FOLDER_COMPRESSION = Setting("scan_folder_compression", (LOSSLESS, JPEG), JPEG)


class Options(QWidget):
    save_in_chosen = pyqtSignal()

    def __init__(self, changed: Callable[[], None]) -> None:
        super().__init__()
        self.target, self.save_in = system_box(_TARGET, tr("Target system"), changed), QgsFileWidget()
        self.save_in.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.save_in.setAccessibleName(tr("Save in"))
        self.save_in.lineEdit().setPlaceholderText(tr("beside the scan"))
        self.save_in.lineEdit().editingFinished.connect(self.save_in_chosen)
        self.save_in.fileChanged.connect(self._save_in_changed)
        self._is_for_folder, self._save_in_for_one = False, ""
        self.resampling = setting_box(_RESAMPLING, tr("Resampling"), changed, partial(option_title, "RESAMPLING"))
        titles = compression_titles()
        self.compression, self.folder_compression = (
            setting_box(setting, tr("Compression"), self._sum_up, titles.__getitem__)
            for setting in (_COMPRESSION, _FOLDER_COMPRESSION)
        )
        self.clip = QCheckBox(tr("Cut the margins away"))
        self.clip.setChecked(True)
        self.clip.toggled.connect(self._sum_up)
        self.clip.clicked.connect(self._keep_clip)
        self._lasting_clip = True
        self._for_one = labelled((tr("Compression"), self.compression))
        self._for_folder = labelled((tr("Compression"), self.folder_compression))
        resampling = labelled((tr("Resampling"), self.resampling))
        self.fold = Fold("scan_options", tr("Options"), resampling, self._for_one, self._for_folder, self.clip)
        usual = labelled((tr("Target system"), self.target), (tr("Save in"), self.save_in))
        fill(self, usual, self.fold, margin=0, stretch=False)
        self.show_for(is_folder=False)

    def show_for(self, *, is_folder: bool) -> None:
        """A folder has an output folder of its own, which must not stay for the next scan."""
        if is_folder and not self._is_for_folder:
            self._save_in_for_one = self.save_in.filePath()
        elif self._is_for_folder and not is_folder:
            self.save_in.setFilePath(self._save_in_for_one)
        self._is_for_folder = is_folder
        self._for_one.setVisible(not is_folder)
        self._for_folder.setVisible(is_folder)
        self._sum_up()

    @property
    def of_folder(self) -> dict[str, QComboBox]:
        """By the parameters of ``placescans``."""
        return {"TARGET": self.target, "COMPRESSION": self.folder_compression, "RESAMPLING": self.resampling}

    def start_sheet(self, clip: bool | None) -> None:
        """What was stored with one sheet does not go on to the next."""
        self.clip.setChecked(self._lasting_clip if clip is None else clip)

    def _save_in_changed(self) -> None:
        """A path that is being typed counts only when it is whole."""
        if not self.save_in.lineEdit().hasFocus():
            self.save_in_chosen.emit()

    def _keep_clip(self, is_on: bool) -> None:
        # In a folder, margins that are left on would cover the neighbours.
        if not self._is_for_folder:
            self._lasting_clip = is_on

    def _sum_up(self) -> None:
        compression = self.folder_compression if self._is_for_folder else self.compression
        states = ["JPEG"] if compression.currentData() == JPEG else []
        self.fold.sum_up(", ".join(states if self.clip.isChecked() else [*states, tr("with the margins")]))
