"""One table, written through GDAL from columns of plain values.

QGIS's own writer is not used: it drops the Z of mixed geometry, time zones and JSON, and hides errors at the close.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache, partial
from typing import Any

from osgeo import gdal, ogr

from ....core.language import tr
from ...layers.fields import free_name, shapefile_name
from ...layers.geometry import geometry_from
from ...layers.library_errors import LibraryError
from ...layers.rasters import gdal_errors
from ...layers.sql import folded, name, rows_of
from ...layers.values import TIMES, Column, Kind, is_real_day
from ..formats import Format
from .datasets import create_layer, shapefile_encoding
from .schema import Schema, field_definition, stored_constraints

# QGIS writes a GeoPackage's keys into a shapefile as real numbers.
_KEY_KINDS = (Kind.INTEGER, Kind.LONG, Kind.REAL)
_DAY = re.compile(r"(\d{4})-(\d\d)-(\d\d)")


class TableWriter:
    def __init__(
        self, dataset: gdal.Dataset, file_format: Format, table: str, schema: Schema, options: Sequence[str] = ()
    ) -> None:
        self._dataset, self._schema, self._key = dataset, schema, schema.key or file_format.key
        self.old_key_name = ""
        """The field that keeps the input's keys, once they have had to be replaced."""
        key = self._key.casefold()
        self._key_index = next((index for index, one in enumerate(schema.names) if one.casefold() == key), None)
        self._highest_key = 0
        self._has_geometry = schema.has_geometry and file_format.has_geometry
        reference, kind = (schema.reference, schema.ogr_type) if self._has_geometry else (None, ogr.wkbNone)
        self._layer = create_layer(dataset, table, reference, kind, [*file_format.layer_options, *options])
        self.table = str(self._layer.GetName())
        self._indexes = [-1] * len(schema.names)
        self.stored_names: list[str | None] = [None] * len(schema.names)
        """Each field's name in the table, or None if the format has no place for it."""
        self._headers: set[bytes] = set()
        taken: list[str] = []
        is_utf8_shapefile = file_format.driver == "ESRI Shapefile" and shapefile_encoding(options) == "UTF-8"
        for index, wanted in enumerate(schema.names):
            # A database takes Name and NAME for one column.
            clashes = file_format.is_container and folded(wanted) in map(folded, taken)
            taken.append(free_name(wanted, [*taken, *schema.names]) if clashes else wanted)
            if is_utf8_shapefile and not wanted.isascii():
                taken[-1] = shapefile_name(wanted, filter(None, self.stored_names))
            if index == self._key_index:
                self.stored_names[index] = self._key
            else:
                self._add_field(index, taken[-1])
        if not schema.names and file_format.driver == "MapInfo File":
            # MapInfo has no table without a field.
            self._layer.CreateField(ogr.FieldDefn("FID", ogr.OFTInteger))
        if self._key_index is not None and schema.kinds[self._key_index] not in _KEY_KINDS:
            self._replace_keys(self._key_index)

    def _add_field(self, index: int, field_name: str) -> None:
        """A format with fixed fields may have one of that name, or none."""
        before = self._layer.GetLayerDefn().GetFieldCount()
        with suppress(LibraryError), gdal_errors():
            self._layer.CreateField(self._definition(index, field_name))
        definition = self._layer.GetLayerDefn()
        at = self._indexes[index] = (
            before if definition.GetFieldCount() > before else definition.GetFieldIndex(field_name)
        )
        self.stored_names[index] = definition.GetFieldDefn(at).GetName() if at >= 0 else None

    def _definition(self, index: int, field_name: str) -> ogr.FieldDefn:
        field = self._schema.fields[index]
        definition = field_definition(field, field_name, self._dataset.GetDriver())
        # The old keys are kept in a field that is added when there are rows already.
        if self._key and self._schema.keeps_constraints and field_name != self.old_key_name:
            is_needed, is_unique = stored_constraints(field)
            definition.SetNullable(not is_needed)
            definition.SetUnique(is_unique)
        return definition

    @property
    def geometry_types(self) -> set[int]:
        return ogr_types(self._headers)

    @property
    def field_count(self) -> int:
        """Of those that the table has a column for. Its key is not one of its fields."""
        return sum(stored not in (None, self._key) for stored in self.stored_names)

    def write(self, columns: Sequence[Column], geometries: Sequence[bytes]) -> None:
        headers = {wkb[:5] for wkb in geometries}
        self._headers |= headers
        self._insert(columns, geometries, headers)

    def finish(self) -> None:
        """After the last row. The dataset's owner closes it."""

    def close(self) -> None:
        """Let go of anything else that holds the file."""

    def _insert(self, columns: Sequence[Column], geometries: Sequence[bytes], headers: set[bytes]) -> None:
        keys = self._keys(columns) or [ogr.NullFID] * len(geometries)
        feature, create = ogr.Feature(self._layer.GetLayerDefn()), self._layer.CreateFeature
        cells = [
            (index, _setter(feature, kind, values), _as_text(values) if kind == Kind.REAL else values)
            for index, kind, values in zip(self._indexes, self._schema.kinds, columns)
            if index >= 0
        ]
        takes_arcs = self._layer.TestCapability(ogr.OLCCurveGeometries)
        declared = ogr.GT_Flatten(self._schema.ogr_type if takes_arcs else ogr.GT_GetLinear(self._schema.ogr_type))
        kinds = ogr_types(headers)
        loses_arcs = not takes_arcs and any(ogr.GT_IsNonLinear(one) or _is_mixture(one) for one in kinds)
        needs_widening = loses_arcs or any(_is_narrower(one, declared) for one in kinds)
        has_geometry = self._has_geometry and feature.GetGeomFieldCount()
        with gdal_errors():
            for row, wkb in enumerate(geometries):
                for index, set_value, values in cells:
                    if values[row] is None:
                        feature.SetFieldNull(index)
                    else:
                        set_value(index, values[row])
                geometry = ogr.CreateGeometryFromWkb(wkb) if wkb else None
                if loses_arcs and geometry is not None and geometry.HasCurveGeometry():
                    geometry = _without_arcs(wkb)
                if needs_widening and geometry is not None:
                    geometry = widened(geometry, declared)
                if has_geometry:
                    feature.SetGeometryDirectly(geometry)
                feature.SetFID(keys[row])
                if create(feature) != ogr.OGRERR_NONE:
                    raise RuntimeError(tr("the format refuses a feature"))

    def _keys(self, columns: Sequence[Column]) -> Column | None:
        """The input's own row numbers, for as long as they are whole numbers that differ."""
        if self._key_index is None:
            return None
        keys = columns[self._key_index]
        if set(map(type, keys)) != {int}:
            keys = [
                int(key) if isinstance(key, (int, float)) and abs(key) < 2**53 and key % 1 == 0 else None
                for key in keys
            ]
        if None in keys or ogr.NullFID in keys or len(set(keys)) < len(keys) or self._are_taken(keys):
            self._replace_keys(self._key_index)
            return None
        self._highest_key = max(self._highest_key, *keys)
        return keys

    def _are_taken(self, keys: Column) -> bool:
        if min(keys) > self._highest_key:
            return False
        listed = ",".join(map(str, keys))
        query = f"SELECT COUNT(*) FROM {name(self.table)} WHERE {name(self._key)} IN ({listed})"  # nosec
        return bool(self._query(query)[0][0])

    def _replace_keys(self, index: int) -> None:
        self.old_key_name, self._key_index = free_name(f"old_{self._key}", self._schema.names), None
        self._add_field(index, self.old_key_name)
        self._query(f"UPDATE {name(self.table)} SET {name(self.old_key_name)} = {name(self._key)}")  # nosec

    def _query(self, statement: str) -> list[Any]:
        with gdal_errors():
            return rows_of(self._dataset, statement)


