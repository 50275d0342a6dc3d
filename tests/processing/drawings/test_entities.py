"""Each kind of entity lies where PROJ puts it, as ezdxf draws it."""

import math

import ezdxf
import numpy as np
import pytest
from cad_drawings import (
    HERE,
    KINDS,
    at,
    converted,
    gap_m,
    model,
    moved,
    rendered,
    sampler,
    similarity_at,
    turn_and_scale,
)
from ezdxf.math import Matrix44, Vec3
from ezdxf.render import hatching

TURN, SCALE = turn_and_scale()
POSES = {
    "level": Matrix44(),
    "mirrored": Matrix44.y_rotate(math.pi),
    "tilted": Matrix44.x_rotate(0.6) @ Matrix44.z_rotate(2),
    "upright": Matrix44.x_rotate(math.pi / 2),
    "nearly level": Matrix44.x_rotate(0.01),
}
# ezdxf itself can't take these out of the level.
ONLY_LEVEL = {
    "dimension",
    "angle",
    "radius",
    "length of an arc",
    "multileader",
    "multileader with a block",
    "multiline",
}
ONLY_LEVEL |= {"wipeout", "image"}


@pytest.mark.parametrize("pose", POSES)
def test_every_kind_follows_to_a_millimetre(tmp_path, pose):
    document, space = model()
    kinds = [kind for kind in KINDS if pose == "level" or kind not in ONLY_LEVEL]
    for kind in kinds:
        entity = KINDS[kind](space, 0, 0)
        entity.transform(Matrix44.translate(*-HERE) @ POSES[pose] @ Matrix44.translate(*HERE))
    result = converted(document, tmp_path)
    gaps = {kind: gap_m(old, new) for kind, old, new in zip(kinds, result.old.modelspace(), result.model)}
    # Heights don't scale with the map, so a shape on a slope can't quite keep its form.
    limit = 0.003 if pose in ("tilted", "upright") else 0.0003
    assert {kind: gap for kind, gap in gaps.items() if not gap < limit} == {}
    assert not result.new.audit().has_errors
    assert "too large" not in result.warnings or pose in ("tilted", "upright")


def test_before_and_after_cover_each_other(tmp_path):
    result, middle = converted(sampler(without=["image"]), tmp_path), at(130, 75)
    box = [moved(middle) + side * Vec3(165, 110) for side in (-1, 1)]
    before, after = (
        rendered(result.old.modelspace(), box, similarity_at(middle)),
        rendered(result.new.modelspace(), box),
    )
    assert (before ^ after).sum() < 0.01 * before.sum()
    unturned = rendered(result.old.modelspace(), box, Matrix44.translate(*moved(middle) - middle))
    assert (unturned ^ after).sum() > before.sum()


def test_texts_and_blocks_take_the_turn_and_the_scale_of_their_own_place(tmp_path):
    document, space = model()
    places = at(0, 0), at(60_000, 200_000)
    document.blocks.new("MARK").add_circle((0, 0), 1)
    for place in places:
        space.add_text("A", height=2).set_placement(place)
        space.add_blockref("MARK", place)
    entities = converted(document, tmp_path).model
    for place, text, block in zip(places, entities[::2], entities[1::2]):
        turn, scale = turn_and_scale(place)
        assert (text.dxf.rotation, block.dxf.rotation) == pytest.approx((turn % 360,) * 2, abs=1e-6)
        sizes = text.dxf.height / 2, block.dxf.xscale, block.dxf.yscale, block.dxf.zscale
        assert sizes == pytest.approx((scale,) * 4, abs=1e-8)


def test_widths_scale_and_bulges_stay(tmp_path):
    document, space = model()
    points = [(*at(0, 0).vec2, 0.2, 0.6, 0.3), (*at(9, 0).vec2, 0, 0, 0)]
    space.add_lwpolyline(points)
    space.add_polyline2d(points, format="xyseb")
    light, heavy = converted(document, tmp_path).model
    for values in light[0][2:], heavy.vertices[0].format("seb"):
        assert values == pytest.approx((0.2 * SCALE, 0.6 * SCALE, 0.3), abs=1e-8)


@pytest.mark.parametrize(("radius", "sweep"), [(3000, 80), (2_000_000, 0.001)])
def test_a_large_arc_still_meets_its_lines_and_its_miss_is_told(tmp_path, radius, sweep):
    document, space = model()
    arc = space.add_arc(at(-radius, 0), radius, 0, sweep)
    space.add_line(arc.start_point, arc.end_point)
    result = converted(document, tmp_path)
    new, line = result.model
    assert max(new.start_point.distance(line.dxf.start), new.end_point.distance(line.dxf.end)) < 1e-5
    assert line.dxf.end.distance(moved(arc.end_point)) < 1e-4
    miss = moved(*arc.vertices([sweep / 2])).distance(*new.vertices([new.dxf.start_angle + sweep / 2]))
    assert (
        (f"ARC (1), LINE (1). A part of one is up to {miss:.4f} m off" in result.warnings)
        == (radius == 3000)
        == (miss > 0.001)
    )


