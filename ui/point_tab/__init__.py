"""The tab that converts one point.

It may import ``widgets``.
"""
