"""The symbols that a MapInfo, KML or DXF file holds for each feature. A GeoPackage has no place for them."""

from __future__ import annotations

import re
from collections import defaultdict
from functools import partial

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsObjectCustomProperties,
    QgsReadWriteContext,
    QgsRendererCategory,
    QgsSymbolLayerUtils,
)
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ..framework.job import Job
from .elements import Element, for_qgis, remove, written_by
from .old_layer import OldLayer

_UNIQUE_ID = re.compile(r'id="\{[^"]*"')


def keep_embedded_symbols(job: Job, layer: OldLayer, root: Element) -> None:
    """Each different symbol becomes a category, of the ids of its features. They had no legend, and get none."""
    if layer.element.find("renderer-v2[@type='embeddedSymbol']") is not None:
        for node in root.iter("layer-tree-layer"):
            if node.get("id") == layer.id:
                _hide_legend(node)
    for old in layer.element.findall(".//renderer-v2[@type='embeddedSymbol']"):
        document = for_qgis(old)
        embedded = QgsFeatureRenderer.load(document.documentElement().firstChildElement(), QgsReadWriteContext())
        others = QgsRendererCategory("", embedded.defaultSymbol().clone(), "")
        renderer = QgsCategorizedSymbolRenderer("$id", [*_categories(job, layer), others])
        new = written_by(partial(_save, renderer))
        old.attrib.update(type=new.attrib["type"], attr=new.attrib["attr"])
        old[:] = [*new.findall("categories"), *new.findall("symbols"), *(one for one in old if one.tag != "symbols")]


def _hide_legend(node: Element) -> None:
    document, properties = for_qgis(node), QgsObjectCustomProperties()
    properties.readXml(document.documentElement().firstChildElement())
    properties.setValue("legend/node-order", "empty")
    remove(node, "customproperties")
    node.append(written_by(properties.writeXml))


def _save(renderer: QgsFeatureRenderer, parent: QDomElement, document: QDomDocument) -> None:
    parent.appendChild(renderer.save(document, QgsReadWriteContext()))


def _categories(job: Job, layer: OldLayer) -> list[QgsRendererCategory]:
    symbols, ids = {}, defaultdict(list)
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.EmbeddedSymbols)
    for feature in layer.data.dataProvider().getFeatures(request):
        job.check_cancelled()
        if symbol := feature.embeddedSymbol():
            look = _UNIQUE_ID.sub("", QgsSymbolLayerUtils.symbolProperties(symbol))
            if look not in symbols:
                symbols[look] = symbol.clone()
            ids[look].append(feature.id())
    return [QgsRendererCategory(ids[look], symbols[look], str(number)) for number, look in enumerate(symbols, 1)]
