"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.language import tr
from . import algorithms
from .algorithm import Algorithm
from .resources import icon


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

    def loadAlgorithms(self) -> None:
        for found in pkgutil.iter_modules(algorithms.__path__):
            module = importlib.import_module(f"{algorithms.__name__}.{found.name}")
            for member in vars(module).values():
                if isinstance(member, type) and issubclass(member, Algorithm) and member is not Algorithm:
                    self.addAlgorithm(member())
