"""Writing rows as a new table, as text or xlsx. No cell can turn into a formula."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ...errors import InputError
from ...reading.rows import BLANKS
from ..cells import NOTHING, OTHER_MARK
from ..formats.xlsx import MOST_ROWS
from ..formats.xlsx_writing import cell_element
from ..layout import Layout
from ..reader import CoordinateList
from .codes import WritingCode

WriteRow = Callable[[Sequence[str]], object]
_FORMULA_START = ("=", "+", "-", "@", "\t", "\r")
# A signed number or angle, or a dash for "unknown", has nothing for a spreadsheet to run.
_SIGNED_VALUE = re.compile(r"[-+] ?[.,]?\d[\d.,'\"°º′’″”:dms \u00a0\u202f]*([eE][-+]?\d+|g(on|rad)?|deg|[NE])?|-+|\+")

_OFFICE = "http://schemas.openxmlformats.org"
_KIND = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_RELATIONSHIP = (
    f'<Relationships xmlns="{_OFFICE}/package/2006/relationships"><Relationship Id="rId1" '
    f'Type="{_OFFICE}/officeDocument/2006/relationships/{{}}" Target="{{}}"/></Relationships>'
)
_PARTS = {
    "[Content_Types].xml": f'<Types xmlns="{_OFFICE}/package/2006/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    f'<Override PartName="/xl/workbook.xml" ContentType="{_KIND}.sheet.main+xml"/>'
    f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_KIND}.worksheet+xml"/></Types>',
    "_rels/.rels": _RELATIONSHIP.format("officeDocument", "xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": _RELATIONSHIP.format("worksheet", "worksheets/sheet1.xml"),
    "xl/workbook.xml": f'<workbook xmlns="{_OFFICE}/spreadsheetml/2006/main" '
    f'xmlns:r="{_OFFICE}/officeDocument/2006/relationships">'
    '<sheets><sheet name="List" sheetId="1" r:id="rId1"/></sheets></workbook>',
}


def as_text(cell: str) -> str:
    """A cell that a spreadsheet won't run.

    >>> as_text("=1+1"), as_text("-32800,92"), as_text("-1+1")
    ("'=1+1", '-32800,92', "'-1+1")
    """
    is_risky = cell.lstrip(" \n").startswith(_FORMULA_START) and not _SIGNED_VALUE.fullmatch(cell.strip(" "))
    return f"'{cell}" if is_risky else cell


@contextmanager
def open_writer(path: Path, like: CoordinateList) -> Iterator[WriteRow]:
    """Text is in the list's own encoding, separator and line ends."""
    if path.suffix.lower() == ".xlsx":
        yield from _workbook(path, like.layout)
        return
    separator, file = like.layout.separator, like.table.file
    encoding, line_end = (file.encoding, file.line_end) if file else ("utf-8-sig", "\r\n")
    by_blanks = separator in BLANKS
    # A spreadsheet may split at another separator than ours, so a cell that hides a formula is quoted too.
    needs_quotes = re.compile(rf'["\r\n]|[,;\t]\s*[=+@-]|{re.escape(separator)}' + r"|\t|^ | $" * by_blanks)

    def quoted(cell: str) -> str:
        return '"{}"'.format(cell.replace('"', '""')) if needs_quotes.search(cell) else cell

    def write(cells: Sequence[str]) -> None:
        texts = [quoted(as_text(cell)) for cell in cells]
        if by_blanks:
            while texts and not texts[-1]:
                texts.pop()
            texts = [text or NOTHING for text in texts]
        stream.write(separator.join(texts) + line_end)

    with path.open("w", encoding=encoding, errors="replace", newline="") as stream:
        yield write


def _workbook(path: Path, layout: Layout) -> Iterator[WriteRow]:
    other_mark, line = OTHER_MARK[layout.decimal_mark], 0

    def cell(column: int, text: str) -> str:
        # As numbers, the IDs 1.1 and 1.10 would be the same.
        is_text = other_mark in text or (column == layout.identifier and layout.decimal_mark in text)
        return cell_element(f' r="{_letters(column)}{line}"', text, is_text=is_text)

    def write(cells: Sequence[str]) -> None:
        nonlocal line
        line += 1
        if line > MOST_ROWS:
            raise InputError(WritingCode.TOO_MANY_ROWS())
        sheet.write(f'<row r="{line}">{"".join(cell(n, text) for n, text in enumerate(cells) if text)}</row>'.encode())

    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in _PARTS.items():
            archive.writestr(name, content)
        with archive.open("xl/worksheets/sheet1.xml", "w") as sheet:
            sheet.write(f'<worksheet xmlns="{_OFFICE}/spreadsheetml/2006/main"><sheetData>'.encode())
            yield write
            sheet.write(b"</sheetData></worksheet>")


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
