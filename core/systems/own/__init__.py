"""The user's own systems: local grids, and known systems as they lie in one place.

``definition`` makes one, ``file_format`` stores it, and ``library`` finds the stored ones by name.
"""
