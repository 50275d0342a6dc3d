"""A LandXML file cut into rows: each position by itself, and the markup between them.

A position is "north east" or "north east height". The file is scanned as text, so that all else can be written back as
it was.
Source: the LandXML 1.2 schema.
"""

from __future__ import annotations

import html
import re
from collections.abc import Iterator

from ...errors import InputError
from ...reading.rows import Row
from .batches import LONGEST_LINE, line_too_long
from .codes import FormatCode
from .text_file import TextFile

ATTRIBUTES = r"""((?:[^<>"'/]|"[^"<]*"|'[^'<]*')*)"""
_NAMED = ("CgPoint", "P")
_POINTS = (*_NAMED, "Start", "End", "Center", "PI", "Location", "MapPoint", "AddressPoint", "Outlet")
_SURVEYED = ("TargetPoint", "InstrumentPoint", "BacksightPoint")
_VERTEX = {"PntList2D": re.compile(r"\S+(?:\s+\S+)?"), "PntList3D": re.compile(r"\S+(?:\s+\S+){0,2}")}
_WHOLE = re.compile(r"\S(?:.*\S)?", re.DOTALL)
_OWNERS = ("Surface", "Alignment", "Parcel", "PlanFeature", "Struct", "Pipe", "Monument", "InstrumentSetup")
# Their lists hold chainages or offsets with heights.
_SECTIONS = ("Profile", "CrossSects")
_CURVES = ("Curve", "Spiral")
_TAGS = "|".join(("LandXML", *_POINTS, *_SURVEYED, *_VERTEX, *_OWNERS, *_SECTIONS, *_CURVES))
_TAG = re.compile(rf"<!--.*?(?:-->|\Z)|<(/?)(?:\w+:)?({_TAGS})(?=[\s/>]){ATTRIBUTES}(/?)>([^<]*)", re.DOTALL)


def attributes_of(text: str) -> dict[str, str]:
    return {name: html.unescape(value) for name, _, value in re.findall(r"""(\w+)\s*=\s*(["'])(.*?)\2""", text, re.S)}


def is_position(row: Row) -> bool:
    """Every other row is blank, or has some of a tag."""
    return bool(row.text.strip()) and "<" not in row.text and ">" not in row.text


class Scanner:
    """One pass over a file."""

    def __init__(self, file: TextFile) -> None:
        self._file, self._line, self._is_closed = file, 1, False
        self._opened: dict[str, str] = {}
        """The elements that the scan is in, with their names."""
        self._seen: set[tuple[str, ...]] = set()
        self._unnamed = 0

    def rows(self) -> Iterator[tuple[Row, float]]:
        text = ""
        for chunk, progress in self._file.chunks():
            text += chunk
            end = _whole_elements_end(text)
            yield from ((row, progress) for row in self._cut(text[:end]))
            text = text[end:]
            if len(text) > LONGEST_LINE:
                raise line_too_long(self._line)
        last = list(self._cut(text))
        if not self._is_closed:
            raise InputError(FormatCode.CUT_OFF(path=self._file.path, line=self._line))
        yield from ((row, 1.0) for row in last)

    def _row(self, text: str, cells: list[str]) -> Row:
        row = Row(self._line, cells, text)
        self._line += text.count("\n") or text.count("\r")
        return row

    def _cut(self, text: str) -> Iterator[Row]:
        at = 0
        for tag in _TAG.finditer(text):
            closes, name, attributes, is_empty, _ = tag.groups()
            if not name or is_empty:
                continue
            if closes:
                self._opened.pop(name, "")
                self._is_closed |= name == "LandXML"
            elif name in (*_OWNERS, *_SECTIONS, *_CURVES):
                named = attributes_of(attributes)
                self._opened[name] = named.get("name") or named.get("stationName", "")
            elif name != "LandXML" and not self._opened.keys() & _SECTIONS:
                for position in _VERTEX.get(name, _WHOLE).finditer(text, *tag.span(5)):
                    yield self._row(text[at : position.start()], [])
                    yield self._row(position[0], self._cells(name, attributes_of(attributes), position[0]))
                    at = position.end()
        yield self._row(text[at:], [])

    def _cells(self, element: str, attributes: dict[str, str], position: str) -> list[str]:
        """None for a curve's centre or tangents' meeting, or for an unnamed position that has been met before."""
        numbers = [*position.split(None, 2), "", ""][:3]
        key = tuple(number.rstrip("0").rstrip(".") if "." in number else number for number in numbers)
        is_off_line = element in ("Center", "PI") and self._opened.keys() & _CURVES
        name = attributes.get("name") or attributes.get("id", "")
        if element not in _NAMED and (is_off_line or (key in self._seen and element != "TargetPoint")):
            return []
        # A surface may have millions of vertices, and has each once.
        if element != "P":
            self._seen.add(key)
        if element == "CgPoint":
            return [name, *numbers, attributes.get("code", ""), attributes.get("desc", "")]
        owner = next((self._opened[one] for one in reversed(self._opened) if one in _OWNERS), "")
        if not name:
            self._unnamed += 1
            name = f"{owner or element} {self._unnamed}"
        return [name, *numbers, attributes.get("code", element), attributes.get("desc", owner)]


def _whole_elements_end(text: str) -> int:
    """The last tag and its content, or an open comment, may go on in the next chunk."""
    last_tag = max(text.rfind("<"), 0)
    comment = text.rfind("<!--")
    return comment if comment >= 0 and "-->" not in text[comment:last_tag] else last_tag
