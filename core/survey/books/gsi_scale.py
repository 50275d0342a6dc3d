"""Whether the distances of a GSI file hold a grid's scale.

The file has one number, the sum of the air's correction and any scale that the surveyor has set. Leica's TPS1100 manual
has the instrument apply it to the distance. Other models scale only the horizontal distance, which shows where a line
has both distances.
"""

from __future__ import annotations

from collections.abc import Mapping
from math import isnan, sin

from ...language import tr
from ..field_book import Sighting
from .recorder import Recorder

_MOST_BY_AIR_PPM = 80
"""-40 °C at 1040 hPa gives about -75 ppm, and a warm day on Halti +55."""


def with_scales(sightings: list[Sighting], ppm_by_line: Mapping[int, float], recorder: Recorder) -> list[Sighting]:
    measured = [one for one in sightings if one.has_distance]
    stated = {one.row: ppm for one in measured if not isnan(ppm := ppm_by_line.get(one.row, float("nan")))}
    large = {row: ppm for row, ppm in stated.items() if abs(ppm) > _MOST_BY_AIR_PPM}
    if small := [ppm for row, ppm in stated.items() if ppm and row not in large]:
        text = tr(
            "The instrument has corrected the distances by {ppm} ppm, which is taken as the air's correction. The file "
            "doesn't tell whether a grid's scale is part of it. If it is, it is applied twice.",
            ppm=_span(small),
        )
        recorder.doubts.append(text)
    if any(one.row not in stated for one in measured):
        text = tr(
            "The file doesn't state the instrument's ppm, so its distances are taken as measured on the ground. If the "
            "instrument had a grid's scale set, it is applied twice."
        )
        recorder.doubts.append(text)
    elif measured and not small and not large:
        recorder.notes.append(tr("The file states 0 ppm, so its distances hold no scale."))
    if not large:
        return sightings
    if _only_the_horizontal([one for one in measured if one.row in large], large):
        text = tr(
            "The file states {ppm} ppm. It is in the horizontal distances, and not in the slope distances.",
            ppm=_span(list(large.values())),
        )
        recorder.notes.append(text)
        large = {one.row: large[one.row] for one in measured if one.row in large and not _is_slope_used(one)}
    else:
        text = tr(
            "The instrument has corrected the distances by {ppm} ppm. That is too much for the air, so it is taken as "
            "a grid's scale, and is not applied twice. If the air's correction is part of it, that part is lost.",
            ppm=_span(list(large.values())),
        )
        recorder.doubts.append(text)
    return [one._replace(applied_scale=1 + large[one.row] / 1e6) if one.row in large else one for one in sightings]


def _is_slope_used(one: Sighting) -> bool:
    return one.slope > 0 and not isnan(one.zenith)


def _only_the_horizontal(sightings: list[Sighting], ppm: Mapping[int, float]) -> bool:
    """Whether the horizontal distances fit the slope distances better with the ppm than without."""
    gaps = [
        (one.horizontal - one.slope * abs(sin(one.zenith)), one.horizontal * ppm[one.row] / 1e6)
        for one in sightings
        if _is_slope_used(one) and one.horizontal > 0
    ]
    return sum((gap - by_ppm) ** 2 for gap, by_ppm in gaps) < sum(gap**2 for gap, _ in gaps)


def _span(ppm: list[float]) -> str:
    return f"{ppm[0]:+g}" if min(ppm) == max(ppm) else f"{min(ppm):+g} … {max(ppm):+g}"
