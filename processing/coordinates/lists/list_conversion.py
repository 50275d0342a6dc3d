"""The work of ``convertlist``, apart from the algorithm so that QGIS's start need not load the list reader."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ....core import InputError, Transformation
from ....core.arrays import Pair
from ....core.language import spaced, tr
from ....core.lists import Block, CoordinateList, Overrides
from ....core.lists.formats.table import Records
from ...crs.area_checks import any_inside, block_if_none_pass, refuse_outside
from ...crs.conversion import Conversion
from ...crs.heights import check_height_country, with_heights
from ...framework.job import Job
from ...official_data import installed_transformation
from .list_choices import REPLACE
from .list_file import open_list_file
from .list_input import CHOICES, TEXTS, overrides_from
from .list_layer import Converted, ListLayer
from .list_sheets import open_sheets

_MOST_REPORTED = 10


def convert_list(job: Job) -> dict[str, object]:
    path = Path(job.text("INPUT"))
    if not path.is_file():
        raise InputError(tr("There is no file {path}.", path=path))
    plain = installed_transformation(*(job.choice(name) for name in ("SOURCE", "TARGET", "METHOD")))
    conversion = with_heights(job, Conversion(plain))
    operation = conversion.operation
    points = CoordinateList(path, operation.source, _overrides(job), job.check_cancelled, open_sheets)
    job.info(points.description)
    _check(job, points, conversion)
    conversion.report(job)

    cautions, rejected, reported, other_records = Counter[str](), 0, 0, 0
    replaces = job.choice("WRITE_AS") == REPLACE
    with open_list_file(job, points, operation) as add_to_file:
        layer = ListLayer(job, points, operation)
        for block in points.blocks():
            converted = _convert(block, operation, cautions, needs_heights=not replaces)
            layer.add(block, converted)
            add_to_file(block, converted)
            rejected += int(np.isnan(converted.east).sum())
            for index in sorted(converted.problems)[: _MOST_REPORTED - reported]:
                job.warn(converted.problems[index])
                reported += 1
            if isinstance(points.table, Records):
                other_records += sum(not row.cells and bool(row.text.strip()) for row in block.batch.rows())
            job.progress(block.batch.progress, 1)
    if other_records:
        job.info(tr("Lines with comments, observations or other records: {count}.", count=spaced(other_records)))
    job.warn_of_points(cautions)
    if rejected:
        job.warn(
            tr(
                "{count} of the rows gave no point. They are kept, with the reason in 'problem'.",
                count=spaced(rejected),
            )
        )
    return {**conversion.results, "REJECTED_COUNT": rejected}


def _overrides(job: Job) -> Overrides:
    texts = {name: job.text(name) for name in (*TEXTS, "OTHER_SEPARATOR")}
    choices = {name: job.choice(name) for name in CHOICES}
    return overrides_from({**texts, **choices, "TITLE_LINES": job.optional_number("TITLE_LINES")})


def _check(job: Job, points: CoordinateList, conversion: Conversion) -> None:
    def pairs() -> Iterator[Pair]:
        return ((block.east, block.north) for block in points.blocks() if len(block.east))

    for doubt in points.layout.doubts:
        job.warn(doubt)
    if conversion.operation.height_steps and points.layout.height is None:
        raise InputError(tr("The list has no height column. Name it (HEIGHT_COLUMN), or leave the heights unchanged."))
    if outside := block_if_none_pass(pairs(), lambda *given: any_inside(job, conversion, *given)):
        refuse_outside(job, conversion, *outside, tr("Swap the two columns."))
    check_height_country(conversion, pairs())
    if points.layout.order_doubt:
        job.warn(points.layout.order_doubt)


def _convert(block: Block, operation: Transformation, cautions: Counter[str], needs_heights: bool) -> Converted:
    """Unless it ``needs_heights``, a point without a height is still moved."""
    lacks_height = np.isnan(block.height)
    given = np.array([block.east, block.north, block.height if needs_heights else np.nan_to_num(block.height)])
    east, north, height = operation(*given)
    height = np.where(lacks_height, np.nan, height)
    problems = dict(block.problems)
    failed = np.flatnonzero(np.isnan(east) & ~np.isnan(block.east))
    for index, reason in zip(failed.tolist(), operation.failures(*given[:, failed]) if len(failed) else ()):
        no_height = operation.height_steps and math.isnan(given[2, index])
        problems.setdefault(index, tr("a height is missing") if no_height else reason)
    for caution, concerned in operation.cautions(block.east, block.north).items():
        for index in np.flatnonzero(concerned & ~np.isnan(east)).tolist():
            cautions[caution] += 1
            problems.setdefault(index, caution)
    texts = {
        index: tr("Line {line}: {problem}", line=block.lines[index], problem=text) for index, text in problems.items()
    }
    return Converted(east, north, height, texts)
