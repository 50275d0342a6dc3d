"""The layers on the map that show our outputs, and keeping them up to date."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject, QgsProviderRegistry, QgsRasterLayer

from ...processing.framework.inputs import kept_as_written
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


def show_anew(layer: QgsMapLayer, file: Path) -> None:
    """The layer keeps its id, its name and its style, and reads a file that has just been written."""
    is_raster, is_same = isinstance(layer, QgsRasterLayer), layer in layers_of([file])
    source, provider = layer.source() if is_same else str(file), "gdal" if is_raster else "ogr"
    with kept_as_written(file):
        layer.reload()
    layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())
    layer.loadDefaultMetadata()
    layer.triggerRepaint()
