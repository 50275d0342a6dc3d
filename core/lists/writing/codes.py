"""What there is to say of a converted list."""

from ...language import translatable
from ...notices import Code


class WritingCode(Code):
    NAMES_OLD_SYSTEM = translatable("The written list's title or header still names the old system. Correct it there.")
    NAMES_OLD_HEIGHTS = translatable(
        "The heights are shifted by {shift} m, but the written list still names {system}. Correct it there, so that "
        "nobody converts them again."
    )
    ROWS_NAME_OLD_SYSTEM = translatable(
        "In the written list, {columns} still names the old zone or system of each row. Correct it there."
    )
    READS_BACK_SWAPPED = translatable(
        "The written list has east first or as X, and the numbers of {system} don't show it. To read it again, name "
        "the columns ({NORTH_COLUMN} and {EAST_COLUMN})."
    )
    FEW_DECIMALS = translatable("To keep the columns' widths, the new coordinates have as few decimals as the old.")
    PLAIN_TABLE = translatable("The list is written as a plain table, not in its own format.")
    TOO_LARGE_FOR_WORKBOOK = translatable(
        "A new workbook is limited to {rows} rows and {cells} cells, and the list has more. Write it as CSV."
    )
    UNWRITTEN_KIND = translatable("The converted list can't be written as {suffix}. Choose .xlsx or .csv.")
    UNWRITTEN_FORMAT = translatable(
        "The converted list can't be written as {suffix}. For an instrument, choose .gsi, .sdr, .gt or .xml. For a "
        "table, choose .csv or .xlsx."
    )
    ONLY_REPLACED = translatable(
        "A {suffix} file has no room for added columns. Replace the coordinates instead ({WRITE_AS}), or choose .csv."
    )
    NOT_AS_NAMED = translatable(
        "The list is written in the format that it was read in, which may not be what {suffix} stands for."
    )
    TABLE_NOT_AS_NAMED = translatable(
        "The list is written as a plain table, which may not be what {suffix} stands for."
    )
    ROWS_AS_THEY_WERE = translatable("{count} of the rows have no point, and are written as they were.")
    NO_OUTPUT_FILE = translatable("No list is written, as 'Converted list' ({OUTPUT_FILE}) is not set.")
    ROW_WOULD_STAY = translatable(
        "{problem}. That row would stay in the old system among the new ones. Correct or remove it, or add the "
        "converted columns instead ({WRITE_AS})."
    )
    VALUE_WOULD_STAY = translatable(
        "On line {line}, {value} can't be converted, and would stay in the old system among the new ones. Correct or "
        "remove it, or add the converted columns instead ({WRITE_AS})."
    )
    LEVELS_WITHOUT_POSITION = translatable(
        "These lines have a height without a position: {lines}. Each is converted as at the last point before it, or "
        "else the first, which is right only if it lies near that point."
    )
    OLD_NUMBERS_STAY = translatable(
        "These lines have other numbers that look like the old coordinates, and are not converted: {lines}."
    )
