"""Sightings from exact geometry in three dimensions. PROJ places the marks, and no formula of ours is used."""

import csv
from math import atan2, hypot, nan, pi, tau

import numpy as np
import pyproj

from gauss_lambert.core import get_system
from gauss_lambert.core.survey.field_book import FieldBook, Sighting
from gauss_lambert.core.survey.reductions import Site
from gauss_lambert.core.survey.survey import Settings, computed

GON = pi / 200
LEST, TM35 = "EPSG:3301", "EPSG:3067"
_TO_SPACE = pyproj.Transformer.from_pipeline("+proj=cart +ellps=GRS80")


class Ground:
    """`marks` are east, north and height by name. The ellipsoid lies `geoid` metres below their zero."""

    def __init__(self, crs, marks, geoid=19.0, refraction=0.13):
        self.marks, self.refraction = marks, refraction
        east, north, height = np.array(list(marks.values()), float).T
        longitude, latitude = pyproj.Proj(crs)(east, north, inverse=True)
        places = np.column_stack(_TO_SPACE.transform(longitude, latitude, height + geoid))
        lon, lat = np.radians(longitude), np.radians(latitude)
        ups = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
        easts = np.column_stack([-np.sin(lon), np.cos(lon), 0 * lon])
        self._frames = dict(zip(marks, zip(places, easts, np.cross(ups, easts), ups)))

    def sight(self, station, target, instrument_h, target_h):
        """The azimuth, the zenith angle and the slope distance."""
        (place, east, north, up), (end, _, _, end_up) = self._frames[station], self._frames[target]
        line = end + target_h * end_up - place - instrument_h * up
        level = hypot(line @ east, line @ north)
        bend = self.refraction * level / 2 / 6_388_000
        return atan2(line @ east, line @ north), atan2(level, line @ up) - bend, hypot(level, line @ up)

    def book(self, setups, seed=None, faces=1):
        """`setups` are a station and its targets. A target that ends in ? gets no distance, and in ! nothing else.

        With a seed, the readings have the errors of 3″, 2 mm + 2 ppm and 2 mm of centring.
        """
        random, noise, sightings = np.random.default_rng(seed or 0), seed is not None, []
        for number, (station, targets) in enumerate(setups):
            zero, instrument_h = random.uniform(0, tau), round(random.uniform(1.4, 1.7), 3)
            for target in targets.split():
                name, target_h = target.rstrip("?!"), (1.3, 1.5, 2.0)[random.integers(3)]
                azimuth, zenith, slope = self.sight(station, name, instrument_h, target_h)
                across, upward = noise * random.normal(0, 0.00283 / slope, 2)
                slope += noise * random.normal(0, hypot(0.002 + 2e-6 * slope, 0.00283))
                for face in range(faces):
                    errors = noise * random.normal(0, np.radians(3 / 3600), 2)
                    direction = (azimuth - zero + face * pi + across + errors[0]) % tau
                    vertical = zenith + upward + errors[1]
                    readings = {
                        "direction": nan if target.endswith("!") else direction,
                        "zenith": tau - vertical if face else vertical,
                        "slope": nan if target.endswith("?") else slope,
                    }
                    heights = {"instrument_h": instrument_h, "target_h": target_h}
                    sightings.append(Sighting(len(sightings) + 2, number, station, name, **readings, **heights))
        return sightings

    def known(self, names):
        return {name: self.marks[name] for name in names.split()}


def as_book(sightings):
    return lambda unit: FieldBook(list(sightings), "simulated", unit, True, [], [])


def traverse(east, north, legs=5, length=500):
    """Marks from A to Z by way of 1, 2 and so on, with B behind A and Y beyond Z."""
    names = ["B", "A", *map(str, range(1, legs)), "Z", "Y"]
    bearings = [0, 1.9, *(0.3 + 0.45 * (-1) ** leg for leg in range(legs)), -0.9]
    places = np.cumsum(length * np.exp(1j * np.array(bearings))) + complex(north, east)
    return {
        name: (round(place.imag, 3), round(place.real, 3), 60 + 17 * (at % 3) + 3 * (at % 11))
        for at, (name, place) in enumerate(zip(names, places))
    }


def along(names):
    """The set-ups at all but the first and the last of some marks, each with its two neighbours."""
    names = names.split() if isinstance(names, str) else list(names)
    return [(station, f"{back} {ahead}") for back, station, ahead in zip(names, names[1:], names[2:])]


def write_book(path, sightings, unit=GON):
    columns = ["station", "target", "direction", "zenith", "slope", "instrument_h", "target_h"]
    with path.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow(columns)
        for one in sightings:
            numbers = [one.direction / unit, one.zenith / unit, one.slope, one.instrument_h, one.target_h]
            cells = [
                "" if np.isnan(value) else f"{value:.{places}f}" for value, places in zip(numbers, (6, 6, 5, 3, 3))
            ]
            writer.writerow([one.station, one.target, *cells])
    return str(path)


def write_points(path, points):
    with path.open("w", encoding="utf-8", newline="") as stream:
        rows = [
            (name, north, east, "" if np.isnan(height) else height) for name, (east, north, height) in points.items()
        ]
        csv.writer(stream).writerows([("name", "north", "east", "height"), *rows])
    return str(path)


AROUND = {
    name: (659000 + east, 6474000 + north, height)
    for name, (east, north, height) in {
        "A": (0, 0, 40),
        "B": (400, 30, 52),
        "C": (380, 420, 47),
        "D": (-40, 350, 61),
        "P": (150, 140, 45),
        "Q": (260, 230, 49),
        "R": (120, 300, 38),
        "M": (3000, 2500, 90),
    }.items()
}
NETWORK = [("A", "B D P Q"), ("B", "A C P Q"), ("P", "A B Q R D"), ("Q", "P B C R"), ("R", "P Q C D")]


def spoiled(sightings, station, target, **changes):
    return [
        one._replace(**{name: getattr(one, name) + change for name, change in changes.items()})
        if (one.station, one.target) == (station, target)
        else one
        for one in sightings
    ]


def survey_of(ground, sightings, known, crs=LEST, **settings):
    """Our answer, for the tests of `core`."""
    site = Site(get_system({LEST: "L-EST97", TM35: "ETRS-TM35FIN"}[crs]), lambda east, north: np.full(len(east), 19.0))
    known = ground.known(known) if isinstance(known, str) else known
    return computed(as_book(sightings), known, Settings(site, **settings))


def places_of(survey):
    network = survey.network
    points = zip(network.sights.names, network.adjustment.places, network.heights.height, network.is_fixed)
    return {name: (place.imag, place.real, height) for name, place, height, is_fixed in points if is_fixed}


def worst_error(survey, ground, axes=3):
    return np.max([np.abs(np.subtract(place, ground.marks[name])[:axes]) for name, place in places_of(survey).items()])
