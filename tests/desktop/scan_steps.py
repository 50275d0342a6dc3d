"""Steps in the scan dialog, and what its results are held against."""

import numpy as np
from desktop.application import wait_for
from drawn_scans import L_EST
from drawn_sheets import mark_near

AGREES, DISAGREES, NOT_CHECKED = "The printed grid agrees.", "The printed grid does not agree.", "is not checked"
FITS = "The printed grid fits, but does not confirm the sheet."


def open_dialog(desktop, path):
    desktop.show_map("EPSG:3301", 370000, 6370000, 740000, 6630000)
    desktop.open("Place a scanned map sheet…")
    desktop.drop(str(path))


def press_enter_for(desktop, button):
    wait_for(lambda: desktop.is_enabled(button))
    desktop.keys("Return")


def pixels_off(desktop, corners):
    return np.abs(np.array(desktop.scan_corners()) - corners).max()


def assert_in_place(path, scan, target=L_EST):
    """Its nine marks lie within a pixel of where PROJ puts them."""
    for place in scan.marks_by_proj(target):
        assert abs(mark_near(path, place) - place) < scan.metres_a_pixel
