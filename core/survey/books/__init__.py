"""Reading a field book: a table, or the observations in an instrument's file. ``opening`` is the way in.

It may import ``field_book``, ``point_names``, ``lists`` and the folders below that.
"""
