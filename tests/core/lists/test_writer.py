import pytest

from gauss_lambert.core import transformation
from gauss_lambert.core.lists.writing.codes import WritingCode
from gauss_lambert.core.lists.writing.rewriting import Rewriter
from gauss_lambert.core.lists.writing.writer import as_text


@pytest.mark.parametrize(
    "cell", ["-4759,72", "-4 759.72 m", "-8°30′15″", "-8d30m15s", "+58°22'N", "-1e-3", "- 4759.72", "+", "-"]
)
def test_signed_values_are_written_as_they_are(cell):
    assert as_text(cell) == cell


@pytest.mark.parametrize(
    ("content", "warns"), [("1 <E> <N>", True), ("X;Y\n<E>;<N>", True), ("E;N\n<E>;<N>", False), ("1 <N> <E>", False)]
)
def test_a_list_that_would_read_back_swapped(read, content, warns):
    notices = Rewriter(read(content), transformation("L-EST97", "Gauss-Lambert-North")).notices
    assert any(notice.code is WritingCode.READS_BACK_SWAPPED for notice in notices) == warns
