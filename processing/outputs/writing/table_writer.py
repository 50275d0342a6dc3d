"""One table, written through GDAL from columns of plain values.

QGIS's own writer is not used: it drops the Z of mixed geometry, time zones and JSON, and hides errors at the close.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from typing import Any

from osgeo import gdal, ogr

from ....core import InputError
from ....core.language import tr
from ...layers.fields import free_name
from ...layers.geometry import geometry_from
from ...layers.rasters import gdal_errors
from ...layers.values import Column, Kind
from ..formats import Format
from .datasets import create_layer
from .schema import Schema, field_definition
from .sql import folded, name, rows_of


class TableWriter:
    def __init__(
        self, dataset: gdal.Dataset, file_format: Format, table: str, schema: Schema, options: Sequence[str] = ()
    ) -> None:
        self._dataset, self._schema, self._key = dataset, schema, file_format.key
        self.old_key_name = ""
        """The field that keeps the input's keys, once they have had to be replaced."""
        self._key_index = next((n for n, one in enumerate(schema.names) if one.casefold() == self._key), None)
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
        for index, wanted in enumerate(schema.names):
            # A database takes Name and NAME for one column.
            clashes = file_format.is_container and folded(wanted) in map(folded, taken)
            taken.append(free_name(wanted, [*taken, *schema.names]) if clashes else wanted)
            if index == self._key_index:
                self.stored_names[index] = self._key
            else:
                self._add_field(index, taken[-1])
        if not schema.names and file_format.driver == "MapInfo File":
            # MapInfo has no table without a field.
            self._layer.CreateField(ogr.FieldDefn("FID", ogr.OFTInteger))
        if self._key_index is not None and schema.kinds[self._key_index] not in (Kind.INTEGER, Kind.LONG):
            self._replace_keys(self._key_index)

    def _add_field(self, index: int, field_name: str) -> None:
        """A format with fixed fields may have one of that name, or none."""
        before = self._layer.GetLayerDefn().GetFieldCount()
        with suppress(InputError), gdal_errors():
            self._layer.CreateField(field_definition(self._schema.fields[index], field_name, self._dataset.GetDriver()))
        definition = self._layer.GetLayerDefn()
        at = self._indexes[index] = (
            before if definition.GetFieldCount() > before else definition.GetFieldIndex(field_name)
        )
        self.stored_names[index] = definition.GetFieldDefn(at).GetName() if at >= 0 else None

    @property
    def geometry_types(self) -> set[int]:
        """GDAL's codes for the types that were written, Z and M included."""
        codes = {int.from_bytes(header[1:], "little") for header in self._headers if header}
        # The highest bit is an older way to say Z.
        return {code if code < 2**31 else ogr.GT_SetZ(code - 2**31) for code in codes}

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
            (index, _setter(feature, kind), values)
            for index, kind, values in zip(self._indexes, self._schema.kinds, columns)
            if index >= 0
        ]
        takes_arcs = self._layer.TestCapability(ogr.OLCCurveGeometries)
        declared = ogr.GT_Flatten(self._schema.ogr_type if takes_arcs else ogr.GT_GetLinear(self._schema.ogr_type))
        with gdal_errors():
            for row, wkb in enumerate(geometries):
                for index, set_value, values in cells:
                    if values[row] is None:
                        feature.SetFieldNull(index)
                    else:
                        set_value(index, values[row])
                geometry = ogr.CreateGeometryFromWkb(wkb) if wkb else None
                if not takes_arcs and geometry is not None and geometry.HasCurveGeometry():
                    geometry = _without_arcs(wkb)
                if self._has_geometry and feature.GetGeomFieldCount():
                    feature.SetGeometryDirectly(None if geometry is None else widened(geometry, declared))
                feature.SetFID(keys[row])
                if create(feature) != ogr.OGRERR_NONE:
                    raise RuntimeError(tr("the format refuses a feature"))

    def _keys(self, columns: Sequence[Column]) -> Column | None:
        """The input's own row numbers, for as long as they are whole numbers that differ."""
        if self._key_index is None:
            return None
        keys = columns[self._key_index]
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


def widened(geometry: ogr.Geometry, declared: int) -> ogr.Geometry:
    """In the table's type, if that is a wider one."""
    if not _is_narrower(geometry.GetGeometryType(), declared):
        return geometry
    return ogr.ForceTo(geometry, ogr.GT_SetModifier(declared, geometry.Is3D(), geometry.IsMeasured()))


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


def _setter(feature: ogr.Feature, kind: Kind) -> Callable[[int, Any], None]:
    if kind == Kind.BYTES:
        return lambda index, value: (
            feature.SetFieldBinaryFromHexString
            if feature.GetFieldType(index) == ogr.OFTBinary
            else feature.SetFieldString
        )(index, value.hex())
    whole_numbers = (Kind.BOOLEAN, Kind.INTEGER, Kind.LONG)
    # GDAL reads times and lists from their text.
    setter = "SetFieldInteger64" if kind in whole_numbers else "SetField" if kind == Kind.REAL else "SetFieldString"
    return getattr(feature, setter)  # type: ignore[no-any-return]
