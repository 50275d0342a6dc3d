"""Whether a failure of GDAL, SQLite or PostGIS is the storage's, or the library's refusal of what it was given."""

from __future__ import annotations

import errno
import os

from ...core.errors import InputError, StorageError

# SQLite's result codes, each with its text, which is never translated.
_SQLITE_FAILURES = {
    5: "database is locked",
    6: "database table is locked",
    8: "attempt to write a readonly database",
    10: "disk I/O error",
    13: "database or disk is full",
    14: "unable to open database file",
}
# The starts of PostgreSQL's codes: the connection, a read-only server, a deadlock, the server's disk or memory, a
# lock that was not given in time, a shutdown, and the server's files.
_POSTGRES_FAILURES = ("08", "25006", "40", "53", "55P03", "57", "58")
_FAILURE_TEXTS = (
    *_SQLITE_FAILURES.values(),
    *map(os.strerror, (errno.ENOSPC, errno.EFBIG, errno.EIO, errno.EROFS)),
    "server closed the connection",
    "no connection to the server",
)


class LibraryError(InputError):
    """What a library did not take or could not read. It has no advice, as only the caller knows what was meant."""


def class_of_report(*reports: str) -> type[InputError]:
    """For a library's own words, where it gives no code. Most of GDAL's drivers have one number for any failure."""
    return StorageError if any(text in report for text in _FAILURE_TEXTS for report in reports) else LibraryError


def class_of_sqlite(error: Exception) -> type[InputError]:
    # Python gives the code from 3.11. Its lowest byte is the kind of failure.
    code = getattr(error, "sqlite_errorcode", None)
    if code is None:
        return class_of_report(str(error))
    return StorageError if code & 0xFF in _SQLITE_FAILURES else LibraryError


def class_of_postgres(code: str) -> type[InputError]:
    return StorageError if code.startswith(_POSTGRES_FAILURES) else LibraryError
