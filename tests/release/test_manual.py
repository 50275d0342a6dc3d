"""The manual opens offline, from the ZIP and from a plain clone."""

import re
from html import unescape
from pathlib import Path
from urllib.parse import urldefrag, urljoin

import pytest
from qgis.PyQt.QtCore import QUrl

from gauss_lambert.processing.framework import manual


@pytest.fixture(params=["zip", "clone"])
def folder(request, qgis_app, monkeypatch):
    if request.param == "zip":
        monkeypatch.setattr(manual, "ROOT", request.getfixturevalue("installed"))
    manual._folder.cache_clear()
    folder = file_at(manual.page_url()).parent
    assert (folder == manual.ROOT / "docs") == (request.param == "zip")
    yield folder
    manual._folder.cache_clear()


def file_at(url):
    return Path(QUrl(url).toLocalFile())


def addresses(page):
    found = re.findall(r'(?:href|src)="([^"]*)"', page.read_text(encoding="utf-8"))
    return [urljoin(page.as_uri(), unescape(address)) for address in found]


def opens(url):
    path, anchor = file_at(url), urldefrag(url).fragment
    return path.exists() and (not anchor or f'id="{anchor}"' in path.read_text(encoding="utf-8"))


def test_every_link_anchor_and_picture_is_there(folder):
    links = {(page.name, url) for page in folder.rglob("*.html") for url in addresses(page) if url.startswith("file:")}
    assert sum(url.endswith(".png") for _, url in links) > 0
    assert sorted(link for link in links if not opens(link[1])) == []
    assert not [page for page in folder.rglob("*.html") if 'src="http' in page.read_text(encoding="utf-8")]


def test_each_algorithms_help_leads_to_its_part(folder, provider):
    for algorithm in provider.algorithms():
        [part] = addresses(file_at(manual.help_url(algorithm.name())))
        assert (urldefrag(part).fragment, opens(part)) == (algorithm.name(), True)
