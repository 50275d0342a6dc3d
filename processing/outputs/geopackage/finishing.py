"""The last touches to a GeoPackage's table: its true Z and M, its metadata and its style."""

from __future__ import annotations

import re

from osgeo import gdal, ogr
from qgis.core import QgsLayerMetadata
from qgis.PyQt.QtXml import QDomDocument

from ...layers.rasters import gdal_errors
from ...layers.sql import literal, rows_of

# QGIS keeps its styles in this table.
_STYLE_FIELDS = {
    **dict.fromkeys(("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"), ogr.OFTString),
    **dict.fromkeys(("styleName", "styleQML", "styleSLD"), ogr.OFTString),
    "useAsDefault": ogr.OFTInteger,
    **dict.fromkeys(("description", "owner", "ui"), ogr.OFTString),
    "update_time": ogr.OFTDateTime,
}
STYLE_NAME = "Gauss-Lambert"


def table_name(wanted: str) -> str:
    """One that GDAL accepts and QGIS can open again."""
    name = re.sub(r"^\W+", "", wanted.replace("|", "_")).strip()
    return f"layer_{name}".rstrip("_") if not name or re.match("(?i)gpkg|sqlite_|rtree_", name) else name


def declare_dimensions(dataset: gdal.Dataset, table: str, types: set[int]) -> None:
    """Make the declared Z and M true of the ``types`` that were written."""
    layer = dataset.GetLayerByName(table)
    if layer.GetGeomType() == ogr.wkbNone:
        return
    changes = []
    for column, has in (("z", ogr.GT_HasZ), ("m", ogr.GT_HasM)) if types else ():
        answers = {bool(has(kind)) for kind in types}
        # The standard's flags: 0 for never, 1 for always and 2 for sometimes.
        changes.append(f"{column} = {2 if len(answers) > 1 else int(answers.pop())}")
    if changes:
        statement = f"UPDATE gpkg_geometry_columns SET {', '.join(changes)} WHERE table_name = {literal(table)}"  # nosec
        with gdal_errors():
            rows_of(dataset, statement)


def describe(dataset: gdal.Dataset, table: str, items: dict[str, str], metadata: QgsLayerMetadata) -> None:
    """Once as GDAL's items, which also makes the metadata tables, and once as the document that QGIS reads."""
    document = QDomDocument("qgis")
    root = document.appendChild(document.createElement("qgis")).toElement()
    metadata.writeMetadataXml(root, document)
    with gdal_errors():
        dataset.GetLayerByName(table).SetMetadata(items)
        dataset.FlushCache()
    with gdal_errors():
        rows_of(
            dataset,
            "INSERT INTO gpkg_metadata (md_scope, md_standard_uri, mime_type, metadata) "  # nosec
            f"VALUES ('dataset', 'http://mrcc.com/qgis.dtd', 'text/xml', {literal(document.toString())})",
        )
    with gdal_errors():
        rows_of(
            dataset,
            "INSERT INTO gpkg_metadata_reference (reference_scope, table_name, md_file_id) "  # nosec
            f"VALUES ('table', {literal(table)}, (SELECT MAX(id) FROM gpkg_metadata))",
        )


def forget_our_style(dataset: gdal.Dataset, table: str) -> None:
    """An earlier run stored it for other data. The user's own styles for the table stay."""
    statement = f"DELETE FROM layer_styles WHERE f_table_name = {literal(table)} AND styleName = {literal(STYLE_NAME)}"  # nosec
    with gdal_errors():
        if dataset.GetLayerByName("layer_styles") is not None:
            rows_of(dataset, statement)


def store_style(dataset: gdal.Dataset, table: str, qml: str, name: str = STYLE_NAME, is_default: bool = True) -> None:
    """Any other styles of the table stay."""
    with gdal_errors():
        styles = dataset.GetLayerByName("layer_styles")
        if styles is None:
            styles = dataset.CreateLayer("layer_styles", None, ogr.wkbNone, ["FID=id"])
            for field, kind in _STYLE_FIELDS.items():
                styles.CreateField(ogr.FieldDefn(field, kind))
            styles.SyncToDisk()
    ours = f"f_table_name = {literal(table)}"
    with gdal_errors():
        rows_of(dataset, f"DELETE FROM layer_styles WHERE {ours} AND styleName = {literal(name)}")  # nosec
        if is_default:
            rows_of(dataset, f"UPDATE layer_styles SET useAsDefault = 0 WHERE {ours}")  # nosec
        row = ogr.Feature(styles.GetLayerDefn())
        column = dataset.GetLayerByName(table).GetGeometryColumn()
        for field, value in zip(_STYLE_FIELDS, ("", "", table, column, name, qml, "", int(is_default))):
            row.SetField(field, value)
        styles.CreateFeature(row)
