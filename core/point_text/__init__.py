"""One point from whatever a user pastes.

``point`` leads the way, with ``cuts`` for where the values part, ``system_names`` for a system beside them and
``map_links`` for addresses of web maps. Coordinate lists share these parsers.

It may import every folder of ``core`` but ``lists``.
"""

from .point import ParsedPoint, parse_point

__all__ = ["ParsedPoint", "parse_point"]
