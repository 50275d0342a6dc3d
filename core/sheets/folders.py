"""The sheets of a folder's files. The other files, or the country, may settle a name with several meanings."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import NamedTuple

from ..language import tr
from .divisions import ESTONIAN, get_division
from .misfits import SheetNameError
from .model import Division, Sheet
from .names import find_sheet, only_sheet
from .soviet import SOVIET

# Only these two divisions have names of bare digits.
_OF_DIGITS = ESTONIAN, get_division("Finland-KKJ")
_LATIN_B = re.compile(r"(?<=[-_ .])[Bb](?![^\W_])")
# Whoever writes these counts the quarters A B C D or A B V G, and so B is the second.
_LATER_LATIN_QUARTER = re.compile(r"\d[-_ .](?:[ab][-_ .])?[cdvg](?![^\W_])", re.IGNORECASE)


class Named(NamedTuple):
    sheet: Sheet | None
    note: str = ""
    """How a name with several meanings was settled."""
    error: SheetNameError | None = None
    """Why there is no sheet."""


class _Meaning(NamedTuple):
    division: Division
    named: Named
    """It has an error if the name has this division's form, but gives no sheet there."""

    @property
    def kind(self) -> tuple[str, str | None]:
        return self.division.name, self.named.sheet.scale if self.named.sheet else None


def sheets_of_files(
    names: Sequence[str], division: str | Division | None = None, countries: Collection[object] = ()
) -> dict[str, Named]:
    """``countries`` are those of the system that the sheets are to be placed in.

    >>> sheets_of_files(["422407.jpg", "212309.jpg"])["422407.jpg"].sheet
    <Finland-KKJ 1:20000 4224 07>
    """
    found = {name: _alone(name, division) for name in names}
    meanings = {name: _meanings(name, named, division) for name, named in found.items()}
    clear = {name: ways[0] for name, ways in meanings.items() if len(ways) == 1 and ways[0].named.sheet}
    kinds = {one.kind for one in clear.values()}
    is_b_second = any(one.division is SOVIET and _LATER_LATIN_QUARTER.search(name) for name, one in clear.items())
    for name, ways in meanings.items():
        if len(ways) > 1:
            settled = _by_company(name, ways, kinds, set(countries))
            if settled is None and is_b_second:
                settled = _with_b_second(name, ways)
            if settled and settled.sheet != found[name].sheet:
                found[name] = settled
    return found


def _alone(name: str, division: str | Division | None) -> Named:
    try:
        return Named(only_sheet(name, division))
    except SheetNameError as error:
        return Named(None, error=error)


def _meanings(name: str, alone: Named, division: str | Division | None) -> list[_Meaning]:
    """Those that give no sheet count too: 422413 is Estonian, but among Finnish files it is an edge sheet."""
    sheets = alone.error.choices if alone.error else [alone.sheet] if alone.sheet else []
    found = {sheet: _Meaning(sheet.division, Named(sheet)) for sheet in sheets}
    refused = []
    is_open = division is None and not any(sheet.division not in _OF_DIGITS for sheet in sheets)
    for other in _OF_DIGITS if is_open else ():
        named = _alone(name, other)
        if named.sheet:
            found[named.sheet] = _Meaning(other, named)
        elif named.error and named.error.is_meant and not named.error.choices:
            refused.append(_Meaning(other, named))
    return [*found.values(), *refused] if sheets or refused else []


def _by_company(
    name: str, meanings: list[_Meaning], kinds: set[tuple[str, str | None]], countries: set[object]
) -> Named | None:
    """``kinds`` are those of the folder's clear names. They and the country must not speak against each other."""
    divisions = {division for division, _ in kinds}
    at_home = [one for one in meanings if countries & set(one.division.system.countries)] or meanings
    akin = [one for one in meanings if one.kind in kinds]
    akin = akin or [one for one in meanings if one.division.name in divisions] or meanings
    left = [one.named for one in akin if one in at_home]
    if len(left) != 1:
        return None
    sheet = left[0].sheet
    if sheet is None:
        return left[0]
    words = {"file": name, "sheet": sheet.name, "division": sheet.division.title, "scale": sheet.scale}
    if len(akin) == 1:
        note = tr("'{file}' is read as {sheet} ({division}, {scale}), like the other files of its folder.", **words)
    else:
        note = tr("'{file}' is read as {sheet} ({division}, {scale}), by the target system's country.", **words)
    return Named(sheet, note)


def _with_b_second(name: str, meanings: list[_Meaning]) -> Named | None:
    with suppress(SheetNameError):
        sheet = find_sheet(_LATIN_B.sub("2", name), SOVIET)
        if any(one.named.sheet == sheet for one in meanings):
            note = tr(
                "'{file}' is read as {sheet}, because other files of its folder have the Latin C, D, V or G.",
                file=name,
                sheet=sheet.name,
            )
            return Named(sheet, note)
    return None
