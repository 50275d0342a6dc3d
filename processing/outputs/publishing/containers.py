"""GeoPackages and SQLite files that hold other things too. One table is added or replaced, in one transaction."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from osgeo import gdal, ogr

from ....core import InputError
from ....core.language import tr
from ...layers.ogr_source import open_vectors
from ...layers.rasters import gdal_errors
from ..geopackage.finishing import STYLE_NAME
from ..writing.datasets import close_quietly, create_layer
from ..writing.sql import folded, literal, rows_of
from .spatial_index import build_index

_FEATURES_A_CHECK = 500


@dataclass(frozen=True)
class Contents:
    """The names are ``folded``."""

    layers: list[str] = field(default_factory=list)
    kinds: dict[str, str] = field(default_factory=dict)
    """Whether each name in the database is a table, a view or an index."""
    rasters: list[str] = field(default_factory=list)
    has_users_styles: bool = False

    def has(self, table: str) -> bool:
        return folded(table) in self.kinds

    def is_view(self, table: str) -> bool:
        return self.kinds.get(folded(table)) == "view"

    def has_other_than_layer(self, table: str) -> bool:
        name = folded(table)
        return self.has(name) and (self.is_view(name) or name not in self.layers or name == "qgis_projects")

    @property
    def datasets(self) -> list[str]:
        """All that a user has stored here."""
        projects = ["qgis_projects"] if self.has("qgis_projects") else []
        names = dict.fromkeys([*self.layers, *self.rasters, *projects])
        return [name for name in names if name != "layer_styles" or self.has_users_styles]

    @property
    def is_more_than_a_layer(self) -> bool:
        return len(self.datasets) > 1 or any(map(self.has_other_than_layer, self.datasets))


def contents_of(path: Path) -> Contents:
    # In update mode GDAL also opens a GeoPackage that has no vector layer. It writes nothing.
    with _opened(path) as dataset:
        return contents_in(dataset)


def contents_in(dataset: gdal.Dataset) -> Contents:
    with gdal_errors():
        layers = [folded(dataset.GetLayer(index).GetName()) for index in range(dataset.GetLayerCount())]
        if dataset.GetDriver().ShortName not in ("GPKG", "SQLite"):
            return Contents(layers)
        kinds = {folded(name): kind for name, kind in rows_of(dataset, "SELECT name, type FROM sqlite_master")}
        query = "SELECT table_name FROM gpkg_contents WHERE data_type NOT IN ('features', 'attributes', 'aspatial')"
        rasters = [name for (name,) in rows_of(dataset, query)] if "gpkg_contents" in kinds else []
        query = f"SELECT COUNT(*) + 0 FROM layer_styles WHERE styleName <> {literal(STYLE_NAME)}"  # nosec
        return Contents(layers, kinds, rasters, "layer_styles" in kinds and rows_of(dataset, query) != [[0]])


@contextmanager
def _opened(path: Path) -> Iterator[gdal.Dataset]:
    try:
        dataset = open_vectors(str(path), gdal.OF_UPDATE)
    except InputError as error:
        raise InputError(
            tr(
                "{path} can't be opened, perhaps because another program is writing to it. {cause}",
                path=path,
                cause=error,
            )
        ) from None
    try:
        yield dataset
    finally:
        close_quietly(dataset)


@contextmanager
def transaction(path: Path) -> Iterator[gdal.Dataset]:
    """All that is done to the file in the block is stored, or none of it."""
    with _opened(path) as dataset:
        try:
            with gdal_errors():
                dataset.StartTransaction()
            yield dataset
            with gdal_errors():
                dataset.FlushCache()
            with gdal_errors():
                dataset.CommitTransaction()
        except BaseException:
            # As it closes, GDAL would write the new table's count and extent over the old table's.
            for step in (lambda: rows_of(dataset, "PRAGMA query_only = ON"), dataset.RollbackTransaction):
                with suppress(InputError), gdal_errors():
                    step()
            raise


def copy_table(
    draft: Path, name: str, container: gdal.Dataset, options: list[str], check_cancelled: Callable[[], None]
) -> None:
    """A table of the draft replaces the one of its name."""
    if contents_in(container).has_other_than_layer(name):
        raise InputError(tr("'{table}' in it is not a layer that can be replaced.", table=name))
    with _opened(draft) as source:
        table = source.GetLayerByName(name)
        with gdal_errors():
            for index in reversed(range(container.GetLayerCount())):
                if folded(container.GetLayer(index).GetName()) == folded(name):
                    container.DeleteLayer(index)
        is_indexed = container.GetDriver().ShortName == "GPKG" and table.GetGeomType() != ogr.wkbNone
        options = [*options, "SPATIAL_INDEX=NO"] if is_indexed else options
        copy = create_layer(container, name, table.GetSpatialRef(), table.GetGeomType(), options)
        with gdal_errors():
            for definition in table.schema:
                copy.CreateField(definition)
        row, same_order = ogr.Feature(copy.GetLayerDefn()), list(range(len(table.schema)))
        with gdal_errors():
            for count, feature in enumerate(table):
                row.SetFromWithMap(feature, True, same_order)
                row.SetFID(feature.GetFID())
                if copy.CreateFeature(row) != ogr.OGRERR_NONE:
                    raise RuntimeError(tr("the format refuses a feature"))
                if count % _FEATURES_A_CHECK == 0:
                    check_cancelled()
        with gdal_errors():
            copy.SyncToDisk()
        if is_indexed:
            build_index(container, name, copy.GetGeometryColumn(), check_cancelled)
