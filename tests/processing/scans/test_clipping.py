"""reprojectraster with CLIP, and the files beside a scan."""

import shutil
from pathlib import Path

import numpy as np
import pyproj
import pytest
from drawn_folders import place
from drawn_scans import L_EST, ZONE_4, ZONE_5, Paper, write_image
from drawn_sheets import Scan, finnish, mark_near, soviet
from osgeo import gdal

from support import cell_centres, refusal, run, shared

SCAN = Scan(soviet(35, 54))
U, V = np.array([0, 1, 1, 0]), np.array([1, 1, 0, 0])
IN_ZONE, IN_L_EST = SCAN.sheet.on_plane(U, V), SCAN.sheet.by_proj(U, V, L_EST)
NEW_HEADER = "mapX,mapY,sourceX,sourceY,enable,dX,dY,residual"


def write_points(path, pixels, places, crs=None, header=NEW_HEADER):
    rest = ",1,0,0,0"[: 2 * header.count(",") - 6]
    lines = [f"#CRS: {pyproj.CRS(crs).to_wkt()}"] if crs else []
    lines += [header, *(f"{at.real},{at.imag},{p.real},{-p.imag}{rest}" for p, at in zip(pixels, places))]
    Path(path).write_text("\n".join(lines) + "\n", encoding="utf-8")


def write_map(image, pixels, box, border, size):
    """Its points are the corners of a box in degrees on Pulkovo 1942."""
    lines = ["OziExplorer Map Data File Version 2.2", "title", Path(image).name, "1 ,Map Code,"]
    lines += ["Pulkovo 1942 (2),WGS 84,0,0,WGS 84", "Reserved 1", "Reserved 2", "Magnetic Variation,,,E"]
    lines.append("Map Projection,Latitude/Longitude,PolyCal,No,AutoCalOnly,No,BSBUseWPX,No")
    for number, (p, east, north) in enumerate(zip(pixels, np.take(box, 2 * U), np.take(box, 1 + 2 * V)), 1):
        degrees = f"{north // 1:.0f},{north % 1 * 60:.6f},N,{east // 1:.0f},{east % 1 * 60:.6f},E"
        lines.append(f"Point0{number},xy,{p.real:.0f},{p.imag:.0f},in,deg,{degrees},grid,,,,N")
    lines += ["Projection Setup,,,,,,,,,,", f"MMPNUM,{len(border)}"]
    lines += [f"MMPXY,{number},{p.real:.0f},{p.imag:.0f}" for number, p in enumerate(border, 1)]
    lines.append(f"IWH,Map Image Width/Height,{size[0]},{size[1]}")
    Path(image).with_suffix(".map").write_text("\r\n".join(lines), encoding="ascii")


@pytest.fixture(scope="module")
def image(tmp_path_factory):
    return SCAN.write(tmp_path_factory.mktemp("image") / "scan.jpg")


def clipped(path, **more):
    return run("reprojectraster", **{"INPUT": str(path), "TARGET": "L-EST97", "CLIP": True, **more})


def filled_places(path):
    dataset = gdal.Open(path)
    east, north = cell_centres(dataset)
    return (east + 1j * north)[dataset.GetRasterBand(1).GetMaskBand().ReadAsArray() > 0]


def share_of_frame(result):
    ring = SCAN.sheet.by_proj(U, V, L_EST) - IN_L_EST[0]
    area = abs((ring.conjugate() * np.roll(ring, -1)).imag.sum()) / 2
    return len(filled_places(result["OUTPUT"])) * gdal.Open(result["OUTPUT"]).GetGeoTransform()[1] ** 2 / area


def worst_mark_px(result):
    return max(abs(mark_near(result["OUTPUT"], at) - at) for at in SCAN.marks_by_proj(L_EST)) / SCAN.metres_a_pixel


