"""Opens and closes Processing's own dialogs for our algorithms."""

from __future__ import annotations

from qgis import utils
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QApplication

from ...core import GaussLambertError
from ...core.language import tr

PROVIDER = "gausslambert"


def open_algorithm_dialog(name: str) -> None:
    if "processing" not in utils.plugins:
        raise GaussLambertError(
            tr("This needs QGIS's Processing plugin. Turn it on in Plugins ▸ Manage and Install Plugins.")
        )
    from qgis import processing

    processing.createAlgorithmDialog(f"{PROVIDER}:{name}").show()


def close_algorithm_dialogs() -> None:
    """A dialog points at its provider, so Run would crash QGIS once the plugin is unloaded or upgraded."""
    for window in QApplication.topLevelWidgets():
        if not sip.isdeleted(window) and isinstance(window, QgsProcessingAlgorithmDialogBase):
            algorithm = window.algorithm()
            if algorithm is not None and algorithm.id().startswith(f"{PROVIDER}:"):
                window.close()
                # A closed dialog deletes itself only later, and until then it answers each layer that is added.
                QApplication.sendPostedEvents(window, QEvent.Type.DeferredDelete)
