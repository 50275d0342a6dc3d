"""The algorithms for map sheets.

It may import ``crs`` and the folders below that, and no other group.
"""

from .add_sheet_names import AddSheetNames
from .sheet_grid import SheetGrid
from .sheets_by_name import SheetsByName

ALGORITHMS = (
    AddSheetNames,
    SheetGrid,
    SheetsByName,
)
