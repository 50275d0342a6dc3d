"""Drawings for the tests, and what ezdxf's own document and PROJ say of them. The plugin uses neither for this."""

import math
import sys
from importlib.util import find_spec
from unittest import mock

import ezdxf
import numpy as np
from ezdxf import disassemble
from ezdxf.enums import TextEntityAlignment
from ezdxf.math import Matrix44, Vec2, Vec3
from ezdxf.render import mleader
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer

from support import ROOT, by_proj, run

SITE_PLAN = ROOT / "tests" / "data" / "site_plan.dxf"
# Near Tampere, in KKJ's zone 2.
HERE = Vec3(2489300, 6822100)
# With the shift of JHS 153.
KKJ2_TO_TM35FIN = (
    "+proj=pipeline +step +inv +proj=tmerc +lon_0=24 +x_0=2500000 +ellps=intl +step +proj=cart +ellps=intl "
    "+step +proj=helmert +x=-96.0617 +y=-82.4278 +z=-121.7535 +rx=-4.80107 +ry=-0.34543 +rz=1.37646 +s=1.4964 "
    "+convention=coordinate_frame +step +inv +proj=cart +ellps=GRS80 +step +proj=utm +zone=35 +ellps=GRS80"
)
N2000 = {"SOURCE_HEIGHT": "N60", "TARGET_HEIGHT": "N2000"}


def in_tm35fin(east, north):
    return by_proj(KKJ2_TO_TM35FIN, east, north)


def moved(point, truth=in_tm35fin):
    point = Vec3(point)
    return Vec3(*truth(point.x, point.y), point.z)


def turn_and_scale(point=HERE, truth=in_tm35fin):
    side = moved(point + Vec3(1, 0), truth) - moved(point - Vec3(1, 0), truth)
    return side.angle_deg, side.magnitude / 2


def at(east, north, z=0):
    return HERE + Vec3(east, north, z)


def model():
    document = ezdxf.new("R2018", units=6)
    return document, document.modelspace()


def rise_at(nls, point):
    """From N60 to N2000, at a point in KKJ's zone 2."""
    pipeline = (
        "+proj=pipeline +step +inv +proj=tmerc +lon_0=24 +x_0=2500000 +ellps=intl "
        f"+step +proj=tmerc +lon_0=27 +x_0=3500000 +ellps=intl +step +proj=tinshift +file={nls}/fi_nls_n60_n2000.json"
    )
    return by_proj(pipeline, point.x, point.y, 0)[2]


def saved(document, folder, **options):
    document.saveas(folder / "old.dxf", **options)
    return folder / "old.dxf"


def converted_file(path, folder, **parameters):
    given = {"SOURCE": "KKJ2", "TARGET": "ETRS-TM35FIN", "OUTPUT": str(folder / "new.dxf"), **parameters}
    return run("convertdrawing", INPUT=str(path), **given)


def converted(document, folder, **parameters):
    """The run, with the documents `old` and `new`, and the new model's entities as `model`."""
    path = saved(document, folder) if isinstance(document, ezdxf.document.Drawing) else document
    result = converted_file(path, folder, **parameters)
    result.old, result.new = ezdxf.readfile(path), ezdxf.readfile(result["OUTPUT"])
    result.model = list(result.new.modelspace())
    return result


def traces(entity, fineness=0.05):
    """What ezdxf draws of an entity, as lines of points in the world."""
    parts = disassemble.to_primitives(disassemble.recursive_decompose([entity]), fineness)
    return [np.array([point.xyz for point in part.vertices()]) for part in parts if not part.is_empty]


def heights(entity):
    return np.concatenate([line[[0, -1], 2] for line in traces(entity)])


def _distance(point, line):
    start, side = (line[:-1], np.diff(line, axis=0)) if len(line) > 1 else (line, 0 * line)
    share = np.clip(((point - start) * side).sum(1) / np.maximum((side * side).sum(1), 1e-30), 0, 1)
    return np.linalg.norm(start + share[:, None] * side - point, axis=1).min()


def gap_m(old, new, truth=in_tm35fin):
    """How far the new entity lies from where PROJ puts the old one's points, and its ends from theirs."""
    before, after = traces(old), traces(new, 2e-5)
    assert len(before) == len(after) > 0
    gaps = []
    for given, line in zip(before, after):
        points = np.column_stack([*truth(given[:, 0], given[:, 1]), given[:, 2]])
        gaps += [_distance(point, line) for point in points]
        if math.dist(points[0], points[-1]) > 1e-6:
            gaps += [math.dist(points[end], line[end]) for end in (0, -1)]
    return max(gaps)


def _mark(document):
    if "MARK" not in document.blocks:
        block = document.blocks.new("MARK", base_point=(1, 1))
        block.add_polyline2d([(0, 0, 0), (4, 0, 0.5), (4, 3, 0)], format="xyb")
        block.add_line((1, 1), (1, 6))
    return "MARK"


def _hatch(space, x, y, polygon=False):
    hatch = space.add_mpolygon() if polygon else space.add_hatch()
    hatch.set_pattern_fill("ANSI33", scale=0.7, angle=10)
    hatch.paths.add_polyline_path([(*at(x, y).vec2, 0.4), (*at(x + 20, y).vec2, 0), (*at(x + 9, y + 15).vec2, 0)])
    return hatch


