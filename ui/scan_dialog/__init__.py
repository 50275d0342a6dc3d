"""The dialog in which a scanned sheet's corners are clicked. It runs ``placescan``.

It may import ``widgets``, ``settings`` and ``processing``.
"""
