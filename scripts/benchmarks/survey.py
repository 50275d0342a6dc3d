"""A traverse of 200 stations with 10 000 polar points, from the field book to the layers and the report.

Each job has a fresh process.
"""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path

from harness import measure, run
from qgis.core import QgsVectorLayer

sys.path.append(str(Path(__file__).resolve().parents[2] / "tests"))
from simulated_survey import LEST, Ground, along, spoiled, traverse, write_book, write_points

_STATIONS, _POINTS_EACH = 200, 50
_JOBS = {
    "points": {"OUTPUT": "points.gpkg"},
    "points, sights, HTML": {"OUTPUT": "points.gpkg", "RESIDUALS": "sights.gpkg", "REPORT": "report.html"},
    "points, sights, PDF": {"OUTPUT": "points.gpkg", "RESIDUALS": "sights.gpkg", "REPORT": "report.pdf"},
    "points, blunder of 10 m": {"OUTPUT": "points.gpkg", "OBSERVATIONS": "spoiled.csv"},
}


def simulated() -> tuple[Ground, list[tuple[str, str]]]:
    marks = traverse(600000, 6480000, _STATIONS - 1, 150)
    setups = []
    for station, neighbours in along(marks):
        east, north, height = marks[station]
        offsets = [(5 + at) * 1j ** (at * 0.61) for at in range(_POINTS_EACH)]
        details = {
            f"{station}-{at}": (east + to.real, north + to.imag, height + at % 3) for at, to in enumerate(offsets)
        }
        marks.update(details)
        setups.append((station, " ".join([neighbours, *details])))
    return Ground(LEST, marks), setups


def one_job(name: str) -> None:
    files = {"OBSERVATIONS": "book.csv", "CONTROL": "control.csv", **_JOBS[name]}
    given = {parameter: str(Path(file).resolve()) for parameter, file in files.items()}
    seconds, megabytes, _ = measure(lambda: run("adjustsurvey", SYSTEM="L-EST97", **given))
    marks, points = simulated()[0].marks, list(QgsVectorLayer(given["OUTPUT"]).getFeatures())
    misses = (abs(complex(one["east"], one["north"]) - complex(*marks[one["name"]][:2])) for one in points)
    if len(points) != len(marks) or max(misses) > (10 if "blunder" in name else 0.001):
        raise SystemExit(f"{name}: the points are not where they were put")
    print(f"{name:<28}{seconds:8.1f}{megabytes:6.0f}")


def main() -> None:
    ground, setups = simulated()
    book = ground.book(setups)
    write_book(Path("book.csv"), book)
    write_book(Path("spoiled.csv"), spoiled(book, "70", "71", slope=10))
    write_points(Path("control.csv"), ground.known("B A Z Y"))
    print(f"{'adjustsurvey':<28}{'s':>8}{'MB':>6}", flush=True)
    for name in _JOBS:
        subprocess.run([sys.executable, __file__, name], check=True)


if __name__ == "__main__":
    one_job(sys.argv[1]) if len(sys.argv) > 1 else main()