def test_the_miss_of_a_large_circle_a_long_bulge_and_a_large_image_is_told(tmp_path):
    document, space = model()
    space.add_circle(HERE, 2000)
    space.add_lwpolyline([(*at(0, 0).vec2, 1), (*at(3000, 0).vec2, 0)], "xyb")
    space.add_lwpolyline([(*at(0, 0).vec2, 0), (*at(300, 0).vec2, 1)], "xyb")
    space.add_image(document.add_image_def("a.png", (100, 100)), HERE, (3000, 3000))
    assert "3 in all: CIRCLE (1), LWPOLYLINE (1), IMAGE (1)" in converted(document, tmp_path).warnings


@pytest.mark.parametrize("kind", ["LINE", "LWPOLYLINE", "POLYLINE", "HATCH"])
def test_a_long_straight_side_leaves_a_point_that_lay_on_it_and_that_is_told(tmp_path, kind):
    document, space = model()
    ends = at(0, 0).vec2, at(0, 3000).vec2
    {
        "LINE": lambda: space.add_line(*ends),
        "LWPOLYLINE": lambda: space.add_lwpolyline(ends),
        "POLYLINE": lambda: space.add_polyline3d(ends),
        "HATCH": lambda: space.add_hatch().paths.add_edge_path().add_line(*ends),
    }[kind]()
    space.add_line(at(0, 0), at(0, 500))
    space.add_line((0, 0), HERE)
    start, middle, end = (moved(at(0, north)) for north in (0, 1500, 3000))
    miss = abs((end - start).normalize().cross(middle - start).z)
    assert f"1 in all: {kind} (1). A part of one is up to {miss:.4f} m off" in converted(document, tmp_path).warnings


def test_a_mirrored_paragraph_with_an_angle_turns_with_the_map(tmp_path):
    document, space = model()
    old = space.add_mtext("Oja", {"insert": HERE, "rotation": 20, "extrusion": (0, 0, -1)})
    (new,) = converted(document, tmp_path).model
    assert new.get_text_direction().angle_deg == pytest.approx(old.get_text_direction().angle_deg + TURN, abs=1e-5)


def test_a_centred_text_without_its_second_point_turns(tmp_path):
    document, space = model()
    space.add_text("A", dxfattribs={"insert": HERE, "halign": 1, "align_point": (0, 0)})
    result = converted(document, tmp_path)
    assert result.model[0].dxf.rotation == pytest.approx(TURN % 360, abs=1e-5)
    assert "far from the rest" not in result.warnings


def test_a_dimensions_new_angle_is_where_autocad_writes_it(tmp_path):
    document, space = model()
    KINDS["length of an arc"](space, 0, 0)
    converted(document, tmp_path)
    common = (tmp_path / "new.dxf").read_text(encoding="utf-8").split("AcDbDimension\n")[1].split("\n100\n")[0]
    codes = [int(code) for code in common.splitlines()[::2]]
    assert codes.index(51) > max(codes.index(70), codes.index(71))


def test_old_coordinates_in_any_data_or_text_are_told(tmp_path):
    document, space = model()
    space.add_polyline3d([at(0, 0, 1), at(5, 5, 2)])[1].set_xdata("ACAD", [(1010, HERE)])
    space.add_line(at(0, 0), at(5, 5)).set_xdata("ACAD", [(1010, HERE)])
    KINDS["hatch"](space, 0, 0).set_xdata("ACAD", [(1010, HERE)])
    space.new_entity("TOLERANCE", {"insert": HERE, "content": "X=6822101"})
    KINDS["length of an arc"](space, 0, 0).dxf.text = "X=6822102"
    warnings = converted(document, tmp_path).warnings
    assert "hold old coordinates are not changed, 2 in all: VERTEX (1), LINE (1)." in warnings
    assert "2 in all. For example: 'X=6822101', 'X=6822102'." in warnings


def test_a_hatchs_lines_seeds_and_origin_stay_in_their_places(tmp_path):
    document, space = model()
    old = KINDS["hatch"](space, 0, 0)
    # With an origin thousands of kilometres away, ezdxf's own lines are centimetres off.
    old.set_pattern_definition([[40, at(-300, -200).vec2, (-1, 1), [2, -1]]])
    old.set_seed_points([at(9, 3).xyz[:2]])
    old.set_xdata("ACAD", [(1010, at(1, 1))])
    space.add_hatch().paths.add_polyline_path([at(0, 0).vec2, at(5, 0).vec2, at(0, 5).vec2])
    space[-1].set_gradient(rotation=20)
    new, gradient = converted(document, tmp_path).model
    before, after = (
        np.array([(*a, *b) for a, b in hatching.hatch_entity(one, jiggle_origin=False)]) for one in (old, new)
    )
    assert len(before) == len(after) > 20
    assert max(moved(one[:3]).distance(other[:3]) for one, other in zip(before, after)) < 0.002
    assert moved(at(9, 3)).distance(new.seeds[0]) < 1e-4
    assert moved(at(1, 1)).distance(new.get_xdata("ACAD")[0].value) < 1e-4
    assert (new.dxf.pattern_angle, gradient.gradient.rotation) == pytest.approx((10 + TURN, 20 + TURN), abs=1e-5)


