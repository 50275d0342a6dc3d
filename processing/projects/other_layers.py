"""The layers whose data is not copied."""

from __future__ import annotations

import re

from qgis.core import QgsDataSourceUri

from ...core.language import spaced, tr
from ..framework.job import Job
from ..layers.dependencies import virtual_definition
from .annotations import move_items
from .conversions import Conversions
from .new_project import Outcome, give_crs
from .old_project import Kind, OldLayer

# Such a geometry comes from numbers that are not converted, or is in a CRS that the query names.
_MAKES_GEOMETRY = re.compile(r"(?i)make_?point|ST_Point\b|From_?(Text|WKT|EWKT)|Transform\s*\(|BuildMbr")


def outcome_without_copy(job: Job, layer: OldLayer, copied: list[OldLayer], conversions: Conversions) -> Outcome:
    if layer.kind == Kind.ANNOTATIONS:
        return Outcome(tr("Annotations moved: {count}.", count=spaced(move_items(job, layer.element, conversions))))
    if layer.kind == Kind.GROUP:
        give_crs(layer, conversions.target_crs)
        return Outcome(tr("A group that is drawn as one layer."))
    if layer.kind == Kind.VIRTUAL:
        return _virtual(job, layer, copied, conversions)
    if layer.kind == Kind.WEB:
        return Outcome(tr("A web layer, which stays as it is."))
    if layer.kind == Kind.MISSING:
        source = QgsDataSourceUri.removePassword(layer.source)
        job.warn(
            tr("Its data is missing, and stays missing. It keeps its old CRS. The source is {source}", source=source)
        )
        return Outcome(tr("Missing, and not converted."))
    if layer.kind == Kind.EMBEDDED:
        job.warn(tr("It belongs to another project, and is not converted. Convert that project, and embed it again."))
    else:
        job.warn(tr("It is not converted. It keeps its old data and its old CRS, and QGIS draws it from those."))
    return Outcome(tr("Not converted."))


def _virtual(job: Job, layer: OldLayer, copied: list[OldLayer], conversions: Conversions) -> Outcome:
    """It stays a query, and takes the new CRS if its geometry comes from converted layers."""
    definition = virtual_definition(layer.source)
    if not layer.crs.isValid():
        return Outcome(tr("A virtual layer, which reads the new layers."))
    is_mixed = not all(one.isReferenced() for one in definition.sourceLayers())
    if is_mixed or _MAKES_GEOMETRY.search(definition.query()) or all(layer.crs != one.crs for one in copied):
        text = tr(
            "It is a virtual layer whose geometry may not come from the converted layers, so it keeps its old CRS. "
            "Check where it is drawn. Its query is: {query}",
            query=definition.query(),
        )
        job.warn(text)
        return Outcome(tr("Not converted."))
    give_crs(layer, conversions.target_crs)
    # The source may name the old CRS, after the geometry's column and type.
    srid = conversions.target_crs.postgisSrid()
    layer.source = re.sub(r"([?&]geometry=[^:&]*:[^:&]*):-?\d+", rf"\g<1>:{srid}", layer.source)
    return Outcome(tr("A virtual layer, which reads the new layers."))
