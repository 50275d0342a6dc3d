"""Blocks that are whole maps, and what a drawing only refers to."""

import ezdxf
import pytest
from cad_drawings import HERE, KINDS, at, converted, gap_m, moved, turn_and_scale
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
    assert "not converted, 3 in all: Pohjakartta (1), Talo (1), PDFUNDERLAY (1)." in result.warnings


def test_a_block_that_holds_itself_or_is_missing_does_no_harm(tmp_path):
    document = ezdxf.new(units=6)
    document.blocks.new("LOOP").add_blockref("LOOP", (1, 1))
    for name in "LOOP", "MISSING":
        document.modelspace().add_blockref(name, HERE)
    assert max(one.dxf.insert.distance(moved(HERE)) for one in converted(document, tmp_path).model) < 1e-4
