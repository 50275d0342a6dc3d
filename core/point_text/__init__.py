"""One point from whatever a user pastes: a list of one row, one of the ``map_links``, or a sheet's name.

It may import every other folder of ``core``.
"""

from .point import ParsedPoint, parse_point

__all__ = ["ParsedPoint", "parse_point"]
