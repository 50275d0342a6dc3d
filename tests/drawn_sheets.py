"""Soviet, Finnish and Estonian map sheets with their frames, grids and margins, good and spoiled.

They know nothing of the plugin: PROJ gives the geometry, and Qt draws it.

    scan = Scan(soviet(35, 54), turn_deg=2, stains=5)
    scan.write(folder / f"{scan.sheet.name}.jpg")
    scan.corners                 the true ones: north-west, north-east, south-east and south-west
    scan.marks_by_proj(L_EST)    where its nine magenta marks belong; ``mark_near`` finds them in a result
"""

import itertools
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pyproj
from drawn_scans import L_EST, ZONE_4, ZONE_5, Paper, write_image
from osgeo import gdal
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QGuiApplication, QImage, QPainter, QPainterPath, QPen, QPolygonF

MARKS = np.array([(u, v) for u in (0.07, 0.53, 0.93) for v in (0.07, 0.53, 0.93)]).T
_PAPER, _INK, _RED, _BLUE, _BROWN = (243, 236, 214), (35, 33, 35), (205, 60, 50), (70, 130, 195), (185, 125, 75)
_WORDS = ("Metsküla", "Kivijärvi", "Выру", "Halla", "Soodla", "Lehtimäki", "Отепя", "Kalda", "124,6", "Pikkjärv", "87")
_APPLICATIONS = []


class Sheet(NamedTuple):
    name: str
    """As a file has it."""
    style: str
    plane: str
    box: tuple
    """West, south, east and north: in degrees on a Soviet sheet, and else in the plane."""
    scale: int
    spacing_m: int = 1000

    def on_plane(self, u, v):
        """From shares of the frame's width and height."""
        return Paper(self.plane, self.box).on_plane(u, v)

    def by_proj(self, u, v, target):
        """In a PROJ string on ETRS89, by the datum's published shift."""
        if self.plane != L_EST:
            return Paper(self.plane, self.box).by_proj(u, v, target)
        places = self.on_plane(u, v)
        east, north = pyproj.Proj(target)(*pyproj.Proj(L_EST)(places.real, places.imag, inverse=True))
        return east + 1j * north


