"""``fitcontrolpoints``: its input, its report and its plot.

It may import ``lists``, ``moved_layer``, and what ``coordinates`` may.
"""
