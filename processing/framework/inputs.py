"""The layers and files that a run's parameters name."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ..layers.appearance import Appearance
from ..layers.dependencies import Place, files_behind, is_same_file, places_in, places_of
from ..outputs.writing.sql import folded

Given = Iterable[tuple[str, Any]]
"""Each parameter's type and value."""
_LAYER_TYPES = ("source", "vector", "raster", "layer", "multilayer")


def _unwrapped(value: Any, context: QgsProcessingContext) -> Any:
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    return value.value(context.expressionContext())[0] if isinstance(value, QgsProperty) else value


def layer_of(value: Any, context: QgsProcessingContext, *, may_open: bool = True) -> QgsMapLayer | None:
    """Without its selection or limit. A file is opened once, and the context keeps it."""
    value = _unwrapped(value, context)
    if isinstance(value, QgsMapLayer):
        return value
    return QgsProcessingUtils.mapLayerFromString(str(value), context, may_open) if value else None


def is_whole_layer(value: Any) -> bool:
    if not isinstance(value, QgsProcessingFeatureSourceDefinition):
        return True
    return not (value.selectedFeaturesOnly or value.featureLimit != -1 or getattr(value, "filterExpression", ""))


def name_of(value: Any, context: QgsProcessingContext) -> str:
    layer = layer_of(value, context, may_open=False)
    if layer is not None and (layer.providerType() == "memory" or not _is_opened_by_run(layer, context)):
        return str(layer.name())
    path, _, options = str(layer.source() if layer else _unwrapped(value, context)).partition("|")
    return options.partition("layername=")[2].partition("|")[0] or Path(path).stem


def _is_opened_by_run(layer: QgsMapLayer, context: QgsProcessingContext) -> bool:
    return context.temporaryLayerStore().mapLayer(layer.id()) is not None


def _inputs(given: Given, context: QgsProcessingContext) -> Iterator[QgsMapLayer | str]:
    for kind, values in given:
        for value in values if isinstance(values, (list, tuple)) else [values]:
            if value is not None and kind in (*_LAYER_TYPES, "file"):
                layer = layer_of(value, context) if kind != "file" else None
                yield str(_unwrapped(value, context)) if layer is None else layer


def places_read(given: Given, context: QgsProcessingContext) -> Iterator[Place]:
    for one in _inputs(given, context):
        yield from map(Place, files_behind(one)) if isinstance(one, str) else places_of(one, context.project())


def sources_text(given: Given, context: QgsProcessingContext) -> str:
    return "; ".join(one if isinstance(one, str) else source_text(one) for one in _inputs(given, context))


def source_text(layer: QgsMapLayer) -> str:
    """For a result's metadata, and so without a password."""
    if layer.providerType() in ("memory", "virtual") or "://" in layer.source().removeprefix("file://"):
        return str(layer.name())
    return str(QgsDataSourceUri.removePassword(layer.publicSource()))


def appearances(values: Iterable[Any], context: QgsProcessingContext) -> dict[str, Appearance]:
    """Of the layers that are open already. A model's earlier step may have left one in memory."""
    project = context.project()
    layers = [layer_of(value, context, may_open=False) for value in values]
    return {
        layer.id(): Appearance.of(layer, project is not None and project.mapLayer(layer.id()) is not None)
        for layer in layers
        if isinstance(layer, QgsVectorLayer)
        and (layer.providerType() == "memory" or not _is_opened_by_run(layer, context))
    }


def edited_places(project: QgsProject | None) -> dict[str, list[Place]]:
    """Where the layers that are being edited are stored, by their names."""
    layers = project.mapLayers().values() if project else []
    return {
        layer.name(): list(places_in(layer.providerType(), layer.source()))
        for layer in layers
        if isinstance(layer, QgsVectorLayer) and layer.isEditable()
    }


def reopen_layers_in(written: list[Place], project: QgsProject | None) -> None:
    """A layer whose file was replaced would go on showing, and editing, the old one, in its old CRS."""
    for layer in project.mapLayers().values() if project and written else ():
        file = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
        in_file = [place for place in written if file and is_same_file(file, place.store)]
        if not in_file or layer.isEditable():
            continue
        # It closes the file for all the layers that share it.
        layer.reload()
        table = folded(next(places_in(layer.providerType(), layer.source())).table)
        if any(folded(place.table) in ("", table) for place in in_file):
            layer.setDataSource(layer.source(), layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
            layer.setCrs(layer.dataProvider().crs())
            layer.loadDefaultMetadata()
        layer.triggerRepaint()
