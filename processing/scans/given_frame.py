"""The parameters that say which frame a scan has: a sheet's name, or the coordinates of its edges."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterString

from ...core import InputError, System
from ...core.language import tr, translatable
from ...core.sheets import DIVISIONS, Sheet, find_sheet
from ...core.sheets.misfits import SheetNameError
from ...core.sheets.names import ambiguous, namesakes, only_sheet
from ...core.systems.areas import Box
from ...core.systems.zones import single_zone
from ..framework import parameters
from ..framework.choice_words import scale_title
from ..framework.job import Job

if TYPE_CHECKING:
    from ...core.scans.sheet_frame import Frame

FROM_NAME, FROM_SHEET = "auto", "sheet"
# In the order of a Box.
EDGES = {
    "EAST_MIN": translatable("West edge"),
    "NORTH_MIN": translatable("South edge"),
    "EAST_MAX": translatable("East edge"),
    "NORTH_MAX": translatable("North edge"),
}


def name_parameters() -> list[QgsProcessingParameterDefinition]:
    return [
        QgsProcessingParameterString("SHEET", tr("Sheet's name (empty: from the file's name)"), optional=True),
        parameters.choice("DIVISION", tr("Division"), (FROM_NAME, *(one.name for one in DIVISIONS)), FROM_NAME),
    ]


def coordinate_parameters() -> list[QgsProcessingParameterDefinition]:
    """The edges are text, so that degrees can be written as the map has them: 58°20′."""
    systems, words = (FROM_SHEET, *parameters.SOURCE_SYSTEMS), {FROM_SHEET: tr("That of the sheet")}
    return [
        parameters.SystemChoice("SOURCE", tr("The frame's system"), systems, FROM_SHEET, words=words),
        *(
            QgsProcessingParameterString(name, tr(EDGES[name]), optional=True)
            for name in ("NORTH_MIN", "EAST_MIN", "NORTH_MAX", "EAST_MAX")
        ),
    ]


def frame_of_edges(system: System, edges: Mapping[str, object]) -> Frame:
    """``edges`` has a number or a text for each of ``EDGES``."""
    from ...core.scans.sheet_frame import Frame

    box = Box(*(_edge(system, name, str(edges[name])) for name in EDGES))
    return Frame.of(single_zone(system, *box.lattice()), box)


def _edge(system: System, name: str, text: str) -> float:
    from ...core.reading.values import Value, parse_angle, parse_number
    from ...core.reading.vocabulary import EAST, NORTH

    try:
        value, _, axis, _ = parse_angle(text) if system.is_geographic else Value(parse_number(text))
        if axis not in (None, NORTH if name.startswith("NORTH") else EAST):
            raise InputError(tr("'{text}' is a coordinate of the other axis", text=text))
    except InputError as error:
        raise InputError(f"{tr(EDGES[name])}: {error}.") from error
    return value


def sheets_meant(job: Job, file: str) -> list[Sheet]:
    """All that SHEET or the file's name may mean, for a caller that can tell which it is. A file may name none."""
    name = job.text("SHEET").strip()
    try:
        return [only_sheet(name or Path(file).name, _division(job))]
    except SheetNameError as error:
        if name and not error.choices:
            raise
        return error.choices


def _division(job: Job) -> str | None:
    return None if job.choice("DIVISION") == FROM_NAME else job.choice("DIVISION")


def given_frame(job: Job, file: str) -> tuple[Frame, Sheet | None]:
    from ...core.scans.sheet_frame import Frame

    edges = {name: job.value(name) for name in EDGES}
    missing = [name for name, value in edges.items() if value is None]
    source, name = job.choice("SOURCE"), job.text("SHEET").strip()
    if len(missing) < len(EDGES):
        missing += ["SOURCE"] if source == FROM_SHEET else []
        if name:
            raise InputError(tr("Give either the sheet's name (SHEET) or the frame's edges, and not both."))
        if missing:
            listed = ", ".join(f"{job.label(one)} ({one})" for one in missing)
            raise InputError(tr("A frame needs its system and all four edges. Missing: {names}.", names=listed))
        return frame_of_edges(job.system("SOURCE"), edges), None

    division = _division(job)
    try:
        sheet = find_sheet(name or Path(file).name, division)
    except InputError as error:
        advice = tr("Give the sheet's name (SHEET), or the frame's system and edges.")
        raise InputError(str(error) if name else f"{error} {advice}") from error
    if division is None:
        _check_namesakes(job, name or Path(file).name, sheet)
    frame = Frame.of_sheet(sheet)
    if source != FROM_SHEET and job.system("SOURCE") not in (frame.system, frame.plane):
        raise InputError(
            tr(
                "The sheet {name} is in {system}, and not in {given}. Choose the frame's system (SOURCE) only together "
                "with its edges.",
                name=sheet.name,
                system=frame.system.title,
                given=job.system("SOURCE").title,
            )
        )
    job.info(
        tr(
            "The sheet is {name} ({division}, {scale}).",
            name=sheet.name,
            division=sheet.division.title,
            scale=scale_title(sheet.scale),
        )
    )
    return frame, sheet


def _check_namesakes(job: Job, name: str, sheet: Sheet) -> None:
    """The target's country is the only clue to which country's sheet is meant. Both may be squares."""
    countries = set(job.system("TARGET").countries)
    others = [one for one in namesakes(name, sheet) if countries & set(one.system.countries)]
    if others and not countries & set(sheet.system.countries):
        raise ambiguous(name, [sheet, *others])
    if others:
        job.warn(str(ambiguous(name, [sheet, *others])))
