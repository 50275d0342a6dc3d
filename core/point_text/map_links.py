"""The point in the address of a web map. Nothing is fetched."""

from __future__ import annotations

import re
from urllib.parse import unquote_plus

from ..errors import InputError
from ..reading.codes import Refusal

_NUMBER = r"(-?\d+(?:\.\d+)?)"
_PAIR = rf"{_NUMBER}\s*[,~_/]\s*{_NUMBER}"
_NORTH_FIRST, _EAST_FIRST = "lat {}; lon {}", "lon {}; lat {}"
# A pattern of the address, its system, and its axes. A marker comes before the middle of the view.
_LINKS = (
    (rf"maa(?:ruum|amet)\.ee.*[?&]punkt={_PAIR}", "L-EST97", "{}; {}"),
    (rf"(?=.*[?&]n={_NUMBER})(?=.*[?&]e={_NUMBER})", "ETRS-TM35FIN", _NORTH_FIRST),
    (rf"[?&]coord={_PAIR}", "ETRS-TM35FIN", _EAST_FIRST),
    (rf"!3d{_NUMBER}!4d{_NUMBER}", "WGS84", _NORTH_FIRST),
    (rf"(?=.*[?&]mlat={_NUMBER})(?=.*[?&]mlon={_NUMBER})", "WGS84", _NORTH_FIRST),
    (rf"(?:[?&](?:q|query|destination)=(?:loc:)?|/(?:place|search)/){_PAIR}", "WGS84", _NORTH_FIRST),
    (rf"(?:^geo:|/@|[?&](?:ll|cp|center)=|#map=[\d.]+/){_PAIR}", "WGS84", _NORTH_FIRST),
)


def is_link(text: str) -> bool:
    return text.lower().startswith(("http://", "https://", "www.", "geo:"))


def point_in_link(link: str) -> tuple[str, str]:
    """The system's name, and the point as plain text.

    >>> point_in_link("https://www.openstreetmap.org/#map=15/58.3801/26.7223")
    ('WGS84', 'lat 58.3801; lon 26.7223')
    """
    address = unquote_plus(link)
    for pattern, system, axes in _LINKS:
        if match := re.search(pattern, address):
            return system, (_EAST_FIRST if "//yandex." in address else axes).format(*match.groups())
    raise InputError(Refusal.EMPTY_LINK())
