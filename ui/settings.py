"""What the dock remembers. Users have stored these keys and values, so they keep their meaning."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsSettings

from ..core import HEIGHT_SYSTEMS, SYSTEMS
from ..core.notation import ANGLE_FORMATS
from ..processing.distortion.ground_height import HEIGHT_KINDS
from ..processing.framework.parameters import ALL_SYSTEMS

GROUP = "gauss_lambert"
SEPARATORS = {"comma": ", ", "semicolon": "; ", "space": " ", "tab": "\t"}


class Setting(NamedTuple):
    """One of some options, stored as text. Anything else that is found there reads as the default."""

    key: str
    options: Sequence[str]
    default: str

    def get(self) -> str:
        value = str(QgsSettings().value(f"{GROUP}/{self.key}", self.default))
        return value if value in self.options else self.default

    def set(self, value: str) -> None:
        QgsSettings().setValue(f"{GROUP}/{self.key}", value)


_CONFORMAL = [system.name for system in SYSTEMS if not system.is_geographic and system.projection.conformal]

SOURCE = Setting("source", ALL_SYSTEMS, "L-EST97")
TARGET = Setting("target", ALL_SYSTEMS, "ETRS89")
SOURCE_HEIGHT = Setting("source_height", HEIGHT_SYSTEMS[1:], "N60")
TARGET_HEIGHT = Setting("target_height", HEIGHT_SYSTEMS[1:], "N2000")
MARKER = Setting("marker", ("no", "yes"), "yes")
BANNER = Setting("banner", ("no", "yes"), "yes")
LINE_SYSTEM = Setting("line_system", _CONFORMAL, "L-EST97")
LINE_MODE = Setting("line_mode", ("points", "place"), "points")
LINE_HEIGHTS = Setting("line_heights", HEIGHT_KINDS, HEIGHT_KINDS[0])
COPY_ORDER = Setting("copy_order", ("north-east", "east-north"), "north-east")
COPY_SEPARATOR = Setting("copy_separator", tuple(SEPARATORS), "comma")
DECIMAL_MARK = Setting("decimal_mark", ("point", "comma"), "point")
ANGLE_FORMAT = Setting("angle_format", ANGLE_FORMATS, "degrees")
EXTRA_DIGITS = Setting("extra_digits", ("0", "1", "2", "3"), "0")


def favourites() -> list[str]:
    stored = str(QgsSettings().value(f"{GROUP}/favourites", "L-EST97 ETRS-TM35FIN ETRS89"))
    return [name for name in stored.split() if name in ALL_SYSTEMS]


def set_favourites(names: Sequence[str]) -> None:
    QgsSettings().setValue(f"{GROUP}/favourites", " ".join(names))
