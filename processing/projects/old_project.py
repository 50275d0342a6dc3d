"""The project that is to be converted, with its layers' data opened. All of this runs on the main thread."""

from __future__ import annotations

import os
import re
import shutil
from dataclasses import dataclass, field
from enum import Enum, auto
from pathlib import Path
from typing import Any

import qgis.core
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsMapLayer,
    QgsPathResolver,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread

from ...core import InputError
from ...core.language import tr
from ..crs.matching import is_defined, wkt_of
from ..crs.stated_crs import layer_crs
from ..layers.dependencies import DATABASES, places_in, virtual_definition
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


class LayerKind(Enum):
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
    kind: LayerKind = LayerKind.OTHER
    data: Any = None
    """Its table or its raster alone, without a filter, joins or virtual fields. Layers of the same data share it."""
    filter: str = ""
    filtered: Any = None
    """The source of the rows of ``data`` that pass the filter. None if there is no filter, or if it is a query."""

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
    def is_query(self) -> bool:
        """A file's filter may be a whole statement, with other fields than its table has. ``data`` is then its rows."""
        return self.filter.lstrip().lower().startswith("select ")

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
    if kind is None or provider == "memory" or _is_on_the_web(provider, source):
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
        # Save asks for a name only if that is null, and not if it is just empty.
        project.setFileName(name or None)
        # QGIS writes its window's title when this changes.
        project.setDirty(not is_dirty)
        project.setDirty(is_dirty)
        shutil.rmtree(copy.parent, ignore_errors=True)


class _Opener:
    def __init__(self, context: QgsProcessingContext, project: QgsProject | None) -> None:
        """``project`` has the features of the temporary layers."""
        self._store, self._project = context.temporaryLayerStore(), project
        self._shared: dict[tuple[str, ...], QgsMapLayer] = {}

    def open(self, layer: OldLayer) -> LayerKind:
        """It gives the layer its data, if that is of a kind which is converted."""
        kind = layer.element.get("type")
        if layer.element.get("embedded") == "1":
            return LayerKind.EMBEDDED
        if kind in ("annotation", "group"):
            return LayerKind.ANNOTATIONS if kind == "annotation" else LayerKind.GROUP
        if _is_on_the_web(layer.provider, layer.source):
            return LayerKind.WEB
        if layer.provider == "virtual" and _reads_the_project(layer.source):
            return LayerKind.VIRTUAL
        if kind == "vector" and layer.provider in _COPIED:
            return self._open_vectors(layer)
        return self._open_raster(layer) if layer.provider == "gdal" else LayerKind.OTHER

    def _open_raster(self, layer: OldLayer) -> LayerKind:
        options = QgsRasterLayer.LayerOptions(False)
        options.skipCrsValidation = True
        # Opened at once, it would be given a style, for which GDAL writes statistics beside the user's file.
        raster = QgsRasterLayer(layer.source, layer.name, "", options)
        raster.setDataProvider("gdal", QgsDataProvider.ProviderOptions())
        if not raster.isValid():
            return LayerKind.MISSING
        layer.data = self._keep(layer, raster, "")
        return LayerKind.RASTER

    def _open_vectors(self, layer: OldLayer) -> LayerKind:
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = options.forceReadOnly = True
        table = QgsVectorLayer(layer.source, layer.name, layer.provider, options)
        if not table.isValid():
            return LayerKind.MISSING
        layer.filter = table.subsetString()
        if layer.provider == "memory" and self._project and (live := self._project.mapLayer(layer.id)):
            table.dataProvider().handlePostCloneOperations(live.dataProvider())
            layer.filter = live.subsetString()
        encoding = layer.element.find("provider[@encoding]")
        if encoding is not None and encoding.get("encoding"):
            table.setProviderEncoding(encoding.get("encoding"))
        if layer.is_query:
            layer.data = self._keep(layer, table, "")
            return LayerKind.VECTOR
        table.setSubsetString("")
        layer.data = table = self._keep(layer, table, table.dataProvider().encoding())
        if layer.filter:
            table.setSubsetString(layer.filter)
            layer.filtered = table.dataProvider().featureSource()
            table.setSubsetString("")
        return LayerKind.VECTOR

    def _keep(self, layer: OldLayer, data: QgsMapLayer, encoding: str) -> QgsMapLayer:
        """The project's CRS for the layer comes before the data's own."""
        # A temporary layer without a CRS would claim to be in WGS 84.
        if not is_defined(layer.crs) and layer.provider != "memory":
            layer.crs = layer_crs(data)
        data.setCrs(layer.crs)
        key = layer.provider, _address(layer, data), encoding, wkt_of(layer.crs)
        if key not in self._shared:
            self._shared[key] = self._store.addMapLayer(data)
        return self._shared[key]


def _address(layer: OldLayer, data: QgsMapLayer) -> str:
    """The same for the same data, however a source spells it."""
    if layer.provider != "ogr":
        return layer.id if layer.provider == "memory" else str(data.source())
    parts = QgsProviderRegistry.instance().decodeUri("ogr", data.source())
    if data.storageType() in ("GPKG", "ESRI Shapefile") and Path(parts["path"]).suffix.lower() in (".gpkg", ".shp"):
        table = next(places_in("ogr", data.source())).table if data.storageType() == "GPKG" else ""
        parts |= {"path": os.path.realpath(parts["path"]), "layerName": table, "layerId": 0}
    return str(sorted((key, str(value)) for key, value in parts.items() if value))


def _is_on_the_web(provider: str, source: str) -> bool:
    """A filter or a query may hold a web address too."""
    if provider in (*DATABASES, "spatialite", "virtual", "memory"):
        return False
    return bool(_ON_THE_WEB.search(re.split("[|?]", source)[0] if provider in (*_COPIED, "gdal") else source))


def _reads_the_project(source: str) -> bool:
    """Whether a virtual layer does. Else it opens its own files, and is copied like a table."""
    sources = virtual_definition(source).sourceLayers()
    return not sources or any(one.isReferenced() for one in sources)
