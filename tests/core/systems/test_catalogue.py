"""Finding a system by its name or its code."""

import pytest

from gauss_lambert.core import InputError, UnknownSystemError, get_system


def test_names_and_codes():
    assert get_system(" l-est97 ").name == get_system("epsg:3301").name == "L-EST97"
    assert get_system("EPSG:2393").name == "YKJ"
    with pytest.raises(UnknownSystemError, match=r"'LEST97'.*L-EST97"):
        get_system("LEST97")
    with pytest.raises(InputError, match="degrees"):
        get_system("WGS84").factors(25, 59)


def test_codes_that_are_newer_than_the_oldest_qgis():
    found = [get_system(f"EPSG:{code}").name for code in (10689, 10690, 10699, 10702)]
    assert found == ["ETRS89", "ETRS89", "ETRS-TM34", "ETRS-TM36"]
