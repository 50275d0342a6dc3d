"""The vertices of many geometries as arrays, read from and written to well-known binary.

Python walks rings and parts where there are several, and numpy moves the vertices. Every ISO geometry type is
understood, and QGIS's 2.5D flag. Byte order is little-endian, as QGIS writes it on every platform that it runs on.
"""

from __future__ import annotations

import struct
from collections.abc import Sequence
from enum import IntEnum
from functools import cached_property

import numpy as np

from .arrays import Array
from .errors import InputError
from .language import tr

_HEADER = struct.Struct("<BI")
_COUNT = struct.Struct("<I")
_POINT, _LINE, _POLYGON, _CIRCULAR_STRING, _CURVE_POLYGON, _TRIANGLE = 1, 2, 3, 8, 10, 17
_COLLECTIONS = (4, 5, 6)
_FLAG_25D = 0x80000000
# Each type's kind, bytes a vertex and whether it has Z.
_TYPES = {
    kind + offset: (kind, size, has_z)
    for kind in range(1, 18)
    for offset, size, has_z in ((0, 16, 0), (1000, 24, 1), (2000, 24, 0), (3000, 32, 1), (_FLAG_25D, 24, 1))
}


class Role(IntEnum):
    POINT = 0
    LINE = 1
    SHELL = 2
    HOLE = 3


