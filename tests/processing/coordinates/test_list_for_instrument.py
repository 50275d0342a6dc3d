"""The converted list is in the format that its file's suffix names."""

from pathlib import Path

import pytest
from list_support import CASES
from point_readers import SUFFIXES, points_in

from support import refusal, run

GL, OFFSET = "Gauss-Lambert-North", "Gauss-Lambert-North-offset"
ROWS = "nr;X;Y;H;kood;märkus\n1;-32800,92;-4759,72;45,3;KP;\nA2;-32810,92;-4769,72;46,3;;vana\n"
# The offset form adds 200 km to both axes.
POINTS = [("1", 167199.08, 195240.28, 45.3, "KP"), ("A2", 167189.08, 195230.28, 46.3, "")]
GSI_8 = (
    "110001+0000A110 81..00+04759720 82..00+00000992 83..00+00001500 \r\n"
    "410002+00000013 42....+    TREE \r\n"
    "110003+00000002 21.102+19723700 22.102+10000000 51....+0000+000 \r\n"
    "110004+00000003 81..00+04759720 82..00+00000992 83..00+00001500 84..10+00001000 85..10+00002000 \r\n"
)


@pytest.fixture
def given(tmp_path):
    def given(content, name, source=GL, target=OFFSET, called="in.txt", **options):
        path = tmp_path / called if isinstance(content, str) else content
        if isinstance(content, str):
            path.write_bytes(content.encode())
        return {"INPUT": str(path), "SOURCE": source, "TARGET": target, "OUTPUT_FILE": str(tmp_path / name), **options}

    return given


@pytest.mark.parametrize("how", ["append", "replace"])
@pytest.mark.parametrize("suffix", [*SUFFIXES[:4], ".GSI"])
def test_a_table_becomes_an_instruments_file(given, suffix, how):
    result = run("convertlist", **given(ROWS, f"stake{suffix}", WRITE_AS=how))
    assert points_in(result["OUTPUT_FILE"]) == POINTS
    assert "These columns are left out: 'märkus'." in result.warnings
    assert "The codes are from the column 'kood'." in result.log


@pytest.mark.parametrize(("column", "codes"), [("märkus", ["", "vana"]), ("6", ["", "vana"]), ("none", ["", ""])])
def test_the_code_column_can_be_chosen(given, column, codes):
    result = run("convertlist", **given(ROWS, "a.gsi", CODE_COLUMN=column))
    assert [point[4] for point in points_in(result["OUTPUT_FILE"])] == codes


def test_without_a_header_the_code_follows_the_height(given):
    rows = "1 -32800.92 -4759.72 45.3 0.02 KP\n2 -32810.92 -4769.72 46.3 0.03 200\n"
    assert [point[4] for point in points_in(run("convertlist", **given(rows, "a.gt"))["OUTPUT_FILE"])] == ["KP", "200"]


def test_rows_without_a_name_or_a_point_are_spoken_of(given):
    result = run("convertlist", **given(ROWS + ";-32820,92;-4779,72;47,3;;\n7;?;?;;;\n", "a.sdr"))
    assert [point[0] for point in points_in(result["OUTPUT_FILE"])] == ["1", "A2", "8"]
    assert "got these numbers: 8." in result.warnings
    assert "are not in the written file: 1." in result.warnings


def test_a_point_without_a_height_is_kept_when_heights_change(given):
    rows = "nr;X;Y;H\n1;6532869.474;388566.599;10\n2;6532879.474;388576.599;\n"
    options = given(rows, "a.gt", "L-EST97", "L-EST97", SOURCE_HEIGHT="BK77", TARGET_HEIGHT="EH2000")
    assert [point[3] for point in points_in(run("convertlist", **options)["OUTPUT_FILE"])] == [10.21, None]


@pytest.mark.parametrize("how", ["append", "replace"])
def test_one_instruments_file_becomes_anothers(given, how):
    result = run("convertlist", **given(CASES / "15-sdr33.sdr", "a.gsi", OFFSET, GL, WRITE_AS=how))
    assert points_in(result["OUTPUT_FILE"])[0] == ("11", -21450.3, -8120.55, 48.6, "KIVI")


def test_its_own_format_is_rewritten_or_else_made_anew(given, tmp_path):
    old = CASES / "18-gt-blank-fields.gt"
    result = run("convertlist", **given(old, "a.gt", "ETRS-GK25", "ETRS-GK25", WRITE_AS="replace"))
    assert ((tmp_path / "a.gt").read_bytes(), result.warnings) == (old.read_bytes(), "")
    result = run("convertlist", **given(old, "a.gt", "ETRS-GK25", "ETRS-GK25"))
    assert points_in(result["OUTPUT_FILE"])[1] == ("52", 6680140.375, 25498360.5, 22.115, "200")
    assert "left out: 'T1', 'T2'." in result.warnings
    assert "replace the coordinates instead" in result.warnings


def test_gsi_8_stays_so_while_its_numbers_fit(given, tmp_path):
    run("convertlist", **given(GSI_8, "a.gsi", GL, GL, WRITE_AS="replace"))
    assert (tmp_path / "a.gsi").read_bytes().decode() == GSI_8