@pytest.mark.parametrize("crs", [28405, 3301, 3857])
def test_a_named_sheet_keeps_the_cells_that_placescan_keeps_on_any_datum(tmp_path, image, crs):
    path = shutil.copy(image, tmp_path / "O35-054.jpg")
    u, v = (one.ravel() for one in np.meshgrid(*[np.linspace(0, 1, 3)] * 2))
    places = SCAN.sheet.on_plane(u, v)
    if crs != 28405:
        places = SCAN.sheet.by_proj(u, v, L_EST)
        east, north = pyproj.Transformer.from_crs(3301, crs, always_xy=True).transform(places.real, places.imag)
        places = east + 1j * north
    write_points(f"{path}.points", SCAN.pixel(u, v), places, crs)
    result, placed = clipped(path), run("placescan", INPUT=str(path), TARGET="L-EST97")
    assert np.array_equal(filled_places(result["OUTPUT"]), filled_places(placed["OUTPUT"]))
    assert worst_mark_px(result) < 1
    assert "frame of the sheet O-35-54" in result.log
    assert "The printed grid of 2000 m" in result["OPERATION"]
    assert result.warnings == ""


def test_a_file_that_is_off_the_printed_grid_is_warned_of(tmp_path, image):
    path = shutil.copy(image, tmp_path / "scan.jpg")
    write_points(tmp_path / "scan.points", SCAN.corners, IN_ZONE + 400, 28405)
    result = clipped(path, SHEET="O-35-54")
    assert "printed grid" in result.warnings
    assert result["ACCURACY_M"] == pytest.approx(400, rel=0.1)


@pytest.mark.parametrize("shift", [2000, -2000j])
def test_a_file_that_is_off_by_a_whole_square_is_caught_by_the_frame(tmp_path, image, shift):
    path = shutil.copy(image, tmp_path / "O35-054.jpg")
    write_points(f"{path}.points", SCAN.corners, IN_ZONE + shift, 28405)
    result = clipped(path)
    assert "wrong kilometre" in result.warnings
    assert result["ACCURACY_M"] == pytest.approx(2000, rel=0.05)
    assert place(tmp_path, OUTPUT_FOLDER=tmp_path / "out", MOSAIC=None).statuses == {"O35-054.jpg": "review"}


def test_with_no_frame_to_see_the_grid_proves_less(tmp_path):
    scan = Scan(SCAN.sheet, margin_mm=-8)
    path = scan.write(tmp_path / "O35-054.jpg")
    write_points(f"{path}.points", scan.corners, IN_ZONE, 28405)
    assert "may be off by whole squares" in clipped(path)["OPERATION"]


def test_an_earlier_result_is_no_more_accurate_the_second_time(tmp_path, image):
    first = run("placescan", INPUT=image, SHEET="O-35-54", TARGET="L-EST97", CLIP=False)
    assert first["ACCURACY_M"] < clipped(first["OUTPUT"], SHEET="O-35-54")["ACCURACY_M"] < 2 * first["ACCURACY_M"]
    gdal.Open(first["OUTPUT"], gdal.GA_Update).SetMetadataItem("GAUSS_LAMBERT_ACCURACY_M", "?")
    again = clipped(first["OUTPUT"], SHEET="O-35-54")
    assert again["ACCURACY_M"] is gdal.Open(again["OUTPUT"]).GetMetadataItem("GAUSS_LAMBERT_ACCURACY_M") is None


@pytest.mark.parametrize("name", ["O35-055", "O35-054-3", "O35-XV"])
def test_a_name_that_contradicts_the_file_is_not_cut_by(tmp_path, image, name):
    path = shutil.copy(image, tmp_path / f"{name}.jpg")
    write_map(path, SCAN.corners, SCAN.sheet.box, SCAN.corners, SCAN.size)
    result = clipped(path)
    assert "does not lie where" in result.warnings
    assert f"border that {name}.map gives" in result.log
    assert share_of_frame(result) == pytest.approx(1, abs=0.006)


