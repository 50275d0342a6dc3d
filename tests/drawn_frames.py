"""Grey sheets in many styles of frame, and ways to spoil any grey scan. They have corners, but no place."""

import csv
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QBuffer, QPointF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPainterPath, QPen, QPolygonF, QTransform

from support import shared

FRAMES = ("single", "thick", "colours", "ringed", "banded", "barred")
CONTENTS = ("tinted", "lines", "sea", "blank")
GRIDS = ("none", "parallel", "shifted", "slanted")
LEGENDS = ("boxes", "panel", "inset")
_PAPER, _INK = 232, 40


class Picture(NamedTuple):
    values: np.ndarray
    corners: np.ndarray

    def error(self, frame):
        """Of the worst corner."""
        return float(np.abs(frame - self.corners).max())


@dataclass(frozen=True)
class Style:
    """Lengths are millimetres on the paper."""

    frame: str = "single"
    content: str = "tinted"
    grid: str = "none"
    legend: str = "boxes"
    size: complex = 420 + 380j
    gap: float = 8
    cells: int = 10
    taper: float = 0
    """How much narrower the top is than the bottom. The top and the bottom curve to match."""
    pixels_a_mm: float = 3.5
    seed: int = 0

    @classmethod
    def random(cls, seed):
        random = np.random.default_rng(seed)
        frame, content, grid, legend = (str(random.choice(kinds)) for kinds in (FRAMES, CONTENTS, GRIDS, LEGENDS))
        return cls(
            frame,
            "tinted" if frame == "colours" else content,
            grid,
            legend,
            complex(*random.uniform(300, 520, 2)),
            random.uniform(5, 13),
            int(random.integers(5, 26)),
            0 if grid == "parallel" else random.choice([0, 0.008, 0.025]),
            random.uniform(3, 5.5),
            seed,
        )

    def pixel(self, paper):
        """From the frame's top left corner, as if it were a rectangle."""
        across, down = np.real(paper) / self.size.real - 0.5, np.imag(paper) / self.size.imag
        sag = self.taper * self.size.real**2 / self.size.imag / 2 * (0.25 - across**2)
        return (paper + self.taper * self.size.real * across * (down - 1) + 1j * sag + 30 + 34j) * self.pixels_a_mm

    def drawn(self):
        extent = (self.size + (130 + 64j if self.legend == "panel" else 60 + 104j)) * self.pixels_a_mm
        image = QImage(int(extent.real), int(extent.imag), QImage.Format.Format_RGB32)
        image.fill(QColor(*[_PAPER] * 3))
        painter = QPainter(image)
        try:
            _Pen(self, painter).sheet()
        finally:
            painter.end()
        return Picture(_values(image), self.pixel(_box(0, self.size, 1)[:4]))


def _box(first, last, parts=12):
    corners = np.array([first, complex(last.real, first.imag), last, complex(first.real, last.imag), first])
    return np.interp(np.linspace(0, 4, 4 * parts + 1), range(5), corners)


