"""A table through its stages. Until the last, a failure, a cancel or a kill leaves the database as it was."""

from __future__ import annotations

import uuid
from contextlib import suppress

from osgeo import osr
from qgis.core import QgsDataSourceUri, QgsWkbTypes

from ....core import InputError
from ....core.language import tr
from ...layers.library_errors import LibraryError
from ...layers.postgis import Session
from ...layers.rasters import gdal_errors
from ...layers.sql import name
from ..provenance import Provenance
from ..run_log import RunLog
from ..writing.schema import Schema
from .destination import TableDestination
from .table_sink import TableSink

# PostGIS leaves these numbers to its users' own systems.
_OWN_SRIDS = 910_000, 998_999


class DraftedTable:
    def __init__(self, destination: TableDestination, schema: Schema, log: RunLog) -> None:
        self.destination, self._log = destination, log
        self._session = Session(destination.place.store)
        # The table's index and key are named after the draft, and keep those names.
        self._draft = destination.quoted(f"{destination.table[:16]}_{uuid.uuid4().hex[:8]}")
        try:
            self._srid = self._srid_for(schema.reference)
            self.sink = TableSink(self._session, destination, self._draft, schema)
        except InputError:
            self.discard()
            raise

    def _srid_for(self, reference: osr.SpatialReference | None) -> int:
        """A CRS that the database lacks is added to it, as GDAL's tools would add it."""
        if reference is None:
            return 0
        try:
            srid = _registered(self._session, reference) or _register(self._session, reference)
            self._session.commit()
        except LibraryError as error:
            self._session.undo()
            text = tr(
                "The database can't store this CRS, so the table has none (SRID 0). Whoever opens it has to be told "
                "its system. {cause}",
                cause=error,
            )
            self._log.warn(text)
            return 0
        return srid

    def uri(self, kind: QgsWkbTypes.Type | None = None) -> str:
        """As Processing names a table. ``kind`` picks the features of one type of geometry."""
        uri = QgsDataSourceUri(self.destination.connection)
        uri.setDataSource(self.destination.schema, self.destination.table, self.sink.geometry_column, "", self.sink.key)
        if kind is not None:
            uri.setWkbType(kind)
            uri.setSrid(str(self._srid))
        return f"postgres://{uri.uri(False)}"

    def finish(self, provenance: Provenance) -> Provenance:
        self.sink.finish(self._srid)
        warnings = list(self.sink.warnings())
        for warning in warnings:
            self._log.warn(f"{self.destination.title}: {warning}")
        return provenance.with_losses(warnings, 0)

    def publish(self) -> None:
        self.destination.drop_old(self._session)
        self._session.run(f"ALTER TABLE {self._draft} RENAME TO {name(self.destination.table)}")
        self._session.commit()

    def discard(self) -> None:
        self._session.close()


def _registered(session: Session, reference: osr.SpatialReference) -> int:
    authority, code = reference.GetAuthorityName(None), reference.GetAuthorityCode(None) or ""
    if not (authority and code.isdigit()):
        return 0
    query = f"SELECT srid FROM spatial_ref_sys WHERE auth_name = {session.text(authority)} AND auth_srid = {code}"  # nosec
    return int(session.value(query) or 0)


def _register(session: Session, reference: osr.SpatialReference) -> int:
    proj = ""
    try:
        with gdal_errors():
            wkt = reference.ExportToWkt()
    except InputError:
        # A town grid has no form in the older WKT.
        wkt = reference.ExportToWkt(["FORMAT=WKT2_2019"])
    with suppress(InputError), gdal_errors():
        proj = reference.ExportToProj4()
    first, last = _OWN_SRIDS
    session.run("SELECT pg_advisory_xact_lock(hashtext('spatial_ref_sys'))")
    srid = session.value(f"SELECT srid FROM spatial_ref_sys WHERE srtext = {session.text(wkt)}") or session.value(  # nosec
        "INSERT INTO spatial_ref_sys (srid, srtext, proj4text) "  # nosec
        f"SELECT coalesce(max(srid) + 1, {first}), {session.text(wkt)}, {session.text(proj)} "
        f"FROM spatial_ref_sys WHERE srid BETWEEN {first} AND {last} RETURNING srid"
    )
    return int(srid)
