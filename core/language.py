"""The one door through which every text for users passes.

``core`` speaks English until the plugin plugs Qt's translator in. ``scripts/translations`` collects the
literal first argument of every ``tr`` and ``translatable`` call.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str] = str) -> None:
    global _translate  # noqa: PLW0603
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate a text, then fill in its ``{placeholders}``."""
    translated = _translate(text)
    return translated.format(**values) if values else translated


def translatable(text: str) -> str:
    """Mark a constant that is passed to ``tr`` when it is shown."""
    return text


class Phrase:
    """A ``translatable`` text with its values. It is put in the user's language whenever it is shown."""

    def __init__(self, text: str, /, **values: object) -> None:
        self._text, self._values = text, values

    def __str__(self) -> str:
        return tr(self._text, **self._values)


def spaced(number: float, decimals: int = 0) -> str:
    """A number with its thousands apart.

    >>> spaced(6520682.5919, 2)
    '6 520 682.59'
    """
    if abs(number) >= 1e15:
        return f"{number:.6g}"
    return f"{round(number, decimals) + 0:,.{decimals}f}".replace(",", " ")


def shortened(items: Sequence[str], most: int = 20) -> str:
    """The first of some names.

    >>> shortened(["a", "b"], 2), shortened(["a", "b", "c"], 2)
    ('a, b', 'a, b … (3 in all)')
    """
    some = ", ".join(items[:most])
    if len(items) <= most:
        return some
    return tr("{some} … ({count} in all)", some=some, count=spaced(len(items)))
