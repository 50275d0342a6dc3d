import pytest
from hypothesis import given
from hypothesis import strategies as st

from gauss_lambert.core import InputError
from gauss_lambert.core.point_text import parse_point
from support import ROOT

LATITUDE, LONGITUDE = 58 + 22 / 60 + 33 / 3600, 26 + 43 / 60 + 34.5 / 3600


@pytest.mark.parametrize(
    "text",
    [
        "6473836.21, 659464.89",
        "659464.89,6473836.21",
        "6473836,21 659464,89",
        "6473836,21,659464,89",
        "X=6 473 836,21 Y=659 464,89",
        "X: 659464.89; Y: 6473836.21",
        "x=6473836.21,y=659464.89",
        "6\u00a0473\u00a0836,21\t659\u202f464,89\r\n",
        "6 473 836.21 659 464.89",
        "6,473,836.21; 659,464.89",
        "N 6473836.21 E 659464.89",
        "659464.89E 6473836.21N",
        "P 6473836.21 m I 659464.89 m",
        "X (north) 6473836.21 Y (east) 659464.89",
        "(6473836.21, 659464.89)",
        "Point (659464.89 6473836.21)",
    ],
)
def test_grid_coordinates(text):
    point = parse_point(text, "L-EST97")
    assert (point.system.name, point.north, point.east, point.height) == ("L-EST97", 6473836.21, 659464.89, None)
    assert not point.is_guess


@pytest.mark.parametrize("system", ["L-EST97", "Gauss-Lambert-North", "ETRS89"])
@pytest.mark.parametrize(
    "text",
    [
        "58°22′33″N 26°43′34,5″E",
        "26°43'34.5\"E, 58°22'33\"N",
        "58°22'33\"N26°43'34.5\"E",
        "N 58° 22′ 33″ E 26° 43′ 34.5″",
        "58 22 33 26 43 34.5",
        "58:22:33 26:43:34.5",
        "58d22m33s 26d43m34.5s",
        "N58°22.55' E026°43.575'",
        "58 22,55; 26 43,575",
        "64.86203704g 29.69583333g",
        "64,86203704 gon 29,69583333 gon",
        "58.37583333, 26.72625",
        "26,72625 58,37583333",
        "lat=58.37583333 lon=26.72625",
        "B 58.37583333° L 26.72625°",
    ],
)
def test_angles(text, system):
    point = parse_point(text, system)
    assert point.system.name == "ETRS89"
    assert (point.north, point.east) == pytest.approx((LATITUDE, LONGITUDE), abs=1e-8)


@pytest.mark.parametrize(
    "text", ["6473836 659464 45", "6473836; 659464; 45,0", "H=45 X=6473836 Y=659464", "PointZ (659464 6473836 45)"]
)
def test_a_third_number_is_the_height(text):
    point = parse_point(text, "L-EST97")
    assert (point.north, point.east, point.height) == (6473836, 659464, 45)


@pytest.mark.parametrize(
    ("text", "is_guess"),
    [("−32 800,92 −4 759,72", True), ("y=-4759.72 x=-32800.92", True), ("E -4759.72 N -32800.92", False)],
)
def test_gauss_lambert_magnitudes_cannot_tell(text, is_guess):
    point = parse_point(text, "Gauss-Lambert-North")
    assert (point.north, point.east, point.is_guess) == (-32800.92, -4759.72, is_guess)


@pytest.mark.parametrize(
    ("text", "system", "centre"),
    [
        ("63.843", "L-EST97", (542500, 6587500)),
        ("v3133a", "ETRS-TM35FIN", (191000, 7533000)),
        ("2123 09 C", "KKJ2", (2487500, 6822500)),
        ("668:338", "YKJ", (3385000, 6685000)),
    ],
)
def test_a_sheet_gives_its_centre(text, system, centre):
    point = parse_point(text, "WGS84")
    assert (point.system.name, (point.east, point.north)) == (system, centre)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("6473836.21", "Give two coordinates"),
        ("hello", "Give two coordinates"),
        ("nan inf", "Give two coordinates"),
        ("N 6473836; N 659464", "Give two coordinates"),
        ("58°62′N 26°43′E", "under 60"),
        ("63.845", "after 63.84"),
        ("1 100 100", r"as \(1, 100100\) or as \(1100, 100\)"),
        ("17 450.30 120.55", "Put a semicolon"),
        ("https://maps.app.goo.gl/abc", "holds no coordinates"),
        ("EPSG:3857 2974000 8047000", "not one system"),
        ("1 " * 200, "too long"),
    ],
)
def test_bad_text_says_why(text, complaint):
    with pytest.raises(InputError, match=complaint):
        parse_point(text, "Gauss-Lambert-North")


