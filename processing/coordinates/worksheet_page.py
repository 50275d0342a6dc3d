"""The 1947 computation sheet as a page."""

from __future__ import annotations

from ...core.geodesy.projections.base import degrees_text
from ...core.language import spaced, tr
from ...core.worksheet_1947 import Worksheet
from ..framework.pages import UNSIGNED, Page, Signature


def worksheet_page(sheet: Worksheet, point_name: str = "", signature: Signature = UNSIGNED) -> Page:
    title = tr("Computation sheet of 1947: {source} → {target}", source=sheet.source.title, target=sheet.target.title)
    page = Page(title, signature)
    page.paragraph(
        tr(
            "Point: {name}. Central meridian: {meridian}. Tangent parallel: {parallel}.",
            name=point_name or "–",
            meridian=degrees_text(sheet.meridian_deg),
            parallel=degrees_text(sheet.parallel_deg),
        )
    )
    for caution in sheet.cautions:
        page.warning(tr("The point: {caution}.", caution=caution))
    results = (
        (tr("This sheet, rounded as by hand"), sheet.by_hand, 2),
        (tr("The series in full"), sheet.by_series, 4),
        (tr("Exact, through latitude and longitude"), sheet.exact, 4),
    )
    page.table(
        [tr("Result"), tr("X (north)"), tr("Y (east)")],
        [(name, spaced(north, decimals), spaced(east, decimals)) for name, (east, north), decimals in results],
    )
    result_lines = ("1", "2") if sheet.lines[-1].number == "2" else ("34a", "35")
    page.table(
        [tr("No."), tr("Formula"), tr("As by hand"), tr("In gon, or as a complement"), tr("Unrounded")],
        [
            (line.number, line.formula, line.text, line.other_form, unrounded.text)
            for line, unrounded in zip(sheet.lines, sheet.unrounded)
        ],
        text_columns=(0, 1),
        marked=[row for row, line in enumerate(sheet.lines) if line.number in result_lines],
    )
    page.paragraph(
        tr(
            "After H. Muischneek (1947), whose line numbers these are. x is north and y is east; * marks a given "
            "value or a constant. R is the quadrant bearing. An old sheet writes a term against the sign of its sum "
            "as a complement: ×213.19 stands for 213.19 − 1000."
        )
    )
    return page
