"""What rows of text say: the grammar of a value, the labels, and the decision on where the coordinates are.

It knows nothing of files. It may import every folder of ``core`` but ``lists`` and ``point_text``.
"""
