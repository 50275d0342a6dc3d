"""Our choices in Processing's real dialogs."""

import gc

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingModelAlgorithm
from qgis.PyQt.QtCore import QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QGroupBox, QScrollArea

from gauss_lambert.processing.framework import parameters
from gauss_lambert.ui.widgets.system_picker import SystemPicker
from support import ROOT


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"gausslambert:{name}")


def choose(box, value):
    assert box.findData(value) >= 0
    box.setCurrentIndex(box.findData(value))


def offered(box):
    return [box.itemText(row) for row in range(box.count()) if not box.view().isRowHidden(row)]


def test_the_dialog_shows_words_and_passes_the_stored_texts(open_dialog):
    dialog = open_dialog("sheetgrid")
    division, scale = (dialog.findChild(QComboBox, name) for name in ("DIVISION", "SCALE"))
    assert (division.currentIndex(), scale.currentIndex()) == (-1, -1)
    dialog.setParameters({"DIVISION": "finland-kkj", "SCALE": "1:20 000"})
    assert division.currentText() == "Finland, old KKJ sheets"
    assert offered(scale) == ["1:200 000", "1:100 000", "1:20 000", "1:10 000"]
    values = dialog.mainWidget().createProcessingParameters()
    assert (values["DIVISION"], values["SCALE"]) == ("Finland-KKJ", "1:20000")


def test_a_new_division_keeps_the_scale_only_if_it_has_it(open_dialog):
    dialog = open_dialog("addsheetnames")
    division, scale = (dialog.findChild(QComboBox, name) for name in ("DIVISION", "SCALE"))
    dialog.setParameters({"DIVISION": "Estonia", "SCALE": "1:5000"})
    choose(division, "Finland")
    assert scale.currentData() == "1:5000"
    choose(division, "YKJ-squares")
    assert (scale.currentIndex(), offered(scale)[0]) == (-1, "100 km")


@pytest.mark.parametrize(("given", "taken"), [("epsg:2392", "KKJ2"), (None, "layer"), ("KKJ9", ""), (3, "")])
def test_a_value_that_is_no_choice_never_becomes_another(open_dialog, given, taken):
    dialog = open_dialog("reproject")
    dialog.setParameters({"SOURCE": "YKJ"})
    dialog.setParameters({"SOURCE": given})
    assert dialog.findChild(SystemPicker, "SOURCE").value() == taken


def test_each_row_of_a_batch_has_its_own_scales_and_is_filled_in_any_order(open_dialog, window):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    dialog = BatchAlgorithmDialog(algorithm("sheetgrid"), window)
    panel, context = dialog.mainWidget(), QgsProcessingContext()
    panel.addRow(1)
    gc.collect()
    rows = [{wrapper.parameterDefinition().name(): wrapper for wrapper in row if wrapper} for row in panel.wrappers]
    rows[0]["DIVISION"].setParameterValue("Estonia-base-map", context)
    for name, value in ("DIVISION", "Estonia"), ("SCALE", "1:25000"), ("DIVISION", "Finland"):
        rows[1][name].setParameterValue(value, context)
    assert offered(rows[0]["SCALE"].wrappedWidget()) == ["1:200 000", "1:100 000", "1:50 000"]
    assert rows[1]["SCALE"].parameterValue() == "1:25000"
    dialog.close()


def test_the_model_designer_shows_words_and_saves_what_it_opened(open_dialog):
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    def choices(child):
        sources = child.parameterSources()
        names = {"SOURCE", "TARGET", "METHOD", "DIVISION", "SCALE"} & set(sources)
        return {name: (sources[name][0].staticValue(), sources[name][0].parameterName()) for name in names}

    model, shown = QgsProcessingModelAlgorithm(), {}
    assert model.fromFile(str(ROOT / "examples" / "archive_list_to_sheet_names.model3"))
    for child_id, child in model.childAlgorithms().items():
        dialog = ModelerParametersDialog(model.childAlgorithm(child_id).algorithm(), model, child_id)
        dialog.show()
        gc.collect()
        assert choices(dialog.createAlgorithm()) == choices(child) != {}
        shown |= {box.objectName(): box.currentText() for box in dialog.findChildren(QComboBox)}
        if scale := dialog.findChild(QComboBox, "SCALE"):
            scale.showPopup()
            scale.hidePopup()
            shown["scales"] = offered(scale)
        dialog.close()
    assert (shown["DIVISION"], shown["METHOD"]) == ("Estonia, L-EST97 sheets", "The best available")
    assert ("1:500" in shown["scales"], "1:25 000" in shown["scales"]) == (True, False)


def test_unloading_closes_the_dialogs_and_gives_the_choices_back_to_qgis(open_dialog, plugin):
    dialog = open_dialog("sheetgrid")
    plugin.unload()
    assert not dialog.isVisible()
    assert not parameters.method().metadata()["widget_wrapper"]
    plugin.initGui()
    assert open_dialog("reproject").findChild(SystemPicker, "TARGET").shown_text() == "Choose a system…"


def with_advanced(dialog):
    for group in dialog.findChildren(QGroupBox):
        if group.inherits("QgsCollapsibleGroupBoxBasic"):
            group.setProperty("collapsed", False)
    QTest.qWait(50)
    return dialog


def test_the_wheel_changes_a_choice_only_while_it_has_the_focus(open_dialog):
    dialog = with_advanced(open_dialog("exportpoints"))
    box = dialog.findChild(QComboBox, "SOURCE_HEIGHT")

    def turned():
        keys = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase
        QApplication.sendEvent(box, QWheelEvent(QPointF(), QPointF(), QPoint(), QPoint(0, -120), *keys, False))
        return box.currentIndex()

    assert (turned(), box.focusPolicy()) == (0, Qt.FocusPolicy.StrongFocus)
    QApplication.setActiveWindow(box.window())
    box.setFocus()
    assert turned() == 1


def test_the_export_dialog_needs_no_sideways_scrolling(open_dialog):
    dialog = with_advanced(open_dialog("exportpoints"))
    box = dialog.findChild(QComboBox, "SOURCE_HEIGHT")
    areas = [area for area in dialog.findChildren(QScrollArea) if area.isAncestorOf(box)]
    assert (box.isVisible(), max(area.horizontalScrollBar().maximum() for area in areas)) == (True, 0)
