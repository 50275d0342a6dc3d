import pytest

from gauss_lambert.core import get_system
from gauss_lambert.core.lists.writing.codes import WritingCode
from gauss_lambert.core.lists.writing.rewriting import Rewriter
from gauss_lambert.core.lists.writing.writer import as_text, open_writer


@pytest.mark.parametrize(
    "cell", ["-4759,72", "-4 759.72 m", "-8°30′15″", "-8d30m15s", "+58°22'N", "-1e-3", "- 4759.72", "+", "-"]
)
def test_signed_values_are_written_as_they_are(cell):
    assert as_text(cell) == cell


def test_an_id_with_a_point_stays_text_in_a_workbook(read, tmp_path):
    points = read("1.10;<N>;<E>")
    with open_writer(tmp_path / "a.xlsx", points) as write:
        write(next(iter(points)).cells)
    assert next(iter(read((tmp_path / "a.xlsx").read_bytes()))).cells == ["1.10", "6438000.25", "680000.5"]


@pytest.mark.parametrize(
    ("content", "warns"), [("1 <E> <N>", True), ("X;Y\n<E>;<N>", True), ("E;N\n<E>;<N>", False), ("1 <N> <E>", False)]
)
def test_a_list_that_would_read_back_swapped(read, content, warns):
    notices = Rewriter(read(content), get_system("Gauss-Lambert-North"), "").notices
    assert any(notice.code is WritingCode.READS_BACK_SWAPPED for notice in notices) == warns
