"""Where QGIS keeps Finland's official files, and transformations that find them there."""

from __future__ import annotations

import os
import sys
from functools import lru_cache
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsProjUtils

from ..core import Grid, InputError, System, Transformation, transformation
from ..core.language import tr
from ..core.routes.grid_kinds import GEOID, HEIGHT_GRID
from ..core.routes.heights import Surface, grids_between
from ..core.routes.official_files import check, damaged
from .installed_grids import installed_grid
from .layers.rasters import gdal_errors, open_raster, read_values


def proj_user_folder() -> Path:
    """PROJ's user-writable folder, by the rule in its documentation. QGIS has no call for it."""
    named = os.environ.get("PROJ_USER_WRITABLE_DIRECTORY")
    if named:
        return Path(named)
    variable, default = {
        "win32": ("LOCALAPPDATA", "AppData/Local"),
        "darwin": ("XDG_DATA_HOME", "Library/Application Support"),
    }.get(sys.platform, ("XDG_DATA_HOME", ".local/share"))
    return Path(os.environ.get(variable) or Path.home() / default) / "proj"


def profile_folder() -> Path:
    """The folder of the user's profile that QGIS adds to PROJ's search path."""
    return Path(QgsApplication.qgisSettingsDirPath()) / "proj"


def data_folders() -> list[Path]:
    """PROJ's search path, as QGIS sets it."""
    return list(dict.fromkeys([proj_user_folder(), *map(Path, QgsProjUtils.searchPaths()), profile_folder()]))


def read_geoid(path: Path) -> Grid:
    check(path)
    return _read_geoid(path, path.stat().st_mtime_ns)


@lru_cache(maxsize=3)
def _read_geoid(path: Path, _version: int) -> Grid:
    try:
        with gdal_errors():
            dataset = open_raster(str(path))
            west, width, _, north, _, height = dataset.GetGeoTransform()
            values = read_values(dataset, 0, 0, dataset.RasterXSize, dataset.RasterYSize)
        if height >= 0 or not np.isfinite(values).any():
            raise InputError(tr("it holds no geoid"))
    except InputError as error:
        raise damaged(path, error) from error
    return Grid(values, west + width / 2, north + height / 2, width, height)


def installed_transformation(
    source: str | System,
    target: str | System,
    method: str = "best",
    source_height: str = "unchanged",
    target_height: str = "unchanged",
    *,
    geoid: Surface | None = None,
    height_grid: Surface | None = None,
) -> Transformation:
    """``core.transformation``, with the files that are installed for QGIS: Finland's, and Estonia's two grids."""
    grids = {GEOID: geoid, HEIGHT_GRID: height_grid}
    for kind in grids_between(source_height, target_height):
        grids[kind] = grids[kind] or installed_grid(kind)
    return transformation(
        source,
        target,
        method,
        source_height=source_height,
        target_height=target_height,
        folders=data_folders(),
        read_geoid=read_geoid,
        geoid=grids[GEOID],
        height_grid=grids[HEIGHT_GRID],
    )
