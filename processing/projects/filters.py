"""A layer's filter in the new GeoPackage. Each provider has its own SQL, so a filter is tried before it is kept."""

from __future__ import annotations

import re
from contextlib import suppress

from osgeo import gdal
from qgis.core import QgsFeatureRequest

from ...core import InputError
from ...core.language import spaced, tr
from ..framework.job import Job
from ..layers.rasters import gdal_errors
from ..layers.sql import name
from .old_project import OldLayer
from .vector_layers import Table

_QUOTED = r"""('(?:[^']|'')*'|"(?:[^"]|"")*")"""


def filter_in(job: Job, package: gdal.Dataset, table: Table, layer: OldLayer) -> str:
    """One that passes as many rows as the old one did. If no text does, it lists those rows."""
    if layer.filtered is None:
        return ""
    keys = []
    for feature in layer.filtered.getFeatures(QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)):
        job.check_cancelled()
        keys.append(feature[table.own_key] if table.own_key else feature.id())
    given = table.source.drawing.with_texts_restored(layer.filter) if table.source.drawing else layer.filter
    for text in (given, _for_sqlite(given), _ignoring_case(given)):
        if _count(package, table.name, text) == len(keys):
            return text
    job.warn(
        tr(
            "Its filter does not give the same rows in the new data, so it is now a list of the {count} rows that "
            "passed. New rows won't pass it. The filter was: {filter}",
            count=spaced(len(keys)),
            filter=layer.filter,
        )
    )
    return f"{name(table.key)} IN ({','.join(map(str, sorted(keys)))})"


def _count(package: gdal.Dataset, table: str, condition: str) -> int | None:
    layer = package.GetLayerByName(table)
    with suppress(InputError), gdal_errors():
        layer.SetAttributeFilter(condition)
        return int(layer.GetFeatureCount())
    return None


def _for_sqlite(condition: str) -> str:
    """Its LIKE ignores the case, and it has none of PostgreSQL's casts."""
    parts = re.split(_QUOTED, condition)
    parts[::2] = [
        re.sub(r"::\w+( varying| precision)?", "", re.sub(r"(?i)\bILIKE\b", "LIKE", one)) for one in parts[::2]
    ]
    return "".join(parts)


def _ignoring_case(condition: str) -> str:
    """In a shapefile's filter, = ignores the case of a text."""
    parts = re.split(_QUOTED, _for_sqlite(condition))
    return "".join(f"{one} COLLATE NOCASE" if one.startswith("'") else one for one in parts)