def test_gsi_8_becomes_gsi_16_for_a_gk_easting(given, tmp_path):
    rows = GSI_8.replace("04759720", "49000000").replace("00000992", "18000000")
    rows = rows.replace("00001000", "49100000").replace("00002000", "18100000")
    result = run("convertlist", **given(rows, "a.gsi", "Helsinki-local", "ETRS-GK25", WRITE_AS="replace"))

    def in_gk25(north, east):
        """By the city's formula."""
        new_east = 25447166.49457 + 0.00120230340 * north + 0.99998725362 * east
        return new_east, 6654650.14636 + 0.99998725362 * north - 0.00120230340 * east

    target, station = ([f"{round(1000 * one):016d}" for one in in_gk25(*at)] for at in [(18000, 49000), (18100, 49100)])
    words = f"81..00+{target[0]} 82..00+{target[1]} 83..00+0000000000001500 "
    assert (tmp_path / "a.gsi").read_bytes().decode().split("\r\n") == [
        f"*110001+000000000000A110 {words}",
        "*410002+0000000000000013 42....+            TREE ",
        "*110003+0000000000000002 21.102+0000000019723700 22.102+0000000010000000 51....+000000000000+000 ",
        f"*110004+0000000000000003 {words}84..10+{station[0]} 85..10+{station[1]} ",
        "",
    ]
    assert "written as GSI-16" in result.warnings


@pytest.mark.parametrize("suffix", [".csv", ".dc", ".raw", ".job"])
def test_replace_keeps_an_instruments_format_under_a_suffix_that_names_no_written_one(given, tmp_path, suffix):
    options = given(CASES / "15-sdr33.sdr", f"a{suffix}", OFFSET, GL, WRITE_AS="replace")
    assert f"may not be what {suffix} stands for" in run("convertlist", **options).warnings
    temporary = run("convertlist", **{**options, "OUTPUT_FILE": "TEMPORARY_OUTPUT"})
    assert "stands for" not in temporary.warnings
    assert (tmp_path / f"a{suffix}").read_bytes() == Path(temporary["OUTPUT_FILE"]).read_bytes()
    assert (tmp_path / f"a{suffix}").read_text().startswith("00NMSDR33")


@pytest.mark.parametrize("how", ["append", "replace"])
@pytest.mark.parametrize("suffix", [".geo", ".raw", ".idx", ".points"])
def test_a_table_may_keep_its_own_suffix(given, tmp_path, suffix, how):
    result = run("convertlist", **given(ROWS, f"a{suffix}", called=f"in{suffix}", WRITE_AS=how))
    assert (tmp_path / f"a{suffix}").read_text("utf-8").startswith("nr;X;Y")
    assert "stands for" not in result.warnings


@pytest.mark.parametrize(
    ("called", "name", "how"),
    [
        *(("in.txt", f"a{suffix}", "append") for suffix in (".dat", ".raw", ".geo", ".crd")),
        ("in.txt", "a.abc", "replace"),
        ("in.gt", "a.gt", "replace"),
    ],
)
def test_a_suffix_that_may_promise_something_else_is_warned_of(given, tmp_path, called, name, how):
    result = run("convertlist", **given(ROWS, name, called=called, WRITE_AS=how))
    assert (tmp_path / name).read_text("utf-8").startswith("nr;X;Y")
    assert f"may not be what {name[1:]} stands for" in result.warnings


@pytest.mark.parametrize(
    ("content", "name", "options", "cause"),
    [
        *((ROWS, f"a{suffix}", {}, f"can't be written as {suffix}") for suffix in (".rw5", ".job", ".jxl", ".dxf")),
        (ROWS, "a.tek", {"WRITE_AS": "replace"}, "can't be written as .tek"),
        (CASES / "job.rw5", "a.rw5", {"SOURCE": "L-EST97", "TARGET": "TM-Baltic93"}, "Replace the coordinates instead"),
        (ROWS, "a.gsi", {"TARGET": "WGS84"}, "is in degrees"),
        (ROWS, "a.gsi", {"CODE_COLUMN": "laji"}, "laji"),
        (ROWS.replace("A2", "Kirikutorn"), "a.gt", {}, "Kirikutorn"),
    ],
)
def test_refusals_write_nothing(given, tmp_path, content, name, options, cause):
    assert cause in refusal("convertlist", **{**given(content, name), **options})
    assert not (tmp_path / name).exists()


@pytest.mark.parametrize(
    ("content", "names_the_tool"),
    [
        (CASES / "angles_only.gsi", True),
        ("station;target;direction;zenith;slope\nA;1;12.3456;99.1234;45.678\nA;2;112.3456;98.1234;55.678\n", True),
        ("CO,Nikon RAW data format V2.00\nSS,2,1.5,8.986,107.9916,102.3376,14:00:04,P\n", False),
    ],
)
def test_observations_are_sent_to_the_tool_that_reads_them(given, content, names_the_tool):
    message = refusal("convertlist", **given(content, "a.csv", "L-EST97", "L-EST97"))
    assert ("observations" in message, "'Compute a survey' (adjustsurvey)" in message) == (True, names_the_tool)