@given(st.text("0123456789 ,.;:-+°′″'NEXYg=\t", max_size=30))
def test_any_text_gives_a_point_or_a_message(text):
    try:
        point = parse_point(text, "L-EST97")
    except InputError as error:
        assert str(error)
    else:
        assert point.note


CASES = [line.split("\t") for line in (ROOT / "tests/data/lists/29-point-box.tsv").read_text("utf-8").splitlines()[1:]]


@pytest.mark.parametrize(("system", "text", "right"), CASES)
def test_what_users_paste(system, text, right):
    point = parse_point(text, system)
    expected = right.replace("the same, H", "6520100.12 590200.25").split()
    assert (point.north, point.east) == pytest.approx((float(expected[0]), float(expected[1])), abs=1e-6)
    assert point.height == (71.34 if " H " in right else None)


@pytest.mark.parametrize(
    ("text", "name", "height"),
    [
        ("205 6520100.12 590200.25", "205", None),
        ("P7\t6520100,12\t590200,25\t71,34\tKIVI", "P7", 71.34),
        ("Suur Munamägi 6520100.12 590200.25 71.34", "Suur Munamägi", 71.34),
        ("007,6520100.12,590200.25", "007", None),
        ("Kivi 12;6520100.12;590200.25", "Kivi 12", None),
        ("\u200e6520100.12,\u200f 590200.25 piirikivi", "", None),
    ],
)
def test_a_row_of_a_list(text, name, height):
    point = parse_point(text, "L-EST97")
    assert (point.name, point.north, point.east, point.height) == (name, 6520100.12, 590200.25, height)


@pytest.mark.parametrize(
    ("text", "system", "north", "east"),
    [
        ("35V 434850 6902100", "ETRS-TM35", 6902100, 434850),
        ("UTM 34W 600000 7500000", "ETRS-TM34", 7500000, 600000),
        ("6902100, 434850 (EPSG:3067)", "ETRS-TM35FIN", 6902100, 434850),
        ("KKJ: 6673278 2552455", "KKJ2", 6673278, 2552455),
        ("KKJ 60.2 24.9", "KKJ", 60.2, 24.9),
        ("KKJ2 60.2 24.9", "KKJ", 60.2, 24.9),
        ("WGS 84: 58.38, 26.72", "WGS84", 58.38, 26.72),
        ("L-EST97 6520100 590200", "L-EST97", 6520100, 590200),
        ("https://www.google.com/maps/place/A/@58.1,26.1,15z/data=!3d58.38!4d26.72", "WGS84", 58.38, 26.72),
        ("https://www.openstreetmap.org/?mlat=58.38&mlon=26.72#map=9/58.1/26.1", "WGS84", 58.38, 26.72),
        ("https://maps.google.com/?q=-33.9%2C18.4", "WGS84", -33.9, 18.4),
        ("https://kartta.paikkatietoikkuna.fi/?zoomLevel=9&coord=434850_6902100", "ETRS-TM35FIN", 6902100, 434850),
    ],
)
def test_the_text_names_its_system(text, system, north, east):
    point = parse_point(text, "Gauss-Lambert-North")
    assert (point.system.name, point.north, point.east, point.names_system) == (system, north, east, True)


def test_both_labels_before_the_numbers():
    point = parse_point("YX: -4759.72, -32800.92", "Gauss-Lambert-North")
    assert (point.north, point.east) == (-32800.92, -4759.72)


def test_a_soviet_sheet_is_no_pair_of_numbers():
    assert parse_point("0-35-54", "Gauss-Lambert-North").sheet.name == "O-35-54"


def test_decimals_after_a_comma_are_not_picked_as_a_height():
    with pytest.raises(InputError, match="two coordinates"):
        parse_point("XY: Kivi, 6490961,748, 5454539,684, k12", "Pulkovo1942-zone5")


@pytest.mark.parametrize("text", ["3 331 520.21; 7 081 028.45", "(3,331,520.21;7,081,028.45;h = 297.13)"])
def test_the_zone_digit_of_another_grid_is_no_name(text):
    point = parse_point(text, "ETRS-TM35FIN")
    assert (sorted([point.east, point.north]), point.name) == ([3331520.21, 7081028.45], "")


def test_a_name_that_may_be_a_zone_digit_is_a_doubt():
    point = parse_point("3 331 520,21 7 081 028,45", "ETRS-TM35FIN")
    assert (point.east, point.is_guess) == (331520.21, True)
    assert "3331520.21" in point.note
