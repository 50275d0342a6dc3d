"""Heights change, what has none stays at 0, and all that is in doubt is told."""

import numpy as np
import pytest
from cad_drawings import HERE, KINDS, N2000, at, converted, heights, model, rise_at, sampler
from ezdxf.math import Matrix44


def test_heights_change_but_what_lies_at_zero_stays(tmp_path, nls):
    document = sampler()
    document.modelspace().add_3dface([at(0, 0), at(9, 0), at(0, 9)])
    result, rise = converted(document, tmp_path, **N2000), rise_at(nls, HERE)
    assert rise > 0.2
    for kind, old, new in zip(KINDS, result.old.modelspace(), result.model):
        before = heights(old)
        assert heights(new) == pytest.approx(np.where(before, before + rise, 0), abs=0.001), kind
    assert heights(result.model[-1]) == pytest.approx(rise, abs=0.001)
    assert "Entities without a height" in result.warnings and "TEXT (3)" in result.warnings


def test_a_flat_drawing_stays_flat_and_its_heights_in_words_are_told(tmp_path, nls):
    document, space = model()
    for text in "112.35", "kansi +110,2", "17", "Korkeusjärjestelmä N60":
        space.add_text(text).set_placement(HERE)
    space.add_3dface([at(0, 0), at(9, 0), at(0, 9)])
    KINDS["dimension"](space, 0, 0)
    result = converted(document, tmp_path, **N2000)
    assert not any(heights(one).any() for one in result.model)
    assert "The drawing is flat" in result.warnings
    assert "old heights are not changed, 2 in all. For example: '112.35', 'kansi +110,2'." in result.warnings
    assert "name the old system are not changed, 1 in all" in result.warnings
    assert "old heights" not in converted(document, tmp_path).warnings


def test_only_the_heights_change_in_mirrored_shapes_and_in_a_block(tmp_path, nls):
    document, space = model()
    space.add_circle((-HERE.x, HERE.y, -100), 2, {"extrusion": (0, 0, -1)})
    document.blocks.new("SURFACE").add_point((5, 5, 100))
    space.add_blockref("SURFACE", HERE)
    space.add_polyline2d([at(0, 0, 100), at(5, 5, 100)])
    result = converted(document, tmp_path, TARGET="KKJ2", **N2000)
    found = [heights(result.model[0])[0], heights(result.model[1])[0], result.model[2][1].dxf.location.z]
    assert found == pytest.approx([100 + rise_at(nls, HERE)] * 3, abs=0.001)


def test_a_long_contour_has_one_elevation_and_its_miss_is_told(tmp_path, nls):
    document, space = model()
    space.add_lwpolyline([at(0, 0).vec2, at(-20_000, 20_000).vec2], dxfattribs={"elevation": 100})
    result = converted(document, tmp_path, TARGET="KKJ2", **N2000)
    first, last = rise_at(nls, HERE), rise_at(nls, at(-20_000, 20_000))
    assert result.model[0].dxf.elevation == pytest.approx(100 + (first + last) / 2, abs=1e-4)
    assert "LWPOLYLINE (1). A part of one is up to 0.0" in result.warnings


def test_an_entity_beyond_the_height_model_is_left_whole_and_named(tmp_path, nls):
    document, space = model()
    space.add_point(at(0, 0, 5))
    space.add_line(at(0, 0, 5), at(0, -280_000, 5))
    result = converted(document, tmp_path, METHOD="helmert", **N2000)
    assert result.model[1].dxfattribs() == result.old.modelspace()[1].dxfattribs()
    assert "keep their old coordinates, 1 in all: LINE (1). The cause: a point lies outside" in result.warnings


def test_a_lines_point_without_a_height_stays_at_zero_and_is_told(tmp_path, nls):
    document, space = model()
    space.add_polyline3d([at(0, 0, 100), at(5, 5, 0), at(9, 9, 101)])
    space.add_3dface([at(0, 0, 0), at(9, 0, 1), at(0, 9, 1)])
    space.add_line(at(9, 9, 0), at(20, 9, 0.0001))
    result, rise = converted(document, tmp_path, **N2000), rise_at(nls, HERE)
    polyline, face, line = result.model
    assert [point.z for point in polyline.points()] == pytest.approx([100 + rise, 0, 101 + rise], abs=0.001)
    assert (face.dxf.vtx0.z, *heights(line)) == pytest.approx((rise, 0, 0.0001), abs=5e-5)
    assert "some points without a height, 2 in all: POLYLINE (1), 3DFACE (1)." in result.warnings


