"""Data in own systems that is easy to misread: small numbers, similar axes, other units and shifted heights."""

import numpy as np
import pytest
from own_support import TUUSULA, Town

from gauss_lambert.core.point_text import parse_point
from support import coordinates, layer, point_layer, refusal, run, write_raster

pytestmark = pytest.mark.usefixtures("own_folder")
TARTU = "user:Tartu 1962"
# The site's numbers are those of L-EST97, less 6 473 800 and 658 900.
SITE = """Punkt;Vana X;Vana Y;Uus X;Uus Y
1;200.000;100.000;6474000.000;659000.000
2;205.120;180.350;6474005.120;659080.350
3;290.450;175.210;6474090.450;659075.210
4;280.770;95.640;6474080.770;658995.640
"""


@pytest.fixture
def listed(tmp_path):
    def write(text, name="list.txt"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return str(tmp_path / name)

    return write


@pytest.fixture
def site(listed):
    return run("savesystem", NAME="Site", TARGET="L-EST97", CONTROL=listed(SITE, "site.csv"))["SYSTEM"]


@pytest.mark.parametrize("header", ["Nr;X;Y\n", "Nr;north;east\n", ""])
def test_the_area_does_not_swap_the_axes_of_a_list_beyond_it(header, listed):
    Town().saved()
    result = run("convertlist", INPUT=listed(f"{header}P1;48000.1;38000.2\n"), SOURCE=TARTU, TARGET="L-EST97")
    assert coordinates(result.layer())[0] == pytest.approx(Town()(38000.2, 48000.1), abs=1e-3)
    assert "beyond the control points" in result.warnings
    far = listed(f"{header}P1;57000.1;25000.2\n")
    assert "Swap the two columns" in refusal("convertlist", INPUT=far, SOURCE=TARTU, TARGET="L-EST97")


def test_the_area_does_not_swap_the_axes_of_a_point():
    Town().saved()
    beyond, among = parse_point("X=57000.1 Y=25000.2", TARTU), parse_point("25000.2 57000.1", TARTU)
    assert [(one.north, one.is_guess) for one in (beyond, among)] == [(57000.1, True), (25000.2, False)]


@pytest.mark.parametrize(
    "text",
    [
        "1 222.917 117.500 12.345\n2 225.417 157.500 12.400\n",
        "1\t222,917\t117,500\t112,345\n2\t225,417\t157,500\t112,400\n",
    ],
)
def test_a_building_sites_small_numbers_are_coordinates(text, site, listed):
    result = run("convertlist", INPUT=listed(text), SOURCE=site, TARGET="L-EST97")
    assert coordinates(result.layer())[0] == pytest.approx((659017.5, 6474022.917), abs=1e-3)
    assert result.warnings == ""
    assert parse_point("P1 222.917 117.500 12.345", site).north == 222.917


def test_a_name_may_hold_a_height_system(site):
    Town().saved("Tuusula N43")
    assert parse_point("30000.5 50000.5 user:Tuusula N43", site).system.name == "user:Tuusula N43"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("old.csv", "Nr;X;Y;H_N43\n1;699000.000;556500.000;10.300\n"),
        ("old.tek", "FO 2.5 x 1\nKJ X N43\nTT PO 1\nXY 699000.000 556500.000 10.300 01012020 1\n-1 KI\n"),
        (
            "old.xml",
            '<LandXML><CoordinateSystem verticalCoordinateSystemName="N43"/><CgPoints>\n'
            '<CgPoint name="1">699000.000 556500.000 10.300</CgPoint>\n</CgPoints></LandXML>\n',
        ),
    ],
)
def test_a_rewritten_list_that_names_its_old_heights_is_told(name, text, listed, tmp_path):
    system = run("savesystem", NAME="Tuusula", TARGET="ETRS-GK24", PARAMETERS=TUUSULA, HEIGHT_SHIFT=0.32)["SYSTEM"]
    new = tmp_path / f"new_{name}"
    parameters = {"SOURCE": system, "TARGET": "ETRS-GK24", "WRITE_AS": "replace", "OUTPUT_FILE": str(new)}
    assert "still names N43" in run("convertlist", INPUT=listed(text, name), **parameters).warnings
    assert "10.620" in new.read_text(encoding="utf-8")


def test_a_line_is_reduced_at_its_shifted_height():
    Town(scale=1).saved(height_shift_m=300)
    local = layer("LineStringZ", "", ["LineStringZ(50000 30000 0, 51000 30000 0)"])
    national = run("reproject", INPUT=local, SOURCE=TARTU, TARGET="L-EST97").layer()
    for algorithm, field in ("reducelines", "horiz_m"), ("measure", "ground_m"):
        [ours], [expected] = (
            run(algorithm, INPUT=local, SYSTEM=TARTU).records(),
            run(algorithm, INPUT=national).records(),
        )
        assert ours[field] == pytest.approx(expected[field], abs=1e-4)


def test_measuring_and_naming_sheets_beyond_the_points_is_told():
    Town().saved()
    far = run("reproject", INPUT=point_layer("", (75000, 30000)), SOURCE=TARTU, TARGET=TARTU).layer()
    assert "beyond the control points" in run("measure", INPUT=far).warnings
    assert "beyond the control" in run("addsheetnames", INPUT=far, DIVISION="Estonia", SCALE="1:10000").warnings


def test_a_grid_in_sazhens_is_never_reported_as_metres(tmp_path):
    Town(scale=2.1336).saved()
    line = layer("LineString", "", ["LineString(50000 30000, 51000 30000)"])
    for algorithm in "measure", "reducelines", "scalefactorraster":
        assert "its unit is 2.1336 m" in refusal(algorithm, INPUT=line, SYSTEM=TARTU)
    scan = write_raster(tmp_path / "scan.tif", np.ones((100, 100), "uint8"), (0, 1, 0, 0, 0, 1), "")
    frame = {"NORTH_MIN": "30000", "NORTH_MAX": "31000", "EAST_MIN": "50000", "EAST_MAX": "51000"}
    result = run("placescan", INPUT=scan, SOURCE=TARTU, TARGET="L-EST97", CORNERS="0,0; 100,0; 100,100; 0,100", **frame)
    assert result["ACCURACY_M"] == 21