def test_the_place_tells_which_country_a_name_is_of(tmp_path, nls):
    scan = Scan(finnish("441403"), dpi=60)
    path = scan.write(tmp_path / "441403.jpg")
    write_points(f"{path}.points", scan.corners, scan.sheet.on_plane(U, V), 2394)
    assert "frame of the sheet 4414 03" in clipped(path, TARGET="WGS84").log


@pytest.mark.parametrize("border", ["whole image", "none", "a vertex lost"])
def test_without_a_name_or_a_border_the_frame_is_found(tmp_path, image, border):
    path, (columns, rows) = shutil.copy(image, tmp_path / "scan.jpg"), SCAN.size
    vertices = {"whole image": U * columns + 1j * (1 - V) * rows, "none": []}.get(border, SCAN.corners)
    write_map(path, SCAN.corners, SCAN.sheet.box, vertices, (columns - 1, rows + 1))
    text = (tmp_path / "scan.map").read_text(encoding="ascii")
    (tmp_path / "scan.map").write_text(text.replace("MMPXY,2", "x") if "lost" in border else text, encoding="ascii")
    result = clipped(path)
    assert "frame that was found" in result.warnings
    assert share_of_frame(result) == pytest.approx(1, abs=0.006)


def test_nothing_to_cut_by(tmp_path):
    path = write_image(tmp_path / "blank.png", np.full((200, 200), 240))
    write_points(f"{path}.points", 200 * (U + 1j * (1 - V)), IN_L_EST, 3301)
    assert "margins can't be cut" in refusal("reprojectraster", INPUT=path, TARGET="L-EST97", CLIP=True)
    assert "not a sheet name" in refusal("reprojectraster", INPUT=path, TARGET="L-EST97", CLIP=True, SHEET="x")
    assert "only when the margins are cut" in clipped(path, CLIP=False, SHEET="O-35-54").warnings


