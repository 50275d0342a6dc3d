"""A colour scan of 100 million pixels, placed by us and by GDAL's own tools: time, peak memory and cancel.

GDAL gets the same job: four control points in the sheet's plane, the same datum shift, cells and cutline, the same
compression, all processors, and the same overviews. Each run has a fresh process. A number as the argument sets the
millions of pixels.
"""

from __future__ import annotations

import json
import math
import subprocess
import sys
import threading
import time
from pathlib import Path
from typing import Any

import numpy as np
from harness import measure, run
from osgeo import gdal
from qgis.core import QgsProcessingFeedback

from gauss_lambert.core import transformation
from gauss_lambert.core.sheets import find_sheet

_SHEET = find_sheet("O-35-54")
_SCAN, _OURS, _THEIRS = (str(Path(name).resolve()) for name in ("O35-054.jpg", "ours.tif", "theirs.tif"))
_PAUSE_S = 0.1


def draw_scan(millions: float) -> np.ndarray:
    """Patches of colour with the grain of paper, as a JPEG. It returns the frame's corners."""
    columns, random = round(1000 * math.sqrt(0.8 * millions)), np.random.default_rng(1)
    rows = round(1e6 * millions / columns)
    plain = gdal.GetDriverByName("GTiff").Create("plain.tif", columns, rows, 3)
    for top in range(0, rows, 40):
        patches = random.integers(90, 240, (3, 1, columns // 40 + 1), np.uint8).repeat(40, axis=2)[..., :columns]
        strip = patches + random.integers(0, 12, (1, min(40, rows - top), columns), np.uint8)
        plain.WriteRaster(0, top, columns, strip.shape[1], strip.tobytes())
    gdal.GetDriverByName("JPEG").CreateCopy(_SCAN, plain, options=["QUALITY=85"])
    del plain
    Path("plain.tif").unlink()
    east, north = _SHEET.plane.from_geographic(*_SHEET.corners)
    turned = (east - east.mean() - 1j * (north - north.mean())) * np.exp(0.02j)
    return turned * 0.93 * rows / np.ptp(north) + complex(columns, rows) / 2


def _parameters(corners: np.ndarray, method: str) -> dict[str, Any]:
    text = "; ".join(f"{corner.real},{corner.imag}" for corner in corners)
    return {"INPUT": _SCAN, "CORNERS": text, "TARGET": "L-EST97", "RESAMPLING": method, "OUTPUT": _OURS}


def by_gdal(corners: np.ndarray, method: str) -> float:
    """What gdal_translate, gdalwarp and gdaladdo run. It returns the seconds before the overviews."""
    start, ours = time.perf_counter(), gdal.Open(_OURS)
    places = zip(*_SHEET.plane.from_geographic(*_SHEET.corners))
    points = [gdal.GCP(*place, 0, corner.real, corner.imag) for place, corner in zip(places, corners)]
    # Both CRSs are east first, like the pipeline, and only the pipeline says what is done.
    plane, target = (f"+proj=eqc +ellps=GRS80 +x_0={number}" for number in (0, 1))
    held = gdal.Translate("held.vrt", _SCAN, GCPs=points, outputSRS=plane)
    ring = transformation(_SHEET.system, "L-EST97")(*_SHEET.outline)
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # It warns that it takes the cutline to be in the target.
    wkt = ", ".join(f"{east} {north}" for east, north in zip(*ring))
    Path("frame.csv").write_text(f'id,WKT\n1,"POLYGON (({wkt}))"\n', encoding="ascii")
    west, size, _, north, _, _ = ours.GetGeoTransform()
    warped = gdal.Warp(
        _THEIRS,
        held,
        options=["-overwrite", "-novshift"],
        dstSRS=target,
        coordinateOperation=transformation(_SHEET.plane, "L-EST97").proj_pipeline,
        outputBounds=(west, north - size * ours.RasterYSize, west + size * ours.RasterXSize, north),
        width=ours.RasterXSize,
        height=ours.RasterYSize,
        cutlineDSName="frame.csv",
        dstAlpha=True,
        resampleAlg=method.removesuffix("est"),
        multithread=True,
        warpOptions=["NUM_THREADS=ALL_CPUS", "OPTIMIZE_SIZE=YES"],
        creationOptions=["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=2", "ZLEVEL=1", "NUM_THREADS=ALL_CPUS"],
    )
    warped.FlushCache()
    seconds = time.perf_counter() - start
    gdal.SetConfigOption("GDAL_NUM_THREADS", "ALL_CPUS")
    warped.BuildOverviews("AVERAGE", [2 << level for level in range(ours.GetRasterBand(1).GetOverviewCount())])
    del warped
    return seconds


def cancelled(corners: np.ndarray, percent: float) -> float:
    """The seconds from a cancel, a moment after the progress reaches a percentage, to the end."""
    feedback, asked = QgsProcessingFeedback(), []
    timer = threading.Timer(_PAUSE_S, lambda: (asked.append(time.perf_counter()), feedback.cancel()))
    feedback.progressChanged.connect(lambda done: done >= percent and timer.ident is None and timer.start())
    run("placescan", feedback, **{**_parameters(corners, "bilinear"), "OUTPUT": str(Path("stopped.tif").resolve())})
    if not asked or list(Path().glob("stopped*")):
        raise SystemExit("placescan ended before it could be cancelled, or left a file")
    return time.perf_counter() - asked[0]


def check_agreement() -> None:
    """On every 499th row. Ours is true to 0.01 pixels and GDAL's to 0.125, so some of the grain differs."""
    ours, theirs = gdal.Open(_OURS), gdal.Open(_THEIRS)
    one, other = (
        np.array([list(file.ReadRaster(0, row, ours.RasterXSize, 1)) for row in range(0, ours.RasterYSize, 499)])
        for file in (ours, theirs)
    )
    if np.abs(one - other).mean() > 1 or one.mean() < 100:
        raise SystemExit(f"The two results differ by {np.abs(one - other).mean():.2f} of 255 on average")


def in_fresh_process(who: str, corners: np.ndarray, method: str) -> list[float]:
    request = json.dumps([who, [[corner.real, corner.imag] for corner in corners], method])
    return json.loads(subprocess.run([sys.executable, __file__, request], check=True, stdout=subprocess.PIPE).stdout)


def main(millions: float) -> None:
    corners = draw_scan(millions)
    title = f"placescan, {millions:g} million pixels"
    print(f"{title:<34}{'Ours s':>8}{'gdalwarp s':>12}{'+ gdaladdo s':>14}{'Ours MB':>9}{'GDAL MB':>9}{'CPU s':>14}")
    for method in "nearest", "bilinear":
        ours, our_peak, _, our_cpu = in_fresh_process("ours", corners, method)
        theirs, their_peak, warp_only, their_cpu = in_fresh_process("theirs", corners, method)
        check_agreement()
        cpu = f"{our_cpu:.1f} : {their_cpu:.1f}"
        print(
            f"{method:<34}{ours:8.1f}{warp_only:12.1f}{theirs:14.1f}{our_peak:9.0f}{their_peak:9.0f}{cpu:>14}",
            flush=True,
        )
    stops = ", ".join(f"{cancelled(corners, percent):.2f} s at {percent} %" for percent in (1, 40, 90))
    print(f"A cancel is answered in {stops}")


def measure_one(who: str, pairs: list[list[float]], method: str) -> None:
    corners, before = np.array([complex(*pair) for pair in pairs]), time.process_time()
    jobs = {
        "ours": lambda: run("placescan", **_parameters(corners, method)),
        "theirs": lambda: by_gdal(corners, method),
    }
    print(json.dumps([*measure(jobs[who]), time.process_time() - before], default=str))


if __name__ == "__main__":
    request = json.loads(sys.argv[1]) if len(sys.argv) > 1 else 100
    measure_one(*request) if isinstance(request, list) else main(request)