class Vertices:
    """A batch of geometries. A *run* is one point, line, arc string or ring. Empty bytes are no geometry."""

    def __init__(self, geometries: Sequence[bytes]) -> None:
        self.geometries = geometries
        self._bytes = b"".join(geometries)
        sizes = np.fromiter(map(len, geometries), np.intp, len(geometries))
        self._ends = np.cumsum(sizes)
        self._starts = self._ends - sizes
        try:
            runs = self._runs(self._starts[sizes > 0])
        except (struct.error, IndexError):
            raise InputError(tr("A geometry is cut short.")) from None
        offset, self.run_length, stride, has_z, self.run_role = runs.T
        self.run_owner = np.searchsorted(self._ends, offset - 1, side="right")
        if (self.run_owner >= len(sizes)).any() or (
            offset + self.run_length * stride > self._ends[self.run_owner]
        ).any():
            raise InputError(tr("A geometry is cut short."))
        # An empty point is written as NaN, NaN.
        points = np.flatnonzero(self.run_role == Role.POINT)
        doubles = _doubles(self._bytes)
        self.run_length[points[np.isnan(doubles[offset[points]]) & np.isnan(doubles[offset[points] + 8])]] = 0

        self._run_has_z = has_z.astype(bool)
        # Each vertex starts a stride after the one before it, unless it is the first of its run.
        steps = np.repeat(stride, self.run_length)
        filled = np.flatnonzero(self.run_length)
        last = offset[filled] + (self.run_length[filled] - 1) * stride[filled]
        steps[(np.cumsum(self.run_length) - self.run_length)[filled]] = offset[filled] - np.append(0, last[:-1])
        self._offsets = np.cumsum(steps, out=steps)
        # As one complex number, both coordinates are fetched at once.
        places = _pairs(self._bytes)[self._offsets]
        self.east: Array = places.real.copy()
        self.north: Array = places.imag.copy()

    def __len__(self) -> int:
        """The number of geometries."""
        return len(self._ends)

    def _runs(self, starts: Array) -> Array:
        """A row for each run: where its vertices start, their count, their size, whether they have Z, and its role."""
        simple, is_simple = self._single_runs(starts)
        walked: list[int] = []
        for start in starts[~is_simple].tolist():
            self._walk(start, Role.LINE, walked)
        if not walked:
            return simple
        runs = np.concatenate([simple, np.array(walked, np.intp).reshape(-1, 5)])
        ordered: Array = runs[np.argsort(runs[:, 0], kind="stable")]
        return ordered

    def _single_runs(self, starts: Array) -> tuple[Array, Array]:
        """Most geometries are one point, line or ring, perhaps as a collection of one. They need no walk."""
        words: Array = np.ndarray((max(len(self._bytes) - 3, 0),), "<u4", self._bytes, strides=(1,))

        def word(at: Array) -> Array:
            found: Array = words[np.minimum(at, len(words) - 1)].astype(np.int64)
            return found

        # The lowest byte of a header's word is its byte order.
        is_little_endian = word(starts) % 256 == 1
        is_wrapped = (
            np.isin(word(starts + 1) % 1000, _COLLECTIONS) & (word(starts + 1) < 4000) & (word(starts + 5) == 1)
        )
        starts = starts + 9 * is_wrapped
        dimensions, kind = np.divmod(word(starts + 1), 1000)
        is_point, is_ring = kind == _POINT, (kind == _POLYGON) & (word(starts + 5) == 1)
        is_simple = (
            (is_point | is_ring | (kind == _LINE)) & (dimensions < 4) & is_little_endian & (word(starts) % 256 == 1)
        )
        offset = starts + np.where(is_point, 5, np.where(is_ring, 13, 9))
        columns = (
            offset,
            np.where(is_point, 1, word(offset - 4)),
            16 + 8 * ((dimensions + 1) // 2),
            dimensions % 2,
            np.where(is_point, Role.POINT, np.where(is_ring, Role.SHELL, Role.LINE)),
        )
        return np.column_stack(columns)[is_simple].astype(np.intp), is_simple

    def _type_at(self, at: int) -> tuple[int, int, int]:
        little_endian, code = _HEADER.unpack_from(self._bytes, at)
        if little_endian != 1 or code not in _TYPES:
            raise InputError(tr("A geometry has the unknown type {code}.", code=code))
        return _TYPES[code]

    def _walk(self, at: int, role: int, runs: list[int]) -> int:
        """Note the runs of the geometry at an offset, and return where it ends."""
        kind, stride, has_z = self._type_at(at)
        if kind == _POINT:
            runs += at + 5, 1, stride, has_z, Role.POINT
            return at + 5 + stride
        count: int = _COUNT.unpack_from(self._bytes, at + 5)[0]
        at += 9
        if kind in (_LINE, _CIRCULAR_STRING):
            runs += at, count, stride, has_z, role
            return at + count * stride
        for part in range(count):
            ring = Role.HOLE if part else Role.SHELL
            if kind in (_POLYGON, _TRIANGLE):
                length: int = _COUNT.unpack_from(self._bytes, at)[0]
                runs += at + 4, length, stride, has_z, ring
                at += 4 + length * stride
            else:
                at = self._walk(at, ring if kind == _CURVE_POLYGON else role, runs)
        return at

    @cached_property
    def run(self) -> Array:
        """For each vertex, its run."""
        return np.repeat(np.arange(len(self.run_length)), self.run_length)

    @cached_property
    def owner(self) -> Array:
        """For each vertex, its geometry."""
        owner: Array = self.run_owner[self.run]
        return owner

    @cached_property
    def role(self) -> Array:
        role: Array = self.run_role[self.run]
        return role

    @cached_property
    def has_z(self) -> Array:
        has_z: Array = self._run_has_z[self.run]
        return has_z

    @cached_property
    def z(self) -> Array:
        """NaN where a geometry has no Z."""
        z = np.full(len(self.east), np.nan)
        z[self.has_z] = _doubles(self._bytes)[self._offsets[self.has_z] + 16]
        return z

    @cached_property
    def segment_starts(self) -> Array:
        """The vertices that are joined to the next one."""
        return np.flatnonzero(self.run[:-1] == self.run[1:])

    @property
    def boxes(self) -> Array:
        """For each geometry, the least and the greatest east, and then north, of its vertices. NaN if it has none."""
        boxes = np.full((len(self), 4), np.nan)
        counts = np.bincount(self.run_owner, self.run_length, len(self)).astype(np.intp)
        filled = np.flatnonzero(counts)
        if len(filled):
            starts = (np.cumsum(counts) - counts)[filled]
            sides = [
                extreme.reduceat(axis, starts)
                for axis in (self.east, self.north)
                for extreme in (np.minimum, np.maximum)
            ]
            boxes[filled] = np.column_stack(sides)
        return boxes

    def rewritten(self, east: Array, north: Array, z: Array | None = None) -> list[bytes]:
        """The same geometries with other coordinates. Everything else, M included, stays as it is."""
        buffer = bytearray(self._bytes)
        places = np.empty(len(self._offsets), "<c16")
        places.real, places.imag = east, north
        _pairs(buffer)[self._offsets] = places
        if z is not None:
            _doubles(buffer)[self._offsets[self.has_z] + 16] = z[self.has_z]
        if len(self) and self._ends[0] and (self._ends - self._starts == self._ends[0]).all():
            return split_rows(np.frombuffer(buffer, np.uint8).reshape(len(self), -1))
        data = bytes(buffer)
        return [data[start:end] for start, end in zip(self._starts.tolist(), self._ends.tolist())]


def _doubles(buffer: bytes | bytearray) -> Array:
    """The double that starts at each byte."""
    return np.ndarray((max(len(buffer) - 7, 0),), "<f8", buffer, strides=(1,))


def _pairs(buffer: bytes | bytearray) -> Array:
    """The two doubles that start at each byte."""
    return np.ndarray((max(len(buffer) - 15, 0),), "<c16", buffer, strides=(1,))


def split_rows(array: Array) -> list[bytes]:
    """The bytes of each row."""
    if not len(array):
        return []
    rows: list[bytes] = np.ascontiguousarray(array).reshape(len(array), -1).view(f"V{array[0].nbytes}").ravel().tolist()
    return rows


def _encoded(header: bytes, axes: Sequence[Array]) -> list[bytes]:
    coordinates = np.stack(axes, axis=-1).astype("<f8")
    if not len(coordinates):
        return []
    headers = np.broadcast_to(np.frombuffer(header, np.uint8), (len(coordinates), len(header)))
    return split_rows(np.hstack([headers, coordinates.reshape(len(coordinates), -1).view(np.uint8)]))


def points(east: Array, north: Array, z: Array | None = None) -> list[bytes]:
    axes = [east, north] if z is None else [east, north, z]
    return _encoded(_HEADER.pack(1, _POINT if z is None else _POINT + 1000), axes)


def lines(east: Array, north: Array, z: Array | None = None) -> list[bytes]:
    """One line for each row of the arrays."""
    axes = [east, north] if z is None else [east, north, z]
    return _encoded(_HEADER.pack(1, _LINE if z is None else _LINE + 1000) + _COUNT.pack(east.shape[1]), axes)


def polygons(east: Array, north: Array) -> list[bytes]:
    """One polygon for each row of the arrays, which is a closed ring."""
    return _encoded(_HEADER.pack(1, _POLYGON) + _COUNT.pack(1) + _COUNT.pack(east.shape[1]), [east, north])
