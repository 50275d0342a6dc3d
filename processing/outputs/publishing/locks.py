"""Waiting for others: for another run, for a program that writes to a database, and for one that holds a file."""

from __future__ import annotations

import os
import sqlite3
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

from ....core.errors import StorageError
from ....core.language import tr

_POLL_S = 0.05
# Windows's virus scanners, and OneDrive, hold a new file for a moment.
_RENAME_PATIENCE_S = 2.0
# A run on another computer can't be seen to have died. No publishing takes this long.
_STALE_MS = 15 * 60 * 1000


@contextmanager
def turn_to_publish(folder: Path, check_cancelled: Callable[[], None]) -> Iterator[None]:
    """One run at a time, of any QGIS, looks at what a folder holds and changes it."""
    lock = QLockFile(str(folder / ".gl-lock"))
    lock.setStaleLockTime(_STALE_MS)
    while not lock.tryLock(0):
        if lock.error() != QLockFile.LockError.LockFailedError:
            raise StorageError(
                tr("{path} can't be written: {cause}", path=folder, cause=tr("the disk is full or read-only"))
            )
        check_cancelled()
        # QLockFile's own waiting would keep the other run from Python.
        time.sleep(_POLL_S)
    try:
        yield
    finally:
        lock.unlock()


@contextmanager
def while_replaceable(database: Path, may_replace: Callable[[], bool]) -> Iterator[bool]:
    """What ``may_replace`` says of an SQLite file, made to last: no program can store anything in it in the block.

    Windows needs no lock, and could not replace a file that we hold. It refuses to replace one that anybody has open.
    """
    if os.name == "nt":
        yield may_replace()
        return
    with closing(sqlite3.connect(database)) as connection:
        try:
            # A process loses its lock whenever it closes the file in another way, so the file is looked at first.
            version = connection.execute("PRAGMA data_version").fetchall()
            is_replaceable = may_replace()
            connection.execute("BEGIN IMMEDIATE")
            is_unchanged = connection.execute("PRAGMA data_version").fetchall() == version
        except sqlite3.Error as error:
            raise cannot_open(database, error) from None
        yield is_replaceable and is_unchanged


def cannot_open(database: Path, error: Exception) -> StorageError:
    return StorageError(
        tr(
            "{path} can't be opened, perhaps because another program is writing to it. {cause}",
            path=database,
            cause=error,
        )
    )


def move(start: Path, end: Path) -> None:
    deadline = time.monotonic() + _RENAME_PATIENCE_S
    while True:
        try:
            start.replace(end)
            return
        except PermissionError:
            if time.monotonic() >= deadline:
                raise
            time.sleep(_POLL_S)
