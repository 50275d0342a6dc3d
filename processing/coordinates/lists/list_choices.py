"""The options of ``convertlist``'s choices. Models store the keys."""

from ....core.language import tr, translatable

AUTO = "auto"
SEPARATORS = {
    AUTO: "",
    "semicolon": ";",
    "comma": ",",
    "tab": "\t",
    "bar": "|",
    "spaces": " ",
    "two-spaces": "  ",
}
DECIMAL_MARKS = {AUTO: "", "point": ".", "comma": ","}
HEADERS = {AUTO: None, "yes": True, "no": False}
FORMATS = {
    "table": translatable("Table with a separator"),
    "gt": translatable("GT"),
    "gsi": translatable("Leica GSI"),
    "sdr33": translatable("Sokkia SDR33"),
    "infra": translatable("Infra"),
    "landxml": translatable("LandXML"),
    "nls": translatable("Finland's transformation service"),
    "georeferencer": translatable("QGIS Georeferencer"),
    "trimble": translatable("Trimble numbered fields"),
    "rw5": translatable("RW5"),
    "nikon": translatable("Nikon RAW"),
    "zeiss": translatable("Zeiss R4, R5 or M5"),
    "ozi": translatable("OziExplorer waypoints"),
}
UNITS = {
    "m": translatable("Metres"),
    "km": translatable("Kilometres"),
    "squares": translatable("YKJ squares"),
    "degrees": translatable("Degrees"),
    "gon": translatable("Gon"),
    "radians": translatable("Radians"),
    "dd.mmss": translatable("dd.mmss, as in 58.2230"),
    "DDMMSS": translatable("DDMMSS, as in 582230"),
    "DDMM": translatable("DDMM, as in 5822.5"),
}
INSTRUMENT_FILES = "Leica GSI-16 (*.gsi);;Sokkia SDR33 (*.sdr);;GT (*.gt);;LandXML (*.xml)"
"""For a file dialog: the formats that any points can be written in."""
APPEND, REPLACE = "append", "replace"
WRITE_AS = {
    APPEND: translatable("Add the converted columns"),
    REPLACE: translatable("Replace the coordinates, in the list's own format"),
}


def any_file() -> str:
    """The filter of a list's file. QGIS's default, ``*.*``, refuses a name without an extension."""
    return f"{tr('All files')} (*)"
