"""Attribute fields and their values, across QGIS versions."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
from qgis.core import NULL, Qgis, QgsFeature, QgsField, QgsFields
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QTime, QVariant

from ...core import InputError
from ...core.arrays import Array
from ...core.language import tr

_SHAPEFILE_NAME_LENGTH = 10
_TYPE_NAMES = {float: ("Double", "Double"), int: ("Int", "Int"), bool: ("Bool", "Bool"), str: ("QString", "String")}


def _field(name: str, kind: type) -> QgsField:
    meta_type, variant_type = _TYPE_NAMES[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QMetaType.Type, meta_type))
    return QgsField(name, getattr(QVariant, variant_type))


def free_name(name: str, taken: Iterable[str]) -> str:
    """The name or, if it is taken, a numbered one that is no harder to fit in a shapefile."""
    used = {other.casefold() for other in taken}
    free, number = name, 1
    while free.casefold() in used:
        number += 1
        suffix = f"_{number}"
        free = name[: max(_SHAPEFILE_NAME_LENGTH, len(name)) - len(suffix)] + suffix
    return free


def shapefile_name(name: str, taken: Iterable[str]) -> str:
    """Within 10 bytes of UTF-8, and free. GDAL would cut in the middle of a letter such as ä."""
    used = {other.casefold() for other in taken}
    endings = itertools.chain([""], (f"_{number}" for number in itertools.count(1)))
    names = (name.encode()[: _SHAPEFILE_NAME_LENGTH - len(end)].decode(errors="ignore") + end for end in endings)
    return next(one for one in names if one.casefold() not in used)


def make_fields(
    added: Mapping[str, type], after: QgsFields | None = None, tell: Callable[[str], None] | None = None
) -> QgsFields:
    """New fields, after those of an input, none of which they overwrite."""
    fields = QgsFields(after) if after is not None else QgsFields()
    for name, kind in added.items():
        free = free_name(name, fields.names())
        if free != name and tell:
            tell(tr("The input has a field '{name}', so the new one is '{free}'.", name=name, free=free))
        fields.append(_field(free, kind))
    return fields


def is_null(value: object) -> bool:
    return value is None or (isinstance(value, type(NULL)) and value == NULL)


def field_text(value: object) -> str:
    """A number that is stored as 101.0 is 101."""
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, float):
        return "" if math.isnan(value) else f"{value:.15g}"
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return "" if is_null(value) else str(value)


def as_float(value: Any) -> float:
    if isinstance(value, (int, float)):
        return float(value)
    if not isinstance(value, str):
        return math.nan
    from ...core.reading.values import parse_number  # Late: QGIS's start need not load the grammar.

    try:
        return parse_number(value)
    except InputError:
        return math.nan


def numbers_in(features: Iterable[QgsFeature], index: int) -> Array:
    """A field as numbers, from text too. NaN where it is NULL or no number."""
    return np.array([as_float(feature[index]) for feature in features], float)


def attribute_rows(*columns: Array) -> list[list[Any]]:
    """Columns of numbers as rows of attributes, with NULL for NaN."""
    table = np.column_stack(columns)
    cells = table.astype(object)
    cells[~np.isfinite(table)] = None
    rows: list[list[Any]] = cells.tolist()
    return rows
