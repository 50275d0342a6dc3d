"""placescan finds its corners, and checks them by the printed grid."""

import re

import numpy as np
import pytest
from drawn_scans import L_EST, write_image
from drawn_sheets import Scan, as_text, estonian, mark_near, soviet

from gauss_lambert.core.scans.sheet_frame_corners import parse_corners
from gauss_lambert.processing.scans.cells import Cells
from support import Log, refusal, run

SCAN = Scan(soviet(35, 54))


@pytest.fixture(scope="module")
def sheet(tmp_path_factory):
    return {"INPUT": SCAN.write(tmp_path_factory.mktemp("sheet") / "O35-054.jpg"), "TARGET": "L-EST97"}


def test_a_good_sheet_needs_no_corners_and_is_decoded_once(sheet, monkeypatch):
    cells, read = [], Cells._from_gdal
    monkeypatch.setattr(Cells, "_from_gdal", lambda self, part: cells.append(part[2] * part[3]) or read(self, part))
    result = run("placescan", **sheet)
    assert sum(cells) == np.prod(SCAN.size)
    assert np.abs(parse_corners(result["CORNERS"]) - SCAN.corners).max() < 1
    assert max(abs(mark_near(result["OUTPUT"], at) - at) for at in SCAN.marks_by_proj(L_EST)) < SCAN.metres_a_pixel
    assert result["GRID_M"] < SCAN.metres_a_pixel / 2
    assert "The printed grid of 2000 m" in result["OPERATION"]
    assert result.warnings == ""


def test_the_outer_frame_is_placed_but_leaves_no_small_accuracy(sheet):
    result = run("placescan", CORNERS=as_text(SCAN.outer_corners), **sheet)
    assert result["RMS_M"] < 20
    assert result["GRID_M"] > 300
    assert result["ACCURACY_M"] == pytest.approx(result["GRID_M"], rel=0.02)
    assert f"about {result['ACCURACY_M']:g} m" in result["OPERATION"]
    for said in result.warnings, result["OPERATION"]:
        assert "outer frame" in said
        assert "may be much further off" in said


def test_a_wrong_name_is_not_placed_unseen(sheet):
    assert "not placed" in refusal("placescan", SHEET="O-35-55", **sheet)


def test_a_sheet_without_a_grid_is_placed_by_the_corners_that_the_refusal_gives(tmp_path):
    scan = Scan(soviet(35, 54), has_grid=False)
    given = {"INPUT": scan.write(tmp_path / "O35-054.jpg"), "TARGET": "L-EST97"}
    message = refusal("placescan", **given)
    assert "No printed grid" in message
    result = run("placescan", CORNERS=re.search("CORNERS: (.*)", message)[1], **given)
    assert np.abs(parse_corners(result["CORNERS"]) - scan.corners).max() < 1
    assert result["GRID_M"] is None
    assert "not checked" in result["OPERATION"]


def test_a_blank_page_has_no_frame(tmp_path):
    path = write_image(tmp_path / "O35-054.png", np.full((300, 300), 240))
    assert "No frame was found" in refusal("placescan", INPUT=path, TARGET="L-EST97")


def test_a_sheet_whose_grid_fits_its_neighbours_too_is_placed_with_a_warning(tmp_path):
    path = Scan(estonian("54654"), dpi=70).write(tmp_path / "54-653.jpg")
    assert "Nothing confirms that it is the right sheet" in run("placescan", INPUT=path, TARGET="L-EST97").warnings


def test_a_turn_that_the_grid_confirms_gets_no_warning(tmp_path):
    scan = Scan(soviet(35, 54), turn_deg=180)
    path = scan.write(tmp_path / "O35-054.jpg")
    assert run("placescan", INPUT=path, CORNERS=as_text(scan.corners), TARGET="L-EST97").warnings == ""


def test_mistyped_edges_get_a_warning(sheet):
    edges = {"NORTH_MIN": "58°00′", "NORTH_MAX": "58°20′", "EAST_MIN": "26°", "EAST_MAX": "26°30′"}
    result = run("placescan", CORNERS=as_text(SCAN.corners), SOURCE="Pulkovo1942", **edges, **sheet)
    assert "grid" in result.warnings


def test_a_cancel_ends_the_search_at_its_next_try(sheet, monkeypatch):
    log, tries = Log(), []
    monkeypatch.setattr("gauss_lambert.core.scans.proposal.agreement", lambda *_: tries.append(log.cancel()))
    assert "Cancelled" in run("placescan", log, **sheet).warnings
    assert len(tries) == 1
