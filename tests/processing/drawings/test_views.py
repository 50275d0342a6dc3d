"""The extents, the saved views and the sheets."""

import math

import ezdxf
import pytest
from cad_drawings import HERE, at, converted, moved, rendered, sampler, turn_and_scale
from ezdxf.math import OCS, Vec3

TURN, SCALE = turn_and_scale()


def plan(version="R2018"):
    document = ezdxf.new(version, units=6)
    document.modelspace().add_line(at(0, 0), at(200, 100))
    return document


def on_paper(viewport, point):
    """By the DXF Reference: from the target, along the axes of the direction, twisted, and from the view's centre."""
    view = viewport.dxf
    seen = OCS(view.view_direction_vector).from_wcs(point - view.view_target_point).vec2
    offset = seen.rotate(math.radians(view.view_twist_angle)) - Vec3(view.view_center_point).vec2
    return Vec3(view.center).vec2 + offset * view.height / view.view_height


def test_a_sheet_looks_as_it_did(tmp_path):
    result = converted(sampler(without=["image"]), tmp_path)
    before, after = (rendered(document.layout(), [(-5, -5), (335, 225)]) for document in (result.old, result.new))
    assert before[100:-100, 100:-100].sum() > 10_000
    assert (before ^ after).sum() < 0.01 * before.sum()


@pytest.mark.parametrize("target", [Vec3(), at(30, 10)], ids=["no target", "target"])
@pytest.mark.parametrize(("twist", "direction"), [(0, (0, 0, 1)), (35, (0, 0, 1)), (0, (1, -2, 1))])
def test_a_viewport_shows_each_point_where_it_did(tmp_path, target, twist, direction):
    document = plan()
    centre = OCS(direction).from_wcs(at(60, 40) - target).vec2.rotate(math.radians(twist))
    given = {"view_target_point": target, "view_twist_angle": twist, "view_direction_vector": direction}
    old = document.layout().add_viewport((100, 80), (180, 120), centre, 120, dxfattribs=given)
    old.dxf.id = 2
    new = converted(document, tmp_path).new.layout().query("VIEWPORT")[-1]
    for point in at(0, 0), at(100, 70):
        assert on_paper(old, point).distance(on_paper(new, moved(point))) < (0.001 if direction[0] == 0 else 0.02)


def test_a_viewport_of_r12_whose_view_is_extended_data(tmp_path):
    document = plan("R12")
    document.layout().add_viewport((100, 80), (180, 120), HERE.vec2, 120).dxf.id = 2
    converted(document, tmp_path)
    lines = (tmp_path / "new.dxf").read_text(encoding="cp1252").rpartition("MVIEW")[2].split()
    twist, height, *centre = [float(value) for code, value in zip(lines[::2], lines[1::2]) if code == "1040"][:4]
    assert (twist, height) == pytest.approx((-TURN % 360, 120 * SCALE))
    assert Vec3(centre).rotate_deg(-twist).distance(moved(HERE)) < 1e-4


def test_all_on_paper_stays_in_every_layout(tmp_path):
    document = plan()
    for layout in document.layout(), document.layouts.new("Second"):
        layout.page_setup()
        layout.add_text("Title").set_placement((10, 10))
        layout.add_point(HERE)
        layout.add_viewport((100, 80), (180, 120), HERE.vec2, 120)
    result = converted(document, tmp_path)
    for name in "Layout1", "Second":
        old, new = ([one.dxfattribs() for one in each.layout(name)] for each in (result.old, result.new))
        assert (len(new), new[:3]) == (4, old[:3])
        assert on_paper(result.new.layout(name)[-1], moved(HERE)).distance(Vec3(100, 80).vec2) < 1e-4


def test_the_extents_the_limits_and_the_base_point(tmp_path):
    document = plan()
    document.modelspace().reset_extents(at(0, 0), at(200, 100))
    document.modelspace().reset_limits(at(0, 0).vec2, at(200, 100).vec2)
    document.header["$INSBASE"] = at(5, 5)
    new = converted(document, tmp_path).new
    header, layout = new.header, new.modelspace().dxf
    for low, high in (header["$EXTMIN"], header["$EXTMAX"]), (layout.extmin, layout.extmax):
        assert max(moved(at(0, 0)).distance(low), moved(at(200, 100)).distance(high)) < 1e-4
    corners = [moved(at(east, north)) for east in (0, 200) for north in (0, 100)]
    for low, high in (header["$LIMMIN"], header["$LIMMAX"]), (layout.limmin, layout.limmax):
        assert (low[1], high[0]) == pytest.approx(
            (min(one.y for one in corners), max(one.x for one in corners)), abs=1e-4
        )
    assert moved(at(5, 5)).distance(header["$INSBASE"]) < 1e-4


def test_an_ordinates_origin_and_a_map_blocks_insertion_are_no_strays_and_not_in_the_extents(tmp_path):
    document = plan()
    document.modelspace().add_ordinate_x_dim(at(50, 50), (0, 9)).render()
    document.blocks.new("MAP").add_line(at(0, 0), at(4000, 4000))
    document.modelspace().add_blockref("MAP", (0, 0))
    result = converted(document, tmp_path)
    assert moved(HERE).distance(result.new.header["$EXTMIN"]) < 1e-4
    assert "far from the rest" not in result.warnings


def test_saved_views_keep_north_up_unless_they_were_twisted(tmp_path):
    document = plan()
    document.set_modelspace_vport(300, at(50, 50).vec2)
    document.views.add("Road", dxfattribs={"target": HERE, "center": (0, 0), "view_twist": 30, "direction": (0, 0, 1)})
    document.views.add("Paper", dxfattribs={"center": HERE.vec2, "flags": 1})
    new = converted(document, tmp_path).new
    saved, road = new.viewports.get("*Active")[0].dxf, new.views.get("Road").dxf
    assert moved(at(50, 50)).distance(saved.center) < 1e-4
    assert (saved.view_twist, saved.height) == pytest.approx((0, 300 * SCALE))
    assert (moved(HERE).distance(road.target), Vec3(road.center).magnitude) == pytest.approx((0, 0), abs=1e-4)
    assert road.view_twist == pytest.approx(30 - TURN)
    assert Vec3(new.views.get("Paper").dxf.center) == HERE


def test_a_users_axes_follow_and_the_worlds_stay(tmp_path):
    document = plan()
    document.ucs.add("House", dxfattribs={"origin": HERE, "xaxis": (0, 1, 0), "yaxis": (-1, 0, 0)})
    result = converted(document, tmp_path)
    house = result.new.ucs.get("House").dxf
    assert moved(HERE).distance(house.origin) < 1e-4
    assert (house.xaxis.angle_deg, house.xaxis.dot(house.yaxis)) == pytest.approx((90 + TURN, 0))
    for name in "$UCSORG", "$UCSXDIR", "$INSBASE", "$LIMMAX":
        assert result.new.header[name] == result.old.header[name]


def test_a_geographic_location_moves_and_is_told(tmp_path):
    document = plan()
    document.modelspace().new_geodata({"design_point": HERE, "reference_point": (23.8, 61.5)})
    result = converted(document, tmp_path)
    location = result.new.modelspace().get_geodata().dxf
    assert moved(HERE).distance(location.design_point) < 1e-4
    assert location.reference_point == Vec3(23.8, 61.5)
    assert "(GEODATA) still names the old system" in result.warnings
