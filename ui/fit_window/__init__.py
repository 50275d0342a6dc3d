"""The window in which a local grid is fitted to control points, and saved as an own system.

It may import ``list_tab``, ``widgets``, ``settings`` and ``processing``.
"""
