"""What a format can't hold, found by trying.

Values and geometries are sorted into classes by what may trouble a format: a text's length and script, a number's size,
a time's zone, a geometry's type and whether it slopes. The first row of each class is written to a file in memory and
read back. If it comes back changed, the whole class is counted as changed. A feature that is dropped, or moved to 0, 0,
ends the run.
"""

from __future__ import annotations

import json
import math
import re
from bisect import bisect
from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime, timedelta
from decimal import Decimal
from functools import partial
from itertools import repeat
from typing import Any

import numpy as np
from osgeo import ogr
from qgis.core import QgsField

from ....core import InputError
from ....core.language import spaced, tr
from ....core.wkb import Vertices
from ...layers.gdal_datasets import close, close_quietly
from ...layers.rasters import gdal_errors
from ...layers.values import STRUCTURES, TIMES, Column, Kind, is_real_day
from ..formats import GEOPACKAGE, Format
from ..writing.datasets import create_dataset, shapefile_encoding
from ..writing.memory_folder import MemoryFolder
from ..writing.schema import Schema
from ..writing.table_writer import TableWriter, ogr_types
from .read_back import can_be_read, reopened

_TIME = re.compile(r"(?:(\d{4})[-/](\d\d)[-/](\d\d))?[T ]?(?:(\d\d):(\d\d):([\d.]+)(Z|[-+]\d\d:?(?:\d\d)?)?)?")
_GEOMETRY = -1
_MISSING = "missing"
_SHOWN_LENGTH = 30
_EMPTY_ENDINGS = (bytes(4), b"\xf8\x7f", b"\xf8\xff")
# Beyond these, a number needs more than 32 bits, more digits than a real number has, or more than 18 characters.
_WHOLE_NUMBER_LIMITS = (1 - 10**17, -(2**53), 1 - 2**31, 2**31, 2**53 + 1, 10**18)


@contextmanager
def trial_file(
    file_name: str,
    file_format: Format,
    schema: Schema,
    options: Sequence[str],
    columns: Sequence[Column],
    geometries: Sequence[bytes],
) -> Iterator[tuple[str, list[str | None]]]:
    """Some rows as a file in memory, and the names that their fields got."""
    folder = MemoryFolder()
    dataset = None
    try:
        dataset = create_dataset(folder.path_of(file_name), file_format)
        writer = TableWriter(dataset, file_format, "trial", schema, options)
        writer.write(columns, geometries)
        names = writer.stored_names
        close(dataset)
        yield folder.path_of(file_name), names
    finally:
        if dataset is not None:
            close_quietly(dataset)
        folder.remove()


