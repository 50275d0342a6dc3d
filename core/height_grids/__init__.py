"""A user's geoid or grid of height changes, held whole: reading it from text, checking it, and storing it.

``text_numbers`` turns a file into numbers, ``text_grid`` reads them as GRAVSOFT or, with ``lattice``, as rows of nodes,
and ``placement`` tells degrees from metres and north from east. The result is a ``model_grid``, which ``plausibility``
checks and ``file_format`` stores.

It may import ``lists`` and the folders below that.
"""
