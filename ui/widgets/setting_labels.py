"""What the dock calls the settings that the toolbox knows by their ids."""

from __future__ import annotations

from ...core.language import tr, translatable

_LABELS = {
    "INPUT": translatable("Open…"),
    "SOURCE": translatable("From"),
    "TARGET": translatable("Into"),
    "METHOD": translatable("Method"),
    "ALLOW_OUTSIDE": translatable("Use as it is"),
    "SOURCE_HEIGHT": translatable("Heights"),
    "TARGET_HEIGHT": translatable("Heights"),
    "GEOID": translatable("Install…"),
    "HEIGHT_GRID": translatable("Install…"),
    "NORTH_COLUMN": translatable("North"),
    "EAST_COLUMN": translatable("East"),
    "HEIGHT_COLUMN": translatable("Height"),
    "ID_COLUMN": translatable("ID"),
    "CODE_COLUMN": translatable("Code column"),
    "FORMAT": translatable("Format"),
    "UNIT": translatable("Unit of the coordinates"),
    "SEPARATOR": translatable("Separator"),
    "OTHER_SEPARATOR": translatable("Another separator"),
    "DECIMAL": translatable("Decimal mark"),
    "HEADER": translatable("Header"),
    "TITLE_LINES": translatable("Title lines"),
    "ENCODING": translatable("Encoding"),
    "SHEET": translatable("Sheet of the workbook"),
    "NUMBERS": translatable("The list's columns in the layer"),
    "OUTPUT": translatable("Layer and file"),
    "OUTPUT_FILE": translatable("Save the converted list"),
    "WRITE_AS": translatable("In the file, the new coordinates"),
}


def label_of(setting: str) -> str:
    """One that the dock has no box for keeps its id."""
    return tr(_LABELS[setting]) if setting in _LABELS else setting


def quoted_label(setting: str) -> str:
    """For the middle of a sentence."""
    return f"'{label_of(setting)}'"
