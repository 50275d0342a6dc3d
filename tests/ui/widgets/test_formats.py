"""Putting the sentences of `core` in the dock's words."""

import pytest
from qgis.PyQt.QtCore import QLocale

from gauss_lambert.ui.widgets import formats


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("Give a geoid, good to 0.1 m", "Give a geoid, good to 0,1 m"),
        ("'KKJ2 1.5 m' is not a number", "'KKJ2 1.5 m' is not a number"),
        ("C:\\KKJ2\\a.txt, /data/KKJ2/b.txt, KKJ2.txt", "C:\\KKJ2\\a.txt, /data/KKJ2/b.txt, KKJ2.txt"),
        ("the sheet 63.153, at 58.5° and 2.25 ppm", "the sheet 63.153, at 58,5° and 2,25 ppm"),
    ],
)
def test_decimals_get_qgiss_mark(monkeypatch, sentence, expected):
    monkeypatch.setattr(formats, "QLocale", lambda: QLocale("fi_FI"))
    assert formats.in_words(sentence) == expected
