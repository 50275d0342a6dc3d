"""What an entity's function uses to move it.

Each function runs twice. The first time, the mover only notes the points that it is asked for, so that all can be
converted at once. The second time it answers with their places, and writes. So a function must ask for the same points
in the same order, whatever the answers are. An entity that can't be converted gets no second run, and is left whole.
"""

from __future__ import annotations

from array import array
from collections.abc import Callable, Container, Iterator, Sequence
from typing import NamedTuple, Optional

from ...core.geodesy.drawn_shapes import AID, OWN, UP, Affine, Place, Plane, Vector
from .contents import Block, Contents, Entity
from .tags import Tags

NORMAL = 210
_MAY_TURN = frozenset((*range(10, 20), *range(40, 60), *range(110, 220), *range(1012, 1043)))
Answer = tuple[complex, float, complex, complex, bool]
"""The new position, the rise, the derivatives a and b, and whether the point stays."""
Move = Callable[[Entity, "Mover"], Optional[Place]]


class Space(NamedTuple):
    """A block's coordinates: from them to the old map, and from the new map back to them."""

    old: Affine
    back: Affine

    def inner(self, old: Affine, new: Affine) -> Space:
        return Space(self.old.after(old), new.inverse().after(self.back))


MODEL = Space(Affine(), Affine())


class Rule(NamedTuple):
    """What the group codes of an entity, or of a part of one, mean."""

    points: Container[int] = ()
    aids: Container[int] = ()
    """Points that may be unused, and are then 0, 0."""
    vectors: Container[int] = ()
    directions: Container[int] = ()
    normals: Container[int] = (NORMAL,)
    lengths: Container[int] = ()
    angles: Container[int] = ()
    radians: Container[int] = ()


