"""The parameters of a local grid, as towns publish them. x is north and y is east.

    six numbers       a b c d e f     north = a + c·x + d·y     east = b + e·x + f·y
    four numbers      A B C D         north = A + C·x − D·y     east = B + D·x + C·y
    or with labels    north=… east=… a=… b=…                    (a is C, and b is D)
    shift and turn    north=… east=… turn=… gon scale=…         (clockwise; the turn and the scale may be left out)

Spaces, semicolons, line ends, or a comma and a space, stand between the values. A labelled number may have spaces
between its thousands. The letters may be given as labels, in any order.
"""

from __future__ import annotations

import math
import re

import numpy as np

from ..errors import InputError
from ..language import tr
from ..notation import plain
from .values import parse_angle, parse_number

_LABEL = re.compile(r"([^\W\d]\w*)\s*=")
_SYNONYMS = {
    "north": "n n0 x0 dx põhi pohjoinen",
    "east": "e0 y0 dy ida itä",
    "turn": "rotation pööre kierto",
    "scale": "k m mõõtkava mittakaava",
}
_LABELS = {word: label for label, words in _SYNONYMS.items() for word in words.split()}
_DEGREES_IN = {"gon": 0.9, "grad": 0.9, "g": 0.9, "mgon": 0.0009, "rad": 180 / math.pi, "'": 1 / 60, '"': 1 / 3600}
# No town's grid is stretched this much more one way than the other. Numbers in a wrong order are.
_MOST_STRETCH = 1.05
_LIKE_A_SCALE = 0.01


def parse_grid_parameters(text: str) -> dict[str, float]:
    """a to f of the six numbers.

    >>> parse_grid_parameters("north=6474000 east=659000 scale=20 ppm")
    {'a': 6474000.0, 'b': 659000.0, 'c': 1.00002, 'd': -0.0, 'e': 0.0, 'f': 1.00002}
    """
    text = " ".join(plain(text).split())
    values = _labelled(text) if "=" in text else _in_order(text)
    if "e" in values and "north" in values:
        values["east"] = values.pop("e")
    if {"north", "east"} <= set(values) <= {"north", "east", "turn", "scale"}:
        turn, scale = math.radians(_turn_deg(values.get("turn", "0°"))), _scale(values.get("scale", "1"))
        shift = parse_number(values["north"]), parse_number(values["east"])
        return _similarity(*shift, scale * math.cos(turn), scale * math.sin(turn))
    for labels in ("north", "east", "a", "b"), "abcd", "abcdef":
        if set(values) == set(labels):
            numbers = [parse_number(values[label]) for label in labels]
            return _checked(_similarity(*numbers) if len(numbers) == 4 else dict(zip(labels, numbers)))
    raise _unknown_form(", ".join(values))


def _unknown_form(found: str) -> InputError:
    return InputError(
        tr(
            "The parameters are in no known form ({found}). Give six numbers, a b c d e f, for north = a + c·x + d·y "
            "and east = b + e·x + f·y. Or four, A B C D, for north = A + C·x − D·y and east = B + D·x + C·y. Or write "
            "north=… east=… turn=… gon scale=….",
            found=found[:80],
        )
    )


def _labelled(text: str) -> dict[str, str]:
    start, *parts = _LABEL.split(text)
    labels = [_LABELS.get(label.casefold(), label.casefold()) for label in parts[::2]]
    if start.strip() or len(set(labels)) < len(labels):
        raise _unknown_form(text)
    return {label: value.strip(" ;,") for label, value in zip(labels, parts[1::2])}


def _in_order(text: str) -> dict[str, str]:
    if ";" in text or ", " in text:
        words = re.split(r";|, ", text.strip(" ;,"))
    else:
        words = text.split() if " " in text else text.split(",")
    if len(words) not in (4, 6):
        raise _unknown_form(tr("{count} numbers", count=len(words)))
    if len(words) == 4 and abs(parse_number(words[3]) - 1) < _LIKE_A_SCALE:
        raise InputError(
            tr(
                "The last of the four numbers looks like a scale. Say what each is: north=… east=… turn=… gon "
                "scale=…, or A=… B=… C=… D=…."
            )
        )
    return dict(zip("abcdef", words))


def _turn_deg(text: str) -> float:
    if match := re.fullmatch(r"([-+\d.,e]+)\s*(m?gon|g?rad|g|['\"])", text.casefold()):
        return parse_number(match[1]) * _DEGREES_IN[match[2]]
    if not re.search(r"[°'d:]", text):
        raise InputError(tr("Give the turn with its unit, as in turn=0.25 gon, turn=0.225° or turn=0°13′30″."))
    return parse_angle(re.sub(r"\s*degrees?$", "°", text)).number


def _scale(text: str) -> float:
    scale = 1 + parse_number(text[:-3]) * 1e-6 if text.casefold().endswith("ppm") else parse_number(text)
    if scale <= 0:
        raise InputError(tr("The scale must be positive, as in scale=0.99998 or scale=-20 ppm."))
    return scale


def _similarity(north: float, east: float, cosine: float, sine: float) -> dict[str, float]:
    return {"a": north, "b": east, "c": cosine, "d": -sine, "e": sine, "f": cosine}


def _checked(parameters: dict[str, float]) -> dict[str, float]:
    c, d, e, f = (parameters[letter] for letter in "cdef")
    longest, shortest = np.linalg.svd([[c, d], [e, f]], compute_uv=False)
    if c * f - d * e <= 0 or longest > _MOST_STRETCH * shortest or longest > 1e4:
        raise InputError(
            tr(
                "These parameters would mirror or stretch the grid, so their order is probably another. The two "
                "shifts come first, north before east: north = a + c·x + d·y and east = b + e·x + f·y."
            )
        )
    return parameters