def test_an_mpolygon_with_an_offset(tmp_path):
    document, space = model()
    space.add_mpolygon(dxfattribs={"offset_vector": HERE}).paths.add_polyline_path([(0, 0), (50, 0), (0, 50)])
    (new,) = converted(document, tmp_path).model
    assert moved(at(50, 0)).distance(new.dxf.offset_vector + Vec3(new.paths[0].vertices[1][:2])) < 1e-4


def test_endless_lines_tolerances_and_shapes_turn(tmp_path):
    document, space = model()
    space.add_xline(HERE, (1, 0))
    space.add_ray(HERE, (1, 0))
    space.new_entity("TOLERANCE", {"insert": HERE, "content": "0.1"})
    space.add_shape("S", HERE, 2)
    xline, ray, tolerance, shape = converted(document, tmp_path).model
    for point in xline.dxf.start, ray.dxf.start, tolerance.dxf.insert, shape.dxf.insert:
        assert point.distance(moved(HERE)) < 1e-4
    for direction in xline.dxf.unit_vector, ray.dxf.unit_vector, tolerance.dxf.x_axis_vector:
        assert direction.isclose(Vec3.from_deg_angle(TURN), abs_tol=1e-8)
    assert (shape.dxf.rotation, shape.dxf.size) == pytest.approx((TURN, 2 * SCALE))


def test_texts_of_several_columns_and_attributes_of_several_lines(tmp_path):
    document, space = model()
    space.add_mtext_static_columns(["one", "two"], 20, 2, 10, {"insert": HERE})
    attribute = KINDS["block with an attribute"](space, 0, 0).attribs[0]
    attribute.embed_mtext(space.add_mtext("a\nb", {"insert": at(5, 1), "char_height": 2}))
    result = converted(document, tmp_path)
    text = result.model[1].attribs[0].virtual_mtext_entity()
    assert text.dxf.insert.distance(moved(at(5, 1))) < 1e-4
    assert text.get_rotation() == pytest.approx(TURN, abs=1e-5)
    assert "2489300" not in (tmp_path / "new.dxf").read_text(encoding="utf-8")


def test_the_columns_of_an_older_version_scale_too(tmp_path):
    document = ezdxf.new("R2010")
    document.modelspace().add_mtext_static_columns(["one", "two"], 20, 2, 10, {"insert": HERE})
    assert converted(document, tmp_path).model[0].columns.width == pytest.approx(20 * SCALE)


def test_a_dimension_measures_the_same_line_and_its_text_is_told(tmp_path):
    document, space = model()
    KINDS["dimension"](space, 0, 0)
    space.add_ordinate_x_dim(at(5, 5), (0, 9), override={"dimlfac": 1}).render()
    result = converted(document, tmp_path)
    linear, ordinate = result.model
    assert linear.get_measurement() == pytest.approx(20 * SCALE, abs=1e-6)
    assert linear.dxf.text_midpoint.distance(moved(space[0].dxf.text_midpoint)) < 1e-4
    assert ordinate.get_measurement().distance(moved(at(5, 5))) < 1e-4
    assert f"Dimensions keep their texts, 2 in all. Lengths are now {SCALE:.6g}" in result.warnings
    assert "old coordinates are not changed, 1 in all. For example: '2489305'" in result.warnings
    assert "converted, 2 in all: DIMENSION (2)." in result.log


def test_two_dimensions_that_share_a_block(tmp_path):
    document, space = model()
    first = KINDS["dimension"](space, 0, 0)
    given = first.dxfattribs(drop={"handle", "owner"})
    points = {name: given[name] + Vec3(40, 30) for name in ("defpoint", "defpoint2", "defpoint3", "text_midpoint")}
    space.new_entity("DIMENSION", {**given, **points, "insert": (40, 30)})
    result = converted(document, tmp_path)
    assert max(map(gap_m, result.old.modelspace(), result.model)) < 0.0003


def test_extended_data_follows_only_where_the_format_says_so(tmp_path):
    document, space = model()
    document.appids.add("KAIVOT")
    data = [
        (1000, "K1"),
        (1010, HERE),
        (1011, at(5, 5)),
        (1012, (10, 0, 0)),
        (1013, (1, 0, 0)),
        (1040, 2.0),
        (1041, 2.0),
    ]
    space.add_point(HERE).set_xdata("KAIVOT", data)
    result = converted(document, tmp_path)
    name, plain, place, offset, direction, number, length = (tag.value for tag in result.model[0].get_xdata("KAIVOT"))
    assert (name, plain, number, length) == ("K1", HERE, 2, pytest.approx(2 * SCALE))
    assert moved(at(5, 5)).distance(place) < 1e-4
    assert Vec3.from_deg_angle(TURN, 10 * SCALE).distance(offset) < 1e-6
    assert Vec3.from_deg_angle(TURN).distance(direction) < 1e-7
    assert "hold old coordinates are not changed, 1 in all: POINT (1)" in result.warnings
