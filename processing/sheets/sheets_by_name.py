"""From sheet names to their polygons."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import numpy as np
from qgis.core import QgsProcessingParameterField, QgsProcessingParameterString

from ...core import InputError
from ...core.language import spaced, tr, translatable
from ...core.sheets import DIVISIONS, Sheet, find_sheet, get_division, split_names
from ..framework import parameters
from ..framework.algorithm import SHEETS, Algorithm, Results
from ..framework.job import Job
from ..layers.batches import features_of
from ..layers.fields import is_null
from .sheet_layer import DIVISION_NAMES, SheetLayer

FROM_NAME = "auto"
_MOST_REPORTED = 100
_SHEETS_A_BLOCK = 500


class SheetsByName(Algorithm):
    ID = "sheetsbyname"
    TITLE = translatable("Sheets by name")
    GROUP = SHEETS
    TAGS = "index tiles find orthophoto laser utm ykj"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes the polygons of named map sheets, from pasted text or a field. The division and the scale are "
                "found from each name, in any letter case. Bare digits are Estonian unless you choose the division."
            ),
            tr(
                "The layer is in the first sheet's system. A sheet that is named twice is written once. A bad name is "
                "reported in the log, and the rest go on."
            ),
            tr("Example: 61.934, 61-934-2, 590332B2, V3133A, 2123 09 C, 668:338"),
        ]

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterString("NAMES", tr("Names, with commas or on separate lines"), None, True, True),
            parameters.input_layer(parameters.TABLE, optional=True),
            QgsProcessingParameterField(
                "FIELD", tr("Field with names"), parentLayerParameterName="INPUT", optional=True
            ),
            parameters.choice("DIVISION", tr("Division"), (FROM_NAME, *DIVISION_NAMES), FROM_NAME),
            parameters.output_layer(tr("Sheets"), parameters.POLYGONS),
        )
        self.addOutput(parameters.rejected_count_output())

    def execute(self, job: Job) -> Results:
        division = None if job.choice("DIVISION") == FROM_NAME else get_division(job.choice("DIVISION"))
        seen: set[tuple[str, str]] = set()
        rejected = 0

        def sheets() -> Iterator[Sheet]:
            nonlocal rejected
            for name in (name for text in _texts(job) for name in list(split_names(text, division)) or [""]):
                job.check_cancelled()
                try:
                    sheet = find_sheet(name, division)
                except InputError as error:
                    rejected += 1
                    if rejected <= _MOST_REPORTED:
                        job.warn(str(error))
                    continue
                if (sheet.division.name, sheet.name) not in seen:
                    seen.add((sheet.division.name, sheet.name))
                    yield sheet

        found = sheets()
        first = next(found, None)
        layer = SheetLayer(job, (first.division if first else division or DIVISIONS[0]).system, ["division", "zone"])
        for (own, level, zone), alike in itertools.groupby(
            itertools.chain([first] if first else [], found), lambda sheet: (sheet.division, sheet.level, sheet.zone)
        ):
            while block := [(sheet.column, sheet.row) for sheet in itertools.islice(alike, _SHEETS_A_BLOCK)]:
                layer.add(own, level, zone, *np.transpose(block))
        job.info(tr("Sheets: {count}.", count=spaced(len(seen))))
        if rejected:
            job.warn(tr("Bad names: {count}.", count=spaced(rejected)))
        return {"REJECTED_COUNT": rejected}


def _texts(job: Job) -> Iterator[str]:
    pasted, has_layer = job.text("NAMES").strip(), job.value("INPUT") is not None
    if pasted:
        yield pasted
    source = job.source() if has_layer else None
    field = job.field("FIELD", source) if source else None
    if source and field is not None:
        total = source.featureCount()
        for done, feature in enumerate(features_of(source)):
            job.progress(done, total)
            value = feature[field]
            # A table may hold 61934 as a number.
            yield (
                "" if is_null(value) else str(int(value) if isinstance(value, float) and value.is_integer() else value)
            )
    elif has_layer or not pasted:
        raise InputError(tr("Give names (NAMES), or a layer and its field of names (INPUT and FIELD)."))
