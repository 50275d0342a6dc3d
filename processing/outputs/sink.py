"""A layer being written, wherever it goes. A feature that can't be stored is an error, not a loss."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence
from typing import Any

from ..layers.batches import Rows
from ..layers.source_table import SourceTable
from ..layers.values import Column
from .writing.schema import Schema

_ROWS_A_BATCH = 2000


class Sink:
    """Geometries are well-known binary, and empty bytes are none."""

    def __init__(self, schema: Schema, destination: str, suffix: str = "") -> None:
        self.schema, self.destination, self.suffix = schema, destination, suffix
        self.count = 0

    @property
    def table(self) -> SourceTable | None:
        """The input's, if its rows are to be given by their numbers in that."""
        return self.schema.source

    def pass_on(self, rows: Rows, geometries: Sequence[bytes], added: Sequence[Column] = ()) -> None:
        """Rows of the input, with their new geometries and the values of the fields that are added."""
        if geometries:
            self._pass_on(rows, geometries, added)
            self.count += len(geometries)

    def _pass_on(self, rows: Rows, geometries: Sequence[bytes], added: Sequence[Column]) -> None:
        self._write([*rows.columns(), *added], geometries)

    def add_rows(self, rows: Iterable[Sequence[Any]], geometries: Iterable[bytes]) -> None:
        pairs = zip(rows, geometries)
        while batch := list(itertools.islice(pairs, _ROWS_A_BATCH)):
            some_rows, some_geometries = zip(*batch)
            self.add_columns(list(zip(*some_rows)), some_geometries)

    def add_columns(self, columns: Sequence[Column], geometries: Sequence[bytes]) -> None:
        """The quickest way: one list of values for each field."""
        if geometries:
            self._write(columns, geometries)
            self.count += len(geometries)

    def _write(self, columns: Sequence[Column], geometries: Sequence[bytes]) -> None:
        raise NotImplementedError
