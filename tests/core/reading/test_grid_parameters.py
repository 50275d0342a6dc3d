import math

import pytest
from own_support import TUUSULA, TUUSULA_NEW, TUUSULA_OLD

from gauss_lambert.core import InputError
from gauss_lambert.core.reading.grid_parameters import parse_grid_parameters

A, B = 0.999993904224213, -0.000014349387763
TURN, SCALE = math.atan2(B, A), math.hypot(A, B)
SHIFT = "north=5999855.1428 east=23999836.7647"


def converted(text, east, north):
    one = parse_grid_parameters(text)
    return one["b"] + one["e"] * north + one["f"] * east, one["a"] + one["c"] * north + one["d"] * east


@pytest.mark.parametrize(
    "text",
    [
        TUUSULA,
        TUUSULA.replace(" ", ","),
        TUUSULA.replace(" ", ", "),
        TUUSULA.replace(" ", "\n"),
        TUUSULA.replace(" ", "\t"),
        TUUSULA.replace(".", ","),
        "5 999 855,1428; 23 999 836,7647; 0,999993904224213; −0,000014349387763",
        "5999855.1428 23999836.7647 0.999993904224213 -1.4349387763e-5",
        f"5999855.1428 23999836.7647 {A} {-B:.15f} {B:.15f} {A}",
        f"D = {B:.15f}\nC = {A}\nA = 5 999 855.1428\nB = 23 999 836.7647",
        f"a={A}, b={B:.15f}, N=5999855.1428, E=23999836.7647",
        f"{SHIFT} turn={math.degrees(TURN) / 0.9:.12f} gon scale={SCALE}",
        f"{SHIFT} turn={math.degrees(TURN) / 0.0009:.9f} mgon scale={(SCALE - 1) * 1e6:.7f} ppm",
        f"{SHIFT}; rotation={math.degrees(TURN):.12f}°; scale={SCALE}",
        f"{SHIFT} turn={math.degrees(TURN):.12f} degrees scale={SCALE}",
        f"{SHIFT} turn=-0°00′{-math.degrees(TURN) * 3600:.8f}″ scale={SCALE}",
        f"{SHIFT} turn={math.degrees(TURN) * 3600:.8f}″ scale={SCALE}",
        f"{SHIFT} turn={math.degrees(TURN) * 60:.10f}′ scale={SCALE}",
        f"{SHIFT} turn={math.degrees(TURN) / 0.9:.12f} grad scale={SCALE}",
        f"{SHIFT} kierto={TURN:.15f} rad mittakaava={SCALE}",
    ],
)
def test_every_form_gives_tuusulas_point(text):
    assert converted(text, *TUUSULA_OLD) == pytest.approx(TUUSULA_NEW, abs=0.0001)


def test_six_numbers_give_espoos_published_point():
    text = (
        "6599858.00747981 24499824.978235636 0.999998786628487 0.000020762261526 -0.000014784506306 0.999996546603269"
    )
    # A survey mark from the tests of pyinfraformat, which the parameters meet within 9 mm.
    assert converted(text, 31976.059, 81012.527) == pytest.approx((24531799.722, 6680871.105), abs=0.009)


def test_a_clockwise_turn_adds_to_bearings():
    assert converted("north=10 east=20 turn=100 gon", 0, 5) == pytest.approx((25, 10))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 2 3", "3 numbers"),
        ("6474000 659000 0.01 1.00002", "looks like a scale"),
        ("0.999993904 -0.0000143 5999855.1428 23999836.7647", "order"),
        ("0.99999 0.00002 6599858 -0.00001 0.99999 24499824", "order"),
        ("6599858 24499824 0.00002 0.99999 0.99999 -0.00001", "mirror"),
        ("6474000 659000 0 0", "mirror or stretch"),
        (f"{SHIFT} turn=0.25", "with its unit"),
        (f"{SHIFT} scale=-20", "positive"),
        (f"{SHIFT} north=1", "no known form"),
        (f"{SHIFT} skew=1", "skew"),
        ("6474000 659000 one 0", "one"),
        ("6474000 659000 nan 0", "nan"),
    ],
)
def test_what_can_not_be_told_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_grid_parameters(text)
