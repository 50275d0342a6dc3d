"""The encoding of a text file."""

from __future__ import annotations

import codecs
import itertools
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError
from .codes import FormatCode

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY = re.compile(rb"[\x01-\x08\x0e-\x19]|\0\0")
_BALTIC, _WESTERN = "cp1257", "cp1252"
# Russian for Windows and DOS, then DOS's western and Baltic pages, and the Mac's.
_OTHER_PAGES = ("cp1251", "cp866", "cp850", "cp775", "mac_roman")
_VOWELS = "õäöüåÕÄÖÜÅ°"
_SIGNS = "\u00a0°±²§–—№"
# What Estonian, Finnish, Swedish and Russian words look like. A capital doesn't follow a small letter.
_LIKELY_WORD = re.compile(
    rf"[{_SIGNS}]*[„“”]?(?:[A-ZÕÄÖÜÅŠŽÉ]*[a-zõäöüåšžé]*(?:’[a-z]+)?|[А-ЯЁ]*[а-яё]*)[“”’]?(?:[{_SIGNS}]+[A-Za-z]*)?"
)
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
_EXAMPLES, _REACH = 20, 30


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
        raise InputError(FormatCode.NO_SUCH_ENCODING(name=name)) from None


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
            raise InputError(FormatCode.NUL_CHARACTER(line=line))
        raise InputError(FormatCode.NOT_TEXT(path=path))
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
        raise InputError(FormatCode.DAMAGED_UTF8(line=line))


def _examples(path: Path, keep_going: Callable[[], None]) -> set[bytes]:
    """Some words with each of the bytes beyond ASCII that the file has."""
    seen, words = bytearray(range(128)), set[bytes]()
    for chunk in _chunks(path, keep_going):
        for byte in set(chunk.translate(None, seen)):
            seen.append(byte)
            for found in itertools.islice(re.finditer(re.escape(bytes([byte])), chunk), _EXAMPLES):
                near = _WORD.findall(chunk, max(found.start() - _REACH, 0), found.end() + _REACH)
                words.update(word for word in near if byte in word)
    return words


def _code_page(path: Path, prefer_baltic: bool, keep_going: Callable[[], None]) -> Encoding:
    """The first page that leaves the fewest odd words."""
    words = sorted(_examples(path, keep_going))
    pages = (_BALTIC, _WESTERN, *_OTHER_PAGES) if prefer_baltic else (_WESTERN, _BALTIC, *_OTHER_PAGES)
    texts = {page: [word.decode(page, "replace") for word in words] for page in pages}
    odd = {
        page: sum(not _LIKELY_WORD.fullmatch(word) for word in text)
        for page, text in texts.items()
        if "\ufffd" not in "".join(text)
    }
    best = min(odd, key=odd.__getitem__)
    has_rival = any(count == odd[best] and texts[page] != texts[best] for page, count in odd.items())
    is_usual = best in pages[:3] and re.search(f"[{_VOWELS}]|[А-Я][а-я]{{2}}", " ".join(texts[best]))
    return Encoding(best, is_guess=odd[best] > 0 or (has_rival and not is_usual))
