"""A DXF file as temporary layers, for a look at where it lies."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.language import tr
from .input_layer import InputLayer
from .styles import labelled


def preview_layers(path: str, name: str, crs: QgsCoordinateReferenceSystem) -> list[QgsVectorLayer]:
    """From the bottom up. QGIS's own layers of the file would leave out each block that has both lines and points."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    whole = QgsVectorLayer(path, name, "ogr", options)
    if not whole.isValid():
        return []
    context = QgsProcessingContext()
    features, by_kind = QgsProcessingFeatureSource(whole, context), defaultdict(list)
    for feature in InputLayer(features, whole, lambda _: None, lambda: None, ExitStack()).features():
        for part in _parts(feature.geometry()):
            by_kind[QgsWkbTypes.geometryDisplayString(part.type())].append(shown := QgsFeature())
            shown.setGeometry(part)
            shown.setAttributes([feature["Layer"], feature["Text"]])
    layers = []
    kinds = (
        ("Polygon", "Polygon", tr("polygons")),
        ("Line", "LineString", tr("lines")),
        ("Point", "Point", tr("points")),
    )
    for kind, wkb_type, word in kinds:
        if by_kind[kind]:
            layer = QgsVectorLayer(f"{wkb_type}?field=Layer:string&field=Text:string", f"{name}, {word}", "memory")
            layer.setCrs(crs)
            layer.dataProvider().addFeatures(by_kind[kind])
            # QGIS would ask whether to keep it.
            layer.setCustomProperty("skipMemoryLayersCheck", 1)
            if kind == "Point":
                labelled(layer, "Text")
            layers.append(layer)
    return layers


def _parts(geometry: QgsGeometry) -> Iterator[QgsGeometry]:
    if geometry.isMultipart():
        for part in geometry.asGeometryCollection():
            yield from _parts(part)
    elif not geometry.isEmpty():
        yield geometry
