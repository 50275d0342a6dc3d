"""worksheet1947."""

from pathlib import Path

import pytest

from support import refusal, run


def test_the_worksheet_page_both_ways():
    pair = "Gauss-Lambert-North", "Estonia1937-GK24"
    given = {"POINT_NAME": "<script>ä & {x}", "REPORT": "TEMPORARY_OUTPUT"}
    there = run("worksheet1947", NORTH=-32800.92, EAST=-4759.72, SOURCE=pair[0], TARGET=pair[1], **given)
    assert (there["TARGET_NORTH"], there["TARGET_EAST"]) == pytest.approx((6520682.5919, 53031.1850), abs=1e-4)
    page = Path(there["REPORT"]).read_text(encoding="utf-8")
    assert all(text in page for text in ("6 520 682.59<", "53 031.19<", "53 031.1850", "&lt;script&gt;ä &amp; {x}"))
    back = run("worksheet1947", NORTH=6520682.59, EAST=53031.19, SOURCE=pair[1], TARGET=pair[0], **given)
    assert (back["TARGET_NORTH"], back["TARGET_EAST"]) == pytest.approx((-32800.92, -4759.72), abs=0.006)
    assert "x′ = x″ − x₀′" in Path(back["REPORT"]).read_text(encoding="utf-8")
    assert "550 km" in refusal("worksheet1947", NORTH=6e6, EAST=0, SOURCE=pair[0], TARGET=pair[1], **given)
