"""The kinds of file that a list comes in, one module each. ``recognition`` tells them apart by their content.

Each gives a ``Table`` of ``table``: its rows, what its rules say of the columns, and how to put new numbers in a row.

It may import the folders below ``lists``.
"""
