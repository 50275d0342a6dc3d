"""A layer of the project that is to be converted."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

import qgis.core
from qgis.core import QgsCoordinateReferenceSystem, QgsPathResolver, QgsReadWriteContext

from ..layers.dependencies import DATABASES, virtual_definition
from ..layers.ogr_source import is_query
from .elements import Element

_IN_FILES = ("ogr", "gdal", "delimitedtext", "gpx")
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
    """Like ``data``, but with the filter. None if there is no filter, or if it is a query."""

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
        """``data`` is then the query's rows."""
        return is_query(self.filter)

    @property
    def query(self) -> str:
        """Of a virtual layer."""
        return str(virtual_definition(self.source).query())


def relative_source(layer: OldLayer, resolver: QgsPathResolver) -> str:
    """As a project in another place has to name it."""
    return with_paths(layer.element, layer.source, resolver, relative=True)


def with_paths(element: Element, source: str, resolver: QgsPathResolver, *, relative: bool) -> str:
    """Each kind of layer knows where its providers' sources have paths."""
    kind, context = getattr(qgis.core, _CLASSES.get(element.get("type", ""), ""), None), QgsReadWriteContext()
    provider = element.findtext("provider") or ""
    if kind is None or provider == "memory" or is_on_the_web(provider, source):
        return source
    context.setPathResolver(resolver)
    empty = kind()
    if not relative:
        return str(empty.decodedSource(source, provider, context))
    empty.setProviderType(provider)
    return str(empty.encodedSource(source, context))


def is_on_the_web(provider: str, source: str) -> bool:
    """A filter or a query may hold a web address too."""
    if provider in (*DATABASES, "spatialite", "virtual", "memory"):
        return False
    return bool(_ON_THE_WEB.search(re.split("[|?]", source)[0] if provider in _IN_FILES else source))
