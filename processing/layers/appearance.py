"""What a layer has beside its features: its style, labels, aliases, value maps and metadata."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsLayerMetadata, QgsMapLayer, QgsReadWriteContext, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument


@dataclass(frozen=True)
class Appearance:
    """A copy, which any thread may use."""

    style: str
    """As QML."""
    is_designed: bool
    """False if the style is only the random colour that QGIS gives to every layer."""
    metadata: QgsLayerMetadata

    @classmethod
    def of(cls, layer: QgsVectorLayer, is_designed: bool) -> Appearance:
        """Call it on the layer's own thread."""
        document = QDomDocument()
        layer.exportNamedStyle(document, QgsReadWriteContext(), QgsMapLayer.StyleCategory.AllStyleCategories)
        # In an output the virtual fields are real ones.
        root = document.documentElement()
        root.removeChild(root.firstChildElement("expressionfields"))
        renderer = layer.renderer()
        has_own_touch = (
            (renderer is not None and renderer.type() != "singleSymbol")
            or layer.labelsEnabled()
            or any(field.alias() or field.editorWidgetSetup().config() for field in layer.fields())
        )
        return cls(document.toString(), is_designed or has_own_touch, QgsLayerMetadata(layer.metadata()))

    def apply_style(self, layer: QgsMapLayer) -> None:
        document = QDomDocument()
        document.setContent(self.style)
        layer.importNamedStyle(document)
