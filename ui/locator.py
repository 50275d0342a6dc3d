"""The locator's ``sheet`` filter: type a sheet's name, and the map goes there."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsLocatorFilter, QgsLocatorResult

from ..core.language import tr
from ..core.sheets import DIVISIONS, Sheet, SheetNameError, find_sheet
from ..processing.framework.choice_words import scale_title
from ..processing.framework.resources import icon


class SheetFilter(QgsLocatorFilter):
    def __init__(self, show: Callable[[Sheet], None], clear: Callable[[], None]) -> None:
        super().__init__()
        self._show, self._clear = show, clear
        self.setUseWithoutPrefix(False)

    def name(self) -> str:
        return "gauss_lambert_sheet"

    def displayName(self) -> str:
        return tr("Map sheets")

    def prefix(self) -> str:
        return "sheet"

    def flags(self) -> QgsLocatorFilter.Flags:
        return QgsLocatorFilter.Flag.FlagFast

    def clone(self) -> SheetFilter:
        return SheetFilter(self._show, self._clear)

    def fetchResults(self, text: str, context: Any, feedback: Any) -> None:
        """Every sheet that the name may mean, Estonia's first. If there is none, why not."""
        if not text.strip():
            return
        sheets = [sheet for division in DIVISIONS for sheet in _meanings(text, division.name)]
        for rank, sheet in enumerate(sheets):
            result = QgsLocatorResult(self, sheet.name)
            result.group, result.description = sheet.division.title, scale_title(sheet.scale)
            result.icon, result.score = icon("sheets"), 1 - rank / 10
            self.resultFetched.emit(result)
        if not sheets:
            try:
                find_sheet(text)
            except SheetNameError as error:
                self.resultFetched.emit(QgsLocatorResult(self, str(error)))

    def triggerResult(self, result: QgsLocatorResult) -> None:
        for division in DIVISIONS:
            if division.title == result.group:
                self._show(find_sheet(result.displayString, division))

    def clearPreviousResults(self) -> None:
        self._clear()


def _meanings(text: str, division: str) -> list[Sheet]:
    try:
        return [find_sheet(text, division)]
    except SheetNameError as error:
        return error.choices
