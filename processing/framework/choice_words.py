"""What users read for the options of a choice. Models and settings store the options themselves.

Each table gives a text to pass to ``tr``. An option that is a word already, such as 1:10000, needs no entry.
"""

from __future__ import annotations

import re
from collections.abc import Mapping

from ...core import UnknownSystemError, get_system
from ...core.language import spaced, tr, translatable
from ...core.sheets import DIVISIONS

_METHODS = {
    "best": translatable("The best available"),
    "helmert": translatable("Helmert shift"),
    "nga": translatable("NGA's shift (3 parameters)"),
    "triangulation": translatable("Finland's official triangles"),
    "series-1947": translatable("The series of 1947"),
}
_HEIGHTS = {
    "unchanged": translatable("Unchanged"),
    "N43": translatable("N43 (Finland)"),
    "N60": translatable("N60 (Finland)"),
    "N2000": translatable("N2000 (Finland)"),
    "BK77": translatable("BK77 (Estonia)"),
    "EH2000": translatable("EH2000 (Estonia)"),
    "sea-level": translatable("Above sea level"),
    "ellipsoidal": translatable("Ellipsoidal"),
}
_DIVISIONS = {"auto": translatable("Tell from the name"), **{one.name: one.wording for one in DIVISIONS}}
_QUANTITIES = {
    "scale": translatable("Scale factor"),
    "ppm": translatable("Distortion of lengths (ppm, or mm per km)"),
    "area-ppm": translatable("Distortion of areas (ppm)"),
    "convergence": translatable("Meridian convergence (degrees)"),
}
_FIT_MODELS = {
    "shift": translatable("Shift alone"),
    "rigid": translatable("Rigid: shift and rotation, with scale 1"),
    "similarity": translatable("Similarity: shift, rotation and scale"),
    "affine": translatable("Affine: also stretch and shear"),
    "triangles": translatable("Triangles: exact at each point"),
}
_RESAMPLINGS = {
    "nearest": translatable("Nearest pixel"),
    "bilinear": translatable("Bilinear"),
    "cubic": translatable("Cubic"),
    "lanczos": translatable("Lanczos"),
    "average": translatable("Average"),
    "mode": translatable("The commonest value"),
}
_MARKS = {
    "point": translatable("Full stop"),
    "comma": translatable("Comma"),
    "semicolon": translatable("Semicolon"),
    "tab": translatable("Tab"),
    "bar": translatable("Vertical bar"),
    "spaces": translatable("Spaces"),
    "two-spaces": translatable("Two or more spaces"),
}
_ANY_CHOICE = {
    "auto": translatable("Detect"),
    "yes": translatable("Yes"),
    "no": translatable("No"),
    "layer": translatable("The layer's own CRS"),
    "none": translatable("None: a local grid"),
}
_BY_PARAMETER: Mapping[str, Mapping[str, str]] = {
    "METHOD": _METHODS,
    "SOURCE_HEIGHT": _HEIGHTS,
    "TARGET_HEIGHT": _HEIGHTS,
    "HEIGHTS": _HEIGHTS,
    "DIVISION": _DIVISIONS,
    "QUANTITY": _QUANTITIES,
    "MODEL": _FIT_MODELS,
    "RESAMPLING": _RESAMPLINGS,
    "SEPARATOR": _MARKS,
    "DECIMAL": _MARKS,
}


def is_system(option: str) -> bool:
    try:
        return get_system(option).name == option
    except UnknownSystemError:
        return False


def option_title(parameter: str, option: str) -> str:
    """The words for an option of the parameter with that name."""
    text = _BY_PARAMETER.get(parameter, {}).get(option) or _ANY_CHOICE.get(option)
    if text:
        return tr(text)
    return get_system(option).title if is_system(option) else scale_title(option)


def method_title(method: str) -> str:
    return option_title("METHOD", method)


def height_title(height_system: str) -> str:
    return option_title("HEIGHTS", height_system)


def quantity_title(quantity: str) -> str:
    return option_title("QUANTITY", quantity)


def scale_title(scale: str) -> str:
    """1:10000 as "1:10 000"."""
    return re.sub(r"(?<=^1:)\d{5,}$", lambda match: spaced(int(match[0])), scale)
