"""A colour scan of 100 million pixels and a folder of sheets, placed by us and by GDAL: time, memory and cancel.

GDAL gets the same job: four control points in the sheet's plane, the same datum shift, cells and cutline, the same
compression, all processors, and the same overviews. It is given the corners, which we find and check in the folder, and
as gdalwarp writes no mask, its JPEG has none. Each run has a fresh process.

A number as the argument runs only the one scan, with so many millions of pixels. "folder" runs only the folder.
"""

from __future__ import annotations

import json
import math
import shutil
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from harness import measure, run
from osgeo import gdal
from qgis.core import QgsProcessingFeedback

from gauss_lambert.core import transformation
from gauss_lambert.core.scans.frame_finding import find_frames
from gauss_lambert.core.scans.sheet_frame_corners import corners_text, parse_corners
from gauss_lambert.core.sheets import find_sheet
from gauss_lambert.processing.scans.jpeg import jpeg_options
from gauss_lambert.processing.scans.scan import Scan

_SHEET = find_sheet("O-35-54")
_SCAN, _OURS, _THEIRS = (Path(name).resolve() for name in ("O35-054.jpg", "ours.tif", "theirs.tif"))
_FOLDER, _PLACED = Path("scans").resolve(), Path("placed").resolve()
_SHEETS = 6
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
    gdal.GetDriverByName("JPEG").CreateCopy(str(_SCAN), plain, options=["QUALITY=85"])
    del plain
    Path("plain.tif").unlink()
    east, north = _SHEET.plane.from_geographic(*_SHEET.corners)
    turned = (east - east.mean() - 1j * (north - north.mean())) * np.exp(0.02j)
    return turned * 0.93 * rows / np.ptp(north) + complex(columns, rows) / 2


def _parameters(corners: str, method: str) -> dict[str, Any]:
    return {"INPUT": str(_SCAN), "CORNERS": corners, "TARGET": "L-EST97", "RESAMPLING": method, "OUTPUT": str(_OURS)}


def by_gdal(scan: Path, corners: np.ndarray, like: Path, method: str = "nearest") -> float:
    """What gdal_translate, gdalwarp and gdaladdo run, to match our result. It gives the seconds before gdaladdo."""
    start, ours, sheet = time.perf_counter(), gdal.Open(str(like)), find_sheet(scan.name)
    is_jpeg = "JPEG" in ours.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE")
    places = zip(*sheet.plane.from_geographic(*sheet.corners))
    points = [gdal.GCP(*place, 0, corner.real, corner.imag) for place, corner in zip(places, corners)]
    # Both CRSs are east first, like the pipeline, and only the pipeline says what is done.
    plane, target = (f"+proj=eqc +ellps=GRS80 +x_0={number}" for number in (0, 1))
    held = gdal.Translate("held.vrt", str(scan), GCPs=points, outputSRS=plane)
    ring = transformation(sheet.system, "L-EST97")(*sheet.outline)
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # It warns that it takes the cutline to be in the target.
    wkt = ", ".join(f"{east} {north}" for east, north in zip(*ring))
    Path("frame.csv").write_text(f'id,WKT\n1,"POLYGON (({wkt}))"\n', encoding="ascii")
    west, size, _, north, _, _ = ours.GetGeoTransform()
    compression = jpeg_options(True) if is_jpeg else ["COMPRESS=DEFLATE", "PREDICTOR=2", "ZLEVEL=1"]
    warped = gdal.Warp(
        str(_THEIRS),
        held,
        options=["-overwrite", "-novshift"],
        dstSRS=target,
        coordinateOperation=transformation(sheet.plane, "L-EST97").proj_pipeline,
        outputBounds=(west, north - size * ours.RasterYSize, west + size * ours.RasterXSize, north),
        width=ours.RasterXSize,
        height=ours.RasterYSize,
        cutlineDSName="frame.csv",
        dstAlpha=not is_jpeg,
        resampleAlg=method.removesuffix("est"),
        multithread=True,
        warpOptions=["NUM_THREADS=ALL_CPUS", "OPTIMIZE_SIZE=YES"],
        creationOptions=["TILED=YES", "NUM_THREADS=ALL_CPUS", *compression],
    )
    warped.FlushCache()
    seconds = time.perf_counter() - start
    gdal.SetConfigOption("GDAL_NUM_THREADS", "ALL_CPUS")
    warped.BuildOverviews("AVERAGE", [2 << level for level in range(ours.GetRasterBand(1).GetOverviewCount())])
    del warped
    return seconds


def cancelled(corners: str, percent: float) -> float:
    """The seconds from a cancel, a moment after the progress reaches a percentage, to the end."""
    feedback, asked = QgsProcessingFeedback(), []
    timer = threading.Timer(_PAUSE_S, lambda: (asked.append(time.perf_counter()), feedback.cancel()))
    feedback.progressChanged.connect(lambda done: done >= percent and timer.ident is None and timer.start())
    run("placescan", feedback, **{**_parameters(corners, "bilinear"), "OUTPUT": str(Path("stopped.tif").resolve())})
    if not asked or list(Path().glob("stopped*")):
        raise SystemExit("placescan ended before it could be cancelled, or left a file")
    return time.perf_counter() - asked[0]


def check_agreement(result: Path) -> None:
    """With GDAL's last, on every 499th row of the cells that we fill.

    Ours is true to 0.01 pixels and GDAL's to 0.125, and GDAL's fit is affine, so some of the grain differs, and JPEG
    adds to that. But the two must be more alike as they lie than with one of them moved by a cell.
    """
    ours, theirs = gdal.Open(str(result)), gdal.Open(str(_THEIRS))
    bands = ours.GetRasterBand(1), theirs.GetRasterBand(1), ours.GetRasterBand(1).GetMaskBand()
    one, other, mask = (
        np.array([list(band.ReadRaster(0, row, band.XSize, 1)) for row in range(0, band.YSize, 499)]) for band in bands
    )
    west, difference, east = (np.abs(one - np.roll(other, cells, 1))[mask > 0].mean() for cells in (-1, 0, 1))
    if difference >= min(west, east) or one[mask > 0].mean() < 100:
        raise SystemExit(f"The two results differ by {difference:.2f} of 255, and moved by {min(west, east):.2f}")


