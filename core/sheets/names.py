"""From a sheet's name, however it is spelled, to the sheet."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from ..errors import InputError
from ..language import tr
from ..notation import plain
from .divisions import BASE_MAP, DIVISIONS, ESTONIAN, get_division
from .model import Coordinates, Division, Level, Sheet, Suffixes

_LONGEST_NAME = 40


class _Misfit(InputError):
    """Why a name is not a division's, and how many of its characters were right."""

    def __init__(self, reason: str, reached: int) -> None:
        super().__init__(reason)
        self.reached = reached


def find_sheet(name: str, division: str | Division | None = None) -> Sheet:
    """The sheet with a name. Without a division it is found from the name, and bare digits are Estonian.

    >>> find_sheet("61-934"), find_sheet("v3133a").bounds.west
    (<Estonia 1:10000 61.934>, 188000)
    """
    text = " ".join(plain(str(name)).upper().replace("-", ".").split())
    if not text or len(text) > _LONGEST_NAME:
        raise InputError(tr("'{name}' is not a sheet name.", name=text[:_LONGEST_NAME]))
    if division is not None:
        divisions = [get_division(division)]
    else:
        divisions = [ESTONIAN] if text.isdigit() else [one for one in DIVISIONS if one is not BASE_MAP]
    sheets, misfits = _readings(text, divisions)
    sheets = [sheet for sheet in sheets if sheet.is_covered] or sheets
    if len(sheets) == 1:
        return sheets[0]
    if sheets:
        choices = ", ".join(f"{sheet.name} ({sheet.division.name}, {sheet.scale})" for sheet in sheets)
        if sheets[0].division is sheets[-1].division:
            raise InputError(
                tr("'{name}' can be read as {sheets}. Write it without spaces.", name=name, sheets=choices)
            )
        raise InputError(tr("'{name}' fits {sheets}. Choose the division (DIVISION).", name=name, sheets=choices))
    message = tr("'{name}' is not a sheet name: {reason}.", name=name, reason=max(misfits, key=lambda one: one.reached))
    elsewhere, _ = _readings(text, [one for one in DIVISIONS if one not in divisions])
    if elsewhere:
        message += " " + tr("It is one in the division {division}.", division=elsewhere[0].division.name)
    raise InputError(message)


def split_names(text: str, division: str | Division | None = None) -> Iterator[str]:
    """The names in pasted text. Spaces part them where the words are names, and are otherwise within one."""
    for piece in filter(None, map(str.strip, re.split(r"[\r\n\t,;]", text))):
        words = piece.split()
        good = sum(_is_name(word, division) for word in words) if len(words) > 1 else 0
        if good > 1 and (good == len(words) or (good * 2 >= len(words) and not _is_name(piece, division))):
            yield from words
            continue
        yield piece


def _is_name(name: str, division: str | Division | None) -> bool:
    try:
        find_sheet(name, division)
    except InputError:
        return False
    return True


def _readings(text: str, divisions: list[Division]) -> tuple[list[Sheet], list[_Misfit]]:
    """A space may be stray, or may stand for a separator."""
    sheets: list[Sheet] = []
    misfits = []
    for division in divisions:
        for reading in dict.fromkeys((text.replace(" ", ""), text.replace(" ", "."))):
            try:
                sheet = _parse(division, reading)
            except _Misfit as misfit:
                misfits.append(misfit)
            else:
                sheets += [] if sheet in sheets else [sheet]
    return sheets, misfits


def _parse(division: Division, text: str) -> Sheet:
    for pattern, proper in division.spellings:
        if match := re.fullmatch(pattern, text):
            text = match.expand(proper)
            break
    for pattern, reason in division.refusals:
        if re.fullmatch(pattern, text):
            raise _Misfit(tr(reason), _LONGEST_NAME)
    starts = [
        (match, level, level.naming)
        for level in division.levels
        if isinstance(level.naming, Coordinates) and (match := _pattern(level.naming).match(text))
    ]
    if not starts:
        raise _Misfit(tr("it doesn't start like one"), 0)
    match, level, naming = max(starts, key=lambda start: start[0].end())
    return _descend(_first_sheet(division, level, naming, match), text, match.end())


@lru_cache
def _pattern(naming: Coordinates) -> re.Pattern[str]:
    number = rf"[0-9]{{{naming.digits}}}"
    row = "[A-Z]" if naming.row_letters else number
    return re.compile(
        naming.template.format(zone="(?P<zone>[0-9])", row=f"(?P<row>{row})", column=f"(?P<column>{number})")
    )


def _first_sheet(division: Division, level: Level, naming: Coordinates, match: re.Match[str]) -> Sheet:
    parts = match.groupdict()
    row = naming.row_letters.find(parts["row"]) if naming.row_letters else int(parts["row"]) - naming.first_row
    sheet = Sheet(division, level, int(parts.get("zone", 0)), int(parts.get("column", 0)) - naming.first_column, row)
    top = sheet
    while top.parent:
        top = top.parent
    if not top.is_covered or sheet.zone >= len(division.zones):
        raise _Misfit(
            tr("{start} lies off the grid of {division}", start=match[0], division=division.name), match.end() - 1
        )
    return sheet


def _descend(sheet: Sheet, text: str, at: int) -> Sheet:
    """Follow the suffixes from ``at`` to the end of the name."""
    division = sheet.division
    while at < len(text) or (sheet.level.parent is None and not sheet.level.listed):
        below = {
            level.naming.separator + suffix: (level, len(line), len(level.naming.rows), column, row)
            for level in division.levels
            if level.parent is sheet.level and isinstance(level.naming, Suffixes)
            for row, line in enumerate(level.naming.rows)
            for column, suffix in enumerate(line)
        }
        suffix = next((suffix for suffix in below if text.startswith(suffix, at)), None)
        if suffix is None:
            raise _Misfit(_what_may_follow(text[:at], text[at:], sorted(below)), at)
        level, across, up, column, row = below[suffix]
        sheet = Sheet(division, level, sheet.zone, sheet.column * across + column, sheet.row * up + row)
        at += len(suffix)
    return sheet


def _what_may_follow(start: str, rest: str, suffixes: list[str]) -> str:
    if not suffixes:
        return tr("nothing can follow {start}", start=start)
    suffixes = [suffix.strip() for suffix in suffixes]
    shown = suffixes if len(suffixes) <= 12 else [*suffixes[:2], "…", *suffixes[-5:]]
    return tr(
        "after {start} comes one of {options}, not '{rest}'", start=start, options=" ".join(shown), rest=rest.strip()
    )
