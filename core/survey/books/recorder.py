"""What every reader does with its sightings: number the set-ups, check the values, and say what is left out."""

from __future__ import annotations

from math import isnan, nan

from ...errors import InputError
from ...language import shortened, tr, translatable
from ..field_book import FieldBook, Sighting

_HIGHEST_INSTRUMENT_M, _HIGHEST_TARGET_M = 5, 15
_NO_TARGET = translatable("A sighting without a target's name is left out.")
_TARGET_IS_STATION = translatable("A sighting whose target is its own station is left out.")
_NOTHING_MEASURED = translatable("A sighting without an angle or a distance is left out.")
_NEGATIVE = translatable("A negative distance is left out.")
_ZERO = translatable("A distance of 0 is taken as not measured.")
_BAD_BACKSIGHT = translatable("An angle whose backsight is its own station or target is left out.")
_ODD_HEIGHT = translatable("The height of the instrument or the target is unusual in metres. It is used as it is.")


class Recorder:
    def __init__(self, *, has_rows: bool = False) -> None:
        """A table has rows, and an instrument's file has lines."""
        self.sightings: list[Sighting] = []
        self.notes: list[str] = []
        self.doubts: list[str] = []
        self._has_rows = has_rows
        self._places: dict[tuple[bool, str, tuple[tuple[str, object], ...]], dict[int, str]] = {}

    @property
    def has_doubts(self) -> bool:
        return any(is_doubt for is_doubt, _, _ in self._places)

    def doubt_at(self, row: int, text: str, cell: str = "", /, **values: object) -> None:
        """``text`` is ``translatable``. It is said once, with all the rows that it concerns."""
        self._places.setdefault((True, text, tuple(values.items())), {}).setdefault(row, cell)

    def note_at(self, row: int, text: str, /, **values: object) -> None:
        self._places.setdefault((False, text, tuple(values.items())), {}).setdefault(row, "")

    def add(self, sighting: Sighting) -> None:
        """Its ``setup`` is any number that changes with the set-up."""
        if not sighting.target or sighting.target == sighting.station:
            self.doubt_at(sighting.row, _TARGET_IS_STATION if sighting.target else _NO_TARGET, sighting.target)
            return
        one = self._with_sound_angle(self._with_one_distance(sighting))
        if not one.has_measurement:
            if one.backsight != one.target:
                self.doubt_at(one.row, _NOTHING_MEASURED, one.target)
            return
        if abs(one.instrument_h) > _HIGHEST_INSTRUMENT_M or abs(one.target_h) > _HIGHEST_TARGET_M:
            self.doubt_at(one.row, _ODD_HEIGHT)
        self.sightings.append(one._replace(backsight="") if one.backsight and isnan(one.direction) else one)

    def _with_one_distance(self, one: Sighting) -> Sighting:
        """An instrument computes the level distance and the rise from the slope distance and the zenith angle."""
        if one.slope <= 0 or one.horizontal <= 0:
            one = one._replace(slope=self._length(one.row, one.slope), horizontal=self._length(one.row, one.horizontal))
        if not (isnan(one.slope) or isnan(one.horizontal)):
            one = one._replace(slope=nan) if isnan(one.zenith) else one._replace(horizontal=nan)
        return one._replace(rise=nan) if one.has_distance and not (isnan(one.rise) or isnan(one.zenith)) else one

    def _length(self, row: int, metres: float) -> float:
        if metres < 0:
            self.doubt_at(row, _NEGATIVE, f"{metres:g}")
        elif metres == 0:
            self.note_at(row, _ZERO)
        return metres if metres > 0 else nan

    def _with_sound_angle(self, one: Sighting) -> Sighting:
        if one.backsight not in (one.station, one.target) or not one.backsight or isnan(one.direction):
            return one
        # The row of the backsight itself has the angle 0, which says nothing.
        if one.backsight == one.station or one.direction != 0:
            self.doubt_at(one.row, _BAD_BACKSIGHT, one.backsight)
        return one._replace(direction=nan)

    def book(self, format_title: str, unit: str, is_unit_stated: bool) -> FieldBook:
        notes, doubts = list(self.notes), list(self.doubts)
        for (is_doubt, text, values), cells in self._places.items():
            (doubts if is_doubt else notes).append(f"{tr(text, **dict(values))} {self._where(cells)}")
        if not self.sightings:
            raise InputError(" ".join([tr("The field book has no sightings that can be used."), *doubts]))
        numbers: dict[int, int] = {}
        sightings = [
            one if (number := numbers.setdefault(one.setup, len(numbers))) == one.setup else one._replace(setup=number)
            for one in self.sightings
        ]
        return FieldBook(sightings, format_title, unit, is_unit_stated, notes, doubts)

    def _where(self, cells: dict[int, str]) -> str:
        rows = shortened([f"{row} ('{cell[:40]}')" if cell else str(row) for row, cell in sorted(cells.items())])
        if self._has_rows:
            return tr("Row {row}.", row=rows) if len(cells) == 1 else tr("Rows {rows}.", rows=rows)
        return tr("Line {line}.", line=rows) if len(cells) == 1 else tr("Lines {lines}.", lines=rows)
