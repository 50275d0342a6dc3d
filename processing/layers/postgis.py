"""A connection of our own to PostGIS. Unlike QGIS's, it stays one session, and so can hold a transaction."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsCredentials, QgsDataSourceUri

from ...core import InputError
from ...core.language import tr
from .library_errors import class_of_postgres

PREFIX = "PG:"
"""GDAL's way to write a connection, which also marks one among the names of files."""
_CONNECTION_FAILURE = "08006"


class Session:
    """All that it does is in one transaction, which is undone unless it is committed."""

    def __init__(self, store: str) -> None:
        try:
            import psycopg2
        except ImportError:
            raise InputError(tr("Writing to PostGIS needs Python's psycopg2, which this QGIS lacks.")) from None
        self._driver = psycopg2
        with self._errors():
            self._connection = self._connect(store.removeprefix(PREFIX))
            self._connection.set_client_encoding("UTF8")

    def _connect(self, address: str) -> Any:
        uri = QgsDataSourceUri(address)
        expanded = uri.connectionInfo(True)
        try:
            return self._driver.connect(expanded)
        except self._driver.OperationalError:
            # QGIS has asked for a password that is not stored, and keeps the answer until it ends.
            is_known, user, password = QgsCredentials.instance().get(expanded, uri.username(), uri.password())
            if not is_known:
                raise
            connection = self._driver.connect(expanded, user=user, password=password)
            QgsCredentials.instance().put(expanded, user, password)
            return connection

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            yield
        except (self._driver.Error, UnicodeError) as error:
            lines = [line for line in str(error).splitlines() if not line.startswith(("LINE", "HINT", "CONTEXT", " "))]
            # A server that is gone sends no code.
            is_lost = isinstance(error, (self._driver.OperationalError, self._driver.InterfaceError))
            code = getattr(error, "pgcode", None) or (_CONNECTION_FAILURE if is_lost else "")
            raise class_of_postgres(code)(f"PostGIS: {' '.join(lines)}") from None

    def run(self, statement: str) -> list[Any]:
        """Names and texts in it are quoted by ``sql``."""
        with self._errors(), self._connection.cursor() as cursor:
            cursor.execute(statement)
            return list(cursor) if cursor.description else []

    def value(self, statement: str) -> Any:
        rows = self.run(statement)
        return rows[0][0] if rows else None

    def text(self, text: str) -> str:
        """As a literal of SQL, whatever the server makes of backslashes."""
        with self._errors(), self._connection.cursor() as cursor:
            return str(cursor.mogrify("%s", [text]).decode())

    @property
    def database(self) -> Any:
        """The same for any two connections to one database, however they name its server."""
        return self.run("SELECT pg_postmaster_start_time(), current_database()")

    def relation(self, table: str) -> int | None:
        """The number of a table or a view, by its quoted name."""
        number: int | None = self.value(f"SELECT to_regclass({self.text(table)})::oid")
        return number

    def relations_behind(self, query: str) -> set[int]:
        """All that a query reads, through any views. The server locks each of them."""
        self.run(f"SELECT 1 FROM ({query}\n) AS query LIMIT 0")  # nosec
        return {number for (number,) in self.run("SELECT relation FROM pg_locks WHERE pid = pg_backend_pid()")}

    def commit(self) -> None:
        with self._errors():
            self._connection.commit()

    def undo(self) -> None:
        with self._errors():
            self._connection.rollback()

    def close(self) -> None:
        self._connection.close()
