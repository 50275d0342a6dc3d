"""A run points out slips, and changes nothing."""

import pytest

from support import ROOT, run

SLIPS = ROOT / "tests" / "data" / "lists" / "slips.csv"


def convert(path, **more):
    return run("convertlist", INPUT=str(path), SOURCE="L-EST97", TARGET="L-EST97", **more)


def test_slips_are_in_the_log_the_layer_and_the_file(tmp_path):
    result = convert(SLIPS, OUTPUT_FILE=str(tmp_path / "new.csv"))
    expected = [
        "Line 4: north and east seem to be swapped in this row; outside Estonia, where the coordinates are expected",
        "Line 5: the point lies 9 km from all the others",
        "Line 6: the height 622.0 m is far from the others, which are from 61.1 m to 62.4 m",
        "Line 7: the name '5' is used on line 6 too, for another place",
    ]
    rows = result.records()
    assert [row["problem"] for row in rows] == [None, None, *expected, None, None]
    for text in expected:
        assert text in result.warnings and text in (tmp_path / "new.csv").read_text("utf-8-sig")
    assert "Possible slips in the list: 4." in result.warnings
    assert (rows[2]["new_north"], rows[4]["new_height"], result["REJECTED_COUNT"]) == (601290.6, 622, 0)


@pytest.mark.parametrize(("count", "far_in_field"), [(50_000, True), (50_001, False)])
def test_a_long_list_has_its_late_slips_in_the_log(tmp_path, count, far_in_field):
    rows = [f"{number};{6501000 + number % 300}.5;{601000 + number // 300}.5;61.5" for number in range(count)]
    rows[3] = "3;6511000.5;601000.5;61.5"
    rows[500:530] = [f"{number};601000.5;6501000.5;61.5" for number in range(500, 530)]
    (tmp_path / "long.csv").write_text("\n".join(["nr;north;east;H", *rows]))
    result = convert(tmp_path / "long.csv")
    assert "Line 5: the point lies 10 km" in result.warnings and "slips in the list: 31." in result.warnings
    assert result.warnings.count("swapped") <= 10
    problems = [row["problem"] for row in result.records()]
    assert (bool(problems[3]), "not in 'problem'" in result.warnings) == (far_in_field, not far_in_field)
    assert "swapped" in problems[529]