def test_neighbours_that_are_cut_at_their_borders_leave_no_gap(tmp_path):
    places = []
    for index in range(4):
        west, south = 23.5 + index % 2 / 2, 58 + (2 - index // 2) / 3
        paper = Paper((ZONE_4, ZONE_5)[index % 2], (west, south, west + 0.5, south + 1 / 3), 900, 3 * index - 4)
        path, corners = write_image(tmp_path / f"{'abcd'[index]}.png", np.ones((900, 900))), paper.pixel(U, V)
        inwards = 2 * np.exp(1j * np.angle(corners.mean() - corners))
        write_map(path, corners, paper.box, corners + inwards, (900, 900))
        places.append(filled_places(clipped(path)["OUTPUT"]))
    middle = np.unique(np.concatenate(places)) - (500_000 + 6_503_000j)
    lattice = 50 * (np.arange(-600, 600)[:, None] + 0.5 + 1j * (np.arange(-600, 600) + 0.5))
    assert (np.abs(middle) < 25_000).sum() == (np.abs(lattice) < 25_000).sum()


@pytest.mark.parametrize(
    ("has_grid", "shift_deg", "words"),
    [(True, 0, "is read as Pulkovo 1942, degrees"), (True, -0.002, "is in doubt"), (False, 0, "does not prove")],
)
def test_in_a_folder_only_the_grid_can_prove_the_system_of_old_points(tmp_path, has_grid, shift_deg, words):
    path = Scan(SCAN.sheet, has_grid=has_grid).write(tmp_path / "O35-054.jpg")
    degrees = np.take(SCAN.sheet.box, 2 * U) + 1j * np.take(SCAN.sheet.box, 1 + 2 * V)
    write_points(f"{path}.points", SCAN.corners, degrees + shift_deg, None, "mapX,mapY,pixelX,pixelY,enable")
    outputs = {"OUTPUT_FOLDER": str(tmp_path / "out"), "INDEX": "TEMPORARY_OUTPUT"}
    [row] = run("placescans", FOLDER=str(tmp_path), TARGET="L-EST97", **outputs).layer("INDEX").getFeatures()
    assert row["status"] == ("placed" if has_grid and not shift_deg else "review")
    assert words in row["reason"]


def test_a_real_ozi_file(tmp_path):
    # A copy, as QGIS writes its statistics beside a raster that it opens.
    for suffix in ".jpg", ".map":
        shutil.copy(shared(f"samples/scans/o37-122{suffix}"), tmp_path)
    result = clipped(tmp_path / "o37-122.jpg", TARGET="WGS84")
    assert "border that o37-122.map gives" in result.log
    places = filled_places(result["OUTPUT"])
    edges = places.real.min(), places.imag.min(), places.real.max(), places.imag.max()
    assert edges == pytest.approx((36.498, 56.3333, 36.998, 56.6666), abs=0.0012)


@pytest.mark.parametrize(
    ("name", "header", "crs"),
    [
        ("scan.jpg.points", NEW_HEADER, 28405),
        ("scan.points", "mapX,mapY,pixelX,pixelY,enable", None),
        ("scan.POINTS", "mapX,mapY,pixelX,pixelY", None),
    ],
)
def test_points_files_old_and_new(tmp_path, image, name, header, crs):
    path = shutil.copy(image, tmp_path / "scan.jpg")
    write_points(tmp_path / name, SCAN.corners, IN_ZONE, crs, header)
    if "enable" in header:
        with (tmp_path / name).open("a", encoding="utf-8") as file:
            file.write("5400000,6400000,700,-700,0\n")
    result = clipped(path, CLIP=False, **({} if crs else {"SOURCE": "Pulkovo1942-zone5"}))
    assert "4 control points" in result["OPERATION"]
    assert worst_mark_px(result) < 1


@pytest.mark.parametrize("version", ["3.22", "3.44"])
def test_a_points_file_that_the_georeferencer_saved(tmp_path, version):
    """It loaded five points, of which one is turned off. The sixth was clicked at the pixel 100, 50."""
    path = write_image(tmp_path / "scan.png", np.ones((300, 400)))
    shutil.copy(Path(__file__).with_name(f"qgis_{version}.points"), f"{path}.points")
    result = clipped(path, CLIP=False)
    assert "5 control points" in result["OPERATION"]
    west, size, _, north, _, _ = gdal.Open(result["OUTPUT"]).GetGeoTransform()
    assert (west, north, size) == pytest.approx((650_000, 6_470_000, 2), abs=0.6)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "its header is not"),
        (f"{NEW_HEADER}\n", "no control points"),
        (f"{NEW_HEADER}\n650000,6470000,1,-1,1\n#N/A,6470000,9,-1,1\n", "line 3"),
        (f"{NEW_HEADER}\n650000,6470000,1,-1,1\n650010,6470000,9,-1", "line 3"),
        ("mapX,mapY,pixelX,pixelY,enable\n650000,5,6470000,1,1,0\n", "line 2"),
        (f"{NEW_HEADER}\n650000,6470000,1,1,1\n650010,6470000,40,40,1\n", "outside this image"),
        (f"#CRS: nonsense\n{NEW_HEADER}\n", "its CRS is not known"),
        (f"#CRS: \n{NEW_HEADER}\n650000,6470000,1,-1,1\n650010,6470000,40,-40,1\n", "no CRS"),
    ],
)
def test_a_bad_points_file_is_refused_unless_the_image_has_its_own_place(tmp_path, text, words):
    path = write_image(tmp_path / "scan.png", np.ones((50, 50)))
    (tmp_path / "scan.points").write_text(text, encoding="utf-8")
    assert words in refusal("reprojectraster", INPUT=path, TARGET="L-EST97")
    (tmp_path / "scan.wld").write_text("2\n0\n0\n-2\n650001\n6469999\n", encoding="ascii")
    output = gdal.Open(clipped(path, CLIP=False, SOURCE="L-EST97")["OUTPUT"])
    assert output.GetGeoTransform() == pytest.approx((650_000, 2, 0, 6_470_000, 0, -2))
