"""One list of each kind that is found in use, with its right points."""

import pytest
from list_support import CASES
from osgeo import ogr

from support import between_crs, coordinates, loaded, refusal, run

GL, GK25, FIN = "Gauss-Lambert-North", "ETRS-GK25", "ETRS-TM35FIN"
SIGNED = [(-21450.30, -8120.55), (15230.80, -30410.20), (9875.45, 41200.10)]
IN_GK25 = [(6680120.125, 25498300.250, 21.340), (6680140.375, 25498360.500, 22.115)]
IN_LEST = [(6520100.125, 590200.250, 71.340), (6520140.375, 590260.500, 72.115)]
# The source, then north, east and the height of each row, or None for no point. Last, the start of a warning.
RIGHT = {
    "01-": ("WGS84", [(61.12345, 25.54321), (61.1241, 25.545), (61.12502, 25.54188), (61.12633, 25.54077)]),
    "02-": (GL, SIGNED, "Neither the magnitudes"),
    "03-": (GL, SIGNED),
    "04-": ("ETRS89", [(60.3, 25.2), (60.75, 24.75)]),
    "05-": ("ETRS89", [(58.758333, 25.504167), (58.85, 25.7125)]),
    "06-": ("ETRS89", [(62.24, 25.75), (62.25, 25.76)], "The file says EPSG:4123 (KKJ, degrees)"),
    "07-": ("ETRS89", [(62.24, 25.75), (62.25, 25.76)]),
    "08-": ("WGS84", [(62.245, 25.75), (63.145, 27.70)]),
    "09-": ("L-EST97", IN_LEST),
    "11-": (GK25, [None, None], "Line 2: '2,55E+07' has lost"),
    "12-": (GL, SIGNED[::2]),
    "13-": (GL, [*SIGNED[:2], None, SIGNED[2]], "Line 4"),
    "14-": (GL, [(*SIGNED[0], 48.6), (*SIGNED[2], 72.3)]),
    "15-": (f"{GL}-offset", [(178549.70, 191879.45, 48.6), (209875.45, 241200.10, 72.3)]),
    "16-": ("YKJ", [(6905000.1, 3435000.2, 100.3), (6905100.1, 3435100.2, 105.3)]),
    "17-": ("Pulkovo1942-zone5", [(6520300.15, 5414200.40, 71.3), (6521410.65, 5415380.90, 68.9)]),
    "18-": (GK25, [*IN_GK25, (6680161.5, 25498391.75, 22.87), (6680181.5, 25498421.75)]),
    "19-": (GK25, IN_GK25),
    "20-": ("ETRS89", [(64.25, 25.452917), (62.337569, 25.841667)]),
    "21-": ("WGS84", [(58.75833, 25.50417), (58.85, 25.7125)]),
    "22-": ("YKJ", [(6905000, 3435000), (7012500, 3534500)], "The coordinates are YKJ squares"),
    "23-": ("ETRS89", [(62.241667, 25.752917), (62.337569, 25.841667)]),
    "24-": (FIN, [(6902100, 434850), (6904750, 436200)]),
    "26-": ("L-EST97", IN_LEST),
    "27-": (GK25, IN_GK25),
    "01a": ("WGS84", [(60.5, 24.5), None, (62.5, 26.5)], "Line 3"),
    "01b": ("Pulkovo1942-zone5", [(6474000.1, 5484000.2), (6474100.1, 5484100.2)]),
    "01c": ("WGS84", [(60.20017, 24.89684), (60.30018, 24.79682)]),
    "07_": ("WGS84", [(60.17, 24.94, 62), (61.17, 25.94, 63)]),
    "08a": ("ETRS89", [(60.2, 24.9), (60.3, 24.8)], "The file says EPSG:4123"),
    "08b": ("ETRS89", [(60.3, 24.75), (60.39, 24.84)]),
    "10a": (FIN, [(6675000, 385000), (6675100, 385100), (6675200, 385200)]),
    "10b": (GK25, [(6675123.456 + 10 * n, 25496123.789 + 10 * n, 12.345 + n / 10) for n in range(3)]),
    "11a": ("YKJ", [(6822123, 3327456), (6822223, 3327556)]),
    "11b": ("WGS84", [(58.3801, 26.7223), (59.437, 24.7536)]),
    "11c": ("L-EST97", [(6473836.21, 659464.89)]),
    "11d": ("ETRS89", [(58.375, 26.725)]),
    "11e": ("ETRS89", [(58.375, 26.725)]),
    "11f": ("YKJ", [(6825000, 3325000), (6835000, 3335000)], "The coordinates are YKJ squares"),
}


def convert(case, source, target=None, **options):
    (path,) = CASES.glob(f"{case}*")
    return run("convertlist", INPUT=str(path), SOURCE=source, TARGET=target or source, **options)


def new_values(result):
    rows = ([row[f"new_{axis}"] for axis in ("north", "east", "height")] for row in result.records())
    return [tuple(value for value in row if value is not None) or None for row in rows]


@pytest.mark.parametrize("case", RIGHT)
def test_the_right_points_and_no_idle_warning(case):
    source, points, *warning = RIGHT[case]
    result = convert(case, source)
    assert new_values(result) == [point and pytest.approx(point, abs=1e-6) for point in points]
    assert result.warnings.startswith(warning[0]) if warning else not result.warnings


