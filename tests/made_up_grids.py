"""Grids over Estonia from known functions, as the real ones may not be handed out.

Each is linear in latitude and in longitude, so that bilinear interpolation gives it back exactly.
"""

import numpy as np

from support import write_raster

LATITUDES, LONGITUDES = np.linspace(60, 57, 13), np.linspace(20, 30, 21)


def geoid(longitude, latitude):
    return 19.2 - 0.32 * (longitude - 25) - 1.2 * (latitude - 58.5) - 0.16 * (longitude - 25) * (latitude - 58.5)


def height_change(longitude, latitude):
    """Within 1 mm of the Land Board's two examples."""
    return 0.2142 - 0.0176 * (longitude - 24.7524) + 0.03 * (latitude - 59.0256)


def rows(function=geoid, form="{lat:.2f} {lon:.2f} {value:.4f}", latitudes=LATITUDES, longitudes=LONGITUDES):
    nodes = [(lat, lon) for lat in latitudes for lon in longitudes]
    return [form.format(n=n, lat=lat, lon=lon, value=function(lon, lat)) for n, (lat, lon) in enumerate(nodes, 1)]


def gravsoft(function=geoid):
    """As GRAVSOFT writes it: eight values to a line, and a blank line before each row."""
    lines = ["  57.000000  60.000000  20.000000  30.000000  0.2500000  0.5000000"]
    for latitude in LATITUDES:
        values = [f"{function(longitude, latitude):9.4f}" for longitude in LONGITUDES]
        lines += ["", *("".join(values[start : start + 8]) for start in range(0, len(values), 8))]
    return lines


def written(path, lines, encoding="utf-8", end="\n"):
    path.write_bytes("".join(line + end for line in lines).encode(encoding))
    return str(path)


def raster(path, function=geoid, crs=None):
    """The centres of its cells are the nodes of the texts."""
    return write_raster(path, function(*np.meshgrid(LONGITUDES, LATITUDES)), (19.75, 0.5, 0, 60.125, 0, -0.25), crs)
