"""A place to save in, settled before anything is written."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...core.language import tr


def writable_folder(parent: QWidget, wanted: Path) -> Path | None:
    """The user is asked for another if it can't be written in, as on an archive's disk. None if none is chosen."""
    folder = wanted
    while not _can_write_in(folder):
        title = tr("Nothing can be saved in '{name}'. Choose a folder to save in", name=folder.name)
        if not (chosen := QFileDialog.getExistingDirectory(parent, title, str(Path.home()))):
            return None
        folder = Path(chosen)
    return folder


def _can_write_in(folder: Path) -> bool:
    """Only a trial tells, as ``os.access`` knows nothing of Windows' permissions."""
    trial = folder / f".gl-trial-{os.getpid()}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        trial.touch()
        trial.unlink()
    except OSError:
        return False
    return True
