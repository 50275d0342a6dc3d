"""Map sheet divisions: names, bounds, and the sheets that a shape touches.

It may import ``routes`` and the folders below that.
"""

from .divisions import DIVISIONS, get_division
from .levels import Level
from .misfits import SheetNameError
from .model import Division, Sheet
from .names import find_sheet, find_sheets, split_names

__all__ = [
    "DIVISIONS",
    "Division",
    "Level",
    "Sheet",
    "SheetNameError",
    "find_sheet",
    "find_sheets",
    "get_division",
    "split_names",
]
