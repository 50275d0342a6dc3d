import errno
import resource
from functools import partial

import numpy as np
import pytest
from drawn_scans import KKJ_2, L_EST, LAMBERT_SOUTH, MARKS, TM35FIN, ZONE_4, ZONE_5, Paper, bright_spot, write_image
from osgeo import gdal
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsRasterLayer, QgsRectangle
from qgis.PyQt.QtCore import QSize

from gauss_lambert.core import transformation
from gauss_lambert.processing.scans import sheet_placing
from support import Log, cell_centres, refusal, run, write_raster

TARTU = Paper(ZONE_5, (26.5, 58 + 20 / 60, 27, 58 + 40 / 60))
LAMBERT_EDGES = {
    "SOURCE": "Gauss-Lambert-South",
    "EAST_MIN": 90e3,
    "NORTH_MIN": 30e3,
    "EAST_MAX": 1e5,
    "NORTH_MAX": 38e3,
}
DEGREE_EDGES = {
    "SOURCE": "Estonia1937",
    "EAST_MIN": "26°20′E",
    "NORTH_MIN": "58°",
    "EAST_MAX": "26 50",
    "NORTH_MAX": "58,25",
}


@pytest.fixture(scope="module")
def tartu(tmp_path_factory):
    path = TARTU.draw(tmp_path_factory.mktemp("scans") / "O35-054.png")
    return {"INPUT": path, "CORNERS": TARTU.corners, "TARGET": "L-EST97"}


@pytest.mark.parametrize(
    ("paper", "file", "given", "target", "proj"),
    [
        (TARTU, "O35-054.png", {}, "L-EST97", L_EST),
        (Paper(ZONE_4, (22, 58, 23, 58 + 40 / 60), turn_deg=-27), "a.tif", {"SHEET": "O-34-XVII"}, "L-EST97", L_EST),
        (
            Paper(KKJ_2, (2480e3, 6820e3, 2490e3, 6830e3)),
            "212309.jpg",
            {"DIVISION": "Finland-KKJ"},
            "ETRS-TM35FIN",
            TM35FIN,
        ),
        (Paper(KKJ_2, (2480e3, 6820e3, 2500e3, 6830e3)), "a.png", {"SHEET": "2123 09+12"}, "ETRS-TM35FIN", TM35FIN),
        (Paper(LAMBERT_SOUTH, (90e3, 30e3, 100e3, 38e3)), "a.tif", LAMBERT_EDGES, "L-EST97", L_EST),
        (Paper(LAMBERT_SOUTH, (26 + 1 / 3, 58, 26 + 5 / 6, 58.25)), "a.png", DEGREE_EDGES, "L-EST97", L_EST),
    ],
)
def test_marks_land_where_proj_puts_them(tmp_path, paper, file, given, target, proj):
    path = paper.draw(tmp_path / file)
    result = run("placescan", INPUT=path, CORNERS=paper.corners, TARGET=target, RESAMPLING="bilinear", **given)
    true = paper.by_proj(*zip(*MARKS), proj)
    assert max(abs(bright_spot(result["OUTPUT"], place) - place) for place in true) < 0.15 * paper.metres_a_pixel
    assert result.warnings == "" or "2 m" in result.warnings


@pytest.mark.parametrize(
    ("source", "west", "south"),
    [
        ("Helsinki-local", 50e3, 19e3),
        ("KKJ-zones", 2552e3, 6673e3),
        ("KKJ2-short", 552e3, 6673e3),
        ("Gauss-Lambert-unified", 3e5, 12e4),
    ],
)
def test_a_frame_in_any_system(tmp_path, source, west, south):
    # In a frame of metres, the plane makes no difference to the drawing.
    paper = Paper(KKJ_2, (west, south, west + 500, south + 400), 300)
    edges = dict(zip(("EAST_MIN", "NORTH_MIN", "EAST_MAX", "NORTH_MAX"), paper.box))
    given = {"SOURCE": source, "TARGET": "ETRS-TM35", "RESAMPLING": "bilinear", **edges}
    result = run("placescan", INPUT=paper.draw(tmp_path / "a.png"), CORNERS=paper.corners, **given)
    middle = complex(*transformation(source, "ETRS-TM35")(west + 250, south + 200))
    assert abs(bright_spot(result["OUTPUT"], middle) - middle) < 0.15 * paper.metres_a_pixel


