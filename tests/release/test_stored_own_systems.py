"""Files of own systems in format version 1. Users keep theirs, so these are never changed."""

from pathlib import Path

import pytest
from own_support import TUUSULA_NEW, TUUSULA_OLD, around_rapla

from gauss_lambert.core import read_own_system, transformation
from gauss_lambert.core.systems.own.file_format import file_content
from gauss_lambert.processing.crs.own_crs import triangles_file_name

STORED = Path(__file__).with_name("stored_own_systems")


@pytest.mark.parametrize(
    ("file", "old", "new", "accuracy_m"),
    [
        ("tuusula.json", (*TUUSULA_OLD, 50), (*TUUSULA_NEW, 50.32), 0.029),
        ("rapla.json", (-12000, -9000, 50), (*around_rapla(-12000, -9000), 50), 0.001),
        # Either diagonal of the square would do. By the other one, its middle would lie 0.2 m further north.
        ("square.json", (2500, 1500, 50), (659500, 6474500, 50), 0.4),
    ],
)
def test_a_stored_system_converts_as_it_did(file, old, new, accuracy_m):
    own = read_own_system(STORED / file)
    operation = transformation(own.system, own.target)
    assert (operation(*old), operation.accuracy_m) == (pytest.approx(new, abs=0.001), accuracy_m)
    assert file_content(own) == (STORED / file).read_bytes()


def test_it_holds_the_points_that_were_left_out_and_the_date():
    own = read_own_system(STORED / "rapla.json")
    left_out = [one.name for one in own.points if not one.is_used]
    assert (own.choice, own.date, left_out) == ("user:Rapla ümbrus", "2026-12-25", ["R5"])


def test_stored_layers_still_find_the_file_of_their_triangles():
    square = read_own_system(STORED / "square.json").system
    assert triangles_file_name(square) == "gauss_lambert_91865785373ccbc1.json"
