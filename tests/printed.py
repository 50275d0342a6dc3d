"""A report as its reader sees it: the tables of the HTML, and the words of the PDF by Poppler."""

import html
import re
import subprocess
from pathlib import Path
from typing import NamedTuple

import numpy as np

POINTS_PER_MM = 72 / 25.4


def tables_of(path):
    """Each table by the heading above it, as rows that are keyed by the header."""
    tables, heading = {}, ""
    for tag, inside in re.findall(r"<(h2|table)[^>]*>(.*?)</\1>", Path(path).read_text(encoding="utf-8"), re.S):
        if tag == "h2":
            heading = html.unescape(inside)
            continue
        header, *rows = (
            [html.unescape(cell) for cell in re.findall(r"<t[hd](?: [^>]*)?>(.*?)</t[hd]>", row, re.S)]
            for row in inside.split("</tr>")[:-1]
        )
        tables[heading] = [dict(zip(header, row)) for row in rows]
    return tables


def number(text):
    """Without its spaces and its unit."""
    return float(re.match(r"-?[\d.]+", "".join(text.split()))[0])


def _poppler(path, *options):
    done = subprocess.run(["pdftotext", *options, path, "-"], capture_output=True, encoding="utf-8", check=True)
    assert done.stderr == ""
    return done.stdout


def sheets_of(path):
    """The lines of each sheet, with single spaces."""
    sheets = _poppler(path, "-layout").split("\f")[:-1]
    return [[" ".join(line.split()) for line in sheet.splitlines() if line.strip()] for sheet in sheets]


def text_of(path):
    return "\n".join(line for sheet in sheets_of(path) for line in sheet)


class Word(NamedTuple):
    """Its box is in millimetres from the upper left corner."""

    text: str
    left: float
    top: float
    right: float
    bottom: float


def words_of(path):
    found = re.findall(r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<', _poppler(path, "-bbox"))
    return [Word(html.unescape(text), *(float(edge) / POINTS_PER_MM for edge in box)) for *box, text in found]


def pixels_of(path):
    """The first sheet's red, green and blue, in squares of a millimetre."""
    picture = subprocess.run(["pdftoppm", "-r", "25.4", "-l", "1", path], capture_output=True, check=True).stdout
    _, size, _, values = picture.split(b"\n", 3)
    return np.frombuffer(values, np.uint8).reshape(*map(int, size.split()[::-1]), 3)


def paper_sizes_mm(path):
    sizes = re.findall(r'<page width="(.*?)" height="(.*?)"', _poppler(path, "-bbox"))
    return {tuple(round(float(side) / POINTS_PER_MM) for side in size) for size in sizes}
