"""Transformations fitted to control points.

It may import ``systems`` and ``geodesy``.
"""

from .fit import MODELS, Fit

__all__ = ["MODELS", "Fit"]
