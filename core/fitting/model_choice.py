"""Which model the control points support: the simplest whose leave-one-out error is not clearly worse than the best.

It is the one-standard-error rule of Hastie, Tibshirani and Friedman, The Elements of Statistical Learning, 2nd
edition, section 7.10, with two allowances for differences that are too small to matter.
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..arrays import Array

# With many points the standard error vanishes, but an error that is a tenth larger is still no reason for more terms.
_HARMLESS_RATIO = 1.1
_HARMLESS_M = 0.001


def supported_model(errors: Mapping[str, Array]) -> str | None:
    """From each model's leave-one-out errors, the simplest model first. None without two to compare."""
    if len(errors) < 2:
        return None
    squares = {model: np.abs(values) ** 2 for model, values in errors.items()}
    best = min(squares.values(), key=np.mean)
    standard_error = best.std(ddof=1) / np.sqrt(len(best))
    limit = max(best.mean() + standard_error, best.mean() * _HARMLESS_RATIO**2) + _HARMLESS_M**2
    return next(model for model, values in squares.items() if values.mean() <= limit)
