"""The catalogue of coordinate systems, their datums and their areas.

It may import ``geodesy``.
"""
