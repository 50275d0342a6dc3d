"""Local grids whose truth is known, for the tests of own systems. The formulas here are not the plugin's."""

import math

import numpy as np

from gauss_lambert.core import get_system
from gauss_lambert.core.fitting.control_point import ControlPoint
from gauss_lambert.core.systems.own.definition import fit_of, system_of_fit
from gauss_lambert.processing.own_systems import save_system
from support import by_proj

# As the municipality publishes them, and a point that was computed from them apart from the plugin. East first.
TUUSULA = "5999855.1428 23999836.7647 0.999993904224213 -0.000014349387763"
TUUSULA_OLD, TUUSULA_NEW = (556500, 699000), (24556323.3422, 6698858.8673)
# North and east, over 20 km.
LOCAL = np.array([(21000, 42000), (22000, 59000), (39000, 61000), (41000, 41000), (30000, 52000), (34000, 46000)])
NORTH_ZONE_TO_L_EST = (
    "+proj=pipeline +step +inv +proj=lcc +lat_1=59.1 +lat_0=59.1 +lon_0=25 +k_0=0.999975 +ellps=bessel "
    "+step +proj=cart +ellps=bessel +step +proj=helmert +x=372.87 +y=149.23 +z=585.29 "
    "+step +inv +proj=cart +ellps=GRS80 "
    "+step +proj=lcc +lat_1=59.33333333333334 +lat_2=58 +lat_0=57.51755393055556 +lon_0=24 +x_0=500000 +y_0=6375000 "
    "+ellps=GRS80"
)


def fitted_system(name, points, model, target, source=None, height_shift_m=0.0):
    return system_of_fit(name, fit_of(points, model, target, source), points, target, source, height_shift_m)


class Town:
    """A grid that is turned and scaled about its point north 30 000, east 50 000, which lies at `place`."""

    def __init__(self, target="L-EST97", place=(659000, 6474000), turn_deg=1.3, scale=1.00004, shear=0.0):
        self.target, self.place, self.shear = target, place, shear
        self.cos, self.sin = scale * math.cos(math.radians(turn_deg)), scale * math.sin(math.radians(turn_deg))

    def __call__(self, east, north):
        x, y = np.subtract(north, 30000), np.subtract(east, 50000)
        y = y + self.shear * x
        return self.place[0] + self.sin * x + self.cos * y, self.place[1] + self.cos * x - self.sin * y

    def points(self, noise_m=0.0):
        east, north = self(LOCAL[:, 1], LOCAL[:, 0]) + np.random.default_rng(23).normal(0, noise_m, (2, len(LOCAL)))
        rows = np.column_stack([LOCAL, north, east]).tolist()
        return [ControlPoint(f"P{number}", *row) for number, row in enumerate(rows, 1)]

    def made(self, name="Tartu 1962", model="similarity", noise_m=0.0, height_shift_m=0.0):
        return fitted_system(name, self.points(noise_m), model, get_system(self.target), None, height_shift_m)

    def saved(self, *arguments, **options):
        own = self.made(*arguments, **options)
        save_system(own)
        return own


def around_rapla(east, north):
    """From Gauss-Lambert's north zone to L-EST97, where the published shift is 3 m off, and 20 ppm too short."""
    new_east, new_north = by_proj(NORTH_ZONE_TO_L_EST, east, north)
    return new_east + 2.5 + 2e-5 * (new_east - 545000), new_north - 1.7 + 2e-5 * (new_north - 6540000)


def rapla_points():
    north, east = (LOCAL - (40000, 62000)).T.astype(float)
    rows = np.column_stack([north, east, *around_rapla(east, north)[::-1]]).tolist()
    return [ControlPoint(f"R{number}", *row) for number, row in enumerate(rows, 1)]


def control_file(path, points):
    rows = (
        f"{one.name};{one.old_north:.4f};{one.old_east:.4f};{one.new_north:.4f};{one.new_east:.4f}" for one in points
    )
    path.write_text("\n".join(["Point;Old X;Old Y;New X;New Y", *rows]), encoding="utf-8")
    return str(path)
