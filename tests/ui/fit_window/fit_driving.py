"""Working the fit's window by keys and clicks, and reading its table."""

from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from ui.driving import shown, wait_until

NAME, OLD_NORTH, OLD_EAST, NEW_NORTH, NEW_EAST, D_NORTH, D_EAST, RESIDUAL, LEAVE_ONE_OUT, REMARK = range(10)


def settled(fit):
    wait_until(lambda: not fit.work.is_busy)
    return shown(fit)


def open_points(fit, path, target="L-EST97", source="none"):
    fit.source.set_value(source)
    fit.target.set_value(target)
    fit.input.use(path)
    return settled(fit)


def column(fit, number):
    model = fit.table.model()
    return [model.index(row, number).data() for row in range(model.rowCount())]


def numbers(fit, number):
    return [float("".join(text.split())) for text in column(fit, number)]


def ticks(fit):
    model = fit.table.model()
    states = (model.index(row, NAME).data(Qt.ItemDataRole.CheckStateRole) for row in range(model.rowCount()))
    return [state == Qt.CheckState.Checked for state in states]


def cell(fit, name, number):
    return fit.table.model().index(column(fit, NAME).index(name), number)


def click_tick(fit, name):
    fit.table.scrollTo(cell(fit, name, NAME))
    box = fit.table.visualRect(cell(fit, name, NAME))
    QTest.mouseClick(fit.table.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(box.left() + 9, box.center().y()))


def start_typing(fit, name, number, text):
    index = cell(fit, name, number)
    if fit.table.indexWidget(index) is None:
        fit.table.setCurrentIndex(index)
        QTest.keyClick(fit.table, Qt.Key.Key_F2)
    editor = fit.table.indexWidget(index)
    editor.setText(text)
    return editor


def type_in(fit, name, number, text):
    QTest.keyClick(start_typing(fit, name, number, text), Qt.Key.Key_Return)
    QApplication.processEvents()


def choose_in(button, text):
    button.menu().aboutToShow.emit()
    next(action for action in button.menu().actions() if action.text() == text).trigger()


def choose_column(fit, place, title):
    box = fit.columns.boxes[place]
    box.setCurrentIndex(box.findText(title))
    box.activated.emit(box.currentIndex())
    return settled(fit)


def columns_taken(fit):
    return [box.currentText() for box in fit.columns.boxes]
