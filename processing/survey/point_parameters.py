"""The parameters that ``named_points`` reads. They are apart from it, as QGIS's start loads them."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterField

from ...core.language import tr


def name_field() -> QgsProcessingParameterField:
    return _field("NAME_FIELD", tr("Field of the points' names"))


def code_field() -> QgsProcessingParameterField:
    return _field("CODE_FIELD", tr("Field of the points' codes"))


def height_field() -> QgsProcessingParameterField:
    return _field("HEIGHT_FIELD", tr("Field of heights, if not Z"))


def control_fields() -> list[QgsProcessingParameterField]:
    """Of a second layer, ``CONTROL``."""
    return [
        _field("CONTROL_NAME_FIELD", tr("Field of the names in the station's layer"), "CONTROL"),
        _field("CONTROL_HEIGHT_FIELD", tr("Field of the heights in the station's layer"), "CONTROL"),
    ]


def _field(name: str, label: str, parent: str = "INPUT") -> QgsProcessingParameterField:
    return QgsProcessingParameterField(name, label, parentLayerParameterName=parent, optional=True)
