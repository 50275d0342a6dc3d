"""Coordinate lists as they really come, and the way back.

``reader`` leads the way:

1. ``formats`` turns a file into ``rows``. A known format gives its columns too.
2. In a ``sample`` of them, ``heading`` finds the titles and the header, which ``statements`` and ``column_names`` read.
3. ``readings`` are the ways to take coordinates from ``places`` in the rows, in a notation of ``cells``. ``choice``
   narrows them down, and ``refusals`` says why if not just one remains.
4. ``detection`` builds the ``layout`` around that one, with its ``height_column``.
5. ``points`` reads each row by the layout, allowing for ``displaced_cells``.

``preview``, ``control_points``, ``unknown_system`` and ``numeric_columns`` use the reader. ``writer`` writes a table,
and ``rewriting`` the list in its own format, with ``numbers_like`` the old ones.

It may import every other folder of ``core``.
"""

from .layout import Layout
from .overrides import Overrides
from .points import Block, Point
from .reader import CoordinateList

__all__ = ["Block", "CoordinateList", "Layout", "Overrides", "Point"]
