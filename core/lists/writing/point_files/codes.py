"""What there is to say of a file of points."""

from ....language import translatable
from ....notices import Code


class PointCode(Code):
    NUMBERED = translatable("Points without a name got these numbers: {names}.")
    REPEATED = translatable("Several points have the same name: {names}.")
    NAMES_TOO_LONG = translatable(
        "A name in {format} has at most {length} characters, and these are longer: {names}. Shorten them, or choose "
        "another format. LandXML and CSV take any name."
    )
    NAMES_UNWRITABLE = translatable(
        "These names have characters that {format} can't hold: {names}. Change them, or choose LandXML or CSV."
    )
    NAMES_MERGE = translatable(
        "In {format}, the names '{one}' and '{other}' would both be '{written}'. Change one of them, or choose another "
        "format."
    )
    NAMES_CHANGED = translatable("These names are changed to suit {format}: {changes}.")
    CODES_CHANGED = translatable("These codes are changed or cut to suit {format}: {changes}.")
    NUMBER_TOO_LONG = translatable("The number {number} of the point '{name}' is too long for {format}.")
    HOLDS_METRES = translatable(
        "The format {format} holds metres, but {system} is in degrees. Choose a projected target ({TARGET})."
    )
    IN_DEGREES = translatable(
        "The file has latitude and longitude in degrees, which a total station can't use. For metres, choose a "
        "projected target ({TARGET})."
    )
    QUOTED = translatable(
        "These names and codes have a comma or a quote, and are written in quotes: {texts}. Check that the instrument "
        "reads them so."
    )
    NOT_ASCII = translatable(
        "These names and codes have letters beyond A to Z, and are written in UTF-8: {texts}. Check that the "
        "instrument shows them right."
    )
    WITHOUT_HEIGHT = translatable(
        "The points with these names are written without a height: {names}. An instrument may show it as 0."
    )
    NO_POINTS = translatable("No point could be converted, so there is nothing to write.")
    WRITTEN = translatable("Points written as {format}: {count}.")
    ROWS_LEFT_OUT = translatable("Rows that gave no point, and are not in the written file: {count}.")
    CODES_FROM = translatable("The codes are from the column '{column}'.")
    COLUMNS_LEFT_OUT = translatable(
        "The written file has only names, coordinates, heights and codes. These columns are left out: {columns}. To "
        "take the codes from one of them, choose it ({CODE_COLUMN})."
    )
    OWN_FORMAT_ANEW = translatable(
        "The written file is new, and has only the list's points. To keep all else that the list holds, replace the "
        "coordinates instead ({WRITE_AS})."
    )
