"""A change of heights as part of a run: its parameters, the user's own grids, and the checks before it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterDefinition, QgsWkbTypes

from ...core import HEIGHT_SYSTEMS, InputError, get_system
from ...core.arrays import Array, Pair
from ...core.language import tr
from ...core.routes.grid_kinds import ESTONIAN_GRIDS
from ...core.routes.heights import UNCHANGED
from ..framework.job import Job
from ..framework.parameters import choice
from ..official_data import installed_transformation
from .area_checks import block_if_none_pass, layer_blocks
from .conversion import Conversion
from .grid_parameter import GridParameter
from .stated_crs import stated_heights

if TYPE_CHECKING:
    from ..layers.input_layer import InputLayer


def height_parameters() -> list[QgsProcessingParameterDefinition]:
    grids = [
        GridParameter("GEOID", tr("Another geoid for Estonia")),
        GridParameter("HEIGHT_GRID", tr("Another EH2000 − BK77 grid")),
    ]
    for grid in grids:
        grid.setHelp(tr("Leave it empty to use the installed one."))
    return [
        choice("SOURCE_HEIGHT", tr("Source heights"), HEIGHT_SYSTEMS, UNCHANGED),
        choice("TARGET_HEIGHT", tr("Target heights"), HEIGHT_SYSTEMS, UNCHANGED),
        *grids,
    ]


def heights_help() -> str:
    return tr(
        "To change heights, choose both height systems from one country. Estonia's BK77 and EH2000 are joined by a "
        "plane that is good to 0.1 m and is not the Land Board's model, unless you have a height grid. Ellipsoidal "
        "heights in Estonia need a geoid. Install the two once with 'Install Estonia's geoid and height grid', or "
        "name a raster or a text file for this run."
    )


def with_heights(job: Job, conversion: Conversion) -> Conversion:
    """The same conversion, with the change of heights that ``height_parameters`` ask for."""
    from .user_grids import grid_of_run

    geoid, height_grid = (grid_of_run(job, get_system("ETRS89"), kind) for kind in ESTONIAN_GRIDS)
    plain, heights = conversion.operation, (job.choice("SOURCE_HEIGHT"), job.choice("TARGET_HEIGHT"))
    operation = installed_transformation(
        plain.source, plain.target, plain.method, *heights, geoid=geoid, height_grid=height_grid
    )
    return replace(conversion, operation=operation)


def check_height_country(conversion: Conversion, blocks: Iterable[Pair]) -> None:
    """Refuse a change of heights if no point lies in the country whose height systems they are."""
    source, country = conversion.operation.source, conversion.operation.height_country
    if country is None:
        return
    area = country

    def any_at_home(east: Array, north: Array) -> bool:
        return bool(area.contains(*source.to_geographic(*conversion.to_source(east, north))).any())

    if block_if_none_pass(blocks, any_at_home):
        raise InputError(
            tr(
                "These height systems belong to {country}, but the data lies outside {country}. Choose the height "
                "systems of its own country, or leave the heights unchanged.",
                country=country.name,
            )
        )


def check_layer_heights(job: Job, source: InputLayer, conversion: Conversion, swap: bool) -> None:
    """Refuse a layer whose heights can't be changed, and warn if it names another height system than the user did."""
    may_have_z = QgsWkbTypes.hasZ(source.wkbType()) or source.wkbType() == QgsWkbTypes.Type.Unknown
    if conversion.operation.height_steps and not may_have_z:
        raise InputError(tr("The layer has no Z, so it has no heights to change. Leave the heights unchanged."))
    check_height_country(conversion, layer_blocks(job, source, swap))
    warn_of_other_heights(job, source)


def warn_of_other_heights(job: Job, source: InputLayer) -> None:
    chosen = job.choice("SOURCE_HEIGHT")
    stated = None if chosen == UNCHANGED else stated_heights(source.layer)
    if stated not in (None, chosen):
        job.warn(
            tr(
                "The height system in the layer's CRS (its .prj file, for a shapefile) is {stated}, but it is read as "
                "{chosen}. Check 'Source heights' (SOURCE_HEIGHT).",
                stated=stated,
                chosen=chosen,
            )
        )
