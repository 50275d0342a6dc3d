"""A plan of the control points with their names and residuals, which prints well in black and white too."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np

from ....core.arrays import Array
from ....core.fitting.control_point import ControlPoint, coordinates_of
from ....core.fitting.fit import Fit
from ....core.language import spaced, tr
from ...framework.page_parts import DRAWING_WIDTH, LABEL_SIZE, Drawing, Label

# Places on the page are complex numbers, x + i·y, with y downwards.
_MOST_HEIGHT, _LEAST_HEIGHT, _KEY_HEIGHT = 340, 180, 46
_MARGIN, _LONGEST_ARROW, _LONGEST_IN_A_CROWD = 62, 55, 14
# A long name keeps both its ends, as either may tell it from the others.
_LONGEST_NAME, _NAME_END = 24, 10
_WIDE_LETTERS = "mwжмфшщыю…"
_CROWD, _MOST_NAMES, _MOST_FOR_NAMES = 25, 150, 500
_INK, _BLUE, _RED, _GREY = "#111", "#1f5fa8", "#c62828", "#666"
_PLAIN, _BLUNDER, _UNCHECKED, _LEFT_OUT = range(4)
_NAME_COLOURS = {_PLAIN: _INK, _BLUNDER: _RED, _UNCHECKED: _RED, _LEFT_OUT: _GREY}
# Smaller errors are rounding, and are not blown up to look like something.
_LEAST_SHOWN_M = 0.001


def shown_errors(fit: Fit) -> Array:
    """Triangles leave no residuals, so their arrows are the leave-one-out errors of the points that are checked."""
    return np.where(fit.unchecked, 0, fit.leave_one_out) if fit.model == "triangles" else fit.residuals


def round_below(number: float) -> float:
    """The largest of 1, 2, 5, 10, 20 and so on, or their tenths, that is no larger."""
    power = 10.0 ** math.floor(math.log10(number))
    return max((step * power for step in (2, 5) if step * power <= number), default=power)


def residual_plot(fit: Fit, left_out: Sequence[ControlPoint], keep_going: Callable[[], None]) -> Drawing:
    """Points that are left out get a cross and no arrow, as theirs would dwarf the rest."""
    other_names, other_places = _within_reach(fit, left_out)
    names, points = [*fit.names, *other_names], np.append(fit.target, other_places)
    errors = np.pad(shown_errors(fit), (0, len(other_names)))
    kinds = np.select([fit.blunders, fit.unchecked], [_BLUNDER, _UNCHECKED], _PLAIN)
    kinds = np.pad(kinds, (0, len(other_names)), constant_values=_LEFT_OUT)

    east, north = points.real, points.imag
    across, up = max(np.ptp(east), 1), max(np.ptp(north), 1)
    most_height = DRAWING_WIDTH if len(east) > _CROWD else _MOST_HEIGHT
    per_metre = min((DRAWING_WIDTH - 2 * _MARGIN) / across, (most_height - 2 * _MARGIN) / up)
    height = max(round(up * per_metre) + 2 * _MARGIN, _LEAST_HEIGHT)
    middle = complex(east.min() + east.max(), north.min() + north.max()) / 2
    places = complex(DRAWING_WIDTH, height) / 2 + np.conj(points - middle) * per_metre
    longest = max(np.abs(errors).max(), _LEAST_SHOWN_M)
    # Dots and arrows shrink with the room that each point has.
    size = min(math.sqrt(_MOST_NAMES / len(points)), 1)
    error_scale = max(size * _LONGEST_ARROW, _LONGEST_IN_A_CROWD) / longest
    arrows = np.conj(errors) * error_scale

    parts = [f'<rect x="0.5" y="0.5" width="{DRAWING_WIDTH - 1}" height="{height}" fill="none" stroke="#aaa"/>']
    for index in np.argsort(kinds, kind="stable").tolist():
        keep_going()
        place, kind = places[index], kinds[index]
        parts += _arrow(place, arrows[index], _RED if kind == _BLUNDER else _BLUE, size), _mark(place, kind, size)
    key_parts, key_labels = _key(height, per_metre, round_below(longest), error_scale, kinds)
    labels = [*_names(names, kinds, places, arrows, height, keep_going), *key_labels]
    return Drawing(tr("Residuals"), height + _KEY_HEIGHT, "\n".join([*parts, *key_parts]), labels)


def _within_reach(fit: Fit, left_out: Sequence[ControlPoint]) -> tuple[list[str], Array]:
    """The names and places of those that are near enough not to shrink the plan to a dot."""
    east, north = coordinates_of(left_out)[2:]
    places = east + 1j * north
    is_near = np.abs(places - fit.centroid) <= 3 * np.abs(fit.target - fit.centroid).max()
    return [one.name for one, is_shown in zip(left_out, is_near) if is_shown], places[is_near]


def _key(
    height: float, per_metre: float, error_m: float, error_scale: float, kinds: Array
) -> tuple[list[str], list[Label]]:
    """The arrow of north, and under the frame the two scales and the meaning of the marks."""
    line, ground_m = complex(0, height + 18), round_below(120 / per_metre)
    ground, error = ground_m * per_metre, error_m * error_scale
    parts = [
        _arrow(complex(DRAWING_WIDTH - 16, 46), -24j, _INK),
        f'<path d="M1 {line.imag - 8}v4h{ground:.1f}v-4" fill="none" stroke="{_INK}"/>',
        _arrow(line + 19j - 4j + 1, error, _BLUE),
    ]
    labels = [
        Label(complex(DRAWING_WIDTH - 20, 17), "N"),
        Label(line + ground + 8, tr("{length} m on the ground", length=_metres(ground_m))),
        Label(line + 19j + error + 8, tr("An error of {length} m", length=_metres(error_m))),
    ]
    words = {_BLUNDER: tr("Suspected blunder"), _UNCHECKED: tr("Not checked"), _LEFT_OUT: tr("Left out")}
    for slot, kind in zip((0, 19j, 190), (kind for kind in words if kind in kinds)):
        place = line + DRAWING_WIDTH / 2 + slot
        parts.append(_mark(place - 4j, kind))
        labels.append(Label(place + 12, words[kind]))
    return parts, labels


def _metres(length: float) -> str:
    return spaced(length, max(-math.floor(math.log10(length)), 0))


def _xy(place: complex) -> str:
    return f"{place.real:.1f} {place.imag:.1f}"


def _mark(place: complex, kind: int, size: float = 1) -> str:
    if kind == _BLUNDER:
        return f'<path d="M{_xy(place - 4 - 4j)}h8v8h-8z" fill="{_RED}"/>'
    if kind == _LEFT_OUT:
        return f'<path d="M{_xy(place - 4 - 4j)}l8 8m0 -8l-8 8" fill="none" stroke="{_GREY}" stroke-width="2"/>'
    ring, dot = f'r="5" fill="#fff" stroke="{_RED}" stroke-width="2"', f'r="{max(2.5 * size, 0.5):.1f}" fill="{_INK}"'
    return f'<circle cx="{place.real:.1f}" cy="{place.imag:.1f}" {ring if kind == _UNCHECKED else dot}/>'


def _arrow(start: complex, arrow: complex, colour: str, size: float = 1) -> str:
    if abs(arrow) < 2:
        return ""
    tip, back = start + arrow, -arrow / abs(arrow) * min(7, abs(arrow) / 2)
    width = max(1.4 * size, 0.3)
    head = f"M{_xy(tip + back * (1 + 0.4j))}L{_xy(tip)}L{_xy(tip + back * (1 - 0.4j))}"
    return f'<path d="M{_xy(start)}L{_xy(tip)}{head}" fill="none" stroke="{colour}" stroke-width="{width:.1f}"/>'


def _width(name: str) -> float:
    """An estimate, since a browser chooses the font."""
    return sum(6.8 + 3.4 * (letter.lower() in _WIDE_LETTERS) + 1.6 * letter.isupper() for letter in name)


def _names(
    names: list[str], kinds: Array, places: Array, arrows: Array, height: float, keep_going: Callable[[], None]
) -> list[Label]:
    """Each name on a free side of its point. The worst points choose first, and in a crowd the others go without."""
    is_marked = kinds != _PLAIN
    count = min(len(names) if len(names) <= _MOST_FOR_NAMES else is_marked.sum(), _MOST_NAMES)
    obstacles = (places[:, None] + arrows[:, None] * np.linspace(0, 1, 8)).ravel()
    taken: list[tuple[complex, float]] = []
    texts = []
    for index in np.lexsort((-np.abs(arrows), ~is_marked))[:count].tolist():
        keep_going()
        name = " ".join(names[index].split())
        name = name if len(name) <= _LONGEST_NAME else f"{name[:_NAME_END]}…{name[-_NAME_END:]}"
        half = _width(name) / 2
        sides = [complex(x * (half + 7), y * LABEL_SIZE) for y in (-1, 1, 0) for x in (1, -1, 0) if x or y]
        costs = {}
        for centre in (places[index] + side for side in sides):
            if half < centre.real < DRAWING_WIDTH - half and LABEL_SIZE < centre.imag < height - LABEL_SIZE:
                gaps = obstacles - centre
                on_arrows = np.sum((np.abs(gaps.real) < half + 3) & (np.abs(gaps.imag) < LABEL_SIZE * 0.7))
                on_names = sum(
                    abs((other - centre).real) < half + its_half + 2 and abs((other - centre).imag) < LABEL_SIZE
                    for other, its_half in taken
                )
                costs[centre] = on_names, on_arrows
        centre = min(costs, key=costs.__getitem__)
        if is_marked[index] or not costs[centre][0]:
            taken.append((centre, half))
            # It is held by the end that is at its point, as its width is only a guess.
            side = float(np.sign(round((centre - places[index]).real)))
            place = complex(centre - side * half + 0.35j * LABEL_SIZE)
            texts.append(Label(place, name, _NAME_COLOURS[kinds[index]], (1 - side) / 2))
    return texts
