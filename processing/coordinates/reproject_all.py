"""Convert many layers, or a whole GeoPackage, into one GeoPackage."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterVectorDestination,
    QgsVectorLayer,
)

from ...core.language import tr, translatable
from ..framework import parameters
from ..framework.algorithm import COORDINATES, Algorithm, Results
from ..framework.job import Job


class ReprojectAll(Algorithm):
    ID = "reprojectall"
    TITLE = translatable("Convert many layers or a GeoPackage")
    GROUP = COORDINATES
    TAGS = "reproject transform convert all layers project geopackage package batch styles"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Converts many layers into one GeoPackage, with their styles, labels and metadata. Choose layers, or "
                "a file that holds several. If you choose neither, it takes all the vector layers of the project."
            ),
            tr(
                "Each layer is converted from its own CRS, and the log has a line for each. Tables without geometry "
                "are copied. Rasters are left out, and the log names them. To make a new project with all that the old "
                "one has, run 'Convert a project'."
            ),
            tr(
                "A feature that can't be converted stays in its layer without a geometry, and goes whole to a layer "
                "whose name ends in '_rejected'."
            ),
        ]

    def declare(self) -> None:
        files = f"GeoPackage (*.gpkg);;{tr('All files')} (*.*)"
        self.add(
            QgsProcessingParameterMultipleLayers(
                "LAYERS", tr("Layers (the whole project if you choose none)"), parameters.TABLE, optional=True
            ),
            QgsProcessingParameterFile("FILE", tr("Or all the layers of a file"), optional=True, fileFilter=files),
            parameters.target_system(),
        )
        self.add(parameters.source_system(), parameters.method(), parameters.allow_outside(), advanced=True)
        self.add(QgsProcessingParameterVectorDestination("OUTPUT", tr("Converted GeoPackage")))
        self.addOutput(parameters.rejected_count_output())

    def layers_to_copy(self, parameters: dict[str, Any], context: QgsProcessingContext) -> list[Any]:
        chosen, project = parameters.get("LAYERS"), context.project()
        if chosen or parameters.get("FILE") or project is None:
            from .many_layers import layers_of_file

            chosen = chosen if isinstance(chosen, (list, tuple)) else [chosen] if chosen else []
            path = self.parameterAsFile(parameters, "FILE", context)
            return [*chosen, *(layers_of_file(path) if path else ())]
        in_order = dict.fromkeys(
            [*(node.layer() for node in project.layerTreeRoot().findLayers()), *project.mapLayers().values()]
        )
        return [layer for layer in in_order if isinstance(layer, QgsVectorLayer)]

    def execute(self, job: Job) -> Results:
        from .many_layers import convert_layers

        return {"REJECTED_COUNT": convert_layers(job, self.copied_layers)}
