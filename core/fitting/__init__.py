"""Transformations fitted to control points.

It may import ``geodesy``.
"""

from .fit import MODELS, Fit

__all__ = ["MODELS", "Fit"]
