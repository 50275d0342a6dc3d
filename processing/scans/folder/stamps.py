"""Whether a file is still the same one, also after it has been copied or moved."""

from __future__ import annotations

import zlib
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

_BLOCK_BYTES = 1024**2


@dataclass(frozen=True)
class Stamp:
    """Two stamps are equal if their files have the same content."""

    size: int
    crc32: int
    modified_ns: int = field(default=0, compare=False)


def stamp_of(path: Path, *known: Stamp | None, check_cancelled: Callable[[], None] = lambda: None) -> Stamp:
    """A file with the size and the time of a ``known`` stamp is not read again. It may raise an ``OSError``."""
    status = path.stat()
    for stamp in known:
        if stamp and (stamp.size, stamp.modified_ns) == (status.st_size, status.st_mtime_ns):
            return stamp
    checksum = 0
    with path.open("rb") as stream:
        while block := stream.read(_BLOCK_BYTES):
            check_cancelled()
            checksum = zlib.crc32(block, checksum)
    return Stamp(status.st_size, checksum, status.st_mtime_ns)
