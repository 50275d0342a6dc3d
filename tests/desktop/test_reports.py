"""A report as PDF from the toolbox, whose runs are on a worker thread."""

from desktop.drawn_data import points, write_layer
from printed import text_of

MARKS = """name;old north;old east;new north;new east
101;1000;2000;6474000,02;659000,01
102;1000;3000;6474000,00;660000,02
103;2000;3000;6475000,01;659999,98
104;2000;2000;6474999,98;659000,00
Mäe;1400;2600;6474403,00;659604,00
106;1700;2200;6474700,01;659199,99
"""


def test_a_blunder_is_left_out_and_the_report_is_saved_as_pdf(desktop, tmp_path):
    (tmp_path / "marks.csv").write_text(MARKS, encoding="utf-8")
    desktop.add_layer(str(tmp_path / "marks.csv"), "marks")
    desktop.add_layer(write_layer(tmp_path / "plots.shp", None, points([(2500, 1500)])), "plots")
    desktop.locate("a Fit to control points")
    desktop.choose("Input layer", "plots")
    desktop.choose("Control points", "marks")
    desktop.choose("Target system", "L-EST97")
    assert "(EXCLUDE): Mäe" in desktop.run()
    desktop.tab("Parameters")
    desktop.write("Points to leave out (by name)", "Mäe")
    desktop.write("Report", str(tmp_path / "fit.pdf"))
    assert "blunders" not in desktop.run_and_close()
    text = text_of(tmp_path / "fit.pdf")
    for words in "Left out of the fit: Mäe.", "Degrees of freedom: 6.", "Mäe 1 400.000 2 600.000 6 474 403.000":
        assert words in text
