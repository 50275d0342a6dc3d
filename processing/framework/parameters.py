"""The kinds of parameter that several algorithms declare."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterNumber,
)

from ...core import METHODS, SYSTEMS, InputError
from ...core.language import tr
from ...core.systems.catalogue import SOURCE_ONLY_SYSTEMS, system_with_code
from .choice_words import option_title
from .codes import ChoiceCode

LAYER = "layer"
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector

ALL_SYSTEMS = tuple(system.name for system in SYSTEMS)
SOURCE_SYSTEMS = (*ALL_SYSTEMS, *(system.name for system in SOURCE_ONLY_SYSTEMS))
PROJECTED_SYSTEMS = tuple(system.name for system in SYSTEMS if not system.is_geographic)

_choice_widget: dict[str, str] = {}


def use_choice_widget(widget: Mapping[str, str]) -> None:
    """Name the widget of the choices that are declared from now on. Without one, QGIS lists their stored texts."""
    _choice_widget.clear()
    _choice_widget.update(widget)


def choice(
    name: str, label: str, options: Iterable[str], default: str | None = None, *, words: Mapping[str, str] | None = None
) -> QgsProcessingParameterEnum:
    """A choice that models store by its text. ``words`` are the titles of options that ``choice_words`` lacks."""
    parameter = QgsProcessingParameterEnum(name, label, list(options), defaultValue=default, usesStaticStrings=True)
    parameter.setMetadata({"words": dict(words or {}), "widget_wrapper": dict(_choice_widget)})
    return parameter


def option_titles(definition: QgsProcessingParameterEnum) -> dict[str, str]:
    """What users read for each option of a choice."""
    words = definition.metadata().get("words", {})
    return {option: words.get(option) or option_title(definition.name(), option) for option in definition.options()}


def spelled_choice(definition: QgsProcessingParameterEnum, value: object) -> str:
    """The option that a value means, in any letter case and spacing. Messages advise by titles, so those do too."""
    if not value and value != 0:
        value = definition.defaultValue() or ""
    system = system_with_code(str(value))
    key = "".join((system.name if system else str(value)).split()).casefold()
    options: list[str] = definition.options()
    for option in options:
        if option.replace(" ", "").casefold() == key:
            return option
    for option, title in option_titles(definition).items():
        if "".join(title.split()).casefold() == key:
            return option
    is_number = re.fullmatch(r"\[?\d\d?(\.0)?\]?", str(value))
    code = ChoiceCode.NOT_SET if value == "" else ChoiceCode.NUMBER if is_number else ChoiceCode.UNKNOWN
    notice = code(label=definition.description(), value=str(value), options=options)
    raise InputError(notice.with_ids({"SETTING": definition.name()}))


def number(
    name: str,
    label: str,
    default: float | None = None,
    *,
    minimum: float | None = None,
    optional: bool = False,
) -> QgsProcessingParameterNumber:
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, optional)
    if minimum is not None:
        parameter.setMinimum(minimum)
    return parameter


def input_layer(*types: int, optional: bool = False) -> QgsProcessingParameterFeatureSource:
    return QgsProcessingParameterFeatureSource("INPUT", tr("Input layer"), list(types), optional=optional)


def output_layer(label: str, kind: int = ANY_GEOMETRY) -> QgsProcessingParameterFeatureSink:
    return QgsProcessingParameterFeatureSink("OUTPUT", label, kind)


def rejected_layer() -> QgsProcessingParameterFeatureSink:
    label = tr("Features that could not be converted")
    return QgsProcessingParameterFeatureSink("REJECTED", label, optional=True, createByDefault=False)


def source_system() -> QgsProcessingParameterEnum:
    return choice("SOURCE", tr("Source system"), (LAYER, *SOURCE_SYSTEMS), LAYER)


def target_system(options: Iterable[str] = ALL_SYSTEMS) -> QgsProcessingParameterEnum:
    return choice("TARGET", tr("Target system"), options)


def method() -> QgsProcessingParameterEnum:
    return choice("METHOD", tr("Method"), METHODS, METHODS[0])


def allow_outside() -> QgsProcessingParameterBoolean:
    return QgsProcessingParameterBoolean("ALLOW_OUTSIDE", tr("Allow data outside the system's area"), False)


def operation_output() -> QgsProcessingOutputString:
    return QgsProcessingOutputString("OPERATION", tr("Operation"))


def accuracy_output() -> QgsProcessingOutputNumber:
    return QgsProcessingOutputNumber("ACCURACY_M", tr("Accuracy (m)"))


def rejected_count_output() -> QgsProcessingOutputNumber:
    return QgsProcessingOutputNumber("REJECTED_COUNT", tr("Number rejected"))
