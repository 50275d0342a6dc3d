"""A CAD drawing is converted from the menu, with the ezdxf that the ZIP brings."""

import math

import ezdxf
from cad_drawings import SITE_PLAN, gap_m, in_tm35fin


def test_the_site_plan_comes_out_whole(desktop, tmp_path):
    desktop.open("Convert a CAD drawing…")
    desktop.choose("Source system", "KKJ, zone 2")
    desktop.choose("Target system", "ETRS-TM35FIN")
    desktop.picture("pictures/drawing.png")
    desktop.write("Drawing", str(SITE_PLAN))
    desktop.write("Converted drawing", str(tmp_path / "new.dxf"))
    assert "Entities that are converted, 12 in all" in desktop.run_and_close()
    assert "gauss_lambert" in desktop.python("import ezdxf\nanswer = ezdxf.__file__")
    old, new = (ezdxf.readfile(path).modelspace() for path in (SITE_PLAN, tmp_path / "new.dxf"))
    assert [one.dxftype() for one in new] == [one.dxftype() for one in old]
    assert max(gap_m(*pair, in_tm35fin) for pair in zip(old, new)) < 0.001
    assert new[0].dxf.text == "Pyhäjärvi"
    desktop.read("new.dxf is written.", "message bar")
    desktop.press("Add it to the map")
    texts = desktop.layer("new, points")
    assert texts["crs"] == "EPSG:3067" and desktop.layer("new, lines")["vertices"]
    assert min(math.dist(one, new[0].dxf.insert.vec2) for one in texts["vertices"]) < 0.001
