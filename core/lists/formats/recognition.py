"""From a file to the tables that it may be: one for a known format, else one for each sheet or separator."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Callable, Sequence
from pathlib import Path

from ...errors import InputError
from ...notices import Notice
from ...reading.overrides import Overrides
from ...systems.areas import FINLAND
from ...systems.system import System
from .codes import FormatCode
from .delimited import Delimited, likely_separators
from .encoding import detect_encoding, named_encoding
from .free_text import free_text_tables
from .georeferencer import Georeferencer
from .gsi import Gsi
from .gt import Gt
from .infra import Infra
from .landxml import LandXml
from .nikon import Nikon
from .nls_service import ServiceList
from .ozi import Ozi
from .rw5 import Rw5
from .sdr33 import Sdr33
from .stacked import Stacked
from .table import Table, TextTable
from .text_file import TextFile
from .trimble import Trimble
from .xlsx import Workbook
from .zeiss import Zeiss

OpenSheets = Callable[[Path, Callable[[], None]], list[Table]]
"""Opens an .ods or .xls workbook, which takes a library that ``core`` does without."""
FORMATS: dict[str, type[TextTable]] = {
    "landxml": LandXml,
    "sdr33": Sdr33,
    "gsi": Gsi,
    "trimble": Trimble,
    "rw5": Rw5,
    "nikon": Nikon,
    "zeiss": Zeiss,
    "ozi": Ozi,
    "infra": Infra,
    "georeferencer": Georeferencer,
    "nls": ServiceList,
    "gt": Gt,
    "table": Delimited,
}
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# GeoPackage, shapefile and FlatGeobuf; then GPX, KML, GML, GeoJSON, DXF and MapInfo.
_BINARY_LAYERS = (b"SQLite format 3", b"\0\0\x27\x0a", b"fgb\x03")
_TEXT_LAYER = re.compile(
    r"\s*(?:<.*?(?:\bgpx\b|\bkml\b|opengis\.net/gml)|\{.*?\"(?:features|coordinates)\"|(?:999\s.*?)?0\s+SECTION\s|!table"
    r"|version \d+\s+charset)",
    re.IGNORECASE | re.DOTALL,
)


def open_tables(
    path: Path,
    system: System | None,
    overrides: Overrides,
    keep_going: Callable[[], None],
    open_sheets: OpenSheets | None,
) -> tuple[list[Table], list[Notice]]:
    """The tables, the likeliest first, and the doubts so far."""
    with path.open("rb") as stream:
        start = stream.read(128)
    if start.startswith(_BINARY_LAYERS) or (start.startswith(_ZIP) and _holds_layer(path)):
        raise _is_a_layer(path)
    if start.startswith(_OLD_OFFICE) or (start.startswith(_ZIP) and _is_ods(path)):
        if open_sheets is None:
            raise InputError(FormatCode.NEEDS_OTHER_READER(path=path))
        return _sheets(open_sheets(path, keep_going), overrides.sheet)
    if start.startswith(_ZIP):
        return _sheets(Workbook(path, keep_going).sheets, overrides.sheet)

    if overrides.encoding:
        encoding = named_encoding(overrides.encoding)
    else:
        encoding = detect_encoding(path, system is None or system.area.country != FINLAND, keep_going)
    guess = FormatCode.ENCODING_GUESSED(encoding=encoding.name)
    return text_tables(TextFile(path, encoding.name, keep_going), system, overrides), [guess] * encoding.is_guess


def text_tables(file: TextFile, system: System | None, overrides: Overrides) -> list[Table]:
    kinds = list(FORMATS.values())
    if overrides.separator or overrides.title_lines is not None or overrides.has_header is not None:
        # These settings speak of a table, and go before a likeness to a format with fixed columns.
        kinds.remove(Gt)
    kind = FORMATS.get(overrides.format) or next(kind for kind in kinds if kind.recognises(file))
    if kind is not Delimited and kind is not ServiceList:
        return [kind(file)]
    if not overrides.format and _TEXT_LAYER.match(file.start[:4000]):
        raise _is_a_layer(file.path)
    extent = system.country_extent() if system else None
    may_be_negative = extent is None or min(extent.west, extent.south) < 0
    separators = [overrides.separator] if overrides.separator else likely_separators(file.first_lines)
    if kind is ServiceList:
        return [ServiceList(file, separator, may_be_negative) for separator in separators]
    stacked = (Stacked(file, separator, may_be_negative) for separator in separators)
    tables: list[Table] = [table for table in stacked if table.is_recognised()]
    tables += [Delimited(file, separator, may_be_negative) for separator in separators]
    return tables if overrides.separator or overrides.format else [*tables, *free_text_tables(file, system)]


def _sheets(sheets: Sequence[Table], chosen: str) -> tuple[list[Table], list[Notice]]:
    """A hidden sheet is read only if it is chosen, and an empty one doesn't count."""
    names = [sheet.sheet for sheet in sheets]
    if chosen:
        if named := [sheet for sheet in sheets if sheet.sheet == chosen]:
            return named, []
        raise InputError(FormatCode.NO_SUCH_SHEET(name=chosen, names=names))
    shown = [sheet for sheet in sheets if not sheet.is_hidden] or list(sheets)
    if len(shown) > 1:
        shown = [sheet for sheet in shown if not sheet.is_empty()] or shown[:1]
    return shown, [FormatCode.OTHER_SHEETS(names=names)] if len(shown) > 1 else []


def _names_in(path: Path) -> list[str]:
    try:
        with zipfile.ZipFile(path) as archive:
            return [name.lower() for name in archive.namelist()]
    except zipfile.BadZipFile:
        return []


def _is_ods(path: Path) -> bool:
    return "content.xml" in _names_in(path)


def _holds_layer(path: Path) -> bool:
    return any(name.endswith((".kml", ".shp", ".gpkg")) for name in _names_in(path))


def _is_a_layer(path: Path) -> InputError:
    return InputError(FormatCode.IS_A_LAYER(path=path))
