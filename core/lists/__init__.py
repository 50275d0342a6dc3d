"""Coordinate lists as they really come: text, CSV and xlsx.

``reader`` leads the way. A file becomes rows (``encoding``, ``text_rows``, ``xlsx``). A ``sample`` of them is searched
for ``pairs`` of coordinate columns under a ``heading``, and ``detection`` builds the ``layout`` around the best pair.
Then ``points`` reads each row by that layout, allowing for ``displaced_cells``, and ``writer`` writes the list again.

It may import every other folder of ``core``.
"""

from .layout import Layout, Overrides
from .points import Point
from .reader import CoordinateList
from .writer import open_writer

__all__ = ["CoordinateList", "Layout", "Overrides", "Point", "open_writer"]
