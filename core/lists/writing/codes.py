"""What there is to say of a converted list."""

from ...language import translatable
from ...notices import Code


class WritingCode(Code):
    NAMES_OLD_SYSTEM = translatable("The written list's title or header still names the old system. Correct it there.")
    READS_BACK_SWAPPED = translatable(
        "The written list has east first or as X, and the numbers of {system} don't show it. To read it again, name "
        "the columns ({NORTH_COLUMN} and {EAST_COLUMN})."
    )
    FEW_DECIMALS = translatable("To keep the columns' widths, the new coordinates have as few decimals as the old.")
    PLAIN_TABLE = translatable("The list is written as a plain table, not in its own format.")
    TOO_MANY_ROWS = translatable("The list has more rows than an xlsx sheet holds. Write it as CSV.")
    UNWRITTEN_KIND = translatable("The converted list can't be written as {suffix}. Choose .xlsx or .csv.")
    ROWS_AS_THEY_WERE = translatable("{count} of the rows have no point, and are written as they were.")
    NO_OUTPUT_FILE = translatable("No list is written, as 'Converted list' ({OUTPUT_FILE}) is not set.")
    ROW_WOULD_STAY = translatable(
        "{problem}. That row would stay in the old system among the new ones. Correct or remove it, or add the "
        "converted columns instead ({WRITE_AS})."
    )
