"""The scans in a folder, and the files that they are placed to."""

from __future__ import annotations

import re
from pathlib import Path

from ...processing.framework.parameters import ALL_SYSTEMS

SUFFIXES = (".tif", ".tiff", ".jpg", ".jpeg", ".png", ".gif", ".bmp", ".jp2", ".webp")
_OUTPUT_ENDINGS = tuple(f"_{system}.tif" for system in ALL_SYSTEMS)


def output_name(scan: Path, target: str) -> str:
    return f"{scan.stem}_{target}.tif"


def next_scan(scan: Path) -> Path | None:
    """In the order of a file manager, where 2 comes before 10. Our own outputs are passed over."""
    later = [
        path
        for path in scan.parent.glob("[!.]*")
        if path.suffix.lower() in SUFFIXES and not path.name.endswith(_OUTPUT_ENDINGS) and _order(path) > _order(scan)
    ]
    return next((path for path in sorted(later, key=_order) if path.is_file()), None)


def _order(path: Path) -> tuple[str, str]:
    return re.sub(r"\d+", lambda number: number[0].zfill(20), path.name.casefold()), path.name
