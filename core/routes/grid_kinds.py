"""The two grids that only the user can supply, the values that they have, and what other values hint at.

The Estonian Land Board gives EH2000 − BK77 as 0.15 to 0.26 m. The geoid is 16 to 21 m in Estonia, and 14 to 32 m in
Finland. The limits here leave a margin around those.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..language import tr, translatable
from ..systems.areas import ESTONIA, FINLAND, Area


class GridKind(NamedTuple):
    parameter: str
    english_title: str
    country: Area
    low_m: float
    high_m: float

    @property
    def title(self) -> str:
        return tr(self.english_title)

    def fits(self, values: Array) -> Array:
        return (values >= self.low_m) & (values <= self.high_m)

    def mistakes(self, values: Array) -> dict[str, Array]:
        """The likely causes of the values that don't fit, as sentences without a full stop, each with its values."""
        left = np.isfinite(values) & ~self.fits(values)
        if not left.any():
            return {}
        if self.parameter == GEOID.parameter:
            swapped = tr("It looks like the grid of EH2000 − BK77, and not like a geoid"), HEIGHT_GRID.fits(values)
        else:
            swapped = tr("It looks like the geoid, or like a grid in centimetres"), GEOID.fits(values)
        found = {}
        for cause, explained in (
            swapped,
            (tr("Its sign seems to be the opposite one"), self.fits(-values)),
            (tr("It seems to be in centimetres, and must be in metres"), self.fits(np.abs(values) / 100)),
            (tr("It seems to be in millimetres, and must be in metres"), self.fits(np.abs(values) / 1000)),
            (tr("Check that it is the right grid, and check its sign and unit"), left),
        ):
            if (left & explained).any():
                found[cause], left = left & explained, left & ~explained
        return found

    def cautions(self, name: str, values: Array) -> dict[str, Array]:
        """What to warn of at points where the grid of that name gives these values."""
        text = translatable(
            "the grid {model} gives a value that is not between {low} and {high} m, as it is in {country}. {cause}"
        )
        words = {"model": name, "low": f"{self.low_m:g}", "high": f"{self.high_m:g}", "country": self.country.name}
        return {tr(text, cause=cause, **words): points for cause, points in self.mistakes(values).items()}


GEOID = GridKind("GEOID", translatable("Estonia's geoid"), ESTONIA, 15, 22)
HEIGHT_GRID = GridKind("HEIGHT_GRID", translatable("Estonia's height grid (EH2000 − BK77)"), ESTONIA, 0.1, 0.3)
ESTONIAN_GRIDS = (GEOID, HEIGHT_GRID)
FINNISH_GEOID = GridKind("GEOID", translatable("Geoid heights"), FINLAND, 13, 35)
