"""What the suffix of a converted list's file asks for."""

from __future__ import annotations

from typing import NamedTuple

from ...errors import InputError
from ...notices import Notice
from ..formats.georeferencer import Georeferencer
from ..formats.gsi import Gsi
from ..formats.gt import Gt
from ..formats.infra import Infra
from ..formats.landxml import LandXml
from ..formats.nikon import Nikon
from ..formats.ozi import Ozi
from ..formats.rw5 import Rw5
from ..formats.sdr33 import Sdr33
from ..formats.table import Table
from ..formats.trimble import Trimble
from ..formats.xlsx_package import MACRO_SUFFIX
from ..formats.zeiss import Zeiss
from .codes import WritingCode
from .point_files.point_formats import INSTRUMENT_FORMATS, PointFormat

SPREADSHEET_TEXT = (".csv", ".tsv")
WORKBOOKS = (".xlsx", MACRO_SUFFIX)
_ANY_TEXT = ("", ".txt", ".asc", ".prn", ".lst", ".xyz")
_OTHER_WORKBOOKS = (".ods", ".xls")
_READERS: dict[str, tuple[type[Table], ...]] = {
    ".gsi": (Gsi,),
    ".gre": (Gsi,),
    ".sdr": (Sdr33,),
    ".gt": (Gt,),
    ".xml": (LandXml,),
    ".tek": (Infra,),
    ".are": (Trimble,),
    ".job": (Trimble,),
    ".rw5": (Rw5,),
    ".raw": (Nikon, Rw5),
    ".dat": (Zeiss,),
    ".wpt": (Ozi,),
    ".points": (Georeferencer,),
    **dict.fromkeys((".r4", ".r5", ".m5"), (Zeiss,)),
    # Of instruments and field programs, and then of drawings and layers.
    **dict.fromkeys((".jxl", ".dc", ".idx", ".dbx", ".gts", ".gt6", ".gt7", ".fbk", ".cr5", ".kof"), ()),
    **dict.fromkeys((".pxy", ".dxf", ".dwg", ".gpx", ".kml", ".kmz", ".shp", ".gpkg", ".geojson"), ()),
}
_AMBIGUOUS = (".dat", ".raw")
"""An instrument's, but many a plain table has them too."""


class Writing(NamedTuple):
    point_format: PointFormat | None = None
    """That of a new file of points. Without one, the whole list is written."""
    doubt: Notice | None = None


def is_own_suffix(table: Table, suffix: str) -> bool:
    return isinstance(table, _READERS.get(suffix, ()))


def _is_named_so(table: Table, suffix: str) -> bool:
    return table.file is not None and table.file.path.suffix.lower() == suffix


def can_stay_as_it_is(table: Table, suffix: str) -> bool:
    """Whether the list keeps its own format under this suffix, even if the suffix names one that can be written."""
    return is_own_suffix(table, suffix) or _is_named_so(table, suffix)


def writing_for(table: Table, suffix: str, *, replaces: bool) -> Writing:
    """``suffix`` is in small letters. A file is never silently something else than its suffix says."""
    if suffix in _OTHER_WORKBOOKS:
        raise InputError(WritingCode.UNWRITTEN_KIND(suffix=suffix))
    if suffix in INSTRUMENT_FORMATS and not (replaces and can_stay_as_it_is(table, suffix)):
        return Writing(INSTRUMENT_FORMATS[suffix])
    if suffix in (*WORKBOOKS, *_ANY_TEXT):
        return Writing()
    if replaces and table.columns is not None:
        return Writing(doubt=None if _suits(table, suffix) else WritingCode.NOT_AS_NAMED(suffix=suffix))
    return Writing(doubt=_doubt_of_table(table, suffix, replaces))


def _suits(table: Table, suffix: str) -> bool:
    """Whether the list's own format has that suffix, at least in the habit of whoever named the list."""
    return is_own_suffix(table, suffix) or (_is_named_so(table, suffix) and suffix not in INSTRUMENT_FORMATS)


def _doubt_of_table(table: Table, suffix: str, replaces: bool) -> Notice | None:
    """The file will be a plain table, which is refused under a suffix that can only mean something else."""
    is_plain = table.columns is None
    if suffix in SPREADSHEET_TEXT or (is_plain and _suits(table, suffix)):
        return None
    if suffix in _READERS and suffix not in _AMBIGUOUS and not (is_plain and _is_named_so(table, suffix)):
        code = WritingCode.ONLY_REPLACED if is_own_suffix(table, suffix) else WritingCode.UNWRITTEN_FORMAT
        raise InputError(code(suffix=suffix))
    return (WritingCode.NOT_AS_NAMED if replaces else WritingCode.TABLE_NOT_AS_NAMED)(suffix=suffix)
