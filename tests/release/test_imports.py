"""Imports run one way between the folders, and need only what QGIS ships."""

import ast
from importlib.util import resolve_name

from support import ROOT

# From the top down. A part may import those on later lines, and not those beside it.
LEVELS = """
    plugin
    ui.gui
    ui.menu ui.locator ui.expressions
    ui.dock ui.scan_dialog ui.toolbox
    ui.line_tab ui.list_tab
    ui.point_tab
    ui.widgets
    ui.settings
    processing.provider
    processing.coordinates processing.scans processing.distortion processing.sheets processing.setup
    processing.crs
    processing.framework
    processing.outputs
    processing.official_data
    processing.layers
    core.lists
    core.point_text core.worksheet_1947
    core.reading
    core.diagnosis
    core.reduction
    core.sheets core.short_formulas
    core.routes
    core.fitting
    core.systems
    core.geodesy
    core.notation core.wkb
    core.arrays
    core.notices
    core.errors core.language
"""
DEPTH = {part: depth for depth, line in enumerate(LEVELS.splitlines()) for part in line.split()}
NOT_SHIPPED = {"PyQt5", "PyQt6", "pyproj", "geographiclib", "scipy", "pyarrow"}
SOURCES = [path for folder in ("core", "processing", "ui") for path in (ROOT / folder).rglob("*.py")]


def imports():
    """Pairs of dotted names: a module of ours, and something that it imports."""
    for path in [ROOT / "plugin.py", *SOURCES]:
        parts = ("gauss_lambert", *path.relative_to(ROOT).with_suffix("").parts)
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.ImportFrom):
                module = resolve_name("." * node.level + (node.module or ""), ".".join(parts[:-1]))
                yield from ((".".join(parts), f"{module}.{one.name}") for one in node.names)
            elif isinstance(node, ast.Import):
                yield from ((".".join(parts), one.name) for one in node.names)


def part_of(name):
    return ".".join(name.split(".")[1:3])


def runs_upwards(importer, imported):
    upper, lower = part_of(importer), part_of(imported)
    if not imported.startswith("gauss_lambert.") or upper == lower or upper == "core.__init__":
        return False
    if lower not in DEPTH:
        # A name that `core` itself exports is for the packages above it.
        return upper.startswith("core.") or not lower.startswith("core.")
    return DEPTH[upper] >= DEPTH[lower]


def test_imports_run_down_the_list():
    assert runs_upwards("gauss_lambert.core.geodesy.grid", "gauss_lambert.core.systems.datums.KKJ")
    assert runs_upwards("gauss_lambert.processing.scans.warping", "gauss_lambert.processing.sheets.sheet_layer")
    assert [pair for pair in imports() if runs_upwards(*pair)] == []


def test_core_needs_no_qgis_and_nothing_needs_more_than_qgis_ships():
    def is_forbidden(importer, imported):
        also = {"qgis", "osgeo"} if importer.startswith("gauss_lambert.core.") else set()
        return imported.split(".")[0] in NOT_SHIPPED | also

    assert [pair for pair in imports() if is_forbidden(*pair)] == []


def test_each_folder_says_what_it_holds():
    folders = {path.parent for path in SOURCES}
    assert [one for one in folders if not ast.get_docstring(ast.parse((one / "__init__.py").read_bytes()))] == []
