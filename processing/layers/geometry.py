"""From well-known binary to QGIS's geometries."""

from __future__ import annotations

from qgis.core import QgsGeometry


def geometry_from(wkb: bytes) -> QgsGeometry:
    """Empty bytes are no geometry."""
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry
