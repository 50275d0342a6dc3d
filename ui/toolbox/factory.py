"""Tells Processing to ask us for the widget of each of our choices."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.gui import QgsGui, QgsProcessingGui, QgsProcessingParameterWidgetFactoryInterface

from ...core.language import tr
from ...processing.framework import parameters
from .wrapper import ChoiceWrapper

WIDGET_TYPE = "gausslambert_choice"
_STANDARD = QgsProcessingGui.WidgetType.Standard


class ChoiceWidgets(QgsProcessingParameterWidgetFactoryInterface):
    def install(self) -> None:
        """Each dialog makes a new copy of its algorithm, whose parameters then name the widget."""
        registry = QgsGui.processingGuiRegistry()
        registry.addParameterWidgetFactory(self)
        parameters.use_choice_widget({"widget_type": WIDGET_TYPE})
        trial = parameters.choice("TRIAL", "", ())
        if not isinstance(registry.createParameterWidgetWrapper(trial, _STANDARD), ChoiceWrapper):
            parameters.use_choice_widget({"class": f"{__name__}.{ByClassName.__name__}"})

    def remove(self) -> None:
        """The registry deletes the factory."""
        parameters.use_choice_widget({})
        QgsGui.processingGuiRegistry().removeParameterWidgetFactory(self)

    def parameterType(self) -> str:
        return WIDGET_TYPE

    def createWidgetWrapper(self, parameter: QgsProcessingParameterEnum, kind: Any) -> ChoiceWrapper:
        return ChoiceWrapper(parameter, kind)

    def compatibleParameterTypes(self) -> list[str]:
        """As for QGIS's own choices, so that every saved model opens whole."""
        kinds = QgsProcessingParameterString, QgsProcessingParameterEnum, QgsProcessingParameterNumber
        return [kind.typeName() for kind in kinds]

    def compatibleOutputTypes(self) -> list[str]:
        return [QgsProcessingOutputString.typeName(), QgsProcessingOutputNumber.typeName(), "outputVariant"]

    def modelerExpressionFormatString(self) -> str:
        return tr("the text of the choice, such as 'L-EST97'")


class _Retyped(QgsProcessingParameterEnum):
    """A copy of a choice that the registry takes for our kind."""

    def type(self) -> str:
        return WIDGET_TYPE


class ByClassName:
    """The way to the same widgets where QGIS doesn't read ``widget_type``, or loses the widget's Python class."""

    def __new__(cls, parameter: QgsProcessingParameterEnum, dialog: Any, row: int, column: int) -> Any:
        if type(dialog).__name__ != "ModelerParametersDialog":
            is_batch = type(dialog).__name__ == "BatchAlgorithmDialog"
            return ChoiceWrapper(parameter, QgsProcessingGui.WidgetType.Batch if is_batch else _STANDARD)
        copy = _Retyped(parameter)
        registry = QgsGui.processingGuiRegistry()
        widget = registry.createModelerParameterWidget(dialog.model, dialog.childId, copy, dialog.context)
        # The widget only points at its parameter.
        widget.own_parameter = copy
        return widget
