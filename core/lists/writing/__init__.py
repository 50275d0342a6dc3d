"""The way back: a list as a new table, or in its own format with only the coordinates changed.

It may import the rest of ``lists``.
"""