def ogr_types(headers: set[bytes]) -> set[int]:
    """GDAL's codes, Z and M included, for the geometries whose well-known binary starts so."""
    codes = {int.from_bytes(header[1:], "little") for header in headers if header}
    # The highest bit is an older way to say Z.
    return {code if code < 2**31 else ogr.GT_SetZ(code - 2**31) for code in codes}


def widened(geometry: ogr.Geometry, declared: int) -> ogr.Geometry:
    """In the table's type, if that is a wider one."""
    if not _is_narrower(geometry.GetGeometryType(), declared):
        return geometry
    return ogr.ForceTo(geometry, ogr.GT_SetModifier(declared, geometry.Is3D(), geometry.IsMeasured()))


def _is_mixture(kind: int) -> bool:
    return bool(ogr.GT_Flatten(kind) == ogr.wkbGeometryCollection)


def _without_arcs(wkb: bytes) -> ogr.Geometry:
    """By QGIS, as GDAL would set M to 0."""
    curved = geometry_from(wkb)
    return ogr.CreateGeometryFromWkb(curved.constGet().segmentize().asWkb().data())


@cache
def _is_narrower(kind: int, declared: int) -> bool:
    """Whether the table's type holds such a geometry as its only part, or as a curve without arcs."""
    flat = ogr.GT_Flatten(kind)
    wider = (ogr.GT_GetCollection(flat), ogr.GT_GetCurve(flat), ogr.GT_GetCollection(ogr.GT_GetCurve(flat)))
    return bool(declared not in (ogr.wkbUnknown, flat) and declared in wider)


def stored_type(kind: int, declared: int) -> int:
    """Without Z and M."""
    return declared if _is_narrower(kind, declared) else int(ogr.GT_Flatten(kind))


def _set_time(feature: ogr.Feature, index: int, text: str) -> None:
    if not is_real_day(text):
        # GDAL leaves the last row's value in a field if it can't read the text, as it can't 1925-00-00.
        feature.SetFieldNull(index)
        if (day := _DAY.fullmatch(text)) and feature.GetFieldType(index) == ogr.OFTDate:
            feature.SetField(index, *map(int, day.groups()), 0, 0, 0, 0)
            return
    feature.SetFieldString(index, text)


def _as_text(numbers: Column) -> Column:
    """With every digit. GDAL's setter for any type of value takes three times as long as its setter for text."""
    return [None if number is None else repr(number) for number in numbers]


def _setter(feature: ogr.Feature, kind: Kind, values: Column) -> Callable[[int, Any], None]:
    if kind == Kind.BYTES:
        return lambda index, value: (
            feature.SetFieldBinaryFromHexString
            if feature.GetFieldType(index) == ogr.OFTBinary
            else feature.SetFieldString
        )(index, value.hex())
    if kind in TIMES and not all(map(is_real_day, {text[:10] for text in values if text is not None})):
        return partial(_set_time, feature)
    # GDAL reads lists and real numbers from their text.
    setter = "SetFieldInteger64" if kind in (Kind.BOOLEAN, Kind.INTEGER, Kind.LONG) else "SetFieldString"
    return getattr(feature, setter)  # type: ignore[no-any-return]
