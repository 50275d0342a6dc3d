"""How an output enters the project: with a telling name, its style, and the record of how it was made."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...core.language import tr
from ..layers.appearance import Appearance
from .provenance import Provenance

Style = Callable[[QgsMapLayer], None]


@dataclass
class Presentation:
    title: str = ""
    style: Style | None = None
    appearance: Appearance | None = None
    provenance: Provenance | None = None

    def apply(self, layer: QgsMapLayer) -> None:
        if self.appearance:
            self.appearance.apply_style(layer)
        if self.style:
            self.style(layer)
        self.describe(layer)

    def describe(self, layer: QgsMapLayer) -> None:
        if self.provenance:
            earlier = self.appearance.metadata if self.appearance else layer.metadata()
            layer.setMetadata(self.provenance.added_to(earlier, layer.crs()))


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    # QGIS calls a post-processor after the run is over, and only if Python still holds it.
    waiting: list[_PostProcessor] = []  # noqa: RUF012

    def __init__(self, presentation: Presentation) -> None:
        super().__init__()
        self._presentation = presentation
        self.waiting[:] = [other for other in self.waiting if not sip.isdeleted(other)] + [self]

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        self._presentation.apply(layer)
        layer.triggerRepaint()


def load_on_completion(
    context: QgsProcessingContext,
    project: QgsProject,
    output_name: str,
    sources: dict[str, str],
    presentation: Presentation,
    *,
    is_raster: bool = False,
    forces_name: bool = False,
) -> None:
    """``sources`` gives each layer's name. Unless that is forced, QGIS may prefer the name of the user's file."""
    hint = QgsProcessingUtils.LayerHint.Raster if is_raster else QgsProcessingUtils.LayerHint.Vector
    for source, name in sources.items():
        details = QgsProcessingContext.LayerDetails(name, project, output_name, hint)
        details.forceName = forces_name
        context.addLayerToLoadOnCompletion(source, details)
        context.layerToLoadOnCompletionDetails(source).setPostProcessor(_PostProcessor(presentation))


def by_geometry(source: str, name: str, types: set[int]) -> dict[str, str]:
    """QGIS draws one kind of geometry in a layer, so a table of several kinds is loaded once for each."""
    kinds = {
        QgsWkbTypes.GeometryType.PointGeometry: ("Point", tr("points")),
        QgsWkbTypes.GeometryType.LineGeometry: ("LineString", tr("lines")),
        QgsWkbTypes.GeometryType.PolygonGeometry: ("Polygon", tr("polygons")),
    }
    found = {QgsWkbTypes.geometryType(QgsWkbTypes.Type(ogr.GT_Flatten(kind))) for kind in types}
    if len(found) < 2 or not found <= set(kinds):
        return {source: name}
    return {f"{source}|geometrytype={kind}": f"{name}, {word}" for key, (kind, word) in kinds.items() if key in found}
