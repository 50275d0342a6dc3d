"""Between QGIS's CRSs and our systems: matching, foreign CRSs, heights, pinned operations and checks.

It may import ``framework``, ``outputs`` and ``layers``.
"""
