"""Convert a coordinate list in a text, CSV or xlsx file."""

from __future__ import annotations

import itertools
import math
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...core import InputError, Transformation
from ...core.arrays import Array
from ...core.language import spaced, tr, translatable
from ...core.lists import CoordinateList, Overrides, Point, open_writer
from ...core.lists.text_rows import COLUMNS, SPACES
from .. import parameters
from ..algorithm import COORDINATES, Algorithm, Results
from ..area_checks import any_inside, refuse_outside
from ..conversion import Conversion
from ..job import Job
from ..list_output import Converted, add_to_layer, add_to_list, open_layer, write_heading
from ..official_data import installed_transformation
from ..sink import TABLE_FORMATS

AUTO = "auto"
_SEPARATORS = {
    AUTO: "",
    "semicolon": ";",
    "comma": ",",
    "tab": "\t",
    "bar": "|",
    "spaces": SPACES,
    "two-spaces": COLUMNS,
}
_DECIMAL_MARKS = {AUTO: "", "point": ".", "comma": ","}
_HEADERS = {AUTO: None, "yes": True, "no": False}
_BLOCK_ROWS, _BLOCK_CHARACTERS = 2000, 4_000_000
_MOST_REPORTED = 10


class ConvertList(Algorithm):
    ID = "convertlist"
    TITLE = translatable("Convert coordinate list")
    GROUP = COORDINATES
    TAGS = "csv txt xlsx excel import points table"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a point layer from a text, CSV or xlsx list, and can write the list again with the converted "
                "columns added. The source and the target may be the same system."
            ),
            tr(
                "It detects the encoding, the separator, the decimal mark, title lines, the header and the columns. "
                "Which column is north is decided from the magnitudes. The log says what was detected, and the "
                "advanced parameters override each guess."
            ),
            tr(
                "Every row and column is kept, as text. A row that gives no point has the reason and its line number "
                "in 'problem'."
            ),
            tr("Example: the row 007;6 473 836,21;659 464,89 from L-EST97 to WGS84."),
        ]

    def declare(self) -> None:
        def text(name: str, label: str) -> QgsProcessingParameterString:
            return QgsProcessingParameterString(name, label, optional=True)

        kinds = "CSV (*.csv);;TXT (*.txt);;XLSX (*.xlsx)"
        self.add(
            QgsProcessingParameterFile("INPUT", tr("Coordinate list")),
            parameters.choice("SOURCE", tr("Source system"), parameters.SOURCE_SYSTEMS),
            parameters.target_system(),
        )
        self.add(
            parameters.method(),
            *parameters.height_systems(),
            parameters.allow_outside(),
            text("NORTH_COLUMN", tr("North column (name or number)")),
            text("EAST_COLUMN", tr("East column")),
            text("HEIGHT_COLUMN", tr("Height column (or 'none')")),
            text("ID_COLUMN", tr("ID column (or 'none')")),
            parameters.choice("SEPARATOR", tr("Separator"), _SEPARATORS, AUTO),
            parameters.choice("DECIMAL", tr("Decimal mark"), _DECIMAL_MARKS, AUTO),
            parameters.choice("HEADER", tr("Header"), _HEADERS, AUTO),
            QgsProcessingParameterNumber("TITLE_LINES", tr("Title lines"), optional=True, minValue=0),
            text("ENCODING", tr("Encoding")),
            text("SHEET", tr("Sheet of the workbook")),
            advanced=True,
        )
        self.add(
            parameters.output_layer(tr("Points"), parameters.POINTS),
            QgsProcessingParameterFileDestination("OUTPUT_FILE", tr("Converted list"), kinds, None, True, False),
        )
        self.addOutput(parameters.operation_output())
        self.addOutput(parameters.accuracy_output())
        self.addOutput(parameters.rejected_count_output())

    def execute(self, job: Job) -> Results:
        path = Path(job.text("INPUT"))
        if not path.is_file():
            raise InputError(tr("There is no file {path}.", path=path))
        job.outputs.protect(str(path))
        options = [job.choice(name) for name in ("SOURCE", "TARGET", "METHOD", "SOURCE_HEIGHT", "TARGET_HEIGHT")]
        conversion = Conversion(installed_transformation(*options))
        operation = conversion.operation
        points = CoordinateList(path, operation.source, _overrides(job), job.check_cancelled)
        job.info(points.description)
        if operation.height_steps and points.layout.height is None:
            raise InputError(
                tr("The list has no height column. Name it (HEIGHT_COLUMN), or leave the heights unchanged.")
            )
        _check_area(job, points, conversion)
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


def _overrides(job: Job) -> Overrides:
    title_lines = job.optional_number("TITLE_LINES")
    return Overrides(
        separator=_SEPARATORS[job.choice("SEPARATOR")],
        decimal_mark=_DECIMAL_MARKS[job.choice("DECIMAL")],
        has_header=_HEADERS[job.choice("HEADER")],
        title_lines=None if title_lines is None else int(title_lines),
        **{
            name: job.text(name.upper()).strip()
            for name in ("encoding", "north_column", "east_column", "height_column", "id_column", "sheet")
        },
    )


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


def _check_area(job: Job, points: CoordinateList, conversion: Conversion) -> None:
    example = None
    for block in _blocks(points):
        job.check_cancelled()
        east, north, _ = _coordinates(block)
        if any_inside(job, conversion, east, north):
            return
        if example is None and np.isfinite(east).any():
            example = east, north
    if example:
        refuse_outside(job, conversion, *example, tr("Swap the two columns."))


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
