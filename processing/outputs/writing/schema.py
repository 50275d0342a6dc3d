"""The shape of a layer that is to be written: its fields, its geometry type and its CRS, in GDAL's terms."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsFieldConstraints, QgsFields, QgsWkbTypes

from ...layers.input_layer import InputLayer
from ...layers.source_table import SourceTable
from ...layers.values import STRUCTURES, Kind, kind_of

_LONGEST_SHAPEFILE_TEXT = 254
_SUBTYPES = {Kind.BOOLEAN: (ogr.OFTInteger, ogr.OFSTBoolean), Kind.JSON: (ogr.OFTString, ogr.OFSTJSON)}


@dataclass(frozen=True)
class Schema:
    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    source: SourceTable | None = None
    """The table whose fields come first, and whose values are taken as they are stored."""
    keeps_constraints: bool = False
    key: str = ""
    """The field that numbers the rows of a GeoPackage's table, if not the format's own."""

    def passing_on(self, layer: InputLayer, *, takes_table: bool = True) -> Schema:
        """For an output whose first fields are an input's ``stored_fields``, with each row of that at most once.

        One that can't take the input's table gets the rows as QGIS gives them.
        """
        if takes_table and layer.table is not None:
            return replace(self, source=layer.table, keeps_constraints=True)
        fields = QgsFields(layer.fields())
        for field in list(self.fields)[fields.count() :]:
            fields.append(field)
        return replace(self, fields=fields, keeps_constraints=layer.meets_constraints)

    @cached_property
    def names(self) -> list[str]:
        return list(self.fields.names())

    @cached_property
    def kinds(self) -> list[Kind]:
        return [kind_of(field) for field in self.fields]

    @property
    def has_geometry(self) -> bool:
        return bool(self.wkb_type != QgsWkbTypes.Type.NoGeometry)

    @cached_property
    def ogr_type(self) -> int:
        if not self.has_geometry:
            return int(ogr.wkbNone)
        flat = QgsWkbTypes.flatType(self.wkb_type)
        has_z, has_m = QgsWkbTypes.hasZ(self.wkb_type), QgsWkbTypes.hasM(self.wkb_type)
        return int(ogr.GT_SetModifier(int(flat), has_z, has_m))

    @cached_property
    def reference(self) -> osr.SpatialReference | None:
        if not self.has_geometry or not self.crs.isValid():
            return None
        reference, code = osr.SpatialReference(), self.crs.authid()
        wkt = self.crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)
        reference.SetFromUserInput(code if code.startswith(("EPSG:", "ESRI:")) else wkt)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        return reference


def stored_constraints(field: QgsField) -> tuple[bool, bool]:
    """Whether its own store has it as NOT NULL, and as UNIQUE. A form's constraint may not be true of the data."""
    given, kinds = field.constraints(), QgsFieldConstraints.Constraint

    def has(constraint: Any) -> bool:
        is_stored = given.constraintOrigin(constraint) == QgsFieldConstraints.ConstraintOrigin.ConstraintOriginProvider
        return bool(given.constraints() & constraint and is_stored)

    return has(kinds.ConstraintNotNull), has(kinds.ConstraintUnique)


def stored_definition(source: SourceTable, field_name: str, new_name: str) -> ogr.FieldDefn | None:
    """A GeoPackage's own field, with its exact type, constraints, default and domain. None for the table's key."""
    fields = source.dataset.GetLayerByName(source.name).schema if source.dataset else []
    stored = next((field for field in fields if field.name == field_name), None)
    return None if stored is None else copy_of(stored, new_name, field_name in source.unique_fields())


def copy_of(stored: ogr.FieldDefn, name: str, is_unique: bool) -> ogr.FieldDefn:
    definition = ogr.FieldDefn(name, stored.type)
    definition.SetSubType(stored.GetSubType())
    definition.SetNullable(stored.IsNullable())
    definition.SetUnique(is_unique)
    # Older releases of GDAL lack the last three.
    for part in ("Width", "Default", "AlternativeName", "DomainName", "Comment"):
        if hasattr(stored, f"Get{part}") and (value := getattr(stored, f"Get{part}")()):
            getattr(definition, f"Set{part}")(value)
    return definition


def field_definition(field: QgsField, name: str, driver: gdal.Driver) -> ogr.FieldDefn:
    """A type that the format lacks becomes text, which keeps the value."""
    kind = kind_of(field)
    known = (driver.GetMetadataItem(gdal.DMD_CREATIONFIELDDATATYPES) or "Integer Real String").split()
    if kind not in _SUBTYPES and kind.value not in known:
        kind = Kind.JSON if kind in STRUCTURES else Kind.TEXT
    ogr_type, subtype = _SUBTYPES.get(kind) or (getattr(ogr, f"OFT{kind.value}"), ogr.OFSTNone)
    definition = ogr.FieldDefn(name, ogr_type)
    definition.SetSubType(subtype)
    if hasattr(definition, "SetComment"):
        definition.SetComment(field.comment())
    length, decimals = max(field.length(), 0), max(field.precision(), 0)
    if kind == kind_of(field) == Kind.TEXT:
        definition.SetWidth(length)
    elif kind in (Kind.INTEGER, Kind.LONG):
        # A wider field of a shapefile would be read as real numbers.
        definition.SetWidth(min(length, 11 if kind == Kind.INTEGER else 18))
    elif kind == Kind.REAL and length and decimals:
        # QGIS does not count the decimal point.
        definition.SetWidth(length + 1)
        definition.SetPrecision(decimals)
    if driver.ShortName == "ESRI Shapefile" and ogr_type == ogr.OFTString:
        definition.SetWidth(min(definition.GetWidth() or _LONGEST_SHAPEFILE_TEXT, _LONGEST_SHAPEFILE_TEXT))
    return definition
