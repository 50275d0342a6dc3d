"""The dock as a whole: its words, its width, its colours, its keys and its removal."""

import re
import runpy

import pytest
from qgis.core import QgsExpression
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtGui import QColor, QFont, QPalette
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QComboBox, QLabel, QLineEdit, QStyle, QStyleOptionComboBox

from gauss_lambert import classFactory
from gauss_lambert.core import get_system, language
from gauss_lambert.core.sheets import DIVISIONS
from gauss_lambert.processing.framework.parameters import SOURCE_SYSTEMS
from gauss_lambert.ui.widgets.controls import RichText, select
from gauss_lambert.ui.widgets.system_picker import SystemPicker
from support import ROOT
from ui.driving import click_map, enter, everything, open_list, press, unfold


def scenes(panel):
    """It yields with each kind of content on show."""
    point, line, table = panel.point, panel.line, panel.list
    for tab in point, line, table:
        unfold(tab)
    for name in "settings", "list", "line", "point":
        panel.show_tab(name)
        yield name
    for case in (
        ("-32800.92 -4759.72",),
        ("167199.08 195240.28 10", "Gauss-Lambert-North-offset", "Estonia1937-GK24"),
        ("6700000 3210000 10", "KKJ-zones", "ETRS-TM35FIN"),
        ("6700000 3210000", "KKJ2"),
        ("O-35-54-(216-ж)", "L-EST97", "Pulkovo1942-zone5"),
        ("2123 09 C", "L-EST97", "Espoo-VVJ"),
    ):
        enter(point, *case)
        yield case
    enter(point, "6589000 542000 30")
    select(point.heights.source, "ellipsoidal")
    select(point.heights.target, "BK77")
    yield "models"
    panel.show_tab("line")
    for field, text in (line.start, "6589000 542000 10"), (line.end, "6489000 652700 900"), (line.distance, "1099.84"):
        field.setText(text)
    yield "line"
    select(line.mode, "place")
    line.town.setCurrentIndex(line.town.findText("Kilingi", Qt.MatchFlag.MatchStartsWith))
    yield "town"
    panel.show_tab("list")
    for source in "L-EST97", "Gauss-Lambert-North":
        open_list(table, ROOT / "examples" / "archive_list.csv", source)
        yield source


def clipped(panel):
    """The texts of the boxes and the buttons that are wider than their room."""

    def room(widget):
        if isinstance(widget, QLineEdit):
            return "" if widget.text() else widget.placeholderText(), widget.width() - 8
        option = QStyleOptionComboBox()
        option.initFrom(widget)
        field = QStyle.SubControl.SC_ComboBoxEditField
        longest = max(map(widget.itemText, range(widget.count())), key=widget.fontMetrics().horizontalAdvance)
        return longest, widget.style().subControlRect(QStyle.ComplexControl.CC_ComboBox, option, field, widget).width()

    def seen(*kinds):
        return [one for one in panel.findChildren(kinds) if one.isVisible() and not isinstance(one, SystemPicker)]

    rooms = [(one, *room(one)) for one in seen(QLineEdit, QComboBox)]
    texts = [text for one, text, width in rooms if one.fontMetrics().horizontalAdvance(text) > width]
    plain = [one for one in seen(QAbstractButton, QLabel) if one.text() and not getattr(one, "wordWrap", bool)()]
    texts += [one.text() for one in seen(RichText) if one.is_too_wide(one.text())]
    return texts + [one.text() for one in plain if one.sizeHint().width() > one.width()]


@pytest.fixture(params=["en", "et", "fi"])
def each_language(request, plugin):
    known = (
        {}
        if request.param == "en"
        else runpy.run_path(str(ROOT / "scripts" / "translations"))["translations"](request.param)
    )
    language.set_translator(lambda text: known.get(text) or text)


def test_nothing_is_clipped_at_300_pixels_and_no_id_shows(each_language, panel, plugin, window, qgis_app):
    ids = [name for name in SOURCE_SYSTEMS if get_system(name).title != name and name not in ("KKJ", "ETRS89")]
    ids += [one.name for one in DIVISIONS if "-" in one.name] + ["series-1947", "sea-level", "gausslambert:"]
    raw = re.compile("|".join(map(re.escape, ids)) + r"|\b[A-Z]+_[A-Z]+\b|\b(SOURCE|TARGET|GEOID|nga|helmert)\b")
    panel.setFont(QFont("DejaVu Sans", 9))
    window.resizeDocks([plugin.gui.dock], [300], Qt.Orientation.Horizontal)
    for scene in scenes(panel):
        QTest.qWait(10)
        assert (plugin.gui.dock.width(), panel.tabs.currentWidget().horizontalScrollBar().maximum()) == (300, 0), scene
        assert panel.tabs.tabBar().sizeHint().width() <= 300
        assert (clipped(panel), raw.search(everything(panel))) == ([], None), scene


def test_it_works_by_keyboard(panel, window, qgis_app):
    def reached(count):
        tab.source.setFocus()
        qgis_app.processEvents()
        for _ in range(count):
            QTest.keyClick(qgis_app.focusWidget(), Qt.Key.Key_Tab)
            yield qgis_app.focusWidget()

    tab, buttons = panel.point, panel.point.buttons
    window.activateWindow()
    enter(tab, "-32800.92 -4759.72")
    first = [tab.target, tab.swap, tab.text, tab.pick]
    assert list(reached(6)) == [*first, *tab.text.choices.buttons[:2]]
    QTest.keyClick(tab.text.choices.buttons[0], Qt.Key.Key_Space)
    headings = [fold.heading for fold in tab.folds.values()]
    actions = [buttons.copy, buttons.zoom, buttons.mark, buttons.add, buttons.worksheet]
    assert list(reached(14)) == [*first, *actions, *headings]


def test_messages_are_light_on_a_dark_theme(panel):
    palette = QPalette(QColor("#303030"))
    panel.setPalette(palette)
    enter(panel.point, "nonsense")
    assert QColor(re.search("#[0-9a-f]{6}", panel.point.text.message.text())[0]).lightness() > 150


def test_unload_leaves_nothing_behind(window, qgis_app):
    def inventory():
        qgis_app.processEvents()
        objects = sorted(
            type(one).__name__ for one in window.findChildren(QObject) if "Animation" not in type(one).__name__
        )
        added = window.toolbar.actions(), window.menu.actions(), window.locator.filters(), window.canvas.mapTool()
        providers = [provider.id() for provider in qgis_app.processingRegistry().providers()]
        return objects, len(window.canvas.scene().items()), added, providers, QgsExpression.isFunctionName("gl_sheet")

    window.canvas.snappingUtils()
    before, plugin = inventory(), classFactory(window)
    plugin.initGui()
    plugin.gui.action.trigger()
    press(plugin.gui.panel.point.pick)
    click_map(window, 542000, 6589000)
    plugin.gui.panel.list.input.use(ROOT / "examples" / "archive_list.csv")
    assert inventory()[1:] != before[1:]
    plugin.unload()
    QTest.qWait(50)
    assert inventory() == before
