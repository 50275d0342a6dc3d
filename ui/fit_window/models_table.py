"""The models with their leave-one-out errors, of which the user picks one."""

from __future__ import annotations

from collections.abc import Callable
from html import escape

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QRadioButton, QWidget

from ...core.fitting import MODELS
from ...core.language import spaced, tr
from ...processing.framework.choice_words import option_title
from ..widgets.formats import shown
from .solution import Comparison, Score

_FIRST_MODEL = "similarity"


def _label(text: str = "") -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    return label


class ModelsTable(QWidget):
    def __init__(self, changed: Callable[[], None]) -> None:
        super().__init__()
        self.buttons = {model: QRadioButton(option_title("MODEL", model)) for model in MODELS}
        self.errors, self.remarks = ({model: _label() for model in MODELS} for _ in range(2))
        self._mark = "← " + tr("Best supported")
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(0)
        grid.setColumnStretch(2, 1)
        headings = _label(tr("Model")), _label(tr("Leave-one-out error"))
        for column, heading in enumerate(headings):
            heading.setStyleSheet("font-weight: bold")
            grid.addWidget(heading, 0, column, 1, column + 1)
        headings[1].setToolTip(tr("How far each point is from a fit to the others: the accuracy to expect"))
        self.buttons[_FIRST_MODEL].setChecked(True)
        for row, model in enumerate(MODELS, 1):
            self.errors[model].setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            self.remarks[model].setMinimumWidth(self.fontMetrics().horizontalAdvance(self._mark) * 6 // 5)
            for column, widgets in enumerate((self.buttons, self.errors, self.remarks)):
                grid.addWidget(widgets[model], row, column)
            self.buttons[model].toggled.connect(lambda is_on: changed() if is_on else None)

    @property
    def model(self) -> str:
        return next(model for model, button in self.buttons.items() if button.isChecked())

    def present(self, comparison: Comparison | None) -> None:
        for model in MODELS:
            score = comparison.scores[model] if comparison else Score(None)
            is_supported = comparison is not None and model == comparison.supported
            error = self.errors[model]
            error.setText("–" if score.error_m is None else f"{shown(spaced(score.error_m, 3))} m")
            # A label that is too narrow would lose the first digits, with no sign of it.
            error.setMinimumWidth(0)
            error.setMinimumWidth(max(error.sizeHint().width(), self.fontMetrics().horizontalAdvance("88.888 m")))
            remark, tip = score.why_none, score.details or score.why_none
            if is_supported:
                remark = self._mark
                tip = tr("The simplest model whose error is not clearly worse than the smallest")
            self.remarks[model].setText(remark)
            self.remarks[model].setToolTip(f"<p>{escape(tip)}</p>" if tip else "")
            self.remarks[model].setStyleSheet("font-weight: bold" if is_supported else "")
