import pytest
from hypothesis import given
from hypothesis import strategies as st

from gauss_lambert.core import InputError
from gauss_lambert.core.notation import ANGLE_FORMATS, format_position_angle, parse_angle, parse_number
from gauss_lambert.core.point_text import parse_point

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
        ("N 6473836 N 659464", "Give two coordinates"),
        ("58°62′N 26°43′E", "under 60"),
        ("63.845", "after 63.84"),
        ("1 100 100", "more than one way"),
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


@pytest.mark.parametrize("text", ["", "1 23", "1.2.3", "12,34.5", "1e999", "nan", "1_000", "--1", "٣"])
def test_what_is_not_a_number(text):
    with pytest.raises(InputError):
        parse_number(text)


@given(st.floats(-180, 180), st.sampled_from(ANGLE_FORMATS))
def test_what_we_write_we_read(degrees, angle_format):
    assert parse_angle(format_position_angle(degrees, angle_format, 3)).degrees == pytest.approx(degrees, abs=1e-8)
