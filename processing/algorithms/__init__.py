"""One algorithm a module."""

from .add_sheet_names import AddSheetNames
from .convert_list import ConvertList
from .factor_table import FactorTable
from .fit_control_points import FitControlPoints
from .identify_system import IdentifySystem
from .install_data import InstallData
from .measure import Measure
from .reduce_lines import ReduceLines
from .register_systems import RegisterSystems
from .reproject import Reproject
from .reproject_raster import ReprojectRaster
from .scale_factor_raster import ScaleFactorRaster
from .sheet_grid import SheetGrid
from .sheets_by_name import SheetsByName
from .worksheet_1947 import Worksheet1947

ALGORITHMS = (
    AddSheetNames,
    ConvertList,
    FactorTable,
    FitControlPoints,
    IdentifySystem,
    InstallData,
    Measure,
    ReduceLines,
    RegisterSystems,
    Reproject,
    ReprojectRaster,
    ScaleFactorRaster,
    SheetGrid,
    SheetsByName,
    Worksheet1947,
)
