"""The ``CgPoints`` of LandXML and Inframodel.

A ``CgPoint`` holds "north east" or "north east height". The file is scanned as text, so that all else can be written
back as it was.
Source: the LandXML 1.2 schema.
"""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Mapping
from functools import cached_property

from ...errors import InputError
from ...language import translatable
from ...notices import Notice
from ...reading.rows import LONGEST_LINE, Batch, Row, batched, line_too_long
from ...systems.system import System
from .codes import FormatCode
from .table import Columns, TextTable, refuse_degrees, with_cells
from .text_file import TextFile

_ATTRIBUTES = r"""((?:[^<>"'/]|"[^"<]*"|'[^'<]*')*)"""
_START = re.compile(r"<!--|<(?:\w+:)?CgPoint[\s/>]")
_PIECE = re.compile(rf"<!--.*?-->|<(?:\w+:)?CgPoint{_ATTRIBUTES}(?:/>|>([^<]*).*?</(?:\w+:)?CgPoint\s*>)", re.DOTALL)
_SYSTEM = re.compile(rf"<(?:\w+:)?CoordinateSystem\b{_ATTRIBUTES}")
_OTHER_GEOMETRY = re.compile(r"<(?:\w+:)?(?:P|Start|End|Center|PI|PntList[23]D|Location|TargetPoint)\b[^<>]*>\s*-?\d")


def _attributes(text: str) -> dict[str, str]:
    return {name: html.unescape(value) for name, _, value in re.findall(r"""(\w+)\s*=\s*(["'])(.*?)\2""", text, re.S)}


class LandXml(TextTable):
    title = translatable("LandXML")
    columns = Columns(("name", "north", "east", "height", "code", "desc"), north=1, east=2, height=3, identifier=0)

    def __init__(self, file: TextFile) -> None:
        super().__init__(file)
        unit = re.search(r"""linearUnit\s*=\s*["'](\w+)""", file.start)
        if unit and unit[1] != "meter":
            raise InputError(FormatCode.NOT_METRES())

    @staticmethod
    def recognises(file: TextFile) -> bool:
        return file.start.lstrip().startswith("<") and re.search(r"<(\w+:)?LandXML\b", file.start) is not None

    def batches(self) -> Iterator[Batch]:
        return batched(self._rows())

    def _rows(self) -> Iterator[tuple[Row, float]]:
        line, text, is_closed = 1, "", False
        for chunk, progress in self.file.chunks():
            text, at = text + chunk, 0
            while at < len(text):
                start = _START.search(text, at)
                piece = _PIECE.match(text, at) if start and start.start() == at else None
                # The last tag may go on in the next chunk.
                end = piece.end() if piece else start.start() if start else text.rfind(">") + 1
                if end <= at:
                    break
                part, at = text[at:end], end
                is_closed = is_closed or re.search(r"</(\w+:)?LandXML\s*>", part) is not None
                yield Row(line, self._cells(piece) if piece and piece[2] else [], part), progress
                line += part.count("\n") or part.count("\r")
            text = text[at:]
            if len(text) > LONGEST_LINE:
                raise line_too_long(line)
        if not is_closed:
            raise InputError(FormatCode.CUT_OFF(path=self.file.path, line=line))
        yield Row(line, [], text), 1.0

    @staticmethod
    def _cells(point: re.Match[str]) -> list[str]:
        attributes, numbers = _attributes(point[1]), point[2].split(None, 2)
        if not numbers:
            return []
        name, code, description = (attributes.get(key, "") for key in ("name", "code", "desc"))
        return [name, *(number.strip() for number in [*numbers, "", ""][:3]), code, description]

    def statement(self) -> str:
        system = _SYSTEM.search(self.file.start)
        attributes = _attributes(system[1]) if system else {}
        code = attributes.pop("epsgCode", "")
        return " ".join([f"EPSG:{code}" * code.isdigit(), *attributes.values()])

    @cached_property
    def _has_other_geometry(self) -> bool:
        return any(_OTHER_GEOMETRY.search(chunk) for chunk, _ in self.file.chunks())

    def doubts(self) -> list[Notice]:
        only_points = FormatCode.ONLY_CG_POINTS()
        return [only_points] if self._has_other_geometry else []

    def rewritten(self, row: Row, cells: Mapping[int, str]) -> str:
        point = _PIECE.match(row.text)
        start, end = point.span(2) if point else (0, 0)
        numbers = row.text[start:end]
        spans = [word.span() for word in re.finditer(r"\S+", numbers)]
        new = {column - self.columns.north: text for column, text in cells.items()}
        return row.text[:start] + with_cells(numbers, spans, new) + row.text[end:]

    def restated(self, text: str, target: System | None, height_system: str) -> str:
        def renamed(system: re.Match[str]) -> str:
            attributes = _attributes(system[1])
            if target:
                # The other attributes describe the old system.
                attributes = {key: value for key, value in attributes.items() if key.startswith("vertical")}
                attributes["name"] = target.name
                if target.codes:
                    attributes["epsgCode"] = target.codes[0].removeprefix("EPSG:")
            if height_system:
                attributes = {key: value for key, value in attributes.items() if not key.startswith("vertical")}
                attributes["verticalCoordinateSystemName"] = height_system
            written = "".join(f' {key}="{html.escape(value)}"' for key, value in attributes.items())
            return system[0][: system.start(1) - system.start()] + written

        return _SYSTEM.sub(renamed, text) if target or height_system else text

    def check_can_hold(self, target: System, changes_heights: bool) -> None:
        refuse_degrees(self, target)
        if self._has_other_geometry:
            raise InputError(FormatCode.OTHER_GEOMETRY())
