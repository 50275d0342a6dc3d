"""The Processing provider."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingProvider
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon

from ..core.language import tr
from . import coordinates, distortion, scans, setup, sheets
from .framework.resources import icon
from .framework.runs import Runs


class _Description(QgsProcessingProvider):
    """All that QGIS asks of a provider, but for its algorithms."""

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
        """It has none."""


class _Lasting(_Description):
    """The provider that the algorithms point at. It is not registered, and never deleted.

    QGIS deletes a provider as soon as it is removed, although runs, dialogs and models that use its algorithms still
    point at it. Each of those would crash QGIS after an upgrade.
    """

    def __init__(self) -> None:
        super().__init__()
        self.runs = Runs()
        # An object that owns itself is never collected, even when the plugin's modules are gone.
        sip.transferto(self, self)


class Provider(_Description):
    def __init__(self) -> None:
        super().__init__()
        self._lasting = _Lasting()

    def loadAlgorithms(self) -> None:
        for group in (coordinates, scans, distortion, sheets, setup):
            for algorithm in (kind() for kind in group.ALGORITHMS):
                self.addAlgorithm(algorithm)
                algorithm.setProvider(self._lasting)

    def unload(self) -> None:
        """QGIS calls it just before it deletes the provider."""
        self._lasting.runs.stop()
