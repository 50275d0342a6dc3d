"""An open image, which is unpacked once for the search for its frame and for the warp."""

from __future__ import annotations

from contextlib import ExitStack, closing
from functools import cached_property

from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...core.scans.grey_image import GreyImage
from ...core.scans.proposal import Proposal, propose
from ...core.scans.sheet_frame import Frame
from ...core.sheets import Sheet
from ..framework.job import Job
from .cells import Cells, Progress
from .grey_scan import grey_scan

READ_PERCENT = 15
"""Of a run that reads a scan and warps it, so much is reading."""
_UNPACKING = 0.75


def stage(job: Job, start: float, end: float) -> Progress:
    """The progress of a part of a run, between two percentages."""
    return lambda share: job.progress(start + share * (end - start), 100)


class Scan:
    """Nothing is read until it is asked for. It works in any thread, but in one at a time."""

    def __init__(self, dataset: gdal.Dataset, progress: Progress, layer: QgsRasterLayer | None = None) -> None:
        """``progress`` is told of the reading. ``layer`` may have a nodata value that the file lacks."""
        self.dataset, self.layer, self._progress = dataset, layer, progress
        self.size: tuple[int, int] = dataset.RasterXSize, dataset.RasterYSize
        self._open = ExitStack()

    @classmethod
    def of_run(cls, job: Job, dataset: gdal.Dataset, layer: QgsRasterLayer | None = None) -> Scan:
        """One whose reading is the start of a job's progress."""
        return cls(dataset, stage(job, 0, READ_PERCENT), layer)

    def __enter__(self) -> Scan:
        return self

    def __exit__(self, *_: object) -> None:
        self._open.close()

    @cached_property
    def cells(self) -> Cells:
        return self.sample(1)

    def sample(self, step: int) -> Cells:
        """The middle cell of each square of that side. Each call reads the file anew."""
        cells = self._open.enter_context(closing(Cells(self.dataset)))
        cells.prepare(lambda share: self._progress(share * _UNPACKING), step)
        return cells

    @cached_property
    def grey(self) -> GreyImage:
        return grey_scan(self.cells, lambda share: self._progress(_UNPACKING + share * (1 - _UNPACKING)))

    def proposal(self, frame: Frame | None, sheet: Sheet | None) -> Proposal:
        return propose(self.grey, frame, sheet, lambda: self._progress(1))
