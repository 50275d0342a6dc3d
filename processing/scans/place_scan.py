"""Put a scanned map sheet on the map by the four corners of its frame."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsRectangle,
)

from ...core.language import tr, translatable
from ..crs.area_checks import any_inside, refuse_outside
from ..crs.conversion import Conversion, warn_if_without_crs
from ..crs.drawing import warn_if_misdrawn
from ..framework import parameters
from ..framework.algorithm import Results
from ..framework.job import Job
from ..layers import rasters
from ..official_data import installed_transformation
from .given_frame import coordinate_parameters, given_frame, name_parameters
from .raster_algorithm import RasterAlgorithm, report_fit, resampling_choice, resolution_number


class PlaceScan(RasterAlgorithm):
    ID = "placescan"
    TITLE = translatable("Place a scanned map sheet")
    TAGS = "georeference scan image corners frame soviet topographic archive"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Puts a plain image of a map sheet on the map, by the four corners of its frame and the sheet's name. "
                "It allows for shrunken paper, cuts the margins away and writes a GeoTIFF. To click the corners, "
                "open it from the plugin's menu."
            ),
            tr(
                "The corners are pixels from the image's top left corner, with y downwards, in the order north-west, "
                "north-east, south-east, south-west. For a map without a sheet's name, give the frame's system and "
                "edges among the advanced parameters."
            ),
            tr("Example: O35-054-3-4.jpg, with the corners 310,405; 3770,398; 3781,4783; 312,4790, to L-EST97."),
        ]

    def declare(self) -> None:
        sheet, division = name_parameters()
        self.add(
            QgsProcessingParameterRasterLayer("INPUT", tr("Scan")),
            QgsProcessingParameterString("CORNERS", tr("The frame's corners in pixels (x,y; x,y; x,y; x,y)")),
            sheet,
            parameters.target_system(),
        )
        self.add(
            division,
            *coordinate_parameters(),
            parameters.method(),
            resampling_choice(),
            resolution_number(),
            QgsProcessingParameterBoolean("CLIP", tr("Cut the margins away"), True),
            parameters.allow_outside(),
            advanced=True,
        )
        self.add_results(tr("Placed scan"))

    def execute(self, job: Job) -> Results:
        # Not at the top, so that QGIS starts quickly.
        from ...core.scans.sheet_frame_corners import FrameFit, parse_corners
        from .footprint import PROBES, Footprint, image_probes
        from .target_grid import TargetGrid, asked_resolution, round_size
        from .warping import Warp

        layer, target = job.raster("INPUT"), job.system("TARGET")
        dataset = rasters.open_image(layer)
        (frame, sheet), size = given_frame(job, dataset.GetDescription()), (dataset.RasterXSize, dataset.RasterYSize)
        conversion = Conversion(installed_transformation(frame.system, target, job.choice("METHOD")))
        in_frame = frame.box.lattice(PROBES)
        if sheet is None and not any_inside(job, conversion, *in_frame):
            refuse_outside(job, conversion, *in_frame)
        fit = FrameFit(frame, parse_corners(job.text("CORNERS")), size)
        if rasters.geotransform_of(dataset) or dataset.GetGCPCount():
            job.info(tr("The image has a place on the map already. That is not used."))

        clip = frame.holds if job.flag("CLIP") else None
        footprint = Footprint(job, conversion, fit, in_frame if clip else image_probes(fit, *size))
        resolution = asked_resolution(job, footprint.box, target) or round_size(footprint.cell_size)
        grid = TargetGrid.shared_with_neighbours(footprint.box, resolution)

        way = f"{frame.system.title} → {target.title}"
        results = report_fit(job, conversion, way, fit)
        side = f"{resolution * target.projection.unit_m:g}{'°' if target.is_geographic else ' m'}"
        job.info(tr("The output's cells are {size} on a side.", size=side))
        warn_if_without_crs(job, target)
        warn_if_misdrawn(job, QgsCoordinateReferenceSystem(), QgsRectangle(*frame.box), conversion)
        Warp(job, layer, footprint, grid, clip).write(dataset, target, self.output_file(job, layer, way))
        return results
