"""The encoding of a text file."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..language import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY = re.compile(rb"[\x01-\x08\x0e-\x19]|\0\0")
# The two code pages agree on õ, ä, ö, ü, å and °, but not on Š, Ž, š and ž.
_ONLY_BALTIC, _ONLY_WESTERN = frozenset(b"\xd0\xde\xf0\xfe"), frozenset(b"\x8a\x8e\x9a\x9e")
_AGREED = frozenset("õäöüåÕÄÖÜÅéÉ°\u00a0–—’”“„²".encode("cp1252"))


class Encoding(NamedTuple):
    name: str
    is_guess: bool = False


def _chunks(path: Path, keep_going: Callable[[], None]) -> Iterator[bytes]:
    with path.open("rb") as stream:
        while chunk := stream.read(1 << 20):
            keep_going()
            yield chunk


def named_encoding(name: str) -> Encoding:
    try:
        "".encode(name)
        return Encoding(codecs.lookup(name).name)
    except (LookupError, ValueError):
        raise InputError(
            tr("There is no encoding named '{name}'. Try utf-8, utf-16, cp1257 or cp1252.", name=name)
        ) from None


def detect_encoding(path: Path, prefer_baltic: bool, keep_going: Callable[[], None]) -> Encoding:
    """From the whole file, as its first letter beyond ASCII may come on the last line."""
    start = next(_chunks(path, keep_going), b"")[:4096]
    for mark, name in _MARKS:
        if start.startswith(mark):
            return Encoding(name)
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 50:
        return Encoding("utf-16-be" if even > odd else "utf-16-le")
    if b"\0" in start.rstrip(b"\0"):
        if not _BINARY.search(start):
            line = len(start[: start.index(0) + 1].splitlines())
            raise InputError(tr("Line {line} has a NUL character, so the file may be damaged. Remove it.", line=line))
        raise InputError(
            tr("{path} is not text, CSV or xlsx. If it is an old .xls workbook, save it as xlsx or CSV.", path=path)
        )
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for chunk in _chunks(path, keep_going):
            decoder.decode(chunk)
        decoder.decode(b"", final=True)
        return Encoding("utf-8")
    except UnicodeDecodeError:
        _refuse_damaged_utf8(path, keep_going)
        return _code_page(path, prefer_baltic, keep_going)


def _refuse_damaged_utf8(path: Path, keep_going: Callable[[], None]) -> None:
    """A code page would garble all its good letters for the sake of a few bad ones."""
    decoder, good, bad, line = codecs.getincrementaldecoder("utf-8")("replace"), 0, 0, 1
    for chunk in _chunks(path, keep_going):
        text = decoder.decode(chunk)
        if not bad:
            before = text.partition("\ufffd")[0]
            line += before.count("\n") or before.count("\r")
        good += len(text) - len(text.encode("ascii", "ignore")) - text.count("\ufffd")
        bad += text.count("\ufffd")
    if good > bad:
        raise InputError(
            tr(
                "Line {line} has a letter that is not in UTF-8, as the rest of the file is. Correct it, or name the "
                "encoding (ENCODING).",
                line=line,
            )
        )


def _code_page(path: Path, prefer_baltic: bool, keep_going: Callable[[], None]) -> Encoding:
    used: set[int] = set()
    for chunk in _chunks(path, keep_going):
        used.update(chunk.translate(None, bytes(range(128))))
    if used & _ONLY_WESTERN:
        name, sure = "cp1252", _ONLY_WESTERN
    elif used & _ONLY_BALTIC or prefer_baltic:
        name, sure = "cp1257", _ONLY_BALTIC
    else:
        name, sure = "cp1252", frozenset()
    return Encoding(name, is_guess=bool(used - _AGREED - sure))