def test_the_mark_of_an_unmeasured_height_stays_and_its_layer_is_named(tmp_path, nls):
    document, space = model()
    space.add_line(at(0, 0, -999), at(5, 5, -999), {"layer": "Võrk"})
    space.add_3dface([at(0, 0, -9999), at(9, 0, 1), at(0, 9, 1)], {"layer": "Pind"})
    result = converted(document, tmp_path, **N2000)
    assert (*heights(result.model[0]), result.model[1].dxf.vtx0.z) == (-999, -999, -9999)
    assert "LINE (1). Their height is 0 or -999, and it is not changed. Their layers: 'Võrk'." in result.warnings
    assert "in any other shape. Their layers: 'Pind'." in result.warnings


@pytest.mark.parametrize("other_use", ["none", "unused block", "paper"])
def test_a_3d_map_block_rises_or_is_named(tmp_path, nls, other_use):
    document, space = model()
    document.blocks.new("Map").add_3dface([at(0, 0, 100), at(9, 0, 101), at(0, 9, 102)])
    space.add_blockref("Map", (0, 0, 1e-12))
    if other_use != "none":
        (document.layout() if other_use == "paper" else document.blocks.new("OLD")).add_blockref("Map", (0, 0))
    result, is_kept = converted(document, tmp_path, **N2000), other_use == "paper"
    assert heights(result.model[0])[0] == pytest.approx(100 if is_kept else 100 + rise_at(nls, HERE), abs=0.001)
    assert ("keep their old heights, 1 in all: Map (1)." in result.warnings) == is_kept
    assert ("taken to hold true heights, 1 in all: Map (1)." in result.warnings) != is_kept
    assert "is flat" not in result.warnings and "without a height" not in result.warnings


def test_a_3d_symbol_in_a_flat_drawing_stays_as_it_is_and_is_named(tmp_path, nls):
    document, space = model()
    lamp = document.blocks.new("LAMP")
    lamp.add_line((0, 0, 0), (0, 0, 8))
    lamp.add_circle((0, 0, 8), 1)
    space.add_blockref("LAMP", HERE)
    result = converted(document, tmp_path, **N2000)
    assert list(heights(result.model[0])) == [0, 8, 8, 8]
    assert "keep their old heights, 1 in all: LAMP (1)." in result.warnings


def test_a_block_that_a_multileader_shows_too_is_not_opened(tmp_path, nls):
    document, space = model()
    KINDS["multileader with a block"](space, 0, 0)
    document.blocks["MARK"].add_point((50, 0, 100))
    space.add_blockref("MARK", HERE)
    assert converted(document, tmp_path, **N2000).new.blocks["MARK"][-1].dxf.location == (50, 0, 100)


@pytest.mark.parametrize("uses", [1, 2])
def test_a_large_block_at_a_height_takes_each_places_rise_or_its_miss_is_told(tmp_path, nls, uses):
    document, space = model()
    far = at(-10_000, 10_000, 120)
    document.blocks.new("MAP", base_point=at(0, 0, 100)).add_line(at(0, 0, 100), far)
    for _ in range(uses):
        space.add_blockref("MAP", at(0, 0, 100))
    result = converted(document, tmp_path, TARGET="KKJ2", **N2000)
    miss = abs(heights(result.model[0])[1] - 120 - rise_at(nls, far))
    assert miss < 1e-4 if uses == 1 else f"INSERT (2). A part of one is up to {miss:.4f} m off" in result.warnings


def test_a_users_origin_and_a_multileaders_matrix_rise(tmp_path, nls):
    document, space = model()
    leader = KINDS["multileader with a block"](space, 0, 0).translate(0, 0, 100)
    leader.context.block.matrix44 = Matrix44.translate(*leader.context.block.insert)
    document.ucs.new("FLOOR", dxfattribs={"origin": at(0, 0, 100)})
    result = converted(document, tmp_path, **N2000)
    found = result.new.ucs.get("FLOOR").dxf.origin.z, result.model[0].context.block.matrix44.origin.z
    assert found == pytest.approx((100 + rise_at(nls, HERE),) * 2, abs=0.001)


def test_the_elevation_of_an_entity_from_before_r11(tmp_path, nls):
    point = "10|2489300|20|6822100|"
    line = f"0|LINE|8|0|38|100|{point}11|2489305|21|6822100|"
    polyline = f"0|POLYLINE|8|0|38|100|66|1|0|VERTEX|{point}0|VERTEX|10|2489305|20|6822100|0|SEQEND|"
    text = f"0|SECTION|2|ENTITIES|{line}{polyline}0|ENDSEC|0|EOF|"
    (tmp_path / "old.dxf").write_text(text.replace("|", "\n"), encoding="ascii")
    found = np.concatenate([heights(one) for one in converted(tmp_path / "old.dxf", tmp_path, **N2000).model])
    assert found == pytest.approx([100 + rise_at(nls, HERE)] * 4, abs=0.001)
