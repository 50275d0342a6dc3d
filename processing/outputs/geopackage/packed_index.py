"""A GeoPackage's R-tree, packed from arrays. SQLite would insert the boxes one by one, which takes most of a run.

The packing is Sort-Tile-Recursive (Leutenegger, Lopez and Edgington, 1997). The three tables and the bytes of a node
are those of SQLite's R*Tree module. GDAL 3.8 and later also fill them directly. The tests run ``rtreecheck`` on them.
"""

from __future__ import annotations

import math
import sqlite3

import numpy as np

from ....core.arrays import Array
from ...layers.sql import insert_rows, name

_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_ROOT = 1
# The leaves are packed this many features at a time, so that memory stays flat.
_MOST_WAITING = 200_000


class PackedIndex:
    """For an R-tree that is empty. A box is west, east, south, north."""

    def __init__(self, database: sqlite3.Connection, rtree: str) -> None:
        self._database, self._rtree = database, rtree
        self._node_size = database.execute(f"SELECT length(data) FROM {name(f'{rtree}_node')}").fetchone()[0]  # nosec
        self._capacity = (self._node_size - 4) // _CELL.itemsize
        self._next_node = _ROOT + 1
        self._waiting: list[tuple[Array, Array]] = []
        self._leaves: list[tuple[Array, Array]] = []

    def add(self, ids: Array, boxes: Array) -> None:
        self._waiting.append((ids, _rounded_outwards(boxes)))
        if sum(len(some) for some, _ in self._waiting) >= _MOST_WAITING:
            self._pack_leaves()

    def finish(self) -> None:
        if not self._leaves and sum(len(ids) for ids, _ in self._waiting) <= self._capacity:
            # SQLite can't edit a tree whose root has a single child, so the only leaf is the root.
            self._next_node = _ROOT
            self._pack_leaves()
            return
        self._pack_leaves()
        ids, boxes = map(np.concatenate, zip(*self._leaves))
        depth = 1
        while len(ids) > self._capacity:
            ids, boxes = self._pack(ids, boxes, "parent")
            depth += 1
        self._next_node = _ROOT
        self._pack(ids, boxes, "parent", depth)

    def _pack_leaves(self) -> None:
        if any(len(ids) for ids, _ in self._waiting):
            ids, boxes = map(np.concatenate, zip(*self._waiting))
            self._leaves.append(self._pack(ids, boxes, "rowid"))
        self._waiting.clear()

    def _pack(self, ids: Array, boxes: Array, owners: str, depth: int = 0) -> tuple[Array, Array]:
        """Store one level's nodes, and which node each entry is in. Returns the nodes' numbers and boxes."""
        order = _tiled_order(boxes, self._capacity)
        starts = np.arange(0, len(ids), self._capacity)
        numbers = self._next_node + np.arange(len(starts))
        self._next_node += len(starts)

        cells = np.zeros(len(starts) * self._capacity, _CELL)
        cells["id"][: len(ids)], cells["box"][: len(ids)] = ids[order], boxes[order]
        heads = np.column_stack([np.full(len(starts), depth), np.minimum(len(ids) - starts, self._capacity)])
        nodes = np.zeros((len(starts), self._node_size), np.uint8)
        nodes[:, :4] = heads.astype(">u2").view(np.uint8)
        nodes[:, 4 : 4 + self._capacity * _CELL.itemsize] = cells.view(np.uint8).reshape(len(starts), -1)
        self._database.executemany(
            f"INSERT OR REPLACE INTO {name(f'{self._rtree}_node')} VALUES (?, ?)",  # nosec
            zip(numbers.tolist(), map(bytes, nodes)),
        )
        node_of = np.empty(len(ids), np.int64)
        node_of[order] = np.repeat(numbers, self._capacity)[: len(ids)]
        for start in range(0, len(ids), 10_000):
            part = slice(start, start + 10_000)
            into = f"INSERT INTO main.{name(f'{self._rtree}_{owners}')}"
            insert_rows(self._database, into, [ids[part].tolist(), node_of[part].tolist()])

        around = np.minimum.reduceat(boxes[order], starts)
        around[:, 1::2] = np.maximum.reduceat(boxes[order][:, 1::2], starts)
        return numbers, around


def _tiled_order(boxes: Array, capacity: int) -> Array:
    """From west to east in strips, and in each strip from south to north."""
    strip_length = capacity * math.ceil(math.sqrt(len(boxes) / capacity))
    order = np.argsort(boxes[:, 0])
    for start in range(0, len(boxes), strip_length):
        strip = order[start : start + strip_length]
        strip[:] = strip[np.argsort(boxes[strip, 2])]
    return order


def _rounded_outwards(boxes: Array) -> Array:
    """The tree holds single precision."""
    with np.errstate(over="ignore"):
        rounded = boxes.astype(np.float32)
    outwards = np.array([-np.inf, np.inf, -np.inf, np.inf], np.float32)
    is_inside = np.where(outwards < 0, rounded > boxes, rounded < boxes)
    result: Array = np.where(is_inside, np.nextafter(rounded, outwards), rounded)
    return result
