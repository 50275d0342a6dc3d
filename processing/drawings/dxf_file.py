"""Reading and writing a DXF file's tags with ezdxf. The file keeps its form, its bytes of text and its line ends."""

from __future__ import annotations

import codecs
import io
import re
import struct
import sys
from collections.abc import Callable, Iterable
from itertools import chain
from pathlib import Path
from typing import Any

from ezdxf.lldxf.const import DXFStructureError
from ezdxf.lldxf.tagger import ascii_tags_loader, binary_tags_loader
from ezdxf.lldxf.tagwriter import BinaryTagWriter, TagWriter
from ezdxf.tools.codepage import toencoding

from ...core import InputError
from ...core.language import tr
from .tags import Tags

Progress = Callable[[float, float], None]
_BINARY_MARK = b"AutoCAD Binary DXF"
# It gives each byte a letter, so a text comes back as it was even if the file names the wrong code page.
_BYTES = "latin-1"
_FIRST_IN_UTF_8 = "AC1021"
_ESCAPE = re.compile(r"\\U\+([0-9A-Fa-f]{4})")
# Kinds, layers, flags and the like repeat, and one copy of each saves a third of the memory.
_REPEATED = frozenset((0, 2, 6, 7, 8, 100, 102, 330, 1001, *range(40, 100), *range(210, 290)))
_BYTES_A_TAG = 10
_RECORDS_A_STEP = 1000


def damaged(path: Path, cause: object) -> InputError:
    text = tr(
        "{path} is not a DXF file, or it is damaged. Open it in a CAD program, and save it as DXF again. The cause: "
        "{cause}",
        path=path,
        cause="".join(filter(str.isprintable, str(cause)[:200])),
    )
    return InputError(text)


class DxfFile:
    def __init__(self, path: Path, progress: Progress) -> None:
        self.path = path
        self.records: list[Tags] = []
        """Each starts at a code 0, but the first, which has any comments before that."""
        with path.open("rb") as stream:
            start = stream.read(4096)
            self._is_binary = start.startswith(_BINARY_MARK)
            self._mark = codecs.BOM_UTF8 if start.startswith(codecs.BOM_UTF8) else b""
            self._line_end = "\r\n" if b"\r\n" in start else "\n" if b"\n" in start else "\r"
            stream.seek(len(self._mark))
            with io.TextIOWrapper(stream, _BYTES) as text:
                self._read(
                    binary_tags_loader(stream.read()) if self._is_binary else ascii_tags_loader(text, False), progress
                )
        header = next((one for one in self.records[1:] if one.kind == "SECTION" and one.text(2) == "HEADER"), None)
        self.header = {part.text(9).upper(): part for part in header.split({9})[1:]} if header else {}
        self._version = self._variable("$ACADVER", 1) or "AC1009"
        self._encoding = "utf-8" if self._version >= _FIRST_IN_UTF_8 else toencoding(self._variable("$DWGCODEPAGE", 3))

    def _variable(self, name: str, code: int) -> str:
        return self.header[name].text(code) if name in self.header else ""

    def _read(self, tags: Iterable[Any], progress: Progress) -> None:
        codes: list[int] = []
        values: list[Any] = []
        count, size, shared = 0, self.path.stat().st_size, () if self._is_binary else _REPEATED
        try:
            for tag in tags:
                code = tag.code
                if code == 0:
                    count += len(codes)
                    self.records.append(Tags.of(codes, values))
                    if tag.value.strip() == "EOF":
                        self.records.append(Tags.of([0], ["EOF"]))
                        return
                    if len(self.records) % _RECORDS_A_STEP == 0:
                        progress(count * _BYTES_A_TAG, size)
                    codes, values = [], []
                codes.append(code)
                values.append(sys.intern(tag.value) if code in shared else tag.value)
        except DXFStructureError as error:
            raise damaged(self.path, error) from error
        except (IndexError, ValueError, struct.error):
            # A binary file has ended in the middle of a tag.
            pass
        raise damaged(self.path, tr("it ends too early."))

    def readable(self, text: str) -> str:
        """A value as a CAD program shows it."""
        decoded = text if self._is_binary else text.encode(_BYTES).decode(self._encoding, "replace")
        return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), decoded).encode("utf-8", "replace").decode()

    def write(self, path: Path, progress: Progress) -> None:
        with path.open("wb") as stream:
            stream.write(self._mark)
            if self._is_binary:
                binary = BinaryTagWriter(stream, self._version, encoding=self._encoding)
                binary.write_signature()
                self._write(binary.write_tag2, progress)
            else:
                with io.TextIOWrapper(stream, _BYTES, newline=self._line_end) as text:
                    self._write(TagWriter(text).write_tag2, progress)

    def _write(self, write_tag: Callable[[int, Any], None], progress: Progress) -> None:
        for start in range(0, len(self.records), _RECORDS_A_STEP):
            progress(start, len(self.records))
            for code, value in chain.from_iterable(map(Tags.written, self.records[start : start + _RECORDS_A_STEP])):
                if value is not None:
                    write_tag(code, value)
