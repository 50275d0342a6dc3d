"""A point in each of three systems, and small workbooks, for the tests of lists."""

import math
import zipfile

import pytest

from support import ROOT

CASES = ROOT / "tests/data/lists"
LEST, GL, WGS = "L-EST97", "Gauss-Lambert-North", "WGS84"
# North and east, and how a list writes them.
POINTS = {LEST: (6438000.25, 680000.5), GL: (-32800.92, -4759.72), WGS: (58.375, 26.75)}


def outcome(points, system):
    """A sign a row: + the right point, ? that with a problem, - no point and a problem, ! anything else."""

    def sign(point):
        if (point.north, point.east) == pytest.approx(POINTS[system], abs=1e-9):
            return "?" if point.problem else "+"
        return "-" if point.problem and math.isnan(point.east) else "!"

    return "".join(map(sign, points))


def workbook(path, *sheets, strings="", state=()):
    """Each sheet is the XML of its rows. Style 1 is [h]:mm:ss and 2 is [mm]:ss. The parts have unusual names."""

    def relationships(*parts):
        each = (f'<Relationship Id="{n}" Type="x/{kind}" Target="{to}"/>' for n, (kind, to) in enumerate(parts))
        return f"<r>{''.join(each)}</r>"

    parts = [("worksheet", f"../sheets/{number}.xml") for number in range(len(sheets))]
    states = dict(enumerate(state))
    listed = (f'<sheet name="s{n}" id="{n}" state="{states.get(n, "visible")}"/>' for n in range(len(sheets)))
    styles = (
        '<numFmt numFmtId="164" formatCode="[mm]:ss"/><cellXfs><xf/><xf numFmtId="46"/><xf numFmtId="164"/></cellXfs>'
    )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("_rels/.rels", relationships(("officeDocument", "book/main.xml")))
        others = ("sharedStrings", "/Texts.xml"), ("styles", "look.xml")
        archive.writestr("book/_rels/main.xml.rels", relationships(*parts, *others))
        archive.writestr("book/main.xml", f"<w>{''.join(listed)}</w>")
        archive.writestr("book/look.xml", f"<s>{styles}</s>")
        archive.writestr("texts.xml", f"<sst>{strings}</sst>")
        for number, rows in enumerate(sheets):
            archive.writestr(f"sheets/{number}.xml", f"<d>{rows}</d>")
    return path.read_bytes()
