"""Finding Finland's official files, and refusing damaged ones."""

import re
import shutil

import pytest

from gauss_lambert.core import DataFileError, transformation
from gauss_lambert.core.routes.official_files import OFFICIAL_FILES
from gauss_lambert.processing.official_data import read_geoid
from support import small_network

NETWORK = "fi_nls_ykj_etrs35fin.json"


def heights(system, source, target):
    return transformation(system, system, source_height=source, target_height=target, read_geoid=read_geoid)


def test_folders_count_only_when_the_variable_is_unset(tmp_path, monkeypatch, vouch_for):
    vouch_for(small_network(tmp_path))
    assert transformation("YKJ", "ETRS89", folders=[tmp_path]).accuracy_m == 2
    monkeypatch.delenv("GAUSS_LAMBERT_DATA")
    assert transformation("YKJ", "ETRS89", folders=[tmp_path / "none", tmp_path]).accuracy_m == 0.1


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text[:200],
        lambda text: "",
        lambda text: "[]",
        lambda text: "<html>404</html>",
        lambda text: text.replace("target_y", "other"),
        lambda text: text.replace("[0, 2, 3]", "[0, 2, 9]"),
        lambda text: text.replace("[0, 2, 3]", "[0, 2, -1]"),
        lambda text: text.replace("199950", "NaN"),
        lambda text: text.replace("199950, ", ""),
        lambda text: text.replace("[[0, 1, 2], [0, 2, 3]]", "[[0, 0, 0]]"),
    ],
)
def test_a_damaged_file_is_an_error_and_not_a_fallback(own, vouch_for, damage):
    transformation("YKJ", "ETRS89")
    own.write_text(damage(own.read_text(encoding="utf-8")), encoding="utf-8")
    with pytest.raises(DataFileError, match=f"{NETWORK} is damaged"):
        transformation("YKJ", "ETRS89")
    vouch_for(own)
    with pytest.raises(DataFileError, match=f"{NETWORK} is damaged"):
        transformation("YKJ", "ETRS89")


def test_a_truncated_geoid_is_an_error(nls, own):
    content = (nls / "fi_nls_fin2000.tif").read_bytes()
    for size in 0, 100, len(content) // 2:
        own.with_name("fi_nls_fin2000.tif").write_bytes(content[:size])
        with pytest.raises(DataFileError, match=r"fi_nls_fin2000\.tif is damaged"):
            heights("YKJ", "N60", "ellipsoidal")


@pytest.mark.parametrize(
    ("file", "systems"),
    list(
        zip(
            OFFICIAL_FILES,
            [
                "unchanged unchanged",
                "N43 N60",
                "N60 N2000",
                "N60 ellipsoidal",
                "N2000 ellipsoidal",
                "N2000 ellipsoidal",
            ],
        )
    ),
    ids=lambda value: getattr(value, "name", ""),
)
def test_one_changed_digit_is_caught_even_after_a_good_load(nls, tmp_path, monkeypatch, file, systems):
    monkeypatch.setenv("GAUSS_LAMBERT_DATA", str(tmp_path))
    path, (source, target) = shutil.copyfile(nls / file.name, tmp_path / file.name), systems.split()

    def load():
        return transformation("YKJ", "ETRS89", source_height=source, target_height=target, read_geoid=read_geoid)

    assert file.name in load().description
    content = bytearray(path.read_bytes())
    content[re.compile(rb"\d").search(content, len(content) // 4).start()] ^= 1
    path.write_bytes(content)
    with pytest.raises(DataFileError, match=f"{file.name} is damaged.*SHA-256"):
        load()
    if path.suffix == ".tif":
        with pytest.raises(DataFileError, match="SHA-256"):
            read_geoid(path)