def _edged_hatch(space, x, y):
    hatch = space.add_hatch(color=3)
    edges = hatch.paths.add_edge_path()
    edges.add_line(at(x, y).vec2, at(x + 10, y).vec2)
    edges.add_arc(at(x + 10, y + 5).vec2, 5, -80, 80)
    edges.add_arc(at(x + 8, y + 10).vec2, 2, 190, 350, ccw=False)
    edges.add_ellipse(at(x + 3, y + 10).vec2, (3, 0), 0.5, 10, 170)
    corners = [at(x, y + 10).vec2, at(x - 4, y + 7).vec2, at(x + 2, y + 3).vec2, at(x, y).vec2]
    edges.add_spline(control_points=corners, knot_values=[0, 0, 0, 0, 1, 1, 1, 1], periodic=0)
    return hatch


def _polyface(space, x, y):
    mesh = space.add_polyface()
    mesh.append_face([at(x, y, 3), at(x + 9, y, 4), at(x, y + 9, 5)])
    return mesh


def _polymesh(space, x, y):
    mesh = space.add_polymesh((2, 2))
    for row, column in np.ndindex(2, 2):
        mesh.set_mesh_vertex((row, column), at(x + 9 * row, y + 9 * column, 2 + row))
    return mesh


def _mesh(space, x, y):
    mesh = space.add_mesh()
    with mesh.edit_data() as data:
        data.add_face([at(x, y, 3), at(x + 9, y, 4), at(x, y + 9, 5)])
    return mesh


def _multileader(space, x, y, block=False):
    if block:
        builder = space.add_multileader_block("Standard")
        builder.set_content(_mark(space.doc))
    else:
        builder = space.add_multileader_mtext("Standard")
        builder.set_content("Kaivo", char_height=2)
    builder.add_leader_line(mleader.ConnectionSide.left, [at(x - 9, y - 6).vec2])
    builder.build(at(x + 9, y + 5).vec2)
    return builder.multileader


def _drawn(dimension):
    dimension.render()
    return dimension.dimension


def _with_attribute(space, x, y):
    insert = space.add_blockref(_mark(space.doc), at(x, y, 12.5))
    insert.add_attrib("NR", "17", at(x + 5, y + 1), {"height": 2})
    return insert


_BIG = {"dimtxt": 2, "dimasz": 2}
KINDS = {
    "point": lambda s, x, y: s.add_point(at(x, y, 7)),
    "line": lambda s, x, y: s.add_line(at(x, y, 1), at(x + 20, y + 9, 2)),
    "face": lambda s, x, y: s.add_3dface([at(x, y, 1), at(x + 9, y, 2), at(x, y + 9, 3)]),
    "solid": lambda s, x, y: s.add_solid([at(x, y), at(x + 9, y), at(x, y + 9)]),
    "trace": lambda s, x, y: s.add_trace([at(x, y), at(x + 9, y), at(x, y + 2), at(x + 9, y + 2)]),
    "circle": lambda s, x, y: s.add_circle(at(x, y, 4), 8),
    "arc": lambda s, x, y: s.add_arc(at(x, y), 12, 359, 130),
    "2D polyline": lambda s, x, y: s.add_polyline2d(
        [(*at(x, y).vec2, 0.5), (*at(x + 15, y).vec2, 0), (*at(x, y + 9).vec2, 0)],
        format="xyb",
        dxfattribs={"elevation": (0, 0, 5)},
    ),
    "3D polyline": lambda s, x, y: s.add_polyline3d([at(x, y, 1), at(x + 9, y, 2), at(x, y + 9, 3)]),
    "polyface": _polyface,
    "polygon mesh": _polymesh,
    "text": lambda s, x, y: s.add_text("Pyhäjärvi", height=3).set_placement(at(x, y)),
    "centred text": lambda s, x, y: s.add_text("Võru", height=3, rotation=30).set_placement(
        at(x, y), align=TextEntityAlignment.MIDDLE_CENTER
    ),
    "fitted text": lambda s, x, y: s.add_text("Tie", height=3).set_placement(
        at(x, y), at(x + 15, y + 5), TextEntityAlignment.FIT
    ),
    "block with an attribute": _with_attribute,
    "stretched block": lambda s, x, y: s.add_blockref(_mark(s.doc), at(x, y), {"xscale": -2, "rotation": 40}),
    "array of blocks": lambda s, x, y: s.add_blockref(_mark(s.doc), at(x, y)).grid((2, 3), (8, 7)),
    "dimension": lambda s, x, y: _drawn(s.add_linear_dim(at(x, y + 6), at(x, y), at(x + 20, y + 2), override=_BIG)),
    # These are not in R12.
    "light polyline": lambda s, x, y: s.add_lwpolyline(
        [(*at(x, y).vec2, -0.7), (*at(x + 15, y).vec2, 0), (*at(x, y + 9).vec2, 0.2)],
        "xyb",
        close=True,
        dxfattribs={"elevation": 3},
    ),
    "ellipse": lambda s, x, y: s.add_ellipse(at(x, y, 2), (9, 4), 0.4),
    "arc of an ellipse": lambda s, x, y: s.add_ellipse(at(x, y), (9, 4), 0.4, 1, 4),
    "spline": lambda s, x, y: s.add_open_spline([at(x, y), at(x + 5, y + 9), at(x + 12, y - 4), at(x + 20, y)]),
    "spline of fit points": lambda s, x, y: s.add_spline(
        [at(x, y), at(x + 5, y + 9), at(x + 20, y)], dxfattribs={"start_tangent": (1, 0), "end_tangent": (0, -1)}
    ),
    "helix": lambda s, x, y: s.add_helix(5, 1, 2).translate(*at(x, y, 1)),
    "mesh": _mesh,
    "paragraph": lambda s, x, y: s.add_mtext("Kaksi\nriviä", {"insert": at(x, y), "char_height": 3}),
    "turned paragraph": lambda s, x, y: s.add_mtext("Oja", {"insert": at(x, y), "char_height": 3, "rotation": 70}),
    "hatch": _hatch,
    "hatch of edges": _edged_hatch,
    "mpolygon": lambda s, x, y: _hatch(s, x, y, polygon=True),
    "leader": lambda s, x, y: s.add_leader([at(x, y), at(x + 9, y + 9), at(x + 15, y + 9)], override=_BIG),
    "multileader": _multileader,
    "multileader with a block": lambda s, x, y: _multileader(s, x, y, block=True),
    "multiline": lambda s, x, y: s.add_mline(
        [at(x, y), at(x + 15, y), at(x + 15, y + 9)], dxfattribs={"scale_factor": 2}
    ),
    "wipeout": lambda s, x, y: s.add_wipeout([at(x, y).vec2, at(x + 9, y + 5).vec2]),
    "image": lambda s, x, y: s.add_image(s.doc.add_image_def("a.png", (40, 20)), at(x, y), (20, 10), 15),
    "angle": lambda s, x, y: _drawn(s.add_angular_dim_cra(at(x, y), 9, 10, 80, 3, override=_BIG)),
    "radius": lambda s, x, y: _drawn(s.add_radius_dim(at(x, y), radius=9, angle=30, override=_BIG)),
    "length of an arc": lambda s, x, y: _drawn(s.add_arc_dim_cra(at(x, y), 9, 10, 80, 3, override=_BIG)),
}
KINDS_OF_R12 = list(KINDS)[: list(KINDS).index("light polyline")]


