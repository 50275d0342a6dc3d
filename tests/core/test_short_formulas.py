"""The formulas for hand work have the errors that the manual states."""

import numpy as np
import pytest

from gauss_lambert.core import InputError, get_system
from gauss_lambert.core import short_formulas as short
from gauss_lambert.core.reduction.lines import reduce_line
from gauss_lambert.core.systems.areas import Box

LEST, TM35 = get_system("L-EST97"), get_system("ETRS-TM35FIN")
ALAND_LINE = (106256.36, 6715706.377), (126256.36, 6745706.377)
TALLINN_LINE = (542000, 6589000), (572000, 6579000)


def test_short_formulas_have_their_documented_errors():
    east, north = LEST.from_geographic(*Box(22, 57.51, 28, 59.69).lattice())
    assert 0.005e-6 < np.abs(short.lest_scale(east, north) - LEST.factors(east, north).scale).max() < 0.03e-6
    aland, exact = TM35.to_geographic(*ALAND_LINE[0]), TM35.factors(*ALAND_LINE[0])
    assert 1e-6 < abs(short.jhs_scale(TM35, *aland) - exact.scale) < 2.5e-6
    assert 0.01 < abs(short.jhs_convergence_deg(TM35, *aland) - exact.convergence_deg) * 3600 < 0.04
    there, back = reduce_line(TM35, *ALAND_LINE), reduce_line(TM35, *ALAND_LINE[::-1])
    assert 0.5e-6 < abs(short.jhs_line_scale(TM35, *ALAND_LINE) - there.scale) < 2.5e-6
    assert short.jhs_arc_to_chord_arcsec(TM35, *ALAND_LINE) == pytest.approx(
        (there.arc_to_chord_arcsec, back.arc_to_chord_arcsec), abs=0.03
    )
    scales = TM35.factors(*np.linspace(*ALAND_LINE, 3).T).scale
    assert short.simpson_scale(*scales) == pytest.approx(there.scale, abs=1e-8)
    with pytest.raises(InputError, match="transverse Mercator"):
        short.jhs_arc_to_chord_arcsec(LEST, *TALLINN_LINE)


def test_compass_terms_west_of_the_meridian():
    convergence = TM35.factors(*ALAND_LINE[0]).convergence_deg
    assert short.nak_deg(convergence) == pytest.approx(6.2255082, abs=1e-7)
    assert short.kok_deg(convergence, 8) == pytest.approx(14.2255082, abs=1e-7)
