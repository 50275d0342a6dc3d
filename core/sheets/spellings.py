"""Reading one bare name by a division's patterns and suffixes."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from ..language import translatable
from .levels import Coordinates, Level, Suffixes
from .misfits import CERTAIN, NO_START, Misfit, cannot_follow
from .model import Division, Sheet


def readings(name: str, divisions: Iterable[Division], of_file: bool = False) -> tuple[list[Sheet], list[Misfit]]:
    """The sheets that a name may mean, and why it means no others."""
    text = name.upper().replace("-", ".")
    sheets: list[Sheet] = []
    misfits = []
    for division in divisions:
        # A space may be stray, or may stand for a separator.
        for way in [name] if division.reader else dict.fromkeys((text.replace(" ", ""), text.replace(" ", "."))):
            try:
                found = division.reader(way, of_file) if division.reader else [_parse(division, way)]
            except Misfit as misfit:
                misfits.append(misfit)
            else:
                sheets += [sheet for sheet in found if sheet not in sheets]
    return sheets, misfits


def _parse(division: Division, text: str) -> Sheet:
    for pattern, proper in division.spellings:
        if match := re.fullmatch(pattern, text):
            text = match.expand(proper)
            break
    for pattern, reason in division.refusals:
        if re.fullmatch(pattern, text):
            raise Misfit(reason, CERTAIN)
    starts = [
        (match, level, level.naming)
        for level in division.levels
        if isinstance(level.naming, Coordinates) and (match := _pattern(level.naming).match(text))
    ]
    if not starts:
        raise Misfit(NO_START, 0)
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
        reason = translatable("{start} lies off the grid of {division}")
        raise Misfit(reason, match.end() - 1, start=match[0], division=division.title)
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
            raise cannot_follow(text[:at], text[at:], sorted(below), at)
        level, across, up, column, row = below[suffix]
        sheet = Sheet(division, level, sheet.zone, sheet.column * across + column, sheet.row * up + row)
        at += len(suffix)
    return sheet
