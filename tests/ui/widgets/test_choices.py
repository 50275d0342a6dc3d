"""The order in which other systems are offered."""

from types import SimpleNamespace

import pytest

from gauss_lambert.core import get_system
from gauss_lambert.ui.widgets.choices import remoteness


@pytest.mark.parametrize(
    ("chosen", "order"),
    [
        ("KKJ2", ["KKJ2-short", "KKJ3-short", "ETRS-TM35FIN"]),
        ("ETRS-GK25", ["ETRS-GK25-short", "ETRS-GK24-short"]),
        ("Gauss-Lambert-South", ["Gauss-Lambert-South-offset", "Gauss-Lambert-North-offset", "Helsinki-local"]),
        ("L-EST97", ["L-EST97", "TM-Baltic93"]),
    ],
)
def test_the_chosen_zones_other_forms_come_first(chosen, order):
    candidates = [SimpleNamespace(system=get_system(name)) for name in reversed(order)]
    candidates.sort(key=lambda one: remoteness(one, get_system(chosen)))
    assert [one.system.name for one in candidates] == order
