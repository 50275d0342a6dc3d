"""The rows of an xlsx workbook, streamed with the standard library. QGIS's reader holds a whole sheet in memory."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from xml.parsers import expat

from ..errors import InputError
from ..language import tr
from .text_rows import LONGEST_LINE, Row, line_too_long

_DATE, _TIME = "date", "time"
_BUILT_IN_FORMATS = {**dict.fromkeys((14, 15, 16, 17, 22), _DATE), **dict.fromkeys((18, 19, 20, 21, 46), _TIME)}
_MOST_COLUMNS, MOST_ROWS = 16_384, 1_048_576
Element = tuple[str, dict[str, str], str]


def is_workbook(path: Path) -> bool:
    with path.open("rb") as stream:
        return stream.read(4) == b"PK\x03\x04"


class Workbook:
    def __init__(self, path: Path) -> None:
        self._path, self._progress = path, 0.0
        parts = {
            attributes.get("Id"): attributes.get("Target", "")
            for _, attributes, _ in self._elements("xl/_rels/workbook.xml.rels")
        }
        self._epoch = datetime(1899, 12, 30)
        self.sheets: dict[str, str] = {}
        for tag, attributes, _ in self._elements("xl/workbook.xml"):
            if tag == "sheet":
                target = parts.get(attributes.get("id"), "")
                self.sheets[attributes.get("name", "")] = target[1:] if target.startswith("/") else f"xl/{target}"
            elif attributes.get("date1904") in ("1", "true"):
                self._epoch = datetime(1904, 1, 1)
        if not self.sheets:
            raise self._unreadable(tr("it has no sheets"))
        self._strings, self._formats = self._read_strings(), self._read_formats()

    def _unreadable(self, cause: object) -> InputError:
        return InputError(tr("{path} can't be read as an xlsx workbook: {cause}", path=self._path, cause=cause))

    def _elements(self, part: str) -> Iterator[Element]:
        """Each element as it ends, with its attributes and its text, all without prefixes. A part may be absent."""
        ended: list[Element] = []
        opened: list[dict[str, str]] = []
        text = ""

        def start(_tag: str, attributes: dict[str, str]) -> None:
            nonlocal text
            opened.append({key.rpartition(":")[2]: value for key, value in attributes.items()})
            text = ""

        def characters(data: str) -> None:
            nonlocal text
            text += data
            if len(text) > LONGEST_LINE:
                raise self._unreadable(tr("a cell is over 1 MB long"))

        def refuse_entities(*_declaration: object) -> None:
            raise self._unreadable("DOCTYPE")

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.CharacterDataHandler = start, characters
        parser.EndElementHandler = lambda tag: ended.append((tag.rpartition(":")[2], opened.pop(), text))
        parser.StartDoctypeDeclHandler = refuse_entities
        try:
            with zipfile.ZipFile(self._path) as archive:
                if part not in archive.namelist():
                    return
                with archive.open(part) as stream:
                    while True:
                        chunk = stream.read(1 << 16)
                        parser.Parse(chunk, not chunk)
                        self._progress = stream.tell() / max(archive.getinfo(part).file_size, 1)
                        yield from ended
                        ended.clear()
                        if not chunk:
                            return
        except (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, RuntimeError) as error:
            raise self._unreadable(error) from error

    def _read_strings(self) -> list[str]:
        strings, pieces = [], []
        for tag, _, text in self._elements("xl/sharedStrings.xml"):
            if tag == "t":
                pieces.append(text)
            elif tag == "rPh":
                pieces = pieces[:-1]
            elif tag == "si":
                strings.append(_unescaped("".join(pieces)))
                pieces = []
        return strings

    def _read_formats(self) -> list[str]:
        """For each style, its number format if that is a date, a time or has leading zeros."""
        codes = {str(number): kind for number, kind in _BUILT_IN_FORMATS.items()}
        formats: list[str] = []
        for tag, attributes, _ in self._elements("xl/styles.xml"):
            if tag == "numFmt":
                code = re.sub(r'"[^"]*"|\[(?!h+])[^]]*]|\\.', "", attributes.get("formatCode", "").lower())
                kind = _DATE if re.search("[dy]", code) else _TIME if "h" in code else code
                codes[attributes.get("numFmtId", "")] = kind
            elif tag == "xf":
                formats.append(codes.get(attributes.get("numFmtId", ""), ""))
            elif tag == "cellStyleXfs":
                formats = []
            elif tag == "cellXfs":
                break
        return formats

    def _cell(self, attributes: dict[str, str], value: str) -> str:
        kind = attributes.get("t", "n")
        if not value or kind not in ("s", "n", "b"):
            return _unescaped(value)
        if kind != "n":
            return self._strings[int(value)] if kind == "s" else ("FALSE", "TRUE")[value == "1"]
        style, number = int(attributes.get("s", 0)), float(value)
        code = self._formats[style] if style < len(self._formats) else ""
        if code == _TIME and 0 <= number < 2_900_000:
            # Spreadsheets have no format for angles, so people keep them as hours, minutes and seconds.
            minutes, seconds = divmod(round(number * 86400, 6), 60)
            return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:09.6f}".rstrip("0").rstrip(".")
        if code == _DATE and 0 <= number < 2_900_000:
            return str(self._epoch + timedelta(seconds=round(number * 86400))).removesuffix(" 00:00:00")
        # A spreadsheet shows 15 digits, and an ID such as 007 may be a number with a format.
        return f"{number:.15g}".zfill(len(code) if not code.strip("0") else 0)

    def rows(self, sheet: str) -> Iterator[Row]:
        line, value, formula = 0, "", ""
        cells: list[str] = []
        for tag, attributes, text in self._elements(self.sheets[sheet]):
            if tag in ("v", "t"):
                value += text
            elif tag == "f":
                formula = f"={text}"
            elif tag == "c":
                # A program that doesn't calculate leaves a formula without a value.
                uncalculated = formula if attributes.get("t") != "str" else ""
                try:
                    cells += [""] * (_column(attributes.get("r", "")) - len(cells))
                    cells.append(self._cell(attributes, value) or uncalculated)
                except (ValueError, IndexError) as error:
                    raise self._unreadable(error) from error
                value = formula = ""
            elif tag == "row":
                given = attributes.get("r", "")
                number = min(int(given), MOST_ROWS) if given.isdecimal() else line + 1
                yield from (Row(skipped, [""], self._progress) for skipped in range(line + 1, number))
                if sum(map(len, cells)) > LONGEST_LINE:
                    raise line_too_long(number)
                while cells and not cells[-1]:
                    cells.pop()
                yield Row(number, cells or [""], self._progress)
                line, cells = number, []


def _unescaped(text: str) -> str:
    return re.sub(r"_x(00[0-9A-F]{2})_", lambda code: chr(int(code[1], 16)), text) if "_x" in text else text


def _column(reference: str) -> int:
    """From 0, of a cell such as ``AB12``."""
    number = 0
    for letter in reference.rstrip("0123456789"):
        number = number * 26 + ord(letter) - ord("A") + 1
    if number > _MOST_COLUMNS:
        raise ValueError(reference)
    return number - 1
