import numpy as np
import pytest

from gauss_lambert.core import Grid


def test_grid_gaps_and_edges():
    grid = Grid(np.array([[1.0, 2.0, np.nan], [3.0, 4.0, 5.0]]), 0, 0, 1, 1)
    values = grid([0, 1, 2, 0.5, 1.5, 2.01, np.nan], [0, 0.5, 1, 0.5, 0.5, 1, 0])
    assert values == pytest.approx([1, 3, 5, 2.5, np.nan, np.nan, np.nan], nan_ok=True)
