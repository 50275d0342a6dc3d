"""Everything that a run writes.

It may import ``layers``.
"""
