"""Blocks that are whole maps, and what a drawing only refers to."""

import ezdxf
import pytest
from cad_drawings import HERE, KINDS, at, converted, gap_m, model, moved, turn_and_scale
from ezdxf import xclip
from ezdxf.math import Vec3


def map_block(document, name="MAP"):
    block = document.blocks.new(name)
    for index, kind in enumerate(["line", "arc", "text", "stretched block", "hatch"]):
        KINDS[kind](block, 2000 * index, 1500 * index)
    return block


def gap_of(result):
    return max(map(gap_m, result.old.modelspace(), result.model))


def test_a_map_in_a_block_at_the_origin_is_converted_entity_by_entity(tmp_path):
    document = ezdxf.new(units=6)
    map_block(document)
    document.blocks.new("OUTER").add_blockref("MAP", (0, 0))
    document.modelspace().add_blockref("OUTER", (0, 0))
    result = converted(document, tmp_path)
    assert gap_of(result) < 0.0003
    assert (result.model[0].dxf.insert, result.model[0].dxf.rotation, "in all" in result.warnings) == (Vec3(), 0, False)
    assert [one.dxfattribs() for one in result.new.blocks["MARK"]] == [
        one.dxfattribs() for one in result.old.blocks["MARK"]
    ]


@pytest.mark.parametrize(
    "placing",
    [
        {"rotation": 30},
        {"xscale": 0.001, "yscale": 0.001, "zscale": 0.001},
        {"xscale": -1, "rotation": 100},
        {"extrusion": (0, 0, -1)},
    ],
    ids=str,
)
def test_a_large_block_that_is_inserted_on_the_map(tmp_path, placing):
    document = ezdxf.new(units=6)
    block, insert = map_block(document), document.modelspace().add_blockref("MAP", (0, 0), placing)
    insert.dxf.insert = insert.ocs().from_wcs(at(-500, 0))
    back = insert.matrix44()
    back.inverse()
    for entity in block:
        entity.transform(back)
    result = converted(document, tmp_path)
    (new,) = result.model
    assert gap_of(result) < 0.0003
    assert new.ocs().to_wcs(new.dxf.insert).distance(moved(at(-500, 0))) < 1e-4
    assert "too large" not in result.warnings


def test_a_map_that_is_inserted_twice_moves_as_one_piece_and_its_miss_is_told(tmp_path):
    document = ezdxf.new(units=6)
    map_block(document)
    for _ in range(2):
        document.modelspace().add_blockref("MAP", (0, 0))
    result = converted(document, tmp_path)
    assert 0.01 < gap_of(result) < 0.2
    assert f"2 in all: INSERT (2). A part of one is up to {gap_of(result):.3f} m off" in result.warnings
    assert "far from the rest" not in result.warnings


def test_a_clipped_block_shows_the_same_piece(tmp_path):
    document = ezdxf.new(units=6)
    map_block(document)
    inserts = document.modelspace().add_blockref("MAP", (0, 0)), KINDS["stretched block"](document.modelspace(), 0, 0)
    for insert in inserts:
        xclip.XClip(insert).set_wcs_clipping_path([at(-5, -5).vec2, at(90, -5).vec2, at(0, 70).vec2])
    for new in converted(document, tmp_path).model:
        corners = xclip.XClip(new).get_wcs_clipping_path().vertices
        for corner in at(-5, -5), at(90, -5), at(0, 70):
            assert min(moved(corner).distance(one) for one in corners) < 0.0003


def test_external_references_are_named_and_only_those_on_the_map_move(tmp_path):
    document = ezdxf.new(units=6)
    space = document.modelspace()
    for name, place in ("Pohjakartta", (0, 0)), ("Talo", HERE):
        document.add_xref_def(f"{name}.dwg", name)
        space.add_blockref(name, place)
    space.add_underlay(document.add_underlay_def("plan.pdf", "pdf", "1"), HERE, (2, 2, 2))
    result = converted(document, tmp_path)
    base, house, underlay = result.model
    assert base.dxfattribs() == result.old.modelspace()[0].dxfattribs()
    turn, scale = turn_and_scale()
    assert max(one.dxf.insert.distance(moved(HERE)) for one in (house, underlay)) < 1e-4
    assert (underlay.dxf.rotation, underlay.dxf.scale_x) == pytest.approx((turn % 360, 2 * scale))
    assert "not converted, 2 in all: Pohjakartta (1), Talo (1)." in result.warnings
    assert "Underlays, whose files are not converted, 1 in all: PDFUNDERLAY (1)." in result.warnings


