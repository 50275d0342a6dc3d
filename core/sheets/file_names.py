"""The stretches of a file's name that may be a sheet's name.

A name is only cut from words that can't be its own end: a year, a long word, or a size such as 100k. So the slip
61.935.tif is refused, and is not taken for the sheet 61.
"""

from __future__ import annotations

import re

_SUFFIX = re.compile(r"\.(?![IVX]+$)([a-z]{2}[a-z0-9]{1,5}|j2[kw]|[7gx]z)$", re.IGNORECASE)
_WORD = re.compile(r"[^\s_.,-]+")
_FOREIGN_WORD = re.compile(r"(19|20)\d\d(\d{4})?|\d+(k|m|cm|dpi)|\(?(?![IVX]+$)[^\W\d]{3}.*|v\d", re.IGNORECASE)
_COPY_NUMBER = re.compile(r"(?<=[^\W_]) ?\(\d\)$")
_SCALE = re.compile(r"(?<![^\W_])(\d{1,4})k(?![^\W_])", re.IGNORECASE)
# Further on, a shorter word is more likely a camera's count or a version: IMG_5432, plan_v2.
_SHORTEST_LATER_NAME = 5
_MOST_WORDS = 24


def stem_of(text: str) -> str | None:
    """A path's last part without its suffix. None if the text doesn't look like a file's or a layer's name."""
    last = re.split(r"[\\/]", text.strip("\"'"))[-1]
    stem = _SUFFIX.sub("", last)
    return stem if stem != last or "_" in stem else None


def stretches(stem: str) -> list[tuple[int, int]]:
    """Where each starts and ends, the longest first."""
    words = list(_WORD.finditer(stem))[:_MOST_WORDS]
    is_foreign = [bool(_FOREIGN_WORD.fullmatch(word[0])) for word in words]
    starts = [word.start() for word, may_start in zip(words, [True, *is_foreign]) if may_start]
    ends = [word.end() for word, may_end in zip(words, [*is_foreign[1:], True]) if may_end]
    found = [(a, b) for a in starts for b in ends if b - a >= (1 if a == starts[0] else _SHORTEST_LATER_NAME)]
    return sorted(found, key=lambda stretch: stretch[0] - stretch[1])


def stems_meant(stem: str) -> list[str]:
    """The stem, and the same without the number that Windows or a browser gives a second copy."""
    return list(dict.fromkeys((stem, _COPY_NUMBER.sub("", stem))))


def stated_scale(stem: str) -> str | None:
    """1:100000 for a word such as 100k."""
    match = _SCALE.search(stem)
    return f"1:{int(match[1]) * 1000}" if match else None
