"""The shape of a layer that is to be written: its fields, its geometry type and its CRS, in GDAL's terms."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsFields, QgsWkbTypes

from ...layers.values import STRUCTURES, Kind, kind_of

_LONGEST_SHAPEFILE_TEXT = 254
_SUBTYPES = {Kind.BOOLEAN: (ogr.OFTInteger, ogr.OFSTBoolean), Kind.JSON: (ogr.OFTString, ogr.OFSTJSON)}


@dataclass(frozen=True)
class Schema:
    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem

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
