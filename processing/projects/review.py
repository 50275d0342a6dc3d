"""What only a person can judge: texts and fields that may hold old coordinates, or name the old system."""

from __future__ import annotations

import itertools
import re
import textwrap
from collections.abc import Iterator

import numpy as np

from ...core.language import tr, translatable
from ..framework.job import Job
from ..layers.fields import numbers_in
from ..scans.footprint import is_in_degrees
from .conversions import Conversions
from .elements import Element
from .label_places import properties_in
from .layouts import layouts_in
from .old_project import Kind, OldLayer
from .vector_layers import Table

# QGIS's own records, which are converted or hold no expression.
_SKIPPED_TAGS = {"spatialrefsys", "resourceMetadata", "projectMetadata", "transformContext", "datasource", "id"}
_SKIPPED_TAGS |= {"projectlayers", "Layouts", "layer-tree-group", "WMSCrsList", "WMSEpsgList", "SpatialRefSys"}
_SKIPPED_KEYS = re.compile(
    r"(?i).*(source|uuid|id|scale.*)|wkt|extent|calloutAnchor|dataDefinedSize|[a-z]*scale[a-z_]*"
)
_NUMBER = re.compile(
    r"(?<![\w.#{-])-?\d{1,3}(?:[ \N{NO-BREAK SPACE}]\d{3}){1,2}(?!\w)|(?<![\w.#{-])-?\d+(?:\.\d+)?(?![\w-])"
)
# Small numbers are coordinates only beside these.
_OF_PLACES = re.compile(r"(?i)\$[xy]\b|\b([xy](_min|_max|_at)?|make_point\w*|geom_from_wkt|MakePoint|ST_[XY])\s*\(")
_OF_THE_FOLDER = re.compile(r"@project_(folder|path|home)\b")
_LEAST_LARGE, _REACH_M, _REACH_DEG = 100_000, 100_000, 1
_LONGEST_QUOTE, _MOST_QUOTES, _SAMPLE = 200, 10, 200


