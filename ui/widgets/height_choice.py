"""The height systems to convert between, which are those of one country, and the user's own models."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from qgis.core import QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QSignalBlocker
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...core import DataFileError, System, Transformation
from ...core.language import tr
from ...core.routes.heights import ELLIPSOIDAL, UNCHANGED
from ...core.systems.areas import ESTONIA, Area
from ...processing.crs.heights import user_grid
from ...processing.framework.choice_words import height_title
from ...processing.official_data import installed_transformation
from .. import settings
from .controls import captioned, choice_box, fill, labelled, offer, select


class HeightChange(NamedTuple):
    source: str = UNCHANGED
    target: str = UNCHANGED
    geoid: str = ""
    height_grid: str = ""
    """The paths of the user's own models, where this change uses them."""

    @property
    def parameters(self) -> dict[str, str]:
        """As the algorithms take it."""
        values = dict(zip(("SOURCE_HEIGHT", "TARGET_HEIGHT", "GEOID", "HEIGHT_GRID"), self))
        return {} if self.source == self.target else {name: value for name, value in values.items() if value}

    def operation(self, system: System) -> Transformation:
        """It changes the heights of points in the system, and leaves their positions."""
        context = QgsProject.instance().transformContext()
        geoid, grid = (user_grid(path, context) if path else None for path in (self.geoid, self.height_grid))
        try:
            return installed_transformation(
                system, system, "best", self.source, self.target, geoid=geoid, height_grid=grid
            )
        except DataFileError as error:
            raise DataFileError(tr("The height needs Finland's official files.")) from error


class _ModelFile(QgsFileWidget):
    def __init__(self, setting: settings.FileSetting, name: str, hint: str, changed: Callable[[], None]) -> None:
        super().__init__()
        self.setting = setting
        self.setDialogTitle(name)
        self.setAccessibleName(name)
        self.lineEdit().setPlaceholderText(hint)
        self.fileChanged.connect(setting.set)
        self.fileChanged.connect(lambda: changed())
        self.row = captioned((name, self))


class HeightChoice(QWidget):
    """Each country's choice is stored apart from the other's, so the two can never mix."""

    def __init__(self, stored: settings.HeightSettings, changed: Callable[[], None]) -> None:
        super().__init__()
        self._stored, self._changed = stored, changed
        self._country: Area | None = None
        self.source = choice_box(tr("Source heights"), {}, self._store)
        self.target = choice_box(tr("Target heights"), {}, self._store)
        self.geoid = _ModelFile(settings.GEOID, tr("Your geoid model"), "EST-GEOID2017", changed)
        self.height_grid = _ModelFile(settings.HEIGHT_GRID, tr("Your grid of EH2000 − BK77"), tr("optional"), changed)
        systems = labelled((tr("From"), self.source), (tr("Into"), self.target))
        fill(self, systems, self.geoid.row, self.height_grid.row, margin=0, stretch=False)

    def change_in(self, country: Area | None) -> HeightChange:
        """Offer the country's systems, and give what is chosen there."""
        self._country = country
        self.setVisible(country is not None)
        if country is None:
            return HeightChange()
        for box, setting in self._boxes(country):
            offer(box, {name: height_title(name) for name in setting.options})
            with QSignalBlocker(box):
                select(box, setting.get())
        ends = self.source.currentData(), self.target.currentData()
        self.target.setEnabled(ends[0] != UNCHANGED)
        needs_models = country == ESTONIA and UNCHANGED not in ends and ends[0] != ends[1]
        paths = [
            self._path(file, is_used=needs_models and system in ends)
            for file, system in ((self.geoid, ELLIPSOIDAL), (self.height_grid, "BK77"))
        ]
        return HeightChange() if UNCHANGED in ends else HeightChange(*ends, *paths)

    def swap(self) -> None:
        if self._country and self.source.currentData() != UNCHANGED:
            source, target = self._stored[self._country]
            source.set(self.target.currentData())
            target.set(self.source.currentData())

    def _boxes(self, country: Area) -> list[tuple[QComboBox, settings.Setting]]:
        return list(zip((self.source, self.target), self._stored[country]))

    def _path(self, file: _ModelFile, *, is_used: bool) -> str:
        """Another tab may have changed it."""
        path = file.setting.get()
        if file.filePath() != path:
            with QSignalBlocker(file):
                file.setFilePath(path)
        file.row.setVisible(is_used)
        return path if is_used else ""

    def _store(self) -> None:
        for box, setting in self._boxes(self._country) if self._country else ():
            setting.set(box.currentData())
        self._changed()
