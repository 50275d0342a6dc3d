"""A layer that is written to a draft, with a watch on what its format loses."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core import InputError, Transformation
from ...core.language import spaced, tr
from ...core.routes.operation import working_lines
from ...core.wkb import Vertices
from ..layers.batches import Rows
from ..layers.fields import free_name
from ..layers.values import Column, Kind, plain_column
from .checking.losses import Losses
from .checking.placement import Finding, check_placement
from .checking.read_back import can_be_read
from .formats import GEOPACKAGE
from .geopackage.writer import PackageWriter
from .publishing.destinations import Destination
from .publishing.drafts import Draft
from .sink import Sink
from .writing.degrees import WGS84_CODE, ToDegrees
from .writing.schema import Schema
from .writing.table_writer import TableWriter


class FileSink(Sink):
    def __init__(
        self,
        open_table: Callable[[Schema, list[str]], TableWriter],
        draft: Draft,
        schema: Schema,
        context: QgsCoordinateTransformContext,
        encoding: str,
    ) -> None:
        destination = draft.destination
        super().__init__(schema, destination.uri, destination.path.suffix.lower())
        self._draft, self._format, self._context = draft, destination.format, context
        self.options = _layer_options(destination, schema, encoding)
        self._place: tuple[float, float] | None = None
        self._stored = schema if self.suffix != ".csv" else _with_harmless_names(schema)
        self._to_degrees = None
        if self._format.only_wgs84 and schema.has_geometry and schema.crs.authid() != WGS84_CODE:
            self._to_degrees = ToDegrees(schema.crs, context)
            self._stored = replace(schema, crs=QgsCoordinateReferenceSystem(WGS84_CODE))
        with self._draft.filling():
            self.writer = open_table(self._stored, self.options)
        self._losses = Losses(self.suffix, self._format, self._stored, self.options)
        self._guarded = 0

    def _write(self, columns: Sequence[Column], geometries: Sequence[bytes]) -> None:
        with self._draft.filling():
            columns = list(map(plain_column, self.schema.names, self.schema.kinds, columns))
            if self.suffix == ".csv":
                columns = list(map(self._harmless, self.schema.kinds, columns))
            if self._to_degrees:
                geometries = _in_degrees(geometries, self._to_degrees)
            self._losses.watch(columns, geometries)
            self.writer.write(columns, geometries)
        self._note_place(geometries)

    def _pass_on(self, rows: Rows, geometries: Sequence[bytes], added: Sequence[Column]) -> None:
        if rows.table is None or not isinstance(self.writer, PackageWriter):
            super()._pass_on(rows, geometries, added)
            return
        first = len(rows.table.columns)
        with self._draft.filling():
            added = list(map(plain_column, self.schema.names[first:], self.schema.kinds[first:], added))
            self.writer.copy(rows.table, rows.ids, added, geometries)
        self._note_place(geometries)

    def _note_place(self, geometries: Sequence[bytes]) -> None:
        if self._place is None:
            vertices = Vertices(geometries)
            for at in np.flatnonzero(np.isfinite(vertices.east + vertices.north))[:1]:
                self._place = float(vertices.east[at]), float(vertices.north[at])

    def _harmless(self, kind: Kind, values: Column) -> Column:
        from ...core.lists.writing.writer import as_text

        if kind != Kind.TEXT:
            return values
        guarded = [value and as_text(value) for value in values]
        self._guarded += sum(new != old for new, old in zip(guarded, values))
        return guarded

    def findings(self) -> Iterator[Finding]:
        """What the user has to know of the stored layer. It is asked before the file closes."""
        yield from map(Finding, self._field_warnings())
        yield from map(Finding, self._losses.warnings())
        if self._to_degrees:
            yield from _second_conversion(self._to_degrees.operation)
        crs = self.schema.crs
        is_known = self._format.only_wgs84 or (self._format == GEOPACKAGE and crs.authid().startswith("EPSG:"))
        is_measurable = crs.isValid() and self._format.has_geometry and can_be_read(self._format)
        if self._place is not None and is_measurable and not is_known:
            with self._draft.filling():
                yield from check_placement(self.suffix, self._format, self.options, crs, self._place, self._context)

    def _field_warnings(self) -> Iterator[str]:
        pairs = list(enumerate(zip(self._stored.names, self.writer.stored_names)))
        dropped = [
            f"{name} ({spaced(self._losses.filled(index))})"
            for index, (name, stored) in pairs
            if stored is None and self._losses.filled(index)
        ]
        if dropped:
            yield tr(
                "The format has no place for these fields, and loses their values: {names}.", names=", ".join(dropped)
            )
        renamed = [
            f"{name} → {stored}"
            for _, (name, stored) in pairs
            if stored and stored.casefold() not in (name.casefold(), self.writer.old_key_name)
        ]
        if renamed:
            yield tr("The format renames these fields: {names}.", names=", ".join(renamed))
        if self._guarded:
            yield tr(
                "{count} of the texts get an apostrophe before them, so that a spreadsheet won't run them as formulas.",
                count=spaced(self._guarded),
            )

    @property
    def renumbering(self) -> str:
        if not self.writer.old_key_name:
            return ""
        return tr(
            "The field '{key}' has to number the rows, but its values repeat, are missing or are not whole numbers. "
            "The rows have new numbers, and the old values are in the field '{old}'.",
            key=self.schema.key or self._format.key,
            old=self.writer.old_key_name,
        )


def _in_degrees(geometries: Sequence[bytes], to_degrees: ToDegrees) -> list[bytes]:
    vertices = Vertices(geometries)
    longitude, latitude = to_degrees(vertices.east, vertices.north)
    if np.isnan(longitude).any():
        raise InputError(
            tr("The format holds only WGS 84 degrees, and this layer can't be converted to them. Write a GeoPackage.")
        )
    return vertices.rewritten(longitude, latitude)


def _second_conversion(operation: Transformation | None) -> Iterator[Finding]:
    start = tr("The format holds only WGS 84 degrees, so the layer is converted to them as it is written.")
    if operation is None:
        yield Finding(f"{start} {tr('QGIS does that, by the datum shift of the CRS.')}")
    elif operation.accuracy_m:
        lines = working_lines(operation.step_descriptions, operation.accuracy_m)
        yield Finding(" ".join([start, *lines]), operation.accuracy_m)


def _layer_options(destination: Destination, schema: Schema, encoding: str) -> list[str]:
    driver = destination.format.driver
    if destination.format.is_container:
        column = destination.geometry_column or ("geom" if driver == "GPKG" else "GEOMETRY")
        laundering = ["LAUNDER=NO"] if driver == "SQLite" else []
        key = schema.key or destination.format.key
        return [f"GEOMETRY_NAME={free_name(column, schema.names)}", f"FID={key}", *laundering]
    if driver == "ESRI Shapefile" or (driver == "MapInfo File" and encoding != "UTF-8"):
        return [f"ENCODING={encoding}"]
    if driver == "OpenFileGDB":
        return [f"FID={free_name('OBJECTID', schema.names)}", f"GEOMETRY_NAME={free_name('SHAPE', schema.names)}"]
    return []


def _with_harmless_names(schema: Schema) -> Schema:
    from ...core.lists.writing.writer import as_text

    fields = type(schema.fields)()
    for field in schema.fields:
        field.setName(as_text(field.name()))
        fields.append(field)
    return replace(schema, fields=fields)
