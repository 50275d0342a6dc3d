"""Reproject a vector layer."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterBoolean

from ...core.language import tr, translatable
from ..crs.area_checks import check_area
from ..crs.conversion import layer_conversion
from ..crs.drawing import warn_if_misdrawn
from ..crs.heights import check_layer_heights, height_parameters, heights_help, with_heights
from ..framework import parameters
from ..framework.algorithm import COORDINATES, Algorithm, Results
from ..framework.job import Job
from ..layers.batches import whereabouts


class Reproject(Algorithm):
    ID = "reproject"
    TITLE = translatable("Convert a layer to another system")
    GROUP = COORDINATES
    TAGS = "reproject transform convert crs datum l-est97 kkj ykj pulkovo n2000 n60 height"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Converts a layer between Estonian and Finnish coordinate systems, old and new. The log gives "
                "each step and the accuracy."
            ),
            tr(
                "Example: for a pre-war survey of northern Estonia, choose Gauss-Lambert's north zone as the source "
                "and L-EST97 as the target. The point north −32 800.92, east −4 759.72 becomes north 6 518 829.70, "
                "east 553 011.68, good to about 5 m."
            ),
            tr(
                "Choose a source system only if the layer's own CRS is missing or wrong. Tick 'Swap axes' if the "
                "layer has the northing where QGIS expects the easting. The new layer keeps the style, the labels "
                "and the metadata."
            ),
            tr(
                "A feature that can't be converted stays in the output without a geometry, and goes whole to the "
                "layer of rejected features with the reason."
            ),
            tr(
                "The best method uses Finland's official triangulation where it is installed, and otherwise the "
                "datum's published shift."
            ),
            heights_help(),
        ]

    def declare(self) -> None:
        self.add(
            parameters.input_layer(parameters.ANY_GEOMETRY),
            parameters.source_system(),
            parameters.target_system(),
        )
        self.add(
            parameters.method(),
            QgsProcessingParameterBoolean("SWAP_AXES", tr("Swap axes"), False),
            parameters.allow_outside(),
            *height_parameters(),
            advanced=True,
        )
        self.add(parameters.output_layer(tr("Converted layer")), parameters.rejected_layer())
        self.addOutput(parameters.operation_output())
        self.addOutput(parameters.accuracy_output())
        self.addOutput(parameters.rejected_count_output())

    def layers_to_copy(self, parameters: dict[str, Any], context: QgsProcessingContext) -> list[Any]:
        return [parameters.get("INPUT")]

    def execute(self, job: Job) -> Results:
        from .moved_layer import layer_to_move, move_by, write_moved

        source, target, swap = layer_to_move(job), job.system("TARGET"), job.flag("SWAP_AXES")
        place = whereabouts(source)
        conversion = with_heights(job, layer_conversion(job, source.sourceCrs(), place, target, job.choice("METHOD")))
        check_area(job, source, conversion, swap)
        check_layer_heights(job, source, conversion, swap)
        conversion.report(job)
        if not swap:
            warn_if_misdrawn(job, source.sourceCrs(), place, conversion)
        title = f"{job.input_name()} ({conversion.title})"
        rejected_count = write_moved(job, source, target, move_by(conversion, swap), title)
        job.warn_of_points(conversion.cautions)
        return {**conversion.results, "REJECTED_COUNT": rejected_count}
