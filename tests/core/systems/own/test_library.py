import errno
import json
import subprocess
import sys
from dataclasses import replace
from types import SimpleNamespace

import pytest
from own_support import Town

from gauss_lambert.core import DataFileError, UnknownSystemError, get_system, own_systems, read_own_system
from gauss_lambert.core.systems.own import library
from gauss_lambert.core.systems.own.file_format import file_content
from gauss_lambert.processing.own_systems import (
    SystemExistsError,
    export_system,
    remove_system,
    rename_system,
    save_system,
    set_shared_folder,
)
from support import ROOT

CONTENT = file_content(Town().made(noise_m=0.02))


def changed(**values):
    return json.dumps({**json.loads(CONTENT), **values}).encode()


def stored():
    return list(library.reload().systems.values())


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_is_read_back_whole_as_an_editor_may_save_it(encoding, tmp_path):
    own = Town().made("Võru «Восток»", height_shift_m=0.32)
    own = replace(own, points=(*own.points, own.points[0]._replace(name='"7"', new_east=1.0, is_used=False)))
    (tmp_path / "sent").write_bytes(file_content(own).decode().replace("\n", "\r\n").encode(encoding))
    again = read_own_system(tmp_path / "sent")
    assert (again, again.date) == (own, own.date)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "damaged at line 1"),
        (CONTENT[:700], "damaged at line"),
        (b"\xff\x00\x01", "damaged"),
        (b"[" * 100_000, "damaged"),
        (b"[1]", "not a file of an own system"),
        (changed(format_version=2, parameters="new"), "format version 2. Upgrade"),
        (changed(format_version="1"), "'format_version'"),
        (changed(target="user:Tartu 1962"), "'target'"),
        (changed(target="WGS84"), "can't be tied"),
        (changed(model="spline"), "'model'"),
        (changed(control_points=[]), "'control_points'"),
        (changed(control_points=[3]), "'name'"),
        (changed(name=""), "name"),
        (changed(accuracy_m=-1), "positive"),
        (changed(height_shift_m=float("nan")), "'height_shift_m'"),
        (CONTENT.replace(b"21000.0", b"21000.1"), "don't follow from its control points"),
        (CONTENT.replace(b"21000.0", b"1e300"), "can't be used"),
        (CONTENT.replace(b"true", b"false", 1), "don't follow from its control points"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_named_and_does_not_stop_the_others(content, cause, own_folder):
    Town().saved("Good")
    (own_folder / "a bad one.json").write_bytes(content)
    [problem] = library.reload().problems
    assert ("a bad one.json" in problem, cause in problem) == (True, True), problem
    assert [one.name for one in own_systems()] == ["user:Good"]
    with pytest.raises(UnknownSystemError, match=r"'Tartu 1962' is missing.*are: Good.*a bad one\.json"):
        get_system("user:Tartu 1962")


@pytest.mark.parametrize("name", ["../../out", "C:\\x", "CON", "a/b", ".", "Тарту", "{name} %s", "<b>x</b>", "a, b"])
def test_a_name_is_never_a_path(name, own_folder, tmp_path):
    Town().saved(name)
    [path] = (one for one in tmp_path.rglob("*") if one.is_file())
    assert (path.parent, path.name.isascii(), path.stem.count("-") > 0) == (own_folder, True, True)
    assert get_system(f"USER:{name.upper()}").title == name


def test_another_system_of_the_name_is_replaced_only_when_asked(own_folder):
    first, second = Town().saved(), Town(scale=1).made("tartu  1962")
    save_system(first)
    with pytest.raises(SystemExistsError, match="'Tartu 1962' already"):
        save_system(second)
    assert library.own_systems() == [first]
    save_system(second, replace=True)
    assert (library.own_systems(), len(list(own_folder.iterdir()))) == ([second], 1)


def test_a_newer_file_of_the_same_name_is_not_written_over(own_folder):
    path = save_system(Town().made())
    path.write_bytes(changed(format_version=2))
    assert save_system(Town().made()) != path
    assert path.read_bytes() == changed(format_version=2)


def test_renaming_keeps_the_rest_and_takes_no_name_from_another(own_folder):
    own = Town().saved()
    Town(scale=1).saved("Võru")
    with pytest.raises(SystemExistsError):
        rename_system(stored()[0], "võru")
    rename_system(stored()[0], "TARTU 1962")
    rename_system(stored()[0], "Dorpat")
    assert [one.own.name for one in stored()] == ["Dorpat", "Võru"]
    assert (stored()[0].own, len(list(own_folder.iterdir()))) == (replace(own, name="Dorpat"), 2)


def test_an_office_shares_a_folder(own_folder, tmp_path):
    office = tmp_path / "office"
    set_shared_folder(str(office))
    assert "office can't be read" in library.listing().problems[0]
    office.mkdir()
    (office / "from a colleague.json").write_bytes(CONTENT)
    assert get_system("user:Tartu 1962").projection.accuracy_m > 0.01
    assert library.listing().problems == []
    mine = Town().made()
    export_system(mine, own_folder / "mine.json")
    assert get_system("user:Tartu 1962") == mine.system
    assert "from a colleague.json is not used" in library.listing().problems[0]
    remove_system(stored()[0])
    assert stored()[0].path.parent == office


def test_a_folder_that_is_slow_to_fail_is_left_alone_for_a_while(own_folder, tmp_path, monkeypatch):
    clock, asked = SimpleNamespace(now=0), []

    def out_of_reach(folder):
        asked.append(folder)
        clock.now += 20
        raise OSError(errno.EHOSTDOWN, "Host is down")

    monkeypatch.setattr(library, "time", SimpleNamespace(monotonic=lambda: clock.now))
    monkeypatch.setattr(type(tmp_path), "iterdir", out_of_reach)
    set_shared_folder(str(tmp_path / "server"))
    assert ("Host is down" in library.reload().problems[0], len(asked)) == (True, 1)
    clock.now += 301
    library.reload()
    assert len(asked) == 2


def test_core_finds_them_without_qgis(tmp_path):
    (tmp_path / "gauss_lambert").symlink_to(ROOT)
    (tmp_path / "tartu.json").write_bytes(file_content(Town().made()))
    code = (
        "import sys; from gauss_lambert.core import transformation\n"
        "print(*map(round, transformation('user:Tartu 1962', 'L-EST97')(50000, 30000)), 'qgis' in sys.modules)"
    )
    environment = {"GAUSS_LAMBERT_SYSTEMS": str(tmp_path)}
    done = subprocess.run(
        [sys.executable, "-B", "-c", code], cwd=tmp_path, env=environment, capture_output=True, check=True
    )
    assert done.stdout.split() == [b"659000", b"6474000", b"False"]


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(DataFileError, match=r"gone\.json can't be used\. No such file"):
        read_own_system(tmp_path / "gone.json")