def test_the_report(tartu):
    result = run("placescan", **tartu)
    assert "The sheet is O-35-54" in result.log
    # The top is 0.2 % shorter than the bottom, which an affine fit spreads over the four corners.
    assert result["RMS_M"] == pytest.approx(0.002 * 29_200 / 4, rel=0.15)
    assert result["ACCURACY_M"] == pytest.approx(np.linalg.norm([9, result["RMS_M"], TARTU.metres_a_pixel]), rel=0.03)
    for words in "Pulkovo 1942, degrees → L-EST97", "Pulkovo 1942, zone 5", "a pixel is 55", "EPSG:1332":
        assert words in result["OPERATION"]


def test_the_file_is_tiled_and_compressed_and_has_overviews(tartu):
    dataset = gdal.Open(run("placescan", RESOLUTION=25, **tartu)["OUTPUT"])
    band = dataset.GetRasterBand(1)
    assert (band.GetBlockSize(), dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE")) == ([256, 256], "DEFLATE")
    assert band.GetOverviewCount() == 3
    # Some programs can't read a file with a tile left out.
    assert band.GetMetadataItem("BLOCK_OFFSET_0_0", "TIFF") is not None
    values, small = band.ReadAsArray(), band.GetOverview(0).ReadAsArray()
    assert ((small == 255) == (values[::2, ::2] == 255)).all()
    fours = values.reshape(len(small), 2, -1, 2)
    assert np.abs(small - fours.mean(axis=(1, 3)))[fours.max(axis=(1, 3)) < 255].max() <= 0.5


def test_margins_are_cut_at_the_frame_or_kept(tartu):
    def area_km2(**options):
        dataset = gdal.Open(run("placescan", **tartu, **options)["OUTPUT"])
        return (dataset.ReadAsArray() != 255).sum() * (dataset.GetGeoTransform()[1] / 1000) ** 2

    ring = TARTU.by_proj([0, 1, 1, 0], [0, 0, 1, 1], L_EST) / 1000
    assert area_km2() == pytest.approx((ring.conjugate() * np.roll(ring, -1)).imag.sum() / 2, rel=2e-4)
    assert area_km2(CLIP=False) == pytest.approx((0.9 * TARTU.metres_a_pixel) ** 2 / 0.988 / 0.997, rel=0.002)


@pytest.fixture(scope="module")
def neighbours(provider, tmp_path_factory):
    """Four sheets that meet on 24°, where the zone changes, each with its own turn, shrinking and pixel size."""
    folder, outputs = tmp_path_factory.mktemp("neighbours"), []
    for index, name in enumerate(("O34-048", "O35-037", "O34-060", "O35-049")):
        west, south = 23.5 + index % 2 / 2, 58 + (2 - index // 2) / 3
        box, shrink = (west, south, west + 0.5, south + 1 / 3), (0.99 + index / 400, 0.995)
        paper = Paper((ZONE_4, ZONE_5)[index % 2], box, 900 + 5 * index, 3 * index - 4, shrink)
        path = write_image(folder / f"{name}.png", np.full((3, paper.pixels, paper.pixels), 50))
        outputs.append(run("placescan", INPUT=path, CORNERS=paper.corners, TARGET="L-EST97")["OUTPUT"])
    return outputs


@pytest.mark.parametrize("level", [0, 1, 2])
def test_each_cell_belongs_to_exactly_one_neighbour(neighbours, level):
    cells = []
    for path in neighbours:
        dataset = gdal.OpenEx(path, open_options=[f"OVERVIEW_LEVEL={level - 1}"] if level else [])
        east, north = cell_centres(dataset)
        cells.append((east + 1j * north)[dataset.ReadAsArray()[3] == 255])
    cells = np.concatenate(cells)
    middle = cells[np.abs(cells - (500_000 + 6_503_000j)) < 25_000]
    assert len(np.unique(cells)) == len(cells)
    side = 50 * 2**level
    lattice = (np.arange(-600, 600)[:, None] + 0.5 + 1j * (np.arange(-600, 600) + 0.5)) * side
    assert len(middle) == (np.abs(lattice) < 25_000).sum()


@pytest.mark.parametrize("compression", ["lossless", "jpeg"])
def test_with_overlaps_each_cell_that_the_frame_touches_is_kept(tmp_path, monkeypatch, compression):
    overlapping = partial(sheet_placing.place_by_corners, cell_size=45, overlaps=True)
    monkeypatch.setattr(sheet_placing, "place_by_corners", overlapping)
    path = write_image(tmp_path / "O35-054.png", np.full((3, 900, 900), 50))
    output = run("placescan", INPUT=path, CORNERS=TARTU.corners, TARGET="L-EST97", COMPRESSION=compression)["OUTPUT"]
    steps = np.linspace(0, 4, 40_001)
    edge = TARTU.by_proj(
        np.interp(steps, range(5), (0, 1, 1, 0, 0)), np.interp(steps, range(5), (0, 0, 1, 1, 0)), L_EST
    )
    for level in range(3):
        dataset = gdal.OpenEx(output, open_options=[f"OVERVIEW_LEVEL={level - 1}"] if level else [])
        (west, side, _, north, _, _), band = dataset.GetGeoTransform(), dataset.GetRasterBand(1)
        cells = ((north - edge.imag) // side).astype(int), ((edge.real - west) // side).astype(int)
        assert side == 45 << level
        assert (band.GetMaskBand().ReadAsArray()[cells] == 255).all()
        assert np.abs(band.ReadAsArray()[cells] - 50.0).max() <= 1


def test_qgis_draws_no_seam_between_neighbours(neighbours):
    layers, settings = [QgsRasterLayer(path) for path in neighbours], QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(400, 400))
    for reach in 1234, 5000:
        settings.setExtent(QgsRectangle(499_900 - reach, 6_503_000 - reach, 499_900 + reach, 6_503_000 + reach))
        drawing = QgsMapRendererSequentialJob(settings)
        drawing.start()
        drawing.waitForFinished()
        image = drawing.renderedImage()
        assert {image.pixelColor(x, y).red() for x in range(400) for y in range(400)} == {50}


@pytest.mark.parametrize("used", [16, 256])
def test_a_palette_is_kept_also_when_it_has_no_colour_to_spare(tmp_path, used):
    palette = [(index, 255 - index, 7, 255) for index in range(256)]
    values = np.arange(900 * 900).reshape(900, 900) // 7 % used
    path = write_image(tmp_path / "O35-054.gif", values, palette)
    result = run("placescan", INPUT=path, CORNERS=TARTU.corners, TARGET="L-EST97", RESAMPLING="cubic")
    dataset, layer = gdal.Open(result["OUTPUT"]), QgsRasterLayer(result["OUTPUT"])
    assert dataset.GetRasterBand(1).GetColorTable().GetColorEntry(9) == palette[9]
    drawn = layer.renderer().block(1, layer.extent(), 50, 50).image()
    assert (drawn.pixelColor(0, 0).alpha(), drawn.pixelColor(25, 25).alpha(), drawn.pixelColor(25, 25).blue()) == (
        0,
        255,
        7,
    )


def test_a_place_that_the_image_has_already_is_not_used(tmp_path, tartu):
    values = gdal.Open(tartu["INPUT"]).ReadAsArray()
    wrong = write_raster(tmp_path / "O35-054.tif", values, (26.5, 0.001, 0, 58.6, 0, -0.001), 4326)
    result, plain = run("placescan", **{**tartu, "INPUT": wrong}), run("placescan", **tartu)
    assert gdal.Open(result["OUTPUT"]).ReadRaster() == gdal.Open(plain["OUTPUT"]).ReadRaster()
    assert "is not used" in result.log


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"SHEET": "O-35-54-B"}, "O-35-54-Б"),
        ({"SHEET": "L4133A"}, "Check the sheet's name"),
        ({"SHEET": "nonsense"}, "not a sheet name"),
        ({"SOURCE": "WGS84"}, "is in Pulkovo 1942, degrees, and not in WGS 84"),
        ({"NORTH_MIN": 5}, "The frame's system (SOURCE)"),
        ({**LAMBERT_EDGES, "SHEET": "O-35-54"}, "not both"),
        ({**LAMBERT_EDGES, "NORTH_MAX": 2e4}, "north edge must lie north"),
        ({**LAMBERT_EDGES, "NORTH_MAX": "much"}, "North edge: 'much' is not a number"),
        ({**LAMBERT_EDGES, "SOURCE": "L-EST97"}, "outside Estonia"),
        ({**DEGREE_EDGES, "NORTH_MIN": "26°E"}, "other axis"),
        ({"CORNERS": "1,2; 3,4"}, "can't be read"),
        ({"RESOLUTION": 1e-12}, "at least 0.0001"),
        ({"RESOLUTION": 0.01}, "2 billion"),
        ({"TARGET": "Gauss-Lambert-unified"}, "crosses 58°36′"),
    ],
)
def test_refusals(tartu, changes, words):
    assert words in refusal("placescan", **{**tartu, **changes})


