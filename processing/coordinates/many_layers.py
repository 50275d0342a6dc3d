"""The work of ``reprojectall``: every layer is checked first, and then each becomes a table of one GeoPackage."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsProcessingFeatureSource, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ...core import GaussLambertError, InputError, System
from ...core.language import spaced, tr
from ...core.routes.operation import accuracy_text
from ..crs.area_checks import check_area
from ..crs.conversion import Conversion, by_method_where_needed, layer_conversion, warn_if_without_crs
from ..crs.drawing import warn_if_misdrawn
from ..crs.matching import crs_for
from ..crs.stated_crs import layer_crs
from ..framework.inputs import source_text
from ..framework.job import Job
from ..layers.batches import whereabouts
from ..layers.gdal_datasets import open_vectors
from ..layers.input_layer import InputLayer
from ..layers.ogr_source import PROJECTS_TABLE, QGIS_TABLES
from ..layers.rasters import gdal_errors
from ..outputs.drafted import DraftedLayers
from ..outputs.provenance import Provenance
from ..outputs.writing.schema import Schema
from .package_tables import fill_table, new_table_name, rejected_table


@dataclass
class Part:
    name: str
    layer: QgsVectorLayer
    source: InputLayer
    conversion: Conversion | None = None
    """None for a table without geometry."""
    warnings: list[str] = field(default_factory=list)


def convert_layers(job: Job, chosen: list[Any]) -> int:
    """Returns how many features were rejected."""
    target = job.system("TARGET")
    _warn_of_what_is_left_in_file(job)
    parts = _checked_parts(job, list(_chosen_layers(job, chosen)), target)
    warn_if_without_crs(job, target)
    package, taken = job.outputs.package("OUTPUT"), list(QGIS_TABLES)
    taken += package.names_of_others
    sizes = [max(part.source.featureCount(), 1) for part in parts]
    rejected_count = 0
    for index, part in enumerate(parts):
        with job.part(sum(sizes[:index]) / sum(sizes), sizes[index] / sum(sizes)), job.log.about(part.name) as said:
            rejected_count += _write(job, package, part, target, taken, said)
    if package.other_tables:
        job.warn(
            tr(
                "{path} also holds these, which stay as they are: {names}.",
                path=package.destination.path,
                names=", ".join(package.other_tables),
            )
        )
    return rejected_count


def _chosen_layers(job: Job, chosen: list[Any]) -> Iterator[tuple[str, QgsVectorLayer]]:
    for value in chosen:
        layer = job.layer(value)
        if not isinstance(layer, QgsVectorLayer):
            raise InputError(tr("'{layer}' is not a vector layer that can be opened.", layer=value))
        yield job.inputs.name_of(value, job.context), layer
    project = job.context.project()
    if project is not None and not job.value("LAYERS") and not job.value("FILE"):
        layers = project.mapLayers().values()
        _warn_of_rasters(
            job, [one.name() for one in layers if isinstance(one, QgsRasterLayer) and one.providerType() == "gdal"]
        )


def layers_of_file(path: str) -> list[str]:
    """Their sources. If the file can't be opened, the run says why."""
    with suppress(InputError):
        names = _table_names(open_vectors(path, gdal.OF_RASTER))
        return [f"{path}|layername={name}" for name in names if name not in QGIS_TABLES]
    return []


def _table_names(dataset: gdal.Dataset) -> list[str]:
    return [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]


def _warn_of_what_is_left_in_file(job: Job) -> None:
    if job.value("FILE") is None:
        return
    path = job.algorithm.parameterAsFile(job.parameters, "FILE", job.context)
    dataset = open_vectors(path, gdal.OF_RASTER)
    with gdal_errors():
        rasters = [name.rpartition(":")[2] for name, _ in dataset.GetSubDatasets()]
        if dataset.RasterCount and not rasters:
            rasters = [dataset.GetMetadataItem("IDENTIFIER") or Path(path).stem]
    _warn_of_rasters(job, rasters)
    if PROJECTS_TABLE in _table_names(dataset):
        job.warn(tr("The projects that are saved in {path} are left out.", path=path))


def _warn_of_rasters(job: Job, names: list[str]) -> None:
    if names:
        job.warn(tr("These rasters are left out. Convert each by itself: {names}.", names=", ".join(names)))


def _checked_parts(job: Job, layers: list[tuple[str, QgsVectorLayer]], target: System) -> list[Part]:
    """One message names every layer that can't be converted, before anything is written."""
    if not layers:
        raise InputError(tr("There is no vector layer to convert. Choose layers or a file."))
    parts, problems = [], []
    drawn: set[str] = set()
    for name, layer in layers:
        try:
            if not layer.isValid():
                raise InputError(tr("Its data can't be opened."))
            source = InputLayer(
                QgsProcessingFeatureSource(layer, job.context), layer, job.warn, job.check_cancelled, job.resources
            )
            parts.append(part := Part(name, layer, source))
            with job.log.about(name) as part.warnings:
                if layer.subsetString():
                    job.warn(tr("The layer has a filter, and only the features that pass it are converted."))
                if source.wkbType() != QgsWkbTypes.Type.NoGeometry:
                    part.conversion = _conversion(job, part, target, drawn)
        except GaussLambertError as error:
            problems.append(f"{name}: {error}")
    if problems:
        advice = tr("Nothing was converted. Mend these layers, or choose the others under 'Layers'.")
        raise InputError("\n".join([advice, *problems]))
    return parts


def _conversion(job: Job, part: Part, target: System, drawn: set[str]) -> Conversion:
    crs, place = layer_crs(part.layer), whereabouts(part.source)
    conversion = by_method_where_needed(partial(layer_conversion, job, crs, place, target), job.choice("METHOD"))
    check_area(job, part.source, conversion, swap=None)
    for warning in conversion.warnings:
        job.warn(warning)
    if conversion.operation.source.name not in drawn:
        drawn.add(conversion.operation.source.name)
        warn_if_misdrawn(job, crs, place, conversion)
    return conversion


def _write(job: Job, package: DraftedLayers, part: Part, target: System, taken: list[str], said: list[str]) -> int:
    source, conversion, name = part.source, part.conversion, new_table_name(part.name, taken)
    schema = Schema(source.stored_fields(), source.wkbType(), crs_for(target)).passing_on(source)
    table = package.add_table(schema, name, job.appearance(source))
    table.other_styles = _other_styles(part.layer)
    rejected_count = fill_table(job, source, conversion, table.sink, rejected_table(package, source, name, taken))
    steps = conversion.description.splitlines() if conversion else [tr("Copied, as it has no geometry.")]
    accuracy_m = conversion.accuracy_m if conversion else None
    table.provenance = Provenance(
        job.algorithm.id(), source_text(part.layer), (*steps, *part.warnings, *said), accuracy_m
    )
    table.title = f"{part.name} ({conversion.title if conversion else package.destination.path.name})"
    count = tr("Features: {count}.", count=spaced(table.sink.count))
    saved = [tr("Saved as '{name}'.", name=name)] if name != part.name else []
    how = [f"{steps[0]}.", accuracy_text(accuracy_m)] if conversion else steps
    job.info(" ".join([count, *how, *saved]))
    return rejected_count


def _other_styles(layer: QgsVectorLayer) -> dict[str, str]:
    """Those that its GeoPackage stores for it."""
    if layer.storageType() != "GPKG":
        return {}
    count, ids, names, *_ = layer.listStylesInDatabase()
    return {name: layer.getStyleFromDatabase(one)[0] for one, name in list(zip(ids, names))[: max(count, 0)]}
