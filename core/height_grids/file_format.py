"""An installed grid's file: a ZIP archive, whose checksums show any damage.

``grid.json`` has the format's version, the name and the place of the nodes. ``values.bin`` has the nodes' values row by
row, as little-endian doubles, with NaN in the gaps.
"""

from __future__ import annotations

import io
import json
import zipfile
import zlib

import numpy as np

from ..errors import InputError
from ..geodesy.grid import Grid
from ..language import tr
from ..systems.lookup import get_system
from .model_grid import ModelGrid

FORMAT, FORMAT_VERSION = "Gauss-Lambert height grid", 1
_HEADER, _VALUES, _DOUBLE = "grid.json", "values.bin", "<f8"
_PLACE = "first_east", "first_north", "east_step", "north_step"
# What zipfile and json raise at a changed byte.
_DAMAGE = zipfile.BadZipFile, zlib.error, EOFError, KeyError, OSError, RuntimeError, TypeError, ValueError


def file_content(grid: ModelGrid) -> bytes:
    rows, columns = grid.nodes.values.shape
    header = {
        "format": FORMAT,
        "format_version": FORMAT_VERSION,
        "name": grid.name,
        "system": grid.system.name,
        "has_cells": grid.has_cells,
        "rows": rows,
        "columns": columns,
        **{key: getattr(grid.nodes, key) for key in _PLACE},
    }
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(_HEADER, json.dumps(header, indent=1))
        archive.writestr(_VALUES, grid.nodes.values.astype(_DOUBLE).tobytes())
    return content.getvalue()


def grid_in(content: bytes) -> ModelGrid:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            header = json.loads(archive.read(_HEADER))
            version = header["format_version"]
            if version <= FORMAT_VERSION:
                values = np.frombuffer(archive.read(_VALUES), _DOUBLE).reshape(header["rows"], header["columns"])
                nodes = Grid(values, *(float(header[key]) for key in _PLACE))
                system = get_system(header["system"])
                return ModelGrid(str(header["name"]), system, nodes, bool(header["has_cells"]), is_installed=True)
    except _DAMAGE as error:
        raise InputError(tr("It is damaged. Install it again.")) from error
    raise InputError(
        tr("A newer release has written it, in format version {version}. Upgrade the plugin.", version=version)
    )
