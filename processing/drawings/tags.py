"""A run of a drawing's tags, each a group code and a value, as Autodesk's DXF Reference names them."""

from __future__ import annotations

from collections.abc import Container, Iterator
from typing import Any

from ...core.geodesy.drawn_shapes import ORIGIN, Vector, without_noise

SUBCLASS, NORMAL, EXTENDED_DATA = 100, 210, 1001
HANDLE, NAME, ANGLE, FLAGS = 5, 2, 50, 70
POINT_CODES, NORMAL_CODES = (10, 20, 30), (210, 220, 230)


class Tags:
    """An entity or an object, or a part of one. A position in it is an index into the whole one's lists."""

    __slots__ = ("added", "codes", "start", "stop", "values")

    def __init__(
        self, codes: list[int], values: list[Any], added: list[tuple[int, int, float]], start: int, stop: int
    ) -> None:
        self.codes, self.start, self.stop = codes, start, stop
        self.values = values
        """As they were read. A tag whose value is None is not written."""
        self.added = added
        """New tags: the position that each follows, its code and its value."""

    @classmethod
    def of(cls, codes: list[int], values: list[Any]) -> Tags:
        return cls(codes, values, [], 0, codes.index(EXTENDED_DATA) if EXTENDED_DATA in codes else len(codes))

    @property
    def kind(self) -> str:
        return str(self.values[0]).strip()

    @property
    def extended_data(self) -> Tags:
        return self.part(self.stop, len(self.codes))

    def applications(self) -> list[Tags]:
        """The extended data of each. A part starts with the application's name."""
        return self.extended_data.split((EXTENDED_DATA,))[1:]

    def subclass(self, name: str) -> Tags | None:
        return next((part for part in self.split((SUBCLASS,)) if part.text(SUBCLASS) == name), None)

    def part(self, start: int, stop: int) -> Tags:
        return Tags(self.codes, self.values, self.added, start, stop)

    def split(self, codes: Container[int]) -> list[Tags]:
        """What comes before the first of these codes, and then a part that starts with each."""
        cuts = [self.start, *self.positions(codes), self.stop]
        return [self.part(start, stop) for start, stop in zip(cuts, cuts[1:])]

    def positions(self, codes: Container[int]) -> list[int]:
        own = self.codes
        return [at for at in range(self.start, self.stop) if own[at] in codes]

    def find(self, code: int) -> int | None:
        try:
            return self.codes.index(code, self.start, self.stop)
        except ValueError:
            return None

    def text(self, code: int) -> str:
        at = self.find(code)
        return "" if at is None else str(self.values[at]).strip()

    def number(self, code: int, default: float = 0.0) -> float:
        at = self.find(code)
        return default if at is None else float(self.values[at])

    def whole(self, code: int, default: int = 0) -> int:
        return int(self.number(code, default))

    def vector(self, code: int, default: Vector = ORIGIN) -> Vector:
        at = self.find(code)
        return default if at is None else self.vector_at(at)

    def vector_at(self, at: int) -> Vector:
        values, (y, z) = self.values, self.y_and_z(at)
        xy = complex(without_noise(float(values[at])), without_noise(float(values[y])))
        return xy, 0.0 if z is None else without_noise(float(values[z]))

    def y_and_z(self, at: int) -> tuple[int, int | None]:
        """The positions of the rest of a point. Some programs write other tags between them."""
        codes, code, y = self.codes, self.codes[at], None
        for other in range(at + 1, self.stop):
            if codes[other] == code:
                break
            if codes[other] == code + 10:
                y = y or other
            elif codes[other] == code + 20 and y:
                return y, other
        if y is None:
            raise ValueError(f"{code + 10}")
        return y, None

    def replace(self, start: int, stop: int, new: list[tuple[int, float]]) -> None:
        """Only for a whole entity that has not moved yet, because the later positions shift."""
        self.codes[start:stop], self.values[start:stop] = [tag[0] for tag in new], [tag[1] for tag in new]
        self.stop += len(new) - (stop - start)

    def written(self) -> Iterator[tuple[int, Any]]:
        """All the tags of the whole entity, with the new ones."""
        codes, values = self.codes, self.values
        if self.added:
            codes, values = codes[:], values[:]
            for after, code, value in sorted(self.added, key=lambda tag: tag[0])[::-1]:
                codes.insert(after + 1, code)
                values.insert(after + 1, value)
        return zip(codes, values)
