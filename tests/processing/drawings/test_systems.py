"""Own systems, degrees, and drawings that are not where they should be."""

import pytest
from cad_drawings import HERE, KINDS, at, converted, gap_m, heights, model, moved, saved
from ezdxf.math import Matrix44, Vec3
from own_support import Town

from support import between_crs, refusal

IN_TOWN = Vec3(50_000, 30_000) - HERE


@pytest.mark.parametrize(
    ("fit", "town"),
    [("similarity", Town()), ("affine", Town(shear=1e-5)), ("triangles", Town(shear=1e-5))],
    ids=["similarity", "affine", "triangles"],
)
def test_an_own_system_with_a_height_shift(tmp_path, own_folder, fit, town):
    own, (document, space) = town.saved(model=fit, height_shift_m=0.25), model()
    for kind in "line", "arc", "text", "stretched block", "hatch":
        KINDS[kind](space, 0, 0).translate(*IN_TOWN)
    result = converted(document, tmp_path, SOURCE=own.system.name, TARGET="L-EST97")
    assert heights(result.model[0]) == pytest.approx([1.25, 2.25])
    assert max(gap_m(old, new, town) for old, new in zip(result.old.modelspace()[1:], result.model[1:])) < 0.0005
    back = converted(result.new, tmp_path, SOURCE="L-EST97", TARGET=own.system.name)
    assert max(gap_m(old, new, lambda *same: same) for old, new in zip(space, back.model)) < 0.0005


def test_an_own_system_in_feet(tmp_path, own_folder):
    town, (document, space) = Town(scale=0.3048), model()
    document.units = 2
    for kind in "arc", "text", "array of blocks", "light polyline":
        KINDS[kind](space, 0, 0).translate(*IN_TOWN)
    result = converted(document, tmp_path, SOURCE=town.saved().system.name, TARGET="L-EST97")
    assert max(gap_m(old, new, town) for old, new in zip(space, result.model)) < 0.0003
    assert result.new.units == 6
    assert "The unit changes: lengths are now 0.3048 times" in result.warnings


def test_a_circle_that_an_own_system_would_stretch_is_told(tmp_path, own_folder):
    document, space = model()
    space.add_circle((50_000, 30_000), 100)
    name = Town(shear=2e-4).saved(model="affine").system.name
    assert (
        "CIRCLE (1). A part of one is up to 0.010 m off"
        in converted(document, tmp_path, SOURCE=name, TARGET="L-EST97").warnings
    )


def test_a_drawing_in_degrees(tmp_path):
    document, space = model()
    space.add_lwpolyline([(24.7, 59.4), (26.7, 58.4)])
    space.add_circle((24.7, 59.4), 0.0001)
    result = converted(document, tmp_path, SOURCE="ETRS89", TARGET="L-EST97")
    assert gap_m(space[0], result.model[0], lambda *point: between_crs(4258, 3301, *point)) < 1e-4
    assert "2 in all: LWPOLYLINE (1), CIRCLE (1)" in result.warnings


@pytest.mark.parametrize("allow", [False, True])
def test_strays_at_the_origin_stay_and_are_counted(tmp_path, allow):
    document, space = model()
    space.add_text("Legend").set_placement((10, 5))
    space.add_point((0, 0))
    space.add_line((0, 0), HERE)
    result = converted(document, tmp_path, ALLOW_OUTSIDE=allow)
    assert [one.dxfattribs() for one in result.model[:2]] == [one.dxfattribs() for one in result.old.modelspace()[:2]]
    assert (result.model[2].dxf.start, result.model[2].dxf.end.distance(moved(HERE)) < 1e-4) == (Vec3(), True)
    assert "3 in all: TEXT (1), POINT (1), LINE (1). Those points keep their numbers" in result.warnings


SWAP = Matrix44.ucs(Vec3(0, 1), Vec3(1, 0), Vec3(0, 0, 1))


