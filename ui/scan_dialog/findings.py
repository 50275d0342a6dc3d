"""The lines under the scan: first what the printed grid says, and then the rest."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from qgis.PyQt.QtWidgets import QWidget

from ...core.language import tr
from ...core.scans.printed_grid import Verdict
from ..widgets.controls import Message, RichText, fill, scrolled
from ..widgets.formats import in_words, shown
from .open_scan import OpenScan

# The text and the ground under it, which suit a light theme and a dark one.
_GOOD, _UNSURE, _WRONG, _BUSY = (
    ("#0d3b12", "#d5edd3"),
    ("#4a2c00", "#ffe7b3"),
    ("#ffffff", "#b3261e"),
    ("#333333", "#dddddd"),
)
_LINES = 7


class Remarks(NamedTuple):
    note: str = ""
    warnings: Sequence[str] = ()
    error: str = ""


class _Headline(RichText):
    def say(self, colours: tuple[str, str], answer: str, more: str = "") -> None:
        style = f"QLabel {{ color: {colours[0]}; background: {colours[1]}; padding: 4px }}"
        if style != self.styleSheet():
            self.setStyleSheet(style)
        self._show(answer and f"<b>{escape(answer)}</b> {escape(more)}")


class Findings(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.headline, self.message, self.misfit = _Headline(), Message(), Message()
        self.objection = ""
        """Why the sheet would land in a wrong place, if that is likely."""
        fill(self, scrolled(self.headline, self.message, self.misfit), margin=0, stretch=False)
        # A message that comes and goes must not move the scan from under the mouse.
        self.setFixedHeight(_LINES * self.fontMetrics().lineSpacing())

    def tell(self, scan: OpenScan, remarks: Remarks) -> None:
        colours, answer, more = _headline(scan)
        self.headline.say(colours, answer, more)
        self.objection = f"{answer} {more}".strip() if colours is _WRONG else ""
        unproven = scan.check.unproven if scan.check else None
        warnings = [
            *(scan.doubts if scan.picture else ()),
            *remarks.warnings,
            *(scan.fit.warnings if scan.fit else ()),
            unproven,
        ]
        # A run's reason and its warnings repeat much of what is found here.
        new: list[str] = []
        for text in map(in_words, filter(None, warnings)):
            if not any(text in said for said in (answer, more, *new)):
                new.append(text)
        self.message.say(remarks.note, warnings=new, error=remarks.error)
        self.misfit.say(_misfit(scan))


def _headline(scan: OpenScan) -> tuple[tuple[str, str], str, str]:
    check = scan.check
    if problem := scan.loading.error or scan.problem:
        return _WRONG, tr("This can't be placed."), in_words(problem)
    if check is None:
        return _BUSY, tr("Checking by the printed grid…") if scan.fit else "", ""
    if check.verdict is Verdict.AGREES:
        return _GOOD, tr("The printed grid agrees."), in_words(check.finding)
    if check.verdict is Verdict.DISAGREES:
        return _WRONG, tr("The printed grid does not agree."), in_words(check.finding)
    if scan.is_around_found_frame:
        advice = tr("Another frame was found inside them. Use the inner frame, where the map itself ends.")
        return _WRONG, tr("These corners may be the outer frame's."), f"{advice} {in_words(check.finding)}"
    return _UNSURE, in_words(check.finding), ""


def _misfit(scan: OpenScan) -> str:
    if scan.fit is None:
        return ""
    return tr(
        "A pixel is {size} m. The misfit is {metres} m ({pixels} pixels).",
        size=shown(f"{scan.fit.pixel_size_m:.3g}"),
        metres=shown(f"{scan.fit.misfit_m:.1f}"),
        pixels=shown(f"{scan.fit.misfit_px:.1f}"),
    )
