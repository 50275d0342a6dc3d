"""The four corners while they are being clicked or corrected."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent

_ARROWS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Up: -1j, Qt.Key.Key_Down: 1j}
_NUMBERS = (Qt.Key.Key_1, Qt.Key.Key_2, Qt.Key.Key_3, Qt.Key.Key_4)


class Corners(QObject):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.pixels: list[complex | None] = [None] * 4
        """North-west, north-east, south-east and south-west."""
        self.chosen = 0
        """The one that the keys move."""
        self.are_given = False
        """By a person, now or earlier. A proposal must not replace those."""
        self.proposed: list[complex] = []
        """Those that a search has found, which a click can go back to."""
        self.earlier: list[tuple[list[complex | None], bool]] = []
        """The pixels and ``are_given`` before each change that a person has made."""

    @property
    def missing(self) -> int | None:
        """The one that the next click gives."""
        return self.pixels.index(None) if None in self.pixels else None

    def start_with(self, pixels: Iterable[complex] | None, *, are_given: bool = False) -> None:
        self.pixels = [None] * 4 if pixels is None else [complex(pixel) for pixel in pixels]
        self.proposed = [pixel for pixel in self.pixels if pixel is not None and not are_given]
        self.are_given = are_given and pixels is not None
        self.choose(0)

    def remember(self) -> None:
        self.earlier.append((list(self.pixels), self.are_given))

    def undo(self) -> None:
        self.pixels, self.are_given = self.earlier.pop()
        self.changed.emit()

    def turn(self) -> None:
        """Each corner's name moves on by one place, clockwise."""
        self.remember()
        self.pixels, self.are_given = self.pixels[1:] + self.pixels[:1], True
        self.changed.emit()

    def choose(self, index: int) -> None:
        self.chosen = index
        self.changed.emit()

    def put(self, index: int, pixel: complex | None, *, goes_on: bool = False) -> None:
        """One that ``goes_on`` from the last change, as a held key does, is undone with it."""
        if pixel != self.pixels[index]:
            if not goes_on:
                self.remember()
            self.pixels[index], self.are_given = pixel, True
        self.choose(index)

    def click(self, pixel: complex) -> None:
        """Give the next corner. When all four are there, move the nearest."""
        distances = [abs(pixel - (corner or 0)) for corner in self.pixels]
        self.put(distances.index(min(distances)) if self.missing is None else self.missing, pixel)

    def press(self, event: QKeyEvent) -> bool:
        """Whether the key is one of ours."""
        key, pixel, held = event.key(), self.pixels[self.chosen], event.modifiers()
        if key in _NUMBERS:
            self.choose(_NUMBERS.index(key))
        elif key in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            given = [index for index, one in enumerate(self.pixels) if one is not None]
            self.put(given[-1] if pixel is None and given else self.chosen, None)
        elif key in _ARROWS and pixel is not None:
            is_fine = held & Qt.KeyboardModifier.ControlModifier
            step = 10 if held & Qt.KeyboardModifier.ShiftModifier else 0.2 if is_fine else 1
            self.put(self.chosen, pixel + step * _ARROWS[key], goes_on=event.isAutoRepeat())
        else:
            return False
        return True
