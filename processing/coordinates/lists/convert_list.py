"""Convert a coordinate list in a text file, a workbook or an instrument's format."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ....core.language import tr, translatable
from ...crs.heights import height_parameters, heights_help
from ...framework import parameters
from ...framework.algorithm import COORDINATES, Algorithm, Results
from ...framework.job import Job
from .list_choices import (
    APPEND,
    AUTO,
    DECIMAL_MARKS,
    FORMATS,
    HEADERS,
    INSTRUMENT_FILES,
    SEPARATORS,
    UNITS,
    WRITE_AS,
    any_file,
)


class ConvertList(Algorithm):
    ID = "convertlist"
    TITLE = translatable("Convert coordinate list")
    GROUP = COORDINATES
    TAGS = "csv txt xlsx xls ods excel gt gsi sdr tek landxml trimble rw5 nikon zeiss wpt import points table"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a point layer from a list: text, CSV, a workbook, GT, Infra, LandXML, OziExplorer's waypoints, "
                "or a file of a Leica, Sokkia, Trimble, Nikon, Zeiss or Carlson instrument. It can write the list "
                "again, with the converted columns added or with only its coordinates changed."
            ),
            tr(
                "A known format is read by its rules. In other lists the coordinates are found by their magnitudes and "
                "by the columns' names. Of two pairs that fit, the first is taken, with a warning. The log says what "
                "was detected, and the advanced parameters override it."
            ),
            tr(
                "Every row and column is kept, as text. A row that gives no point has the reason and its line number "
                "in 'problem'."
            ),
            tr(
                "Name the converted list .gsi, .sdr, .gt or .xml, and it is written for an instrument: as Leica "
                "GSI-16, Sokkia SDR33, GT or LandXML."
            ),
            heights_help(),
            tr("Example: the row 007;6 473 836,21;659 464,89 from L-EST97 to WGS 84."),
        ]

    def declare(self) -> None:
        def text(name: str, label: str) -> QgsProcessingParameterString:
            return QgsProcessingParameterString(name, label, optional=True)

        def worded(name: str, label: str, titles: dict[str, str], default: str) -> QgsProcessingParameterEnum:
            words = {option: tr(title) for option, title in titles.items()}
            choice = parameters.choice(name, label, dict.fromkeys([default, *titles]), default, words=words)
            return parameters.optional(choice)

        kinds = f"CSV (*.csv);;TXT (*.txt);;XLSX (*.xlsx);;{INSTRUMENT_FILES};;Infra (*.tek);;"
        kinds += "Trimble (*.are *.job);;RW5 (*.rw5);;Nikon (*.raw);;Zeiss (*.dat);;"
        kinds += f"OziExplorer (*.wpt);;XLSM (*.xlsm);;{tr('All files')} (*.*)"
        self.add(
            QgsProcessingParameterFile("INPUT", tr("Coordinate list"), fileFilter=any_file()),
            parameters.SystemChoice("SOURCE", tr("Source system"), parameters.SOURCE_SYSTEMS),
            parameters.target_system(),
            worded("WRITE_AS", tr("How to write the converted list"), WRITE_AS, APPEND),
        )
        self.add(
            parameters.method(),
            *height_parameters(),
            parameters.allow_outside(),
            text("NORTH_COLUMN", tr("North column (name or number)")),
            text("EAST_COLUMN", tr("East column")),
            text("HEIGHT_COLUMN", tr("Height column (or 'none')")),
            text("ID_COLUMN", tr("ID column (or 'none')")),
            text("CODE_COLUMN", tr("Code column, for an instrument's file (or 'none')")),
            parameters.choice("SEPARATOR", tr("Separator"), SEPARATORS, AUTO),
            text("OTHER_SEPARATOR", tr("Another separator (one character)")),
            parameters.choice("DECIMAL", tr("Decimal mark"), DECIMAL_MARKS, AUTO),
            parameters.choice("HEADER", tr("Header"), HEADERS, AUTO),
            QgsProcessingParameterNumber("TITLE_LINES", tr("Title lines"), optional=True, minValue=0),
            text("ENCODING", tr("Encoding")),
            text("SHEET", tr("Sheet of the workbook")),
            worded("FORMAT", tr("Format"), FORMATS, AUTO),
            worded("UNIT", tr("Unit of the coordinates"), UNITS, AUTO),
            QgsProcessingParameterBoolean("NUMBERS", tr("Keep numeric columns as numbers"), False, optional=True),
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
        from .list_conversion import convert_list

        return convert_list(job)
