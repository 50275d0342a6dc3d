"""The names of the sheets that each feature touches."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext

from ...core import InputError
from ...core.language import spaced, tr, translatable
from ..crs.stated_crs import input_crs
from ..framework import parameters
from ..framework.algorithm import SHEETS, Algorithm, Results
from ..framework.choice_words import scale_title
from ..framework.job import Job
from ..layers.batches import row_batches, whereabouts
from ..layers.fields import make_fields
from .sheet_layer import chosen_level, level_parameters, why_limited
from .sheet_search import SheetSearch, unpack


class AddSheetNames(Algorithm):
    ID = "addsheetnames"
    TITLE = translatable("Add sheet names")
    GROUP = SHEETS
    TAGS = "index tiles orthophoto laser utm ykj"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Adds the field 'sheet': the map sheet of each point, or all the sheets that a line or polygon "
                "touches, with commas between them. A point on an edge belongs to the sheet north or east of it. The "
                "layer may be in any CRS, and stays in it."
            ),
            tr(
                "A line that only ends on an edge doesn't touch the neighbour. With a tolerance, neither does a line "
                "or polygon that reaches no further than that over the edge."
            ),
            tr("Example: north 6 589 000, east 542 000 in L-EST97 is on the sheet 63.843 of Estonia at 1:10000."),
        ]

    def declare(self) -> None:
        self.add(parameters.input_layer(parameters.ANY_GEOMETRY), *level_parameters())
        tolerance = parameters.number("TOLERANCE", tr("Overlap to ignore (m)"), 0, minimum=0, optional=True)
        self.add(tolerance, advanced=True)
        self.add(parameters.output_layer(tr("With sheet names")))

    def layers_to_copy(self, parameters: dict[str, Any], context: QgsProcessingContext) -> list[Any]:
        return [parameters.get("INPUT")]

    def execute(self, job: Job) -> Results:
        source, (division, level) = job.source(), chosen_level(job)
        tolerance, side = job.optional_number("TOLERANCE") or 0, min(division.size_m(level, division.coverage.north))
        if not 0 <= tolerance < side / 2:
            raise InputError(
                tr(
                    "The tolerance (TOLERANCE) must be from 0 to less than half a sheet's side, which is {side} m.",
                    side=spaced(side),
                )
            )
        crs = input_crs(job, source.sourceCrs())
        search = SheetSearch(job, crs, whereabouts(source), division, level, tolerance)
        fields = make_fields({"sheet": str}, source.stored_fields(), job.info)
        title = tr("{layer} (with sheet names, {scale})", layer=job.input_name("INPUT"), scale=scale_title(level.scale))
        output = job.outputs.sink(
            "OUTPUT", fields, source.wkbType(), crs, title=title, appearance=job.appearance(source), passes_on=source
        )
        without_sheet, cause = 0, ""
        for batch in row_batches(job, source, output.table):
            vertices = batch.prepared(search.prepare)
            owners, keys = search(vertices)
            if not len(keys) and not cause:
                cause = search.why_none(vertices)
            names = np.empty(len(keys), object)
            for zone, at, column, row in unpack(keys):
                names[at] = level.names(zone, column, row)
            ends = np.searchsorted(owners, np.arange(len(vertices) + 1)).tolist()
            texts = [", ".join(sorted(names[start:end])) or None for start, end in zip(ends, ends[1:])]
            without_sheet += texts.count(None)
            output.pass_on(batch.rows, batch.vertices.geometries, [texts])
        search.report()
        if without_sheet:
            job.warn(
                tr("{count} of the features lie off the grid or have no geometry.", count=spaced(without_sheet))
                + why_limited(division)
                + f" {cause}".rstrip()
            )
        return {}
