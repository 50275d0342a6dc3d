"""Polylines, arcs, ellipses and hatches: the shapes that lie in a plane of their own."""

from __future__ import annotations

from ...core.geodesy.drawn_shapes import AID, Curve, Place, Plane
from .contents import Entity
from .mover import Mover, Rule
from .tags import Tags

_WIDTHS = Rule(lengths=(40, 41, 43), angles=(50,), normals=())
_IS_3D, _IS_FACE, _HAS_POINT = 8 | 16 | 64, 128, 64
_IS_POLYLINE_PATH = 2
_ARC_EDGE, _ELLIPSE_EDGE = 2, 3


def _vertices(
    vertices: list[Tags], heights: list[float], is_closed: bool, plane: Plane, mover: Mover, shift: complex = 0
) -> list[Place]:
    """Their places. A bulge stays as it is, so an arc keeps both its ends and its shape."""
    places = [plane.place(one.vector(10)[0] + shift, z) for one, z in zip(vertices, heights)]
    for index, vertex in enumerate(vertices):
        # Most vertices are only two tags.
        if vertex.stop - vertex.start > 2:
            mover.follow(vertex, _WIDTHS, place=places[index])
            if (bulge := vertex.number(42)) and (is_closed or index + 1 < len(places)):
                plane.bulge(places[index], places[(index + 1) % len(places)], bulge, heights[index])
    return places


def _is_closed(tags: Tags) -> bool:
    return bool(tags.whole(70) & 1)


def light_polyline(entity: Entity, mover: Mover) -> Place | None:
    tags = entity[0]
    plane, (start, *vertices) = mover.plane(tags), tags.split((10,))
    if not vertices:
        return None
    # Some programs give each vertex a height, which the format has no room for.
    is_level = not any(float(tags.values[at]) for at in tags.positions((30,)))
    heights = [tags.number(38)] * len(vertices) if is_level else [one.number(30) for one in vertices]
    places = _vertices(vertices, heights, _is_closed(tags), plane, mover)
    for vertex, place in zip(vertices, places):
        mover.put_vector(vertex, vertex.start, place.xy, None if is_level else place.z)
    if is_level:
        mover.set(tags, 38, plane.level(), (90, 70))
    return mover.follow(start, _WIDTHS, place=places[0])


def polyline(entity: Entity, mover: Mover) -> Place | None:
    tags = entity[0]
    vertices = [one for one in entity[1:] if one.whole(70) & (_IS_FACE | _HAS_POINT) != _IS_FACE]
    if not vertices:
        return None
    if tags.whole(70) & _IS_3D:
        return [mover.follow(vertex, Rule(points=(10,))) for vertex in vertices][0]  # noqa: RUF015
    plane, (dummy, elevation) = mover.plane(tags), tags.vector(10)
    heights = [vertex.vector(10)[1] for vertex in vertices]
    places = _vertices(vertices, [z or elevation for z in heights], _is_closed(tags), plane, mover)
    is_level = bool(elevation) or not any(heights)
    level = plane.level() if is_level else 0.0
    for vertex, place, z in zip(vertices, places, heights):
        new_z = place.z if not is_level else level if z else 0.0
        mover.set_vector(vertex, 10, (place.xy, new_z), (), (0j, 0.0))
    mover.set_vector(tags, 10, (dummy, level), (8, 66), (0j, 0.0))
    return mover.follow(tags, _WIDTHS, place=places[0])


def _arc(tags: Tags, plane: Plane, mover: Mover, z: float, sense: int = 1, shift: complex = 0) -> Place:
    """A circle, an arc, or a hatch's edge of either or of an ellipse. A clockwise edge stores its angles negated."""
    is_ellipse, size = tags.find(11) is not None, tags.number(40)
    major, ratio = (tags.vector(11)[0], size) if is_ellipse else (complex(size), 1.0)
    start, end = tags.number(50), tags.number(51, 360)
    curve = Curve.between_angles(
        tags.vector(10)[0] + shift, major, ratio, *(start, end) if sense > 0 else (-end, -start)
    )
    centre = plane.curve(curve, z)
    mover.follow(tags, Rule(vectors=(11,)) if is_ellipse else Rule(lengths=(40,)), plane, centre)
    if not (is_ellipse or curve.is_closed or centre.a == 1):
        new_start = (start + sense * centre.turn_deg) % 360
        mover.set(tags, 50, new_start, (40,))
        mover.set(tags, 51, new_start + end - start, (40, 50), 360)
    return centre


