"""The quick way of filling a GeoPackage, and its metadata and styles.

It may import ``writing``.
"""
