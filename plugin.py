"""What QGIS calls to load and unload the plugin."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .processing import translator
from .processing.provider import Provider


class Plugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        translator.install()

    def initProcessing(self) -> None:
        """Without a window, as in qgis_process, this is all that QGIS calls."""
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        translator.remove()
