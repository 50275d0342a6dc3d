"""What the formats have to say of a file, when it is read or rewritten."""

from ...language import translatable
from ...notices import Code


class FormatCode(Code):
    NOT_TEXT = translatable("{path} is neither text nor a workbook.")
    DAMAGED_UTF8 = translatable(
        "Line {line} has a letter that is not in UTF-8, as the rest of the file is. Correct it, or name the encoding "
        "({ENCODING})."
    )
    NO_SUCH_ENCODING = translatable("There is no encoding named '{name}'. Try utf-8, utf-16, cp1257 or cp1252.")
    NUL_CHARACTER = translatable("Line {line} has a NUL character, so the file may be damaged. Remove it.")
    NOT_METRES = translatable("The file's coordinates are not in metres. Export them again in metres.")
    SECOND_COORDINATES = translatable(
        "Line {line} has coordinates beside the point's own, which would stay in the old system. Add the converted "
        "columns instead ({WRITE_AS})."
    )
    OUT_OF_COLUMNS = translatable("the numbers are not in the format's columns")
    WATER_LEVELS = translatable(
        "The file has water levels, which would stay in the old height system. Leave the heights unchanged, or add "
        "the converted columns instead ({WRITE_AS})."
    )
    ONLY_CG_POINTS = translatable("Only the file's CgPoints are read, and not its lines or surfaces.")
    CUT_OFF = translatable("{path} is cut off or damaged at line {line}.")
    OTHER_GEOMETRY = translatable(
        "The file has lines or surfaces, which would stay in the old system. Add the converted columns instead "
        "({WRITE_AS})."
    )
    ENCODING_GUESSED = translatable(
        "The encoding {encoding} is a guess. If letters look wrong, name the right one ({ENCODING})."
    )
    OTHER_SHEETS = translatable("Only one of the workbook's sheets is read. Choose another with {SHEET}: {names}.")
    IS_A_LAYER = translatable(
        "{path} is a layer, not a coordinate list. Open it in QGIS, and convert it with the algorithm for layers "
        "(reproject)."
    )
    NO_SUCH_SHEET = translatable("The workbook has no sheet '{name}'. It has: {names}.")
    NEEDS_OTHER_READER = translatable("{path} is an .xls or .ods workbook. Save it as xlsx or CSV.")
    HOLDS_METRES = translatable(
        "The format {format} holds metres, but {system} is in degrees. Choose a projected target, or add the "
        "converted columns instead ({WRITE_AS})."
    )
    TOO_LONG_FOR_FIELD = translatable(
        "On line {line}, {number} is too long for its field in the format {format}. Add the converted columns instead"
        " ({WRITE_AS})."
    )
    WRONG_ENCODING = translatable("{path} is not in the encoding {encoding}. Name the right one ({ENCODING}).")
    COORDINATE_IS_FORMULA = translatable(
        "On line {line}, a coordinate is a formula, which would be lost. Add the converted columns instead "
        "({WRITE_AS})."
    )
