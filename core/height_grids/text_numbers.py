"""The numbers of a text file, line by line, whatever its separator and decimal mark."""

from __future__ import annotations

import csv
import math
import re
from array import array
from collections import Counter, deque
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..language import spaced, tr
from ..lists.formats.codes import FormatCode
from ..lists.formats.encoding import detect_encoding
from ..lists.formats.text_file import LINE_END, TextFile
from ..notices import code_of, notice_of
from ..reading.values import parse_number, read_value
from .model_grid import MOST_NODES

# None stands for blanks. Where two give as many lines of numbers, the earlier one is taken.
_SEPARATORS = (";", "|", "\t", ",", None)
_COMMENT = ("#", "%", "!", "//")
_NO_VALUE = re.compile(r"(?i)|-+|\*+|nan|n/?a|#n/a|null|none|nodata")
# So many lines with one count of decimals show that the file has a fixed count.
_FEWEST_ALIKE, _MOST_ALIKE = 20, 200
WORD = math.inf
"""In place of a cell that is neither a number nor empty."""


class TextNumbers(NamedTuple):
    """Of the lines that are no titles, headers or comments."""

    cells: Array
    """All in one row. An empty one is NaN."""
    widths: Array
    """How many cells each line has."""
    lines: Array
    """The number of each line in the file."""


def cut_short(name: str, line: int) -> InputError:
    return InputError(tr("{name} is cut short at line {line}. Get the whole file.", name=name, line=line))


def read_numbers(path: Path, keep_going: Callable[[], None]) -> TextNumbers:
    text = TextFile(path, _encoding(path, keep_going), keep_going)
    separator = max(_SEPARATORS, key=lambda one: sum(_count(_numbers(line, one)) > 2 for line in text.first_lines))
    shapes = Counter(_shape(_numbers(line, separator)) for line in text.first_lines)
    usual = max(shapes, key=lambda shape: (shape[1] > 1, shapes[shape]), default=(0, 0))
    cells, widths, lines, last = array("d"), array("l"), array("l"), deque[str](maxlen=_MOST_ALIKE)
    for number, line, _ in text.numbered_lines():
        numbers = _numbers(line, separator)
        if numbers and (_goes_on(numbers) if lines else _starts_data(numbers, usual)):
            cells.extend(numbers)
            widths.append(len(numbers))
            lines.append(number)
            last.append(line)
            if len(cells) > 4 * MOST_NODES:
                raise too_large(path.name)
    # The first line may be GRAVSOFT's, which has decimals of its own.
    if _ends_within_a_number(list(last)[1:]):
        raise cut_short(path.name, lines[-1])
    return TextNumbers(np.array(cells), np.array(widths), np.array(lines))


def too_large(name: str) -> InputError:
    text = tr(
        "{name} has more than {limit} nodes. Cut out the part that you need.", name=name, limit=spaced(MOST_NODES)
    )
    return InputError(text)


def _encoding(path: Path, keep_going: Callable[[], None]) -> str:
    try:
        encoding = detect_encoding(path, True, keep_going).name
    except InputError as error:
        if code_of(notice_of(error)) is FormatCode.NOT_TEXT:
            text = tr(
                "{name} is neither text nor a raster that GDAL can read. If it is an archive, unpack it. If it is a "
                "workbook, save it as CSV.",
                name=path.name,
            )
            raise InputError(text) from error
        if code_of(notice_of(error)) is not FormatCode.DAMAGED_UTF8:
            raise
        # A wrong letter in a title does no harm.
        encoding = "latin-1"
    return encoding


def _numbers(line: str, separator: str | None) -> list[float]:
    line = line.rstrip(LINE_END)
    if '"' in line:
        cells = next(csv.reader([line.strip()], delimiter=separator or " ", skipinitialspace=True))
    else:
        cells = line.split(separator)
    try:
        return [float(cell.replace(",", ".")) for cell in cells]
    except ValueError:
        return [] if line.lstrip(' \t"').startswith(_COMMENT) else [_number(cell.strip()) for cell in cells]


@lru_cache(maxsize=4096)
def _number(cell: str) -> float:
    if _NO_VALUE.fullmatch(cell):
        return math.nan
    try:
        # An angle must have its sign, or two columns could pass for degrees and minutes.
        return read_value(cell).number if "°" in cell else parse_number(cell)
    except InputError:
        return WORD


def _count(numbers: list[float]) -> int:
    return sum(map(math.isfinite, numbers))


def _shape(numbers: list[float]) -> tuple[int, int]:
    """How many cells, and how many numbers among them."""
    return len(numbers), _count(numbers)


def _starts_data(numbers: list[float], usual: tuple[int, int]) -> bool:
    """A line of numbers, or one like most lines but for one cell. A title may have numbers too."""
    width, count = _shape(numbers)
    return width > 2 and count > 1 and (WORD not in numbers or (width == usual[0] and count >= usual[1] - 1))


def _goes_on(numbers: list[float]) -> bool:
    """A damaged line is data too, so that the damage is not passed over. One number may end a row of GRAVSOFT."""
    return math.isfinite(numbers[0]) or _count(numbers) > 1


def _ends_within_a_number(last_lines: list[str]) -> bool:
    if len(last_lines) < _FEWEST_ALIKE or last_lines[-1][-1] not in "0123456789.,":
        return False
    ends = (re.search(r"[.,](\d*)\s*$", line) for line in last_lines)
    *others, last = (len(end[1]) if end else 0 for end in ends)
    return last < min(others) == max(others)