class _Pen:
    def __init__(self, style, painter):
        self.style, self.size, self.painter, self.random = style, style.size, painter, np.random.default_rng(style.seed)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def polygon(self, paper):
        return QPolygonF([QPointF(pixel.real, pixel.imag) for pixel in self.style.pixel(np.asarray(paper))])

    def line(self, paper, width=0.2, grey=_INK):
        pen = QPen(QColor(grey, grey, grey), width * self.style.pixels_a_mm)
        pen.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
        self.painter.setPen(pen)
        self.painter.drawPolyline(self.polygon(paper))

    def fill(self, paper, grey):
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(QColor(grey, grey, grey))
        self.painter.drawPolygon(self.polygon(paper))

    def word(self, start, letters, height=2):
        for letter in range(letters):
            strokes = self.random.integers(0, 2, 5) * 0.55 + 0.5j * self.random.integers(0, 3, 5)
            self.line(start + height * (0.8 * letter + strokes), height / 9)

    def ring(self, outside, parts=12):
        return _box(-outside * (1 + 1j), self.size + outside * (1 + 1j), parts)

    def clip(self, paper):
        path = QPainterPath()
        path.addPolygon(self.polygon(paper))
        self.painter.setClipPath(path)

    def anywhere(self, count):
        return self.random.uniform(0, self.size.real, count) + 1j * self.random.uniform(0, self.size.imag, count)

    def sheet(self):
        self.clip(self.ring(0))
        self.content()
        self.clip(self.ring(self.style.gap if self.style.frame == "banded" else 0))
        self.grid()
        self.painter.setClipping(False)
        self.legend()
        self.frame()

    def content(self):
        kind, random = self.style.content, self.random
        if self.style.frame == "colours":
            self.fill(self.ring(0), 212)
        for middle in self.anywhere(90 if kind in ("tinted", "sea") else 0):
            self.fill(middle + random.uniform(15, 40, 12) * np.exp(2j * np.pi * np.arange(12) / 12), 185)
        for start in self.anywhere(350):
            heading = random.uniform(0, 7) + np.cumsum(random.normal(0, random.choice([0.02, 0.2, 0.6]), 25))
            self.line(
                start + np.cumsum(3 * np.exp(1j * heading)), random.choice([0.12, 0.2, 0.5]), random.choice([_INK, 130])
            )
        for start in self.anywhere(150):
            self.word(start, 6)
        if kind in ("sea", "blank"):
            coast = 0.25 * self.size.real + random.normal(0, 8, 20) + 1j * np.linspace(-20, self.size.imag + 20, 20)
            self.fill([*coast, coast[-1] + 999, coast[0] + 999], 200 if kind == "sea" else _PAPER)

    def grid(self):
        kind, spacing = self.style.grid, self.size.real / self.style.cells
        if kind == "none":
            return
        is_parallel = kind == "parallel"
        origin = 0 if is_parallel else self.anywhere(1)[0]
        turn = np.exp(1j * self.random.uniform(-0.05, 0.05)) if kind == "slanted" else 1
        down = self.size.imag / round(self.size.imag / spacing) if is_parallel else spacing
        along = np.linspace(-700, 700, 60)
        for step in range(-45, 46):
            if not is_parallel or 0 < step < self.style.cells:
                self.line(origin + turn * (step * spacing + 1j * along), 0.15)
            if not is_parallel or 0 < step * down < self.size.imag - 1:
                self.line(origin + turn * (along + 1j * step * down), 0.15)

    def legend(self):
        width, height = self.size.real, self.size.imag
        self.word(width / 3 - 27j, 12, 6)
        if self.style.legend == "panel":
            boxes = [(width + 22, self.size + 85)]
            self.line(_box(-19 - 19j, self.size + 91 + 19j), 0.4)
        else:
            boxes = [
                (start + 1j * (height + 24), start + width * 0.3 + 1j * (height + 60)) for start in (0, width * 0.7)
            ]
            self.line(_box(width * 0.35 + 1j * (height + 30), width * 0.65 + 1j * (height + 31.5)))
        if self.style.legend == "inset":
            boxes.append((self.size - 90 - 70j, self.size))
        for first, last in boxes:
            self.fill(_box(first, last), _PAPER)
            self.line(_box(first, last))
            for down in np.arange(3, (last - first).imag - 4, 5):
                self.word(first + 4 + 1j * down, int(self.random.integers(8, 32)))

    def frame(self):
        kind, gap = self.style.frame, self.style.gap
        if kind != "colours":
            self.line(self.ring(0), 0.9 if kind == "thick" else 0.2)
        for place in self.ring(3.2, 9):
            self.word(place - 1.5 - 1j, 2)
        if kind in ("ringed", "banded", "barred"):
            self.line(self.ring(gap + (3.5 if kind == "banded" else 0)), self.random.choice([0.3, 1.1]))
        if kind in ("banded", "barred"):
            # A band of minutes, outside the numbers or right on the inner frame as on sea charts.
            inner = gap if kind == "banded" else 0
            self.line(self.ring(inner), 0.15)
            self.line(self.ring(inner + 1.4), 0.15)
            minutes = self.ring(inner + 0.7, 20)
            for start in range(0, 80, 2):
                self.line(minutes[start : start + 2], 0.3)
        if kind == "banded":
            for corner, out in zip(self.ring(0, 1), self.ring(gap, 1) - self.ring(0, 1)):
                self.line([corner + out.real, corner, corner + 1j * out.imag])


def _image(values):
    rows, columns = values.shape
    return QImage(values.tobytes(), columns, rows, columns, QImage.Format.Format_Grayscale8).copy()


def _values(image):
    image = image.convertToFormat(QImage.Format.Format_Grayscale8)
    data = np.frombuffer(image.constBits().asstring(image.bytesPerLine() * image.height()), np.uint8)
    return data.reshape(image.height(), -1)[:, : image.width()].copy()


