"""The algorithm that converts a CAD drawing whole, through ezdxf.

It may import ``crs`` and the folders below that, and no other group.
"""

ALGORITHMS = ()
