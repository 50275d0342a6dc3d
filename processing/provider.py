"""The Processing provider."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.language import tr
from . import coordinates, distortion, scans, setup, sheets
from .framework.resources import icon


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "gausslambert"

    def name(self) -> str:
        return "Gauss-Lambert"

    def longName(self) -> str:
        return tr("Gauss-Lambert: Estonian and Finnish coordinates")

    def icon(self) -> QIcon:
        return icon("plugin")

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """QGIS 4 asks for this instead."""
        suffixes = self.supportedOutputRasterLayerExtensions()
        if not hasattr(QgsProcessingProvider, "supportedOutputRasterLayerFormatAndExtensions"):
            return [("GTiff", suffix) for suffix in suffixes]
        # Its releases differ in the type of a pair, so QGIS's own pairs are used.
        pairs = super().supportedOutputRasterLayerFormatAndExtensions()
        return [pair for pair in pairs if (getattr(pair, "extension", None) or pair[1]) in suffixes]

    def loadAlgorithms(self) -> None:
        for group in (coordinates, scans, distortion, sheets, setup):
            for algorithm in group.ALGORITHMS:
                self.addAlgorithm(algorithm())
