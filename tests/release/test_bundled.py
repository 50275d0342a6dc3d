"""The ZIP's wheels among the packages that a QGIS may have. Each case has a Python of its own."""

import json
import os
import shutil
import subprocess
import sys
import textwrap
import zipfile

import pytest

NAMES = ["ezdxf", "fontTools", "pyparsing", "typing_extensions"]
START = f"""
import importlib.abc, json, os, sys, warnings
from importlib.machinery import PathFinder

class OnlyOwn(importlib.abc.MetaPathFinder):
    '''Of these packages, this Python has only those in its folder `own`.'''
    asked = set()
    def find_spec(self, name, *_):
        self.asked.add(name)
        if name in {[*NAMES, "PIL", "matplotlib", "PySide6", "PyQt6", "fs", "lxml", "brotli"]}:
            if spec := PathFinder.find_spec(name, [os.environ["OWN"]]):
                return spec
            raise ModuleNotFoundError(f"No module named {{name!r}}", name=name)

sys.meta_path.insert(0, OnlyOwn())
sys.path.insert(0, os.environ["PLUGINS"])
from gauss_lambert.core import InputError
from gauss_lambert.processing.drawings.bundled import forget_wheels, require_ezdxf
warnings.simplefilter("default")

def from_wheels():
    return [name for name in {NAMES} if ".whl" in str(getattr(sys.modules.get(name), "__file__", ""))]

def refusal():
    try:
        require_ezdxf()
    except InputError as error:
        return str(error)

def round_trip(name="a.dxf"):
    require_ezdxf()
    import ezdxf, ezdxf.recover, ezdxf.transform
    drawing = ezdxf.new("R2013")
    drawing.modelspace().add_text("Võru")
    drawing.modelspace().add_linear_dim((0, 2), (0, 0), (3, 0)).render()
    drawing.saveas(name)
    return ezdxf.readfile(name).query("TEXT")[0].dxf.text
"""


@pytest.fixture
def plugin(installed, tmp_path):
    return shutil.copytree(installed, tmp_path / "Minu kõik" / "gauss_lambert")


@pytest.fixture
def own(tmp_path):
    """The folder of QGIS's own packages."""
    (tmp_path / "own").mkdir()
    return tmp_path / "own"


@pytest.fixture
def python(plugin, own, tmp_path):
    def answer(code, **settings):
        script = f"{START}{textwrap.dedent(code)}\nprint(json.dumps(answer), file=sys.__stdout__)"
        environment = {name: value for name, value in os.environ.items() if not name.startswith("XDG_")}
        environment |= {"OWN": str(own), "PLUGINS": str(plugin.parent), "HOME": str(tmp_path), **settings}
        done = subprocess.run(
            [sys.executable, "-c", script], cwd=tmp_path, env=environment, capture_output=True, timeout=120, check=False
        )
        assert (done.returncode, done.stderr.decode()) == (0, "")
        return json.loads(done.stdout)

    return answer


def unpack(plugin, own, *names):
    for name in names:
        zipfile.ZipFile(next(plugin.glob(f"wheels/{name.lower()}-*.whl"))).extractall(own)


def fake(own, name, text):
    (own / name).mkdir()
    (own / name / "__init__.py").write_text(text, encoding="utf-8")


def test_the_wheels_need_only_numpy_and_leave_python_as_it_was(python):
    assert python("""
        before = list(sys.path), list(sys.meta_path)
        answer = [from_wheels(), round_trip(), from_wheels(), before == (sys.path, sys.meta_path)]
        files = [os.path.realpath(f"/proc/self/fd/{one}") for one in os.listdir("/proc/self/fd")]
        answer.append([file for file in files if file.endswith(".whl")])
        answer.append(list(OnlyOwn.asked & {"PIL", "matplotlib", "PySide6", "PyQt6"}))
    """) == [[], "Võru", NAMES, True, [], []]


def test_a_numpy_without_the_type_that_came_in_1_21(python):
    assert python("import numpy.typing\ndel numpy.typing.NDArray\nanswer = round_trip()") == "Võru"


def test_qgis_s_own_copies_come_first_and_outlast_the_plugin(python, plugin, own):
    unpack(plugin, own, "ezdxf", "pyparsing")
    version = own / "ezdxf" / "version.py"
    version.write_text(version.read_text(encoding="utf-8") + "\n__version__ = '1.10.0b1'", encoding="utf-8")
    assert python("""
        answer = [round_trip(), from_wheels()]
        forget_wheels()
        answer += [from_wheels(), sys.modules["ezdxf"].__version__, round_trip()]
    """) == ["Võru", ["fontTools", "typing_extensions"], [], "1.10.0b1", "Võru"]


