"""Opens and closes Processing's own dialogs for our algorithms."""

from __future__ import annotations

from typing import Any

from qgis import utils
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QApplication

from ...core import GaussLambertError
from ...core.language import tr

PROVIDER = "gausslambert"
# Run is a method of the dialog's Python half, which lives only as long as Python refers to it.
_open_dialogs: list[Any] = []


def open_algorithm_dialog(name: str) -> None:
    if "processing" not in utils.plugins:
        raise GaussLambertError(
            tr("This needs QGIS's Processing plugin. Turn it on in Plugins ▸ Manage and Install Plugins.")
        )
    from qgis import processing

    dialog = processing.createAlgorithmDialog(f"{PROVIDER}:{name}")
    _open_dialogs[:] = [one for one in _open_dialogs if not sip.isdeleted(one)] + [dialog]
    dialog.show()


def close_algorithm_dialogs() -> None:
    """A dialog points at its provider, so Run would crash QGIS once the plugin is unloaded or upgraded."""
    for window in QApplication.topLevelWidgets():
        if not sip.isdeleted(window) and isinstance(window, QgsProcessingAlgorithmDialogBase):
            algorithm = window.algorithm()
            if algorithm is not None and algorithm.id().startswith(f"{PROVIDER}:"):
                window.close()
                # A closed dialog deletes itself only later, and until then it answers each layer that is added.
                QApplication.sendPostedEvents(window, QEvent.Type.DeferredDelete)
