import pytest


@pytest.fixture
def tab(qgis_processing, panel, monkeypatch):
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)
    panel.show_tab("list")
    return panel.list
