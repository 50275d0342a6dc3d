"""Reproject a vector layer."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterBoolean, QgsWkbTypes

from ...core import InputError
from ...core.language import tr, translatable
from ...core.wkb import Vertices
from ..crs.area_checks import check_area, check_in_finland
from ..crs.conversion import layer_conversion
from ..crs.matching import height_system_of
from ..framework import parameters
from ..framework.algorithm import COORDINATES, Algorithm, Results
from ..framework.job import Job
from ..layers.batches import whereabouts
from .moved_layer import Moved, layer_to_move, write_moved


class Reproject(Algorithm):
    ID = "reproject"
    TITLE = translatable("Reproject layer")
    GROUP = COORDINATES
    TAGS = "transform convert crs datum l-est97 kkj ykj pulkovo n2000 n60 height"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Converts a layer between Estonian and Finnish coordinate systems, old and new. The log gives "
                "each step and the accuracy."
            ),
            tr(
                "Example: for a pre-war survey of northern Estonia, choose the source Gauss-Lambert-North and the "
                "target L-EST97. The point north −32 800.92, east −4 759.72 becomes north 6 518 829.70, east "
                "553 011.68, good to about 5 m."
            ),
            tr(
                "The source 'layer' is the layer's own CRS. Name a system if that is missing or wrong. Tick 'Swap "
                "axes' if the layer has the northing where QGIS expects the easting."
            ),
            tr(
                "A feature that can't be converted stays in the output without a geometry, and goes whole to the "
                "layer of rejected features with the reason."
            ),
            tr(
                "The method 'best' uses Finland's official triangulation where it is installed, and otherwise the "
                "datum's Helmert shift. 'nga' is NGA's shift for Estonia 1937 and Pulkovo 1942. 'series-1947' is "
                "the direct method between Gauss-Lambert and Estonia1937-GK. To change Finnish heights on Z, "
                "choose both height systems."
            ),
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
            *parameters.height_systems(),
            advanced=True,
        )
        self.add(parameters.output_layer(tr("Reprojected")), parameters.rejected_layer())
        self.addOutput(parameters.operation_output())
        self.addOutput(parameters.accuracy_output())
        self.addOutput(parameters.rejected_count_output())

    def execute(self, job: Job) -> Results:
        source, target, swap = layer_to_move(job), job.system("TARGET"), job.flag("SWAP_AXES")
        options = [job.choice(name) for name in ("METHOD", "SOURCE_HEIGHT", "TARGET_HEIGHT")]
        conversion = layer_conversion(job, source.sourceCrs(), whereabouts(source), target, *options)
        operation = conversion.operation
        may_have_z = QgsWkbTypes.hasZ(source.wkbType()) or source.wkbType() == QgsWkbTypes.Type.Unknown
        if operation.height_steps and not may_have_z:
            raise InputError(tr("The layer has no Z, so it has no heights to change. Leave the heights unchanged."))
        check_area(job, source, conversion, swap)
        if operation.height_steps:
            check_in_finland(job, source, conversion, swap)
        conversion.report(job)
        own_heights = height_system_of(source.sourceCrs()) if operation.height_steps else None
        if own_heights not in (None, options[1]):
            job.warn(tr("The layer's CRS is {crs}, but it is read as {system}.", crs=own_heights, system=options[1]))

        def move(vertices: Vertices) -> Moved:
            given = (vertices.north, vertices.east) if swap else (vertices.east, vertices.north)
            east, north, *z = conversion.watched(*given, vertices.z if operation.height_steps else None)
            return Moved(
                east,
                north,
                z[0] if z else None,
                lambda at: conversion.failures(given[0][at], given[1][at], vertices.z[at]),
            )

        rejected_count = write_moved(job, source, target, move)
        job.warn_of_points(conversion.cautions)
        return {**conversion.results, "REJECTED_COUNT": rejected_count}
