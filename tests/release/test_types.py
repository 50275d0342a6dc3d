"""What a user's type checker makes of the Python API."""

import os
import subprocess
import sys

import numpy as np

from support import ROOT

# Strict mypy reports an `ignore` that is not needed, so each wrong call has to fail, and with that code.
SCRIPT = """
from typing import Any

import numpy as np
from typing_extensions import assert_type

from gauss_lambert.core import Factors, Grid, get_system, transformation
from gauss_lambert.core.diagnosis import identify
from gauss_lambert.core.fitting import Fit
from gauss_lambert.core.reduction import reduce_distance, reduce_line
from gauss_lambert.core.sheets import get_division
from gauss_lambert.core.short_formulas import jhs_arc_to_chord_arcsec, kok_deg, lest_scale

Array = np.ndarray[Any, np.dtype[Any]]

class Series:
    def __array__(self, dtype: Any = None) -> Array:
        return np.zeros(2)

many, lest, division = np.zeros(2), get_system("L-EST97"), get_division("Estonia")
t, grid = transformation("WGS84", lest), Grid(np.zeros((2, 2)), 0, 0, 1, 1)
fit = Fit("shift", ([0, 1], [0, 1]), (many, many))

assert_type(t(east=25, north=58.5), tuple[float, float])
assert_type(t(np.float32(25), np.int64(58), 10), tuple[float, float, float])
assert_type(t(many, 58.5), tuple[Array, Array])
assert_type(t(Series(), [[58.5], [59]]), tuple[Array, Array])
assert_type(t(25, 58, (10, 20)), tuple[Array, Array, Array])
assert_type(lest.to_geographic(1, 2), tuple[float, float])
assert_type(lest.from_geographic([1], [2]), tuple[Array, Array])
assert_type(lest.lies_in(lest.area, 1, 2), bool)
assert_type(lest.factors(1, 2), Factors[float])
assert_type(lest.factors_at(1, many).scale, Array)
assert_type(grid(0, 0), float)
assert_type(fit(many, many), tuple[Array, Array])
assert_type(reduce_line(lest, (0, 0), (1, 1)).grid_m, float)
assert_type(reduce_distance(lest, (0, 0), slope_m=[1, 2]).ppm, Array)
assert_type(lest_scale(1, 2), float)
assert_type(kok_deg(0.5, many), Array)
assert_type(jhs_arc_to_chord_arcsec(lest, (0, 0), (1, 1)), tuple[float, float])
assert_type(identify([1], [2])[0].longitude, float)
assert_type(division.size_m(division.level("1:500")), tuple[float, float])

t("banana", {})  # type: ignore[call-overload]
t("25", "58")  # type: ignore[arg-type]
t(["25"], [58])  # type: ignore[list-item]
t(25, None)  # type: ignore[call-overload]
east, north = t(25, 58, 10)  # type: ignore[misc]
t.failures("25", 58)  # type: ignore[arg-type]
lest.to_geographic("1", 2)  # type: ignore[arg-type]
lest.factors(1, {2})  # type: ignore[call-overload]
grid("0", 0)  # type: ignore[arg-type]
fit(0, "0")  # type: ignore[arg-type]
Fit("shift", ("0", "0"), (0, 0))  # type: ignore[arg-type]
identify("1", "2")  # type: ignore[arg-type]
reduce_line(lest, (0, 0), (1, 1), slope_m="5")  # type: ignore[arg-type]
lest_scale([1], [2])  # type: ignore[call-overload]
division.sheet_at("1:500", "1", 2)  # type: ignore[arg-type]
division.zone_at("25")  # type: ignore[arg-type]
"""


def test_right_calls_pass_mypy_and_wrong_ones_fail(tmp_path):
    package = tmp_path / "site" / "gauss_lambert"
    package.mkdir(parents=True)
    for name in "__init__.py", "py.typed", "core":
        (package / name).symlink_to(ROOT / name)
    (tmp_path / "script.py").write_text(SCRIPT, encoding="utf-8")
    # Most of a first run goes to reading numpy's types.
    cache = ROOT / ".mypy_cache" / f"numpy-{np.__version__}"
    done = subprocess.run(
        [sys.executable, "-m", "mypy", "--strict", "--cache-dir", cache, "script.py"],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": str(package.parent)},
        capture_output=True,
        encoding="utf-8",
        timeout=300,
        check=False,
    )
    assert done.returncode == 0, done.stdout + done.stderr
