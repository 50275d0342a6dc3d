import pytest
from list_support import CASES

from gauss_lambert.core.lists.unknown_system import read_unknown


@pytest.mark.parametrize(
    ("name", "north", "east", "stated"),
    [
        ("01-lettered-no-header.txt", 61.12345, 25.54321, ""),
        ("02-detached-signs.txt", -21450.3, -8120.55, ""),
        ("04-gradians.txt", 60.3, 25.2, "ETRS89"),
        ("06-title-names-another-crs.txt", 62.24, 25.75, "KKJ"),
        ("07_darwin_core.csv", 60.17, 24.94, ""),
        ("11e_packed.csv", 58.375, 26.725, ""),
        ("14-wkt.csv", -21450.3, -8120.55, ""),
        ("16-dos-finnish.txt", 6905000.1, 3435000.2, ""),
        ("19-infra.tek", 6680120.125, 25498300.25, "ETRS-GK25"),
        ("22-ykj-squares.csv", 6905000, 3435000, ""),
        ("24-hash-separated.csv", 434850, 6902100, ""),
    ],
)
def test_the_numbers_without_a_system(name, north, east, stated):
    found = read_unknown(CASES / name)
    assert (found.north[0], found.east[0]) == pytest.approx((north, east))
    assert {mention.systems[0].name for mention in found.stated} == {stated} - {""}
    assert not [doubt for doubt in found.doubts if "SOURCE" in doubt.settings]
