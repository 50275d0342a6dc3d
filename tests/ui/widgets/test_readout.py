"""Tables and notes in a narrow dock."""

from gauss_lambert.ui.widgets.readout import Readout, Section
from ui.driving import shown


def test_names_go_above_the_numbers_only_where_both_do_not_fit(qgis_app):
    readout = Readout()
    readout.present([Section("", [("Projektiotaso", "149 185.674", "+6285.7", "+42.1")])])
    beside = readout.fontMetrics().horizontalAdvance("Projektiotaso 149 185.674 +6285.7 +42.1")
    for width, rows in (beside + 20, 1), (beside - 30, 2), (beside + 20, 1):
        readout.resize(width, 100)
        qgis_app.processEvents()
        assert (readout.text().count("<tr>"), readout.is_too_wide(readout.text())) == (rows, False)


def test_a_users_text_stays_text(qgis_app):
    readout = Readout()
    readout.present([Section("<i>a", [("<b>", "&lt;")], "<img src=x>", ["</div>"])])
    assert shown(readout) == "<i>a <b> &lt; <img src=x> </div>"
