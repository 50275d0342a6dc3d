"""The scans in a folder, and the files that they are placed to."""

from __future__ import annotations

import re
from pathlib import Path

from ...core import own_systems
from ...core.systems.own.names import file_stem, is_own_choice
from ...processing.framework.parameters import ALL_SYSTEMS

SUFFIXES = (".tif", ".tiff", ".jpg", ".jpeg", ".png", ".gif", ".bmp", ".jp2", ".webp")


def output_name(scan: Path, target: str) -> str:
    return scan.stem + _ending(target)


def _ending(target: str) -> str:
    return f"_{file_stem(target) if is_own_choice(target) else target}.tif"


def next_scan(scan: Path) -> Path | None:
    """In the order of a file manager, where 2 comes before 10. Our own outputs are passed over."""
    outputs = tuple(map(_ending, (*ALL_SYSTEMS, *(system.name for system in own_systems()))))
    later = [
        path
        for path in scan.parent.glob("[!.]*")
        if path.suffix.lower() in SUFFIXES and not path.name.endswith(outputs) and _order(path) > _order(scan)
    ]
    return next((path for path in sorted(later, key=_order) if path.is_file()), None)


def _order(path: Path) -> tuple[str, str]:
    return re.sub(r"\d+", lambda number: number[0].zfill(20), path.name.casefold()), path.name
