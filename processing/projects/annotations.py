"""Annotations: the items of annotation layers, and the older balloons."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...core.language import spaced, tr
from ...core.wkb import Vertices
from ..crs.conversion import Conversion
from ..framework.job import Job
from ..layers.geometry import geometry_from
from .conversions import Conversions
from .elements import Element, box_in, child, crs_in, number, put_crs, remove

_SIDES = ("xMin", "yMin", "xMax", "yMax")
_GEOMETRIES = ("wkt", "calloutAnchor")


def move_balloons(job: Job, root: Element, conversions: Conversions) -> int:
    """The answer is how many have moved."""
    count = 0
    for balloon in root.iterfind("Annotations//AnnotationItem[@mapPositionFixed='1']"):
        place = number(balloon.get("mapPosX")), number(balloon.get("mapPosY"))
        if conversion := conversions.for_map(crs_in(balloon), *place):
            balloon.attrib.update(_moved_point(conversion, balloon, "mapPosX", "mapPosY"))
            put_crs(balloon, conversions.target_crs)
            count += 1
        else:
            _warn_of_one_left(job, balloon, conversions)
    return count


def move_items(job: Job, layer: Element, conversions: Conversions) -> int:
    """All of an annotation layer's items move, or none, as they share a CRS. The answer is how many have."""
    crs = crs_in(layer.find("srs"))
    items = layer.findall("items/item")
    changes = [_changes(item, crs, conversions) for item in items]
    if None in changes:
        _warn_of_one_left(job, child(layer, "srs"), conversions, len(items))
        return 0
    for item, change in zip(items, changes):
        item.attrib.update(change or {})
    put_crs(child(layer, "srs"), conversions.target_crs)
    remove(layer, "extent", "wgs84extent")
    return len(items)


def _warn_of_one_left(job: Job, holder: Element, conversions: Conversions, count: int = 1) -> None:
    if not crs_in(holder).isValid():
        put_crs(holder, conversions.map_crs)
    job.warn(tr("{count} of the annotations could not be converted, and keep their old CRS.", count=spaced(count)))


def _changes(item: Element, crs: QgsCoordinateReferenceSystem, conversions: Conversions) -> dict[str, str] | None:
    """The item's new attributes. None if it can't be converted, or is of a kind that we don't know."""
    changes: dict[str, str] = {}
    is_on_the_screen = "RelativeToMapFrame" in item.attrib.values()
    if "x" in item.attrib:
        conversion = conversions.for_map(crs, number(item.get("x")), number(item.get("y")))
        if conversion is None:
            return None
        changes |= _moved_point(conversion, item, "x", "y")
        # A text that ignores the map's rotation and is level was meant to be level.
        if number(item.get("angle", "0")) or item.get("rotationMode") == "RespectMapRotation":
            [turn] = conversions.map_turn_deg((np.array([float(changes["x"])]), np.array([float(changes["y"])])))
            changes["angle"] = f"{number(item.get('angle', '0')) - turn:.3f}"
    if _SIDES[0] in item.attrib and not is_on_the_screen:
        view = conversions.view(crs, box_in(item, _SIDES))
        if view is None:
            return None
        changes.update(zip(_SIDES, map(repr, view.box)))
    for key in filter(item.get, _GEOMETRIES):
        changes[key] = _moved_geometry(item.attrib[key], crs, conversions)
    return changes if (changes or is_on_the_screen) and all(changes.values()) else None


def _moved_point(conversion: Conversion, element: Element, *keys: str) -> dict[str, str]:
    place = conversion(*(np.array([number(element.get(key))]) for key in keys))
    return {key: repr(float(value[0])) for key, value in zip(keys, place)}


def _moved_geometry(wkt: str, crs: QgsCoordinateReferenceSystem, conversions: Conversions) -> str:
    """Empty if it can't be converted."""
    vertices = Vertices([QgsGeometry.fromWkt(wkt).asWkb().data()])
    if not len(vertices.east):
        return wkt
    conversion = conversions.for_map(crs, vertices.east[0], vertices.north[0])
    if conversion is None or not np.isfinite(moved := conversion(vertices.east, vertices.north)).all():
        return ""
    return str(geometry_from(vertices.rewritten(*moved)[0]).asWkt())
