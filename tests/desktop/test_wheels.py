"""ezdxf in the real QGIS, whose Python has none of its own."""

import shutil
import zipfile

from desktop.drawn_data import ROAD_IN_ZONE_5, line, write_layer

from support import ROOT

IMPORTED = (
    "import sys\nanswer = [name for name, one in sys.modules.items() if '.whl' in str(vars(one).get('__file__'))]"
)
COPY = """
from gauss_lambert.processing.drawings.bundled import require_ezdxf
require_ezdxf()
import ezdxf
ezdxf.readfile(path).saveas(path + ".copy")
answer = ezdxf.__file__, ezdxf.readfile(path + ".copy").query("TEXT")[0].dxf.text
"""
REFUSAL = """
import processing
from qgis.core import QgsProcessingException
try:
    processing.run("gausslambert:convertdrawing", {"SOURCE": "KKJ2", "TARGET": "ETRS-TM35FIN", **given})
except QgsProcessingException as error:
    answer = str(error)
"""


def changed(archive, path, new_name):
    with zipfile.ZipFile(archive) as whole, zipfile.ZipFile(path, "w") as copy:
        for name in filter(new_name, whole.namelist()):
            copy.writestr(new_name(name), whole.read(name))
    return str(path)


def test_the_wheels_are_imported_late_and_follow_an_upgrade(new_desktop, archive, tmp_path):
    drawing = str(shutil.copy(ROOT / "tests/data/site_plan.dxf", tmp_path))
    desktop = new_desktop(archive)
    desktop.quit()
    desktop.start()
    desktop.open("Convert a point")
    assert desktop.python(IMPORTED) == []
    file, text = desktop.python(COPY, path=drawing)
    assert file.startswith(str(desktop.profile / "python/plugins/gauss_lambert/wheels/ezdxf-"))
    assert (text, "ezdxf" in desktop.python(IMPORTED)) == ("Pyhäjärvi", True)
    desktop.check_log()

    desktop.install(changed(archive, tmp_path / "next.zip", lambda name: name.replace("-py3-", ".post1-py3-")))
    assert desktop.python(IMPORTED) == []
    file, text = desktop.python(COPY, path=drawing)
    assert (".post1-" in file, text) == (True, "Pyhäjärvi")


def test_a_plain_clone_says_what_to_install_and_converts_layers(new_desktop, archive, tmp_path):
    desktop = new_desktop(changed(archive, tmp_path / "clone.zip", lambda name: "" if "/wheels/" in name else name))
    given = {"INPUT": str(ROOT / "tests/data/site_plan.dxf"), "OUTPUT": str(tmp_path / "a.dxf")}
    assert 'pip install "ezdxf' in desktop.python(REFUSAL, given=given)
    desktop.add_layer(write_layer(tmp_path / "road.gpkg", 28405, line(ROAD_IN_ZONE_5)), "road")
    desktop.open("Convert a layer…")
    desktop.choose("Target system", "L-EST97")
    desktop.run_and_close()
    assert len(desktop.layer("road (")["vertices"]) == len(ROAD_IN_ZONE_5)
