"""The plugin's name, and the files that ship with it."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtGui import QIcon

NAME = "Gauss-Lambert"
ROOT = Path(__file__).resolve().parents[2]


def icon(name: str) -> QIcon:
    return QIcon(str(ROOT / "icons" / f"{name}.svg"))