def _placed(scan: Path) -> Path:
    return next(_PLACED.glob(f"{scan.stem}_*.tif"))


def _place_folder(compression: str) -> None:
    shutil.rmtree(_PLACED, ignore_errors=True)
    given = {"FOLDER": str(_FOLDER), "TARGET": "L-EST97", "COMPRESSION": compression, "OUTPUT_FOLDER": str(_PLACED)}
    run("placescans", **given, INDEX=str(Path("index.gpkg").resolve()), MOSAIC=str(Path("mosaic.vrt").resolve()))


def _folder_by_gdal(corners: dict[str, str]) -> float:
    return sum(by_gdal(_FOLDER / name, parse_corners(one), _placed(Path(name))) for name, one in corners.items())


def _search(name: str) -> str:
    with Scan(gdal.Open(str(_FOLDER / name)), lambda _: None) as scan:
        return corners_text(find_frames(scan.grey)[0])


_JOBS: dict[str, Callable[..., Any]] = {
    "ours": lambda corners, method: run("placescan", **_parameters(corners, method)),
    "theirs": lambda corners, method: by_gdal(_SCAN, parse_corners(corners), _OURS, method),
    "our folder": _place_folder,
    "their folder": _folder_by_gdal,
    "search": _search,
}


def in_fresh_process(job: str, *arguments: object) -> list[Any]:
    """The seconds, the peak megabytes, the job's answer, and the processors' seconds."""
    request = json.dumps([job, *arguments])
    return json.loads(subprocess.run([sys.executable, __file__, request], check=True, stdout=subprocess.PIPE).stdout)


def measure_one(job: str, *arguments: object) -> None:
    before = time.process_time()
    print(json.dumps([*measure(lambda: _JOBS[job](*arguments)), time.process_time() - before], default=str))


def _print_header(title: str) -> None:
    print(f"{title:<34}{'Ours s':>8}{'gdalwarp s':>12}{'+ gdaladdo s':>14}{'Ours MB':>9}{'GDAL MB':>9}{'CPU s':>14}")


def _print_row(title: str, ours: list[Any], theirs: list[Any]) -> None:
    (seconds, peak, _, cpu), (their_seconds, their_peak, warp_only, their_cpu) = ours, theirs
    times, cpus = f"{seconds:8.1f}{warp_only:12.1f}{their_seconds:14.1f}", f"{cpu:.1f} : {their_cpu:.1f}"
    print(f"{title:<34}{times}{peak:9.0f}{their_peak:9.0f}{cpus:>14}", flush=True)


def one_scan(millions: float) -> None:
    corners = corners_text(draw_scan(millions))
    _print_header(f"placescan, {millions:g} million pixels")
    for method in "nearest", "bilinear":
        _print_row(method, in_fresh_process("ours", corners, method), in_fresh_process("theirs", corners, method))
        check_agreement(_OURS)
    stops = ", ".join(f"{cancelled(corners, percent):.2f} s at {percent} %" for percent in (1, 40, 90))
    print(f"A cancel is answered in {stops}")


def draw_folder() -> dict[str, str]:
    """Neighbouring Soviet sheets of 1:50 000. It returns the true corners of each file."""
    # Not at the top, so that the processes that are measured need no Qt painter and no pyproj.
    sys.path.append(str(Path(__file__).resolve().parents[2] / "tests"))
    import drawn_sheets

    _FOLDER.mkdir()
    corners = {}
    for index in range(_SHEETS):
        sheet = drawn_sheets.soviet(35, 54 + index // 4, 1 + index % 4)
        scan = drawn_sheets.Scan(sheet, dpi=402, turn_deg=0.9 - 0.3 * index, stains=index, seed=index)
        corners[Path(scan.write(_FOLDER / f"{sheet.name}.jpg")).name] = corners_text(scan.corners)
    return corners


def folder() -> None:
    corners = draw_folder()
    first, *_, last = map(Path, corners)
    _print_header(f"placescans, {_SHEETS} × 40 million pixels")
    sizes = [f"the scans take {sum(file.stat().st_size for file in _FOLDER.glob('*.jpg')) / 1e6:.0f} MB"]
    for compression in "lossless", "jpeg":
        ours = in_fresh_process("our folder", compression)
        results = list(_PLACED.glob("*.tif"))
        if len(results) != _SHEETS:
            raise SystemExit(f"placescans placed {len(results)} of {_SHEETS} sheets")
        _print_row(compression, ours, in_fresh_process("their folder", corners))
        check_agreement(_placed(last))
        sizes.append(f"{compression} {sum(file.stat().st_size for file in results) / 1e6:.0f} MB")
    print(f"On disk, {', '.join(sizes)}")
    seconds, peak, found, cpu = in_fresh_process("search", first.name)
    off = np.abs(parse_corners(found) - parse_corners(corners[first.name])).max()
    print(f"Reading one scan and finding its frame: {seconds:.1f} s, {peak:.0f} MB, CPU {cpu:.1f} s, {off:.1f} px off")


if __name__ == "__main__":
    request = sys.argv[1] if len(sys.argv) > 1 else ""
    if request.startswith("["):
        measure_one(*json.loads(request))
        sys.exit()
    if request != "folder":
        one_scan(float(request or 100))
    if request in ("", "folder"):
        folder()
