"""Which of a list's columns can be numbers without any loss."""

from __future__ import annotations

import re

from ....core.lists.reader import CoordinateList
from ....core.notation import plain
from ....core.reading.labels import label_of
from ....core.reading.values import parse_number
from ....core.reading.vocabulary import ID

_LARGEST_WHOLE = 2**31 - 1
_MOST_DIGITS = 15


def numeric_columns(points: CoordinateList) -> dict[int, type]:
    """``int`` or ``float`` for each, from the whole list. An ID stays text, as does a column with the likes of 007."""
    layout, kinds = points.layout, dict[int, type]()
    digits = r"(?:0|[1-9]\d*|[1-9]\d{0,2}(?: \d{3})+)"
    number = re.compile(rf"[-+]?{digits}(?:[{layout.decimal_mark}]\d+)?", re.ASCII)
    open_ones = {c for c, name in enumerate(layout.names) if c != layout.identifier and label_of(name).role != ID}
    for block in points.blocks():
        for column in sorted(open_ones):
            cells = {plain(cell) for cell in set(block.columns[column])} - {""}
            wholes = (re.sub(r"\D", "", cell.partition(layout.decimal_mark)[0]) for cell in cells)
            if not all(map(number.fullmatch, cells)) or any(len(whole) > _MOST_DIGITS for whole in wholes):
                open_ones.remove(column)
            elif any(layout.decimal_mark in cell or abs(parse_number(cell)) > _LARGEST_WHOLE for cell in cells):
                kinds[column] = float
            elif cells:
                kinds.setdefault(column, int)
    return {column: kind for column, kind in kinds.items() if column in open_ones}