def real_scan(number):
    """One of the five, with its model-labelled corners."""
    with shared("samples/scans/corners.csv").open(encoding="utf-8") as stream:
        row = list(csv.DictReader(stream))[number]
    corners = [complex(*map(int, corner.split(","))) for corner in row["corners"].split(";")]
    return Picture(_values(QImage(str(shared(f"samples/scans/{row['file']}")))), np.array(corners))


def turned(picture, degrees, bed=250):
    """Clockwise, on a scanner bed of that brightness. The corners start at the image's top left again."""
    rows, columns = picture.values.shape
    turn, middle = np.exp(1j * np.radians(degrees)), complex(columns, rows) / 2
    paper = (_box(0j, 2 * middle, 1) - middle) * turn
    size = complex(int(np.ptp(paper.real) * 1.03), int(np.ptp(paper.imag) * 1.03))
    image = QImage(int(size.real), int(size.imag), QImage.Format.Format_RGB32)
    image.fill(QColor(bed, bed, bed))
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    painter.setTransform(QTransform().translate(size.real / 2, size.imag / 2).rotate(degrees))
    painter.drawImage(QPointF(-middle.real, -middle.imag), _image(picture.values))
    painter.end()
    return Picture(_values(image), np.roll((picture.corners - middle) * turn + size / 2, round(degrees / 90)))


def reduced(picture, longer_side):
    rows, columns = picture.values.shape
    width, height = (round(side * min(longer_side / max(rows, columns), 1)) for side in (columns, rows))
    smooth = Qt.AspectRatioMode.IgnoreAspectRatio, Qt.TransformationMode.SmoothTransformation
    corners = picture.corners.real * width / columns + 1j * picture.corners.imag * height / rows
    return Picture(_values(_image(picture.values).scaled(width, height, *smooth)), corners)


def stained(picture, seed=0):
    """Blots with dark rims, one of them on a corner, and uneven light."""
    random, (rows, columns) = np.random.default_rng(seed), picture.values.shape
    x, y = np.arange(columns, dtype=np.float32), np.arange(rows, dtype=np.float32)[:, None]
    values = picture.values * (1 - 0.2 * x / columns)
    for middle in picture.corners[seed % 4], *(random.uniform(0, columns, 5) + 1j * random.uniform(0, rows, 5)):
        distance = np.hypot(x - middle.real, y - middle.imag) / (random.uniform(0.04, 0.15) * columns)
        values *= np.where(distance < 1, 0.8 - 0.2 * np.minimum(distance, 1) ** 8, 1)
    return Picture(values.astype(np.uint8), picture.corners)


def folded(picture, bend=0.003):
    """Two creases each way, dark beside light, at which the sheet bends by a share of its size."""
    values, corners = picture
    for _ in range(2):
        rows, columns = values.shape
        knots = np.array([0, 0.35, 0.68, 1]) * columns, np.array([0, 1, 0.6, -0.4]) * bend * rows
        shifts = np.interp(np.arange(columns) + 0.5, *knots)
        bent = np.stack([np.interp(np.arange(rows) - by, np.arange(rows), one) for one, by in zip(values.T, shifts)])
        width = max(columns // 700, 1)
        for crease in knots[0][1:3].astype(int):
            bent[crease - width : crease] *= 0.55
            bent[crease : crease + 2 * width] = np.median(values)
        corners = 1j * np.conjugate(corners + 1j * np.interp(corners.real, *knots))
        values = bent.round().astype(np.uint8)
    return Picture(values, corners)


def faded(picture, contrast=0.25, grain=2):
    noise = grain * np.random.default_rng(0).standard_normal(picture.values.shape, np.float32)
    return Picture(
        np.clip(200 - (255 - picture.values) * np.float32(contrast) + noise, 0, 255).astype(np.uint8), picture.corners
    )


def compressed(picture, quality=15):
    buffer = QBuffer()
    assert _image(picture.values).save(buffer, "JPEG", quality)
    return Picture(_values(QImage.fromData(buffer.data())), picture.corners)


SPOILS = {
    "as it is": lambda picture: picture,
    "turned by 3°": lambda picture: turned(picture, 3),
    "turned by -10° on a dark bed": lambda picture: turned(picture, -10, bed=20),
    "on its side": lambda picture: turned(picture, 91),
    "stained": stained,
    "folded": folded,
    "faded": faded,
    "JPEG of quality 15": compressed,
    "reduced to 1500 pixels": lambda picture: reduced(picture, 1500),
    "all at once": lambda picture: compressed(faded(turned(stained(folded(picture), 1), -4, bed=20), 0.6), 50),
}
