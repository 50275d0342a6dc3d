"""The algorithm that converts a QGIS project whole.

It may import the groups that convert one layer, ``coordinates`` and ``scans``, and the folders below those.
"""

ALGORITHMS = ()
