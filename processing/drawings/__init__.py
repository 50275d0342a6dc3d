"""The algorithm that converts a CAD drawing whole, through ezdxf.

ezdxf reads and writes the file's tags, and only the numbers that have to move are changed. So everything else stays as
it was, even what neither ezdxf nor we know. ezdxf's own document would drop unknown tags and upgrade old versions.

It may import ``crs`` and the folders below that, and no other group.
"""

from .convert_drawing import ConvertDrawing

ALGORITHMS = (ConvertDrawing,)