class Review:
    """It looks at the project before that is changed."""

    def __init__(self, job: Job, conversions: Conversions, has_new_folder: bool) -> None:
        self._job, self._conversions, self._has_new_folder = job, conversions, has_new_folder
        changing = [(one, place) for one, place in conversions.used if not one.changes_nothing]
        self._spans = [
            (value - reach, value + reach)
            for one, place in changing
            for reach in [_REACH_DEG if is_in_degrees(one) else _REACH_M]
            for value in (place.center() if place else ())
        ]
        systems = {one.operation.source for one, _ in changing if not one.foreign}
        codes = {code for one in systems for code in one.codes}
        codes |= {one.foreign.crs.authid() for one, _ in changing if one.foreign}
        names = {name for one in systems for name in (one.name, one.title)}
        names |= {one.datum.name for one in systems if one.datum != conversions.target.datum}
        self._codes, self._names = (_any_of(words) for words in (codes, names | codes))

    def of_project(self, root: Element, layers: list[OldLayer]) -> None:
        self._of_texts(root)
        for subject, layout in layouts_in(root):
            with self._job.log.about(subject):
                self._of_texts(layout)
                labels = [
                    text for one in layout.iter("LayoutItem") if self._names.search(text := one.get("labelText", ""))
                ]
                self._quote(translatable("These texts name the old system: {texts}"), labels)
        for layer in layers:
            self._job.check_cancelled()
            with self._job.log.about(layer.name):
                self._of_texts(layer.element, *([layer.query] if layer.kind == Kind.VIRTUAL else []))

    def _of_texts(self, element: Element, *more: str) -> None:
        texts = list(dict.fromkeys([*_texts_in(element), *more]))
        found = [text for text in texts if self._codes.search(text) or self._has_coordinates(text)]
        self._quote(
            translatable("These may hold old coordinates or name an old CRS, and are not changed: {texts}"), found
        )
        if self._has_new_folder:
            found = [text for text in texts if _OF_THE_FOLDER.search(text)]
            self._quote(translatable("These count from the project's folder, which is another now: {texts}"), found)
            if element.find(".//Option[@name='RelativeStorage'][@value='1']") is not None and element.tag == "maplayer":
                self._job.warn(
                    tr("The paths of its attachments count from the project's folder. Copy those files to the new one.")
                )

    def _has_coordinates(self, text: str) -> bool:
        least = 0 if _OF_PLACES.search(text) else _LEAST_LARGE
        numbers = (float("".join(one.split())) for one in _NUMBER.findall(text))
        return any(abs(one) > least and low <= one <= high for one in numbers for low, high in self._spans)

    def _quote(self, warning: str, texts: list[str], **values: str) -> None:
        """It says nothing if there are no texts."""
        quotes = [textwrap.shorten(text, _LONGEST_QUOTE, placeholder="…") for text in dict.fromkeys(texts)]
        if len(quotes) > _MOST_QUOTES:
            quotes[_MOST_QUOTES:] = ["…"]
        if quotes:
            self._job.warn(tr(warning, texts="; ".join(quotes), **values))

    def of_table(self, table: Table, converted_fields: set[str]) -> None:
        """Fields that repeat where their features lie, and symbols that a field turns."""
        if table.conversion is None or table.place is None:
            return
        names = [] if table.conversion.changes_nothing else _fields_of_coordinates(table)
        if names := [name for name in names if name not in converted_fields]:
            self._job.warn(
                tr("These fields seem to hold old coordinates, and are not changed: {names}.", names=", ".join(names))
            )
        angles = [texts["angle"] for one in table.layers for texts in properties_in(one.element) if "angle" in texts]
        [turn] = self._conversions.map_turn_deg(table.conversion(*np.array([*table.place.center()])[:, None]))
        if round(turn, 1):
            warning = translatable(
                "The map has turned by {angle}° anticlockwise, but the angles of symbols are as they were: {texts}"
            )
            self._quote(warning, angles, angle=f"{turn:.1f}")


def _any_of(words: set[str]) -> re.Pattern[str]:
    listed = "|".join(map(re.escape, sorted(filter(None, words))))
    return re.compile(rf"(?<!\w)({listed})(?!\w)" if listed else "(?!)", re.IGNORECASE)


def _texts_in(element: Element) -> Iterator[str]:
    """All that may be an expression or a user's words. A bare number is one only as a variable's value."""
    if element.tag in ("variableValues", "Option") and "variableValues" in (element.tag, element.get("name")):
        yield from (one.text or one.get("value") or "" for one in element.iter())
        return
    key = element.get("name" if element.tag == "Option" else "k", element.tag)
    named = [(key if name in ("value", "v") else name, text) for name, text in element.attrib.items()]
    for name, text in [*named, (element.tag, element.text or "")]:
        is_numbers = not re.search(r"[^-+\d\s.,;:eE]", text)
        if not (is_numbers or text.startswith("base64:") or _SKIPPED_KEYS.fullmatch(name)):
            yield text
    for one in element:
        if one.tag not in _SKIPPED_TAGS:
            yield from _texts_in(one)


def _fields_of_coordinates(table: Table) -> list[str]:
    """In most of the first features, such a field's value lies within the feature's own box."""
    features = [one for one in itertools.islice(table.source.features(), _SAMPLE) if one.hasGeometry()]
    slack = 1e-4 if table.conversion and is_in_degrees(table.conversion) else 1
    boxes = np.array([one.geometry().boundingBox().toRectF().getCoords() for one in features]).reshape(-1, 4)
    names = []
    for index, field in enumerate(table.source.fields()):
        values = numbers_in(features, index)[:, None]
        is_within = ((values >= boxes[:, :2] - slack) & (values <= boxes[:, 2:] + slack)).sum(axis=0).max()
        if is_within > 0.8 * np.isfinite(values).sum() or field.typeName() in ("geometry", "geography"):
            names.append(field.name())
    return names
