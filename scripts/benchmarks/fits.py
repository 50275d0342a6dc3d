"""Fits to control points: what a window waits for, and triangles up to the most points that are read.

Each large fit has a fresh process.
"""

from __future__ import annotations

import subprocess
import sys
import time
import timeit
from pathlib import Path
from typing import Any

import inputs
import numpy as np
from harness import measure, run
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

from gauss_lambert.core.fitting import MODELS, Fit

_LAYOUTS = "random", "grid", "clusters", "road"


def fit_of(model: str, old: np.ndarray, new: np.ndarray, **options: Any) -> Fit:
    return Fit(model, (old.real, old.imag), (new.real, new.imag), **options)


def all_models_ms(layout: str, count: int) -> float:
    points = inputs.control_points(layout, count)
    times = timeit.repeat(lambda: [fit_of(model, *points).leave_one_out for model in MODELS], number=1, repeat=20)
    return 1000 * min(times)


def whole_run(layout: str, count: int) -> str:
    """With the residuals and the report, on a layer of 1000 points."""
    layer, features = QgsVectorLayer("Point", "points", "memory"), [QgsFeature() for _ in range(1000)]
    for feature, place in zip(features, inputs.control_points("random", len(features))[0]):
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(place.real, place.imag)))
    layer.dataProvider().addFeatures(features)
    files = {"OUTPUT": "fitted.gpkg", "RESIDUALS": "residuals.gpkg", "REPORT": "report.html"}
    given = {name: str(Path(f"{layout}_{count}_{file}").resolve()) for name, file in files.items()}
    given.update(INPUT=layer, CONTROL=inputs.control_list(layout, count), TARGET="L-EST97", MODEL="triangles")
    start = time.process_time()
    seconds, megabytes, _ = measure(lambda: run("fitcontrolpoints", **given))
    return f"{seconds:8.1f}{time.process_time() - start:8.1f}{megabytes:6.0f}"


def fit_alone(layout: str, count: int) -> str:
    """The processor's time for all that a run asks of the fit, and its longest stretch with no chance to cancel."""
    old, new = inputs.control_points(layout, count)
    moments = [time.thread_time()]
    fit = fit_of("triangles", old, new, keep_going=lambda: moments.append(time.thread_time()))
    _ = fit.leave_one_out, fit.blunders, fit.folded_triangles, fit.outside_hull(old.real, old.imag)
    east, north = fit(old.real, old.imag)
    moments.append(time.thread_time())
    if not np.abs(east + 1j * north - new).max() < 1e-4:
        raise SystemExit(f"{layout}: the triangles miss a control point")
    return f"{moments[-1] - moments[0]:11.1f}{np.diff(moments).max():16.2f}"


def main() -> None:
    counts = 6, 20, 200
    print(f"{'Leave-one-out of all models, ms':<32}" + "".join(f"{count:8}" for count in counts))
    for layout in _LAYOUTS:
        print(f"{layout:<32}" + "".join(f"{all_models_ms(layout, count):8.1f}" for count in counts))
    print(f"\n{'Triangles':<12}{'Points':>8}{'Run s':>8}{'CPU s':>8}{'MB':>6}{'Fit CPU s':>11}{'No cancel for s':>16}")
    for layout in _LAYOUTS:
        for count in 2000, 20_000, 100_000:
            sys.stdout.flush()
            subprocess.run([sys.executable, __file__, layout, str(count)], check=True)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        case = sys.argv[1], int(sys.argv[2])
        print(f"{case[0]:<12}{case[1]:8}{whole_run(*case)}{fit_alone(*case)}")
    else:
        main()
