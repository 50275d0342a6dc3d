"""What is where in a list: what the file says of itself first, and only then the magnitudes. ``detect`` leads the way.

It may import the rest of ``lists``, but not its reader or ``writing``.
"""
