"""Leica's GSI-8 and GSI-16.

A line is a block of words. A word has a two-digit index, four characters of information, a sign, and 8 or 16
characters of data; GSI-16 lines start with ``*``. 11 is the point's number, 81 to 83 a target's east, north and height,
84 to 86 a station's, 21, 22 and 31 to 33 observations, and 71 to 79 remarks. The sixth character gives the unit.
Source: Leica's GSI definition, as Total Open Station's manual gives it.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

from ...errors import InputError
from ...language import translatable
from ...notices import Notice
from ...reading.rows import Columns, Row
from .codes import FormatCode
from .table import NOWHERE, FixedRecords, OtherValue, Span, spliced
from .text_file import LINE_END, TextFile

_WORD = re.compile(r"(?:^\*?| )((\d\d)[\d.]{4}[-+](?:.{16}|.{8}))(?= |$)")
_SHORT_WORD = re.compile(r"(?:^| )((\d\d)[\d.]{4}[-+].{8})(?= |$)")
_DECIMALS = {"0": 3, ".": 3, "6": 4, "8": 5}
_DATA_START = 7


def _is_short(line: str) -> bool:
    return not line.startswith("*") and line[15:16] in ("", " ")


def word_spans_of(line: str) -> dict[str, Span]:
    return {word[2]: word.span(1) for word in (_SHORT_WORD if _is_short(line) else _WORD).finditer(line)}


def _widened(text: str) -> str:
    """A GSI-8 line as GSI-16. Any other stays."""
    line = text.rstrip(LINE_END)
    if not (_is_short(line) and _SHORT_WORD.match(line)):
        return text
    starts = (word.start(1) + _DATA_START for word in _SHORT_WORD.finditer(line))
    return "*" + spliced(text, {(at, at): (" " if line[at] == " " else "0") * 8 for at in starts})


def _decimals(word: str) -> int:
    if word[5] not in _DECIMALS:
        raise InputError(FormatCode.NOT_METRES())
    return _DECIMALS[word[5]]


def _metres(word: str) -> str:
    """The word itself if it is no number."""
    digits = word[_DATA_START:]
    if not (digits.isascii() and digits.isdigit()):
        return word if digits.strip("-0 ") else ""
    return f"{int(word[6:]) / 10 ** _decimals(word):.{_decimals(word)}f}"


class Gsi(FixedRecords):
    title = translatable("Leica GSI")
    columns = Columns(("point", "east", "north", "height", "remark"), north=2, east=1, height=3, identifier=0)
    is_field_book = True
    _is_widened = False
    observation = re.compile(r"[ *](?:2[12]|3[1-3])[\d.]{4}[-+]")

    @staticmethod
    def recognises(file: TextFile) -> bool:
        lines = file.first_lines
        return 2 * sum(_WORD.match(line) is not None for line in lines) > len(lines)

    def spans(self, line: str) -> list[Span]:
        words = word_spans_of(line)
        indexes = ("81", "82", "83") if re.search(r"(?:^\*?| )8[12][\d.]{4}[-+]", line) else ("84", "85", "86")
        if not re.search(r"(?:^\*?| )8[1245][\d.]{4}[-+]", line):
            return []
        return [words.get(index, NOWHERE) for index in ("11" if "11" in words else "16", *indexes)]

    def cells(self, line: str) -> list[str]:
        if not (spans := self.spans(line)):
            return []
        name, *numbers = (line[start:end] for start, end in spans)
        remarks = [line[start:end] for index, (start, end) in word_spans_of(line).items() if index[0] in "47"]
        remark = " ".join(filter(None, (word[_DATA_START:].lstrip("0 ") for word in remarks)))
        return [name[_DATA_START:].lstrip("0 ") or name[-1:], *map(_metres, numbers), remark]

    def field(self, line: str, span: Span, number: str) -> str:
        word = line[slice(*span)]
        units = round(float(number) * 10 ** _decimals(word))
        return f"{word[: _DATA_START - 1]}{units:+0{len(word) - _DATA_START + 1}d}"

    def with_numbers(self, row: Row, numbers: Mapping[Span, str]) -> str:
        line = row.text.rstrip(LINE_END)
        fits = all(len(self.field(line, span, number)) <= span[1] - span[0] for span, number in numbers.items())
        if fits or not self.may_widen or (wide := _widened(row.text)) == row.text:
            return super().with_numbers(row, numbers)
        self._is_widened = True
        moved = dict(zip(word_spans_of(line).values(), word_spans_of(wide.rstrip(LINE_END)).values()))
        return super().with_numbers(row._replace(text=wide), {moved[span]: text for span, text in numbers.items()})

    def finish(self, written: Path) -> None:
        """An instrument takes one width for the whole file."""
        if self._is_widened:
            lines = re.findall(r"[^\r\n]+|[\r\n]+", written.read_bytes().decode(self.file.encoding))
            written.write_bytes("".join(map(_widened, lines)).encode(self.file.encoding))

    def what_stays(self, changes_grid: bool, changes_heights: bool) -> list[Notice]:
        widened = [FormatCode.WIDENED()] if self._is_widened else []
        return widened + super().what_stays(changes_grid, changes_heights)

    def number_at(self, text: str, span: Span) -> str:
        return _metres(text[slice(*span)])

    def other_values(self, row: Row) -> list[OtherValue]:
        """A station beside its target, or a height without its own position."""
        line = row.text.rstrip(LINE_END)
        own = self.spans(line)
        words = {index: span for index, span in word_spans_of(line).items() if span not in own}
        level, east, north, height = (words.get(index, NOWHERE) for index in ("83", "84", "85", "86"))
        return [OtherValue(north, east, height, bool(own)), OtherValue(height=level, is_at_point=bool(own))]
