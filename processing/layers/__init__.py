"""Reading features, fields and rasters, and styling layers.

It imports only ``core``.
"""
