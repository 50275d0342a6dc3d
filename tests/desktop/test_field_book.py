"""An instrument's file, which QGIS can't open as a layer, is chosen in the dialog's own file chooser."""

import pytest

JOB = """\
110001+0000000B 81..10+01000000 82..10+02100000 83..10+00010000
110002+0000000A 84..10+01000000 85..10+02000000 86..10+00010000 88..10+00001500
110003+0000000B 21.322+00000000 22.322+10000000 31..00+00100000 51..1.+0000+000 87..10+00001500
110004+0000000C 21.322+10000000 22.322+10000000 31..00+00020000 81..00+01020300 82..00+02000000
"""


def test_a_gsi_file_is_both_the_field_book_and_the_control_points(desktop, tmp_path):
    (tmp_path / "JOB.GSI").write_text(JOB)
    desktop.open("Compute a survey from a field book…")
    for label in "Field book (a table, GSI, SDR33 or RW5)", "Control points (known points)":
        desktop.choose_beside(label, "Select File…")
        desktop.pick_file(tmp_path / "JOB.GSI")
    desktop.choose("Coordinate system", "None: a local plane")
    assert "computed them from the file's own sightings: C" in desktop.run_and_close()
    (point,) = (row for row in desktop.layer("JOB (points)")["rows"] if row["name"] == "C")
    assert (point["north"], point["east"]) == pytest.approx((2000, 1020), abs=0.001)
