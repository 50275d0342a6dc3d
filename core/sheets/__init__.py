"""Map sheet divisions: names, bounds, and the sheets that a shape touches.

It may import ``routes`` and the folders below that.
"""

from .divisions import DIVISIONS, get_division
from .model import Division, Level, Sheet
from .names import find_sheet, split_names

__all__ = ["DIVISIONS", "Division", "Level", "Sheet", "find_sheet", "get_division", "split_names"]
