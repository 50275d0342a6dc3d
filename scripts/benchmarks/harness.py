"""Real QGIS for the benchmarks, with a clock and a memory gauge. Files go in the current folder."""

from __future__ import annotations

import re
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from gauss_lambert.processing.provider import Provider

APPLICATION = QgsApplication([], False)
APPLICATION.initQgis()
_PROVIDERS = QgsNativeAlgorithms(), Provider()
for _provider in _PROVIDERS:
    APPLICATION.processingRegistry().addProvider(_provider)


class Measured(NamedTuple):
    seconds: float
    megabytes: float
    """The peak, above what the process held before."""
    result: Any


def run(algorithm: str, feedback: QgsProcessingFeedback | None = None, **parameters: Any) -> dict[str, Any]:
    name = algorithm if ":" in algorithm else f"gausslambert:{algorithm}"
    instance, context = APPLICATION.processingRegistry().createAlgorithmById(name), QgsProcessingContext()
    results = instance.run(parameters, context, feedback or QgsProcessingFeedback(), {}, False)[0]
    # A temporary layer would go with its context.
    if "OUTPUT" in results:
        results["OUTPUT"] = context.takeResultLayer(results["OUTPUT"]) or results["OUTPUT"]
    return results


def _megabytes(field: str) -> float:
    return int(re.findall(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text(encoding="ascii"))[0]) / 1024


def measure(job: Callable[[], Any]) -> Measured:
    # Linux resets the peak on this request.
    Path("/proc/self/clear_refs").write_text("5", encoding="ascii")
    before, start = _megabytes("VmRSS"), time.perf_counter()
    result = job()
    return Measured(time.perf_counter() - start, _megabytes("VmHWM") - before, result)
