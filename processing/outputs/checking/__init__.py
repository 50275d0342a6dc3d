"""Whether a draft is whole, and what its format does to values, geometries and the CRS.

It may import ``writing``.
"""
