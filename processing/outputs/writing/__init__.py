"""Writing a table through GDAL.

It imports no other folder of ``outputs``.
"""
