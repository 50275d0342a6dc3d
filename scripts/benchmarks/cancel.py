"""How long each job takes to stop, and what it leaves behind."""

from __future__ import annotations

import threading
import time
from pathlib import Path
from typing import Any

import inputs
from harness import run
from qgis.core import QgsProcessingFeedback

_AFTER_S = 1.5


def cancel(algorithm: str, suffix: str, **parameters: Any) -> None:
    feedback, start = QgsProcessingFeedback(), time.perf_counter()
    timer = threading.Timer(_AFTER_S, feedback.cancel)
    timer.start()
    run(algorithm, feedback, OUTPUT=str(Path(f"cancelled.{suffix}").resolve()), **parameters)
    delay = time.perf_counter() - start - _AFTER_S
    timer.cancel()
    if not feedback.isCanceled():
        raise SystemExit(f"{algorithm} ended before it could be cancelled")
    print(f"{algorithm:<22}{delay:12.2f}{len(list(Path().glob('cancelled*'))):12}", flush=True)


if __name__ == "__main__":
    print(f"{'Cancelled':<22}{'Stops in s':>12}{'Files left':>12}")
    polygons = inputs.geopackage(400_000, 100)
    cancel("reproject", "gpkg", INPUT=polygons, TARGET="Pulkovo1942-zone5")
    cancel("measure", "gpkg", INPUT=polygons, HEIGHT=100)
    cancel("addsheetnames", "gpkg", INPUT=polygons, DIVISION="Estonia", SCALE="1:500")
    cancel("sheetgrid", "gpkg", DIVISION="Estonia", SCALE="1:500")
    cancel("convertlist", "gpkg", INPUT=inputs.coordinate_list(10**6), SOURCE="L-EST97", TARGET="ETRS89")
    cancel("scalefactorraster", "tif", SYSTEM="L-EST97", RESOLUTION=20)
    cancel("reprojectraster", "tif", INPUT=inputs.scan(20_000), TARGET="Pulkovo1942-zone5", RESAMPLING="cubic")
