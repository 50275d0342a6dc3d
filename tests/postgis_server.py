"""A PostGIS server of the tests' own. It listens only on a unix socket in its temporary folder."""

import itertools
import os
import shutil
import subprocess
import tempfile
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
from qgis.core import QgsDataSourceUri, QgsProcessingUtils, QgsVectorLayer


class Database:
    def __init__(self, folder, name, user="owner"):
        self.folder, self.name, self.user = folder, name, user

    def connect(self):
        import psycopg2

        connection = psycopg2.connect(host=self.folder, dbname=self.name, user=self.user)
        connection.autocommit = True
        return connection

    def sql(self, statement):
        with closing(self.connect()) as connection, connection.cursor() as cursor:
            cursor.execute(statement)
            return list(cursor) if cursor.description else []

    def uri(self, table, geometry="geom", key="", schema="public"):
        uri = QgsDataSourceUri()
        uri.setConnection(self.folder, "5432", self.name, self.user, "")
        uri.setDataSource(schema, table, geometry, "", key)
        return uri

    def output(self, table):
        """As "Save to Database Table…" gives it. tests/desktop takes it from that dialog itself."""
        return QgsProcessingUtils.encodeProviderKeyAndUri("postgres", self.uri(table).uri())

    def layer(self, table, **parts):
        layer = QgsVectorLayer(self.uri(table, **parts).uri(), "stored", "postgres")
        assert layer.isValid()
        return layer

    def tables(self):
        query = "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> 'spatial_ref_sys'"
        return sorted(name for (name,) in self.sql(query))


class Server:
    def __init__(self, folder):
        self._folder, self._numbers = folder, itertools.count()
        Database(folder, "template1").sql("CREATE EXTENSION postgis")

    def new_database(self):
        name = f"test{next(self._numbers)}"
        Database(self._folder, "postgres").sql(f"CREATE DATABASE {name}")
        return Database(self._folder, name)


@contextmanager
def started_server():
    extensions = sorted(Path("/usr/share/postgresql").glob("*/extension/postgis.control"))
    programs = Path("/usr/lib/postgresql", extensions[-1].parts[4], "bin") if extensions else None
    if programs is None or not (programs / "initdb").exists():
        pytest.skip("PostGIS is not installed: Debian's package is postgresql-postgis")
    # PostgreSQL won't run as root.
    user = "nobody" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory() as folder:
        if user:
            shutil.chown(folder, user)

        def call(program, *arguments):
            command = [programs / program, "-D", f"{folder}/data", *arguments]
            subprocess.run(command, user=user, cwd=folder, env={}, stdout=subprocess.DEVNULL, check=True, timeout=120)

        call("initdb", "-U", "owner", "-A", "trust", "-E", "UTF8", "--no-sync")
        options = f"-c listen_addresses='' -k {folder} -c fsync=off -c max_wal_size=200MB"
        call("pg_ctl", "-w", "-l", f"{folder}/log", "-o", options, "start")
        try:
            yield Server(folder)
        finally:
            call("pg_ctl", "-m", "immediate", "stop")
