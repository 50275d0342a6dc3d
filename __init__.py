"""Gauss-Lambert: Estonian and Finnish coordinates, old and new.

Nothing is imported here, so that ``gauss_lambert.core`` works without QGIS.
"""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point."""
    from .plugin import Plugin

    return Plugin(iface)
