"""The raster layers of a project, as GeoTIFFs."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from osgeo import gdal

from ...core import InputError
from ...core.language import tr
from ..framework.inputs import source_text
from ..framework.job import Job
from ..layers.rasters import gdal_errors, open_raster
from ..outputs.drafted import DraftedRaster
from ..outputs.formats import GEOTIFF
from ..outputs.provenance import Provenance
from ..outputs.publishing.destinations import Destination
from ..scans.cells import bands_of
from ..scans.georeferenced import Georeferenced
from ..scans.target_grid import TargetGrid
from .conversions import Conversions
from .elements import Element, number
from .new_project import NewProject, Outcome, checked, give_crs
from .old_project import Kind, OldLayer

_COPY_BYTES = 8_000_000


@dataclass
class Raster:
    layers: list[OldLayer]
    image: Georeferenced
    grid: TargetGrid
    said: list[str] = field(default_factory=list)


def planned_raster(job: Job, layers: list[OldLayer], conversions: Conversions) -> Raster | None:
    """None for one that is to stay where it is: a web service behind a file, or one too large to write."""
    with gdal_errors():
        is_service = open_raster(layers[0].data.source()).GetDriver().ShortName in ("WMS", "WMTS", "WCS", "OGCAPI")
    if is_service:
        for layer in layers:
            layer.kind = Kind.WEB
        return None
    image = Georeferenced(job, layers[0].data, conversions.for_data)
    try:
        return Raster(layers, image, image.grid())
    except InputError:
        job.warn(tr("It is too large for one GeoTIFF. Cut it into parts, and convert those."))
        return None


def write_raster(job: Job, raster: Raster, new: NewProject, conversions: Conversions) -> tuple[str, Outcome]:
    """The answer is the layers' new source, and their row in the report."""
    image, first = raster.image, raster.layers[0]
    conversion, files = image.conversion, _own_files(raster)
    if conversion.changes_nothing and image.fit is None and files:
        path = _copied(job, files, new.data_file(first.name))
        for layer in raster.layers:
            give_crs(layer, conversions.target_crs)
        text = tr("Copied, as it is in the target system already.")
        return new.relative(path), Outcome(text, conversion.description, conversion.accuracy_m)
    path, (description, accuracy_m) = new.data_file(first.name, ".tif"), image.working
    steps = (*description.splitlines(), *conversion.warnings, *raster.said)
    made = Provenance(job.algorithm.id(), source_text(first.data), steps, accuracy_m)
    for warning in image.fit.warnings if image.fit else ():
        job.warn(warning)
    with checked(DraftedRaster(Destination(path, GEOTIFF), job.log), made) as file:
        image.write(raster.grid, file.draft.path)
    for layer in raster.layers:
        give_crs(layer, conversions.target_crs, made)
        _hide_empty_corners(layer.element, path)
    return new.relative(path), Outcome(tr("Converted to a GeoTIFF."), description, accuracy_m)


def _own_files(raster: Raster) -> list[Path]:
    """The main one first. None if a copy of them would not do, as that of a VRT or of one table among many."""
    dataset, main = raster.image.dataset, Path(raster.layers[0].data.source())
    files = [Path(one) for one in dataset.GetFileList() or ()]
    is_plain = files[:1] == [main] and dataset.GetDriver().ShortName not in ("VRT", "GPKG")
    return files if is_plain and all(one.parent == main.parent and one.is_file() for one in files) else []


def _copied(job: Job, files: list[Path], folder: Path) -> Path:
    folder.mkdir()
    for file in files:
        with file.open("rb") as old, (folder / file.name).open("wb") as copy:
            while piece := old.read(_COPY_BYTES):
                job.check_cancelled()
                copy.write(piece)
    return folder / files[0].name


def _hide_empty_corners(element: Element, path: Path) -> None:
    """The layer's styles don't know what marks them in the new file."""
    with gdal_errors():
        dataset = open_raster(str(path))
        count = dataset.RasterCount
        has_alpha = dataset.GetRasterBand(count).GetColorInterpretation() == gdal.GCI_AlphaBand
        with_nodata = {str(band.GetBand()) for band in bands_of(dataset) if band.GetNoDataValue() is not None}
    for renderer in element.iter("rasterrenderer"):
        if has_alpha or number(renderer.get("alphaBand")) > count:
            renderer.set("alphaBand", str(count if has_alpha else -1))
    for band in element.iter("noDataList"):
        if band.get("bandNo") in with_nodata:
            band.set("useSrcNoData", "1")
