"""Convert a CAD drawing, from DXF to DXF."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingParameterFile

from ...core import InputError
from ...core.language import spaced, tr, translatable
from ..crs.conversion import Conversion
from ..crs.heights import height_parameters, heights_help
from ..framework import parameters
from ..framework.algorithm import COORDINATES, Results
from ..framework.job import Job
from ..framework.whole_file import WholeFileAlgorithm
from ..official_data import installed_transformation

MOST_MEGABYTES = 200


class ConvertDrawing(WholeFileAlgorithm):
    ID = "convertdrawing"
    TITLE = translatable("Convert a CAD drawing")
    GROUP = COORDINATES
    TAGS = "dxf dwg cad drawing autocad reproject transform convert kkj l-est97 height"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Converts a DXF drawing to another system, and keeps it whole: texts, blocks, arcs, hatches, "
                "dimensions, layers and layouts. The file keeps its version and its encoding."
            ),
            tr(
                "A drawing does not say which system it is in, so choose the source system. Its X must be the east. "
                "Save a DWG as DXF first. The limit is {limit} MB.",
                limit=MOST_MEGABYTES,
            ),
            tr(
                "Read the log afterwards. It counts what can't be converted, such as solids and external references, "
                "and the texts that state old coordinates. An entity at the height 0 stays at 0."
            ),
            heights_help(),
        ]

    def declare(self) -> None:
        drawings = f"{tr('DXF drawings')} (*.dxf *.DXF)"
        self.add(
            # A DWG has to pass QGIS's own check of the suffix, to get our advice.
            QgsProcessingParameterFile("INPUT", tr("Drawing"), fileFilter=f"{drawings};;{tr('All files')} (*.*)"),
            parameters.SystemChoice("SOURCE", tr("Source system"), parameters.SOURCE_SYSTEMS),
            parameters.target_system(parameters.PROJECTED_SYSTEMS),
        )
        self.add(parameters.method(), parameters.allow_outside(), *height_parameters(), advanced=True)
        self.add_output(tr("Converted drawing"), f"{tr('DXF drawings')} (*.dxf)")
        self.addOutput(parameters.operation_output())
        self.addOutput(parameters.accuracy_output())

    def convert(self, job: Job) -> Results:
        from .bundled import require_ezdxf

        path, draft = Path(job.text("INPUT")), job.outputs.file("OUTPUT")
        _check_files(path)
        flat = Conversion(installed_transformation(job.system("SOURCE"), job.system("TARGET"), job.choice("METHOD")))
        require_ezdxf()
        from .whole_drawing import convert_drawing

        return convert_drawing(job, path, draft, flat).results


def _check_files(path: Path) -> None:
    from ..framework.inputs import unreadable_drawing

    if unreadable_drawing(str(path)):
        text = tr("{path} is a DWG drawing, and this tool reads only DXF. Save it as DXF in a CAD program.", path=path)
        raise InputError(text)
    if (size := path.stat().st_size / 1e6) > MOST_MEGABYTES:
        text = tr(
            "{path} has {size} MB, and the limit is {limit} MB. Purge it in a CAD program, or save it in parts.",
            path=path,
            size=spaced(size, 1),
            limit=MOST_MEGABYTES,
        )
        raise InputError(text)
