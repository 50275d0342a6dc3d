"""The zone or the datum that each row states for itself. It is never ignored."""

from __future__ import annotations

import re

import numpy as np

from ..reading import vocabulary as words
from ..reading.codes import BadValue, Doubt
from ..reading.labels import label_of
from ..reading.places import Place
from ..reading.rows import Row
from ..reading.system_names import system_doubts, zones_of
from ..systems.system import UTM, System
from .layout import Layout
from .points import Block

_UTM_ZONE = re.compile(words.UTM_ZONE, re.IGNORECASE)


class RowSystems:
    def __init__(self, layout: Layout, source: System) -> None:
        self._source, reading = source, layout.reading
        roles = [label_of(name).role for name in layout.names]
        self.places = {Place((at,)): role for at, role in enumerate(roles) if role in (words.SYSTEM, words.ZONE)}
        first, last = reading.columns[0], reading.columns[-1]
        for place in Place((first - 1,)), Place((first - 2, first - 1)), Place((last + 1,)), Place((first,), part=3):
            if 2 * sum(bool(_UTM_ZONE.fullmatch(place.text_or_nothing(row))) for row in reading.rows) > len(
                reading.rows
            ):
                self.places[place] = words.ZONE
        self.doubts = []
        for place, role in self.places.items():
            texts = sorted({place.text_or_nothing(row) for row in reading.rows})[:10]
            if role == words.SYSTEM:
                self.doubts += [doubt for text in texts for doubt in system_doubts(_with_epsg(text), source)]
            elif source.family == UTM and any(map(self._other_zone, texts)):
                self.doubts.append(Doubt.OWN_ZONES(system=source.title))

    def _other_zone(self, text: str) -> tuple[str, int] | None:
        """Its family and number. A bare number counts only if the source's eastings don't show their zone."""
        source, utm = self._source, _UTM_ZONE.fullmatch(text)
        is_unnumbered = source.zone is not None and source.country_extent().west < 5e5
        if utm and not source.is_geographic:
            zone = UTM, int(utm[1])
        elif re.fullmatch(r"\d\d?", text) and is_unnumbered and zones_of(source.family, int(text)):
            zone = source.family, int(text)
        else:
            return None
        return None if zone == (source.family, source.zone) else zone

    def applied_to(self, block: Block) -> Block:
        """A point of another UTM zone comes into the source's zone. Another kind of zone gives no point."""
        for place, role in self.places.items():
            cells = list(zip(*(block.columns[column] for column in place.columns)))
            alone = Place(tuple(range(len(place.columns))), place.part)
            known = {some: alone.text_or_nothing(Row(0, list(some))) for some in set(cells)}
            texts = np.array([known[some] for some in cells])
            for text in set(texts[np.isfinite(block.east)].tolist()):
                rows = np.flatnonzero((texts == text) & np.isfinite(block.east))
                doubts = system_doubts(_with_epsg(text), self._source) if role == words.SYSTEM else []
                problem = BadValue.OTHER_SYSTEM(**doubts[0].values) if doubts else None
                zone = self._other_zone(text) if role == words.ZONE else None
                if zone and zone[0] == self._source.family == UTM and (systems := zones_of(*zone)):
                    degrees = systems[0].to_geographic(block.east[rows], block.north[rows])
                    block.east[rows], block.north[rows] = self._source.from_geographic(*degrees)
                elif zone:
                    block.east[rows] = block.north[rows] = np.nan
                    problem = BadValue.OTHER_ZONE(zone=text, system=self._source.title)
                block.problems.update(dict.fromkeys(rows.tolist(), problem) if problem else {})
        return block


def _with_epsg(text: str) -> str:
    return f"EPSG:{text}" if text.isdigit() else text
