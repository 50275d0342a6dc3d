"""Geometries as a GeoPackage stores them: a header with the CRS and the box, then ISO well-known binary.

Source: OGC 12-128, GeoPackage Encoding Standard, clause 2.1.3.
"""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np
from osgeo import ogr

from ....core.arrays import Array
from ....core.wkb import Vertices, split_rows
from ..writing.table_writer import stored_type, widened

# Little-endian, and then: nothing more, a box of four doubles, or the mark of an empty geometry.
_PLAIN, _WITH_BOX, _EMPTY = 0b00001, 0b00011, 0b10001
_LAST_STRAIGHT_TYPE = ogr.wkbMultiPolygon


def encoded(
    geometries: Sequence[bytes], headers: set[bytes], declared: int, srs_id: int
) -> tuple[list[bytes | None], Array]:
    """The blobs, and the boxes as west, east, south, north: NaN for none. ``headers``: the distinct first 5 bytes."""
    codes = {header: int.from_bytes(header[1:], "little") for header in headers if header}
    unusual = {header for header, code in codes.items() if not _is_stored_as_it_is(code, declared)}
    geometries, curved = list(geometries), {}
    for row, wkb in enumerate(geometries) if unusual else ():
        if wkb[:5] in unusual:
            geometries[row], box = _respelled(wkb, codes[wkb[:5]], declared)
            curved.update({row: box} if box else {})
    boxes = Vertices(geometries).boxes
    for row, box in curved.items():
        boxes[row] = box

    are_points = declared == ogr.wkbPoint and not unusual
    start = b"GP\0" + struct.pack("<Bi", _PLAIN if are_points else _WITH_BOX, srs_id)
    if are_points:
        blobs: list[bytes | None] = [start + wkb for wkb in geometries]
    else:
        blobs = [start + box + wkb for box, wkb in zip(split_rows(boxes.astype("<f8")), geometries)]
    for row in np.flatnonzero(np.isnan(boxes).any(axis=1)).tolist():
        wkb = geometries[row]
        is_empty = wkb and ogr.CreateGeometryFromWkb(wkb).IsEmpty()
        blobs[row] = b"GP\0" + struct.pack("<Bi", _EMPTY if is_empty else _PLAIN, srs_id) + wkb if wkb else None
    return blobs, boxes


def _is_stored_as_it_is(code: int, declared: int) -> bool:
    return code < 4000 and code % 1000 <= _LAST_STRAIGHT_TYPE and stored_type(code % 1000, declared) == code % 1000


def _respelled(wkb: bytes, code: int, declared: int) -> tuple[bytes, tuple[float, ...] | None]:
    """In the table's type, and with the box of anything that may have arcs, which reach beyond their vertices."""
    if code < 4000 and code % 1000 + 3 == declared <= _LAST_STRAIGHT_TYPE:
        return struct.pack("<BII", 1, code + 3, 1) + wkb, None
    geometry = widened(ogr.CreateGeometryFromWkb(wkb), declared)
    return bytes(geometry.ExportToIsoWkb(ogr.wkbNDR)), None if geometry.IsEmpty() else geometry.GetEnvelope()
