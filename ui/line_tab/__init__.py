"""The tab that reduces one measured line.

It may import ``point_tab`` and ``widgets``.
"""
