"""Random lists in random dialects, with the points that they mean."""

import random
from typing import NamedTuple

import numpy as np

from gauss_lambert.core import get_system

# A box in degrees, well inside each system's country or zone.
BOXES = {
    "L-EST97": (23.5, 58.0, 27.0, 59.3),
    "Gauss-Lambert-North": (23.5, 58.7, 27.0, 59.4),
    "Gauss-Lambert-South-offset": (23.5, 57.9, 27.0, 58.5),
    "Pulkovo1942-zone5": (24.5, 58.0, 27.0, 59.3),
    "ETRS-TM35FIN": (23.0, 61.0, 28.0, 66.0),
    "YKJ": (23.0, 61.0, 28.0, 66.0),
    "ETRS-GK25": (24.6, 60.3, 25.4, 64.0),
    "Helsinki-local": (24.9, 60.15, 25.1, 60.27),
    "WGS84": (23.0, 58.0, 27.0, 66.0),
    "KKJ": (23.0, 61.0, 28.0, 66.0),
}
METRE_NAMES = ["X Y", "N E", "põhi ida", "P I", "Northing Easting", "Х У", "Norr Öst", "x_coord y_coord"]
DEGREE_NAMES = ["lat lon", "B L", "laius pikkus", "leveys pituus", "decimalLatitude decimalLongitude", "широта долгота"]
WORDS = ["Kivi", "Mänd", "Kärkelä", "Sild", "Allikas", "Töyrylä", "Rajapyykki"]


class RandomList(NamedTuple):
    system: str
    content: bytes
    points: list
    """North, east and the height or None, for each row that has a point."""
    tolerance: float
    """Of what is written."""


def _metres(chance, decimals, mark, separator):
    grouped = separator in ";\t|" and chance.random() < 0.15
    is_apart = chance.random() < 0.15

    def write(value, _axis):
        text = f"{abs(value):_.{decimals}f}".replace("_", " " if grouped else "").replace(".", mark)
        return f"{'-' if value < 0 else '+'} {text}" if is_apart and write.is_signed else "-" * (value < 0) + text

    return write


def _angle(chance, mark, separator):
    style = chance.choice(["{0:.7f}", "{0:.7f}", "{0:.7f}{4}", "{1}°{2:02}′{3:07.4f}″{4}", "{1} {2:02} {3:07.4f}"])
    style = chance.choice([style, style, style, "{1}{2:02}{3:07.4f}{4}", separator.join(["{1}", "{2}", "{3:.4f}"])])

    def write(value, axis):
        minutes, seconds = divmod(round(value * 3600, 4), 60)
        return style.format(value, *divmod(int(minutes), 60), seconds, axis).replace(".", mark)

    write.cells = 3 if separator in style else 1
    return write