class Mover:
    def __init__(self, contents: Contents, move: Move, tolerance: float = 0, changes_heights: bool = False) -> None:
        """``move`` is the function for any entity. ``tolerance`` is the miss that does not matter."""
        self.contents, self.move, self.tolerance, self.changes_heights = contents, move, tolerance, changes_heights
        self.asked = array("d")
        """East, north, height and role of each point, on the old map."""
        self.opened: list[tuple[Entity, Space]] = []
        """The entities of blocks that have to be converted next."""
        self.begin(MODEL)

    def begin(self, space: Space, answers: Iterator[Answer] | None = None) -> None:
        self.space, self._answers, self.is_writing = space, answers, answers is not None
        self.unit = 1 if space is MODEL else 1 / (abs(space.back.a) + abs(space.back.b))
        """Of the space, on the new map."""
        self.has_far_point = False
        self.miss = 0.0
        self._planes: list[tuple[Tags, Plane]] = []

    def finish(self) -> float:
        """Turn the entity's planes, and give its miss in the map's unit."""
        for tags, plane in self._planes:
            self.miss = max(self.miss, plane.miss)
            if plane.new is not plane.old and (at := tags.find(NORMAL)):
                self.put_vector(tags, at, *plane.normal)
        return self.miss * self.unit

    def place(self, xy: complex, z: float, role: int = OWN) -> Place:
        space = self.space
        if self._answers is None:
            on_map, height = (xy, z) if space is MODEL else space.old(xy, z)
            self.asked.extend((on_map.real, on_map.imag, height, role))
            return Place(xy, xy, z)
        new, rise, a, b, stays = next(self._answers)
        if stays and role == OWN:
            self.has_far_point = True
        if space is MODEL:
            return Place(xy, new, z + rise, a, b, stays)
        local = space.back.after(Affine(a, b)).after(space.old)
        return Place(xy, *space.back(new, space.old(xy, z)[1] + rise), local.a, local.b, stays)

    def plane(self, tags: Tags) -> Plane:
        """The entity's object coordinate system."""
        plane = Plane(tags.vector(NORMAL, UP), self.place)
        self._planes.append((tags, plane))
        return plane

    def open(self, block: Block, old: Affine, new: Affine, clips: Sequence[Tags] = ()) -> None:
        """Have a block's entities converted, each by its own place."""
        if self.is_writing and not block.is_converted:
            block.is_converted = True
            space = self.space if old == new == Affine() else self.space.inner(old, new)
            self.opened += [(entity, space) for entity in (*block.entities, *([clip] for clip in clips))]

    def put(self, tags: Tags, at: int, value: float) -> None:
        """A number that does not change keeps its spelling."""
        if abs(float(tags.values[at]) - value) > 1e-13 and self.is_writing:
            tags.values[at] = value

    def put_vector(self, tags: Tags, at: int, xy: complex, z: float | None = None) -> None:
        if self.is_writing:
            y_at, z_at = tags.y_and_z(at)
            self.put(tags, at, xy.real)
            self.put(tags, y_at, xy.imag)
            if z is not None and z_at:
                self.put(tags, z_at, z)
            elif z is not None and abs(z) > 1e-9:
                tags.added.append((y_at, tags.codes[at] + 20, z))

    def set(self, tags: Tags, code: int, value: float, after: Container[int], default: float = 0.0) -> None:
        """A tag that the entity may lack. It is then added behind the last of the codes ``after``."""
        if (at := tags.find(code)) is not None:
            self.put(tags, at, value)
        elif self.is_writing and abs(value - default) > 1e-13:
            tags.added.append((max(tags.positions(after), default=tags.stop - 1), code, value))

    def set_vector(self, tags: Tags, code: int, vector: Vector, after: Container[int], default: Vector) -> None:
        xy, z = vector
        if (at := tags.find(code)) is not None:
            self.put_vector(tags, at, xy, z)
        elif self.is_writing and vector != default:
            last = max(tags.positions(after), default=tags.stop - 1)
            tags.added += [(last, code, xy.real), (last, code + 10, xy.imag), (last, code + 20, z)]

    def follow(self, tags: Tags, rule: Rule, plane: Plane | None = None, place: Place | None = None) -> Place | None:
        """Move each point. All else takes the turn and the scale of the point before it, or else of the first.

        It answers with ``place``, or else with the first point's.
        """
        ask = plane.place if plane else self.place
        codes, others, latest = tags.codes, [], place
        for at in range(tags.start, tags.stop):
            code = codes[at]
            if code in rule.points or code in rule.aids:
                xy, z = tags.vector_at(at)
                if code in rule.points:
                    latest = moved = ask(xy, z, OWN)
                    place = place or moved
                elif xy:
                    moved = ask(xy, z, AID)
                else:
                    continue
                self.put_vector(tags, at, moved.xy, moved.z)
            elif code in _MAY_TURN:
                others.append((at, latest))
        if place:
            for at, before in others:
                self._turn(tags, at, rule, before or place, is_in_plane=plane is not None)
        return place

    def _turn(self, tags: Tags, at: int, rule: Rule, place: Place, is_in_plane: bool) -> None:
        code = tags.codes[at]
        if code in rule.lengths:
            self.put(tags, at, float(tags.values[at]) * abs(place.a))
        elif code in rule.angles:
            self.put(tags, at, float(tags.values[at]) + place.turn_deg)
        elif code in rule.radians:
            self.put(tags, at, float(tags.values[at]) + place.turn_rad)
        elif code in rule.vectors:
            self.put_vector(tags, at, tags.vector_at(at)[0] * place.a)
        elif code in rule.directions:
            self.put_vector(tags, at, *place.direction(*tags.vector_at(at)))
        elif code in rule.normals and not is_in_plane:
            self.put_vector(tags, at, *place.normal(*tags.vector_at(at)))

    def carry_matrix(self, tags: Tags, positions: list[int], place: Place) -> None:
        """The rows for x and y of a matrix of four columns, whose results then move with a place."""
        for column, (x_at, y_at) in enumerate(zip(positions[:4], positions[4:8])):
            old = complex(float(tags.values[x_at]), float(tags.values[y_at]))
            new = place.carry(old) if column == 3 else place.a * old
            self.put(tags, x_at, new.real)
            self.put(tags, y_at, new.imag)
