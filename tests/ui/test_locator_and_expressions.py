import html
import re

import pytest
from qgis.core import QgsExpression, QgsLocatorContext
from qgis.PyQt.QtTest import QTest

from support import PAPER_POINT_LEST, between_crs


def located(window, text):
    results = []
    window.locator.foundResult.connect(lambda result: results.append(type(result)(result)))
    window.locator.fetchResults(text, QgsLocatorContext())
    QTest.qWait(30)
    window.locator.foundResult.disconnect()
    return results


@pytest.mark.parametrize(
    ("name", "centre"), [("61.934", (337500, 6597500)), ("l4133a", between_crs(3067, 3301, 383000, 6669000))]
)
def test_the_locator_zooms_to_a_sheet_and_outlines_it(plugin, window, name, centre):
    (result,) = located(window, f"sheet {name}")
    result.filter.triggerResult(result)
    assert tuple(window.canvas.center()) == pytest.approx(centre, abs=1)
    assert window.canvas.extent().contains(plugin.gui.outline.band.asGeometry().boundingBox())
    window.locator.clearPreviousResults()
    assert plugin.gui.outline.band is None


def test_the_locator_lists_each_reading_or_says_why_there_is_none(plugin, window):
    assert [result.group for result in located(window, "sheet 441409C")] == ["Estonia", "Finland-KKJ"]
    assert "after 61.93" in located(window, "sheet 61.935")[0].displayString
    assert located(window, "61.934") == []


def evaluate(text):
    expression = QgsExpression(text)
    value = expression.evaluate()
    return expression.evalErrorString() or expression.parserErrorString() or value


def test_the_examples_in_the_help_are_true(plugin):
    functions = [function for function in QgsExpression.Functions() if function.group() == "Gauss-Lambert"]
    assert len(functions) == 5
    for function in functions:
        example, _, result = html.unescape(re.search("<code>(.*)</code>", function.helpText())[1]).partition(" → ")
        if result:
            assert evaluate(example) == pytest.approx(evaluate(result), abs=1e-6)
        else:
            assert evaluate(example).isGeosValid()


def test_geometries(plugin):
    moved = evaluate("gl_transform(make_point(-4759.72, -32800.92, 7), 'gauss-lambert-north', 'L-EST97')").constGet()
    assert (moved.x(), moved.y(), moved.z()) == pytest.approx((*PAPER_POINT_LEST, 7), abs=1e-3)
    assert evaluate("area(gl_sheet_geometry(63843))") == 25e6
    assert evaluate("gl_sheet(gl_sheet_geometry('2123 09 C'), 'YKJ', 'Finland-KKJ', 20000)") == "2123 09"


@pytest.mark.parametrize(
    "call",
    [
        "gl_transform(NULL, 'YKJ', 'KKJ')",
        "gl_transform(make_point(0, 0), NULL, 'KKJ')",
        "gl_scale_factor(NULL, 'YKJ')",
        "gl_convergence(geom_from_wkt('POINT EMPTY'), 'YKJ')",
        "gl_sheet(make_point(0, 0), 'L-EST97', 'Estonia', '1:500')",
        "gl_sheet_geometry(NULL)",
    ],
)
def test_null(plugin, call):
    assert evaluate(f"{call} IS NULL") == 1


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ("gl_transform(make_point(0, 0), 'Lambert', 'KKJ')", "no system named"),
        ("gl_transform(make_point(1e12, 0), 'YKJ', 'KKJ')", "beyond where YKJ holds"),
        ("gl_scale_factor('here', 'YKJ')", "must be a geometry"),
        ("gl_scale_factor(make_point(25, 59), 'WGS84')", "in degrees"),
        ("gl_sheet(make_point(0, 0), 'YKJ', 'Finland', '1:500')", "It has:"),
        ("gl_sheet_geometry('V9')", "off the grid"),
    ],
)
def test_errors_name_their_cause(plugin, call, cause):
    assert cause in evaluate(call)
