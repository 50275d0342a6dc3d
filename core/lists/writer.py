"""Writing a list again, as text or xlsx. No cell can turn into a formula."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from pathlib import Path

from ..errors import InputError
from ..language import tr
from .cells import OTHER_MARK
from .layout import Layout
from .reader import CoordinateList
from .text_rows import BLANKS
from .xlsx import MOST_ROWS

WriteRow = Callable[[Sequence[str]], object]
_FORMULA_START = ("=", "+", "-", "@", "\t", "\r")
# A signed number or angle, or a dash for "unknown", has nothing for a spreadsheet to run.
_SIGNED_VALUE = re.compile(r"[-+][.,]?\d[\d.,'\"°º′’″”:dms \u00a0\u202f]*([eE][-+]?\d+|g(on|rad)?|deg|[NE])?|-+")
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d{0,14})([.,]\d+)?")
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b-\x1f]|_(?=x[0-9A-Fa-f]{4}_)")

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
    is_risky = cell.lstrip(" ").startswith(_FORMULA_START) and not _SIGNED_VALUE.fullmatch(cell.strip(" "))
    return f"'{cell}" if is_risky else cell


@contextmanager
def open_writer(path: Path, like: CoordinateList, as_workbook: bool) -> Iterator[WriteRow]:
    """Text is in the list's own encoding, separator and line ends."""
    if as_workbook:
        yield from _workbook(path, like.layout)
        return
    separator = like.layout.separator
    # A spreadsheet may split at another separator than ours, so a cell that hides a formula is quoted too.
    needs_quotes = re.compile(rf'["\r\n]|[,;\t]\s*[=+@-]|{re.escape(separator)}' + "|^$|\t" * (separator in BLANKS))

    def quoted(cell: str) -> str:
        return '"{}"'.format(cell.replace('"', '""')) if needs_quotes.search(cell) else cell

    with path.open("w", encoding=like.encoding, errors="replace", newline="") as stream:
        yield lambda cells: stream.write(separator.join([quoted(as_text(cell)) for cell in cells]) + like.line_end)


def _workbook(path: Path, layout: Layout) -> Iterator[WriteRow]:
    other_mark, line = OTHER_MARK[layout.decimal_mark], 0

    def cell(column: int, text: str) -> str:
        place = f'r="{_letters(column)}{line}"'
        # As numbers, the IDs 1.1 and 1.10 would be the same.
        is_text = other_mark in text or (column == layout.identifier and layout.decimal_mark in text)
        if _PLAIN_NUMBER.fullmatch(text) and not is_text:
            return f"<c {place}><v>{text.replace(',', '.')}</v></c>"
        safe = _NOT_IN_XML.sub(lambda match: f"_x{ord(match[0]):04X}_", escape(text, quote=False))
        return f'<c {place} t="inlineStr"><is><t xml:space="preserve">{safe}</t></is></c>'

    def write(cells: Sequence[str]) -> None:
        nonlocal line
        line += 1
        if line > MOST_ROWS:
            raise InputError(tr("The list has more rows than an xlsx sheet holds. Write it as CSV."))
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
