"""Attribute values as plain Python: None, numbers, text and bytes. Times are ISO 8601, and lists and maps are JSON."""

from __future__ import annotations

import json
from collections.abc import Sequence
from datetime import date
from enum import Enum
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsGeometry
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QMetaType, Qt, QTime

from ...core import InputError
from ...core.language import tr
from .fields import is_null

Column = Sequence[Any]


class Kind(Enum):
    """What a field holds. The values are GDAL's names for the types."""

    BOOLEAN = "Boolean"
    INTEGER = "Integer"
    LONG = "Integer64"
    REAL = "Real"
    TEXT = "String"
    DATE = "Date"
    TIME = "Time"
    MOMENT = "DateTime"
    BYTES = "Binary"
    JSON = "JSON"
    INTEGERS = "IntegerList"
    LONGS = "Integer64List"
    REALS = "RealList"
    TEXTS = "StringList"


NUMBERS = (Kind.BOOLEAN, Kind.INTEGER, Kind.LONG, Kind.REAL)
TIMES = (Kind.DATE, Kind.TIME, Kind.MOMENT)
LISTS = {Kind.INTEGER: Kind.INTEGERS, Kind.LONG: Kind.LONGS, Kind.REAL: Kind.REALS, Kind.TEXT: Kind.TEXTS}
STRUCTURES = (Kind.JSON, *LISTS.values())
_KINDS = {
    "bool": Kind.BOOLEAN,
    "int": Kind.INTEGER,
    "uint": Kind.LONG,
    "qlonglong": Kind.LONG,
    "qulonglong": Kind.LONG,
    "double": Kind.REAL,
    "QString": Kind.TEXT,
    "QDate": Kind.DATE,
    "QTime": Kind.TIME,
    "QDateTime": Kind.MOMENT,
    "QByteArray": Kind.BYTES,
    "QVariantMap": Kind.JSON,
    "QStringList": Kind.TEXTS,
}


def kind_of(field: QgsField) -> Kind:
    name = _type_name(field.type())
    if name == "QVariantList":
        return LISTS.get(_KINDS.get(_type_name(field.subType()), Kind.JSON), Kind.JSON)
    if name == "QString" and field.typeName().upper() in ("JSON", "JSONB"):
        return Kind.JSON
    return _KINDS.get(name, Kind.TEXT)


def _type_name(qt_type: Any) -> str:
    meta_type = QMetaType(int(getattr(qt_type, "value", qt_type)))
    name = meta_type.name()
    return name.data().decode() if isinstance(name, QByteArray) else str(name)


def plain_column(name: str, kind: Kind, values: Column) -> Column:
    """The same values, each of them None or the one Python type that suits the kind."""
    wanted = float if kind == Kind.REAL else int if kind in NUMBERS else bytes if kind == Kind.BYTES else str
    if kind not in STRUCTURES and set(map(type, values)) <= {wanted, type(None)}:
        return values
    if kind in STRUCTURES:
        return [None if is_null(value) else as_json(value) for value in values]
    return [value if type(value) is wanted else _converted(name, wanted, plain(value)) for value in values]


def _converted(name: str, wanted: type, value: Any) -> Any:
    if value is None or type(value) is wanted:
        return value
    if wanted is str:
        return (
            as_json(value) if isinstance(value, (list, dict)) else value.hex() if type(value) is bytes else str(value)
        )
    if wanted is bytes:
        return str(value).encode()
    try:
        return wanted(value)
    except (TypeError, ValueError, OverflowError):
        raise InputError(
            tr("The field '{name}' is for numbers, but it holds '{value}'.", name=name, value=value)
        ) from None


def is_real_day(text: str) -> bool:
    """Whether a date, or a date and a time, is in the calendar."""
    try:
        date.fromisoformat(text[:10])
    except ValueError:
        return False
    return True


def as_json(value: Any) -> str:
    def simple(item: Any) -> Any:
        item = plain(item)
        return item if item is None or isinstance(item, (str, int, float)) else str(item)

    if isinstance(value, str):
        # Some providers hand JSON over as its text.
        try:
            if isinstance(json.loads(value), (list, dict)):
                return value
        except ValueError:
            pass
    return json.dumps(value, ensure_ascii=False, default=simple)


def plain(value: Any) -> Any:
    if is_null(value):
        return None
    if isinstance(value, QDate):
        return value.toString(Qt.DateFormat.ISODate) or None
    if isinstance(value, (QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs).replace(".000", "") or None
    if isinstance(value, QByteArray):
        return None if value.isNull() else value.data()
    if isinstance(value, QgsGeometry):
        return value.asWkt()
    return value.item() if isinstance(value, np.generic) else value
