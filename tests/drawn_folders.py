"""Folders of drawn sheets, and runs of ``placescans`` on them."""

from functools import cache

import numpy as np
from drawn_scans import L_EST, write_image
from drawn_sheets import MARKS, mark_near
from osgeo import gdal

from support import run


@cache
def values_of(scan):
    return scan.values()


def folder_of(folder, scans):
    """``scans`` by their files' names."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, scan in scans.items():
        write_image(folder / name, values_of(scan), options=["QUALITY=85"] if name.endswith("jpg") else ())
    return folder


def place(folder, **parameters):
    """The result also has the index's ``rows`` and ``statuses`` by file, and the names of those ``worked_on``."""
    output = parameters.pop("OUTPUT_FOLDER", folder.parent / "placed")
    defaults = {"TARGET": "L-EST97", "INDEX": "TEMPORARY_OUTPUT", "MOSAIC": str(folder.parent / "mosaic.vrt")}
    result = run("placescans", FOLDER=str(folder), OUTPUT_FOLDER=str(output), **{**defaults, **parameters})
    result.rows = {row["file"]: row for row in result.records("INDEX")} if result else {}
    result.statuses = {name: row["status"] for name, row in result.rows.items()}
    said = (" is placed as ", " is left for review. ", " has failed. ")
    lines = result.log.splitlines()
    result.worked_on = sorted(line.partition(one)[0] for line in lines for one in said if one in line)
    return result


def error_px(path, scan, target=L_EST):
    """How far the worst of a sheet's marks lies from where PROJ puts it, in the scan's pixels."""
    return max(abs(mark_near(path, place) - place) for place in scan.marks_by_proj(target)) / scan.metres_a_pixel


def colours_at(path, places):
    """One row for each place, and one column for each band."""
    dataset = gdal.Open(str(path))
    west, size, _, north, _, _ = dataset.GetGeoTransform()
    cells = [(int((one.real - west) / size), int((north - one.imag) / size)) for one in np.ravel(places)]
    return np.array([list(dataset.ReadRaster(*cell, 1, 1)) for cell in cells])


def is_in_mosaic(path, scan):
    dataset = gdal.Open(str(path))
    west, size, _, north, _, _ = dataset.GetGeoTransform()
    place = complex(scan.sheet.by_proj(*MARKS[:, 4], L_EST))
    is_within = (
        0 < place.real - west < size * dataset.RasterXSize and 0 < north - place.imag < size * dataset.RasterYSize
    )
    return is_within and colours_at(path, place)[0, 3] == 255
