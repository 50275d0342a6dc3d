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
    OUT_OF_COLUMNS = translatable("the numbers are not in the format's columns")
    CUT_OFF = translatable("{path} is cut off or damaged at line {line}.")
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
    ONLY_OBSERVATIONS = translatable(
        "{path} holds observations (angles and distances) in the format {format}, and no coordinates. Compute "
        "them with the tool 'Compute a survey' (adjustsurvey)."
    )
    UNREAD_OBSERVATIONS = translatable(
        "{path} holds observations (angles and distances) in the format {format}, and no coordinates. The plugin can't "
        "compute this format. Export the job's coordinates, or its observations as GSI, SDR33, RW5 or a table."
    )
    WIDENED = translatable("The new coordinates are too long for GSI-8, so the whole file is written as GSI-16.")
    ONLY_GNSS = translatable(
        "{path} holds raw GNSS positions in the format {format}, and no grid coordinates. Export the job's points "
        "from the field program."
    )
    TWO_AXIS_ORDERS = translatable("The file has jobs with north first and jobs with east first. Split it into those.")
    X_TAKEN_AS_NORTH = translatable(
        "X is taken as north, but the instrument can be set to have it east, and the file doesn't tell. If it is "
        "east, name the columns ({NORTH_COLUMN} and {EAST_COLUMN})."
    )
    UNKNOWN_DATUM = translatable(
        "The file says that its datum is '{datum}', which is none of the plugin's. If the file is right, the points "
        "are wrong."
    )
    HOLDS_DEGREES = translatable(
        "The format {format} holds degrees on WGS 84, KKJ or Pulkovo 1942, and not {system}. Choose one of those as "
        "the target, or add the converted columns instead ({WRITE_AS})."
    )
    HEIGHTS_WOULD_STAY = translatable(
        "The file has heights without a position, in {names}, which would stay in the old height system. Leave the "
        "heights unchanged, or add the converted columns instead ({WRITE_AS})."
    )
    OBSERVATIONS_STAY = translatable(
        "The file's observations are written as they were, so a bearing among them is still that of the old grid."
    )
    MEASURES_STAY = translatable(
        "The file's directions and lengths ({names}) are written as they were, and are still those of the old grid. "
        "Have the design program compute them again from the points."
    )
    PIPE_DETAILS_STAY = translatable(
        "The ZP and LP records of groundwater pipes are written as they were, so their levels are still "
        "in the old height system."
    )
    FORMULAS_ARE_STALE = translatable(
        "The workbook's formulas still have their old results stored. Excel computes them again when it opens the "
        "file, and LibreOffice with Data ▸ Calculate ▸ Recalculate Hard. Save it there before another program reads it."
    )
    MACROS_LEFT_OUT = translatable("An .xlsx file can't hold the workbook's macros. To keep them, write it as .xlsm.")
    SHEETS_STAY = translatable("Only the sheet '{name}' is converted. These are written as they were: {names}.")
