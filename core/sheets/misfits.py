"""Why a text names no sheet, or more than one."""

from __future__ import annotations

from collections.abc import Sequence

from ..errors import InputError
from ..language import tr, translatable
from .model import Sheet

# More than any name has characters: the text is surely meant for this division.
CERTAIN = 1000
NO_START = translatable("it doesn't start like one")
_MOST_OPTIONS = 12


class SheetNameError(InputError):
    """A text that is no sheet's name, or that can be read in several ways."""

    def __init__(self, message: str, complaint: str, choices: Sequence[Sheet] = (), *, is_meant: bool = False) -> None:
        super().__init__(message)
        self.complaint = complaint
        """The same for all the names that are wrong in the same way."""
        self.choices = list(choices)
        """The sheets that an ambiguous name may mean."""
        self.is_meant = is_meant or bool(choices)
        """Whether the text is surely meant as a sheet's name, so that this is the error to show."""


class Misfit(Exception):
    """Why a name is not a division's, and how many of its characters were right."""

    def __init__(self, reason: str, reached: int, **values: str) -> None:
        """``reason`` is not yet translated, and ``values`` fill its placeholders."""
        super().__init__(reason)
        self.reason, self.reached, self._values = reason, reached, values

    def __str__(self) -> str:
        return tr(self.reason, **self._values)


def cannot_follow(start: str, rest: str, suffixes: Sequence[str], reached: int) -> Misfit:
    if not suffixes:
        return Misfit(translatable("nothing can follow {start}"), reached, start=start)
    suffixes = [suffix.strip() for suffix in suffixes]
    shown = suffixes if len(suffixes) <= _MOST_OPTIONS else [*suffixes[:2], "…", *suffixes[-5:]]
    reason = translatable("after {start} comes one of {options}, not '{rest}'")
    return Misfit(reason, reached, start=start, options=" ".join(shown), rest=rest.strip())
