"""The layer of a stake-out: a point for each sight, drawn with its line from the station."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core import wkb
from ...core.language import tr
from ..framework.job import Job
from ..framework.page_figures import direction_text
from ..layers.fields import attribute_rows, make_fields
from ..layers.styles import BLUE, RED, labelled
from .named_points import SUSPECT_FIELD, suspect_title
from .stake_out_setup import Setup

_NUMBERS = ("bearing", "angle", "grid_m", "ground_m", "dh_m")
_DMS_FIELDS = {"bearing": "bear_dms", "angle": "angle_dms"}


def write_layer(job: Job, setup: Setup) -> None:
    """A number such as 12.3045 could be read in two ways, so degrees, minutes and seconds go into fields of text."""
    unit, given, targets = job.choice("ANGLE_UNIT"), setup.given, setup.targets
    bearing, angle, grid, ground = (values[targets] for values in setup.sights)
    number_unit, per_degree = ("gon", 400 / 360) if unit == "gon" else ("degrees", 1)
    numbers = attribute_rows(bearing * per_degree, angle * per_degree, grid, ground, setup.rise_m[targets])
    columns: list[Any] = [[given.names[index] for index in targets], *zip(*numbers), [number_unit] * len(targets)]
    columns += [[given.codes[index] or None for index in targets], *zip(*attribute_rows(given.height[targets]))]
    kinds = {"name": str, **dict.fromkeys(_NUMBERS, float), "unit": str, "code": str, "height": float}
    if unit == "dms":
        kinds |= dict.fromkeys(_DMS_FIELDS.values(), str)
        columns += [[None if np.isnan(one) else direction_text(one, unit) for one in its] for its in (bearing, angle)]
    title = tr("Stake-out from {station}", station=given.names[setup.station])
    if given.is_suspect:
        title, kinds[SUSPECT_FIELD] = suspect_title(title), int
        columns.append([1] * len(targets))
    has_z = np.isfinite(given.height[targets]).all()
    output = job.outputs.sink(
        "OUTPUT",
        make_fields(kinds),
        QgsWkbTypes.Type.PointZ if has_z else QgsWkbTypes.Type.Point,
        setup.crs,
        title=title,
        style=partial(_style, setup, unit),
    )
    output.add_columns(
        columns, wkb.points(given.east[targets], given.north[targets], given.height[targets] if has_z else None)
    )


def _style(setup: Setup, unit: str, layer: QgsVectorLayer) -> None:
    names, station = setup.given.names, (setup.given.east[setup.station], setup.given.north[setup.station])
    look = {"name": "circle", "color": BLUE, "size": "2"}
    categories = [QgsRendererCategory(0, _sight(station, look, "solid"), tr("Point to stake out"))]
    kind, direction = "0", "bearing"
    if setup.backsight is not None:
        look = {"name": "equilateral_triangle", "color": RED, "size": "4.5"}
        categories.append(QgsRendererCategory(1, _sight(station, look, "dash"), tr("Backsight")))
        # A point to stake out may have the name of a backsight from another layer.
        name = QgsExpression.quotedString(names[setup.backsight])
        kind, direction = f'if("name" = {name} and "angle" = 0, 1, 0)', "angle"
    layer.setRenderer(QgsCategorizedSymbolRenderer(kind, categories))
    layer.setDisplayExpression('"name"')

    number, length = _decimals(direction, 4), _decimals("ground_m", 3)
    angle = {"gon": f"{number} || ' gon'", "degrees": f"{number} || '°'", "dms": f'"{_DMS_FIELDS[direction]}"'}[unit]
    labelled(layer, f"""concat("name", '\\n' || {angle}, '\\n' || {length} || ' m')""", gap_mm=2, is_expression=True)


def _decimals(field: str, places: int) -> str:
    """An expression. A comma between the thousands would be read as a decimal mark."""
    return f"""replace(format_number("{field}", {places}, 'en'), ',', '')"""


def _sight(station: tuple[float, float], look: dict[str, str], line_style: str) -> QgsMarkerSymbol:
    """A marker at the end of a line from the station, which is a ring."""
    ring = QgsMarkerLineSymbolLayer.create({"placement": "firstvertex"})
    ring_look = {"color": "white", "outline_color": "black", "outline_width": "0.5", "size": "3"}
    ring.setSubSymbol(QgsMarkerSymbol.createSimple(ring_look))
    line = QgsLineSymbol.createSimple({"line_color": look["color"], "line_width": "0.2", "line_style": line_style})
    line.appendSymbolLayer(ring)
    path = f"make_line(make_point({station[0]:.10f}, {station[1]:.10f}), make_point($x, $y))"
    generator = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": path, "SymbolType": "Line"})
    generator.setSubSymbol(line)
    symbol = QgsMarkerSymbol.createSimple({**look, "outline_color": "white"})
    symbol.insertSymbolLayer(0, generator)
    return symbol
