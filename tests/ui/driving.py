"""Driving the dock's real widgets by keys and clicks, and reading them as a user does."""

import html
import re
import time

from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QComboBox, QLabel

from gauss_lambert.ui.widgets.controls import select


def shown(*widgets):
    """The words of the labels that can be seen, in and under some widgets."""
    labels = [label for one in widgets for label in [one, *one.findChildren(QLabel)] if isinstance(label, QLabel)]
    text = " ".join(label.text() for label in labels if label.isVisible())
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", text)).replace("\N{ZERO WIDTH SPACE}", "").split())


def everything(widget):
    """With the buttons and every option of the drop-downs."""
    boxes = [box for box in widget.findChildren(QComboBox) if box.isVisible()]
    options = [box.itemText(index) for box in boxes for index in range(box.count())]
    buttons = [button.text() for button in widget.findChildren(QAbstractButton) if button.isVisible()]
    return " | ".join([shown(widget), *buttons, *options])


def unfold(tab):
    for fold in tab.folds.values():
        fold.set_open(True)


def enter(tab, text, source="L-EST97", target="ETRS89"):
    select(tab.source, source)
    select(tab.target, target)
    tab.text.setText(text)
    return shown(tab)


def press(button):
    assert button.isVisible()
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def offered(choices):
    return [shown(button) for button in choices.buttons if button.isVisible()]


def take(choices, words):
    press(next(button for button in choices.buttons if re.search(words, shown(button))))


def click_map(window, east, north):
    pixel = window.canvas.getCoordinateTransform().transform(QgsPointXY(east, north))
    QTest.mouseClick(
        window.canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(round(pixel.x()), round(pixel.y()))
    )


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        QTest.qWait(5)


def open_list(tab, path, source="L-EST97", target="L-EST97"):
    select(tab.source, source)
    select(tab.target, target)
    tab.input.use(path)
    return when_read(tab)


def when_read(tab):
    wait_until(lambda: tab.reading is not None and (tab.rows is not None or tab.reading.preview.refusal))
    return shown(tab)
