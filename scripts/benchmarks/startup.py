"""What the plugin adds to the start of the real QGIS, which loads numpy and GDAL for its own plugins anyway."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
from pathlib import Path

_SETTINGS = r"""[core]
httpsfeedqgisorg\disabled=true
NewsFeed\httpsfeedqgisorg\disabled=true
[fonts]
downloadMissingFonts=false
[plugin-manager]
automatically-check-for-updates=false
"""
_PROBE = """
import gc, os, time, qgis.utils
qgis.utils.updateAvailablePlugins()
gc.collect()  # or the plugin is charged for a sweep of all that QGIS itself has made
start = time.perf_counter()
started = qgis.utils.loadPlugin("gauss_lambert") and qgis.utils.startPlugin("gauss_lambert")
os.write(1, f"{started and time.perf_counter() - start}".encode())
os._exit(0)
"""
_RUNS = 9


def start_once(home: Path) -> float:
    command = ["qgis", "--noversioncheck", "--nologo", "--profiles-path", str(home), "--code", str(home / "probe.py")]
    environment = {
        **os.environ,
        "PATH": f"{Path(sys.base_prefix, 'bin')}:/usr/bin:/bin",
        "HOME": str(home),
        "PYTHONPYCACHEPREFIX": str(home / "cache"),
    }
    environment["QT_QPA_PLATFORM"] = "xcb"
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    done = subprocess.run(["xvfb-run", "-a", *command], env=environment, capture_output=True, check=True, timeout=120)
    return 1000 * float(done.stdout.split()[-1])


if __name__ == "__main__":
    folder = Path("startup").resolve()
    for part in "QGIS", "python/plugins":
        (folder / "profiles/default" / part).mkdir(parents=True)
    (folder / "profiles/default/QGIS/QGIS3.ini").write_text(_SETTINGS, encoding="ascii")
    (folder / "profiles/default/python/plugins/gauss_lambert").symlink_to(Path("gauss_lambert").resolve())
    (folder / "probe.py").write_text(_PROBE, encoding="ascii")
    first, *later = (start_once(folder) for _ in range(1 + _RUNS))
    print(
        f"Added to QGIS's start: median {statistics.median(later):.0f} ms, from {min(later):.0f} to {max(later):.0f}."
    )
    print(f"The first start after installing, when Python compiles the source: {first:.0f} ms.")
