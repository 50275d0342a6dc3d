"""``convertlist``, and opening a list for the other algorithms of the group.

It may import what ``coordinates`` may.
"""
