"""Where an output may go, its draft, and how the draft takes the old output's place.

It may import ``geopackage`` and ``writing``.
"""
