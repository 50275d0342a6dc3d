"""The parameters of an algorithm's report."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFileDestination

from ...core.language import tr


def report(*, optional: bool = True) -> QgsProcessingParameterFileDestination:
    return QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)", optional=optional)
