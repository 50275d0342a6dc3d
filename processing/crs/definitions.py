"""Writing CRS definitions on ETRS89 for the grids that have no code: towns' and users' own."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from osgeo import osr

from ...core.arrays import Array, Pair

_METRE, _UNITY = 'LENGTHUNIT["metre",1]', 'SCALEUNIT["unity",1]'
_AFFINE_PARAMETERS = {
    "xoff": ("A0", 8623),
    "s11": ("A1", 8624),
    "s12": ("A2", 8625),
    "yoff": ("B0", 8639),
    "s21": ("B1", 8640),
    "s22": ("B2", 8641),
}


def etrs89() -> osr.SpatialReference:
    degrees = osr.SpatialReference()
    degrees.ImportFromEPSG(4258)
    return degrees


def projected_wkt(name: str, proj: str) -> str:
    """The datum is named, as a shift of zeros would not tell GDAL which it is."""
    definition = osr.SpatialReference()
    definition.ImportFromProj4(f"{proj} +units=m")
    definition.SetProjCS(name)
    definition.CopyGeogCSFrom(etrs89())
    return str(definition.ExportToWkt(["FORMAT=WKT2_2019", "MULTILINE=NO"]))


def derived_wkt(name: str, zone_proj: str, method: str) -> str:
    """A CRS that a further step leads to from a zone. Only formats that store WKT 2 can hold it."""
    # The zone has no code and no official name, or PROJ would give the step its north-first axes.
    base = projected_wkt(f"Zone of {name}", zone_proj).rpartition(",CS[Cartesian")[0]
    quoted = name.replace('"', '""')
    return (
        f'DERIVEDPROJCRS["{quoted}",BASE{base}],DERIVINGCONVERSION["{quoted}",{method}],'
        f'CS[Cartesian,2],AXIS["(E)",east,ORDER[1],{_METRE}],AXIS["(N)",north,ORDER[2],{_METRE}]]'
    )


def affine_method(parameters: Mapping[str, float]) -> str:
    """EPSG's, from PROJ's east-first ``xoff`` to ``s22``."""
    written = (
        f'PARAMETER["{name}",{float(parameters[key])!r},{_METRE if "off" in key else _UNITY},ID["EPSG",{code}]]'
        for key, (name, code) in _AFFINE_PARAMETERS.items()
    )
    return f'METHOD["Affine parametric transformation",ID["EPSG",9624]],{",".join(written)}'


def on_grid(definition: osr.SpatialReference, degrees: osr.SpatialReference, longitude: Array, latitude: Array) -> Pair:
    """Where a definition puts places, east first."""
    for one in definition, degrees:
        one.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return transform_points(osr.CoordinateTransformation(degrees, definition), longitude, latitude)


def transform_points(transform: osr.CoordinateTransformation, east: Array, north: Array) -> Pair:
    if not len(east):
        return east, north
    points = np.array(transform.TransformPoints(np.column_stack([east, north]).tolist()))
    points[~np.isfinite(points)] = np.nan
    return points[:, 0], points[:, 1]
