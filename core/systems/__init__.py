"""The catalogue of coordinate systems, their datums and their areas, and the user's own systems.

It may import ``fitting`` and ``geodesy``.
"""
