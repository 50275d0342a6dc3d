"""Where the manual is, for the Help buttons and the menu."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from qgis.core import QgsProcessingUtils

from .resources import ROOT


def page_url(page: str = "guide") -> str:
    """The address of a page, named as its file in docs/ is."""
    return (_folder() / f"{page}.html").as_uri()


def help_url(algorithm_id: str) -> str:
    """The address of the part that is headed with an algorithm's id."""
    from .manual_site import forwarding_page

    return forwarding_page(_folder(), algorithm_id).as_uri()


@cache
def _folder() -> Path:
    """The ZIP brings the pages. A plain clone has only their Markdown, so they are written when first asked for."""
    from .manual_site import write_manual

    if (ROOT / "docs" / "README.html").exists():
        return ROOT / "docs"
    folder = Path(QgsProcessingUtils.tempFolder()) / "gauss_lambert_manual"
    write_manual(ROOT, folder)
    return folder
