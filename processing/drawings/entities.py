"""Every kind of entity that can be converted, with the function that moves it."""

from __future__ import annotations

from . import blocks, dimensions, lines, notes
from .contents import DIMENSIONS, MULTILEADERS, Entity
from .mover import Move, Mover, Rule
from .tags import ANGLE, NAME, POINT_CODES, SUBCLASS, Tags

_CORNERS = Rule(points=(10, 11, 12, 13))
_SPLINE = Rule(points=(10, 11), directions=(12, 13))
_WORLD_DATA = Rule(aids=(1011,), vectors=(1012,), directions=(1013,), lengths=(1041, 1042), normals=())
_PICTURE_SIZES, _PICTURE_BYTES = (92, 160), 310
_BEFORE_SHAPE_ANGLE = *POINT_CODES, 40, NAME
_OLD_ELEVATION = 38
_OF_R10 = frozenset(
    (
        "POINT",
        "LINE",
        "CIRCLE",
        "ARC",
        "TRACE",
        "SOLID",
        "3DFACE",
        "POLYLINE",
        "VERTEX",
        "TEXT",
        "SHAPE",
        "INSERT",
        "ATTRIB",
        "ATTDEF",
    )
)
UNDERLAYS = tuple(f"{kind}{word}" for kind in ("PDF", "DWF", "DGN") for word in ("UNDERLAY", "REFERENCE"))


def _in_world(rule: Rule) -> Move:
    def move(entity: Entity, mover: Mover) -> None:
        mover.follow(entity[0], rule)

    return move


def _solid(entity: Entity, mover: Mover) -> None:
    mover.follow(entity[0], _CORNERS, mover.plane(entity[0]))


def _shape(entity: Entity, mover: Mover) -> None:
    place = mover.follow(entity[0], Rule(points=(10,), lengths=(40,)), mover.plane(entity[0]))
    if place:
        mover.set(entity[0], ANGLE, entity[0].number(ANGLE) + place.turn_deg, _BEFORE_SHAPE_ANGLE)


def _helix(entity: Entity, mover: Mover) -> None:
    *spline, own = entity[0].split((SUBCLASS,))
    place = mover.follow(entity[0].part(0, spline[-1].stop) if spline else own, _SPLINE)
    mover.follow(own, Rule(points=(10, 11), directions=(12,), lengths=(40,)), place=place)


MOVES: dict[str, Move] = {
    **dict.fromkeys(("POINT", "3DFACE", "LIGHT"), _in_world(_CORNERS)),
    **dict.fromkeys(("LINE", "3DLINE"), _in_world(Rule(points=(10, 11), has_sides=True))),
    **dict.fromkeys(("SOLID", "TRACE"), _solid),
    **dict.fromkeys(("XLINE", "RAY"), _in_world(Rule(points=(10,), directions=(11,)))),
    "MESH": _in_world(Rule(points=(10,))),
    "MLINE": _in_world(Rule(points=(10, 11), directions=(12, 13), lengths=(40, 41, 42), has_sides=True)),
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
    **dict.fromkeys(MULTILEADERS, notes.multileader),
    **dict.fromkeys(("TOLERANCE", "ACAD_TABLE"), notes.frame),
    **dict.fromkeys(DIMENSIONS, dimensions.dimension),
    **dict.fromkeys(("IMAGE", "WIPEOUT"), notes.picture),
    "INSERT": blocks.insert,
    **dict.fromkeys(UNDERLAYS, blocks.follow_insertion),
    "SPATIAL_FILTER": blocks.clip,
}


def move_entity(entity: Entity, mover: Mover) -> None:
    """One of an unknown kind stays as it is."""
    if mover.terms.changes_heights and not mover.is_writing:
        for tags in entity:
            _give_elevation_to_points(tags)
    if move := MOVES.get(entity[0].kind):
        move(entity, mover)
    if place := mover.first_place:
        for tags in entity:
            if tags.stop < len(tags.codes):
                mover.follow(tags.extended_data, _WORLD_DATA, place=place)
        if mover.is_writing and _PICTURE_BYTES in entity[0].codes:
            _drop_picture(entity[0])


def _drop_picture(tags: Tags) -> None:
    """An entity may carry a picture of itself for programs that don't know its kind. It would show the old place."""
    if common := tags.subclass("AcDbEntity"):
        for at in common.positions((*_PICTURE_SIZES, _PICTURE_BYTES)):
            tags.values[at] = None


def _give_elevation_to_points(tags: Tags) -> None:
    """Before R11 an entity had one elevation, in a tag of its own. As the height of each point, it can change."""
    at = tags.find(_OLD_ELEVATION) if _OLD_ELEVATION in tags.codes and tags.kind in _OF_R10 else None
    if at is None or not (elevation := tags.number(_OLD_ELEVATION)):
        return
    # A polyline's elevation is the height of a dummy point.
    tags.replace(at, at + 1, [] if tags.find(10) else [(code, 0.0) for code in POINT_CODES])
    for point in reversed(tags.positions(_CORNERS.points)):
        y, z = tags.y_and_z(point)
        if z is None:
            tags.replace(y + 1, y + 1, [(tags.codes[y] + 10, elevation)])
        elif not tags.vector_at(point)[1]:
            tags.values[z] = elevation
