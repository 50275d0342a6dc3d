"""Texts, leaders, dimensions, tables and pictures."""

from __future__ import annotations

from ...core.geodesy.drawn_shapes import AID, OUTLINE, UP, Affine, Axes, Place, Vector
from .contents import Entity
from .mover import NORMAL, Mover, Rule
from .tags import Tags

_EMBEDDED = 101
_MTEXT = Rule(points=(10,), lengths=(40, 41, 42, 43, 46))
_COLUMNS = Rule(aids=(11,), directions=(10,), lengths=range(40, 47))
_ROTATED, _ORDINATE = 0, 6
_ANGULAR = 2, 5
_MEASURED_POINTS = {2: (10, 13, 14, 15), 3: (10, 15), 4: (10, 15), 5: (10, 13, 14, 15), _ORDINATE: (13, 14)}
# The parts of a MULTILEADER, by the marks that start them.
_LEADER_PARTS = {
    "CONTEXT_DATA{": Rule(
        aids=(10, 12, 15, 110),
        directions=(13, 111, 112),
        normals=(11, 14),
        lengths=(41, 43, 44, 140, 145),
        radians=(42, 46),
    ),
    "LEADER{": Rule(aids=(10, 12, 13), directions=(11,), lengths=(40,)),
    "LEADER_LINE{": Rule(points=(10,), aids=(11, 12)),
}


def _turn_baseline(tags: Tags, code: int, after: tuple[int, ...], mover: Mover, place: Place, normal: Vector) -> None:
    """A direction that may be missing, and is then the first axis of the entity's plane."""
    default = Axes(normal).x
    mover.set_vector(tags, code, place.direction(*tags.vector(code, default)), after, default)


def text(entity: Entity, mover: Mover) -> Place | None:
    """Also an attribute, which may hold a text of several lines."""
    tags, *embedded = entity[0].split((_EMBEDDED,))
    is_aligned = tags.find(11) and (tags.whole(72) or tags.whole(73 if entity[0].kind == "TEXT" else 74))
    rule = (
        Rule(points=(11,), aids=(10,), lengths=(40,)) if is_aligned else Rule(points=(10,), aids=(11,), lengths=(40,))
    )
    place = mover.follow(tags, rule, mover.plane(tags))
    if place:
        mover.set(tags, 50, (tags.number(50) + place.turn_deg) % 360, (10, 20, 30, 40, 1))
    for part in embedded:
        _paragraph(part, mover)
    return place


def _paragraph(tags: Tags, mover: Mover) -> Place | None:
    normal, has_angle = tags.vector(NORMAL, UP), tags.find(50) and not tags.find(11)
    place = mover.follow(tags, _MTEXT._replace(angles=(50,)) if has_angle else _MTEXT)
    if place and not has_angle:
        _turn_baseline(tags, 11, (1, 7, 210, 220, 230), mover, place, normal)
    return place


def paragraph(entity: Entity, mover: Mover) -> Place | None:
    tags, *embedded = entity[0].split((_EMBEDDED,))
    place = _paragraph(tags, mover)
    for part in embedded:
        mover.follow(part, _COLUMNS, place=place)
    # Before R2018 the columns' sizes are extended data.
    for data in entity[0].extended_data.split((1001,))[1:]:
        if data.text(1000).startswith("ACAD_MTEXT"):
            mover.follow(data, Rule(lengths=(1040,)), place=place)
    return place


def leader(entity: Entity, mover: Mover) -> Place | None:
    tags, normal = entity[0], entity[0].vector(NORMAL, UP)
    place = mover.follow(tags, Rule(points=(10,), vectors=(212, 213), lengths=(40, 41)))
    if place:
        _turn_baseline(tags, 211, (10, 20, 30, 77, 340, 210, 220, 230), mover, place, normal)
    return place


def frame(entity: Entity, mover: Mover) -> Place | None:
    """A tolerance or a table. Their sizes come from their styles."""
    tags, normal = entity[0], entity[0].vector(NORMAL, UP)
    place = mover.follow(tags, Rule(points=(10,)))
    if place:
        _turn_baseline(tags, 11, (10, 20, 30, 1, 342, 343, 210, 220, 230), mover, place, normal)
    return place


