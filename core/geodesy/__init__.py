"""The ellipsoid, the projections, Helmert's shift, the geodesic, and interpolation in grids and triangles.

It imports no other folder.
"""
