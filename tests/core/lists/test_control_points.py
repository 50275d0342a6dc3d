import pytest
from list_support import CASES

from gauss_lambert.core import InputError, get_system
from gauss_lambert.core.lists.control_points import control_points_in, read_control_points

LEST = get_system("L-EST97")


@pytest.fixture
def read(tmp_path):
    def read(content, source=None, columns=("", "", "", "")):
        (tmp_path / "control").write_text(content, "utf-8")
        return read_control_points(tmp_path / "control", LEST, source and get_system(source), columns)

    return read


def first(points):
    return tuple(points.table[[1, 0, 3, 2], 0])


def test_the_georeferencers_file():
    points = read_control_points(CASES / "28-georeferencer.points", LEST)
    assert (points.table[2:] - points.table[:2]).tolist() == [[590000] * 4, [6520000] * 4]
    assert list(map(str, points.doubts)) == ["Control points left out, as they are switched off: 5."]


@pytest.mark.parametrize(
    "content",
    [
        "nr;vana X;vana Y;uus X;uus Y\nA;1200,5;300,25;6520100,5;590200,25",
        "nr;x;y;X;Y\nA;300,25;1200,5;590200,25;6520100,5",
        "nr;x_km;y_km;X;Y\nA;1200,5;300,25;6520100,5;590200,25",
        "A 1200.5 300.25 6520100.5 590200.25",
        "A,590200.25,6520100.5,300.25,1200.5",
        "id,from_east,from_north,to_east,to_north\nA,300.25,1200.5,590200.25,6520100.5",
    ],
)
def test_both_pairs_are_found_and_take_the_same_order(read, content):
    points = read(content)
    assert (first(points), points.names, points.doubts) == ((1200.5, 300.25, 6520100.5, 590200.25), ["A"], [])


def test_two_pairs_that_both_fit_need_their_names(read):
    row = "\nA;6520101;590201;6520100;590200"
    assert first(read(f"nr;X_new;Y_new;X_old;Y_old{row}"))[0] == 6520100
    with pytest.raises(InputError, match="TO_NORTH and TO_EAST"):
        read(f"nr;X1;Y1;X2;Y2{row}")
    assert first(read(f"nr;X1;Y1;X2;Y2{row}", columns=("Y2", "X2", "Y1", "X1")))[0] == 6520100


def test_zeros_and_gaps_are_left_out(read):
    content = "nr;x1;y1;x2;y2\nA;0;0;6520100;590200\nB;10;20;0;0\nC;?;20;6520100;590200\nD;10;20;6520110;590220"
    local, national = read(content), read(content, "Gauss-Lambert-North")
    assert (local.names, "origin" in str(local.doubts[0]), national.names) == (["A", "D"], True, ["D"])
    assert [doubt.values["names"] for doubt in national.doubts] == [["A", "B"], ["C"]]


def test_a_table_in_memory_keeps_its_rows_places():
    rows = [["", "", "", "", ""], ["A", "1.5", "2.5", "6520100", "590200"]]
    points = control_points_in(["id", "a", "b", "c", "d"], rows, LEST)
    assert (points.rows, points.cells, points.columns) == ([1], rows[1:], ("b", "a", "d", "c"))


def test_one_pair_is_not_enough(read):
    with pytest.raises(InputError, match="two pairs"):
        read("A;6520100;590200")