def test_an_underlay_at_the_origin_is_to_be_placed_anew(tmp_path):
    document, space = model()
    space.add_point(HERE)
    space.add_underlay(document.add_underlay_def("plan.pdf", "pdf", "1"), (0, 0))
    warnings = converted(document, tmp_path).warnings
    assert ("place the underlay anew" in warnings, "convert its file" in warnings) == (True, False)


def test_the_clip_of_a_reference_at_the_origin_follows(tmp_path):
    document, space = model()
    space.add_point(HERE)
    document.add_xref_def("base.dwg", "BASE")
    corners = at(0, 0), at(90, 0), at(0, 70)
    xclip.XClip(space.add_blockref("BASE", (0, 0))).set_wcs_clipping_path([one.vec2 for one in corners])
    new = xclip.XClip(converted(document, tmp_path).model[1]).get_wcs_clipping_path().vertices
    assert max(min(moved(corner).distance(one) for one in new) for corner in corners) < 0.0003


@pytest.mark.parametrize("place", [Vec3(), HERE], ids=["stays", "moves"])
def test_what_a_block_holds_and_cannot_be_converted_is_named(tmp_path, place):
    document, space = model()
    space.add_point(HERE)
    document.add_xref_def("base.dwg", "BASE")
    document.blocks.new("INNER").add_blockref("BASE", (0, 0))
    for name in "OUTER", "UNUSED":
        document.blocks.new(name).add_blockref("INNER", (0, 0))
        document.blocks[name].add_3dsolid().sab = bytes(20)
    space.add_blockref("OUTER", place)
    warnings = converted(document, tmp_path).warnings
    assert "Blocks hold things that can't be converted, 2 in all: 3DSOLID (1), BASE (1)." in warnings


def test_a_map_block_with_more_strays_than_map(tmp_path):
    document, space = model()
    block = document.blocks.new("MAP")
    for point in HERE, (9e6, 9e6), *((east, 0) for east in range(9)):
        block.add_point(point)
    space.add_blockref("MAP", (0, 0))
    assert next(converted(document, tmp_path).model[0].virtual_entities()).dxf.location.distance(moved(HERE)) < 1e-4


def test_rounding_noise_is_taken_as_zero(tmp_path):
    document, space = model()
    map_block(document)
    space.add_blockref("MAP", (1e-12, 0), {"extrusion": (1e-16, 0, 1)})
    document.blocks.new("FLAT").add_line((0, 0, 1e-15), (1, 1, 0))
    space.add_blockref("FLAT", HERE)
    result = converted(document, tmp_path)
    assert gap_of(result) < 0.0003
    assert result.model[1].dxf.zscale == result.model[1].dxf.xscale != 1


def test_an_opened_block_tells_of_its_annotative_positions_and_of_being_dynamic(tmp_path):
    document, space = model()
    document.appids.add("AcDbBlockRepBTag")
    for name, size in ("LARGE", 4000), ("SMALL", 4):
        block = document.blocks.new(name)
        block.block_record.set_xdata("AcDbBlockRepBTag", [(1070, 1)])
        text = block.add_text("A").set_placement((size, size))
        text.new_extension_dict().add_xrecord("scale").reset([(10, (size, size, 0))])
        space.add_blockref(name, HERE)
    warnings = converted(document, tmp_path).warnings
    assert "hold old coordinates are not changed, 1 in all: XRECORD (1)." in warnings
    assert "Dynamic blocks that are converted entity by entity, 1 in all: LARGE (1)." in warnings


def test_a_block_that_holds_itself_or_is_missing_does_no_harm(tmp_path):
    document = ezdxf.new(units=6)
    document.blocks.new("LOOP").add_blockref("LOOP", (1, 1))
    for name in "LOOP", "MISSING":
        document.modelspace().add_blockref(name, HERE)
    assert max(one.dxf.insert.distance(moved(HERE)) for one in converted(document, tmp_path).model) < 1e-4
