"""A draft: a folder beside the destination, in which the output is written under its own name.

Whatever GDAL adds to the output lies in that folder too, so nothing of the user's is ever mistaken for it. The folder
holds a lock while its run lives. A draft whose run was killed is cleared by the next run that writes beside it.
"""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

from ....core import InputError
from ....core.errors import StorageError
from ....core.language import tr
from ...layers.library_errors import LibraryError
from ..formats import files_of
from .destinations import Destination, cannot_write, in_use
from .locks import move

_PREFIX = ".gl-draft-"
# A run on another computer can't be seen to have ended, so its draft is left alone for this long.
_A_DAY_MS = 24 * 3600 * 1000
_PROBE_BYTES = 1_000_000


class Draft:
    def __init__(self, destination: Destination) -> None:
        self.destination = destination
        home = destination.real_path.parent
        self._folder = home / f"{_PREFIX}{uuid.uuid4().hex[:8]}"
        self._new_folders = [folder for folder in (home, *home.parents) if not folder.exists()]
        self._lock = _lock_of(self._folder)
        self._is_kept = False
        self.path = self._folder / "new" / destination.real_path.name
        try:
            self.path.parent.mkdir(parents=True)
            if not self._lock.tryLock(0):
                raise OSError(tr("the disk is full or read-only"))
        except OSError as error:
            self.remove()
            raise cannot_write(destination.path, error) from error

    @property
    def files(self) -> list[Path]:
        """The main one last."""
        return sorted(self.path.parent.iterdir(), key=lambda file: (file == self.path, file.name))

    def flush(self) -> None:
        """Wait for the disk. A network drive may only now report that it is full."""
        for file in self.path.parent.rglob("*"):
            if file.is_file():
                with file.open("r+b") as stream:
                    os.fsync(stream.fileno())

    @contextmanager
    def filling(self) -> Iterator[None]:
        """Name the file in any failure, and tell the disk's failures from the format's, as their remedies differ."""
        try:
            yield
        except (StorageError, OSError) as error:
            raise self.not_whole(error) from None
        except InputError as error:
            text = tr("{path} could not be written. {cause}", path=self.destination.path, cause=error)
            if not isinstance(error, LibraryError):
                raise InputError(text) from None
            if self.lack_of_room():
                raise self.not_whole(error) from None
            advice = tr(
                "The disk has room, so the format probably can't take a field or a value of this layer. Change that, "
                "or choose another format."
            )
            raise InputError(f"{text}\n{advice}") from None

    def not_whole(self, cause: Exception) -> StorageError:
        text = tr(
            "{path} could not be written whole. Is the disk full? {cause}", path=self.destination.path, cause=cause
        )
        return StorageError(text)

    def lack_of_room(self) -> StorageError | None:
        """Whether the draft's largest file can still grow. GDAL's own words for a full disk seldom name it."""
        if self._is_kept:
            return None
        try:
            files = [file for file in self.path.parent.rglob("*") if file.is_file()]
            _try_to_grow(max(files, key=os.path.getsize, default=self._folder / "probe"))
        except OSError as error:
            return cannot_write(self.destination.path, error)
        return None

    def check_names_are_free(self) -> None:
        """A new roads.shp brings a roads.dbf, and the user may have a table of that name."""
        target = self.destination.real_path
        replaceable = {os.path.normcase(file.name) for file in files_of(target, self.destination.format)}
        for file in self.files:
            if target.with_name(file.name).exists() and os.path.normcase(file.name) not in replaceable:
                raise InputError(
                    tr(
                        "Writing {path} would overwrite {name}, which is not a part of an older output. Move that "
                        "file, or choose another name.",
                        path=target,
                        name=file.name,
                    )
                )

    def publish(self) -> None:
        """Take the old output's place, sidecars and all. If that fails, the old output is as it was."""
        target, new, aside = self.destination.real_path, self.files, self._folder / "old"
        old = files_of(target, self.destination.format)
        self.check_names_are_free()
        if target.is_file():
            with suppress(OSError):
                shutil.copymode(target, self.path)
        # One rename replaces a single file. Of several, the main one leaves first and arrives last, so that no
        # program ever opens a mixture of old and new parts.
        is_single = len(new) == 1 and self.path.is_file()
        moves = [(file, aside / file.name) for file in old if not (is_single and file == target)]
        moves += [(file, target.with_name(file.name)) for file in new]
        done: list[tuple[Path, Path]] = []
        try:
            aside.mkdir()
            for start, end in moves:
                move(start, end)
                done.append((start, end))
        except OSError as error:
            for start, end in reversed(done):
                with suppress(OSError):
                    move(end, start)
            raise in_use(target, error) from error

    def keep(self) -> Path:
        """Leave a whole result that could not be published where the user can find it."""
        self._is_kept = True
        self._lock.unlock()
        visible = self._folder.with_name(f"{self.path.stem}-result-{self._folder.name[-8:]}")
        try:
            self.path.parent.rename(visible)
        except OSError:
            return self.path
        with suppress(OSError):
            (self._folder / "old").rmdir()
        with suppress(OSError):
            self._folder.rmdir()
        return visible / self.path.name

    def remove(self) -> None:
        if self._is_kept:
            return
        _remove(self._folder, self._lock)
        for folder in self._new_folders:
            with suppress(OSError):
                folder.rmdir()


def _try_to_grow(file: Path) -> None:
    """The file is left as it was, and one that was not there is removed."""
    size = file.stat().st_size if file.exists() else None
    try:
        with file.open("ab") as stream:
            stream.write(bytes(_PROBE_BYTES))
    finally:
        with suppress(OSError):
            file.unlink() if size is None else os.truncate(file, size)


def _lock_of(folder: Path) -> QLockFile:
    lock = QLockFile(str(folder / "lock"))
    lock.setStaleLockTime(_A_DAY_MS)
    return lock


def _remove(folder: Path, lock: QLockFile) -> None:
    for part in ("old", "new"):
        shutil.rmtree(folder / part, ignore_errors=True)
    lock.unlock()
    with suppress(OSError):
        folder.rmdir()
    if (folder / "new").exists():
        # Windows still holds a file. An empty lock grows stale, and then another run clears the folder.
        with suppress(OSError):
            (folder / "lock").touch()


def clear_stale_drafts(home: Path) -> None:
    for folder in home.glob(f"{_PREFIX}*"):
        lock = _lock_of(folder)
        if (folder / "lock").is_file() and lock.tryLock(0):
            with suppress(OSError):
                _finish_publishing(folder)
                _remove(folder, lock)


def _finish_publishing(folder: Path) -> None:
    """A run that was killed between two renames had already checked its draft, so the rest of it goes in place."""
    old, new = (sorted((folder / part).glob("*")) for part in ("old", "new"))
    for file in new if old else ():
        if (folder.parent / file.name).exists():
            # The old output had not all been moved away, or the name is in use again. Nothing is deleted.
            for back in old:
                if not (folder.parent / back.name).exists():
                    back.replace(folder.parent / back.name)
            (folder / "old").rmdir()
            return
    for file in new if old else ():
        file.replace(folder.parent / file.name)
