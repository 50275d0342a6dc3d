"""A scanned sheet: its frame, and the points that tie its pixels to the ground.

It may import ``sheets``, ``systems`` and ``fitting``.
"""
