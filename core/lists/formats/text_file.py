"""The lines of a text file."""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ...errors import InputError
from .batches import LONGEST_LINE, line_too_long
from .codes import FormatCode

_CHUNK = 1 << 16
LINE_END = "\r\n\x1a\0"
"""With what DOS and instruments put after the last line."""
LINE_START = r"(?<![^\r\n])"
"""For patterns, as ``^`` doesn't follow a lone carriage return."""


@dataclass(frozen=True)
class TextFile:
    path: Path
    encoding: str
    keep_going: Callable[[], None]

    def chunks(self) -> Iterator[tuple[str, float]]:
        """Pieces of the text that end where a line does, unless it is too long, each with the progress at it."""
        size = max(self.path.stat().st_size, 1)
        with self.path.open("rb") as raw, io.TextIOWrapper(raw, self.encoding, newline="") as stream:
            try:
                while chunk := stream.read(_CHUNK):
                    self.keep_going()
                    yield (chunk + stream.readline(LONGEST_LINE + 2)).replace("\ufeff", ""), raw.tell() / size
            except UnicodeError as error:
                raise InputError(FormatCode.WRONG_ENCODING(path=self.path, encoding=self.encoding)) from error

    def lines(self) -> Iterator[tuple[list[str], float]]:
        """Some at a time, with their ends."""
        count = 0
        for chunk, progress in self.chunks():
            lines = io.StringIO(chunk, newline="").readlines()
            count += len(lines)
            if lines and len(lines[-1].rstrip("\r\n").encode(errors="replace")) > LONGEST_LINE:
                raise line_too_long(count)
            yield lines, progress

    def numbered_lines(self) -> Iterator[tuple[int, str, float]]:
        """One at a time, with its number, its end and the progress at it."""
        lines = ((line, progress) for some, progress in self.lines() for line in some)
        return ((number, line, progress) for number, (line, progress) in enumerate(lines, 1))

    def matches(self, pattern: re.Pattern[str]) -> Iterator[re.Match[str]]:
        """In the whole file, of a pattern that stays within a line."""
        return (match for chunk, _ in self.chunks() for match in pattern.finditer(chunk))

    def has(self, pattern: re.Pattern[str]) -> bool:
        return any(self.matches(pattern))

    @cached_property
    def start(self) -> str:
        return next(self.chunks(), ("", 0))[0]

    @cached_property
    def first_lines(self) -> list[str]:
        """Those that are not blank, without their ends."""
        lines = (line.rstrip(LINE_END) for line in io.StringIO(self.start, newline=""))
        return [line for line in lines if line.strip()][:300]

    @property
    def line_end(self) -> str:
        first = io.StringIO(self.start, newline="").readline()
        return first[len(first.rstrip("\r\n")) :] or "\r\n"


@dataclass(frozen=True)
class TextInMemory(TextFile):
    text: str

    @classmethod
    def of(cls, text: str) -> TextInMemory:
        return cls(Path(), "utf-8", lambda: None, text)

    def chunks(self) -> Iterator[tuple[str, float]]:
        yield self.text, 1.0
