"""From a field book to the grid, and back to the instrument.

It may import ``lists`` and the folders below that.
"""
