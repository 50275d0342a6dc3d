"""Between QGIS's CRSs and our systems: matching, foreign CRSs, pinned operations, extents and area checks.

It may import ``framework``, ``outputs`` and ``layers``.
"""
