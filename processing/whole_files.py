"""Putting a data file in place whole, or not at all."""

from __future__ import annotations

import os
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ..core.errors import StorageError
from ..core.language import tr

# A draft lives for a fraction of a second. An older one was left by a run that was killed.
_STALE_S = 600


def write_whole(path: Path, content: bytes, move: Callable[[Path, Path], object] | None = None) -> None:
    """The file that is there stays untouched until the new one is on the disk and has been read back.

    ``move`` renames the draft, where a plain rename is not patient enough.
    """
    draft = path.with_name(f"{path.name}.{os.getpid()}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        _clear_stale_drafts(path)
        with draft.open("wb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if draft.read_bytes() != content:
            raise OSError(tr("it reads back changed"))
        (move or Path.replace)(draft, path)
    except OSError as error:
        raise StorageError(
            tr(
                "{path} could not be written ({cause}). The file that was there, if any, is as it was.",
                path=path,
                cause=error.strerror or error,
            )
        ) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def _clear_stale_drafts(path: Path) -> None:
    for draft in path.parent.glob(f"{path.name}.[0-9]*.part"):
        with suppress(OSError):
            if time.time() - draft.stat().st_mtime > _STALE_S:
                draft.unlink()
