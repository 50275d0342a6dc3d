"""The project that is to be converted, with its layers' data opened. All of this runs on the main thread."""

from __future__ import annotations

import re
import shutil
from dataclasses import dataclass, field
from enum import Enum, auto
from pathlib import Path
from typing import Any

import qgis.core
from qgis.core import (
    Qgis,
    QgsAbstractFeatureSource,
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsMapLayer,
    QgsPathResolver,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread

from ...core import InputError
from ...core.language import tr
from ..crs.matching import is_defined, wkt_of
from ..crs.stated_crs import layer_crs
from ..layers.dependencies import DATABASES, virtual_definition
from .document import Document
from .elements import Element, crs_in

_COPIED = ("ogr", "delimitedtext", "gpx", "memory", "spatialite", "virtual", *DATABASES)
_ON_THE_WEB = re.compile(r"\b(https?|ftp)(://|%3A)|^/vsi(curl|s3|gs|az|adls|oss|swift)", re.IGNORECASE)
_CLASSES = {
    "vector": "QgsVectorLayer",
    "raster": "QgsRasterLayer",
    "mesh": "QgsMeshLayer",
    "vector-tile": "QgsVectorTileLayer",
    "point-cloud": "QgsPointCloudLayer",
    "tiled-scene": "QgsTiledSceneLayer",
}


class Kind(Enum):
    VECTOR = auto()
    RASTER = auto()
    ANNOTATIONS = auto()
    GROUP = auto()
    """A group that is drawn as one layer."""
    VIRTUAL = auto()
    """A query over other layers of the project."""
    WEB = auto()
    MISSING = auto()
    EMBEDDED = auto()
    OTHER = auto()
    """Such as a mesh or a point cloud."""


@dataclass(eq=False)
class OldLayer:
    element: Element
    source: str
    """With its whole path."""
    crs: QgsCoordinateReferenceSystem
    kind: Kind = Kind.OTHER
    data: Any = None
    """Its table or its raster alone, without a filter, joins or virtual fields. Layers of the same data share it."""
    filter: str = ""
    filtered: QgsAbstractFeatureSource | None = None
    """The rows of ``data`` that pass the filter."""

    @property
    def id(self) -> str:
        return self.element.findtext("id") or self.element.get("id") or ""

    @property
    def name(self) -> str:
        return self.element.findtext("layername") or self.id

    @property
    def provider(self) -> str:
        return self.element.findtext("provider") or ""

    @property
    def query(self) -> str:
        """Of a virtual layer."""
        return str(virtual_definition(self.source).query())


@dataclass
class OldProject:
    document: Document
    is_open: bool
    layers: list[OldLayer] = field(default_factory=list)
    """In the order of the layer tree."""
    files: list[str] = field(default_factory=list)
    """Its own and the open project's, which no output may replace."""
    has_unsaved_changes: bool = False


def open_project(path: str, context: QgsProcessingContext) -> OldProject:
    """Without a path, the open project as it is now, saved or not."""
    project = context.project()
    open_file = project.absoluteFilePath() if project else ""
    if path:
        file = Path(path).absolute()
        old = OldProject(Document(file, file), False, files=[str(file), open_file])
        old.has_unsaved_changes = bool(open_file) and file == Path(open_file) and project.isDirty()
    else:
        old = OldProject(_as_it_is_now(project), True, files=[open_file])
    root, opener = old.document.root, _Opener(context, project if old.is_open else None)
    order = [node.get("id") for node in root.iter("layer-tree-layer")]
    for element in root.findall("projectlayers/maplayer"):
        source = _with_paths(element, element.findtext("datasource") or "", old.document.resolver, relative=False)
        old.layers.append(layer := OldLayer(element, source, crs_in(element.find("srs"))))
        layer.kind = opener.open(layer)
    old.layers.sort(key=lambda one: order.index(one.id) if one.id in order else len(order))
    return old


def relative_source(layer: OldLayer, resolver: QgsPathResolver) -> str:
    """As a project in another place has to name it."""
    return _with_paths(layer.element, layer.source, resolver, relative=True)


def _with_paths(element: Element, source: str, resolver: QgsPathResolver, *, relative: bool) -> str:
    """Each kind of layer knows where its providers' sources have paths."""
    kind, context = getattr(qgis.core, _CLASSES.get(element.get("type", ""), ""), None), QgsReadWriteContext()
    provider = element.findtext("provider") or ""
    if kind is None or provider == "memory" or (provider != "virtual" and _ON_THE_WEB.search(source)):
        return source
    context.setPathResolver(resolver)
    empty = kind()
    if not relative:
        return str(empty.decodedSource(source, provider, context))
    empty.setProviderType(provider)
    return str(empty.encodedSource(source, context))


def _as_it_is_now(project: QgsProject | None) -> Document:
    if project is None or not project.mapLayers():
        raise InputError(tr("No project with layers is open. Open one, or choose its file."))
    if project.thread() != QThread.currentThread():
        raise InputError(tr("The open project can't be read from here. Save it, and choose its file."))
    edited = [
        one.name() for one in project.mapLayers().values() if isinstance(one, QgsVectorLayer) and one.isModified()
    ]
    if edited:
        raise InputError(tr("Save or discard the edits of these layers first: {names}.", names=", ".join(edited)))
    copy = Path(QgsProcessingUtils.generateTempFilename("open.qgz"))
    home = Path(project.absoluteFilePath()) if project.absoluteFilePath() else None
    # QGIS can only "save as", so all that this changes is put back.
    name, paths, is_dirty = project.fileName(), project.filePathStorage(), project.isDirty()
    try:
        project.setFilePathStorage(Qgis.FilePathType.Absolute)
        if not project.write(str(copy)):
            raise InputError(tr("QGIS could not make a copy of the open project. {cause}", cause=project.error()))
        return Document(copy, home)
    finally:
        project.setFilePathStorage(paths)
        project.setFileName(name)
        project.setDirty(is_dirty)
        shutil.rmtree(copy.parent, ignore_errors=True)


class _Opener:
    def __init__(self, context: QgsProcessingContext, project: QgsProject | None) -> None:
        """``project`` has the features of the temporary layers."""
        self._store, self._project = context.temporaryLayerStore(), project
        self._shared: dict[tuple[str, ...], QgsMapLayer] = {}

    def open(self, layer: OldLayer) -> Kind:
        """It gives the layer its data, if that is of a kind which is converted."""
        kind = layer.element.get("type")
        if layer.element.get("embedded") == "1":
            return Kind.EMBEDDED
        if kind in ("annotation", "group"):
            return Kind.ANNOTATIONS if kind == "annotation" else Kind.GROUP
        if _ON_THE_WEB.search(layer.source) and layer.provider not in (*DATABASES, "virtual"):
            return Kind.WEB
        if layer.provider == "virtual" and _reads_the_project(layer.source):
            return Kind.VIRTUAL
        if kind == "vector" and layer.provider in _COPIED:
            return self._open_vectors(layer)
        return self._open_raster(layer) if layer.provider == "gdal" else Kind.OTHER

    def _open_raster(self, layer: OldLayer) -> Kind:
        options = QgsRasterLayer.LayerOptions(False)
        options.skipCrsValidation = True
        # Opened at once, it would be given a style, for which GDAL writes statistics beside the user's file.
        raster = QgsRasterLayer(layer.source, layer.name, "", options)
        raster.setDataProvider("gdal", QgsDataProvider.ProviderOptions())
        if not raster.isValid():
            return Kind.MISSING
        layer.data = self._keep(layer, raster, "")
        return Kind.RASTER

    def _open_vectors(self, layer: OldLayer) -> Kind:
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = options.forceReadOnly = True
        table = QgsVectorLayer(layer.source, layer.name, layer.provider, options)
        if not table.isValid():
            return Kind.MISSING
        layer.filter = table.subsetString()
        if layer.provider == "memory" and self._project and (live := self._project.mapLayer(layer.id)):
            table.dataProvider().handlePostCloneOperations(live.dataProvider())
            layer.filter = live.subsetString()
        encoding = layer.element.find("provider[@encoding]")
        if encoding is not None and encoding.get("encoding"):
            table.setProviderEncoding(encoding.get("encoding"))
        if is_query(layer.filter):
            layer.data = self._keep(layer, table, "")
            return Kind.VECTOR
        table.setSubsetString("")
        layer.data = table = self._keep(layer, table, table.dataProvider().encoding())
        if layer.filter:
            table.setSubsetString(layer.filter)
            layer.filtered = table.dataProvider().featureSource()
            table.setSubsetString("")
        return Kind.VECTOR

    def _keep(self, layer: OldLayer, data: QgsMapLayer, encoding: str) -> QgsMapLayer:
        """The project's CRS for the layer comes before the data's own."""
        # A temporary layer without a CRS would claim to be in WGS 84.
        if not is_defined(layer.crs) and layer.provider != "memory":
            layer.crs = layer_crs(data)
        data.setCrs(layer.crs)
        source = layer.id if layer.provider == "memory" else data.source()
        key = layer.provider, source, encoding, wkt_of(layer.crs)
        if key not in self._shared:
            self._shared[key] = self._store.addMapLayer(data)
        return self._shared[key]


def is_query(filter_text: str) -> bool:
    """A file's filter may be a whole statement, with other fields than its table has."""
    return filter_text.lstrip().lower().startswith("select ")


def _reads_the_project(source: str) -> bool:
    """Whether a virtual layer does. Else it opens its own files, and is copied like a table."""
    sources = virtual_definition(source).sourceLayers()
    return not sources or any(one.isReferenced() for one in sources)
