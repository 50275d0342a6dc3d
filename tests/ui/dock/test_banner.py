"""The notice about Finland's official files."""

import pytest
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QApplication, QFileDialog

from gauss_lambert.processing.setup import install_data
from gauss_lambert.ui.widgets.controls import select
from support import serving, shared
from ui.driving import enter, press, shown, wait_until


@pytest.fixture
def data(qgis_processing, monkeypatch, tmp_path):
    for variable in "PROJ_USER_WRITABLE_DIRECTORY", "GAUSS_LAMBERT_DATA":
        monkeypatch.setenv(variable, str(tmp_path / "proj"))
    return tmp_path / "proj"


def install(banner, button):
    press(button)
    wait_until(lambda: not banner.run.is_running)


def test_it_is_only_for_finland_and_once_hidden_only_where_it_is_needed(panel):
    def is_shown(*point):
        enter(panel.point, *point)
        return panel.banner.isVisible()

    assert (is_shown(""), is_shown("6589000 542000", "L-EST97", "ETRS-TM35FIN"), is_shown("62 26")) == (
        False,
        False,
        True,
    )
    press(panel.banner.dismiss)
    assert (is_shown("62 26"), is_shown("62 26 100")) == (False, False)
    select(panel.point.heights.source, "N60")
    assert (panel.banner.isVisible(), is_shown("6700000 3210000", "YKJ")) == (True, True)
    assert "2 m instead of 0.1 m" in shown(panel.banner)
    panel.show_tab("line")
    assert not panel.banner.isVisible()


def test_it_downloads_the_files(data, panel, monkeypatch, tmp_path):
    assert "about 2 m" in enter(panel.point, "6700000 3210000", "YKJ")
    for folder, outcome in (tmp_path, "could not be downloaded"), (shared("data/nls"), ""):
        with serving(folder) as url:
            monkeypatch.setattr(install_data, "CDN", url)
            install(panel.banner, panel.banner.download)
        assert (outcome in shown(panel.banner), panel.banner.isVisible()) == (True, bool(outcome))
    assert "about 0.1 m" in shown(panel.point)


def test_it_installs_them_from_a_folder_and_notices_damage(data, panel, monkeypatch, tmp_path):
    enter(panel.point, "6700000 3210000", "YKJ")
    for folder, outcome in ("", "are missing"), (tmp_path, "holds none of the files"), (shared("data/nls"), ""):
        monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_, folder=folder: str(folder))
        install(panel.banner, panel.banner.from_folder)
        assert (outcome in shown(panel.banner), panel.banner.isVisible()) == (True, bool(outcome))
    assert "about 0.1 m" in shown(panel.point)
    (data / "fi_nls_n43_n60.json").write_text("{}")
    QApplication.sendEvent(panel, QEvent(QEvent.Type.Enter))
    assert "is damaged" in shown(panel.banner)
