import pytest
from list_support import GL, LEST, POINTS, WGS, outcome, workbook

from gauss_lambert.core import InputError, get_system
from gauss_lambert.core.lists import CoordinateList


def row(*values, style=0):
    return "<row>{}</row>".format("".join(f'<c s="{style}"><v>{value}</v></c>' for value in values))


def test_numbers_and_formulas(read, tmp_path):
    cells = "<c><f>1+1</f><v/></c><c><v>432.125</v></c><c><v>-759.725</v></c>"
    points = read(workbook(tmp_path / "a", f"<row>{cells}</row>"), GL)
    assert [(point.cells[0], point.north, point.east) for point in points] == [("=1+1", 432.125, -759.725)]


@pytest.mark.parametrize("style", [1, 2])
def test_angles_as_times(read, tmp_path, style):
    content = workbook(tmp_path / "a", row(*(degrees / 24 for degrees in POINTS[WGS]), style=style))
    assert outcome(read(content, WGS), WGS) == "+"


def test_shared_strings_by_their_relationship(read, tmp_path):
    cells = row(*POINTS[LEST]).replace("<row>", '<row><c t="s"><v>1</v></c>')
    content = workbook(
        tmp_path / "a", cells, strings="<si/><si><r><t>Põl</t></r><r><t>va</t></r><rPh><t>x</t></rPh></si>"
    )
    assert next(iter(read(content))).cells[0] == "Põlva"


def test_a_hidden_sheet_is_read_only_by_name(read, tmp_path):
    content = workbook(tmp_path / "a", row(6500000, 600000), row(*POINTS[LEST]), state=["hidden"])
    assert (outcome(read(content), LEST), read(content).doubts) == ("+", [])
    assert next(iter(read(content, sheet="s0"))).north == 6500000


@pytest.mark.parametrize(
    ("rows", "strings", "cause"),
    [
        (row(1), (" " * 1000, 64_001), "over 64 MB unpacked"),
        (row(*[1] * 2001), ("", 0), "over 2 000 cells"),
        ("<row>" + '<c t="s"><v>0</v></c>' * 1500 + "</row>", (f"<si><t>{'x' * 1000}</t></si>", 1), "over 1 MB"),
        (f'<row a="{"x" * 1_200_000}"/>', ("", 0), "over 1 MB"),
    ],
    ids=["strings", "cells", "row", "attribute"],
)
def test_limits(read, tmp_path, rows, strings, cause):
    with pytest.raises(InputError, match=cause):
        read(workbook(tmp_path / "a", rows, strings=strings[0] * strings[1]))


def test_the_strings_can_be_cancelled(tmp_path):
    workbook(tmp_path / "a", row(*POINTS[LEST]), strings="<si><t>text</t></si>" * 30_000)
    calls = []
    CoordinateList(tmp_path / "a", get_system(LEST), keep_going=lambda: calls.append(1))
    assert len(calls) > 15
