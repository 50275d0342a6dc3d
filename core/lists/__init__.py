"""Coordinate lists as they really come, and the way back.

``reader`` leads the way:

1. ``formats`` turns a file into ``rows``. A known format gives its columns too.
2. ``detection`` finds the titles and the header, tries the ways to take coordinates from ``places`` in the rows, in a
   notation of ``cells``, and builds the ``layout`` around the one that remains.
3. ``points`` reads each row by the layout, allowing for ``displaced_cells``.

``preview``, ``control_points``, ``unknown_system`` and ``numeric_columns`` use the reader. ``writing`` is the way back.

It may import every other folder of ``core``.
"""

from ..reading.overrides import Overrides
from .layout import Layout
from .points import Block, Point
from .reader import CoordinateList

__all__ = ["Block", "CoordinateList", "Layout", "Overrides", "Point"]
