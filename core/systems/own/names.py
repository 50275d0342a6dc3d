"""The names of own systems. A name is the user's text, and is never used as a path."""

from __future__ import annotations

import re
import unicodedata
import zlib

from ...errors import InputError
from ...language import tr
from ..catalogue import SOURCE_ONLY_SYSTEMS, SYSTEMS
from ..system import OWN_PREFIX

_LONGEST = 80


def is_own_choice(text: str) -> bool:
    return text.strip().casefold().startswith(OWN_PREFIX)


def bare_name(text: str) -> str:
    """Without ``user:``, and with single spaces."""
    text = " ".join(unicodedata.normalize("NFC", text).split())
    return text[len(OWN_PREFIX) :].strip() if is_own_choice(text) else text


def name_key(text: str) -> str:
    """Names that differ only in letter case and spacing are one name, as the options of a choice are."""
    return bare_name(text).replace(" ", "").casefold()


def checked_name(text: str) -> str:
    name = bare_name(text)
    if not name:
        raise InputError(tr("Give the system a name."))
    if len(name) > _LONGEST or not name.isprintable() or is_own_choice(name):
        raise InputError(
            tr("A system's name has at most {most} letters, digits and signs, and no 'user:'.", most=_LONGEST)
        )
    if name_key(name) in (name_key(one.name) for one in SYSTEMS + SOURCE_ONLY_SYSTEMS):
        raise InputError(tr("'{name}' is the name of one of the plugin's systems. Choose another.", name=name))
    return name


def file_stem(name: str) -> str:
    """ASCII that every file system takes. The checksum keeps names apart that differ in what is dropped.

    >>> file_stem("../Võru 1962")
    'voru-1962-b08aead2'
    """
    letters = unicodedata.normalize("NFKD", bare_name(name)).encode("ascii", "ignore").decode().lower()
    words = "-".join(re.findall("[a-z0-9]+", letters))[:40].strip("-")
    return f"{words or 'system'}-{zlib.crc32(name_key(name).encode()):08x}"
