"""The dialog in which scanned sheets are placed: one by ``placescan``, or a folder by ``placescans``.

``dialog`` puts the parts together. ``desk`` shows the ``open_scan``, and serves both ``one_sheet`` and ``review``.
It may import ``widgets``, ``settings`` and ``processing``.
"""