def sampler(version="R2018", without=()):
    """One of each kind, in rows of eight, and a sheet with a title block and a viewport on them."""
    document = ezdxf.new(version, units=6)
    for index, kind in enumerate(one for one in (KINDS_OF_R12 if version == "R12" else KINDS) if one not in without):
        entity = KINDS[kind](document.modelspace(), 35 * (index % 8), 35 * (index // 8))
        entity.dxf.layer, entity.dxf.color = f"TASO{index}", index % 6 + 1
        entity.set_xdata("ACAD", [(1000, kind), (1040, 1.5)])
    sheet = document.layout()
    sheet.add_polyline2d([(0, 0), (330, 0), (330, 220), (0, 220)], close=True)
    sheet.add_text("Asemapiirros 1:1000", height=5).set_placement((240, 4))
    sheet.add_viewport((165, 115), (320, 200), at(130, 75).vec2, 200, status=2).dxf.id = 2
    return document


def rendered(layout, box, matrix=None):
    """The pixels that ezdxf's drawing add-on inks within a box, as a mask."""
    # The add-on imports Pillow, which only images need.
    absent = () if find_spec("PIL") else ("PIL", "PIL.Image", "PIL.ImageDraw", "PIL.ImageEnhance", "PIL.ImageOps")
    sys.modules.update(dict.fromkeys(absent, mock.MagicMock()))
    from ezdxf.addons import drawing
    from ezdxf.addons.drawing import config, pipeline, svg  # noqa: F401

    for name in absent:
        del sys.modules[name]
    backend = svg.SVGBackend()
    policies = config.Configuration(
        color_policy=config.ColorPolicy.BLACK, background_policy=config.BackgroundPolicy.WHITE
    )
    drawing.Frontend(drawing.RenderContext(layout.doc), backend, policies).draw_layout(layout)
    if matrix:
        backend.player().transform(matrix)
    size = Vec2(box[1]) - Vec2(box[0])
    text = backend.get_string(drawing.layout.Page(size.x, size.y), render_box=ezdxf.math.BoundingBox2d(box))
    image = QImage(round(size.x * 5), round(size.y * 5), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    QSvgRenderer(text.encode()).render(painter)
    painter.end()
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8)
    return pixels.reshape(image.height(), image.width(), 4)[:, :, 0] < 128


def similarity_at(point):
    turn, scale = turn_and_scale(point)
    steps = Matrix44.translate(*-point), Matrix44.z_rotate(math.radians(turn)), Matrix44.scale(scale)
    return Matrix44.chain(*steps, Matrix44.translate(*moved(point)))
