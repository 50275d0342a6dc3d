"""A warped raster looks as its source did."""

from __future__ import annotations

from collections.abc import Callable

from osgeo import gdal
from qgis.core import QgsLayerMetadata, QgsMapLayer, QgsRasterLayer
from qgis.PyQt.QtXml import QDomDocument

Look = Callable[[QgsRasterLayer], None]
_KINDS = QgsMapLayer.StyleCategory
_KEPT = _KINDS.Symbology | _KINDS.Rendering | _KINDS.Legend


def look_of(source: QgsRasterLayer) -> Look:
    """It is noted now, as the source may be gone when the output is loaded."""
    style, metadata = QDomDocument(), QgsLayerMetadata(source.metadata())
    source.exportNamedStyle(style, categories=_KEPT)

    def apply(layer: QgsRasterLayer) -> None:
        layer.importNamedStyle(style, _KEPT)
        layer.setMetadata(metadata)
        # The source's style doesn't know what marks the empty corners.
        provider, last = layer.dataProvider(), layer.bandCount()
        for band in range(1, last + 1):
            provider.setUseSourceNoDataValue(band, provider.sourceHasNoDataValue(band))
        if provider.colorInterpretation(last) == gdal.GCI_AlphaBand:
            layer.renderer().setAlphaBand(last)

    return apply
