import pytest
from hypothesis import given
from hypothesis import strategies as st

from gauss_lambert.core import InputError
from gauss_lambert.core.notation import ANGLE_FORMATS, format_position_angle
from gauss_lambert.core.reading.values import parse_angle, parse_number, unpacked


@pytest.mark.parametrize("text", ["", "1 23", "1.2.3", "12,34.5", "1e999", "nan", "1_000", "--1", "٣"])
def test_what_is_not_a_number(text):
    with pytest.raises(InputError):
        parse_number(text)


@given(st.floats(-180, 180), st.sampled_from(ANGLE_FORMATS))
def test_what_we_write_we_read(degrees, angle_format):
    assert parse_angle(format_position_angle(degrees, angle_format, 3)).number == pytest.approx(degrees, abs=1e-8)


@pytest.mark.parametrize("text", ["- 8 120,55", "−  8120.55", "\u202a-8120.55\u202c", "—8120,55"])
def test_a_sign_apart_from_its_number_is_kept(text):
    assert parse_number(text) == -8120.55


@pytest.mark.parametrize(
    ("words", "axis", "sign"),
    [
        ("pl|p.l.|põhjalaiust|pohjoista leveyttä|pohj. lev.|с. ш.|с.ш|North", "north", 1),
        ("ip|idapikkust|itäistä pituutta|it. pit.|в. д.|east", "east", 1),
        ("ll|eteläistä leveyttä|ю. ш.", "north", -1),
        ("lp|läänepikkust|läntistä pituutta|з. д.", "east", -1),
    ],
)
def test_hemispheres_in_words(words, axis, sign):
    assert {parse_angle(f"58°22′30″ {word}")[::2] for word in words.split("|")} == {(sign * 58.375, axis)}


def test_sixty_is_read_only_as_the_last_part():
    assert (parse_angle("64 14 60.000").number, unpacked(641460, 3)) == (64.25, 64.25)
    for text in "64 14 60.001", "64 60 10":
        with pytest.raises(InputError, match="under 60"):
            parse_angle(text)
