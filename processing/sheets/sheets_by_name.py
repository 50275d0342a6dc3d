"""From sheet names to their polygons."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsProcessingParameterField, QgsProcessingParameterString

from ...core import InputError
from ...core.language import spaced, tr, translatable
from ...core.sheets import DIVISIONS, Division, Sheet, SheetNameError, find_sheets, get_division, split_names
from ..framework import parameters
from ..framework.algorithm import SHEETS, Algorithm, Results
from ..framework.job import Job
from ..layers.fields import is_null
from .sheet_layer import DIVISION_NAMES, SheetLayer, sheets_a_block

FROM_NAME = "auto"
_MOST_LISTED, _LONGEST_LISTED, _MOST_IN_TITLE = 100, 60, 3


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
            tr("A name may be a file's, such as L4133A.tif, or join sheets that are printed as one: 2123 09+12."),
            tr("Example: {names}", names="61.934, 61-934-2, 590332B2, V3133A, 2123 09 C, 668:338, O-35-54"),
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
        sheets, complaints = _read_names(job, division)
        for complaint in complaints:
            job.warn(str(complaint))
        divisions = list({sheet.division.name: sheet.division for sheet in sheets}.values())
        names = ", ".join(sheet.name for sheet in sheets[:_MOST_IN_TITLE]) + " …" * (len(sheets) > _MOST_IN_TITLE)
        title = tr("Sheets {names}", names=names).strip()
        layer = SheetLayer(job, divisions or [division or DIVISIONS[0]], title, ["division", "zone"])
        for (own, level, zone), alike in itertools.groupby(sheets, lambda one: (one.division, one.level, one.zone)):
            while block := [(sheet.column, sheet.row) for sheet in itertools.islice(alike, sheets_a_block(own, level))]:
                job.check_cancelled()
                layer.add(own, level, zone, *np.transpose(block))
        job.info(tr("Sheets: {count}.", count=spaced(len(sheets))))
        rejected = sum(complaint.count for complaint in complaints)
        if rejected:
            job.warn(tr("Bad names: {count}.", count=spaced(rejected)))
        if not sheets:
            job.warn(tr("No name gave a sheet, so the layer is empty."))
        return {"REJECTED_COUNT": rejected}


@dataclass
class _Complaint:
    """The names that are wrong in one way, with the full message for the first."""

    message: str
    count: int = 0
    names: list[str] = field(default_factory=list)

    def add(self, name: str) -> None:
        if 0 < self.count <= _MOST_LISTED:
            self.names.append(f"'{name[:_LONGEST_LISTED]}'")
        self.count += 1

    def __str__(self) -> str:
        if not self.names:
            return self.message
        names = ", ".join(self.names) + " …" * (self.count - 1 > len(self.names))
        more = tr("Names with the same fault ({count} more): {names}", count=spaced(self.count - 1), names=names)
        return f"{self.message} {more}"


def _read_names(job: Job, division: Division | None) -> tuple[list[Sheet], list[_Complaint]]:
    """The sheets in order and without repeats, and what was wrong."""
    sheets: dict[tuple[str, int, int, int, int, int], Sheet] = {}
    complaints: dict[str, _Complaint] = {}
    for name in (name for text in _texts(job) for name in list(split_names(text, division)) or [""]):
        job.check_cancelled()
        try:
            for one in find_sheets(name, division):
                sheets[one.division.name, one.level.width, one.level.height, one.zone, one.column, one.row] = one
        except SheetNameError as error:
            complaints.setdefault(error.complaint, _Complaint(str(error))).add(name)
    return list(sheets.values()), list(complaints.values())


def _texts(job: Job) -> Iterator[str]:
    pasted, has_layer = job.text("NAMES").strip(), job.value("INPUT") is not None
    if pasted:
        yield pasted
    source = job.source() if has_layer else None
    index = job.field("FIELD", source) if source else None
    if source and index is not None:
        total = source.featureCount()
        for done, feature in enumerate(source.features()):
            job.progress(done, total)
            value = feature[index]
            # A table may hold 61934 as a number.
            yield (
                "" if is_null(value) else str(int(value) if isinstance(value, float) and value.is_integer() else value)
            )
    elif has_layer or not pasted:
        raise InputError(tr("Give names (NAMES), or a layer and its field of names (INPUT and FIELD)."))
