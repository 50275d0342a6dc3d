"""The file formats: how each is made, which files it has, and how a whole one ends.

What a format can hold is not listed here. ``losses`` finds that out by trying, so it is right for any release of GDAL.
"""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsVectorFileWriter

# GDAL and SQLite add these to a file's whole name, and would trust them beside a new file of that name.
_APPENDED = (".aux.xml", ".ovr", ".ovr.aux.xml", ".msk", ".msk.ovr", ".msk.aux.xml", ".vat.dbf", ".vat.cpg")
_JOURNALS = ("-wal", "-shm", "-journal")


@dataclass(frozen=True)
class Format:
    driver: str
    parts: tuple[str, ...] = ()
    """The suffixes of its other files."""
    ending: bytes = b""
    """How a whole text file ends, apart from white space. A line break if it has no closing words."""
    file_options: tuple[str, ...] = ()
    layer_options: tuple[str, ...] = ()
    key: str = ""
    """The column that numbers the rows, in a format that is a database in a file."""
    feature_mark: bytes = b""
    """What GDAL writes once for each feature, and no value can hold."""
    is_built_in_memory: bool = False
    """GDAL reads back what it wrote, unchecked. On a full disk QGIS would crash, at once or much later."""
    only_wgs84: bool = False
    has_geometry: bool = True

    @property
    def is_container(self) -> bool:
        """Whether one table can be replaced, in a transaction, among others."""
        return bool(self.key)


GEOPACKAGE = Format("GPKG", key="fid")
SPATIALITE = Format("SQLite", key="ogc_fid", file_options=("SPATIALITE=YES",))
GEOTIFF = Format("GTiff", (".tfw", ".tifw", ".aux", ".rrd"))
OTHER_FILE = Format("")
_ALL_DIGITS = ("COORDINATE_PRECISION=15",)
_GEOJSON = Format("GeoJSON", ending=b"]}", feature_mark=b'\n{ "type": "Feature"', layer_options=_ALL_DIGITS)
_GEOJSON_LINES = Format("GeoJSONSeq", ending=b"\n", feature_mark=b"}\n", layer_options=_ALL_DIGITS, only_wgs84=True)
_BY_SUFFIX = {
    ".gpkg": GEOPACKAGE,
    ".sqlite": Format("SQLite", key="ogc_fid"),
    ".shp": Format("ESRI Shapefile", (".shx", ".dbf", ".prj", ".cpg", ".qix", ".qpj", ".sbn", ".sbx", ".idm", ".ind")),
    ".dbf": Format("ESRI Shapefile", (".cpg",), has_geometry=False),
    ".xlsx": Format("XLSX", has_geometry=False),
    ".ods": Format("ODS", has_geometry=False),
    ".tab": Format("MapInfo File", (".dat", ".map", ".id", ".ind")),
    ".mif": Format("MapInfo File", (".mid",), b"\n", ("FORMAT=MIF",)),
    ".gml": Format("GML", (".xsd", ".gfs"), b"FeatureCollection>", feature_mark=b"</ogr:featureMember>"),
    ".geojson": _GEOJSON,
    ".json": _GEOJSON,
    ".geojsonl": _GEOJSON_LINES,
    ".geojsons": _GEOJSON_LINES,
    ".csv": Format("CSV", (".csvt",), b"\n", layer_options=("STRING_QUOTING=IF_AMBIGUOUS",), has_geometry=False),
    ".kml": Format(
        "LIBKML" if gdal.GetDriverByName("LIBKML") else "KML",
        ending=b"</kml>",
        feature_mark=b"<Placemark",
        only_wgs84=True,
    ),
    ".kmz": Format("LIBKML", only_wgs84=True),
    ".gpx": Format("GPX", ending=b"</gpx>", file_options=("GPX_USE_EXTENSIONS=YES",), only_wgs84=True),
    ".dxf": Format("DXF", ending=b"EOF", is_built_in_memory=True),
    ".dgn": Format("DGN", is_built_in_memory=True),
    ".gxt": Format("Geoconcept", ending=b"\n"),
    ".txt": Format("Geoconcept", ending=b"\n", file_options=("EXTENSION=TXT",)),
    ".sql": Format("PGDUMP", ending=b"COMMIT;"),
}
TABLE_FORMATS = tuple(suffix for suffix, one in _BY_SUFFIX.items() if not one.has_geometry)


def layer_format(path: Path) -> Format | None:
    """None if the suffix names no format."""
    suffix = ".gpkg.zip" if path.name.lower().endswith(".gpkg.zip") else path.suffix.lower()
    if suffix in _BY_SUFFIX:
        return _BY_SUFFIX[suffix]
    driver = QgsVectorFileWriter.driverForExtension(suffix[1:]) if suffix else ""
    return Format(driver) if driver else None


def parts_beside(path: Path, file_format: Format) -> list[Path]:
    """The files that share its name and have one of its format's suffixes, in either case."""
    names = {path.with_suffix(suffix).name for part in file_format.parts for suffix in (part, part.upper())}
    found = {os.path.normcase(name): path.with_name(name) for name in sorted(names)}
    return [part for part in found.values() if part.is_file()]


def files_of(path: Path, file_format: Format) -> list[Path]:
    """The file, if it exists, and all that belongs to it."""
    appended = [file for end in _APPENDED + _JOURNALS if (file := path.with_name(path.name + end)).is_file()]
    return [path, *parts_beside(path, file_format), *appended] if path.exists() else appended


def owner_of(path: Path) -> Path | None:
    """The layer that a file is a part of, as roads.dbf is of roads.shp."""
    for suffix, file_format in _BY_SUFFIX.items():
        if path.suffix.lower() in file_format.parts:
            for owner in map(path.with_suffix, (suffix, suffix.upper())):
                if owner.is_file():
                    return owner
    return None
