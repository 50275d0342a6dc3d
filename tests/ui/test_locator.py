"""What the locator offers for names that are not plain."""

import pytest

from gauss_lambert.ui.locator import SheetFilter


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("o35-054-3-4.jpg", ["O-35-54-В-г"]),
        ("O-35-54-B", ["O-35-54-Б", "O-35-54-В"]),
        ("2123 09+12", ["2123 09+2123 12"]),
        ("N-37-4", []),
    ],
)
def test_every_meaning_is_offered_and_shown(text, names):
    results, shown = [], []
    locator = SheetFilter(shown.append, shown.clear)
    locator.resultFetched.connect(lambda result: results.append(type(result)(result)))
    locator.fetchResults(text, None, None)
    for result in results:
        locator.triggerResult(result)
    assert [sheet.name for sheet in shown] == names
    assert names or "only O-34 and O-35" in results[0].displayString
