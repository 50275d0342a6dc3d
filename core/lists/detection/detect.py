"""A list's layout, built around its one remaining reading."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...diagnosis.axis_order import X, Y, north_is_first
from ...errors import InputError
from ...language import tr
from ...notation import EAST, NORTH
from ...reading.overrides import NO_COLUMN, column_named, columns_named
from ...reading.rows import BLANKS, SPACES, Row
from ..cells import (
    LARGEST_YEAR,
    OTHER_MARK,
    SQUARES,
    decimals_in,
    is_like_coordinate,
    is_number,
    shown_mark,
    unclear_mark,
)
from ..layout import Layout, RowShape
from ..places import SIGN, Place
from .column_names import is_id_name, is_own_name, is_system_name
from .heading import first_data_line, in_step, titles_of
from .height_column import find_height
from .readings import Reading
from .sample import value_of
from .statements import height_doubts, height_systems_in, system_doubts

_SEPARATOR_TO_WRITE = ";"


def detect_layout(reading: Reading) -> Layout:
    sample, reading = reading.sample, replace(reading, header=in_step(reading.header, *reading.places))
    header, names = reading.header, list(reading.header.names)
    first_line, doubts = _first_line(reading)
    shape = _shape(reading, len(names))
    names += [""] * (_width(reading, shape, len(names)) - len(names))
    notation = reading.notation
    if not sample.overrides.decimal_mark and not any("." in text or "," in text for text in _texts(reading)):
        numbers = (cell for row in reading.rows[:50] for cell in row.cells if is_number(cell))
        notation = notation._replace(decimal_mark=shown_mark(numbers) or ".")
    layout = Layout(
        separator=sample.table.separator or sample.overrides.separator or _SEPARATOR_TO_WRITE,
        notation=notation,
        marks_thousands=bool(sample.overrides.decimal_mark) or _marks_thousands(reading),
        titles=[row for row in sample.start if row.line < first_line and row is not header.row],
        header=header.row,
        names=[name or f"column_{number}" for number, name in enumerate(names, 1)],
        first_line=first_line,
        shape=shape,
        north=reading.places[0],
        east=reading.places[1],
        decimals=max(reading.decimals),
        statement=_statement(reading),
        doubts=doubts,
    )
    if not _north_is_first(reading, layout):
        layout.north, layout.east = layout.east, layout.north
    _find_other_columns(reading, layout)
    layout.doubts += _doubts(reading, layout)
    return layout


def _texts(reading: Reading) -> list[str]:
    return [text for place in reading.places for text in reading.texts(place)]


def _first_line(reading: Reading) -> tuple[int, list[str]]:
    """Of the data, and the doubts about the lines before it. A point above the header is still a point."""
    sample, header = reading.sample, reading.header.row
    if header is None:
        return first_data_line(sample, reading.columns, reading.rows[0]), []
    doubts: list[str] = []
    for row, *texts in zip(sample.rows, *map(sample.texts, reading.places)):
        first, second = (np.array([value_of(text, reading.notation)]) for text in texts)
        if row.line >= header.line or np.isnan(first + second).any() or sample.fit(first, second) < 0.5:
            continue
        if not sample.is_loose or any(map(decimals_in, texts)):
            return row.line, doubts
        if not all(reading.decimals):
            doubts.append(
                tr(
                    "Line {line} is above the header, so it is taken as a title. If it is a point, move it below.",
                    line=row.line,
                )
            )
    return header.line + 1, doubts


def _shape(reading: Reading, header_width: int) -> RowShape:
    data, separator = reading.rows, reading.sample.table.separator
    widths = Counter(len(row.cells) for row in data)
    # Between blanks a row more often lacks a cell, and between other separators it more often has one too many.
    width = max(sorted(widths, reverse=separator in BLANKS), key=widths.__getitem__)
    if reading.is_named and width > header_width and header_width in widths:
        width = header_width

    def mostly(test: Callable[[str], object], rows: list[Row]) -> frozenset[int]:
        rows = rows[:: len(rows) * width // 3000 + 1]
        counts = Counter(column for row in rows for column, cell in enumerate(row.cells) if test(cell))
        return frozenset(column for column, count in counts.items() if 2 * count > len(rows))

    numbers = mostly(is_number, [row for row in data if len(row.cells) == width])
    return RowShape(
        width=width,
        numbers=numbers,
        decimals=mostly(decimals_in, data),
        like_coordinates=mostly(is_like_coordinate, data),
        text_start=max({*numbers, *reading.columns}) + 1,
        is_large=bool(np.median(np.maximum(*np.abs(reading.values))) > LARGEST_YEAR),
    )


def _width(reading: Reading, shape: RowShape, header_width: int) -> int:
    separator, widest = reading.sample.table.separator, max(len(row.cells) for row in reading.rows)
    if not separator:
        return max(reading.sample.width, header_width)
    if separator == SPACES:
        # The words of a remark at the end share one column.
        return max(header_width, min(widest, shape.text_start + 1))
    is_header_whole = reading.is_named and separator not in BLANKS and header_width > reading.columns[-1]
    return header_width if is_header_whole else max(header_width, widest)


def _marks_thousands(reading: Reading) -> bool:
    """By a cell that leaves no doubt, or because the points only fit that way."""
    mark, cells = reading.notation.decimal_mark, _texts(reading)
    other = OTHER_MARK[mark]
    is_proved = any(other in cell and cell.count(other) + cell.count(mark) > 1 for cell in cells)
    return is_proved or (not any(mark in cell for cell in cells) and any(map(unclear_mark, cells)))


def _north_is_first(reading: Reading, layout: Layout) -> bool:
    sample, (first, second) = reading.sample, reading.places
    by_size = north_is_first(sample.system, *reading.values) if sample.system else None
    layout.is_order_sure = by_size is not None
    north, east = (
        columns_named(name, reading.header.names, sample.width)
        for name in (sample.overrides.north_column, sample.overrides.east_column)
    )
    if (north or east) and first.part is None:
        return north[-1] in first.columns if north else east[-1] in second.columns
    known, axes = sample.table.columns, [label.axis for label in reading.labels]
    if not reading.is_named_by_header:
        # A letter such as B or N is an axis only beside its partner.
        are_words = [sum(map(str.isalpha, layout.names[place.main])) > 1 for place in reading.places]
        axes = [axis if is_word or axis in (X, Y) else None for axis, is_word in zip(axes, are_words)]
    said = [a == NORTH or b == EAST for a, b in (reading.letters, axes) if {NORTH, EAST} & {a, b} and a != b]
    if known or sample.table.north_is_first is not None:
        said.append(known.north < known.east if known else bool(sample.table.north_is_first))
    by_habit = all(a != Y and b != X for a, b in (reading.letters, axes))
    north_first = by_size if by_size is not None else said[0] if said else by_habit
    name = layout.names[(first if north_first else second).main]
    if by_size is None and not said:
        is_first_number = first.part is not None and north_first
        layout.order_doubt = tr("The first number is taken as north.") if is_first_number else _habit_doubt(name)
    elif said and said[0] != north_first:
        layout.doubts.append(tr("By its magnitudes '{column}' is north, against its label.", column=name))
    return north_first


def _habit_doubt(column: str) -> str:
    return tr(
        "Neither the magnitudes nor the header tell which axis is which. '{column}' is taken as north, by "
        "the national habit that X is north and comes first. If it is not, name the right column "
        "(NORTH_COLUMN).",
        column=column,
    )


def _find_other_columns(reading: Reading, layout: Layout) -> None:
    overrides, known = reading.sample.overrides, reading.sample.table.columns
    if not overrides.height_column:
        layout.height = find_height(reading, layout)
    elif (height := _chosen(layout, overrides.height_column)) in layout.coordinate_columns:
        raise InputError(tr("'{column}' can't be both a coordinate and the height.", column=overrides.height_column))
    elif height is not None:
        layout.height = Place((height,))
    taken = {*layout.coordinate_columns, *(layout.height.columns if layout.height else ())}
    labelled = [column for column, name in enumerate(layout.names) if is_id_name(name)]
    found = known.identifier if known else next((column for column in (*labelled, 0) if column not in taken), None)
    layout.identifier = _chosen(layout, overrides.id_column) if overrides.id_column else found


def _chosen(layout: Layout, name: str) -> int | None:
    if name.casefold() == NO_COLUMN:
        return None
    column = column_named(name, layout.names, len(layout.names))
    if column is None:
        raise InputError(
            tr("The list has no column '{name}'. It has: {names}.", name=name, names=", ".join(layout.names))
        )
    return column


def _statement(reading: Reading) -> str:
    """The coordinates' own names go before the titles, and the plugin's own columns are newer than any title."""
    mentions = [mention for label in reading.labels for mention in label.mentions]
    if mentions or is_own_name(reading.header.name(reading.places[0].main)):
        return " ".join(dict.fromkeys(mention.text for mention in mentions))
    return titles_of(reading.sample, reading.header)


def _doubts(reading: Reading, layout: Layout) -> list[str]:
    sample = reading.sample
    columns = [column for column, name in enumerate(layout.names) if is_system_name(name)]
    cells = {row.cell(column) for row in reading.rows for column in columns}
    stated = [layout.statement, *sorted(f"EPSG:{cell}" if cell.isdigit() else cell for cell in cells)[:10]]
    doubts = [doubt for text in stated for doubt in system_doubts(text, sample.system)] + list(
        map(str, sample.table.doubts())
    )
    if layout.height:
        name = layout.names[layout.height.main]
        text = name if height_systems_in(name) else titles_of(sample, reading.header)
        doubts += height_doubts(text, sample.overrides.height_system)
    if reading.is_unit_inferred and reading.notation.unit == SQUARES:
        doubts.append(tr("The coordinates are YKJ squares. Each point is the centre of its square."))
    if reading.overruled_unit and sample.is_geographic:
        doubts.append(
            tr(
                "The file names the unit '{unit}', but the points fit only as degrees, and are read so. If the file "
                "is right, choose the unit (UNIT).",
                unit=reading.overruled_unit,
            )
        )
    apart = [text for text in _texts(reading) if sample.table.joins_signs and SIGN.match(text) and text[1] in " \t"]
    if apart and not any(text[0] == "+" for text in apart):
        doubts.append(
            tr(
                "In '{value}' the dash is taken as a minus sign. If it stands for an empty cell, save the list with "
                "semicolons.",
                value=apart[0],
            )
        )
    return doubts
