"""Every kind of entity that can be converted, with the function that moves it."""

from __future__ import annotations

from ...core.geodesy.drawn_shapes import Place
from . import blocks, lines, notes
from .contents import DIMENSIONS, Entity
from .mover import Move, Mover, Rule
from .tags import Tags

_CORNERS = Rule(points=(10, 11, 12, 13))
_SPLINE = Rule(points=(10, 11), directions=(12, 13))
_WORLD_DATA = Rule(aids=(1011,), vectors=(1012,), directions=(1013,), lengths=(1041, 1042), normals=())
_PICTURE_SIZES, _PICTURE_BYTES = (92, 160), 310
UNDERLAYS = tuple(f"{kind}{word}" for kind in ("PDF", "DWF", "DGN") for word in ("UNDERLAY", "REFERENCE"))


def _in_world(rule: Rule) -> Move:
    return lambda entity, mover: mover.follow(entity[0], rule)


def _in_plane(rule: Rule) -> Move:
    return lambda entity, mover: mover.follow(entity[0], rule, mover.plane(entity[0]))


def _shape(entity: Entity, mover: Mover) -> Place | None:
    place = mover.follow(entity[0], Rule(points=(10,), lengths=(40,)), mover.plane(entity[0]))
    if place:
        mover.set(entity[0], 50, entity[0].number(50) + place.turn_deg, (10, 20, 30, 40, 2))
    return place


def _helix(entity: Entity, mover: Mover) -> Place | None:
    *spline, own = entity[0].split((100,))
    place = mover.follow(entity[0].part(0, spline[-1].stop) if spline else own, _SPLINE)
    return mover.follow(own, Rule(points=(10, 11), directions=(12,), lengths=(40,)), place=place)


MOVES: dict[str, Move] = {
    **dict.fromkeys(("POINT", "LINE", "3DLINE", "3DFACE", "LIGHT"), _in_world(_CORNERS)),
    **dict.fromkeys(("SOLID", "TRACE"), _in_plane(_CORNERS)),
    **dict.fromkeys(("XLINE", "RAY"), _in_world(Rule(points=(10,), directions=(11,)))),
    "MESH": _in_world(Rule(points=(10,))),
    "MLINE": _in_world(Rule(points=(10, 11), directions=(12, 13), lengths=(40, 41, 42))),
    "SPLINE": _in_world(_SPLINE),
    "HELIX": _helix,
    "SHAPE": _shape,
    "LWPOLYLINE": lines.light_polyline,
    "POLYLINE": lines.polyline,
    **dict.fromkeys(("CIRCLE", "ARC"), lines.arc),
    "ELLIPSE": lines.ellipse,
    **dict.fromkeys(("HATCH", "MPOLYGON"), lines.hatch),
    **dict.fromkeys(("TEXT", "ATTRIB", "ATTDEF"), notes.text),
    "MTEXT": notes.paragraph,
    "LEADER": notes.leader,
    **dict.fromkeys(("MULTILEADER", "MLEADER"), notes.multileader),
    **dict.fromkeys(("TOLERANCE", "ACAD_TABLE"), notes.frame),
    **dict.fromkeys(DIMENSIONS, notes.dimension),
    **dict.fromkeys(("IMAGE", "WIPEOUT"), notes.picture),
    "INSERT": blocks.insert,
    **dict.fromkeys(UNDERLAYS, blocks.reference),
    "SPATIAL_FILTER": blocks.clip,
}


def move_entity(entity: Entity, mover: Mover) -> Place | None:
    """None for an entity that has no place, or is of an unknown kind."""
    move = MOVES.get(entity[0].kind)
    place = move(entity, mover) if move else None
    if place:
        for tags in entity:
            if tags.stop < len(tags.codes):
                mover.follow(tags.extended_data, _WORLD_DATA, place=place)
        if mover.is_writing and _PICTURE_BYTES in entity[0].codes:
            _drop_picture(entity[0])
    return place


def _drop_picture(tags: Tags) -> None:
    """An entity may carry a picture of itself for programs that don't know its kind. It would show the old place."""
    for part in tags.split((100,)):
        if part.text(100) == "AcDbEntity":
            for at in part.positions((*_PICTURE_SIZES, _PICTURE_BYTES)):
                tags.values[at] = None