class Losses:
    def __init__(self, suffix: str, file_format: Format, schema: Schema, options: Sequence[str]) -> None:
        self._suffix, self._format, self._schema, self._options = suffix, file_format, schema, options
        self._counts: Counter[tuple[int, Hashable]] = Counter()
        self._findings: dict[tuple[int, Hashable], list[str]] = {}
        """For each class that was tried, what happened to it. Nothing, if it came back whole."""
        self._classifiers: dict[int, Callable[[Any], list[Hashable]]] = {}
        """Each gives the classes of a whole column."""
        # A GeoPackage holds everything, and as the usual output it is spared the sorting.
        if can_be_read(file_format) and file_format != GEOPACKAGE:
            self._classifiers = {
                index: partial(_classified, classify=classify)
                for index, classify in enumerate(map(_classifier, schema.kinds, schema.fields))
            }
            self._classifiers |= {_GEOMETRY: _geometry_classes} if schema.has_geometry else {}

    def watch(self, columns: Sequence[Column], geometries: Sequence[bytes]) -> None:
        classes = {index: classify([*columns, geometries][index]) for index, classify in self._classifiers.items()}
        for index, column in classes.items():
            for group, count in Counter(column).items():
                self._counts[index, group] += count
                if group is not None and (index, group) not in self._findings:
                    row = column.index(group)
                    findings = self._try([values[row] for values in columns], geometries[row])
                    for other, groups in classes.items():
                        self._findings.setdefault((other, groups[row]), findings.get(other, []))

    def _try(self, values: list[Any], wkb: bytes) -> dict[int, list[str]]:
        trial = trial_file(
            f"trial{self._suffix}", self._format, self._schema, self._options, [[value] for value in values], [wkb]
        )
        encoding = shapefile_encoding(self._options)
        try:
            with trial as (path, names), reopened(path, self._format, "trial", encoding) as (_, layer), gdal_errors():
                feature = None if layer is None else next(iter(layer), None)
                read = [] if feature is None else [_read(feature, name) for name in names]
                geometry = None if feature is None else feature.GetGeometryRef()
                geometry = None if geometry is None else geometry.Clone()
        except InputError as error:
            raise self._refusal(wkb, str(error)) from None
        is_invented = _is_nowhere(wkb) and geometry is not None and not geometry.IsEmpty()
        if self._format.has_geometry and (feature is None or is_invented):
            raise self._refusal(wkb, "")
        findings = {
            index: [_change(value, found)]
            for index, (value, found) in enumerate(zip(values, read))
            if names[index] is not None and not _is_same(value, found)
        }
        return {**findings, _GEOMETRY: [] if _is_nowhere(wkb) else _geometry_changes(wkb, geometry, self._schema)}

    def _refusal(self, wkb: bytes, cause: str) -> InputError:
        if self._schema.has_geometry and _is_nowhere(wkb):
            return InputError(tr("The format can't keep features that have no geometry. Write a GeoPackage."))
        return InputError(f"{tr('The format cannot hold this layer. Write a GeoPackage.')} {cause}".strip())

    def warnings(self) -> Iterator[str]:
        totals: Counter[tuple[int, str]] = Counter()
        examples: dict[int, str] = {}
        for (index, group), findings in self._findings.items():
            for finding in findings:
                totals[index, finding if index == _GEOMETRY else ""] += self._counts[index, group]
                examples.setdefault(index, finding)
        for (index, finding), count in totals.items():
            if index == _GEOMETRY:
                yield tr("The format changes {count} of the features: {change}.", count=spaced(count), change=finding)
            else:
                yield tr(
                    "The format changes or cuts {count} of the values in the field '{field}': {example}.",
                    count=spaced(count),
                    field=self._schema.names[index],
                    example=examples[index],
                )

    def filled(self, index: int) -> int:
        """How many values a field has."""
        return sum(
            count for (at, group), count in self._counts.items() if at == index and group not in (None, _MISSING)
        )


def _classified(values: Column, classify: Callable[[Any], Hashable]) -> list[Hashable]:
    """Real data repeats its values, so each is looked at once."""
    classes = {value: _MISSING if value is None else classify(value) for value in set(values)}
    return list(map(classes.__getitem__, values))


