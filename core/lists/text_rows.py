"""The rows of a text file.

Python's ``csv`` would let one stray quote swallow the rows after it, and has a global limit on a cell's size.
"""

from __future__ import annotations

import io
import itertools
import re
from collections import deque
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..language import tr, translatable

LONGEST_LINE = 1_000_000
SPACES, COLUMNS = " ", "  "
SEPARATORS = {
    "\t": translatable("tab"),
    ";": translatable("semicolon"),
    "|": translatable("vertical bar"),
    ",": translatable("comma"),
    COLUMNS: translatable("two or more spaces"),
    SPACES: translatable("spaces"),
}
BLANKS = {SPACES: "[ \t]+", COLUMNS: "[ \t]*(?:\t|  )[ \t]*"}
_MOST_LINES_IN_A_CELL = 50


class Row(NamedTuple):
    line: int
    cells: list[str]
    progress: float = 0.0
    """The share of the file that has been read."""

    @property
    def is_empty(self) -> bool:
        return not any(map(str.strip, self.cells))

    @property
    def is_comment(self) -> bool:
        """Not so a row with an ID such as #3."""
        first = self.cells[0]
        return first.startswith(("# ", "// ")) or first in ("#", "//")

    @property
    def filled(self) -> int:
        return sum(bool(cell.strip()) for cell in self.cells)

    def cell(self, column: int) -> str:
        return self.cells[column].strip() if column < len(self.cells) else ""

    def joined(self, column: int, span: int) -> str:
        """Some cells as one, or nothing if one of them is empty."""
        if span == 1:
            return self.cell(column)
        parts = [self.cell(column + part) for part in range(span)]
        return " ".join(parts) if all(parts) else ""


def squeezed(cells: list[str], width: int, separator: str) -> list[str]:
    """Cells made to fill a width. The surplus stays in the last one."""
    if 0 < width < len(cells) and any(map(str.strip, cells[width:])):
        return [*cells[: width - 1], separator.join(cells[width - 1 :])]
    return cells[:width] + [""] * (width - len(cells))


def line_too_long(line: int) -> InputError:
    return InputError(tr("Line {line} is over 1 MB long, so this is not a coordinate list.", line=line))


def _lines(path: Path, encoding: str) -> Iterator[tuple[int, str, float]]:
    size, number, progress = max(path.stat().st_size, 1), 0, 0.0
    with path.open("rb") as raw, io.TextIOWrapper(raw, encoding, newline="") as stream:
        try:
            while line := stream.readline(LONGEST_LINE + 2):
                number += 1
                if len(line) * 4 > LONGEST_LINE and len(line.rstrip("\r\n").encode()) > LONGEST_LINE:
                    raise line_too_long(number)
                if number % 1000 == 0:
                    progress = raw.tell() / size
                yield number, line.lstrip("\ufeff"), progress
        except UnicodeError as error:
            raise InputError(
                tr(
                    "{path} is not in the encoding {encoding}. Name the right one (ENCODING).",
                    path=path,
                    encoding=encoding,
                )
            ) from error


def line_end(path: Path, encoding: str) -> str:
    first = next(_lines(path, encoding), (0, "", 0))[1]
    return first[len(first.rstrip("\r\n")) :] or "\r\n"


@lru_cache
def _patterns(separator: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    """A separator, and a cell in quotes up to the next one."""
    gap = BLANKS.get(separator, re.escape(separator))
    return re.compile(gap), re.compile(rf' *"([^"]*(?:""[^"]*)*)" *?(?={gap}|\Z)')


def _split(text: str, separator: str) -> tuple[list[str], bool]:
    """The cells, and whether a quote was opened and never closed. Such a quote is kept as text."""
    gap, quoted = _patterns(separator)
    text = text.strip(" \t") if separator in BLANKS else text
    if '"' not in text:
        return gap.split(text) if separator in BLANKS else text.split(separator), False
    cells, at, is_open = [], 0, False
    while True:
        cell = quoted.match(text, at)
        end = gap.search(text, cell.end() if cell else at)
        cells.append(cell[1].replace('""', '"') if cell else text[at : end.start() if end else None])
        is_open |= not cell and cells[-1].lstrip().startswith('"') and cells[-1].count('"') % 2 == 1
        if not end:
            return cells, is_open
        at = end.end()


def text_rows(path: Path, encoding: str, separator: str, width: int | None = None) -> Iterator[Row]:
    """A cell in quotes may run over several lines, if that gives the row its ``width``."""
    lines = _lines(path, encoding)
    ahead = deque(itertools.islice(lines, 1))
    while ahead:
        number, text, progress = ahead.popleft()
        cells, is_open = _split(text.rstrip("\r\n\x1a\0"), separator)
        if is_open and len(cells) != width:
            ahead.extend(itertools.islice(lines, _MOST_LINES_IN_A_CELL - len(ahead)))
            cells = _continued(text, ahead, separator, width) or cells
        yield Row(number, cells, progress)
        if not ahead:
            ahead.extend(itertools.islice(lines, 1))


def _continued(text: str, ahead: deque[tuple[int, str, float]], separator: str, width: int | None) -> list[str] | None:
    """The cells of a row whose open quote closes on a later line. Those lines are then taken from ``ahead``."""
    for count, (_, line, _) in enumerate(ahead, 1):
        text += line
        if len(text) > LONGEST_LINE:
            break
        if '"' not in line:
            continue
        cells, is_open = _split(text.rstrip("\r\n"), separator)
        if not is_open:
            if width not in (None, len(cells)):
                break
            for _ in range(count):
                ahead.popleft()
            return cells
    return None
