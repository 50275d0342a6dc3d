"""Reading and changing the small parts of a project's XML: a CRS, a rectangle, an option."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from xml.etree import ElementTree  # nosec B405  (it parses only what QGIS has just written)
from xml.etree.ElementTree import Element  # nosec B405

from qgis.core import QgsCoordinateReferenceSystem, QgsExpression
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ...core.systems.areas import Box

__all__ = ["Element"]
SIDES = ("xmin", "ymin", "xmax", "ymax")
_BY_FIELD, _BY_EXPRESSION = "2", "3"


def for_qgis(element: Element) -> QDomDocument:
    """QGIS's classes read their XML from the only child of the answer."""
    parent, document = Element("parent"), QDomDocument()
    parent.append(element)
    document.setContent(ElementTree.tostring(parent, "unicode"))
    return document


def written_by(write: Callable[[QDomElement, QDomDocument], object]) -> Element:
    """The element that one of QGIS's classes adds to a parent."""
    document = QDomDocument()
    write(document.appendChild(document.createElement("parent")).toElement(), document)
    return ElementTree.fromstring(document.toString(-1))[0]  # nosec B314


def rewrite(element: Element, change: Callable[[str], str]) -> None:
    """Change all that is in an element, as XML."""
    element[:] = ElementTree.fromstring(change(ElementTree.tostring(element, "unicode")))  # nosec B314


def crs_in(holder: Element | None) -> QgsCoordinateReferenceSystem:
    """Invalid if it holds none."""
    crs, definition = QgsCoordinateReferenceSystem(), None if holder is None else holder.find("spatialrefsys")
    if definition is not None:
        document = for_qgis(definition)
        crs.readXml(document.documentElement())
    return crs


def put_crs(holder: Element, crs: QgsCoordinateReferenceSystem) -> None:
    remove(holder, "spatialrefsys")
    holder.append(written_by(crs.writeXml))


def remove(parent: Element, *tags: str) -> None:
    parent[:] = [one for one in parent if one.tag not in tags]


def child(parent: Element, tag: str) -> Element:
    """It is made if there is none."""
    found = parent.find(tag)
    return ElementTree.SubElement(parent, tag) if found is None else found


def number(text: str | None) -> float:
    """NaN for anything else."""
    try:
        return float(text or "")
    except ValueError:
        return float("nan")


def box_in(element: Element, sides: tuple[str, ...] = SIDES) -> Box:
    """QGIS keeps the sides as attributes in some places, and as children in others."""
    return Box(*(number(element.get(side) or element.findtext(side)) for side in sides))


def put_box(element: Element, box: Box) -> None:
    for side, value in zip(SIDES, box):
        if side in element.attrib:
            element.set(side, repr(value))
        else:
            child(element, side).text = repr(value)


def options_of(element: Element) -> dict[str, Element]:
    """The entries of a map of options, by their names."""
    return {one.get("name", ""): one for one in element.findall("Option")}


def properties_in(style: Element) -> Iterator[dict[str, str]]:
    """Each set of settings that come from the data, as expressions by the settings' names."""
    for collection in style.iterfind(".//Option[@name='properties']"):
        texts = {}
        for key, option in options_of(collection).items():
            values = {name: one.get("value", "") for name, one in options_of(option).items()}
            # A setting that is off has no effect. But the auxiliary storage holds nothing else, and may be used again.
            if values.get("active") != "true" and not values.get("field", "").startswith("auxiliary_storage_"):
                continue
            if values.get("type") == _BY_FIELD:
                texts[key] = QgsExpression.quotedColumnRef(values.get("field", ""))
            elif values.get("type") == _BY_EXPRESSION:
                texts[key] = values.get("expression", "")
        yield texts