def arc(entity: Entity, mover: Mover) -> Place:
    tags = entity[0]
    plane = mover.plane(tags)
    centre = _arc(tags, plane, mover, tags.vector(10)[1])
    mover.set_vector(tags, 10, (centre.xy, plane.level()), (), (0j, 0.0))
    return centre


def ellipse(entity: Entity, mover: Mover) -> Place:
    tags = entity[0]
    plane = mover.plane(tags)
    (xy, z), (major, _) = (plane.old.from_world(*tags.vector(code)) for code in (10, 11))
    centre = plane.curve(Curve(xy, major, tags.number(40, 1), tags.number(41), tags.number(42)), z)
    mover.set_vector(tags, 10, plane.new.to_world(centre.xy, plane.level()), (), (0j, 0.0))
    mover.set_vector(tags, 11, plane.new.to_world(major * centre.a, 0), (), (0j, 0.0))
    return centre


class _Border:
    """The paths of a hatch. Those of an MPOLYGON are counted from an offset."""

    def __init__(self, plane: Plane, mover: Mover, z: float, offset: complex) -> None:
        self.plane, self.mover, self.z, self.offset = plane, mover, z, offset
        self.new_offset = plane.place(offset, z, AID).xy if offset else 0j
        self.places: list[Place] = []

    def path(self, tags: Tags) -> None:
        if tags.whole(92) & _IS_POLYLINE_PATH:
            vertices = tags.split((10,))[1:]
            places = _vertices(vertices, [self.z] * len(vertices), True, self.plane, self.mover, self.offset)
            for vertex, place in zip(vertices, places):
                self._put(vertex, vertex.start, place)
        else:
            for edge in tags.split((72,))[1:]:
                self._edge(edge)

    def _edge(self, tags: Tags) -> None:
        if tags.whole(72) in (_ARC_EDGE, _ELLIPSE_EDGE):
            centre = _arc(tags, self.plane, self.mover, self.z, 1 if tags.whole(73, 1) else -1, self.offset)
            self._put(tags, tags.codes.index(10, tags.start), centre)
            return
        for at in tags.positions((10, 11)):
            self._put(tags, at, self.plane.place(tags.vector_at(at)[0] + self.offset, self.z))
        if self.places:
            self.mover.follow(tags, Rule(directions=(12, 13)), self.plane, self.places[-1])

    def _put(self, tags: Tags, at: int, place: Place) -> None:
        self.places.append(place)
        self.mover.put_vector(tags, at, place.xy - self.new_offset)


def hatch(entity: Entity, mover: Mover) -> Place | None:
    tags = entity[0]
    # The same codes mean other things before the paths, in them, and after them.
    first = tags.find(91) or tags.stop
    last = min(tags.part(first, tags.stop).positions((75, 76)), default=tags.stop)
    head, paths, fill = tags.part(0, first), tags.part(first, last), tags.part(last, tags.stop)
    plane, (dummy, z), offset = mover.plane(head), head.vector(10), fill.vector(11)[0]
    border = _Border(plane, mover, z, offset)
    for path in paths.split((92,))[1:]:
        border.path(path)
    if not border.places:
        return None
    mover.set_vector(head, 10, (dummy, plane.level()), (100,), (0j, 0.0))
    for at in fill.positions((10, 11)):
        if xy := fill.vector_at(at)[0]:
            mover.put_vector(fill, at, plane.place(xy, z, AID).xy)
    _pattern(tags, fill, mover, border.places[0])
    return border.places[0]


def _pattern(tags: Tags, fill: Tags, mover: Mover, place: Place) -> None:
    """Its origin is often the drawing's. It is carried from there, so each line stays where it was in the border."""
    mover.follow(fill, Rule(lengths=(41, 49), angles=(52, 53), normals=()), place=place)
    if fill.whole(450):
        mover.set(fill, 460, fill.number(460) + place.turn_rad, (451,))
    for line in fill.split((53,))[1:]:
        base = place.carry(complex(line.number(43), line.number(44)))
        spacing = place.a * complex(line.number(45), line.number(46))
        for code, value in zip((43, 44, 45, 46), (base.real, base.imag, spacing.real, spacing.imag)):
            mover.set(line, code, value, range(43, code))
    for data in tags.extended_data.split((1001,))[1:]:
        if data.text(1001) == "ACAD" and (at := data.find(1010)):
            mover.put_vector(data, at, place.carry(data.vector_at(at)[0]))
