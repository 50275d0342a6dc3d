"""Time and memory at one size and at about ten times it. Each run has a fresh process."""

from __future__ import annotations

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

import inputs
from harness import measure, run


def in_fresh_process(algorithm: str, suffix: str, parameters: dict[str, Any]) -> list[float]:
    output = Path(f"scaled.{suffix}").resolve()
    request = json.dumps([algorithm, {**parameters, "OUTPUT": str(output)}])
    answer = subprocess.run([sys.executable, __file__, request], check=True, stdout=subprocess.PIPE).stdout
    output.unlink()
    return json.loads(answer)


def compare(title: str, algorithm: str, suffix: str, growth: float, *sizes: dict[str, Any]) -> None:
    (small, small_peak), (large, large_peak) = (in_fresh_process(algorithm, suffix, size) for size in sizes)
    print(
        f"{title:<44}{growth:7.0f}{small:9.1f}{large:9.1f}{large / small:7.1f}{small_peak:7.0f}{large_peak:7.0f}",
        flush=True,
    )


def main() -> None:
    print(f"{'Job, at the large size':<44}{'Size ×':>7}{'Small s':>9}{'Large s':>9}{'Time ×':>7}{'MB':>7}{'MB':>7}")
    for title, count, vertices in ("2 million points", 200_000, 1), ("400 000 polygons", 40_000, 100):
        sizes = [{"INPUT": inputs.geopackage(n, vertices), "TARGET": "ETRS-TM35FIN"} for n in (count, 10 * count)]
        compare(f"reproject, {title}", "reproject", "gpkg", 10, *sizes)
    sizes = [
        {"SYSTEM": "L-EST97", "EXTENT": f"45e4,{45e4 + km * 1000},64e5,66e5", "RESOLUTION": 20} for km in (20, 200)
    ]
    compare("scalefactorraster, 100 million cells", "scalefactorraster", "tif", 10, *sizes)
    sizes = [{"DIVISION": "Estonia", "SCALE": scale} for scale in ("1:2000", "1:500")]
    compare("sheetgrid, Estonia 1:500", "sheetgrid", "gpkg", 16, *sizes)
    options = {"SOURCE": "L-EST97", "TARGET": "ETRS89", "OUTPUT_FILE": str(Path("scaled.csv").resolve())}
    sizes = [{"INPUT": inputs.coordinate_list(rows), **options} for rows in (10**5, 10**6)]
    compare("convertlist, 1 million rows", "convertlist", "gpkg", 10, *sizes)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        name, given = json.loads(sys.argv[1])
        print(json.dumps(measure(lambda: run(name, **given))[:2]))
    else:
        main()
