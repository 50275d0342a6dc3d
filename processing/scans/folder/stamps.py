"""Whether a file is still the same one, also after it has been copied or moved."""

from __future__ import annotations

import hashlib
import zlib
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

_BLOCK_BYTES = 1024**2
_SAMPLES, _SAMPLE_BYTES = 4, 4096


@dataclass(frozen=True)
class Stamp:
    """Two stamps are equal if their files have the same content."""

    size: int
    crc32: int
    modified_ns: int = field(default=0, compare=False)
    sample: str = field(default="", compare=False)
    """A checksum of a few pieces. Uncompressed scans from one archive have the same size, and may have one time."""


def stamp_of(path: Path, *known: Stamp | None, check_cancelled: Callable[[], None] = lambda: None) -> Stamp:
    """A file with the size, time and sample of a ``known`` stamp is not read whole. It may raise an ``OSError``."""
    status = path.stat()
    sample = _sample(path, status.st_size)
    for stamp in known:
        if stamp and (stamp.size, stamp.modified_ns, stamp.sample) == (status.st_size, status.st_mtime_ns, sample):
            return stamp
    checksum = 0
    with path.open("rb") as stream:
        while block := stream.read(_BLOCK_BYTES):
            check_cancelled()
            checksum = zlib.crc32(block, checksum)
    return Stamp(status.st_size, checksum, status.st_mtime_ns, sample)


def _sample(path: Path, size: int) -> str:
    checksum = hashlib.sha256()
    with path.open("rb") as stream:
        for number in range(_SAMPLES):
            stream.seek(size * number // _SAMPLES)
            checksum.update(stream.read(_SAMPLE_BYTES))
    return checksum.hexdigest()[:8]
