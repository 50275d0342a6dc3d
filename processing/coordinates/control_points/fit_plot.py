"""A plan of the control points with their names and residuals, as SVG that prints well in black and white too."""

from __future__ import annotations

import math
from html import escape

import numpy as np

from ....core.arrays import Array
from ....core.fitting.fit import Fit
from ....core.language import spaced, tr

# Places on the page are complex numbers, x + i·y, with y downwards.
_WIDTH, _MOST_HEIGHT, _LEAST_HEIGHT, _KEY_HEIGHT = 680, 400, 180, 46
_MARGIN, _LONGEST_ARROW = 62, 55
_FONT, _LETTER_WIDTH, _LONGEST_NAME = 12, 7, 24
_CROWD, _MOST_NAMES = 25, 150
_INK, _BLUE, _RED = "#111", "#1f5fa8", "#c62828"
# Smaller errors are rounding, and are not blown up to look like something.
_LEAST_SHOWN_M = 0.001


def shown_errors(fit: Fit) -> Array:
    """Triangles leave no residuals, so their arrows are the leave-one-out errors of the points that are checked."""
    return np.where(fit.unchecked, 0, fit.leave_one_out) if fit.model == "triangles" else fit.residuals


def round_below(number: float) -> float:
    """The largest of 1, 2, 5, 10, 20 and so on, or their tenths, that is no larger."""
    power = 10.0 ** math.floor(math.log10(number))
    return max((step * power for step in (2, 5) if step * power <= number), default=power)


def residual_plot(fit: Fit) -> str:
    east, north, errors = fit.target.real, fit.target.imag, shown_errors(fit)
    across, up = max(np.ptp(east), 1), max(np.ptp(north), 1)
    most_height = _WIDTH if len(east) > _CROWD else _MOST_HEIGHT
    per_metre = min((_WIDTH - 2 * _MARGIN) / across, (most_height - 2 * _MARGIN) / up)
    height = max(round(up * per_metre) + 2 * _MARGIN, _LEAST_HEIGHT)
    middle = complex(east.min() + east.max(), north.min() + north.max()) / 2
    places = complex(_WIDTH, height) / 2 + np.conj(fit.target - middle) * per_metre
    longest = max(np.abs(errors).max(), _LEAST_SHOWN_M)
    arrows = np.conj(errors) * _LONGEST_ARROW / longest

    parts = [f'<rect x="0.5" y="0.5" width="{_WIDTH - 1}" height="{height}" fill="none" stroke="#aaa"/>']
    for place, arrow, is_blunder, is_unchecked in zip(places, arrows, fit.blunders, fit.unchecked):
        parts += _arrow(place, arrow, _RED if is_blunder else _BLUE), _mark(place, is_blunder, is_unchecked)
    parts += _names(fit, places, arrows, height)
    parts += _arrow(complex(_WIDTH - 16, 46), -24j, _INK), _text(complex(_WIDTH - 20, 17), "N")

    line = complex(0, height + 18)
    ground_m, error_m = round_below(120 / per_metre), round_below(longest)
    ground, error = ground_m * per_metre, error_m * _LONGEST_ARROW / longest
    parts += [
        f'<path d="M1 {line.imag - 8}v4h{ground:.1f}v-4" fill="none" stroke="{_INK}"/>',
        _text(line + ground + 8, tr("{length} m on the ground", length=_metres(ground_m))),
        _arrow(line + 19j - 4j + 1, error, _BLUE),
        _text(line + 19j + error + 8, tr("An error of {length} m", length=_metres(error_m))),
    ]
    line += _WIDTH * 0.6
    for words, chosen, is_blunder in (
        (tr("Suspected blunder"), fit.blunders, True),
        (tr("Not checked"), fit.unchecked, False),
    ):
        if chosen.any():
            parts += _mark(line - 4j, is_blunder, not is_blunder), _text(line + 12, words)
            line += 19j
    size = f'viewBox="0 0 {_WIDTH} {height + _KEY_HEIGHT}" width="{_WIDTH}" height="{height + _KEY_HEIGHT}"'
    return '<svg role="img" {} font-size="{}" style="display: block; max-width: 100%">\n{}\n</svg>'.format(
        size, _FONT, "\n".join([f"<title>{escape(tr('Residuals'))}</title>", *parts])
    )


def _metres(length: float) -> str:
    return spaced(length, max(-math.floor(math.log10(length)), 0))


def _xy(place: complex) -> str:
    return f"{place.real:.1f} {place.imag:.1f}"


def _text(place: complex, text: str, colour: str = _INK) -> str:
    return f'<text x="{place.real:.1f}" y="{place.imag:.1f}" fill="{colour}">{escape(text)}</text>'


def _mark(place: complex, is_blunder: bool, is_unchecked: bool) -> str:
    if is_blunder:
        return f'<path d="M{_xy(place - 4 - 4j)}h8v8h-8z" fill="{_RED}"/>'
    look = f'r="5" fill="#fff" stroke="{_RED}" stroke-width="2"' if is_unchecked else f'r="2.5" fill="{_INK}"'
    return f'<circle cx="{place.real:.1f}" cy="{place.imag:.1f}" {look}/>'


def _arrow(start: complex, arrow: complex, colour: str) -> str:
    if abs(arrow) < 2:
        return ""
    tip, back = start + arrow, -arrow / abs(arrow) * min(7, abs(arrow) / 2)
    head = f"M{_xy(tip + back * (1 + 0.4j))}L{_xy(tip)}L{_xy(tip + back * (1 - 0.4j))}"
    return f'<path d="M{_xy(start)}L{_xy(tip)}{head}" fill="none" stroke="{colour}" stroke-width="1.4"/>'


def _names(fit: Fit, places: Array, arrows: Array, height: float) -> list[str]:
    """Each name on a free side of its point. The worst points choose first, and in a crowd the others go without."""
    is_marked = fit.blunders | fit.unchecked
    obstacles = (places[:, None] + arrows[:, None] * np.linspace(0, 1, 8)).ravel()
    taken: list[tuple[complex, float]] = []
    texts = []
    for index in np.lexsort((-np.abs(arrows), ~is_marked))[:_MOST_NAMES].tolist():
        name = fit.names[index]
        name = name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
        half = len(name) * _LETTER_WIDTH / 2
        sides = [complex(x * (half + 7), y * _FONT) for y in (-1, 1, 0) for x in (1, -1, 0) if x or y]
        costs = {}
        for centre in (places[index] + side for side in sides):
            if half < centre.real < _WIDTH - half and _FONT < centre.imag < height - _FONT:
                gaps = obstacles - centre
                on_arrows = np.sum((np.abs(gaps.real) < half + 3) & (np.abs(gaps.imag) < _FONT * 0.7))
                on_names = sum(
                    abs((other - centre).real) < half + its_half + 2 and abs((other - centre).imag) < _FONT
                    for other, its_half in taken
                )
                costs[centre] = on_names, on_arrows
        centre = min(costs, key=costs.__getitem__)
        if is_marked[index] or not costs[centre][0]:
            taken.append((centre, half))
            texts.append(_text(centre - half + 0.35j * _FONT, name, _RED if is_marked[index] else _INK))
    return texts
