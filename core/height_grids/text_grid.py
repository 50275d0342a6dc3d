"""A grid in a text file, in either of two forms.

Rows:      two coordinates and a value, with or without a name or a running number. Any order of the axes and the rows.
GRAVSOFT:  south, north, west, east, the step north and the step east, and then the values of the nodes, row by row
           from the north-west. Line breaks among the values mean nothing.

The coordinates are ETRS89 degrees or L-EST97 metres.
"""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..geodesy.grid import Grid
from ..language import spaced, tr
from ..systems.system import System
from .lattice import grid_of_rows
from .model_grid import ModelGrid, without_codes
from .placement import nowhere, placements
from .text_numbers import TextNumbers, cut_short, read_numbers

_LABEL_SIZE = 6


def read_text_grid(path: Path, keep_going: Callable[[], None] = lambda: None) -> ModelGrid:
    """``keep_going`` is called now and then, and may raise."""
    numbers = read_numbers(path, keep_going)
    if not len(numbers.lines):
        text = tr(
            "{name} holds no grid. It must be a raster, a GRAVSOFT grid, or rows of latitude, longitude and value.",
            name=path.name,
        )
        raise InputError(text)
    read = _gravsoft if _has_gravsoft_label(numbers) else _rows
    return ModelGrid(path.name, *read(path.name, numbers))


def _has_gravsoft_label(numbers: TextNumbers) -> bool:
    if numbers.widths[0] < _LABEL_SIZE or not np.isfinite(numbers.cells[:_LABEL_SIZE]).all():
        return False
    south, north, west, east, north_step, east_step = numbers.cells[:_LABEL_SIZE]
    return bool(0 < north_step < 1.5 * (north - south) and 0 < east_step < 1.5 * (east - west))


def _not_a_number(name: str, line: int) -> InputError:
    return InputError(tr("Line {line} of {name} has no number where one is needed.", line=line, name=name))


def _gravsoft(name: str, numbers: TextNumbers) -> tuple[System, Grid]:
    south, north, west, east, north_step, east_step = map(float, numbers.cells[:_LABEL_SIZE])
    if np.isinf(numbers.cells).any():
        raise _not_a_number(name, np.repeat(numbers.lines, numbers.widths)[np.isinf(numbers.cells).argmax()])
    found = placements((west, east), (south, north))
    if not found:
        raise nowhere(name, (south, north), (west, east))
    if found[0].is_north_first:
        text = tr("The first line of {name} starts with the longitudes, but GRAVSOFT's has the latitudes.", name=name)
        raise InputError(text)
    rows, columns = round((north - south) / north_step) + 1, round((east - west) / east_step) + 1
    values = numbers.cells[_LABEL_SIZE:]
    if len(values) != rows * columns:
        # A spreadsheet fills short lines with empty cells.
        values = values[~np.isnan(values)]
    if len(values) != rows * columns:
        counts = tr(
            "The first line of {name} promises {rows} × {columns} = {promised} values, but {count} follow.",
            name=name,
            rows=spaced(rows),
            columns=spaced(columns),
            promised=spaced(rows * columns),
            count=spaced(len(values)),
        )
        raise InputError(f"{counts} {tr('The file is cut short.')}" if len(values) < rows * columns else counts)
    # The limits are more exact than a rounded step such as 0.016667.
    steps = (east - west) / (columns - 1), (south - north) / (rows - 1)
    return found[0].system, Grid(without_codes(values).reshape(rows, columns), west, north, *steps)


def _rows(name: str, numbers: TextNumbers) -> tuple[System, Grid]:
    first, second, values = _columns(name, numbers)
    is_bad = ~np.isfinite(first) | ~np.isfinite(second) | np.isinf(values)
    if is_bad.any():
        raise _not_a_number(name, numbers.lines[is_bad.argmax()])
    spans = [(float(column.min()), float(column.max())) for column in (first, second)]
    found = placements(*spans)
    if not found:
        raise InputError(f"{nowhere(name, *spans)} {tr('The two coordinates must come before the value.')}")
    if len(found) > 1:
        text = tr("{name} covers so much that either column may be the latitude. Cut out your country.", name=name)
        raise InputError(text)
    east, north = (second, first) if found[0].is_north_first else (first, second)
    return found[0].system, grid_of_rows(name, east, north, without_codes(values), numbers.lines)


def _columns(name: str, numbers: TextNumbers) -> list[Array]:
    """The two of coordinates and that of the values."""
    width = int(np.bincount(numbers.widths).argmax())
    odd = np.flatnonzero(numbers.widths != width)
    if len(odd) and odd[0] == len(numbers.lines) - 1 and numbers.widths[-1] < width:
        raise cut_short(name, numbers.lines[-1])
    if len(odd):
        text = tr(
            "Line {line} of {name} has {count} columns, but the others have {usual}.",
            line=numbers.lines[odd[0]],
            name=name,
            count=numbers.widths[odd[0]],
            usual=width,
        )
        raise InputError(text)
    columns = [column for column in numbers.cells.reshape(-1, width).T if np.isfinite(column).any()]
    # A running number may stand anywhere.
    columns = [column for column in columns if len(column) < 3 or (np.diff(column) != 1).any()]
    if len(columns) > 3 and _is_of_names(columns[0]):
        del columns[0]
    if len(columns) != 3:
        text = tr(
            "{name} has {count} columns of numbers. Besides a running number, it must have three: latitude, longitude "
            "and the value.",
            name=name,
            count=len(columns),
        )
        raise InputError(text)
    return columns


def _is_of_names(column: Array) -> bool:
    """A coordinate of a grid comes again and again, and the number of a point doesn't."""
    numbers = column[np.isfinite(column)]
    are_numbers = (numbers % 1 == 0).all() and len(np.unique(numbers)) > 0.6 * len(numbers)
    return bool(are_numbers or len(numbers) < len(column) / 2)
