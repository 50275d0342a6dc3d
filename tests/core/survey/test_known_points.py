"""A survey's control points, from a list."""

import math

import pytest

from gauss_lambert.core import InputError, get_system
from gauss_lambert.core.survey.control_list import read_control_list


@pytest.fixture
def read(tmp_path):
    def read(*rows, system=None, header="name,north,east,height"):
        (tmp_path / "control.csv").write_text("\n".join([header, *rows]))
        return read_control_list(tmp_path / "control.csv", system and get_system(system))

    return read


@pytest.mark.parametrize(
    "rows",
    [
        ["A,0,0,0", "B,1000,0,5"],
        ["A,0.5,10.25,1.5", "B,1000,2000,5", "C,1000,1000,7"],
        ["A,100.000,100.000,10.000", "B,200.000,100.000,11.000"],
        ["1,2,3,4", "2,-100,100,1"],
    ],
)
def test_any_numbers_lie_on_a_plane(read, rows):
    cells = [row.split(",") for row in rows]
    known = read(*rows)
    assert known.places == {name: (float(east), float(north), float(height)) for name, north, east, height in cells}
    assert not known.doubts


def test_a_name_that_stands_twice(read):
    known = read("A,1.5,2,", "A,1.5004,2,7", "B,5,6,1", "B,5,6.01,1", "C,8,9,1", "C,8,9,2")
    assert known.places == {"A": (2, 1.5, 7)}
    assert list(known.ambiguous) == ["B", "C"]
    assert "(5.000; 6.000; 1.000) and (5.000; 6.010; 1.000)" in known.ambiguous["B"]


def test_bad_rows_are_named(read):
    good = [f"P{n},647000{n}.5,660000.5,40" for n in range(5)]
    known = read(
        *good, "Q,647O000,660000,1", "R,0,0,0", "S,660000.5,6470000.5,1", "T,6470000,660000,x", system="L-EST97"
    )
    assert list(known.places) == ["P0", "P1", "P2", "P3", "P4", "T"]
    assert math.isnan(known.places["T"][2])
    assert [doubt[-2] for doubt in known.doubts] == ["Q", "R", "T"]
    assert "outside" in known.ambiguous["S"]


def test_a_list_without_names_is_refused(read):
    with pytest.raises(InputError, match="no names"):
        read("1.5,2.5", "3.5,4.5", header="north,east")


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["name,remark", "A,bolt", "B,pipe"], "No two columns"),
        (["A,6470000,51,660000,25", "B,6470100,72,660100,33", "C,6470200,18,660200,49"], "On line 1, the separator"),
        (["110001+00000100 21.102+11545200 22.102+09885300 31..00+00005165"] * 2, "a file of their own"),
        (["direction,zenith,slope", "10.5,99.5,20.5", "30.5,100.5,40.5"], "a file of their own"),
        (['<?xml version="1.0"?>', '<kml xmlns="http://www.opengis.net/kml/2.2"></kml>'], "choose that layer"),
    ],
)
def test_a_refusal_gives_advice_that_this_tool_can_follow(read, lines, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read(*lines[1:], header=lines[0], system="L-EST97")
    assert not any(word in str(caught.value) for word in ("SEPARATOR", "adjustsurvey", "reproject"))


def test_the_columns_are_explained_unless_they_have_the_manuals_names(read):
    assert not read("A,1,2,3").notes
    assert "north 'X'" in read("A,1,2,3", header="name,X,Y,height").notes[0]


def test_names_that_have_lost_their_zeros(read):
    known = read("007,1,1,1", "pp1,2,2,2", "08,3,3,3", "09,4,4,4", "009,5,5,5").named_as({"7", "PP1", "08", "8", "9"})
    assert list(known.places) == ["7", "PP1", "08", "09", "009"]
    assert "7 = 007, PP1 = pp1" in known.doubts[0]
