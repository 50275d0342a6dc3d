"""A new file of points for an instrument: each one's name, north, east, height and code, and nothing else.

It may import the rest of ``lists``.
"""
