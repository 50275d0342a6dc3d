"""A system by its name: one of the catalogue's, or one of the user's own."""

from __future__ import annotations

from ..errors import UnknownSystemError
from ..language import tr
from .catalogue import SOURCE_ONLY_SYSTEMS, SYSTEMS, catalogue_system
from .own import library
from .own.names import bare_name, is_own_choice
from .system import System


def own_systems() -> list[System]:
    """The user's own, by name."""
    return [own.system for own in library.own_systems()]


def get_system(name: str | System) -> System:
    """A system by its name, in any letter case, or by a code such as ``EPSG:3301``.

    One of the user's own is ``user:`` and its name.
    """
    if isinstance(name, System):
        return name
    if is_own_choice(str(name)):
        return _own_system(name)
    if found := catalogue_system(str(name)):
        return found
    import difflib

    names = {one.name.casefold(): one.name for one in (*SYSTEMS, *SOURCE_ONLY_SYSTEMS, *own_systems())}
    close = [names[match] for match in difflib.get_close_matches(str(name).strip().casefold(), names, 3)]
    raise UnknownSystemError(
        tr(
            "There is no system named '{name}'. Try one of: {names}.",
            name=name,
            names=", ".join(close or (system.name for system in SYSTEMS)),
        )
    )


def _own_system(name: str) -> System:
    if own := library.find_own(name):
        return own.system
    said = [
        tr(
            "The own system '{name}' is missing on this computer, or has been renamed. Import its file in the "
            "plugin's Settings, or choose another system.",
            name=bare_name(name),
        )
    ]
    if others := [own.name for own in library.own_systems()]:
        said.append(tr("Your own systems are: {names}.", names="; ".join(others)))
    raise UnknownSystemError(" ".join([*said, *library.listing().problems]))