@pytest.mark.parametrize(
    "ezdxf", ["__version__ = '0.18.1'", "__version__ = '2.0.0'", "raise ValueError('numpy.dtype size changed')"]
)
def test_copies_that_will_not_do_give_way_even_if_a_helper_package_is_in_use(python, own, ezdxf):
    fake(own, "ezdxf", f"from . import math\n{ezdxf}")
    (own / "ezdxf" / "math.py").touch()
    fake(own, "typing_extensions", "Protocol = 'old'")
    fake(own, "pyparsing", "infix_notation = one_of = None")
    assert python("""
        import typing_extensions as theirs
        answer = [round_trip(), from_wheels(), theirs.Protocol]
    """) == ["Võru", NAMES, "old"]


def test_an_old_ezdxf_that_another_plugin_uses_is_named_and_left_alone(python, own):
    fake(own, "ezdxf", "__version__ = '0.18.1'")
    message, is_kept = python("import ezdxf\nanswer = [refusal(), sys.modules['ezdxf'] is ezdxf]")
    assert f"Another plugin has loaded ezdxf 0.18.1 from {own / 'ezdxf'}" in message
    assert is_kept


def test_without_a_whole_wheel_it_says_what_to_install_and_works_once_that_is_mended(python, plugin):
    wheel = next(plugin.glob("wheels/ezdxf-*.whl"))
    wheel.rename(wheel.with_suffix(".kept"))
    missing, cut, text = python(
        """
        from pathlib import Path
        wheel = Path(os.environ["WHEEL"])
        answer = [refusal()]
        wheel.write_bytes(wheel.with_suffix(".kept").read_bytes()[:100000])
        answer.append(refusal())
        forget_wheels()
        wheel.with_suffix(".kept").replace(wheel)
        answer.append(round_trip())
        """,
        WHEEL=str(wheel),
    )
    assert "No module named 'ezdxf'" in missing
    assert all('pip install "ezdxf>=1.4.2,<2"' in message for message in (missing, cut))
    assert text == "Võru"


def test_an_upgrade_that_brings_other_wheels_needs_no_restart(python):
    assert python("""
        from pathlib import Path
        round_trip()
        forget_wheels()
        for wheel in list(Path(os.environ["PLUGINS"]).glob("*/wheels/*.whl")):
            wheel.rename(wheel.with_name(wheel.name.replace("-py3", ".post1-py3")))
        answer = [from_wheels(), round_trip()]
        import ezdxf.xref
        answer.append(".post1-" in ezdxf.xref.__file__)
    """) == [[], "Võru", True]


def test_several_runs_at_once_with_no_console_and_no_room_for_a_font_cache(python, tmp_path):
    """QGIS on Windows has no standard streams. No folder can be made in a file, even by root."""
    (tmp_path / "file").touch()
    code = """
        from concurrent.futures import ThreadPoolExecutor
        sys.stdin = sys.stdout = sys.stderr = None
        with ThreadPoolExecutor(4) as pool:
            answer = list(pool.map(round_trip, "abcd"))
    """
    assert python(code, HOME=str(tmp_path / "file")) == ["Võru"] * 4


def test_a_cut_font_cache_and_stray_settings_do_no_harm(python, tmp_path):
    (tmp_path / ".cache/ezdxf").mkdir(parents=True)
    (tmp_path / ".cache/ezdxf/font_manager_cache.json").write_text('{"version": 2, "font-', encoding="utf-8")
    settings = "[core]\nload_proxy_graphics = false\nwrite_fixed_meta_data_for_testing = true\n"
    (tmp_path / "ezdxf.ini").write_text(settings, encoding="utf-8")
    assert python("""
        answer = [round_trip()]
        from ezdxf import options
        answer += [len(options.loaded_config_files), options.load_proxy_graphics]
        answer.append(options.write_fixed_meta_data_for_testing)
    """) == ["Võru", 1, True, False]


@pytest.mark.parametrize(
    ("name", "content"), [("ezdxf.ini", "[core]".encode("utf-16")), (".config/ezdxf/ezdxf.ini", b"no section")]
)
def test_a_settings_file_that_would_end_python_is_named(python, tmp_path, name, content):
    (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / name).write_bytes(content)
    assert f"can't read its settings file {tmp_path / name}." in python("answer = refusal()")
