"""Names and codes as a format can hold them. Nothing changes without a notice, and a name is never cut."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence

from ....errors import InputError
from ....language import shortened
from ....notation import plain
from ....notices import Notice
from .codes import PointCode

Spelling = Callable[[str], str]
UNKNOWN = "?"
# Unicode knows these as letters of their own, and not as a letter with a mark.
_LETTERS = str.maketrans({"ø": "o", "Ø": "O", "æ": "ae", "Æ": "AE", "ß": "ss", "ł": "l", "Ł": "L", "đ": "d", "Đ": "D"})
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")


def on_one_line(text: str) -> str:
    """Also without the characters that XML forbids."""
    return _CONTROLS.sub(" ", text).strip()


def in_ascii(text: str) -> str:
    """
    >>> in_ascii("Tõrva–Pää Ø5 ж")
    'Torva-Paa O5 ?'
    """
    text = on_one_line(text)
    if text.isascii():
        return text
    letters = unicodedata.normalize("NFKD", plain(text).translate(_LETTERS))
    return "".join(one if one.isascii() else UNKNOWN for one in letters if not unicodedata.combining(one)).strip()


def as_one_word(text: str) -> str:
    """Many programs split a record at its blanks."""
    return in_ascii(text).replace(" ", "_")


def fitted_names(
    names: Sequence[str], spelling: Spelling, length: int | None, title: str
) -> tuple[list[str], list[Notice]]:
    written = {name: spelling(name) for name in names}
    if lost := [old for old, new in written.items() if not new or new.count(UNKNOWN) > old.count(UNKNOWN)]:
        raise InputError(PointCode.NAMES_UNWRITABLE(format=title, names=shortened(lost)))
    if long := [old for old, new in written.items() if length and len(new) > length]:
        raise InputError(PointCode.NAMES_TOO_LONG(format=title, length=length, names=shortened(long)))
    owners: dict[str, str] = {}
    for old, new in written.items():
        if owners.setdefault(new, old) != old:
            raise InputError(PointCode.NAMES_MERGE(format=title, one=owners[new], other=old, written=new))
    return [written[name] for name in names], _changes(PointCode.NAMES_CHANGED, written, title)


def fitted_codes(
    codes: Sequence[str], spelling: Spelling, length: int | None, title: str
) -> tuple[list[str], list[Notice]]:
    """A code only describes its point, and may be a whole sentence. So it is cut, where a name is refused."""
    written = {code: spelling(code)[:length].rstrip() for code in dict.fromkeys(codes)}
    return [written[code] for code in codes], _changes(PointCode.CODES_CHANGED, written, title)


def _changes(code: PointCode, written: Mapping[str, str], title: str) -> list[Notice]:
    changes = [f"{old} → {new}" for old, new in written.items() if old != new]
    return [code(format=title, changes=shortened(changes))] if changes else []