def multileader(entity: Entity, mover: Mover) -> Place | None:
    tags = entity[0]
    marks = [at for at in tags.positions(range(300, 306)) if str(tags.values[at]).strip() in (*_LEADER_PARTS, "}")]
    if not marks:
        return None
    context = tags.part(marks[0], marks[-1])
    points = (context.vector_at(at) for at in context.positions((10, 12, 15)))
    place = mover.place(*next((point for point in points if point[0]), (0j, 0.0)))
    open_parts: list[Rule] = []
    for start, stop in zip(marks, marks[1:]):
        name = str(tags.values[start]).strip()
        open_parts = open_parts[:-1] if name == "}" else [*open_parts, _LEADER_PARTS[name]]
        if open_parts:
            mover.follow(tags.part(start, stop), open_parts[-1], place=place)
    if at := context.find(16):
        xy, z = context.vector_at(at)
        mover.put_vector(context, at, xy * abs(place.a), z * abs(place.a))
    mover.carry_matrix(context, context.positions((47,)), place)
    return mover.follow(tags.part(marks[-1], tags.stop), Rule(radians=(43,), normals=()), place=place)


def dimension(entity: Entity, mover: Mover) -> Place | None:
    """What is drawn of it is a block, in the drawing's own coordinates less the offset in code 12."""
    tags = entity[0]
    kind = tags.whole(70) & 7 if tags.kind == "DIMENSION" else -1
    points = _MEASURED_POINTS.get(kind, (10, 13, 14))
    plane, at = mover.plane(tags), tags.find(points[0])
    if at is None:
        return None
    point, offset = tags.vector_at(at), plane.old.to_world(*tags.vector(12))
    place = plane.place(*plane.old.from_world(*point), AID)
    # Code 16 lies in the plane, but in a dimension along an arc.
    in_plane, in_world = ((11,), (15, 16, 17)) if tags.kind == "ARC_DIMENSION" else ((11, 16), (10, 15))
    moved = mover.follow(tags, Rule(points=points, aids=in_world, normals=())) or place
    mover.follow(tags, Rule(aids=in_plane, lengths=() if kind in (-1, *_ANGULAR) else (40, 42)), plane, place)
    if kind == _ROTATED or tags.find(50):
        mover.set(tags, 50, tags.number(50) + place.turn_deg, (14, 24, 34))
    if tags.number(53):
        mover.set(tags, 53, tags.number(53) + place.turn_deg, ())
    if kind != _ORDINATE or tags.vector(10)[0]:
        mover.set(tags, 51, tags.number(51) - place.turn_deg, (10, 20, 30, 11, 21, 31, 12, 22, 32))
    if tags.kind == "ARC_DIMENSION" and tags.number(40) != tags.number(41):
        mover.follow(tags, Rule(radians=(40, 41)), plane, place)
    old = new = Affine()
    if offset[0]:
        shift = moved.xy - mover.place(point[0] - offset[0], point[1], AID).xy
        mover.set_vector(tags, 12, plane.new.from_world(shift, offset[1]), (), offset)
        old, new = Affine(shift=offset[0]), Affine(shift=shift)
    if block := mover.contents.block_of(tags):
        mover.open(block, old, new)
    return moved


def picture(entity: Entity, mover: Mover) -> Place:
    """An image or a wipeout. It stays a rectangle, and takes the turn and the scale of its middle."""
    tags = entity[0]
    (corner, z), size = tags.vector(10), tags.vector(13, (1 + 1j, 0.0))[0]
    across, up = tags.vector(11)[0] * size.real, tags.vector(12)[0] * size.imag
    middle = mover.place(corner + (across + up) / 2, z)
    mover.miss = middle.miss([mover.place(corner + side, z, OUTLINE) for side in (0, across, up, across + up)])
    mover.set_vector(tags, 10, (middle.carry(corner), middle.z), (), (0j, 0.0))
    mover.follow(tags, Rule(vectors=(11, 12)), place=middle)
    return middle
