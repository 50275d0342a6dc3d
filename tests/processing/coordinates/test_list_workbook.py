"""A list that is written as a new workbook."""

import re
import zipfile

from gauss_lambert.core.lists.formats.xlsx import Workbook
from gauss_lambert.core.lists.writing import writer
from support import refusal, run

LIST = """Põlva 1936
nr;X;Y;note
007;6438000.25;680000.5;=1+1
1.10;6438001.25;680001.5;" a\x01_x0041_"
9;?;680002.5;12
"""


def options(tmp_path):
    (tmp_path / "in.csv").write_text(LIST, encoding="utf-8")
    paths = {"INPUT": str(tmp_path / "in.csv"), "OUTPUT_FILE": str(tmp_path / "out.xlsx")}
    return {"SOURCE": "L-EST97", "TARGET": "L-EST97", **paths}


def test_each_cell_keeps_its_kind(tmp_path):
    run("convertlist", WRITE_AS="replace", **options(tmp_path))
    (sheet,) = Workbook(tmp_path / "out.xlsx", lambda: None).sheets
    rows = [row.cells for batch in sheet.batches() for row in batch.rows()]
    assert rows == [line.replace('"', "").split(";") for line in LIST.splitlines()]
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        cells = archive.read(sheet.part).decode()
    assert re.findall(r'<c r="(\w+)">\s*<v>', cells) == ["B3", "C3", "B4", "C4", "A5", "C5", "D5"]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.csv", "out.xlsx"]


def test_the_size_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(writer, "MOST_WORKBOOK_CELLS", 20)
    assert "20 cells, and the list has more" in refusal("convertlist", **options(tmp_path))
