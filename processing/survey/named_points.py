"""Any point layer as a surveyor's list: names, codes, east, north and height."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsFeature

from ...core import InputError
from ...core.arrays import Array
from ...core.language import shortened, tr
from ...core.lists.writing.point_files.columns import guess_code, guess_height, guess_name
from ...core.lists.writing.point_files.points import NamedPoints, completed_names
from ...core.reading.values import read_height
from ...core.wkb import Role
from ..layers.batches import batches
from ..layers.fields import field_text

if TYPE_CHECKING:
    from ..framework.job import Job
    from ..layers.input_layer import InputLayer

__all__ = ["NamedPoints", "read_named_points"]

SUSPECT_FIELD = "suspect"
"""Of the points that ``adjustsurvey`` and ``stakeout`` give."""
_NO_HEIGHTS = (-999, -9999, -99999, -32767, -32768)
_BEYOND_ANY_HEIGHT_M = 1e30
"""Shapefiles and rasters mark a missing height with a huge number."""


def read_named_points(job: Job, source: InputLayer, prefix: str = "") -> NamedPoints:
    """By ``NAME_FIELD``, ``CODE_FIELD`` and ``HEIGHT_FIELD``, which the algorithm need not have.

    A second layer's parameters have a ``prefix`` before those names. The coordinates are in the layer's own CRS.
    The log says which fields were taken, and warns of each name that was made up and each feature that was left out.
    """
    rows, owners, (east, north, z) = _read(job, source)
    fields = source.fields().names()
    columns = [[field_text(value) for value in column] for column in zip(*rows)]
    is_ours = "sd_north" in fields or "ground_m" in fields
    if is_suspect := is_ours and SUSPECT_FIELD in fields and "1" in columns[fields.index(SUSPECT_FIELD)]:
        job.warn(
            tr(
                "These points go back to a survey in which a mistake was found, so they may be wrong. Correct the "
                "survey, and use its new layer."
            )
        )
    name, code, height = (job.field(prefix + one, source) for one in ("NAME_FIELD", "CODE_FIELD", "HEIGHT_FIELD"))
    filled = [index for index, column in enumerate(columns) if any(column) and index not in (name, code, height)]
    if code is None and job.algorithm.parameterDefinition(f"{prefix}CODE_FIELD"):
        code = guess_code(fields, filled)
    if name is None:
        name = guess_name(fields, columns, [index for index in filled if index != code])

    if name is None:
        job.warn(
            tr("No field of '{layer}' seems to hold names, so its points are numbered.", layer=source.sourceName())
        )
    else:
        job.info(tr("The names are from the field '{field}'.", field=fields[name]))
    if code is not None:
        job.info(tr("The codes are from the field '{field}'.", field=fields[code]))
    labels = [str(number) for number in range(1, len(rows) + 1)] if name is None else columns[name]
    names = _point_names(job, labels, owners)
    codes = [""] * len(owners) if code is None else [columns[code][owner] for owner in owners]

    guessed = guess_height(fields) if height is None else height
    cells = None if guessed is None or guessed == name else [columns[guessed][owner] for owner in owners]
    if cells is not None and guessed is not None and (height is not None or not np.nan_to_num(z).any()):
        heights = _field_heights(job, names, cells, fields[guessed])
    else:
        heights = _z_heights(job, names, z, cells)
    return NamedPoints(names, codes, east, north, heights, is_suspect)


def suspect_title(title: str) -> str:
    """After a mend, the old layer must not be taken for the new one."""
    return tr("SUSPECT: {title}", title=title)


def _read(job: Job, source: InputLayer) -> tuple[list[list[object]], list[int], Array]:
    """The features' attributes, each point's feature, and the points as rows of east, north and Z."""
    rows: list[list[object]] = []
    owners: list[int] = []
    blocks = []
    for features, vertices in batches(job, source, show_progress=False):
        is_point = (vertices.role == Role.POINT) & np.isfinite(vertices.east) & np.isfinite(vertices.north)
        owners += (vertices.owner[is_point] + len(rows)).tolist()
        blocks.append(np.array([vertices.east, vertices.north, vertices.z])[:, is_point])
        rows += map(QgsFeature.attributes, features)
    if not owners:
        raise InputError(tr("'{layer}' has no points, or none is selected.", layer=source.sourceName()))
    return rows, owners, np.concatenate(blocks, axis=1)


def _point_names(job: Job, labels: Sequence[str], owners: Sequence[int]) -> list[str]:
    """``labels`` are the features' names. No name that is made up is one of them."""
    counts, taken = Counter(owners), set(labels)
    if left_out := [label or "?" for row, label in enumerate(labels) if row not in counts]:
        job.warn(
            tr("The features with these names have no point, and are left out: {names}.", names=shortened(left_out))
        )

    names, parts = list[str](), list[str]()
    for row, count in counts.items():
        if count == 1 or not labels[row]:
            names += [labels[row]] * count
        else:
            numbered = (f"{labels[row]}-{number}" for number in itertools.count(1))
            names += itertools.islice((name for name in numbered if name not in taken), count)
            parts += names[-count:]
            taken.update(names[-count:])
    if parts:
        job.warn(tr("The points of a multipoint got a name each: {names}.", names=shortened(parts)))
    names, notices = completed_names(names, labels)
    for notice in notices:
        job.warn(notice)
    return names


def _without_codes(heights: Array) -> Array:
    return np.where(np.isin(heights, _NO_HEIGHTS) | ~(np.abs(heights) < _BEYOND_ANY_HEIGHT_M), np.nan, heights)


def _field_heights(job: Job, names: Sequence[str], cells: Sequence[str], field: str) -> Array:
    heights, bad = np.full(len(cells), np.nan), []
    for index, cell in enumerate(cells):
        try:
            heights[index] = read_height(cell)
        except InputError:
            bad.append(names[index])
    heights = _without_codes(heights)
    if np.isfinite(heights).any():
        job.info(tr("The heights are from the field '{field}'.", field=field))
    if bad:
        job.warn(
            tr("These points have no height, as '{field}' is no number: {names}.", field=field, names=shortened(bad))
        )
    return heights


def _z_heights(job: Job, names: Sequence[str], z: Array, cells: Sequence[str] | None) -> Array:
    """Many formats store 0 for no height. ``cells`` are a height field's, which tell a true 0 from that."""
    heights = _without_codes(z)
    is_doubtful = heights == 0
    if cells is not None:
        heights[is_doubtful & np.array([not cell for cell in cells])] = np.nan
        is_doubtful &= np.array([bool(cell.strip("-0.,")) for cell in cells])
    if is_doubtful.any() and not np.nan_to_num(heights).any():
        job.warn(tr("Every Z is 0, so the points are taken to have no heights."))
        heights[:] = np.nan
    elif is_doubtful.any():
        zeros = shortened(list(itertools.compress(names, is_doubtful)))
        job.warn(tr("The height of these points is exactly 0, which may stand for no height: {names}.", names=zeros))
    if np.isfinite(heights).any():
        job.info(tr("The heights are the points' Z."))
    return heights
