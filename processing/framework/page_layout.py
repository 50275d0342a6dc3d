"""A page's parts as strips across the paper, and those dealt out on sheets.

Qt's rich text would cut a row at the foot of a sheet, and lays a long table out in one step that can't be cancelled.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from qgis.PyQt.QtGui import QFont, QFontMetricsF, QPaintDevice, QTextLayout, QTextOption

from .page_parts import Drawing

# Lengths are in tenths of a point.
DOTS_PER_INCH = 720
MM = DOTS_PER_INCH / 25.4
_LINE_SPACING = 1.3
_SANS_SERIF = ["Arial", "Helvetica", "Liberation Sans", "DejaVu Sans"]
_MONOSPACE = ["Consolas", "Menlo", "Liberation Mono", "DejaVu Sans Mono"]


class Type:
    """A font, as it measures on one device."""

    def __init__(self, device: QPaintDevice, size_pt: float, *, is_bold: bool = False, is_code: bool = False) -> None:
        families = _MONOSPACE if is_code else _SANS_SERIF
        font = QFont(families[0])
        font.setFamilies(families)
        font.setStyleHint(QFont.StyleHint.TypeWriter if is_code else QFont.StyleHint.SansSerif)
        font.setPixelSize(max(int(size_pt * DOTS_PER_INCH / 72), 1))
        font.setBold(is_bold)
        # A ligature would keep a search for "fit" from finding the word.
        font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)
        self.font, self._device = QFont(font, device), device
        self.metrics = QFontMetricsF(self.font, device)
        self.width: Callable[[str], float] = self.metrics.horizontalAdvance
        self.line_height: float = font.pixelSize() * _LINE_SPACING
        self.baseline: float = (self.line_height + self.metrics.capHeight()) / 2

    def lines(self, text: str, width: float) -> list[str]:
        """Broken between words, and inside a word that is too long for a line."""
        paragraphs = unicodedata.normalize("NFC", text).replace("\t", " ").splitlines() or [""]
        return [line for paragraph in paragraphs for line in self._wrapped(paragraph, width)]

    def _wrapped(self, text: str, width: float) -> Iterator[str]:
        if self.width(text) <= width:
            yield text
            return
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout = QTextLayout(text, self.font, self._device)
        layout.setTextOption(option)
        layout.beginLayout()
        # Qt counts in the two-byte units of UTF-16.
        units = text.encode("utf-16-le")
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            start = 2 * line.textStart()
            yield units[start : start + 2 * line.textLength()].decode("utf-16-le").rstrip()
        layout.endLayout()


class Cell(NamedTuple):
    left: float
    width: float
    lines: Sequence[str]
    is_set_right: bool = False


@dataclass(frozen=True)
class Strip:
    """What goes on one sheet whole: a paragraph, a row or a drawing."""

    type: Type
    cells: Sequence[Cell] = ()
    padding: float = 0
    """At both sides of each cell's text."""
    space_before: float = 0
    background: str = ""
    borders: str = ""
    """The sides of each cell that have a line: any of l, t, r and b."""
    border_colour: str = "#aaa"
    border_width: float = 5
    drawing: Drawing | None = None
    least_height: float = 0
    keeps_with_next: bool = False
    header: Strip | None = None
    """Repeated above this strip, if a sheet starts with it."""
    title: str = ""
    """A strip with a title starts a sheet. The title is at the foot of that one, and of those that follow."""

    @property
    def line_count(self) -> int:
        return max((len(cell.lines) for cell in self.cells), default=0)

    @property
    def height(self) -> float:
        return max(self.line_count * self.type.line_height + self.padding / 4, self.least_height)

    def pieces(self, most_height: float) -> Iterator[Strip]:
        """Only a text that is too long for any sheet is cut, and then between its lines."""
        step = int(most_height / self.type.line_height)
        if self.line_count <= step:
            yield self
            return
        for start in range(0, self.line_count, step):
            cells = [cell._replace(lines=cell.lines[start : start + step]) for cell in self.cells]
            yield replace(self, cells=cells, keeps_with_next=False)


Sheet = list[tuple[float, Strip]]
"""Each strip with the distance of its top from the upper margin."""


def dealt_on_sheets(strips: Iterable[Strip], height: float) -> list[Sheet]:
    sheets: list[Sheet] = [[]]
    top = 0.0
    # A piece leaves room for the header above it.
    for group in _groups(piece for strip in strips for piece in strip.pieces(0.8 * height)):
        needed = sum(strip.space_before + strip.height for strip in group)
        for strip in group:
            wanted = needed if strip is group[0] and needed <= height else strip.space_before + strip.height
            if sheets[-1] and (strip.title or top + wanted > height):
                sheets.append([(0, strip.header)] if strip.header else [])
                top = strip.header.height if strip.header else 0
            elif sheets[-1]:
                top += strip.space_before
            sheets[-1].append((top, strip))
            top += strip.height
    return sheets


def _groups(strips: Iterable[Strip]) -> Iterator[list[Strip]]:
    """Those that belong on one sheet, such as a heading, a table's header and its first row."""
    group = []
    for strip in strips:
        group.append(strip)
        if not strip.keeps_with_next:
            yield group
            group = []
    if group:
        yield group
