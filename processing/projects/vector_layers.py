"""The vector layers of a project, as the tables of one GeoPackage."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingFeatureSource, QgsRectangle, QgsWkbTypes

from ...core.language import spaced, tr
from ..coordinates.package_tables import fill_table, new_table_name, rejected_table
from ..crs.area_checks import check_area
from ..crs.conversion import Conversion
from ..framework.inputs import source_text
from ..framework.job import Job
from ..layers.batches import Rows, whereabouts
from ..layers.dependencies import DATABASES
from ..layers.fields import free_name, make_fields
from ..layers.input_layer import InputLayer
from ..layers.values import Column, Kind, kind_of
from ..outputs.drafted import DraftedLayers
from ..outputs.provenance import Provenance
from ..outputs.sink import Sink
from ..outputs.writing.schema import Schema
from .conversions import Conversions
from .elements import Element, child
from .new_project import Outcome
from .old_project import OldLayer


@dataclass(eq=False)
class Table:
    """One for all the layers that show the same data, so that an edit in one still shows in the others."""

    layers: list[OldLayer]
    source: InputLayer
    place: QgsRectangle | None = None
    conversion: Conversion | None = None
    """None for a table without geometry."""
    name: str = ""
    provenance: Provenance | None = None
    count: int = 0
    said: list[str] = field(default_factory=list)

    @property
    def own_key(self) -> str:
        """The field of whole numbers that identifies its rows, if it has one."""
        provider = self.source.layer.dataProvider()
        keys = [provider.fields()[index] for index in provider.pkAttributeIndexes()]
        return keys[0].name() if len(keys) == 1 and kind_of(keys[0]) in (Kind.INTEGER, Kind.LONG) else ""

    @property
    def key(self) -> str:
        """A table of a GeoPackage needs one. If it is new, it holds the ids that the features had in QGIS."""
        return self.own_key or free_name("fid", self.source.fields().names())


def planned_table(job: Job, layers: list[OldLayer], conversions: Conversions) -> Table:
    """It refuses data that can't be converted, before anything is written."""
    data = layers[0].data
    features = QgsProcessingFeatureSource(data, job.context)
    table = Table(layers, InputLayer(features, data, job.warn, job.check_cancelled, job.resources))
    if table.source.wkbType() != QgsWkbTypes.Type.NoGeometry:
        table.place = whereabouts(table.source)
        is_empty_and_unplaced = table.place is None and not layers[0].crs.isValid()
        table.conversion = conversions.for_data(
            conversions.target_crs if is_empty_and_unplaced else layers[0].crs, table.place
        )
        check_area(job, table.source, table.conversion, swap=None)
    return table


def write_table(
    job: Job, package: DraftedLayers, table: Table, crs: QgsCoordinateReferenceSystem, taken: list[str]
) -> None:
    source, conversion = table.source, table.conversion
    table.name = new_table_name(table.layers[0].name, taken)
    schema = Schema(source.stored_fields(), source.wkbType(), crs, key=table.key)
    schema = schema.passing_on(source, takes_table=bool(table.own_key))
    if not table.own_key:
        schema = replace(schema, fields=make_fields({table.key: int}, schema.fields))
    written = package.add_table(schema, table.name)
    sink = written.sink if table.own_key else _WithIds(written.sink)
    if fill_table(job, source, conversion, sink, rejected_table(package, source, table.name, taken)):
        text = tr(
            "Those features are whole, in their old coordinates, in the table '{name}' of {file}.",
            name=taken[-1],
            file=package.destination.path.name,
        )
        job.warn(text)
    steps = [*conversion.description.splitlines(), *conversion.warnings] if conversion else []
    table.provenance = written.provenance = Provenance(
        job.algorithm.id(),
        source_text(source.layer),
        (*steps, *table.said, *job.log.lines),
        conversion.accuracy_m if conversion else None,
    )
    table.count = written.sink.count


class _WithIds(Sink):
    """It fills a table's last field with the ids of the features."""

    def __init__(self, sink: Sink) -> None:
        super().__init__(sink.schema, sink.destination, sink.suffix)
        self._sink = sink

    def _pass_on(self, rows: Rows, geometries: Sequence[bytes], added: Sequence[Column]) -> None:
        self._sink.pass_on(rows, geometries, [[feature.id() for feature in rows.features]])


def outcome_of(table: Table, layer: OldLayer, label_count: int) -> Outcome:
    count, conversion = spaced(table.count), table.conversion
    if conversion is None:
        texts = [tr("Copied, as it has no geometry. Rows: {count}.", count=count)]
    elif conversion.changes_nothing:
        texts = [tr("Copied, as it is in the target system already. Features: {count}.", count=count)]
    else:
        texts = [tr("Converted. Features: {count}.", count=count)]
    if layer.filtered is not None:
        texts.append(tr("The rows that its filter hides are among them."))
    if label_count:
        texts.append(tr("Labels that were placed by hand and have moved: {count}.", count=spaced(label_count)))
    if conversion is None:
        return Outcome(" ".join(texts))
    return Outcome(" ".join(texts), conversion.description, conversion.accuracy_m)


def warn_of_what_a_copy_lacks(job: Job, layer: OldLayer, is_open: bool) -> None:
    if layer.provider in DATABASES or layer.source.upper().startswith(("PG:", "MSSQL:", "OCI:", "MYSQL:", "ODBC:")):
        job.warn(
            tr(
                "It is copied out of its database, without the database's defaults and triggers. Edits in the new "
                "project don't reach the database."
            )
        )
    elif layer.provider == "virtual" or (layer.filter and layer.filtered is None):
        job.warn(tr("It was a query. It now holds the rows that the query gave, and no longer follows its tables."))
    elif layer.provider == "memory" and not is_open:
        job.warn(tr("It is a temporary layer, whose features a project's file does not hold."))
    elif layer.data.storageType() == "DXF":
        job.warn(tr("It is now a table of points, lines or polygons. For a new drawing, run 'Convert a CAD drawing'."))
    if layer.element.find(".//renderer-v2[@type='embeddedSymbol']") is not None:
        job.warn(tr("Its symbols were read from its file, and a GeoPackage has none. Give it a style."))


def source_of(table: Table, package: Path | str, filter_text: str) -> str:
    return f"{package}|layername={table.name}" + (f"|subset={filter_text}" if filter_text else "")


def hide_new_key(table: Table, layer: OldLayer, root: Element) -> None:
    """So that forms, attribute tables and joins show the fields that they did."""
    if table.own_key:
        return
    names = [one.get("name", "") for one in layer.element.findall("fieldConfiguration/field")]
    for join in root.iter("join"):
        if join.get("joinLayerId") == layer.id and join.find("joinFieldsSubset") is None:
            for name in names or table.source.fields().names():
                if name != join.get("joinFieldName"):
                    child(join, "joinFieldsSubset").append(Element("field", name=name))
    for style in (layer.element, *layer.element.iterfind("map-layer-style-manager/map-layer-style/qgis")):
        child(style, "fieldConfiguration").append(entry := Element("field", name=table.key))
        entry.append(Element("editWidget", type="Hidden"))
        columns = child(child(style, "attributetableconfig"), "columns")
        columns.append(Element("column", name=table.key, type="field", hidden="1", width="-1"))
