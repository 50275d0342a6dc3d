"""A field book as a table: a row is a sighting, and consecutive rows of one station are a set-up."""

from __future__ import annotations

from math import cos, isnan, nan, pi, tau

from ...language import shortened, tr, translatable
from ..field_book import FieldBook, Sighting
from ..point_names import tidy_names
from . import headers as h
from .angles import is_nearer_the_horizon, unit_title, zenith_from_horizon
from .book_table import BookTable
from .headers import Column
from .recorder import Recorder
from .table_values import TableValues

_MISFIT = translatable("A row is left out, as its cells don't line up with the header. Check its separators.")
_NO_STATION = translatable("A row before the first station is left out.")
_NEGATIVE_ZENITH = translatable("A negative zenith angle is left out.")
_NO_HEIGHTS = translatable(
    "A cell of '{column}' is left out, as the height of the instrument or the target is missing."
)
_LONE_BACKSIGHT = translatable(
    "Only the first row of a set-up names a backsight, so the other rows are read as circle readings. If they are "
    "angles from that backsight, name it in each."
)
_SAME_HEIGHT_M = 0.00005
_DITTO = ('"', "''", '-"-', "-//-", ",,", "-,,-")


def table_book(table: BookTable, unit: str, doubts: list[str]) -> FieldBook:
    """``unit`` is that of bare angles, unless the table names another."""
    recorder = Recorder(has_rows=True)
    recorder.doubts += doubts
    values = TableValues(table, unit, recorder)
    reader = _Reader(table, values, recorder)
    for sighting in reader.sightings():
        recorder.add(sighting)
    for row in table.misfits:
        recorder.doubt_at(row.line, _MISFIT, row.text.strip())
    _describe(table, reader.columns, recorder)
    if values.seem_packed:
        recorder.doubts.append(
            tr(
                "The angles are read as decimal degrees, but their decimals look like minutes and seconds. If they "
                "are, choose that unit (ANGLE_UNIT), or write '(dms)' in the header."
            )
        )
    return recorder.book(table.title, unit_title(values.unit), values.is_unit_stated)


def _describe(table: BookTable, columns: dict[tuple[str, int], Column], recorder: Recorder) -> None:
    if table.sheet:
        recorder.notes.append(tr("The field book is the sheet '{name}'.", name=table.sheet))
    used = sorted(columns.values())
    if any(one.name.casefold() != one.role for one in used):
        meanings = ", ".join(f"'{one.name}': {tr(h.TITLES[one.role])}" for one in used)
        recorder.notes.append(tr("The field book's columns: {columns}.", columns=meanings))
    unused = [
        f"'{name[:40]}'" if name else str(place + 1)
        for place, name in enumerate(table.names)
        if all(place != one.place for one in used) and any(row.cells[place] for row in table.rows)
    ]
    if unused:
        recorder.doubts.append(tr("These columns of the field book are not used: {names}.", names=shortened(unused)))


