"""The tab that shows how a coordinate list is read, and converts it with ``convertlist``.

It may import ``point_tab`` and ``widgets``.
"""
