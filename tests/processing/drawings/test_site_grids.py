"""A site's own grid, where 0, 0 is a real place, and where the turn and the scale are large."""

import math

import pytest
from cad_drawings import HERE, KINDS, converted, model
from ezdxf.enums import TextEntityAlignment
from ezdxf.math import Matrix44, Vec3
from own_support import ControlPoint, fitted_system, get_system, save_system

TO_MAP = Matrix44.z_rotate(math.radians(40)) @ Matrix44.scale(1.2, 1.2, 1) @ Matrix44.translate(659_000, 6_474_000, 0)
SQUARE = (0, 0), (200, 0), (200, 200), (0, 200)


def site(corners=SQUARE, to_map=TO_MAP.transform, fit="similarity"):
    points = [ControlPoint(f"P{x}_{y}", y, x, to_map((x, y)).y, to_map((x, y)).x) for x, y in corners]
    own = fitted_system("Site", points, fit, get_system("L-EST97"), None, 0.0)
    save_system(own)
    return {"SOURCE": own.system.name, "TARGET": "L-EST97"}


def test_points_at_exactly_the_origin_move(tmp_path, own_folder):
    document, space = model()
    space.add_text("Tie").set_placement((0, 0), (15, 0), TextEntityAlignment.FIT)
    space.add_ordinate_x_dim((30, 20), (0, 10)).render()
    space.add_point((5, 5)).set_xdata("ACAD", [(1011, (0, 0, 0))])
    document.ucs.add("Turned", dxfattribs={"xaxis": (0, 1, 0), "yaxis": (-1, 0, 0)})
    result = converted(document, tmp_path, **site())
    text, ordinate, point = result.model
    origins = text.dxf.insert, ordinate.dxf.defpoint, point.get_xdata("ACAD")[0].value
    for origin in *origins, result.new.ucs.get("Turned").dxf.origin:
        assert TO_MAP.origin.distance(origin) < 1e-4
    assert ordinate.dxf.horizontal_direction == pytest.approx(-40)


def test_the_extended_data_of_a_mirrored_entity_turns_with_the_world(tmp_path, own_folder):
    document, space = model()
    space.add_circle((-5, 5), 2, {"extrusion": (0, 0, -1)}).set_xdata("ACAD", [(1012, (10, 0, 0)), (1013, (1, 0, 0))])
    offset, direction = converted(document, tmp_path, **site()).model[0].get_xdata("ACAD")
    assert Vec3.from_deg_angle(40, 12).distance(offset.value) < 1e-6
    assert Vec3.from_deg_angle(40).distance(direction.value) < 1e-6


@pytest.mark.parametrize("start", [0, 245, 247], ids=["whole", "cut in the number", "cut after H"])
def test_heights_inside_a_paragraph_scale(tmp_path, own_folder, start):
    document, space = model()
    space.add_mtext("a" * start + r"{\H10.5;b\H2.5x;c}\\H10;", {"insert": (5, 5)})
    assert converted(document, tmp_path, **site()).model[0].text == "a" * start + r"{\H12.6;b\H2.5x;c}\\H10;"


@pytest.mark.parametrize("kind", ["multileader", "multileader with a block"])
def test_a_multileaders_sizes_scale(tmp_path, own_folder, kind):
    def sizes(leader):
        context, settings = leader.context, leader.dxf
        parts = context.scale, context.arrow_head_size, context.leaders[0].dogleg_length
        block = (*context.block.scale, *settings.block_scale_vector) if context.block else ()
        return *parts, *block, settings.scale, settings.dogleg_length, settings.arrow_head_size

    document, space = model()
    KINDS[kind](space, 0, 0).translate(*-HERE)
    result = converted(document, tmp_path, **site())
    assert sizes(result.model[0]) == pytest.approx([1.2 * size for size in sizes(result.old.modelspace()[0])])


def test_a_viewport_whose_view_equals_its_frame(tmp_path, own_folder):
    document, space = model()
    space.add_line((0, 0), (200, 140))
    document.layout().add_viewport((100, 70), (200, 140), (100, 70), 140).dxf.id = 2
    view = converted(document, tmp_path, **site()).new.layout().query("VIEWPORT")[-1].dxf
    assert Vec3(view.view_center_point).rotate_deg(-view.view_twist_angle).distance(TO_MAP.transform((100, 70))) < 1e-4


def test_an_images_size_in_pixels_is_no_coordinate(tmp_path, own_folder):
    document, space = model()
    space.add_image(document.add_image_def("a.png", (800, 600)), (10, 10), (80, 60))
    assert "old coordinates" not in converted(document, tmp_path, **site()).warnings


@pytest.mark.parametrize("east", [300, 5000, 50_000])
def test_a_drawing_beyond_the_control_points_is_converted_with_a_warning(tmp_path, own_folder, east):
    document, space = model()
    space.add_line((east, 20), (east + 60, 60))
    result = converted(document, tmp_path, **site())
    assert result.model[0].dxf.start.distance(TO_MAP.transform((east, 20))) < 1e-3
    assert "beyond the control points" in result.warnings
    assert ("seems to be in millimetres" in result.warnings) == (east == 50_000)


@pytest.mark.parametrize("uses", [1, 2])
def test_a_bump_in_the_triangles_inside_a_block(tmp_path, own_folder, uses):
    def to_map(point):
        return Vec3(659_000 + 0.05 * (point == (500, 200)), 6_474_000) + point

    lattice = [(x, y) for x in range(0, 701, 100) for y in range(0, 701, 100)]
    inner = [point for point in lattice if min(point) > 0 and max(point) < 700]
    document, space = model()
    block = document.blocks.new("MAP", base_point=(150, 150))
    for point in inner:
        block.add_point(point)
    for _ in range(uses):
        space.add_blockref("MAP", (150, 150))
    result = converted(document, tmp_path, **site(lattice, to_map, "triangles"))
    miss = max(to_map(old).distance(new.dxf.location) for old, new in zip(inner, result.model[0].virtual_entities()))
    assert miss < 1e-4 if uses == 1 else f"INSERT (2). A part of one is up to {miss:.3f} m off" in result.warnings
