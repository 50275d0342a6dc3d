"""An own system is typed in, sent to a colleague, shared, renamed and removed."""

import json

import pytest
from desktop.application import wait_for
from desktop.drawn_data import points, write_layer
from own_support import TUUSULA, TUUSULA_NEW, TUUSULA_OLD

from support import ROOT

STORED = ROOT / "tests" / "release" / "stored_own_systems"
OLD_MODULES = (
    "import sys\n"
    "answer = [name for name, one in sys.modules.items() if name.startswith('gauss_lambert') and one in iface.old]"
)


def choose_own(desktop, name):
    desktop.click_entry("Your own systems", name)


def test_own_systems_are_typed_sent_shared_renamed_and_removed(new_desktop, archive, tmp_path):
    desktop = new_desktop(archive)
    desktop.open("Set-up", "Settings")
    desktop.read("You have none yet", "dock")
    desktop.open("All tools", "Save an own system…")
    desktop.write("Name of the new system", "Tuusula")
    desktop.choose("Target system", "ETRS-GK24")
    desktop.write("Parameters, in place of control points", TUUSULA)
    desktop.write("Accuracy of the parameters (m)", "0,0285")
    assert "'Tuusula' is now in every list" in desktop.run_and_close()

    # The dock was open all the while.
    desktop.tab("Point")
    desktop.choose("Source system", "Tuusula")
    desktop.choose("Target system", "ETRS-GK24")
    desktop.write("Point", "699000 556500")
    desktop.read("6 698 858.867", "dock")

    desktop.tab("Settings")
    choose_own(desktop, "Tuusula")
    desktop.press("Export…")
    desktop.write("fileNameEdit", str(tmp_path / "sent"))
    desktop.close_popups()
    desktop.press("Save")
    desktop.read("Saved as", "dock")
    assert json.loads((tmp_path / "sent.json").read_bytes())["accuracy_m"] == 0.0285

    # The colleague's has a height shift.
    for answer in "No", "Yes":
        assert "Height shift" not in desktop.words("dock")
        desktop.press("Import…")
        desktop.pick_file(STORED / "tuusula.json")
        desktop.read("There is a system named 'Tuusula' already")
        desktop.press(answer)
    desktop.read("Height shift: +0.32 m is added", "dock")

    office = tmp_path / "office"
    office.mkdir()
    (office / "rapla.json").write_bytes((STORED / "rapla.json").read_bytes())
    (office / "cut.json").write_bytes((STORED / "square.json").read_bytes()[:300])
    desktop.write("Shared folder of systems", str(office), enter=True)
    desktop.read("is damaged at line", "dock")
    (office / "cut.json").unlink()
    desktop.tab("Point")
    desktop.tab("Settings")
    choose_own(desktop, "Rapla ümbrus")
    assert "damaged" not in desktop.read("5 of 6 control points", "dock")

    choose_own(desktop, "Tuusula")
    desktop.press("Rename…")
    desktop.write("The new name. Models and expressions that use the old name must be changed.", "Tusby")
    desktop.press("OK")
    desktop.add_layer(write_layer(tmp_path / "well.gpkg", 3878, points([TUUSULA_NEW])), "well")
    desktop.open("Convert a layer…")
    desktop.choose(("Target system", 0), "Tusby")
    desktop.run_and_close()
    assert desktop.layer("well (")["vertices"] == [pytest.approx(TUUSULA_OLD, abs=0.001)]

    choose_own(desktop, "Tusby")
    desktop.press("Remove…")
    desktop.press("Yes")
    desktop.read("'Tusby' is removed", "dock")
    desktop.tab("Point")
    wait_for(lambda: "Tusby" not in desktop.words("dock"))

    # A module that outlived the unloading would still hold the old library of systems.
    desktop.python("import gauss_lambert.core.diagnosis.candidates, sys; iface.old = list(sys.modules.values())")
    desktop.turn_off("gauss_lambert")
    desktop.turn_on("gauss_lambert")
    assert desktop.python(OLD_MODULES) == []


def test_a_model_keeps_and_names_a_system_that_is_missing(desktop, tmp_path):
    model = tmp_path / "colleagues.model3"
    text = (ROOT / "examples" / "archive_list_to_sheet_names.model3").read_text(encoding="utf-8")
    model.write_text(text.replace('"L-EST97"', '"user:Tartu 1962"'), encoding="utf-8")
    desktop.open_designer(model)
    desktop.open_step("convert")
    desktop.read("Tartu 1962 (missing)")
    desktop.press("OK")
    desktop.menu("Model", "Run Model…")
    desktop.write("Coordinate list", str(ROOT / "examples" / "archive_list.csv"))
    desktop.choose("Source system", "Gauss-Lambert-North")
    desktop.press("Run")
    wait_for(lambda: "The own system 'Tartu 1962' is missing" in desktop.run_log() and desktop.is_free_to_run())
    desktop.press("Close")
    desktop.settle()
    desktop.menu("Model", "Save Model")
    assert '"user:Tartu 1962"' in model.read_text(encoding="utf-8")