class _Reader:
    def __init__(self, table: BookTable, values: TableValues, recorder: Recorder) -> None:
        self._rows, self._values, self._recorder = table.rows, values, recorder
        self.columns = {(column.role, column.face): column for column in table.columns}
        """By role and face. Those whose names leave their role open get it here."""
        self._nothing = [nan] * len(self._rows)
        self._settle_distances()
        texts = (self._texts(role) for role in (h.STATION, h.TARGET, h.BACKSIGHT))
        self._names = tidy_names({name for column in texts for name in column})

    def _settle_distances(self) -> None:
        has_zenith = any(role in (h.ZENITH, h.VERTICAL, h.ELEVATION) for role, _ in self.columns)
        role = h.SLOPE if has_zenith else h.HORIZONTAL
        for face in (0, 1):
            column = self.columns.pop((h.DISTANCE, face), None)
            if column and (role, face) not in self.columns:
                self.columns[role, face] = column._replace(role=role)
                text = tr(
                    "'{column}' is read as the {what}. If it is not, name the column 'slope' or 'horizontal'.",
                    column=column.name,
                    what=tr(h.TITLES[role]),
                )
                self._recorder.doubts.append(text)

    def _texts(self, role: str) -> list[str]:
        column = self.columns.get((role, 0))
        return [row.cells[column.place] if column else "" for row in self._rows]

    def _named(self, role: str) -> list[str]:
        return [self._names[text] for text in self._texts(role)]

    def _lengths(self, role: str, face: int = 0) -> list[float]:
        column = self.columns.get((role, face))
        return self._values.lengths(column) if column else self._nothing

    def _directions(self, face: int) -> list[float]:
        column = self.columns.get((h.DIRECTION, face))
        return [angle % tau for angle in self._values.angles(column)] if column else self._nothing

    def _zeniths(self, face: int) -> list[float]:
        key = next((key for role in (h.ZENITH, h.VERTICAL, h.ELEVATION) if (key := (role, face)) in self.columns), None)
        if key is None:
            return self._nothing
        column = self.columns[key]
        angles = self._values.angles(column)
        given = [angle for angle in angles if angle and not isnan(angle)]
        is_from_horizon = 2 * sum(map(is_nearer_the_horizon, given)) > len(given)
        if column.role == h.VERTICAL and is_from_horizon:
            text = tr("The angles in '{column}' are small, so they are read as from the horizon.", column=column.name)
            self._recorder.doubts.append(text)
            column = self.columns[key] = column._replace(role=h.ELEVATION)
        elif column.role != h.VERTICAL and given and is_from_horizon != (column.role == h.ELEVATION):
            text = tr(
                "'{column}' is read as the {what}, which makes most sights steeper than 45°. Check the column's name.",
                column=column.name,
                what=tr(h.TITLES[column.role]),
            )
            self._recorder.doubts.append(text)
        if column.role == h.ELEVATION:
            return [zenith_from_horizon(angle) for angle in angles]
        for row, angle in zip(self._rows, angles):
            if angle < 0:
                self._recorder.doubt_at(row.line, _NEGATIVE_ZENITH, row.cells[column.place])
        return [nan if angle < 0 else angle for angle in angles]

    def _setups(self) -> tuple[list[int], list[str], list[float]]:
        """For each row its set-up, its station and its instrument height."""
        setups, stations, heights = [], [], [nan]
        station = last_round = ""
        for name, height, round_ in zip(self._named(h.STATION), self._lengths(h.INSTRUMENT_H), self._texts(h.ROUND)):
            is_moved = name not in ("", station, *_DITTO)
            is_raised = abs(height - heights[-1]) > _SAME_HEIGHT_M
            if is_moved or is_raised or round_ not in ("", last_round):
                heights.append(nan if is_moved else heights[-1])
            station, last_round = name if is_moved else station, round_ or last_round
            if not isnan(height):
                heights[-1] = height
            setups.append(len(heights) - 1)
            stations.append(station)
        return setups, stations, [heights[setup] for setup in setups]

    def _rises(self, instrument_h: list[float], target_h: list[float], zeniths: list[float]) -> list[float]:
        rises = list(self._lengths(h.RISE))
        for index, above_axis in enumerate(self._lengths(h.AXIS_RISE)):
            if not isnan(above_axis) and isnan(rises[index]) and isnan(zeniths[index]):
                rises[index] = above_axis + instrument_h[index] - target_h[index]
                if isnan(rises[index]):
                    self._recorder.doubt_at(
                        self._rows[index].line, _NO_HEIGHTS, column=self.columns[h.AXIS_RISE, 0].name
                    )
        return rises

    def _errors(self) -> tuple[list[float], list[float]]:
        direction, distance = self.columns.get((h.SD_DIRECTION, 0)), self.columns.get((h.SD_DISTANCE, 0))
        return (
            self._values.direction_errors(direction) if direction else self._nothing,
            self._values.distance_errors(distance) if distance else self._nothing,
        )

    def _measured(self, face: int) -> list[list[float]]:
        return [
            self._directions(face),
            self._zeniths(face),
            self._lengths(h.SLOPE, face),
            self._lengths(h.HORIZONTAL, face),
        ]

    def sightings(self) -> list[Sighting]:
        (setups, stations, instrument_h), target_h = self._setups(), self._lengths(h.TARGET_H)
        named = [row.line for row in self._rows], setups, stations, self._named(h.TARGET), self._named(h.BACKSIGHT)
        others = instrument_h, target_h, *self._errors(), [1.0] * len(setups), self._texts(h.CODE)
        first = self._measured(0)
        rises = self._rises(instrument_h, target_h, first[1])
        faces = [list(map(Sighting, *named, *first, rises, *others))]
        if any(face for _, face in self.columns):
            second = list(map(Sighting, *named, *self._measured(1), self._nothing, *others))
            faces.append(_lone_readings_turned(faces[0], second))
        sightings: list[Sighting] = []
        for in_row in zip(*faces):
            measured, one = [face for face in in_row if face.has_measurement], in_row[0]
            if (measured or one.target) and not one.station:
                self._recorder.doubt_at(one.row, _NO_STATION)
            elif measured or one.target:
                sightings += measured or [one]
        self._check_backsights(faces[0])
        return sightings

    def _check_backsights(self, rows: list[Sighting]) -> None:
        by_setup: dict[int, list[Sighting]] = {}
        for one in rows if (h.BACKSIGHT, 0) in self.columns else ():
            if one.backsight or not isnan(one.direction):
                by_setup.setdefault(one.setup, []).append(one)
        for first, *rest in by_setup.values():
            if first.backsight and rest and not any(one.backsight or one.target == first.backsight for one in rest):
                self._recorder.doubt_at(first.row, _LONE_BACKSIGHT)


def _lone_readings_turned(first: list[Sighting], second: list[Sighting]) -> list[Sighting]:
    """Only its column tells the face of a reading that has no zenith angle, and no first face beside it.

    It is brought to the first face, unless the other rows show that the column holds readings that are so already.
    """
    pairs = [(one.direction, other.direction) for one, other in zip(first, second) if not other.backsight]
    if sum(cos(one - other) for one, other in pairs if not isnan(one - other)) > 0:
        return second
    return [
        other._replace(direction=(other.direction - pi) % tau)
        if isnan(one.direction) and isnan(other.zenith) and not other.backsight
        else other
        for one, other in zip(first, second)
    ]
