"""A search of the toolbox must not show two tools of one name."""

import re
from pathlib import Path

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from gauss_lambert.processing.framework import translator


def plain(title):
    """GDAL's "Warp (reproject)" counts as both of its parts."""
    return {part.strip().casefold() for part in [title, *re.split(r"[()]", title)]} - {""}


def titles_of_qgis():
    providers = [QgsApplication.processingRegistry().providerById(name) for name in ("native", "qgis", "gdal")]
    return {algorithm.displayName() for provider in providers for algorithm in provider.algorithms()}


@pytest.mark.parametrize("language", ["en", "et", "fi"])
def test_no_algorithm_shares_a_title_with_one_of_qgis(provider, installed, qgis_app, language):
    english, qgis_words = titles_of_qgis(), QTranslator()
    assert "Reproject layer" in english
    is_translated = qgis_words.load(str(Path(QgsApplication.i18nPath()) / f"qgis_{language}.qm"))
    qgis_app.installTranslator(qgis_words)
    translator.install(language, installed / "i18n")
    try:
        theirs, ours = titles_of_qgis(), [algorithm.displayName() for algorithm in provider.algorithms()]
    finally:
        translator.remove()
        qgis_app.removeTranslator(qgis_words)
    assert (theirs != english) == is_translated
    taken = {name for title in theirs | english for name in plain(title)}
    assert [title for title in ours if title.casefold() in taken] == []
    assert len(set(ours)) == len(ours)
