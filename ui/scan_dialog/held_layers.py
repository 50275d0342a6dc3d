"""Layers that are off the map while their files are written anew. Windows can't replace a file that a layer holds."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path
from typing import Any

from qgis.core import QgsLayerMetadata, QgsMapLayer, QgsProject, QgsProviderRegistry, QgsRasterLayer
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ...processing.layers.dependencies import is_same_file


def layers_of(files: Collection[Path]) -> dict[QgsMapLayer, Path]:
    """One that is being edited is left out, as it would lose the edits. The run then says what is in its way."""
    found = {}
    for layer in QgsProject.instance().mapLayers().values():
        path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
        for file in files if path and not layer.isEditable() else ():
            if is_same_file(path, file):
                found[layer] = file
    return found


def raise_over(upper: Path, lower: Path) -> None:
    """Move one file's layer to just above another's. Processing loads its results in no set order."""
    root = QgsProject.instance().layerTreeRoot()
    nodes = {file: root.findLayer(layer) for layer, file in layers_of([upper, lower]).items()}
    moved, other = nodes.get(upper), nodes.get(lower)
    if moved is not None and other is not None:
        other.parent().insertChildNode(other.parent().children().index(other), moved.clone())
        moved.parent().removeChildNode(moved)


class HeldLayer:
    """It comes back in its place in the layer tree, with its name and its style."""

    def __init__(self, layer: QgsMapLayer) -> None:
        self._kind, self._opening = type(layer), (layer.source(), layer.name(), layer.providerType())
        self._style, self._bands = QDomDocument(), _bands(layer)
        layer.exportNamedStyle(self._style)
        root = QgsProject.instance().layerTreeRoot()
        node = root.findLayer(layer)
        self._group = root if node is None else node.parent()
        self._place = 0 if node is None else self._group.children().index(node)
        self._is_ticked = node is None or node.itemVisibilityChecked()
        QgsProject.instance().removeMapLayer(layer)

    def put_back(self) -> None:
        project, layer = QgsProject.instance(), self._kind(*self._opening)
        if not layer.isValid():
            return
        # A mosaic of grey sheets may have gained a coloured one.
        if _bands(layer) == self._bands:
            metadata = QgsLayerMetadata(layer.metadata())
            layer.importNamedStyle(self._style)
            layer.setMetadata(metadata)
        project.addMapLayer(layer, False)
        group = project.layerTreeRoot() if sip.isdeleted(self._group) else self._group
        group.insertLayer(min(self._place, len(group.children())), layer).setItemVisibilityChecked(self._is_ticked)


def _bands(layer: Any) -> int:
    return int(layer.bandCount()) if isinstance(layer, QgsRasterLayer) else 0
