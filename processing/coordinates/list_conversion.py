"""The work of ``convertlist``, apart from the algorithm so that QGIS's start need not load the list reader."""

from __future__ import annotations

import itertools
import math
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from ...core import InputError, Transformation
from ...core.arrays import Array, Pair
from ...core.language import spaced, tr
from ...core.lists import CoordinateList, Overrides, Point, open_writer
from ..crs.area_checks import any_inside, block_if_none_pass, refuse_outside
from ..crs.conversion import Conversion
from ..framework.job import Job
from ..official_data import installed_transformation
from ..outputs.sink import TABLE_FORMATS
from .list_output import Converted, add_to_layer, add_to_list, open_layer, write_heading

_BLOCK_ROWS, _BLOCK_CHARACTERS = 2000, 4_000_000
_MOST_REPORTED = 10


def convert_list(job: Job, overrides: Overrides) -> dict[str, object]:
    path = Path(job.text("INPUT"))
    if not path.is_file():
        raise InputError(tr("There is no file {path}.", path=path))
    job.outputs.protect(str(path))
    options = [job.choice(name) for name in ("SOURCE", "TARGET", "METHOD", "SOURCE_HEIGHT", "TARGET_HEIGHT")]
    conversion = Conversion(installed_transformation(*options))
    operation = conversion.operation
    points = CoordinateList(path, operation.source, overrides, job.check_cancelled)
    job.info(points.description)
    if operation.height_steps and points.layout.height is None:
        raise InputError(tr("The list has no height column. Name it (HEIGHT_COLUMN), or leave the heights unchanged."))
    outside = block_if_none_pass(_pairs(job, points), lambda *given: any_inside(job, conversion, *given))
    if outside:
        refuse_outside(job, conversion, *outside, tr("Swap the two columns."))
    for warning in points.layout.warnings:
        job.warn(warning)
    conversion.report(job)

    draft = job.outputs.optional_file("OUTPUT_FILE")
    layer, cautions, rejected, reported = open_layer(job, points, operation), Counter[str](), 0, 0
    if layer.suffix in TABLE_FORMATS and not draft:
        job.warn(
            tr(
                "The format of {path} holds no geometry. For the converted columns, write 'Converted list' "
                "(OUTPUT_FILE).",
                path=layer.destination,
            )
        )
    with ExitStack() as files:
        write = None
        if draft:
            write = files.enter_context(open_writer(draft, points, draft.stem.lower().endswith(".xlsx")))
            write_heading(write, points, operation)
        for block in _blocks(points):
            converted = _convert(block, operation, cautions)
            add_to_layer(layer, block, converted, points.layout.height is not None)
            if write:
                add_to_list(write, points, operation, block, converted)
            rejected += int(np.isnan(converted.east).sum())
            for problem in itertools.islice(filter(None, converted.problems), _MOST_REPORTED - reported):
                job.warn(problem)
                reported += 1
            job.progress(block[-1].progress, 1)
    job.warn_of_points(cautions)
    if rejected:
        job.warn(
            tr(
                "{count} of the rows gave no point. They are kept, with the reason in 'problem'.",
                count=spaced(rejected),
            )
        )
    return {**conversion.results, "REJECTED_COUNT": rejected}


def _blocks(points: CoordinateList) -> Iterator[list[Point]]:
    block: list[Point] = []
    size = 0
    for point in points:
        block.append(point)
        size += sum(map(len, point.cells)) + 50 * len(point.cells)
        if len(block) >= _BLOCK_ROWS or size >= _BLOCK_CHARACTERS:
            yield block
            block, size = [], 0
    if block:
        yield block


def _coordinates(block: list[Point]) -> Array:
    return np.array([(point.east, point.north, point.height) for point in block]).T


def _pairs(job: Job, points: CoordinateList) -> Iterator[Pair]:
    for block in _blocks(points):
        job.check_cancelled()
        east, north, _ = _coordinates(block)
        yield east, north


def _convert(block: list[Point], operation: Transformation, cautions: Counter[str]) -> Converted:
    given = _coordinates(block)
    east, north, height = operation(*given)
    problems = [point.problem for point in block]
    failed = np.flatnonzero(np.isnan(east) & ~np.isnan(given[0]))
    for index, reason in zip(failed.tolist(), operation.failures(*given[:, failed])):
        no_height = operation.height_steps and math.isnan(block[index].height)
        problems[index] = problems[index] or (tr("a height is missing") if no_height else reason)
    found = operation.cautions(given[0], given[1])
    for caution, concerned in found.items():
        for index in np.flatnonzero(concerned & ~np.isnan(east)).tolist():
            cautions[caution] += 1
            problems[index] = problems[index] or caution
    texts = [
        text and tr("Line {line}: {problem}", line=point.line, problem=text) for point, text in zip(block, problems)
    ]
    return Converted(east, north, height, texts)
