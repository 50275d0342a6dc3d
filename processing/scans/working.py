"""How a raster came to its place and how well: the fit, the datum shift, and what the printed grid says of both."""

from __future__ import annotations

from typing import NamedTuple

from ...core.language import tr
from ...core.notices import Notice, worded
from ...core.routes.operation import combined_accuracy, describe
from ...core.scans.codes import GridFinding
from ...core.scans.image_points import ImageFit
from ...core.scans.printed_grid import GridCheck, Verdict
from ...core.scans.sheet_frame_corners import FrameFit
from ..crs.conversion import Conversion
from ..framework.algorithm import Results
from ..framework.job import Job


class Working(NamedTuple):
    conversion: Conversion
    title: str
    """From what to what."""
    fit: FrameFit | ImageFit | None
    """None for a raster that has a regular grid of its own."""
    check: GridCheck | None = None
    input_errors_m: tuple[float | None, ...] = ()
    """Those that the input is known to have, apart from the fit's."""

    @property
    def _disagrees(self) -> bool:
        return self.check is not None and self.check.verdict is Verdict.DISAGREES

    @property
    def accuracy_m(self) -> float | None:
        """A fit's error is its misfit, and one pixel. A grid that disagrees by no known distance leaves it unknown."""
        errors = [*self.input_errors_m, *((self.fit.pixel_size_m, self.fit.misfit_m or 0) if self.fit else ())]
        if self.check and self.check.distance_m is not None:
            errors.append(self.check.distance_m)
        elif self._disagrees:
            return None
        return combined_accuracy(self.conversion.accuracy_m, *errors) if errors else self.conversion.accuracy_m

    @property
    def description(self) -> str:
        conversion = self.conversion
        if not (self.fit or self.check or self.input_errors_m):
            return conversion.description
        first = [step.description for step in (self.fit, conversion.foreign) if step]
        return describe(self.title, first + conversion.operation.step_descriptions, self.accuracy_m)

    def report(self, job: Job) -> Results:
        """Write it to the log, and give OPERATION, ACCURACY_M and RMS_M."""
        facts: list[Notice | str] = [self.description]
        warnings = [*(self.fit.warnings if self.fit else ()), *self.conversion.notices]
        if self.check and self.check.confirms_name and isinstance(self.fit, FrameFit) and self.fit.turn_warning:
            warnings.remove(self.fit.turn_warning)
        if self.check and self._disagrees:
            further = tr("The sheet may be much further off, as one line of the grid looks like the next.")
            warnings += [self.check.finding, *([] if self.check.distance_m is None else [further])]
        elif self.check and self.check.finding.code is GridFinding.OTHER_SYSTEM:
            # Edges that are mistyped look just the same.
            warnings.append(self.check.finding)
        elif self.check:
            facts += filter(None, (self.check.finding, self.check.unproven))
        for fact in facts:
            job.info(fact)
        for warning in warnings:
            job.warn(warning)
        return {
            "OPERATION": "\n".join(map(worded, facts + warnings)),
            "ACCURACY_M": self.accuracy_m,
            "RMS_M": self.fit.misfit_m if self.fit else None,
        }