def _classifier(kind: Kind, field: QgsField) -> Callable[[Any], Hashable]:
    length, decimals = field.length(), max(field.precision(), 0)
    if kind in TIMES:
        return lambda text: ("." in text, text[19:].lstrip(".0123456789"), text[:4] < "1900", is_real_day(text))
    if kind == Kind.REAL:
        return lambda value: (
            (math.frexp(value)[1] // 10, round(value, decimals) == value) if math.isfinite(value) else str(value)
        )
    if kind in (Kind.BOOLEAN, Kind.INTEGER, Kind.LONG):
        return partial(bisect, _WHOLE_NUMBER_LIMITS)
    if kind == Kind.BYTES:
        return lambda value: len(value) > 127

    def text_class(text: str) -> Hashable:
        size = len(text.encode(errors="replace"))
        script = 0 if text.isascii() else ord(max(text)) // 128
        is_text = text.isprintable(), kind in STRUCTURES and text[:1]
        return (size > 254, size > 32767, 0 < length < size, script, is_text) if text else None

    return text_class


def _geometry_classes(geometries: Sequence[bytes]) -> list[Hashable]:
    headers = [wkb[:5] for wkb in geometries]
    can_slope = any(ogr.GT_HasZ(kind) and ogr.GT_Flatten(kind) != ogr.wkbPoint for kind in ogr_types(set(headers)))
    return list(zip(headers, map(_is_nowhere, geometries), _slopes(geometries) if can_slope else repeat(False)))


def _slopes(geometries: Sequence[bytes]) -> list[bool]:
    """For each, whether the heights along one of its lines or rings differ."""
    vertices = Vertices(geometries)
    starts = vertices.segment_starts
    slopes = np.zeros(len(geometries), bool)
    with np.errstate(invalid="ignore"):
        slopes[vertices.owner[starts[np.abs(np.diff(vertices.z)[starts]) > 0]]] = True
    return list(slopes.tolist())


def _is_nowhere(wkb: bytes) -> bool:
    """Whether a geometry is missing or empty: it has no parts, or it is a point of NaNs."""
    return len(wkb) <= 9 or (len(wkb) <= 37 and wkb[11:13] in _EMPTY_ENDINGS[1:] and wkb[19:21] == wkb[11:13])


def _geometry_changes(wkb: bytes, found: ogr.Geometry | None, schema: Schema) -> list[str]:
    given = ogr.CreateGeometryFromWkb(wkb)
    if found is None or found.IsEmpty():
        return [tr("they lose their geometry")]
    is_flattened = _slopes([wkb, bytes(found.ExportToIsoWkb(ogr.wkbNDR))]) == [True, False]
    changes = {
        tr("they lose their Z"): given.Is3D() and not found.Is3D(),
        tr("they become flat, and lose the heights of their vertices"): found.Is3D() and is_flattened,
        tr("they lose their M"): given.IsMeasured() and not found.IsMeasured(),
        # Among features that have heights, a 0 would pass for one.
        tr("they had no Z, and get 0"): found.Is3D() and not given.Is3D() and ogr.GT_HasZ(schema.ogr_type),
        tr("their arcs become straight pieces"): given.HasCurveGeometry(True) and not found.HasCurveGeometry(),
    }
    return [change for change, has_happened in changes.items() if has_happened]


def _read(feature: ogr.Feature, name: str | None) -> Any:
    names = feature.keys()
    if name is None:
        return None
    # GML and GPX respell names, and a database hides its key.
    spelled = [one for one in names if re.fullmatch(rf"(ogr_)?_?{re.sub(r'[^0-9A-Za-z]', '.', name)}", one, re.I)]
    if name not in names and not spelled:
        return feature.GetFID() if name in ("fid", "ogc_fid") else None
    index = names.index(name if name in names else spelled[0])
    if feature.GetFieldType(index) == ogr.OFTBinary:
        return feature.GetFieldAsBinary(index)
    return feature.GetField(index)


def _is_same(given: Any, found: Any) -> bool:
    if given is None or found is None:
        return not str("" if given is None else given).strip() and found in (None, "", [], b"")
    if isinstance(given, bytes):
        return bytes(found) == given if isinstance(found, (bytes, bytearray)) else found == given.hex()
    try:
        if isinstance(given, int):
            return given == (Decimal(found) if isinstance(found, str) else found)
        if isinstance(given, float):
            return math.isclose(given, float(found), rel_tol=1e-9) or (math.isnan(given) and math.isnan(float(found)))
        if isinstance(found, str) and given.split() == found.split():
            return True
        if given.replace("-", "/") == found:
            return True
        if _TIME.fullmatch(given):
            return _moment(given) == _moment(str(found))
        return bool(json.loads(given) == (json.loads(found) if isinstance(found, str) else found))
    except (ValueError, TypeError, ArithmeticError):
        return False


def _moment(text: str) -> tuple[datetime, bool] | None:
    """The time, in UTC if it has a zone, and whether it has one."""
    match = _TIME.fullmatch(text)
    if not match:
        return None
    year, month, day, hour, minute = (int(match[n] or default) for n, default in enumerate((1, 1, 1, 0, 0), 1))
    zone = (match[7] or "").replace("Z", "+00").replace(":", "").ljust(5, "0")
    offset = timedelta(hours=int(zone[1:3]), minutes=int(zone[3:])) * (-1 if zone[0] == "-" else 1)
    seconds = timedelta(milliseconds=round(1000 * float(match[6] or 0)))
    return datetime(year, month, day, hour, minute) + seconds - offset, bool(match[7])


def _change(given: Any, found: Any) -> str:
    if isinstance(given, str) and isinstance(found, str) and found and given.startswith(found):
        return tr("a text ends after {length} bytes", length=len(found.encode(errors="replace")))
    if given is None:
        return tr("a missing value becomes '{after}'", after=found)
    before, after = (
        text if len(text) <= _SHOWN_LENGTH else f"{text[:_SHOWN_LENGTH]}…"
        for text in (str(given), "" if found is None else str(found).encode(errors="replace").decode())
    )
    return tr("'{before}' becomes '{after}'", before=before, after=after)