def soviet(column, number, *quarters):
    """O-35-54 is (35, 54), and O-35-54-В-г is (35, 54, 3, 4)."""
    row, place = divmod(number - 1, 12)
    west, north, width, height = 6 * (column - 31) + place / 2, 60 - row / 3, 1 / 2, 1 / 3
    for quarter in quarters:
        width, height = width / 2, height / 2
        west, north = west + width * ((quarter - 1) % 2), north - height * ((quarter - 1) // 2)
    name = "-".join([f"O{column}", f"{number:03d}", *map(str, quarters)])
    box, scale = (west, north - height, west + width, north), (100_000, 50_000, 25_000, 10_000)[len(quarters)]
    return Sheet(name, "soviet", ZONE_4 if column == 34 else ZONE_5, box, scale, 1000 if quarters else 2000)


def finnish(digits):
    """A basic map of 1:20 000 in KKJ, such as 212309."""
    zone, row, a, b = map(int, digits[:4])
    across, up = divmod(int(digits[4:]) - 1, 3)
    west = 1000 * (1000 * zone + 420 + 80 * ((a - 1) // 2) + 40 * ((b - 1) // 2) + 10 * across)
    south = 1000 * (6620 + 120 * row + 60 * ((a - 1) % 2) + 30 * ((b - 1) % 2) + 10 * up)
    return Sheet(digits, "finnish", _kkj(zone), (west, south, west + 10_000, south + 10_000), 20_000)


def estonian(digits):
    """A basic map in L-EST97: 1:20 000 such as 5465, or 1:10 000 such as 54654."""
    a, b, row, column, *quarter = map(int, digits)
    west, south, side = 1000 * (200 + 100 * b + 10 * column), 1000 * (5900 + 100 * a + 10 * row), 10_000
    if quarter:
        west, south, side = west + 5000 * ((quarter[0] - 1) % 2), south + 5000 * ((quarter[0] - 1) // 2), 5000
    return Sheet(f"{digits[:2]}-{digits[2:]}", "estonian", L_EST, (west, south, west + side, south + side), 2 * side)


def _kkj(zone):
    return f"+proj=tmerc +lon_0={18 + 3 * zone} +x_0={zone}500000 +ellps=intl"


@dataclass(frozen=True)
class Scan:
    """A sheet as it came out of the scanner. Places on the paper are millimetres from the frame's middle, x + iy."""

    sheet: Sheet
    dpi: float = 90
    turn_deg: float = 0.7
    """Anticlockwise. 180 is upside down."""
    shrink: tuple = (0.996, 0.999)
    fold_mm: float = 0
    """How much paper a cross of two folds has swallowed."""
    stains: int = 0
    sea: float = 0
    """The share of the sheet that is open water."""
    grain: float = 4
    is_grey: bool = False
    has_dark_bed: bool = False
    has_grid: bool = True
    cross_mm: float = 0
    """The width of the crosses that stand for the sheet's own grid, as on Finland's basic maps. 0 is whole lines."""
    has_inner_frame: bool = True
    margin_mm: float = None
    """What is left outside the inner frame when the margins are cut. It may be negative."""
    seed: int = 1

    @cached_property
    def _to_paper(self):
        """The middle meridian stands upright."""
        up = self.sheet.on_plane(0.5, 1) - self.sheet.on_plane(0.5, 0)
        return 1000 / self.sheet.scale * 1j * abs(up) / up

    def on_paper(self, places):
        return (places - self.sheet.on_plane(0.5, 0.5)) * self._to_paper

    def ring(self, outside_mm=0, count=17):
        """The inner frame, or a line around it, from the north-west corner."""
        steps = np.linspace(0, 4, 4 * (count - 1) + 1)
        u, v = np.interp(steps, range(5), (0, 1, 1, 0, 0)), np.interp(steps, range(5), (1, 1, 0, 0, 1))
        return self.on_paper(self.sheet.on_plane(u, v)) + outside_mm * (2 * u - 1 + 1j * (2 * v - 1))

    @cached_property
    def edges(self):
        """The paper's left, bottom, right and top."""
        margins = {"soviet": (24, 58, 24, 30), "finnish": (22, 60, 22, 26), "estonian": (20, 34, 95, 24)}
        left, bottom, right, top = margins[self.sheet.style] if self.margin_mm is None else [self.margin_mm] * 4
        ring = self.ring()
        return ring.real.min() - left, ring.imag.min() - bottom, ring.real.max() + right, ring.imag.max() + top

    def _turned(self, paper):
        x, y = np.real(paper), np.imag(paper)
        x = (x - self.fold_mm / 2 * np.tanh((x - 13) / 4)) * self.shrink[0]
        y = (y - self.fold_mm / 2 * np.tanh((y + 17) / 4)) * self.shrink[1]
        return np.conjugate((x + 1j * y) * np.exp(1j * np.radians(self.turn_deg))) * self.dpi / 25.4

    @cached_property
    def _image_box(self):
        bed = 6 if self.has_dark_bed else 0
        corners = self._turned(box(*(np.array(self.edges) + np.array([-bed, -bed, bed, bed]))))
        return complex(corners.real.min(), corners.imag.min()), complex(corners.real.max(), corners.imag.max())

    @property
    def size(self):
        extent = self._image_box[1] - self._image_box[0]
        return round(extent.real), round(extent.imag)

    def paper_pixel(self, paper):
        return self._turned(paper) - self._image_box[0]

    def pixel(self, u, v):
        return self.paper_pixel(self.on_paper(self.sheet.on_plane(u, v)))

    @property
    def corners(self):
        return self.paper_pixel(self.ring(count=2)[:4])

    @property
    def outer_mm(self):
        return {"soviet": 10, "finnish": 7, "estonian": 6}[self.sheet.style]

    @property
    def outer_corners(self):
        return self.paper_pixel(self.ring(self.outer_mm, count=2)[:4])

    @property
    def metres_a_pixel(self):
        return self.sheet.scale * 0.0254 / self.dpi

    def marks_by_proj(self, target):
        return self.sheet.by_proj(*MARKS, target)

    def values(self):
        """Bytes by band, row and column."""
        if not QGuiApplication.instance():
            _APPLICATIONS.append(QGuiApplication(["", "-platform", "offscreen"]))
        (columns, rows), random = self.size, np.random.default_rng(self.seed)
        image = QImage(columns, rows, QImage.Format.Format_RGB32)
        image.fill(QColor(25, 25, 28) if self.has_dark_bed else QColor(250, 250, 248))
        painter = QPainter(image)
        try:
            _Press(self, painter, random).print_sheet()
        finally:
            painter.end()
        colours = np.frombuffer(image.constBits().asstring(4 * columns * rows), np.uint8).reshape(rows, columns, 4)
        values = np.empty((1 if self.is_grey else 3, rows, columns), np.uint8)
        for top in range(0, rows, 256):
            strip = colours[top : top + 256, :, 2::-1].transpose(2, 0, 1).astype(np.float32)
            strip = np.tensordot((0.3, 0.59, 0.11), strip, 1)[None] if self.is_grey else strip
            grain = self.grain * random.standard_normal(strip.shape[1:], np.float32)
            values[:, top : top + 256] = np.clip(strip + grain, 0, 255)
        return values

    def write(self, path):
        return write_image(path, self.values(), options=["QUALITY=85"] if str(path).endswith("jpg") else ())


def as_text(corners):
    return "; ".join(f"{corner.real:.2f},{corner.imag:.2f}" for corner in corners)


def box(left, bottom, right, top):
    return np.array([left + 1j * top, right + 1j * top, right + 1j * bottom, left + 1j * bottom, left + 1j * top])


def mark_near(path, place, reach=14):
    """The middle of the magenta cells within some cells of a place in a north-up raster, as east + i·north."""
    dataset = gdal.Open(str(path))
    west, size, _, north, _, _ = dataset.GetGeoTransform()
    left, top = int((place.real - west) / size) - reach, int((north - place.imag) / size) - reach
    red, green, blue = dataset.ReadAsArray(left, top, 2 * reach, 2 * reach)[:3].astype(float)
    x, y = np.meshgrid(left + 0.5 + np.arange(2 * reach), top + 0.5 + np.arange(2 * reach))
    weights = np.maximum(np.minimum(red, blue) - green - 60, 0)
    return np.average(west + size * x + 1j * (north - size * y), weights=weights)


class _Press:
    def __init__(self, scan, painter, random):
        self.scan, self.sheet, self.painter, self.random = scan, scan.sheet, painter, random
        self.pixels_a_mm, self.ring = scan.dpi / 25.4, scan.ring()
        self.half = complex(self.ring.real.max(), self.ring.imag.max())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def print_sheet(self):
        scan = self.scan
        self.fill(box(*scan.edges), _PAPER)
        self.clip_to(self.ring)
        self.nature()
        self.works()
        self.clip_to(scan.ring(6 if self.sheet.style == "soviet" else 0))
        if scan.has_grid:
            self.grids()
        self.clip_to(box(*scan.edges))
        self.frames()
        self.margins()
        for mark in scan.on_paper(self.sheet.on_plane(*MARKS)):
            self.fill(self.blot(mark, 1.2, 0), (255, 0, 255))
        self.wear()

    def polygon(self, paper):
        return QPolygonF([QPointF(pixel.real, pixel.imag) for pixel in self.scan.paper_pixel(np.asarray(paper))])

    def clip_to(self, paper):
        path = QPainterPath()
        path.addPolygon(self.polygon(paper))
        self.painter.setClipPath(path)

    def fill(self, paper, colour):
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(QColor(*colour))
        self.painter.drawPolygon(self.polygon(paper))

    def line(self, paper, width_mm, colour=_INK):
        pen = QPen(QColor(*colour), width_mm * self.pixels_a_mm)
        pen.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
        self.painter.setPen(pen)
        self.painter.drawPolyline(self.polygon(paper))

    def text(self, middle, words, height_mm, colour=_INK):
        font, pixel = QFont("DejaVu Sans"), self.scan.paper_pixel(middle)
        font.setPixelSize(40)
        self.painter.save()
        self.painter.translate(pixel.real, pixel.imag)
        self.painter.rotate(-self.scan.turn_deg)
        self.painter.scale(*[height_mm * self.pixels_a_mm / 30] * 2)
        self.painter.setFont(font)
        self.painter.setPen(QColor(*colour))
        self.painter.drawText(QRectF(-2000, -40, 4000, 80), Qt.AlignmentFlag.AlignCenter, words)
        self.painter.restore()

    def anywhere(self, count):
        x, y = self.random.uniform(-1, 1, (2, count))
        return x * self.half.real + 1j * y * self.half.imag

    def blot(self, middle, radius_mm, roughness=0.13):
        angles, waves = np.linspace(0, 2 * np.pi, 49), np.arange(2, 7)[:, None]
        shore = np.sin(waves * angles + self.random.uniform(0, 7, (5, 1))).sum(axis=0)
        return middle + radius_mm * (1 + roughness * shore) * np.exp(1j * angles)

    def path(self, start, length_mm, winding):
        heading = self.random.uniform(0, 7) + np.cumsum(self.random.normal(0, winding, 40))
        return start + np.cumsum(length_mm / 40 * np.exp(1j * heading))

    def nature(self):
        random = self.random
        for middle in self.anywhere(70):
            self.fill(self.blot(middle, random.uniform(8, 45)), (185, 215, 155))
        for middle in self.anywhere(90):
            hill = self.blot(0, random.uniform(6, 25))
            for share in 0.4, 0.7, 1:
                self.line(middle + share * hill, 0.12, _BROWN)
        for middle in self.anywhere(14):
            self.fill(lake := self.blot(middle, random.uniform(3, 20)), (170, 205, 232))
            self.line(lake, 0.15, _BLUE)
        for start in self.anywhere(30):
            self.line(self.path(start, 120, 0.3), 0.25, _BLUE)

    def works(self):
        random = self.random
        for start in self.anywhere(90):
            self.line(self.path(start, 110, 0.13), 0.2)
        for start in self.anywhere(7):
            self.line(self.path(start, 400, 0.05), 0.7, _RED)
        # Forest rides and a railway are as straight as the grid, and some run almost along it.
        for start in self.anywhere(3):
            turn = np.exp(1j * random.normal(0, 0.1))
            for along, step in itertools.product((turn, 1j * turn), range(5)):
                self.line(start + along * (np.array([0, 70]) + 14j * step), 0.12)
        self.line(self.path(self.anywhere(1)[0], 500, 0.004), 0.6)
        for village in self.anywhere(70):
            for house in village + 4 * (random.normal(size=7) + 1j * random.normal(size=7)):
                self.fill(house + box(0, 0, 0.9, 0.6), _INK)
            self.text(village + 12 + 5j, random.choice(_WORDS), random.uniform(1.6, 3))
        if self.scan.sea:
            north = np.linspace(-1.1, 1.1, 60) * self.half.imag
            coast = (2 * self.scan.sea - 1) * self.half.real + 12 * np.sin(north / 31) + 1j * north
            self.fill([*coast, coast[-1] - 2000, coast[0] - 2000], (185, 215, 235))

    def grids(self):
        self.crosses() if self.scan.cross_mm else self.grid(self.sheet.plane, 0.15, _INK)
        if self.sheet.style == "finnish" and self.sheet.plane != _kkj(3):
            self.grid(_kkj(3), 0.13, _RED)

    def crosses(self):
        spacing, places = self.sheet.spacing_m, self.sheet.on_plane(*np.meshgrid((0, 1), (0, 1)))
        steps = (np.arange(axis.min() // spacing, axis.max() // spacing + 1) for axis in (places.real, places.imag))
        arm = self.scan.cross_mm / 2000 * self.sheet.scale * np.array([-1, 1])
        for east, north, along in itertools.product(*steps, (1, 1j)):
            self.line(self.scan.on_paper(spacing * complex(east, north) + along * arm), 0.15)

    def grid(self, plane, width_mm, colour):
        """The kilometre lines of a plane on the sheet's datum."""
        own, other, spacing = pyproj.Proj(self.sheet.plane), pyproj.Proj(plane), self.sheet.spacing_m
        places = self.sheet.on_plane(np.array([-0.05, 1.05] * 2), np.array([-0.05, -0.05, 1.05, 1.05]))
        easts, norths = (
            np.arange(axis.min() // spacing, axis.max() // spacing + 2) * spacing
            for axis in other(*own(places.real, places.imag, inverse=True))
        )
        up, across = np.linspace(norths[0], norths[-1], 60), np.linspace(easts[0], easts[-1], 60)
        for line in *(east + 1j * up for east in easts), *(across + 1j * north for north in norths):
            east, north = own(*other(line.real, line.imag, inverse=True))
            paper = self.scan.on_paper(east + 1j * north)
            is_frame = np.abs(np.abs(paper.real) - self.half.real).max() < 0.1
            is_frame |= np.abs(np.abs(paper.imag) - self.half.imag).max() < 0.1
            if not is_frame:
                self.line(paper, width_mm, colour)

    def frames(self):
        scan, is_soviet = self.scan, self.sheet.style == "soviet"
        if scan.has_inner_frame:
            self.line(scan.ring(count=60), 0.2)
        self.line(scan.ring(scan.outer_mm, 60), {"soviet": 1.2, "finnish": 0.5, "estonian": 0.25}[self.sheet.style])
        if is_soviet:
            # The band of minutes, and the inner frame's lines, which go on to it.
            self.line(scan.ring(6, 60), 0.15)
            self.line(scan.ring(7.2, 60), 0.15)
            minutes = scan.ring(6.6, 21)
            for start in range(0, 80, 2):
                self.line(minutes[start : start + 2], 0.4)
            for corner in scan.ring(count=2)[:4] if scan.has_inner_frame else ():
                self.line([corner + 6 * np.sign(corner.real), corner, corner + 6j * np.sign(corner.imag)], 0.2)
        for number, place in enumerate(scan.ring(3, 11)[:-1]):
            self.text(place, str(60 + number), 2)

    def margins(self):
        scan, (left, bottom, right, _) = self.scan, self.scan.edges
        above, below = self.half.imag + scan.outer_mm, -self.half.imag - scan.outer_mm
        title = {"soviet": "ГЕНЕРАЛЬНЫЙ ШТАБ", "finnish": "PERUSKARTTA", "estonian": "EESTI PÕHIKAART"}
        self.text(1j * (above + 8), title[self.sheet.style], 5)
        self.text(self.half.real - 35 + 1j * (above + 8), self.sheet.name, 5)
        self.text(1j * (below - 7), f"1:{self.sheet.scale:,}".replace(",", " "), 3.5)
        self.line(box(-50, below - 15, 50, below - 13.5), 0.2)
        if scan.margin_mm is not None:
            return
        if self.sheet.style == "estonian":
            legends = [(self.half.real + 16, self.half.imag - 260, right - 12, self.half.imag)]
        else:
            legends = [(start, bottom + 10, start + 75, below - 7) for start in (left + 20, right - 95)]
        for west, south, east, north in legends:
            self.line(box(west, south, east, north), 0.2)
            for height in np.arange(north - 5, south + 2, -5):
                self.line(np.array([west + 3, west + 14]) + 1j * height, 0.4, _BROWN)
                self.text((west + east) / 2 + 6 + 1j * height, " ".join(self.random.choice(_WORDS, 3)), 1.8)

    def wear(self):
        left, bottom, right, top = self.scan.edges
        for middle in 1.15 * self.anywhere(self.scan.stains):
            stain = self.blot(middle, self.random.uniform(15, 60), 0.06)
            self.fill(stain, (120, 80, 25, 70))
            self.line(stain, 0.8, (100, 60, 20, 90))
        if self.scan.fold_mm:
            for fold in [13 + 1j * bottom, 13 + 1j * top], [left - 17j, right - 17j]:
                self.line(fold, 2, (90, 75, 50, 60))
                self.line(fold, 0.35, (70, 60, 45, 190))