def test_texts_stay_in_their_columns():
    gt, note = convert("18-", GK25).records(), convert("10a", FIN).records()
    assert [(row["T1"], row["T3"], row["T4"]) for row in gt[:2]] == [("9", "200", "51"), (None, "200", "52")]
    assert (note[0]["note"], note[0]["id"]) == ("pilvinen\nlämmin", "1")
    assert [row["column_2"] for row in convert("16-", "YKJ").records()] == ["Kärkelä", "Töyrylä"]
    assert [row["Пункт"] for row in convert("17-", "Pulkovo1942-zone5").records()] == ["Горка", "Мост"]
    assert "other records: 12." in convert("19-", GK25).log


def test_the_loaded_layer_has_a_telling_name_and_the_points_labels():
    layer = loaded("convertlist", INPUT=str(CASES / "18-gt-blank-fields.gt"), SOURCE=GK25, TARGET=FIN)
    assert (layer.name(), layer.labeling().settings().fieldName) == (f"18-gt-blank-fields ({GK25} → {FIN})", "T4")


def test_the_column_in_the_source_heights_is_converted(nls):
    result = convert("10-", "YKJ", SOURCE_HEIGHT="N60", TARGET_HEIGHT="N2000")
    assert [point[2] for point in new_values(result)] == pytest.approx([100.3, 105.3], abs=0.05)


def test_estonian_heights():
    result = convert("13_", "L-EST97", SOURCE_HEIGHT="BK77", TARGET_HEIGHT="EH2000")
    assert new_values(result)[0][2] == pytest.approx(6.136, abs=5e-4)
    assert "not the Land Board's model" in result.log


@pytest.mark.parametrize(("case", "source", "row", "zone"), [("25-", "KKJ2", 1, "3"), ("09b", GK25, 2, "24")])
def test_a_point_of_another_zone_names_it(nls, case, source, row, zone):
    result = convert(case, source, FIN)
    assert (new_values(result)[row], result["REJECTED_COUNT"]) == (None, 1)
    assert zone in result.records()[row]["problem"].partition(":")[2] and "mixed zones" in result.warnings


def test_each_point_in_its_own_zone(nls):
    by_proj = [(239827.507, 6710850.012), (641841.690, 6944114.099)]
    assert coordinates(convert("09a", "KKJ-zones", FIN)["OUTPUT"])[1:].tolist() == [
        pytest.approx(p, abs=1e-3) for p in by_proj
    ]
    by_proj = between_crs(3878, 3067, 24486837, 6820209)
    assert coordinates(convert("09b", "ETRS-GK-zones", FIN)["OUTPUT"])[2] == pytest.approx(by_proj, abs=1e-4)


@pytest.mark.parametrize("row", ["1 19500.25 49800.5", "1 49800.5 19500.25"])
def test_magnitudes_tell_a_town_grids_axes(tmp_path, row):
    (tmp_path / "a.txt").write_text(row)
    result = run("convertlist", INPUT=str(tmp_path / "a.txt"), SOURCE="Helsinki-local", TARGET="Helsinki-local")
    assert new_values(result) == [pytest.approx((19500.25, 49800.5))]


@pytest.mark.parametrize("suffix", [".ods", ".xls"])
def test_workbooks_that_gdal_reads(tmp_path, suffix):
    path, points = CASES / "points.xls", [(6438000.25, 680000.5), (6589000.125, 542000.75)]
    if suffix == ".ods":
        book = ogr.GetDriverByName("ODS").CreateDataSource(str(path := tmp_path / "points.ods"))
        sheet = book.CreateLayer("Points")
        for name, kind in ("id", ogr.OFTString), ("X", ogr.OFTReal), ("Y", ogr.OFTReal):
            sheet.CreateField(ogr.FieldDefn(name, kind))
        for name, point in zip(("007", "008"), points):
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, value in enumerate((name, *point)):
                feature.SetField(index, value)
            sheet.CreateFeature(feature)
        del sheet, book
    result = run("convertlist", INPUT=str(path), SOURCE="L-EST97", TARGET="L-EST97")
    assert (new_values(result), result.records()[0]["id"]) == (points, "007")
    (tmp_path / f"cut{suffix}").write_bytes(path.read_bytes()[:1000])
    assert "workbook" in refusal("convertlist", INPUT=str(tmp_path / f"cut{suffix}"), SOURCE="YKJ", TARGET="YKJ")


def test_numbers_are_numbers_but_never_an_id(tmp_path):
    rows = "nr;code;count;depth;late;X;Y\n" + "1;007;3;1,5;2;6438000,25;680000\n" * 3000 + "2;8;;2;x;6438000;680000"
    (tmp_path / "a.csv").write_text(rows)
    options = {"INPUT": str(tmp_path / "a.csv"), "SOURCE": "L-EST97", "TARGET": "L-EST97"}
    first, *_, last = run("convertlist", NUMBERS=True, **options).records()
    assert list(first.values())[:7] == ["1", "007", 3, 1.5, "2", 6438000.25, 680000]
    assert (last["count"], run("convertlist", **options).records()[0]["count"]) == (None, "3")
