import math

import pytest
from random_lists import random_list

from gauss_lambert.core import InputError


def test_a_random_list_is_read_rightly_or_refused_with_the_setting_that_decides(read):
    refusals = []
    for seed in range(400):
        meant = random_list(seed)
        try:
            points = [point for point in read(meant.content, meant.system) if not math.isnan(point.east)]
        except InputError as error:
            refusals.append(str(error))
            continue
        found = [(point.north, point.east, None if math.isnan(point.height) else point.height) for point in points]
        assert found == [pytest.approx(point, abs=meant.tolerance) for point in meant.points], seed
    assert [text for text in refusals if not any(name in text for name in ("_COLUMN", "DECIMAL", "SEPARATOR"))] == []
    assert len(refusals) < 8
