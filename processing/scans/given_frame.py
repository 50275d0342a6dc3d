"""The parameters that say which frame a scan has: a sheet's name, or the coordinates of its edges."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterString

from ...core import InputError, System
from ...core.language import tr, translatable
from ...core.notation import EAST, NORTH, parse_angle, parse_number
from ...core.sheets import DIVISIONS, Sheet, find_sheet
from ...core.sheets.names import ambiguous
from ...core.systems.areas import Box
from ...core.systems.zones import single_zone
from ..framework import parameters
from ..framework.choice_words import division_title, scale_title
from ..framework.job import Job

if TYPE_CHECKING:
    from ...core.fitting.sheet_frame import Frame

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
        parameters.choice("SOURCE", tr("The frame's system"), systems, FROM_SHEET, words=words),
        *(
            QgsProcessingParameterString(name, tr(EDGES[name]), optional=True)
            for name in ("NORTH_MIN", "EAST_MIN", "NORTH_MAX", "EAST_MAX")
        ),
    ]


def frame_of_sheet(sheet: Sheet) -> Frame:
    from ...core.fitting.sheet_frame import Frame

    return Frame.of(sheet.system, sheet.bounds)


def frame_of_edges(system: System, edges: Mapping[str, object]) -> Frame:
    """``edges`` has a number or a text for each of ``EDGES``."""
    from ...core.fitting.sheet_frame import Frame

    box = Box(*(_edge(system, name, str(edges[name])) for name in EDGES))
    return Frame.of(single_zone(system, *box.lattice()), box)


def _edge(system: System, name: str, text: str) -> float:
    try:
        value, axis = parse_angle(text)[:2] if system.is_geographic else (parse_number(text), None)
        if axis not in (None, NORTH if name.startswith("NORTH") else EAST):
            raise InputError(tr("'{text}' is a coordinate of the other axis", text=text))
    except InputError as error:
        raise InputError(f"{tr(EDGES[name])}: {error}.") from error
    return value


def given_frame(job: Job, file: str) -> tuple[Frame, Sheet | None]:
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

    division = None if job.choice("DIVISION") == FROM_NAME else job.choice("DIVISION")
    try:
        sheet = find_sheet(name or Path(file).name, division)
    except InputError as error:
        advice = tr("Give the sheet's name (SHEET), or the frame's system and edges.")
        raise InputError(str(error) if name else f"{error} {advice}") from error
    if division is None:
        _refuse_namesake(name or Path(file).name, sheet, job.system("TARGET"))
    frame = frame_of_sheet(sheet)
    if source != FROM_SHEET and job.system("SOURCE") not in (frame.system, frame.plane):
        raise InputError(
            tr(
                "The sheet {name} is in {system}, and not in {given}. Choose the frame's system (SOURCE) only together "
                "with its edges.",
                name=sheet.name,
                system=frame.system.name,
                given=source,
            )
        )
    job.info(
        tr(
            "The sheet is {name} ({division}, {scale}).",
            name=sheet.name,
            division=division_title(sheet.division.name),
            scale=scale_title(sheet.scale),
        )
    )
    return frame, sheet


def _refuse_namesake(name: str, sheet: Sheet, target: System) -> None:
    """Bare digits are taken as Estonian, but 441403 is also an old Finnish sheet, and both are squares."""
    if set(sheet.system.countries) & set(target.countries):
        return
    found = [sheet]
    for division in DIVISIONS:
        if set(division.system.countries) & set(target.countries):
            with suppress(InputError):
                found.append(find_sheet(name, division))
    if len(found) > 1:
        raise ambiguous(name, found)