def test_a_file_with_no_sheet_in_its_name(tmp_path, tartu):
    path = write_image(tmp_path / "grandfathers map.png", np.zeros((9, 9)))
    assert "Give the sheet's name (SHEET)" in refusal("placescan", **{**tartu, "INPUT": path})


def test_no_room_for_the_output(tmp_path, tartu):
    noise = np.random.default_rng(1).integers(0, 255, (3, 900, 900))
    given = {**tartu, "INPUT": write_image(tmp_path / "O35-054.tif", noise, options=["TILED=YES"])}
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (1_500_000, limits[1]))
    try:
        assert "Is the disk full?" in refusal("placescan", OUTPUT=str(tmp_path / "out.tif"), **given)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert not (tmp_path / "out.tif").exists()


def test_no_room_to_unpack_the_scan(tartu, monkeypatch):
    def full(**_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr("tempfile.TemporaryFile", full)
    assert "where it needs 1 MB: No space left" in refusal("placescan", **tartu)


@pytest.mark.parametrize("percent", [0, 50, 95])
def test_cancel_leaves_nothing(tmp_path, tartu, percent):
    result = run("placescan", Log(cancel_at=percent), RESOLUTION=25, OUTPUT=str(tmp_path / "out.tif"), **tartu)
    assert "Cancelled" in result.warnings
    assert not list(tmp_path.iterdir())


def test_digits_that_name_a_sheet_in_both_countries_ask_when_the_target_is_finnish(tmp_path):
    scan = {"INPUT": write_image(tmp_path / "441403_1975.png", np.ones((99, 99))), "CORNERS": "9,9; 89,9; 89,89; 9,89"}
    assert "4414 03 (Finland, old KKJ sheets" in refusal("placescan", **scan, TARGET="ETRS-TM35FIN")
    assert "The sheet is 4414 03" in run("placescan", **scan, TARGET="ETRS-TM35FIN", DIVISION="Finland-KKJ").log
    assert "The sheet is 441403" in run("placescan", **scan, TARGET="L-EST97").log
    assert "4414 03 (Finland, old KKJ sheets" in run("placescan", **scan, TARGET="WGS84").warnings
