"""Putting the sentences of `core` in the dock's words."""

import pytest
from qgis.PyQt.QtCore import QLocale

from gauss_lambert.ui.widgets import formats


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("From KKJ2-short to KKJ2, on KKJ, 0.1 m", "From KKJ, zone 2, shortened to KKJ, zone 2, on KKJ, 0,1 m"),
        ("Finland's grid ETRS-GK-zones isn't ETRS-GK25.", "Finland's grid ETRS-GK, mixed zones isn't ETRS-GK25."),
        ("'KKJ2 1.5 m' is not a number", "'KKJ2 1.5 m' is not a number"),
        ("C:\\KKJ2\\a.txt, /data/KKJ2/b.txt, KKJ2.txt", "C:\\KKJ2\\a.txt, /data/KKJ2/b.txt, KKJ2.txt"),
        ("the sheet 63.153, at 58.5° and 2.25 ppm", "the sheet 63.153, at 58,5° and 2,25 ppm"),
    ],
)
def test_ids_get_titles_and_decimals_get_qgiss_mark(monkeypatch, sentence, expected):
    monkeypatch.setattr(formats, "QLocale", lambda: QLocale("fi_FI"))
    assert formats.in_words(sentence) == expected