@pytest.mark.parametrize(
    ("matrix", "words"),
    [
        (Matrix44.scale(1000), ["millimetres"]),
        (SWAP, ["swapped"]),
        (SWAP @ Matrix44.scale(1000), ["millimetres", "swapped"]),
        (Matrix44.translate(1_000_000, 0, 0), []),
    ],
)
def test_millimetres_swapped_axes_and_a_wrong_system_are_told(tmp_path, matrix, words):
    document, space = model()
    space.add_point((0, 0))
    for kind in "line", "face":
        KINDS[kind](space, 0, 0).transform(matrix)
    given = {"INPUT": str(saved(document, tmp_path)), "SOURCE": "KKJ2", "TARGET": "ETRS-TM35FIN"}
    message = refusal("convertdrawing", **given)
    assert [word for word in ("millimetres", "swapped") if word in message] == words
    assert ("ALLOW_OUTSIDE" in message, "YKJ" in message, "local grid" in message) == (not words, not words, False)


def test_small_numbers_may_be_a_local_grid(tmp_path):
    document, space = model()
    space.add_point((2010, 5010))
    given = {"INPUT": str(saved(document, tmp_path)), "SOURCE": "Pulkovo1942-zone5", "TARGET": "L-EST97"}
    assert "'Fit a local grid'" in refusal("convertdrawing", **given)


def test_a_house_that_says_it_is_in_millimetres_gets_both_its_sizes(tmp_path):
    document, space = model()
    document.units = 4
    space.add_line((0, 0), (24_000, 12_000))
    space.add_text("Maja 24 x 12 m, 8x6").set_placement((2000, 6000))
    warnings = " ".join(converted(document, tmp_path, SOURCE="Gauss-Lambert-North", TARGET="L-EST97").warnings.split())
    assert "it is 24 000.0 m across. If it should be 24.000 m across, the result is wrong." in warnings
    assert ("use SCALE" in warnings, "old coordinates" in warnings) == (True, False)


def test_systems_that_are_named_in_a_sentence_are_told(tmp_path):
    document, space = model()
    for text in r"Kõrgused Balti\~1977 süsteemis", "Koordinaadid 1942. a süsteemis, mõõdetud suvel", "Balti jaam 1942":
        space.add_mtext(text, {"insert": (5484000, 6473000)})
    given = {"SOURCE": "Pulkovo1942-zone5", "TARGET": "L-EST97", "SOURCE_HEIGHT": "BK77", "TARGET_HEIGHT": "EH2000"}
    told = "2 in all. For example: 'Kõrgused Balti 1977 süsteemis', 'Koordinaadid 1942. a süsteemis, mõõdetud…'."
    assert told in converted(document, tmp_path, **given).warnings


def test_an_own_system_in_millimetres_is_told(tmp_path, own_folder):
    document, space = model()
    space.add_line((50_000_000, 30_000_000), (50_100_000, 30_000_000))
    given = {"INPUT": str(saved(document, tmp_path)), "SOURCE": Town().saved().system.name, "TARGET": "L-EST97"}
    assert "in millimetres" in refusal("convertdrawing", **given)


def test_a_templates_millimetres_are_only_mentioned(tmp_path):
    document, space = model()
    document.units = 4
    space.add_point(HERE)
    result = converted(document, tmp_path)
    assert ("unit is the millimetre" in result.log, "millimetre" in result.warnings) == (True, False)


def test_a_drawing_abroad_is_converted_when_that_is_allowed(tmp_path):
    document, space = model()
    space.add_point(at(0, -700_000))
    result = converted(document, tmp_path, ALLOW_OUTSIDE=True)
    assert result.model[0].dxf.location.distance(moved(at(0, -700_000))) < 1e-4
    assert "outside Finland" in result.warnings


def test_texts_with_old_coordinates_or_the_old_systems_name_are_counted(tmp_path):
    document, space = model()
    for text in "X=6822150.12", "2 489 300", "Puh. 0401234567", "1234", "837-123-45-6":
        space.add_text(text).set_placement(HERE)
    space.add_mtext(r"{\C1;P 6822100,5}\PI 2489300,5", {"insert": HERE})
    for text in "6822000", "Koordinaatisto KKJ2", "ETRS-TM35FIN":
        document.layout().add_text(text)
    warnings = converted(document, tmp_path).warnings
    assert "4 in all. For example: 'X=6822150.12', '2 489 300', 'P 6822100,5 I 2489300,5'." in warnings
    assert "name the old system are not changed, 1 in all. For example: 'Koordinaatisto KKJ2'." in warnings