def random_list(seed):
    chance = random.Random(seed)
    name = chance.choice(list(BOXES))
    system, (west, south, east, north) = get_system(name), BOXES[name]
    count, spread = chance.choice([1, 2, 3, 8, 30]), chance.choice([0.01, 1])
    middle = chance.uniform(west, east), chance.uniform(south, north)
    places = [(chance.uniform(west, east), chance.uniform(south, north)) for _ in range(count)]
    easts, norths = system.from_geographic(*(np.array(middle) + spread * (np.array(places) - middle)).T)

    separator = chance.choice([";", ";", ",", "\t", " ", "   ", "|", "#"])
    by_blanks = separator.isspace() and separator != "\t"
    mark, decimals = "." if separator == "," else chance.choice(".,"), chance.choice([0, 2, 3, 3])
    write = _angle(chance, mark, separator) if system.is_geographic else _metres(chance, decimals, mark, separator)
    write.is_signed = name == "Gauss-Lambert-North"
    has_header, has_height = chance.random() < 0.6, chance.random() < 0.6
    axes = chance.choice(DEGREE_NAMES if system.is_geographic else METRE_NAMES).split()
    # Where the magnitudes can't tell, only a header may put east first.
    order = chance.choice([1, -1]) if has_header or not name.startswith("Gauss") else 1
    first_id = chance.choice([1, 25, 101, 10001])
    identifier = chance.choice(
        [None, lambda n: str(first_id + n), lambda n: f"P{n}", lambda n: f"{n:03}", lambda _: chance.choice(WORDS)]
    )
    extras = {
        "kood": lambda: str(chance.randint(100, 999)),
        "aasta": lambda: str(chance.randint(1930, 2020)),
        "kuupäev": lambda: f"{chance.randint(1, 28)}.0{chance.randint(1, 9)}.2020",
        "laji": lambda: chance.choice(WORDS),
        **({"V_RMS": lambda: f"0{mark}0{chance.randint(10, 99)}"} if has_header else {}),
    }
    # Without a header, a code right after the coordinates can't be told from a height.
    added = chance.sample([one for one in extras if has_height or has_header or one == "laji"], 1)
    added = added * chance.randint(0, 1)

    rows, points = [], []
    for number, (x, y) in enumerate(zip(norths.tolist(), easts.tolist())):
        height = round(chance.uniform(1, 300), 2) if has_height else None
        cells = [identifier(number)] if identifier else []
        cells += [write(x, "N"), write(y, "E")][::order]
        cells += [f"{height:.2f}".replace(".", mark)] if has_height else []
        rows.append(separator.join(cells + [extras[one]() for one in added]))
        points.append((x, y, height))
    for _ in range(chance.randint(0, 2) * (count > 2)):
        odd = chance.choice(["", "# a comment", "Leht 7" if by_blanks else f"Leht{separator}7{separator}1936"])
        rows.insert(chance.randint(1, len(rows)), odd if identifier or not odd.startswith("L") else "")
    if has_header:
        gaps = [""] * (getattr(write, "cells", 1) - 1) * (not by_blanks)
        names = ["nr"] * bool(identifier) + [cell for axis in axes[::order] for cell in (axis, *gaps)]
        rows.insert(0, separator.join(names + [chance.choice(["H", "Z", "korkeus"])] * has_height + added))
    rows[:0] = chance.choice([[], [], ["Survey of the parish"], ["Mõõtis: N. N.", ""]])
    text = chance.choice(["\n", "\r\n", "\r"]).join([*rows, ""])
    encodings = ["utf-8", "utf-8-sig", "utf-16", "cp1257"]
    encoding = chance.choice([one for one in encodings if text.encode(one, "replace").decode(one) == text])
    return RandomList(name, text.encode(encoding), points, 1e-7 if system.is_geographic else 0.51 * 10**-decimals)


def random_line(seed):
    """A system, one point as people write it, and its north, east and height."""
    chance = random.Random(seed)
    name = chance.choice([one for one in BOXES if not one.startswith(("Gauss", "Helsinki"))])
    system, (west, south, east, north) = get_system(name), BOXES[name]
    place = system.from_geographic(chance.uniform(west, east), chance.uniform(south, north))[::-1]
    place, mark = [round(value, 5 if system.is_geographic else 2) for value in place], chance.choice(".,")
    grouping, unit = ("", "°") if system.is_geographic else (chance.choice(["", " "]), " m")
    labels = chance.choice([("", ""), ("", ""), ("X=", "Y="), ("N ", "E "), ("lat: ", "lon: "), ("x = ", "y = ")])
    unit, decimals = chance.choice(["", unit]), 5 if system.is_geographic else 2
    texts = [f"{value:_.{decimals}f}".replace("_", grouping).replace(".", mark) + unit for value in place]
    parts = [label + text for label, text in zip(labels, texts)][:: chance.choice([1, -1])]
    height = chance.choice([None, round(chance.uniform(1, 300), 2)])
    parts += [chance.choice(["", "H=", "z "]) + f"{height:.2f}".replace(".", mark)] if height else []
    parts = [chance.choice(["", "", "P7", "Kivi", "205"]), *parts, chance.choice(["", "", "KIVI"])]
    return name, chance.choice([" ", ", ", ";", "\t", " / "]).join(filter(None, parts)), (*place, height)
