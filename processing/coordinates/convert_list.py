"""Convert a coordinate list in a text, CSV or xlsx file."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...core.language import tr, translatable
from ..framework import parameters
from ..framework.algorithm import COORDINATES, Algorithm, Results
from ..framework.job import Job

AUTO = "auto"
SEPARATORS = {
    AUTO: "",
    "semicolon": ";",
    "comma": ",",
    "tab": "\t",
    "bar": "|",
    "spaces": " ",
    "two-spaces": "  ",
}
DECIMAL_MARKS = {AUTO: "", "point": ".", "comma": ","}
HEADERS = {AUTO: None, "yes": True, "no": False}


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
            parameters.choice("SEPARATOR", tr("Separator"), SEPARATORS, AUTO),
            parameters.choice("DECIMAL", tr("Decimal mark"), DECIMAL_MARKS, AUTO),
            parameters.choice("HEADER", tr("Header"), HEADERS, AUTO),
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
        from ...core.lists import Overrides
        from .list_conversion import convert_list

        title_lines = job.optional_number("TITLE_LINES")
        overrides = Overrides(
            separator=SEPARATORS[job.choice("SEPARATOR")],
            decimal_mark=DECIMAL_MARKS[job.choice("DECIMAL")],
            has_header=HEADERS[job.choice("HEADER")],
            title_lines=None if title_lines is None else int(title_lines),
            **{
                name: job.text(name.upper()).strip()
                for name in ("encoding", "north_column", "east_column", "height_column", "id_column", "sheet")
            },
        )
        return convert_list(job, overrides)
